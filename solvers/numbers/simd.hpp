// The batches of each number type.
#pragma once

#include <xsimd/xsimd.hpp>

#include "solvers/numbers/bundle.hpp"
#include "solvers/numbers/cube_root.hpp"
#include "solvers/numbers/lanes.hpp"
#include "solvers/numbers/register_extremes.hpp"
#include "solvers/numbers/software_batch.hpp"

namespace weir::detail {

template <class T, class Arch>
struct LaneTraits<xsimd::batch<T, Arch>> {
  using Real = T;
  using Mask = xsimd::batch_bool<T, Arch>;
  using Bits = xsimd::batch<BitsOf<T>, Arch>;
  using Batch = xsimd::batch<T, Arch>;
  static constexpr Index width = Batch::size;

  static Batch larger(const Batch& a, const Batch& b) { return larger_in_register(a.data, b.data); }
  static Batch smaller(const Batch& a, const Batch& b) {
    return smaller_in_register(a.data, b.data);
  }
};

template <class Real>
struct Widest {
  using Type = Real;
};
template <std::floating_point Real>
struct Widest<Real> {
  using Type = xsimd::batch<Real>;
};
template <>
struct Widest<DoubleDouble> {
  using Type = DoubleDoubleBatch;
};
#ifdef WEIR_QUAD_BATCHES
template <>
struct Widest<Quad> {
  using Type = QuadBatch;
};
#endif

/// The widest lane type for a number type; the type itself where it has no batches.
template <class Real>
using BatchOf = typename Widest<Real>::Type;

/// Two batches of floats or doubles together, and else one batch.
template <class Real>
using PairOf =
    std::conditional_t<std::is_floating_point_v<Real>, Bundle<BatchOf<Real>, 2>, BatchOf<Real>>;

/// A pair for doubles, in a build in which that pays for whole kernels, and else one batch.
template <class Real>
#ifdef WEIR_BUNDLES
using BundleOf = std::conditional_t<std::is_same_v<Real, double>, PairOf<Real>, BatchOf<Real>>;
#else
using BundleOf = BatchOf<Real>;
#endif

/// Calls `body.operator()<V>(i)` for whole batches from 0 on, and for the numbers that are left
/// before `end`. Nothing overlaps, so `body` may change what it reads.
template <class Real, class Batch = BatchOf<Real>, class Body>
void for_each_once(Index end, const Body& body) {
  const Index whole = end - end % kWidth<Batch>;
  for_lanes<Batch>(0, whole, [&](Index i) { body.template operator()<Batch>(i); });
  for (Index i = whole; i < end; ++i) body.template operator()<Real>(i);
}

}  // namespace weir::detail
