#pragma once

#include <algorithm>
#include <optional>

namespace weir::detail {

/// The first place, on the way from `from` to `to` in so many steps, where f stops being
/// positive. It is found to the last digit, also in `Wide`, which Boost's root finders do not take.
template <class Real, class Function>
std::optional<Real> first_root(const Function& f, const Real& from, const Real& to, int steps) {
  Real before = from;
  bool was_positive = f(before) > Real(0);
  for (int k = 1; k <= steps; ++k) {
    const Real next = from + (to - from) * Real(k) / Real(steps);
    const bool is_positive = f(next) > Real(0);
    if (was_positive && !is_positive) {
      for (Real after = next;;) {
        Real middle = (before + after) / Real(2);
        if (middle <= std::min(before, after) || middle >= std::max(before, after)) return middle;
        (f(middle) > Real(0) ? before : after) = middle;
      }
    }
    before = next;
    was_positive = is_positive;
  }
  return {};
}

}  // namespace weir::detail
