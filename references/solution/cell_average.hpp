// The mean of a function over an interval, to round-off, in few evaluations where it is smooth.
#pragma once

#include <algorithm>
#include <array>
#include <boost/math/tools/toms748_solve.hpp>
#include <optional>
#include <vector>

#include "references/solution/embedded_rule.hpp"

namespace weir::detail {

/// Averages along one axis. `f(x)` gives a sample, and `sign(k, x)` for k below `switches` changes
/// its sign where f is known to jump or to have a kink. Any other such place is found by halving.
template <class Real, class Function, class Sign>
class Averager {
 public:
  /// `sizes` are those against which an error counts, and `cuts` are sorted places of breaks.
  Averager(const Function& f, const Sign& sign, int switches, const std::vector<Real>& cuts,
           const Sample<Real>& sizes)
      : f_(f), sign_(sign), switches_(switches), cuts_(cuts), sizes_(sizes) {}

  Sample<Real> mean(const Real& centre, const Real& width) {
    const Real upper = centre + width / Real(2);
    Real from = centre - width / Real(2);
    width_ = upper - from;
    nudge_ = nudge_between(from, upper);
    for (auto cut = std::ranges::upper_bound(cuts_, from); from < upper; ++cut) {
      const bool is_last = cut == cuts_.end() || *cut >= upper;
      const Real to = is_last ? upper : *cut;
      splits_ = 0;
      add_piece(from, to, true);
      if (is_last) break;
      from = to;
    }
    Sample<Real> result = first_ ? *first_ : f_(centre);
    for (int c = 0; c < 4; ++c) result[c] += excess_[c];
    return result;
  }

 private:
  static constexpr int kMostSplits = 4 * std::numeric_limits<Real>::digits;

  Estimate<Real> apply(const EmbeddedRule<Real>& rule, const Real& from, const Real& to) {
    return rule.apply(sizes_, [&](Index k) { return f_(rule.node(k, from, to, nudge_)); });
  }

  // A piece that had to be halved may not be smooth, and must meet a tighter tolerance.
  void add_piece(const Real& from, const Real& to, bool may_be_smooth) {
    const Real& loose = smooth_tolerance<Real>();
    if (to - from <= Real(4) * nudge_) return;
    const Real share = (to - from) / width_;
    if (may_be_smooth) {
      if (const Estimate<Real> first = apply(EmbeddedRule<Real>::cheap(), from, to);
          first.error <= loose && !hides_switch(from, to))
        return add(share, first.mean);
    }
    const bool may_split = ++splits_ <= kMostSplits;
    if (const auto root = may_split ? find_switch(from + nudge_, to - nudge_) : std::nullopt) {
      add_piece(from, *root, true);
      return add_piece(*root, to, true);
    }
    const Estimate<Real> estimate = apply(EmbeddedRule<Real>::wide(), from, to);
    if (!may_split || estimate.error <= (may_be_smooth ? loose : Real(4 * epsilon<Real>() / share)))
      return add(share, estimate.mean);
    add_piece(from, (from + to) / Real(2), false);
    add_piece((from + to) / Real(2), to, false);
  }

  // Where a parabola through three values of a switch dips across zero between them. That is how a
  // circle's thin cap shows, which all the nodes of a rule can miss.
  std::optional<Real> dip(int k, const Real& from, const Real& to) const {
    const Real centre = (from + to) / Real(2);
    const Real left = sign_(k, from);
    const Real middle = sign_(k, centre);
    const Real right = sign_(k, to);
    const Real slope = (right - left) / Real(2);
    const Real bend = (left - middle) + (right - middle);
    if (!(abs(slope) < abs(bend)) || !(left * (middle - slope * slope / (bend + bend)) < Real(0)))
      return {};
    return centre - slope / bend * (to - centre);
  }

  bool hides_switch(const Real& from, const Real& to) const {
    for (int k = 0; k < switches_; ++k) {
      if (dip(k, from, to)) return true;
    }
    return false;
  }

  std::optional<Real> find_switch(const Real& from, const Real& to) const {
    for (int k = 0; k < switches_; ++k) {
      const auto sign = [&](const Real& x) { return sign_(k, x); };
      const Real at_from = sign(from);
      for (const Real& end : {to, Real((from + to) / Real(2)), dip(k, from, to).value_or(to)}) {
        const Real at_end = sign(end);
        if (!(at_from * at_end < Real(0)) || !isfinite(Real(at_from - at_end))) continue;
        std::uintmax_t iterations = kMostSplits;
        const auto is_close = [&](const Real& a, const Real& b) { return b - a <= nudge_; };
        const auto [low, high] = boost::math::tools::toms748_solve(sign, from, end, at_from, at_end,
                                                                   is_close, iterations);
        const Real root = (low + high) / Real(2);
        // The rounding of a switch can leave a change of sign just beside one already found.
        if (std::min<Real>(root - from, to - root) > Real(8) * nudge_) return root;
      }
    }
    return {};
  }

  // As differences from the first piece, so that a constant stays exact.
  void add(const Real& share, const Sample<Real>& mean) {
    if (!first_) first_ = mean;
    for (int c = 0; c < 4; ++c) excess_[c] += share * (mean[c] - (*first_)[c]);
  }

  const Function& f_;
  const Sign& sign_;
  int switches_;
  const std::vector<Real>& cuts_;
  Sample<Real> sizes_;
  Real width_ = Real(0);
  Real nudge_ = Real(0);
  int splits_ = 0;
  std::optional<Sample<Real>> first_;
  Sample<Real> excess_{};
};

}  // namespace weir::detail
