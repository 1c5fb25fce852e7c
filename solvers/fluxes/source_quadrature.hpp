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
template <class V>
FlowPoint(V, V, V, V) -> FlowPoint<V>;

/// NXS07 (3.64), and the last term of CK16 (3.7).
template <class V>
V moving_correction(const FlowPoint<V>& left, const FlowPoint<V>& right) {
  return ratio<V>(1, 4) * (right.h - left.h) * square(V(right.u - left.u));
}

template <class V>
V hydrostatic_source(const V& g, const V& left_h, const V& right_h, const V& rise) {
  return ratio<V>(-1, 2) * g * (left_h + right_h) * rise;
}

/// NXS07 (3.78) and (3.63), over a whole cell and over its left and its right half.
template <class Real>
class CellSource {
 public:
  CellSource(const Real& gravity, bool limits) : map_(gravity), g_(gravity), limits_(limits) {}

  /// The cell's bottom reaches `highest`.
  template <class V>
  Vec<V, 3> operator()(const FlowPoint<V>& left, const FlowPoint<V>& centre,
                       const FlowPoint<V>& right, const V& highest) const {
    const Spans<V> spans{{&left, &left, &centre}, {&right, &centre, &right}};
    Vec<V, 3> corrections;
    std::array<MaskOf<V>, 3> doubtful;
#pragma GCC unroll 3
    for (int k = 0; k < 3; ++k) {
      corrections[k] = moving_correction(*spans.from[k], *spans.to[k]);
      doubtful[k] = !is_within_bound(*spans.from[k], *spans.to[k], corrections[k]);
    }
    if (limits_ && any(doubtful[0] || doubtful[1] || doubtful[2]))
      corrections = out_of_line<V>(
          [=, this] { return limited(left, centre, right, highest, doubtful, corrections); });
    return Vec<V, 3>::generate([&](int k) {
      const FlowPoint<V>& from = *spans.from[k];
      const FlowPoint<V>& to = *spans.to[k];
      return hydrostatic_source(V(g_), from.h, to.h, V(to.b - from.b)) + corrections[k];
    });
  }

 private:
  template <class V>
  struct Spans {
    std::array<const FlowPoint<V>*, 3> from;
    std::array<const FlowPoint<V>*, 3> to;
  };

  // A test without roots that often spares the bound. The bound is m^2 / (2 h_L h_R)^2 times the
  // cube of a depth D. Always D^6 >= (h0 min(|Db|, h0 / 2))^3 / 32, and in subcritical flow D^2 >=
  // 2/3 h0 |Db|. The test fails if both its sides leave the range. A correction below the round-off
  // of the pressure needs no limit either.
  template <class V>
  MaskOf<V> is_within_bound(const FlowPoint<V>& left, const FlowPoint<V>& right,
                            const V& correction) const {
    const V m = ratio<V>(1, 2) * (left.m + right.m);
    const V half_cube = map_.velocity_head(m);  // h0^3 / 2
    const V fall = cube(V(abs(right.b - left.b)));
    const V drop =
        select(map_.is_supercritical(left.h, left.u), smaller(fall, V(ratio<V>(1, 4) * half_cube)),
               V(ratio<V>(256, 27) * fall));
    return square(V(ratio<V>(16) * correction * square(V(left.h * right.h)))) <
               square(V(m * m)) * (half_cube * drop) ||
           abs(correction) <= V(epsilon<Real>() / 16 * g_) * square(left.h);
  }

  // Each bound is one long chain of divisions and roots, so the three run together.
  template <class V>
  Vec<V, 3> limited(const FlowPoint<V>& left, const FlowPoint<V>& centre, const FlowPoint<V>& right,
                    const V& highest, const std::array<MaskOf<V>, 3>& doubtful,
                    const Vec<V, 3>& given) const {
    Vec<V, 3> corrections = given;
    const Spans<V> spans{{&left, &left, &centre}, {&right, &centre, &right}};
    interleave<V, 3>([&](const auto& pick, const auto& give) {
      const auto mask = pick([&](int k) { return doubtful[k]; });
      if (!any(mask)) return;
      const auto point = [&](const std::array<const FlowPoint<V>*, 3>& ends) {
        return FlowPoint{
            pick([&](int k) { return ends[k]->h; }), pick([&](int k) { return ends[k]->m; }),
            pick([&](int k) { return ends[k]->u; }), pick([&](int k) { return ends[k]->b; })};
      };
      const auto own = pick([&](int k) { return corrections[k]; });
      const auto most =
          bound(point(spans.from), point(spans.to), pick([&](int) { return highest; }));
      give([&](int k) -> V& { return corrections[k]; }, select(mask, limit(own, most), own));
    });
    return corrections;
  }

  // Beta of NXS07 (3.65), with the mean of the two discharges.
  template <class V>
  V bound(const FlowPoint<V>& left, const FlowPoint<V>& right, const V& highest) const {
    const V m = ratio<V>(1, 2) * (left.m + right.m);
    const MaskOf<V> supercritical = map_.is_supercritical(left.h, left.u);
    // (3.59): the change of depth from the critical point over the same fall of the bottom.
    V change = map_.change_from_critical(m, V(abs(right.b - left.b)), supercritical);
    const MaskOf<V> sonic = supercritical != map_.is_supercritical(right.h, right.u);
    if (any(sonic)) {  // (3.62); C1 grows with its second argument
      const V h = larger(left.h, right.h);
      const V fall = (highest - left.b) + (highest - right.b);
      change =
          select(sonic, V(ratio<V>(2) * h * sqrt(fall / (map_.critical_depth(m) + h + h))), change);
    }
    return ratio<V>(1, 4) * square(V(m * change / (left.h * right.h))) * change;
  }

  // Beta q(alpha / beta), which is zero if beta is.
  template <class V>
  static V limit(const V& alpha, const V& beta) {
    const V size = smaller(V(abs(alpha)), V(ratio<V>(3) * beta));
    const V limited =
        select(size > beta, V(size - square(V(size - beta)) / (ratio<V>(4) * beta)), size);
    return select(alpha < ratio<V>(0), V(-limited), limited);
  }

  DepthMap<Real> map_;
  Real g_;
  bool limits_;
};

}  // namespace weir::detail
