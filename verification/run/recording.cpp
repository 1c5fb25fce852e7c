#include "verification/run/recording.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "references/exact/make_problem.hpp"
#include "references/formula/evaluator.hpp"
#include "support/text/text.hpp"
#include "verification/outside/registration.hpp"
#include "verification/run/gauges.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

std::array<double, 2> place_of(const Case& test_case, const std::string& text) {
  const std::vector<double> numbers = read_numbers("a gauge", text);
  if (std::ssize(numbers) != test_case.dimensions)
    throw InputError(fmt::format("a gauge of this case needs {}, not '{}'",
                                 test_case.dimensions == 1 ? "one X" : "X,Y", text));
  const std::array place{numbers.front(), test_case.dimensions == 2 ? numbers.back() : 0};
  require_inside(test_case, place);
  return place;
}

}  // namespace

Recording plan_recording(const RunSpec& spec, const Names& times, int frames, const Names& gauges) {
  const Case& test_case = *spec.test_case;
  const Quad end = end_time<Quad>(test_case, spec.time);
  Recording recording;
  for (const std::string& text : times) {
    if (text.empty()) throw InputError("the time of a snapshot is missing");
    const Formula time = parse_formula(text, {}, "--snapshots");
    if (constant_value<Quad>(time) < 0) time.fail("must not be negative");
    if (recording.times.emplace_back(constant_value<Quad>(time)) > end)
      throw InputError(
          fmt::format("a snapshot at t = {} lies after the end, at {:.6g}", text, to_double(end)));
  }
  for (int k = 0; frames > 0 && k <= frames; ++k)
    recording.times.push_back(k == frames ? end : Quad(end * k / frames));
  std::ranges::sort(recording.times);
  const auto repeated = std::ranges::unique(recording.times, {}, to_double<Quad>);
  recording.times.erase(repeated.begin(), repeated.end());
  if (std::ssize(recording.times) > kMostSnapshots + 1)
    throw InputError(fmt::format("a run takes at most {} snapshots", kMostSnapshots + 1));
  for (const std::string& text : gauges) recording.gauges.push_back(place_of(test_case, text));
  if (!gauges.empty() && recording.times.empty() && is_whole_program(spec.settings.scheme))
    throw InputError(spec.settings.scheme +
                     " gives only final states, so its gauges need --frames or --snapshots");
  return recording;
}

}  // namespace weir::detail
