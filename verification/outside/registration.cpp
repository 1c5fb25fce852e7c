#include "verification/outside/registration.hpp"

#include "solvers/driver/registry.hpp"
#include "support/files/command_files.hpp"
#include "support/text/text.hpp"
#include "verification/outside/rate_protocol.hpp"

namespace weir::detail {
namespace {

std::map<std::string, OutsideSolver>& solvers() {
  static std::map<std::string, OutsideSolver> all;
  return all;
}

}  // namespace

std::string register_outside(const SolverFile& file) {
  const std::string& name = file.claims.name;
  const OutsideSolver& solver = solvers().try_emplace(name, file).first->second;
  register_scheme(rate_scheme(solver));
  return name;
}

std::string register_solver_file(const std::string& path, const std::string& time_limit) {
  for (const auto& [name, solver] : solvers()) {
    std::error_code ignored;
    if (std::filesystem::equivalent(solver.file().path, path, ignored)) return name;
  }
  SolverFile file = read_solver_file(as_argument(path));
  for (const std::string& word : file.command) {
    for (const Precision precision : kPrecisions)
      CommandFiles::add_input(file.folder / replaced(word, "{precision}", name_of(precision)));
  }
  file.flags = {"--solver", file.path.string()};
  if (!time_limit.empty()) {
    file.flags.insert(file.flags.end(), {"--time-limit", time_limit});
    file.time_limit = std::strtod(time_limit.c_str(), nullptr);
  }
  return register_outside(file);
}

std::string scheme_named(const std::string& word, const Path& folder,
                         const std::string& time_limit) {
  if (contains(scheme_names(), word)) return word;
  std::error_code ignored;
  const bool is_file = lower_case(word).ends_with(".toml") ||
                       (word.find('/') != std::string::npos &&
                        std::filesystem::is_regular_file(folder / word, ignored));
  return is_file ? register_solver_file((folder / word).string(), time_limit)
                 : claims_of(word).name;
}

const OutsideSolver* find_outside(const std::string& scheme) {
  const auto found = solvers().find(scheme);
  return found == solvers().end() ? nullptr : &found->second;
}

bool is_whole_program(const std::string& scheme) {
  const OutsideSolver* solver = find_outside(scheme);
  return solver != nullptr && solver->file().is_whole_program;
}

bool takes_cfl(const std::string& scheme) {
  const OutsideSolver* solver = find_outside(scheme);
  return solver == nullptr || solver->file().takes_cfl;
}

}  // namespace weir::detail
