#pragma once

#include "solvers/numbers/simd.hpp"

namespace weir::detail {

template <class Real>
struct Chunk {
  using Type = BatchOf<Real>;
};
template <std::floating_point Real>
struct Chunk<Real> {
  using Type = Bundle<PairOf<Real>, 4>;
};

/// The lanes on which a program runs: enough that the choice of each operation costs little, and
/// few enough that all slots stay in the nearest cache.
template <class Real>
using ChunkOf = typename Chunk<Real>::Type;

}  // namespace weir::detail
