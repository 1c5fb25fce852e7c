#include "benchmarks/regression/find_build.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "support/files/checksum.hpp"
#include "support/files/output_file.hpp"
#include "support/system/environment.hpp"
#include "support/system/limits.hpp"
#include "support/system/process.hpp"
#include "support/text/text.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

namespace fs = std::filesystem;

// The most that the compiler takes for one file, as in tools/jobs.sh.
constexpr double kBytesPerCompiler = 1.5e9;

// `scratch` is as in `Invocation`.
std::string must_run(const Names& words, const Path& scratch = {}) {
  const Outcome outcome = run_program({.arguments = words, .scratch = scratch});
  if (outcome.failure.empty()) return std::string(trim(outcome.output));
  const std::string said = outcome.output.substr(
      outcome.output.size() - std::min<std::size_t>(outcome.output.size(), 2000));
  throw InputError(
      fmt::format("'{}' {}\n{}{}", join(words, " "), outcome.failure, said, outcome.errors));
}

// Valgrind has no AVX-512, and tells a program that the CPU has none.
constexpr const char* kCountableArch = "-DWEIR_ARCH=x86-64-v3";

bool is_too_wide_to_count(const Path& program) {
  const Outcome outcome =
      run_program({{"valgrind", "--quiet", "--tool=none", program.string(), "--version"}, {}, 120});
  return outcome.errors.find("lacks the vector instructions") != std::string::npos;
}

bool has_avx512() {
#ifdef __x86_64__
  return __builtin_cpu_supports("avx512f");
#else
  return false;
#endif
}

// It only reads, and is the one use of git that sees which repository a hook was called for.
Names ask_git(const Names& question) {
  Names words = repository_variables();
  words.insert(words.begin(), "env");
  words.insert(words.end(), {"git", "rev-parse"});
  words.insert(words.end(), question.begin(), question.end());
  return words;
}

Path build_program(const std::string& source, const Path& build, bool for_counting,
                   const Path& scratch = {}) {
  Names configure{"cmake",
                  "-S",
                  source,
                  "-B",
                  build.string(),
                  "-DCMAKE_BUILD_TYPE=Release",
                  "-DWEIR_TESTS=OFF",
                  "-DWEIR_WERROR=OFF"};
  if (for_counting) configure.emplace_back(kCountableArch);
  // As ./run does, which installs no make.
  if (!fs::exists(build / "CMakeCache.txt") && run_program({{"ninja", "--version"}}).started)
    configure.emplace_back("-GNinja");
  must_run(configure, scratch);
  const int jobs = static_cast<int>(
      std::clamp<double>(available_memory() / kBytesPerCompiler, 1, usable_cores()));
  must_run(
      {"cmake", "--build", build.string(), "--target", "weir", "--parallel", std::to_string(jobs)},
      scratch);
  return build / "weir";
}

// From the source of the build that the program lies in.
Path build_narrower(const Path& program) {
  const Path cache = program.parent_path() / "CMakeCache.txt";
  const std::string key = "\nweir_SOURCE_DIR:STATIC=";
  const std::string text = fs::exists(cache) ? read_text(cache, 1 << 24) : "";
  const std::size_t at = text.find(key);
  if (at == std::string::npos || program.filename() != "weir") {
    throw InputError(fmt::format("valgrind cannot run the AVX-512 code of {}; build it with {}",
                                 program.string(), kCountableArch));
  }
  return build_program(std::string(split(text.substr(at + key.size()), '\n')[0]),
                       program.parent_path() / "portable", true);
}

// What CMake takes from the environment, and the program then depends on.
std::string toolchain_key() {
  std::string settings;
  for (const char* name : {"CXX", "CXXFLAGS", "LDFLAGS", "CMAKE_PREFIX_PATH", "CONDA_PREFIX"})
    settings += environment_variable(name) + '\n';
  return checksum(settings);
}

// A clone of a shallow repository would get only the commits of its branches.
void check_out(const std::string& commit, const std::string& folder) {
  const std::string repository = must_run(ask_git({"--path-format=absolute", "--git-common-dir"}));
  must_run({"git", "init", "--quiet", "--template=", folder});
  // The user's own hooks are not for this copy.
  const auto git = [&](const Names& command) {
    Names words{"git", "-C", folder, "-c", "core.hooksPath=/dev/null", "-c", "protocol.version=2"};
    words.insert(words.end(), command.begin(), command.end());
    must_run(words);
  };
  git({"fetch", "--quiet", "--depth=1", repository, commit});
  git({"checkout", "--quiet", commit});
}

// In a copy, so that the user's repository is only read.
Path build_revision(const std::string& commit, bool for_counting) {
  Path program = fs::absolute(
      required_cache_folder() / "builds" /
      fmt::format("weir-{}-{}{}", commit, toolchain_key(), for_counting ? "-avx2" : ""));
  if (fs::exists(program)) return program;
  OutputFile file(program);
  const ScratchFolder scratch;
  const std::string source = (scratch.path() / "source").string();
  check_out(commit, source);
  const Path built = build_program(source, scratch.path() / "build", for_counting, scratch.path());
  file.write(read_bytes(built, std::uintmax_t{1} << 32));
  file.make_executable();
  file.commit();
  return program;
}

}  // namespace

Path find_program(const std::string& what, bool for_counting) {
  std::error_code ignored;
  for (const Path& path : {Path(what), Path(what) / "weir", Path(what) / "build" / "weir"}) {
    if (!fs::is_regular_file(path, ignored)) continue;
    const Path program = fs::absolute(path);
    return for_counting && is_too_wide_to_count(program) ? build_narrower(program) : program;
  }
  const Outcome revision =
      run_program({ask_git({"--verify", "--quiet", "--end-of-options", what + "^{commit}"})});
  if (!revision.failure.empty()) {
    const bool is_shallow =
        run_program({ask_git({"--is-shallow-repository"})}).output.starts_with("true");
    throw InputError(fmt::format("'{}' is no program, build folder, record or git revision{}", what,
                                 is_shallow
                                     ? ". This clone is shallow; fetch the revision first, as in "
                                       "'git fetch --depth=1 origin main:refs/remotes/origin/main'"
                                     : ""));
  }
  return build_revision(std::string(trim(revision.output)), for_counting && has_avx512());
}

}  // namespace weir::detail
