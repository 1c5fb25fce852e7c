#include "verification/measure/rounding.hpp"

#include <fmt/format.h>

#include "references/formula/evaluator.hpp"
#include "references/solution/solution.hpp"
#include "verification/measure/norms.hpp"
#include "verification/measure/verdict_rules.hpp"
#include "verification/outside/registration.hpp"

namespace weir::detail {

double height_allowance(const RunSpec& spec, const Solution& start) {
  if (is_whole_program(spec.settings.scheme)) return height_factor(start, 0);
  const Formula& datum = spec.test_case->datum;
  return datum ? height_factor(start, constant_value<double>(datum)) : 1;
}

double lost_in_writing(const RunResult& result) {
  if (result.writing.digits < kFewestDigits) return 0;
  const std::vector<double> scales = scales_of(*result.solution);
  double largest = 0;
  for (std::size_t c = 0; c < scales.size(); ++c)
    largest = std::max(
        largest, in_epsilons(result.writing.rounding[c], scales[c], result.solution->precision));
  return largest > kNoiseEpsilons ? largest : 0;
}

std::string too_few_digits(const RunResult& result) {
  return fmt::format("its output has {} digits, too few to show round-off in {}",
                     result.writing.digits, name_of(result.solution->precision));
}

}  // namespace weir::detail
