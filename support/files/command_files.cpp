#include "support/files/command_files.hpp"

#include <fmt/format.h>
#include <sys/stat.h>

#include <map>
#include <mutex>
#include <set>

#include "weir/error.hpp"

namespace weir::detail {
namespace {

using Identity = std::pair<dev_t, ino_t>;

std::optional<Identity> identity_of(const Path& path) {
  struct stat status{};
  if (::stat(path.c_str(), &status) != 0 || !S_ISREG(status.st_mode)) return {};
  return Identity(status.st_dev, status.st_ino);
}

class FileSet {
 public:
  void add(const Path& path) {
    if (const std::optional<Identity> identity = identity_of(path)) names_[*identity] = path;
  }

  // A new file can get the identity of one that is gone.
  bool has(const Path& path) const {
    const std::optional<Identity> identity = identity_of(path);
    return identity && names_.contains(*identity) && identity_of(names_.at(*identity)) == identity;
  }

 private:
  std::map<Identity, Path> names_;
};

struct NotedFiles {
  FileSet inputs;
  FileSet existing_outputs;
  std::set<Path> output_places;
};

std::mutex noting;
std::optional<NotedFiles> noted;

[[noreturn]] void fail_as_input(const Path& path) {
  throw InputError(fmt::format("cannot write {}: it is an input of this command", path.string()));
}

}  // namespace

CommandFiles::CommandFiles() {
  const std::scoped_lock lock(noting);
  noted.emplace();
}

CommandFiles::~CommandFiles() {
  const std::scoped_lock lock(noting);
  noted.reset();
}

void CommandFiles::add_input(const Path& path) {
  const std::scoped_lock lock(noting);
  if (!noted) return;
  if (noted->existing_outputs.has(path)) fail_as_input(path);
  noted->inputs.add(path);
}

void CommandFiles::add_output(const Path& path) {
  refuse_input(path);
  std::error_code error;
  const Path place = std::filesystem::weakly_canonical(std::filesystem::absolute(path), error);
  const std::scoped_lock lock(noting);
  if (!noted) return;
  if (!error && !noted->output_places.insert(place).second)
    throw InputError(
        fmt::format("cannot write {}: two outputs of this command have that name", path.string()));
  noted->existing_outputs.add(path);
}

bool CommandFiles::is_input(const Path& path) {
  const std::scoped_lock lock(noting);
  return noted && noted->inputs.has(path);
}

void CommandFiles::refuse_input(const Path& output) {
  if (is_input(output)) fail_as_input(output);
}

}  // namespace weir::detail
