#include "verification/run/obstacles.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "references/case/twins.hpp"
#include "references/formula/evaluator.hpp"
#include "solvers/driver/registry.hpp"
#include "solvers/driver/runge_kutta.hpp"
#include "solvers/equations/friction_law.hpp"
#include "verification/outside/registration.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

std::string obstacle_at_sides(const Case& test_case, const SolverFile& file) {
  for (int axis = 0; axis < test_case.dimensions; ++axis) {
    for (int end = 0; end < 2; ++end) {
      const BoundaryFormulas& side = test_case.boundaries[axis][end];
      if (std::ranges::count(file.boundaries, side.type) == 0)
        return fmt::format("it takes no boundary of the type '{}'",
                           boundary_names()[static_cast<int>(side.type)]);
      if (file.is_whole_program &&
          (side.depth.uses(Variable::t) || side.discharge.uses(Variable::t) ||
           test_case.varies_along_side(axis, end)))
        return "a whole program is given no boundary value that varies";
    }
  }
  return "";
}

}  // namespace

std::string obstacle_to(const RunSpec& spec) {
  const Claims& claims = claims_of(spec.settings.scheme);
  if (!has_precision(claims, spec.settings.precision))
    return fmt::format("it has no {} precision", name_of(spec.settings.precision));
  const OutsideSolver* solver = find_outside(claims.name);
  if (const FrictionLaw law = spec.test_case->friction_law;
      spec.test_case->friction && is_whole_program(claims.name) &&
      std::ranges::count(claims.friction, law) == 0)
    return fmt::format("it has no friction by the law '{}'", name_of(law));
  if (spec.test_case->exact_is_manufactured) {
    if (is_whole_program(claims.name)) {
      if (!solver->file().forcing) return "it takes no forcing";
    } else if (claims.stepper == kOneStep && claims.order > 2) {
      return "a forcing can be added to a one-step scheme only to second order";
    }
  }
  return solver != nullptr ? obstacle_at_sides(*spec.test_case, solver->file()) : "";
}

void require_no_obstacle(const RunSpec& spec) {
  const std::string& scheme = spec.settings.scheme;
  if (const std::string obstacle = obstacle_to(spec); !obstacle.empty())
    throw InputError(fmt::format("{} cannot take {}: {}", scheme, spec.test_case->name, obstacle));
  if (!is_whole_program(scheme)) return;
  const RunSettings own = spelt_out({scheme});
  const RunSettings asked = spelt_out(spec.settings);
  if (asked.options != own.options)
    throw InputError(scheme + " is a whole program, and has no options");
  if (asked.cfl != own.cfl && !takes_cfl(scheme))
    throw InputError(scheme + " chooses its own time step, since its file has no key 'cfl'");
}

std::optional<RunSpec> with_other_sides(const RunSpec& spec,
                                        const std::vector<BoundaryType>& types) {
  for (const BoundaryType type : types) {
    RunSpec twin = spec;
    twin.test_case = with_sides(*spec.test_case, type);
    if (obstacle_to(twin).empty()) return twin;
  }
  return {};
}

std::vector<BoundaryType> sides_that_keep(const Case& test_case) {
  using enum BoundaryType;
  if (!test_case.equilibrium) return {fixed};
  const Formula& flow = test_case.equilibrium->discharge;
  if (flow && constant_value<double>(flow) != 0) return {fixed, open};
  return {wall, periodic, fixed, open};
}

}  // namespace weir::detail
