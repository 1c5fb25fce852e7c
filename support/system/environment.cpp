#include "support/system/environment.hpp"

#include <pwd.h>
#include <unistd.h>

#include <cstdlib>

#include "weir/error.hpp"

extern "C" char** environ;

namespace weir::detail {
namespace {

// What `git rev-parse --local-env-vars` lists, and two more that hooks get. Like git itself, weir
// passes on the settings of `git -c`.
bool ties_git_to_repository(const std::string& entry) {
  static const Names names{"GIT_ALTERNATE_OBJECT_DIRECTORIES",
                           "GIT_COMMON_DIR",
                           "GIT_CONFIG",
                           "GIT_DIR",
                           "GIT_GRAFT_FILE",
                           "GIT_IMPLICIT_WORK_TREE",
                           "GIT_INDEX_FILE",
                           "GIT_INTERNAL_SUPER_PREFIX",
                           "GIT_NAMESPACE",
                           "GIT_NO_REPLACE_OBJECTS",
                           "GIT_OBJECT_DIRECTORY",
                           "GIT_PREFIX",
                           "GIT_QUARANTINE_PATH",
                           "GIT_REPLACE_REF_BASE",
                           "GIT_SHALLOW_FILE",
                           "GIT_WORK_TREE"};
  return entry.starts_with("GIT_") && contains(names, entry.substr(0, entry.find('=')));
}

Names variables_that(bool tie_git) {
  Names entries;
  for (char** entry = environ; *entry != nullptr; ++entry) {
    if (ties_git_to_repository(*entry) == tie_git) entries.emplace_back(*entry);
  }
  return entries;
}

Path home_folder() {
  if (Path home = environment_variable("HOME"); home.is_absolute()) return home;
  const passwd* user = ::getpwuid(::getuid());
  return user != nullptr ? user->pw_dir : "";
}

}  // namespace

std::string environment_variable(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
}

Path cache_folder() {
  if (Path own = environment_variable("WEIR_CACHE"); !own.empty()) return own;
  if (const Path shared = environment_variable("XDG_CACHE_HOME"); shared.is_absolute())
    return shared / "weir";
  const Path home = home_folder();
  return home.is_absolute() ? home / ".cache" / "weir" : Path();
}

Path required_cache_folder() {
  Path folder = cache_folder();
  if (folder.empty()) throw InputError("this needs a cache, and there is no home; set WEIR_CACHE");
  return folder;
}

Names environment_for_programs() { return variables_that(false); }

Names repository_variables() { return variables_that(true); }

}  // namespace weir::detail
