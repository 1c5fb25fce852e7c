#include "verification/disturbances/disturbed.hpp"

#include <numeric>
#include <random>

#include "references/solution/solution.hpp"
#include "verification/measure/norms.hpp"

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

Disturbed::Disturbed(const RunSpec& spec, double amplitude) {
  RunSpec in_double = spec;
  in_double.settings.precision = Precision::double_;
  start_ = initial_state(in_double);
  const std::vector<double> scales = scales_of(*start_);
  const Index columns = spec.settings.cells[0];
  for (int c = 0; c < std::ssize(scales); ++c) {
    for (Index n = 0; n < start_->size(); ++n) {
      // A disturbance must not take the mass below zero.
      if (start_->variables[0][n] > 100 * kLargestNoise * amplitude * scales[0])
        unknowns_.push_back({c, n % columns, n / columns, amplitude * scales[c]});
    }
  }
}

SolutionPtr Disturbed::as_solution(const Disturbance& disturbance) const {
  auto solution = std::make_shared<Solution>(*start_);
  for (Values& values : solution->variables) std::ranges::fill(values, Quad(0));
  for (std::size_t k = 0; k < size(); ++k) {
    const Unknown& at = unknowns_[k];
    solution->variables[at.variable][at.j * solution->axes[0].count + at.i] = disturbance[k];
  }
  return solution;
}

}  // namespace weir::detail
