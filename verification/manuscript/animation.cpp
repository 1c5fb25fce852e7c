#include "verification/manuscript/animation.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "references/solution/solution.hpp"
#include "support/system/limits.hpp"
#include "verification/measure/exact_validity.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

void share_scales(std::vector<Figure>& frames, std::size_t k) {
  std::vector<double> ends;
  for (const Figure& frame : frames) {
    const Panel& panel = frame.panels[k];
    std::ranges::copy(panel.levels.empty() ? span_of(panel) : panel.levels,
                      std::back_inserter(ends));
  }
  if (ends.empty()) return;
  const auto [low, high] = std::ranges::minmax(ends);
  for (Figure& frame : frames) frame.panels[k].levels = {low, high};
}

}  // namespace

Animation::Animation(const std::vector<RunSpec>& specs, View view, std::size_t frames)
    : specs_(specs), view_(std::move(view)) {
  constexpr double kBytesForEachPoint = 120;
  const GridSize& cells = specs.at(0).settings.cells;
  const double needed =
      kBytesForEachPoint * to_double(cells[0] * cells[1]) * to_double(specs.size() * frames);
  if (needed > available_memory())
    throw InputError(fmt::format(
        "{} frames would need about {:.3g} GB of memory; ask for fewer, or write a VTK series",
        frames, needed / 1e9));
  for (const RunSpec& spec : specs) snapshots_[spec.settings.scheme].reserve(frames);
}

void Animation::add(const std::string& scheme, const Solution& snapshot) {
  snapshots_.at(scheme).push_back(std::make_shared<Solution>(snapshot));
}

std::vector<Figure> Animation::frames() const {
  const CasePtr& test_case = specs_[0].test_case;
  const auto& longest = std::ranges::max_element(snapshots_, {}, [](const auto& run) {
                          return run.second.size();
                        })->second;
  // Every frame has the same curves, so the exact solution must hold in the last one.
  const bool has_exact = !longest.empty() && test_case->has_exact() &&
                         doubt_of_exact(*test_case, to_double(longest.back()->time)).empty();
  const auto exact = has_exact ? std::optional(ErrorReference(test_case)) : std::nullopt;
  std::vector<Figure> frames;
  for (std::size_t n = 0; n < longest.size(); ++n) {
    std::vector<Shown> shown;
    for (const RunSpec& spec : specs_) {
      const std::vector<SolutionPtr>& own = snapshots_.at(spec.settings.scheme);
      if (!own.empty()) shown.push_back({spec.settings.scheme, own[std::min(n, own.size() - 1)]});
    }
    frames.push_back(
        overlay(*test_case, view_, shown,
                truth_of(*test_case, view_, longest[n]->cells(), longest[n]->time, exact)));
  }
  for (std::size_t k = 0; !frames.empty() && k < frames[0].panels.size(); ++k)
    share_scales(frames, k);
  return frames;
}

}  // namespace weir::detail
