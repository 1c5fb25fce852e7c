#include "verification/checks/consistency.hpp"

#include "references/case/twins.hpp"
#include "references/exact/make_problem.hpp"
#include "solvers/driver/registry.hpp"
#include "solvers/driver/simulation.hpp"
#include "solvers/grid/discretise.hpp"

namespace weir::detail {
namespace {

// The cells are so small that the truncation error is about this. The time derivative that it is
// measured against is good to 1e-22.
constexpr double kError = 1e-15;
constexpr double kErrorInDouble = 1e-7;
constexpr int kHighestOrderInDouble = 3;
constexpr double kSmallestCell = 1e-4;
constexpr double kInstant = 0x1p-40;

// The largest of any variable, with cells that are `width` times the domain.
template <class Real>
double truncation_error(const RunSpec& spec, double width) {
  const Index count = std::max<Index>(claims_of(spec.settings.scheme).ghosts, 2);
  const GridSize cells{count, spec.test_case->dimensions == 2 ? count : 1};
  const CasePtr window = in_window(*spec.test_case, width * to_double(count));
  Simulation<Real> simulation(make_problem<Real>(*window, cells), find_scheme(spec.settings.scheme),
                              {cells, spec.settings.options});
  const Field<Real>& rate = simulation.evaluate_rate();
  const auto problem = make_problem<Quad>(*window, cells);
  const Mesh<Quad> mesh(problem, cells, simulation.mesh().sampling(), 0);
  const Field<Quad> before = discretise(*problem, mesh, problem->exact, Quad(-kInstant));
  const Field<Quad> after = discretise(*problem, mesh, problem->exact, Quad(kInstant));
  double largest = 0;
  for (int c = 0; c < rate.components(); ++c) {
    for (Index n = 0; n < cells[0] * cells[1]; ++n) {
      const Index i = n % count;
      const Index j = n / count;
      const double error =
          abs(to_double(rate(c, i, j) - (after(c, i, j) - before(c, i, j)) / (2 * kInstant)));
      if (is_worse(error, largest)) largest = error;
    }
  }
  return largest;
}

}  // namespace

std::string obstacle_to_consistency(const Claims& claims) {
  const bool is_enough =
      has_precision(claims, Precision::quad) ||
      (has_precision(claims, Precision::double_) && claims.order <= kHighestOrderInDouble);
  return is_enough ? "" : "on such tiny cells its order shows only in a higher precision";
}

Plan<Check> plan_consistency(Scheduler& scheduler, const RunSpec& spec) {
  return scheduler.request_task(0.01, [spec] {
    const Check check = check_on(spec, CheckKind::consistency);
    const Claims& claims = claims_of(spec.settings.scheme);
    const bool has_quad = has_precision(claims, Precision::quad);
    const double width =
        std::max(std::pow(has_quad ? kError : kErrorInDouble, 1.0 / claims.order), kSmallestCell);
    const auto error = has_quad ? truncation_error<Quad> : truncation_error<double>;
    try {
      return judged(check, observed_order(error(spec, width), error(spec, width / 2), 2),
                    claimed_order(claims, spec.settings.options) - kOrderTolerance);
    } catch (const Breakdown& breakdown) {
      return *breakdown_of(check, {.failure = breakdown.what()});
    }
  });
}

}  // namespace weir::detail
