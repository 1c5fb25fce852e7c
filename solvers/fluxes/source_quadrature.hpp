// The quadrature of the bottom's force that is exact for moving equilibria.
// NXS07: Noelle, Xing and Shu, J. Comput. Phys. 226 (2007) 29-58, Section 3.3.3.
#pragma once

#include "solvers/equations/depth_from_energy.hpp"
#include "solvers/numbers/interleave.hpp"
#include "solvers/numbers/vec.hpp"

namespace weir::detail {

inline Option source_limiter_option() {
  return {"source-limiter",
          "on",
          {"on", "off"},
          "bound the moving-water part of the source, as shocks need"};
}

template <class V>
struct FlowPoint {
  V h, m, u, b;
};

/// NXS07 (3.64), and the last term of CK16 (3.7).
template <class V>
V moving_correction(const FlowPoint<V>& left, const FlowPoint<V>& right) {
  return ratio<V>(1, 4) * (right.h - left.h) * square(V(right.u - left.u));
}

template <class V>
V hydrostatic_source(const V& g, const V& left_h, const V& right_h, const V& rise) {
  return ratio<V>(-1, 2) * g * (left_h + right_h) * rise;
}

template <class V>
class LimitedSource {
 public:
  using Mask = MaskOf<V>;

  LimitedSource(const RealOf<V>& gravity, bool limits)
      : map_(gravity), g_(gravity), limits_(limits) {}

  /// NXS07 (3.78) and (3.63), between two points of a cell whose bottom reaches `highest`.
  V operator()(const FlowPoint<V>& left, const FlowPoint<V>& right, const V& highest) const {
    V correction = moving_correction(left, right);
    if (limits_) {
      const Mask doubtful = !is_within_bound(left, right, correction);
      if (any(doubtful))
        correction = select(doubtful, limit(correction, bound(left, right, highest)), correction);
    }
    return hydrostatic_source(g_, left.h, right.h, V(right.b - left.b)) + correction;
  }

 private:
  // A test without roots that almost always spares the bound. The bound is m^2 / (2 h_L h_R)^2
  // times the cube of a depth D. Always D^6 >= (h0 min(|Db|, h0 / 2))^3 / 32, and in subcritical
  // flow D^2 >= 2/3 h0 |Db|. A correction below the round-off of the pressure needs no limit
  // either.
  Mask is_within_bound(const FlowPoint<V>& left, const FlowPoint<V>& right,
                       const V& correction) const {
    const V inverse = ratio<V>(1) / left.h;
    const V u = ratio<V>(1, 2) * (left.m + right.m) * inverse;
    const V froude2 = map_.froude_squared(u, inverse);  // (h0 / h_L)^3
    const V fall = cube(V(abs(right.b - left.b) * inverse));
    const V drop = select(map_.is_supercritical(left.h, left.u),
                          smaller(fall, V(ratio<V>(1, 8) * froude2)), V(ratio<V>(256, 27) * fall));
    const V size = abs(correction) * inverse;
    return ratio<V>(512) * square(V(size * square(V(right.h * inverse)))) <=
               square(V(u * u)) * froude2 * drop ||
           size <= V(epsilon<RealOf<V>>() / 16) * g_ * left.h;
  }

  // Beta of NXS07 (3.65), with the mean of the two discharges.
  [[gnu::noinline, gnu::flatten]] V bound(const FlowPoint<V>& left, const FlowPoint<V>& right,
                                          const V& highest) const {
    const V m = ratio<V>(1, 2) * (left.m + right.m);
    const V critical = map_.critical_depth(m);
    const Mask supercritical = map_.is_supercritical(left.h, left.u);
    // (3.59): the change of depth from the critical point over the same fall of the bottom.
    const V head = ratio<V>(3, 2) * critical + abs(right.b - left.b);
    V change = abs(map_.depth(m, head, ratio<V>(0), supercritical) - critical);
    const Mask sonic = supercritical != map_.is_supercritical(right.h, right.u);
    if (any(sonic)) {  // (3.62); C1 grows with its second argument
      const V h = larger(left.h, right.h);
      const V fall = (highest - left.b) + (highest - right.b);
      change = select(sonic, V(ratio<V>(2) * h * sqrt(fall / (critical + h + h))), change);
    }
    return ratio<V>(1, 4) * square(V(m / left.h * (change / right.h))) * change;
  }

  // Beta q(alpha / beta), which is zero if beta is.
  static V limit(const V& alpha, const V& beta) {
    const V size = smaller(V(abs(alpha)), V(ratio<V>(3) * beta));
    const V limited =
        select(size > beta, V(size - square(V(size - beta)) / (ratio<V>(4) * beta)), size);
    return select(alpha < ratio<V>(0), V(-limited), limited);
  }

  DepthMap<RealOf<V>> map_;
  V g_;
  bool limits_;
};

/// That source over a whole cell, and over its left and its right half.
template <class V>
class CellSource {
 public:
  CellSource(const RealOf<V>& gravity, bool limits) : source_(gravity, limits) {}

  Vec<V, 3> operator()(const FlowPoint<V>& left, const FlowPoint<V>& centre,
                       const FlowPoint<V>& right, const V& highest) const {
    if constexpr (kTogether) {
      return {source_(bundled(left, left, centre), bundled(right, centre, right),
                      Part({highest, highest, highest}))
                  .parts};
    } else {
      return {source_(left, right, highest), source_(left, centre, highest),
              source_(centre, right, highest)};
    }
  }

 private:
  // Each bound is one long chain of divisions and roots. Single batches leave registers for three.
  static constexpr bool kTogether = kIsInRegisters<V>;
  using Part = std::conditional_t<kTogether, Bundle<V, 3>, V>;

  static FlowPoint<Part> bundled(const FlowPoint<V>& a, const FlowPoint<V>& b,
                                 const FlowPoint<V>& c) {
    return {Part({a.h, b.h, c.h}), Part({a.m, b.m, c.m}), Part({a.u, b.u, c.u}),
            Part({a.b, b.b, c.b})};
  }

  LimitedSource<Part> source_;
};

}  // namespace weir::detail
