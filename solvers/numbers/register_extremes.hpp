// The larger and the smaller of two vector registers, lane by lane: `b` if either is NaN or they
// are equal. xsimd's own `max` and `min` choose otherwise in each release and on each processor.
#pragma once

#ifdef __SSE2__
#include <immintrin.h>
#endif

namespace weir::detail {

template <class Register>
Register larger_in_register(Register a, Register b) {
  return a > b ? a : b;
}

template <class Register>
Register smaller_in_register(Register a, Register b) {
  return a < b ? a : b;
}

// x86 defines its instructions so, but GCC does not always choose them.
#define WEIR_EXTREMES(Register, prefix, suffix)                 \
  inline Register larger_in_register(Register a, Register b) {  \
    return prefix##_max_##suffix(a, b);                         \
  }                                                             \
  inline Register smaller_in_register(Register a, Register b) { \
    return prefix##_min_##suffix(a, b);                         \
  }
#ifdef __SSE2__
WEIR_EXTREMES(__m128, _mm, ps)
WEIR_EXTREMES(__m128d, _mm, pd)
#endif
#ifdef __AVX__
WEIR_EXTREMES(__m256, _mm256, ps)
WEIR_EXTREMES(__m256d, _mm256, pd)
#endif
#ifdef __AVX512F__
WEIR_EXTREMES(__m512, _mm512, ps)
WEIR_EXTREMES(__m512d, _mm512, pd)
#endif
#undef WEIR_EXTREMES

}  // namespace weir::detail
