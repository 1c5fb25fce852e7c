// What the well-balanced A-WENO scheme needs to know of the bottom in each node's stencil.
// XuShu: Xu and Shu, A high-order well-balanced A-WENO method, Section 2.2.
#pragma once

#include "solvers/numbers/extrema.hpp"
#include "solvers/schemes/aweno/aweno.hpp"

namespace weir::detail {

inline constexpr int kPowers = 6;

enum StencilBottomRow {
  kNode,
  kEdge,       // left of the node
  kHighestAt,  // the stencil's highest point, in half cells from the node
  kAlsoHighestAt,
  kHighest,
  kCrest,   // the highest point between the node and the one before
  kRelief,  // up to a crest that lies between the points

  kSlope,
  kFall,  // this and the powers are as `Eq::expand` takes them
  kFirstPower,
  kStencilBottomRows = kFirstPower + kPowers
};

// The scheme's derivative, times the cell width, from values at the seven nodes around a node
// and at its two edges.
template <class V>
V stencil_difference(const Vec<V, 7>& nodes, const Vec<V, 2>& edges) {
  const auto from = [&](int first) {
    return high_order_terms(
        Vec<V, 5>::generate([&](int k) { return nodes[first + k + 1] - nodes[first + k]; }));
  };
  return (edges[1] - edges[0]) + (from(1) - from(0));
}

// The highest point between nodes i - 1 and i. A search is needed only where the bottom does not
// rise or fall through them.
template <class Real>
Real crest_before(const Line<Real>& line, Index i) {
  const Real half = Real(1) / Real(2);
  const auto along = [&](const Real& offset) {
    return offset < half ? line.bottom(i - 1, offset) : line.bottom(i, offset - Real(1));
  };
  const Real quarter = half / Real(2);
  const std::array samples{
      line.bottom(i - 1, -quarter), along(Real(0)), along(quarter),         along(half),
      along(half + quarter),        along(Real(1)), line.bottom(i, quarter)};
  const auto [lowest, highest] = std::ranges::minmax(std::span(samples).subspan(1, 5));
  if (lowest == highest || samples.front() > highest || samples.back() > highest) return highest;
  return larger(highest, find_peak(along, Real(0), Real(1)).value);
}

// Places in a stencil are counted in half cells from its middle node.
template <class Real>
struct StencilTop {
  Real highest;
  Real lowest;
  int at = 0;
  int also_at = 0;  ///< the opposite place if that is as high, and else the same
};

// The argmax of XuShu (3.5). Of equally high points the nearest wins, and a node before an edge.
// The bottom's rounding must not decide between them.
template <class Real, class Bottom>
StencilTop<Real> find_top(const Bottom& bottom_at) {
  const Real middle = bottom_at(0);
  const auto is_above = [&](const Real& b, const Real& other) {
    return b - other > sqrt(epsilon<Real>()) * abs(b - middle);
  };
  StencilTop<Real> top{middle, middle};
  for (const int reach : {2, 4, 6, 1}) {
    const Real left = bottom_at(-reach);
    const Real right = bottom_at(reach);
    top.lowest = smaller(smaller(left, right), top.lowest);
    if (!is_above(larger(left, right), top.highest)) continue;
    top.highest = larger(left, right);
    top.at = is_above(right, left) ? reach : -reach;
    top.also_at = is_above(left, right) ? -reach : reach;
  }
  return top;
}

/// The fall and its powers are found only for equations that expand their steady flows in them.
template <class Real>
Field<Real> precompute_stencil_bottom(const Line<Real>& line, bool expands) {
  Field<Real> bottom_data = line.make_field(kStencilBottomRows);
  for (Index i = -3; i < line.cells() + 3; ++i) bottom_data(kNode, i) = line.bottom(i);
  for (Index i = 0; i <= line.cells(); ++i) bottom_data(kEdge, i) = line.edge_bottom(i);
  for (Index i = -2; i < line.cells() + 3; ++i) bottom_data(kCrest, i) = crest_before(line, i);
  for (Index i = 0; i < line.cells(); ++i) {
    const auto [highest, lowest, highest_at, also_at] = find_top<Real>([&](int half_cells) {
      return half_cells % 2 == 0 ? bottom_data(kNode, i + half_cells / 2)
                                 : bottom_data(kEdge, i + (half_cells + 1) / 2);
    });
    bottom_data(kHighestAt, i) = Real(highest_at);
    bottom_data(kAlsoHighestAt, i) = Real(also_at);
    bottom_data(kHighest, i) = highest;
    Real crest = highest;
    for (Index j = i - 2; j <= i + 3; ++j) crest = larger(bottom_data(kCrest, j), crest);
    const Real relief = crest - lowest;
    bottom_data(kRelief, i) = relief;
    const auto difference_of = [&](const auto& f) {
      return stencil_difference(
          Vec<Real, 7>::generate([&](int k) { return f(bottom_data(kNode, i + k - 3)); }),
          {f(bottom_data(kEdge, i)), f(bottom_data(kEdge, i + 1))});
    };
    bottom_data(kSlope, i) = difference_of([](const Real& b) { return b; }) / line.width();
    if (!expands || relief == Real(0)) continue;
    const auto fall = [&](const Real& b) { return Real((highest - b) / relief); };
    bottom_data(kFall, i) = fall(bottom_data(kNode, i));
    for (int n = 0; n < kPowers; ++n) {
      bottom_data(kFirstPower + n, i) = difference_of([&](const Real& b) {
        const Real base = fall(b);
        Real power = base;
        for (int k = 0; k < n; ++k) power *= base;
        return power;
      });
    }
  }
  return bottom_data;
}

}  // namespace weir::detail
