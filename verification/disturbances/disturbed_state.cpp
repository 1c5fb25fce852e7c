#include "verification/disturbances/disturbed_state.hpp"

#include <numeric>
#include <random>

#include "references/exact/make_problem.hpp"
#include "references/solution/solution.hpp"
#include "verification/measure/norms.hpp"
#include "verification/measure/verdict_rules.hpp"

namespace weir::detail {

Disturbance noise(std::size_t size, unsigned seed) {
  // The standard fixes this engine's numbers, but not those of its distributions.
  std::mt19937 engine(seed);
  Disturbance values(size);
  for (double& value : values) value = (to_double(engine() % 2048) - 1023.5) / 600;
  return values;
}

double root_mean_square(const Disturbance& disturbance) {
  return sqrt(std::inner_product(disturbance.begin(), disturbance.end(), disturbance.begin(), 0.0) /
              to_double(disturbance.size()));
}

template <class Real>
DisturbedState<Real>::DisturbedState(const RunSpec& spec, double amplitude)
    : simulation_(make_problem<Real>(*spec.test_case, spec.settings.cells),
                  find_scheme(spec.settings.scheme),
                  {spec.settings.cells, spec.settings.options, spec.settings.cfl}),
      amplitude_(amplitude),
      state_(simulation_.state()),
      rate_(simulation_.evaluate_rate()),
      frequency_(to_double(simulation_.frequency())) {
  const RunSettings settings = spelt_out(spec.settings);
  const std::string& dt = settings.options.at("dt");
  time_step_ =
      dt == "cfl" ? from_decimal<double>(settings.cfl) / frequency_ : from_decimal<double>(dt);

  RunSpec in_double = spec;
  in_double.settings.precision = Precision::double_;
  start_ = initial_state(in_double);
  const std::vector<double> scales = scales_of(*start_);
  const auto [columns, rows] = settings.cells;
  for (int c = 0; c < state_.components(); ++c) {
    for (Index n = 0; n < columns * rows; ++n) {
      const Unknown unknown{c, n % columns, n / columns, scales[c]};
      const double change = abs(to_double(rate_(c, unknown.i, unknown.j))) / frequency_;
      const double epsilons = in_epsilons(change, scales[c], kPrecisionOf<Real>);
      if (is_worse(epsilons, residual_)) residual_ = epsilons;
      // A disturbance must not take the mass below zero.
      if (to_double(state_(0, unknown.i, unknown.j)) > 100 * kLargestNoise * amplitude * scales[0])
        unknowns_.push_back(unknown);
    }
  }
  if (!isfinite(residual_) || !isfinite(frequency_)) residual_ = std::nan("");
}

template <class Real>
void DisturbedState<Real>::disturb(const Disturbance& disturbance) {
  Field<Real>& state = simulation_.state();
  state = state_;
  for (std::size_t k = 0; k < disturbance.size(); ++k) {
    const auto& [c, i, j, scale] = unknowns_[k];
    state(c, i, j) += Real(amplitude_ * scale * disturbance[k]);
  }
}

template <class Real>
Disturbance DisturbedState<Real>::difference(const Field<Real>& field,
                                             const Field<Real>& base) const {
  Disturbance result(size());
  for (std::size_t k = 0; k < size(); ++k) {
    const auto& [c, i, j, scale] = unknowns_[k];
    result[k] = to_double(Real(field(c, i, j) - base(c, i, j))) / (amplitude_ * scale);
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
  simulation_.resume(Real(0), 0, 0);
  simulation_.step(Real(1000 * time_step_));
}

// The state's own step is taken off, so that its residual does not pass for growth.
template <class Real>
void DisturbedState<Real>::step(Disturbance& disturbance) {
  if (!stepped_) {
    disturb({});
    take_step();
    stepped_ = simulation_.state();
  }
  disturb(disturbance);
  take_step();
  disturbance = difference(simulation_.state(), *stepped_);
}

template <class Real>
SolutionPtr DisturbedState<Real>::as_solution(const Disturbance& disturbance) const {
  auto solution = std::make_shared<Solution>(*start_);
  for (Values& values : solution->variables) std::ranges::fill(values, Quad(0));
  for (std::size_t k = 0; k < size(); ++k) {
    const Unknown& at = unknowns_[k];
    solution->variables[at.variable][at.j * solution->axes[0].count + at.i] = disturbance[k];
  }
  return solution;
}

template class DisturbedState<double>;
template class DisturbedState<Quad>;

}  // namespace weir::detail
