#include "verification/disturbances/disturbed_state.hpp"

#include "references/exact/make_problem.hpp"
#include "references/solution/solution.hpp"
#include "verification/measure/norms.hpp"
#include "verification/measure/verdict_rules.hpp"

namespace weir::detail {

template <class Real>
DisturbedState<Real>::DisturbedState(const RunSpec& spec, double amplitude)
    : Disturbed(spec, amplitude),
      simulation_(make_problem<Real>(*spec.test_case, spec.settings.cells),
                  find_scheme(spec.settings.scheme),
                  {spec.settings.cells, spec.settings.options, spec.settings.cfl}),

      state_(simulation_.state()),
      rate_(simulation_.evaluate_rate()),
      frequency_(to_double(simulation_.frequency())) {
  const RunSettings settings = spelt_out(spec.settings);
  const std::string& dt = settings.options.at("dt");
  time_step_ =
      dt == "cfl" ? from_decimal<double>(settings.cfl) / frequency_ : from_decimal<double>(dt);

  const std::vector<double> scales = scales_of(*start_);
  const auto [columns, rows] = settings.cells;
  for (int c = 0; c < state_.components(); ++c) {
    for (Index n = 0; n < columns * rows; ++n) {
      const double change = abs(to_double(rate_(c, n % columns, n / columns))) / frequency_;
      const double epsilons = in_epsilons(change, scales[c], kPrecisionOf<Real>);
      if (is_worse(epsilons, residual_)) residual_ = epsilons;
    }
  }
  if (!isfinite(residual_) || !isfinite(frequency_)) residual_ = std::nan("");
}

template <class Real>
void DisturbedState<Real>::disturb(const Disturbance& disturbance) {
  Field<Real>& state = simulation_.state();
  state = state_;
  for (std::size_t k = 0; k < disturbance.size(); ++k) {
    const auto& [c, i, j, unit] = unknowns_[k];
    state(c, i, j) += Real(unit * disturbance[k]);
  }
}

template <class Real>
Disturbance DisturbedState<Real>::difference(const Field<Real>& field,
                                             const Field<Real>& base) const {
  Disturbance result(size());
  for (std::size_t k = 0; k < size(); ++k) {
    const auto& [c, i, j, unit] = unknowns_[k];
    result[k] = to_double(Real(field(c, i, j) - base(c, i, j))) / unit;
  }
  return result;
}

template <class Real>
Disturbance DisturbedState<Real>::rate(const Disturbance& disturbance) {
  disturb(disturbance);
  return difference(simulation_.evaluate_rate(), rate_);
}

template <class Real>
void DisturbedState<Real>::take_step() {
  using Time = typename Simulation<Real>::Time;
  simulation_.resume(Time(0), 0, 0);
  simulation_.step(Time(1000 * time_step_));
}

// The state's own step is taken off, so that its residual does not pass for growth.
template <class Real>
void DisturbedState<Real>::advance(Disturbance& disturbance) {
  if (!stepped_) {
    disturb({});
    take_step();
    stepped_ = simulation_.state();
  }
  disturb(disturbance);
  take_step();
  disturbance = difference(simulation_.state(), *stepped_);
}

#define WEIR_INSTANTIATE(Real) template class DisturbedState<Real>;
WEIR_FOR_EACH_REAL(WEIR_INSTANTIATE)
#undef WEIR_INSTANTIATE

}  // namespace weir::detail
