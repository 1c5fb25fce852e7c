// Several batches as one lane type. A root is a long chain of operations that each wait for the
// last, and a processor looks too few operations ahead to reach the next chain. In a bundle the
// chains stand interleaved, and so run together.
#pragma once

#include <utility>

#include "solvers/numbers/lanes.hpp"

namespace weir::detail {

template <class Part, int N>
struct Bundle {
  Bundle() = default;
  explicit Bundle(const RealOf<Part>& number)
      : Bundle(generate([&](int /*k*/) { return Part(number); })) {}
  explicit Bundle(const std::array<Part, N>& given) : parts(given) {}

  template <class Make>
  [[gnu::always_inline]] static Bundle generate(const Make& make) {
    return [&]<int... K>(std::integer_sequence<int, K...>) {
      return Bundle(std::array<Part, N>{make(K)...});
    }(std::make_integer_sequence<int, N>());
  }

  static Bundle load_unaligned(const RealOf<Part>* from) {
    return generate([=](int k) { return load<Part>(from + k * kWidth<Part>); });
  }
  void store_unaligned(RealOf<Part>* to) const {
    for (int k = 0; k < N; ++k) store_at(to + k * kWidth<Part>, parts[k]);
  }
  const Part& operator[](int k) const { return parts[k]; }

  std::array<Part, N> parts;
};

template <class Part, int N>
struct LaneTraits<Bundle<Part, N>> {
  using Real = RealOf<Part>;
  using Mask = Bundle<MaskOf<Part>, N>;
  static constexpr Index width = N * kWidth<Part>;
};

#define WEIR_OF_ONE(name, expression)                                    \
  template <class Part, int N>                                           \
  auto name(const Bundle<Part, N>& a) {                                  \
    return Bundle<Part, N>::generate([&](int k) { return expression; }); \
  }
#define WEIR_OF_TWO(name, expression)                             \
  template <class Part, int N>                                    \
  auto name(const Bundle<Part, N>& a, const Bundle<Part, N>& b) { \
    const auto part = [&](int k) { return expression; };          \
    return Bundle<decltype(part(0)), N>::generate(part);          \
  }
#define WEIR_OPERATOR(sign) WEIR_OF_TWO(operator sign, a[k] sign b[k])
WEIR_OF_ONE(operator-, -a[k])
WEIR_OF_ONE(operator!, !a[k])
WEIR_OF_ONE(abs, abs(a[k]))
WEIR_OF_ONE(sqrt, sqrt(a[k]))
WEIR_OF_TWO(max, larger(a[k], b[k]))
WEIR_OF_TWO(min, smaller(a[k], b[k]))
WEIR_OPERATOR(+)
WEIR_OPERATOR(-)
WEIR_OPERATOR(*)
WEIR_OPERATOR(/)
WEIR_OPERATOR(<)
WEIR_OPERATOR(<=)
WEIR_OPERATOR(>)
WEIR_OPERATOR(>=)
WEIR_OPERATOR(==)
WEIR_OPERATOR(!=)
WEIR_OPERATOR(&&)
WEIR_OPERATOR(||)
#undef WEIR_OF_ONE
#undef WEIR_OF_TWO
#undef WEIR_OPERATOR

template <class Part, int N>
void operator+=(Bundle<Part, N>& a, const Bundle<Part, N>& b) {
  a = a + b;
}
template <class Part, int N>
void operator-=(Bundle<Part, N>& a, const Bundle<Part, N>& b) {
  a = a - b;
}
template <class Part, int N>
void operator*=(Bundle<Part, N>& a, const Bundle<Part, N>& b) {
  a = a * b;
}

template <class Part, int N>
auto select(const Bundle<MaskOf<Part>, N>& mask, const Bundle<Part, N>& yes,
            const Bundle<Part, N>& no) {
  return Bundle<Part, N>::generate([&](int k) { return select(mask[k], yes[k], no[k]); });
}

template <class Mask, int N>
bool any(const Bundle<Mask, N>& mask) {
  Mask either = mask[0];
  for (int k = 1; k < N; ++k) either = either || mask[k];
  return any(either);
}

template <class Mask, int N>
bool all(const Bundle<Mask, N>& mask) {
  return !any(!mask);
}

}  // namespace weir::detail
