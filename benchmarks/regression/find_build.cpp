#include "benchmarks/regression/find_build.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "support/system/machine.hpp"
#include "support/system/process.hpp"
#include "support/text/text.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

namespace fs = std::filesystem;

std::string must_run(const Names& words) {
  const Outcome outcome = run_program({words});
  if (outcome.failure.empty()) return std::string(trim(outcome.output));
  const std::string said = outcome.output.substr(
      outcome.output.size() - std::min<std::size_t>(outcome.output.size(), 2000));
  throw InputError(
      fmt::format("'{}' {}\n{}{}", join(words, " "), outcome.failure, said, outcome.errors));
}

// In a clone, so that the user's work tree is never touched.
Path build_revision(const std::string& commit) {
  Path program = fs::absolute(cache_folder() / "builds" / ("weir-" + commit));
  if (fs::exists(program)) return program;
  const ScratchFolder scratch;
  const std::string source = (scratch.path() / "source").string();
  const std::string build = (scratch.path() / "build").string();
  // A clone of a shallow repository would get only the commits of its branches.
  must_run({"git", "init", "--quiet", source});
  must_run({"git", "-C", source, "-c", "protocol.version=2", "fetch", "--quiet", "--depth=1",
            must_run({"git", "rev-parse", "--path-format=absolute", "--git-common-dir"}), commit});
  must_run({"git", "-C", source, "checkout", "--quiet", commit});
  must_run({"cmake", "-S", source, "-B", build, "-DCMAKE_BUILD_TYPE=Release", "-DWEIR_TESTS=OFF"});
  must_run({"cmake", "--build", build, "--target", "weir", "--parallel",
            std::to_string(available_cores())});
  const Path draft = program.string() + scratch.path().filename().string();
  write_whole(draft, read_bytes(Path(build) / "weir", std::uintmax_t{1} << 32));
  fs::permissions(draft, fs::perms::owner_exec, fs::perm_options::add);
  fs::rename(draft, program);
  return program;
}

}  // namespace

Path find_program(const std::string& what) {
  std::error_code ignored;
  for (const Path& path : {Path(what), Path(what) / "weir", Path(what) / "build" / "weir"}) {
    if (fs::is_regular_file(path, ignored)) return fs::absolute(path);
  }
  const Outcome revision = run_program(
      {{"git", "rev-parse", "--verify", "--quiet", "--end-of-options", what + "^{commit}"}});
  if (!revision.failure.empty()) {
    const bool is_shallow =
        run_program({{"git", "rev-parse", "--is-shallow-repository"}}).output.starts_with("true");
    throw InputError(fmt::format("'{}' is no program, build folder, record or git revision{}", what,
                                 is_shallow
                                     ? ". This clone is shallow; fetch the revision first, as in "
                                       "'git fetch --depth=1 origin main:refs/remotes/origin/main'"
                                     : ""));
  }
  return build_revision(std::string(trim(revision.output)));
}

}  // namespace weir::detail
