#include "verification/run/run_estimates.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "references/exact/make_problem.hpp"
#include "solvers/driver/registry.hpp"
#include "solvers/driver/runge_kutta.hpp"
#include "solvers/numbers/real.hpp"
#include "support/system/limits.hpp"

namespace weir::detail {
namespace {

double points(const RunSpec& spec) {
  return to_double(spec.settings.cells[0] * spec.settings.cells[1]);
}

}  // namespace

double estimate_frequency(const Case& test_case, const GridSize& cells) {
  const auto problem = make_problem<double>(test_case, cells);
  const auto length = [&](int axis) { return problem->domain[axis][1] - problem->domain[axis][0]; };
  double fastest = 0;
  for (int k = 0; k < 16; ++k) {
    Place<double> place{problem->domain[0][0] + length(0) * (k + 0.5) / 16,
                        problem->domain[1][0] + length(1) * (k * 7 % 16 + 0.5) / 16};
    place.b = problem->bottom(place);
    const State<double> u = (problem->steady ? problem->steady : problem->initial)(place);
    if (u[0] <= 0) continue;
    fastest =
        std::max(fastest, abs(u[1]) / u[0] + problem->physics().sound_speed(problem->constant, u));
  }
  // A channel may start dry.
  for (const Boundary<double>& side : problem->boundaries[0]) {
    const Place<double> late{0, 0, end_time<double>(test_case) / 2};
    if (side.discharge && fastest == 0)
      fastest = 3 * cbrt(problem->constant * abs(side.discharge(late)));
  }
  double frequency = 0;
  for (int axis = 0; axis < test_case.dimensions; ++axis) {
    frequency += fastest * to_double(cells[axis]) / length(axis);
  }
  return frequency;
}

double estimate_work(const RunSpec& spec) {
  const Case& test_case = *spec.test_case;
  const RunSettings settings = spelt_out(spec.settings);
  const Claims& claims = claims_of(settings.scheme);
  const std::string& dt = settings.options.at("dt");
  double steps = end_time<double>(test_case, spec.time) *
                 (dt == "cfl" ? estimate_frequency(test_case, settings.cells) /
                                    from_decimal<double>(settings.cfl)
                              : 1 / from_decimal<double>(dt));
  if (spec.most_steps > 0) steps = std::min(steps, to_double(spec.most_steps));
  double seconds = 2.5e-9 * claims.order;  // for each point and stage
  if (claims.preserves == Preserves::moving) seconds *= 2.5;
  seconds *= test_case.law().relative_cost;
  if (test_case.dimensions == 2)
    seconds *= claims.sampling == Sampling::point || claims.order <= 2 ? 3 : 12;
  if (test_case.friction) seconds += 1e-8;
  if (test_case.exact_is_manufactured)
    seconds += 1e-8 * (claims.sampling == Sampling::point ? 1 : pow(3, test_case.dimensions));
  if (settings.precision == Precision::quad) seconds *= 90;
  if (settings.precision == Precision::double_double) seconds *= 25;
  const double stages = to_double(find_stepper(settings.options.at("stepper")).stages.size());
  return 1e-3 + seconds * points(spec) * (steps * stages + 10);
}

double estimate_memory(const RunSpec& spec) {
  constexpr double kBytesForOutput = 200;
  if (spec.settings.scheme.empty()) return points(spec) * kBytesForOutput;
  const Claims& claims = claims_of(spec.settings.scheme);
  double numbers = spec.test_case->dimensions == 1                           ? 80
                   : claims.sampling == Sampling::point || claims.order <= 2 ? 25
                                                                             : 100;
  // A forcing keeps up to twenty terms at each node of a cell.
  if (spec.test_case->exact_is_manufactured)
    numbers += 20 * (claims.sampling == Sampling::point ? 1 : pow(3, spec.test_case->dimensions));
  const double size = with_precision(spec.settings.precision,
                                     [](const auto& zero) { return to_double(sizeof zero); });
  return points(spec) * std::max(numbers * size, kBytesForOutput);
}

void require_memory(const RunSpec& spec) {
  static const double available = available_memory();
  const double needed = estimate_memory(spec);
  if (needed <= available) return;
  throw InputError(fmt::format(
      "{} on {} cells would need about {:.3g} GB of memory, and only {:.3g} GB is available",
      spec.settings.scheme.empty() ? "a solution" : spec.settings.scheme,
      name_of(spec.settings.cells), needed / 1e9, available / 1e9));
}

}  // namespace weir::detail
