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
  must_run({"git", "clone", "--quiet", "--shared", "--no-checkout",
            must_run({"git", "rev-parse", "--show-toplevel"}), source});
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
    throw InputError(fmt::format("'{}' is no program, build folder, record or git revision", what));
  }
  return build_revision(std::string(trim(revision.output)));
}

}  // namespace weir::detail
