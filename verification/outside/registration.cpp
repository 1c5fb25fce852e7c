#include "verification/outside/registration.hpp"

#include "solvers/driver/registry.hpp"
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

std::string register_solver_file(const Path& path, const Names& flags, double time_limit) {
  for (const auto& [name, solver] : solvers()) {
    std::error_code ignored;
    if (std::filesystem::equivalent(solver.file().path, path, ignored)) return name;
  }
  SolverFile file = read_solver_file(path);
  file.flags = flags;
  if (time_limit > 0) file.time_limit = time_limit;
  return register_outside(file);
}

bool names_solver_file(const std::string& word) {
  return !contains(scheme_names(), word) && lower_case(word).ends_with(".toml");
}

std::string scheme_named(const std::string& word, const Path& folder) {
  std::error_code ignored;
  const bool is_file = word.find('/') != std::string::npos &&
                       std::filesystem::is_regular_file(folder / word, ignored);
  if (!names_solver_file(word) && !is_file) return claims_of(word).name;
  const std::string path = (folder / word).string();
  return register_solver_file(path, {"--solver", path.starts_with('-') ? "./" + path : path});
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
