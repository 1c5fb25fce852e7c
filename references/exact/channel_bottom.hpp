#pragma once

#include <algorithm>
#include <vector>

#include "solvers/grid/problem.hpp"
#include "solvers/numbers/extrema.hpp"

namespace weir::detail {

/// The bottom along the direction of flow.
template <class Real>
class ChannelBottom {
 public:
  static constexpr int kSamples = 2000;

  ChannelBottom(const Problem<Real>& problem, int axis, bool forward)
      : problem_(problem),
        axis_(axis),
        inlet_(problem.domain[axis][forward ? 0 : 1]),
        outlet_(problem.domain[axis][forward ? 1 : 0]) {}

  Real operator()(const Real& s) const { return problem_.bottom({s, s}); }
  const Real& outlet() const { return outlet_; }

  static Real sample(const Real& from, const Real& to, int k) {
    return from + (to - from) * Real(k) / Real(kSamples);
  }

  /// The highest point; the middle, if it is a plateau.
  Peak<Real> crest() const {
    std::vector<Real> places = problem_.breaks[axis_];
    std::erase_if(places, [&](const Real& s) { return (s < inlet_) == (s < outlet_); });
    for (int k = 0; k <= kSamples; ++k) places.push_back(sample(inlet_, outlet_, k));
    std::ranges::sort(places);
    places.erase(std::unique(places.begin(), places.end()), places.end());
    std::vector<Real> heights(places.size());
    std::ranges::transform(places, heights.begin(), *this);
    const std::size_t first = std::max_element(heights.begin(), heights.end()) - heights.begin();
    std::size_t last = first;
    while (last + 1 < places.size() && heights[last + 1] == heights[first]) ++last;
    Peak<Real> peak = find_peak(*this, places[first > 0 ? first - 1 : 0],
                                places[std::min(last + 1, places.size() - 1)]);
    if (peak.value > heights[first]) return peak;
    return {(places[first] + places[last]) / Real(2), heights[first]};
  }

 private:
  const Problem<Real>& problem_;
  int axis_;
  Real inlet_;
  Real outlet_;
};

}  // namespace weir::detail
