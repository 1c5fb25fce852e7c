#include "verification/studies/cause.hpp"

#include <algorithm>

#include "verification/disturbances/noise_growth.hpp"
#include "verification/disturbances/stability.hpp"
#include "verification/studies/balance.hpp"

namespace weir::detail {
namespace {

std::optional<Cause> cause_in_residual(const RunSpec& spec, const BalanceRow& row) {
  // One step in quad is as good as its residual, and spares making the problem again.
  const Drift& highest = row.drifts.back();
  if (highest.steps == 1 && highest.epsilons > 1e18) return Cause::truncation;
  const double residual = residual_in(highest.precision, spec);
  if (std::isnan(residual)) return Cause::breakdown;
  if (is_round_off(residual)) return {};
  if (row.drifts.size() == 1 || exceeds_double(row.drifts.front().precision))
    return Cause::truncation;
  // A residual falls with epsilon if it gains half the digits that the precision does. Near a
  // critical point it scatters widely.
  // Double-double lies too near to quad for that.
  const bool is_near = exceeds_double(row.drifts.end()[-2].precision);
  const Precision lower = row.drifts.end()[is_near ? -3 : -2].precision;
  const double spread = std::sqrt(epsilon_of(lower) / epsilon_of(highest.precision));
  if (residual > spread * std::max(residual_in(lower, spec), 1.0)) return Cause::truncation;
  return {};
}

}  // namespace

const Names& cause_names() {
  static const Names names{"truncation", "unstable", "breakdown", "precision"};
  return names;
}

std::string name_of(Cause cause) { return cause_names()[static_cast<int>(cause)]; }

Diagnosis diagnose(const RunSpec& spec, const BalanceRow& row) {
  std::int64_t steps = usual_noise_steps(spec);
  bool broke_down = false;
  for (const Drift& drift : row.drifts) {
    steps = std::max(steps, 2 * drift.steps);
    broke_down = broke_down || !drift.failure.empty();
  }
  try {
    if (const std::optional<Cause> cause = cause_in_residual(spec, row)) return {*cause};
    const Stability stability = measure_stability(spec, steps);
    if (!stability.failure.empty()) return {Cause::breakdown};
    if (stability.grows) return {Cause::unstable, stability.growth_rate};
  } catch (const Breakdown&) {
    return {Cause::breakdown};
  } catch (const Unmeasurable&) {
    return {broke_down ? Cause::breakdown : Cause::precision};
  }
  return {broke_down ? Cause::breakdown : Cause::precision};
}

}  // namespace weir::detail
