// A steady shallow flow as a power series in the fall of the bottom. Over a short stencil this
// gives, to round-off, what would otherwise take a root at every point.
#pragma once

#include "solvers/equations/depth_from_energy.hpp"
#include "solvers/numbers/vec.hpp"

namespace weir::detail {

/// With k = Fr^2 / (1 - Fr^2), a fall z changes the depth h by the part y that solves
///
///     y + k (3/2 y^2 - 2 y^3 + 5/2 y^4 - 3 y^5 + ...) = z / (h (1 - Fr^2)).
///
/// Falls are measured in units of `relief`, the largest one.
template <class V>
class DepthSeries {
 public:
  static constexpr int kTerms = 6;

  DepthSeries(const DepthMap<RealOf<V>>& map, const V& h, const V& u, const V& relief)
      : h_(h), relief_(relief) {
    const V kinetic = ratio<V>(2) * map.velocity_head(u);  // h Fr^2
    const V inverse = ratio<V>(1) / (h - kinetic);
    const V k = kinetic * inverse;
    const V t = relief * inverse;
    const V t2 = t * t;
    const V lead = k * t2;
    terms_ = {
        t, ratio<V>(-3, 2) * lead, lead * t * (ratio<V>(2) + ratio<V>(9, 2) * k),
        -lead * t2 * (ratio<V>(5, 2) + k * (ratio<V>(15) + ratio<V>(135, 8) * k)),
        lead * t2 * t *
            (ratio<V>(3) + k * (ratio<V>(69, 2) + k * (ratio<V>(189, 2) + ratio<V>(567, 8) * k)))};
    // The next term is below 5 |k| (1 + 3 |k|)^4 t^6, and enters the flux times the fall.
    const V reach = square(V((ratio<V>(1) + ratio<V>(3) * abs(k)) * t));
    exact_ = reach < ratio<V>(1, 100) &&
             ratio<V>(5) * abs(lead) * square(reach) * relief <= V(epsilon<RealOf<V>>()) * h;
  }

  /// Whether the terms left out are below round-off.
  const MaskOf<V>& is_exact() const { return exact_; }

  V depth(const V& fall) const {
    V y = terms_[4];
    for (int n = 3; n >= 0; --n) y = terms_[n] + fall * y;
    return h_ + h_ * (fall * y);
  }

  /// Any linear difference of the momentum flux over g, from that difference of each power of
  /// the fall. The flux grows by g h for each unit of fall.
  V flux_difference(const Vec<V, kTerms>& powers) const {
    V sum = ratio<V>(1, kTerms) * terms_[4] * powers[5];
    for (int n = 4; n > 0; --n) sum += ratio<V>(1, n + 1) * terms_[n - 1] * powers[n];
    return h_ * relief_ * (powers[0] + sum);
  }

 private:
  V h_;
  V relief_;
  Vec<V, kTerms - 1> terms_;
  MaskOf<V> exact_;
};

}  // namespace weir::detail
