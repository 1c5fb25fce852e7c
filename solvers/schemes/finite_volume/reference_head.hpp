// The head of the equilibrium that has a cell's averages.
// NXS07: Noelle, Xing and Shu, J. Comput. Phys. 226 (2007) 29-58, Definition 3.2 and (3.15).
#pragma once

#include "solvers/equations/depth_from_energy.hpp"
#include "solvers/numbers/interleave.hpp"
#include "solvers/numbers/vec.hpp"

namespace weir::detail {

template <class V>
struct CellBottom {
  V mean;
  Vec<V, 3> gauss;
  V highest;  ///< anywhere in the cell
  V relief;   ///< the largest distance of these from the mean; zero in a flat cell
};

template <class V>
class ReferenceHead {
 public:
  using Mask = MaskOf<V>;

  explicit ReferenceHead(const RealOf<V>& gravity) : map_(gravity) {}

  V operator()(const V& h, const V& m, const V& u, const CellBottom<V>& bottom) const {
    const V head = map_.head(h, u, bottom.mean);
    const Mask sloping = bottom.relief > ratio<V>(0);
    if (!any(sloping)) return head;
    const V inverse_h = ratio<V>(1) / h;
    const V froude2 = map_.froude_squared(u, inverse_h);
    // The head exceeds the critical one by about h (1 - Fr^2)^2 / 6. Half of that keeps every
    // point of the cell, and every iterate, on the branch of the average.
    const V margin = abs(ratio<V>(1) - froude2);
    const Mask regular =
        bottom.relief * inverse_h < ratio<V>(2, 25) * margin * smaller(margin, ratio<V>(1));
    const Vec<V, 3> rise =
        Vec<V, 3>::generate([&](int q) { return (bottom.gauss[q] - bottom.mean) * inverse_h; });
    const V result = select(sloping && regular,
                            V(head + h * excess_head(froude2, rise, sloping && regular)), head);
    const Mask delicate = sloping && !regular;
    if (!any(delicate)) return result;
    return out_of_line<V>([=, this] {
      return select(delicate, near_critical(h, m, froude2 > ratio<V>(1), bottom, delicate), result);
    });
  }

 private:
  static constexpr int kMostIterations = 60;

  static V mean(const Vec<V, 3>& values) {
    return ratio<V>(5, 18) * (values[0] + values[2]) + ratio<V>(4, 9) * values[1];
  }

  // One Newton iteration for the head and the three Gauss depths together. In units of the mean
  // depth, a point with depth 1 + z and bottom `rise` has the head of the averages plus
  //
  //     z + rise - Fr^2 / 2 * z (2 + z) / (1 + z)^2.
  //
  // On most grids a series in z spares the iteration.
  static V excess_head(const V& froude2, const Vec<V, 3>& rise, Mask active) {
    const V one = ratio<V>(1);
    const V inverse_gap = one / (froude2 - one);
    Vec<V, 3> z = inverse_gap * rise;
    const V k = -froude2 * inverse_gap;
    const auto z2 = Vec<V, 3>::generate([&](int q) { return square(z[q]); });
    const V second = mean(z2);
    const V third = mean(Vec<V, 3>::generate([&](int q) { return z2[q] * z[q]; }));
    const V fourth = mean(Vec<V, 3>::generate([&](int q) { return square(z2[q]); }));
    V excess = mean(rise) +
               froude2 * (ratio<V>(3, 2) * second - (ratio<V>(2) + ratio<V>(9, 2) * k) * third +
                          (ratio<V>(5, 2) + k * (ratio<V>(15) + ratio<V>(135, 8) * k)) * fourth -
                          k * (ratio<V>(9) + ratio<V>(135, 8) * k) * square(second));
    // The next term is below 3 Fr^2 (1 + 4 |k|)^3 |z|^5, and z^2 is at most 18/5 of its mean.
    const V rest = ratio<V>(3) * froude2 * cube(V(one + ratio<V>(4) * abs(k))) * fourth;
    active = active && ratio<V>(18, 5) * second * square(rest) >
                           V(square(RealOf<V>(epsilon<RealOf<V>>() / 2)));
    for (int iteration = 0; iteration < kMostIterations && any(active); ++iteration) {
      Vec<V, 3> own;
      Vec<V, 3> yield;  // the change of depth with head
      for (int q = 0; q < 3; ++q) {
        const V y = one + z[q];
        const V y2 = y * y;
        const V gap = y2 * y - froude2;
        const V inverse = one / (y2 * gap);
        own[q] = z[q] + rise[q] - ratio<V>(1, 2) * froude2 * z[q] * (one + y) * gap * inverse;
        yield[q] = y2 * y2 * y * inverse;
      }
      const V next =
          mean(Vec<V, 3>::generate([&](int q) { return yield[q] * own[q] - z[q]; })) / mean(yield);
      const auto step = Vec<V, 3>::generate([&](int q) { return (next - own[q]) * yield[q]; });
      z = z + step;
      excess = select(active, next, excess);
      // What the step neglects is of second order in it.
      active = active && froude2 * dot(step, step) > V(epsilon<RealOf<V>>() / 4);
    }
    return excess;
  }

  // Near the critical point the depths depend on the head like a square root. They are smooth
  // in the depth y at the highest Gauss point, and Newton's method in y is monotone. Where no
  // y on the branch fits, the cell is trans-sonic and gets the least head, NXS07 (3.3).
  V near_critical(const V& h, const V& m, const Mask& supercritical, const CellBottom<V>& bottom,
                  Mask active) const {
    const V one = ratio<V>(1);
    const V tolerance = V(4 * epsilon<RealOf<V>>());
    const V critical = map_.critical_depth(m);
    const V limit = larger(critical, V(tolerance * h));
    const V top = larger(bottom.gauss[0], larger(bottom.gauss[1], bottom.gauss[2]));
    const auto slope_at = [&](const V& depth) { return V(abs(one - cube(V(critical / depth)))); };
    V y = h;
    for (int iteration = 0; iteration < kMostIterations && any(active); ++iteration) {
      const V head = map_.head(y, m / y, top);
      const V slope = slope_at(y);
      Vec<V, 3> misfit;
      Vec<V, 3> response;
      for (int q = 0; q < 3; ++q) {
        const Mask is_top = bottom.gauss[q] == top;
        const V depth =
            all(is_top) ? y
                        : select(is_top, y, map_.depth(m, head, bottom.gauss[q], supercritical));
        const V own_slope = slope_at(depth);
        misfit[q] = depth - h;
        response[q] = select(own_slope > slope, V(slope / own_slope), one);
      }
      const V aim = y - mean(misfit) / mean(response);
      const V next = select(supercritical, smaller(aim, limit), larger(aim, limit));
      const V change = abs(next - y) / y;
      y = select(active, next, y);
      active = active && change * change > tolerance;  // the next change of head is of this size
    }
    return larger(map_.head(y, m / y, top), V(ratio<V>(3, 2) * critical + bottom.highest));
  }

  DepthMap<RealOf<V>> map_;
};

}  // namespace weir::detail
