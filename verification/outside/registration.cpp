#include "verification/outside/registration.hpp"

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
