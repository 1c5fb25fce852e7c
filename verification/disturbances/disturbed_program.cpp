#include "verification/disturbances/disturbed_program.hpp"

#include <fmt/format.h>

#include "references/solution/solution.hpp"
#include "verification/measure/rounding.hpp"
#include "verification/measure/verdict_rules.hpp"
#include "verification/run/program_run.hpp"

namespace weir::detail {

DisturbedProgram::DisturbedProgram(const RunSpec& spec, double amplitude, std::int64_t stride)
    : Disturbed(spec, amplitude), spec_{spec.test_case, spec.settings} {
  time_step_ = likely_time_step(spec);
  stride_ = stride;
  spec_.time = fmt::format("{}", time_step_ * to_double(stride));
}

RunResult DisturbedProgram::from(const Disturbance& disturbance) const {
  Solution start = *start_;
  for (std::size_t k = 0; k < disturbance.size(); ++k) {
    const auto& [c, i, j, unit] = unknowns_[k];
    Quad& value = start.variables[c][j * start.axes[0].count + i];
    value = to_double(value) + unit * disturbance[k];
  }
  RunResult result = execute_program(spec_, start);
  if (!result.solution) throw Breakdown(result.failure);
  return result;
}

void DisturbedProgram::advance(Disturbance& disturbance) {
  const RunResult result = from(disturbance);
  if (!undisturbed_) {
    if (result.writing.digits < kFewestDigits || lost_in_writing(result) > 0)
      throw Unmeasurable(too_few_digits(result));
    undisturbed_ = from({}).solution;
  }
  for (std::size_t k = 0; k < size(); ++k) {
    const auto& [c, i, j, unit] = unknowns_[k];
    const Index n = j * start_->axes[0].count + i;
    disturbance[k] =
        to_double(result.solution->variables[c][n] - undisturbed_->variables[c][n]) / unit;
  }
}

}  // namespace weir::detail
