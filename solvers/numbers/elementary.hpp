// The elementary functions on lanes, with the same bits for a scalar and for a batch of any width.
// Those of xsimd depend on the instruction set and on the other lanes, and no packaged library has
// them for batches of double-double or quad.
//
// Errors are in epsilons of the result. Infinities, NaN and arguments near the ends of the range go
// to the number type's own functions.
#pragma once

#include "solvers/numbers/lanes.hpp"

namespace weir::detail {

template <class V>
struct SineAndCosine {
  V sine;
  V cosine;
};

/// For each number type and its `PairOf`.
template <class V>
struct Elementary {
  /// Within 1, or 2 in double-double.
  [[gnu::pure]] static V exp(const V& x);
  [[gnu::pure]] static V log(const V& x);
  [[gnu::pure]] static V sin(const V& x);
  [[gnu::pure]] static V cos(const V& x);
  [[gnu::pure]] static SineAndCosine<V> sin_and_cos(const V& x);

  /// Within 3.
  [[gnu::pure]] static V tan(const V& x);
  [[gnu::pure]] static V sinh(const V& x);
  [[gnu::pure]] static V cosh(const V& x);
  [[gnu::pure]] static V tanh(const V& x);

  /// Within 2 + |exponent|, whatever the size of the base.
  [[gnu::pure]] static V pow(const V& base, const V& exponent);
};

template <Lane V>
V raised(const V& base, const V& exponent) {
  if constexpr (std::numeric_limits<RealOf<V>>::digits > std::numeric_limits<Quad>::digits) {
    return pow(base, exponent);
  } else {
    return Elementary<V>::pow(base, exponent);
  }
}

}  // namespace weir::detail
