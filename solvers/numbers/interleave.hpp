// Arranges long computations on lanes for the processor.
#pragma once

#include "solvers/numbers/bundle.hpp"

namespace weir::detail {

/// Whether its lanes lie in vector registers. Software arithmetic interleaves its own chains.
template <class V>
inline constexpr bool kIsInRegisters = std::is_floating_point_v<RealOf<V>> && (kWidth<V> > 1);

/// Calls `body` out of line, so that a loop which seldom needs it stays small. For lanes in
/// registers all that it calls is inlined into it, as `for_lanes` does.
template <Lane V, class Body>
  requires kIsInRegisters<V>
[[gnu::noinline, gnu::flatten]] auto out_of_line(const Body& body) {
  return body();
}

template <Lane V, class Body>
[[gnu::noinline]] auto out_of_line(const Body& body) {
  return body();
}

/// Calls `body(pick, give)`, either once for a bundle of N parts, or once for each k below N.
/// `pick(f)` is a lane or a mask made of the `f(k)`, and `give(result, lane)` sets the `result(k)`.
template <Lane V, int N, class Body>
void interleave(const Body& body) {
  if constexpr (kIsInRegisters<V>) {
    body([](const auto& f) { return Bundle<std::decay_t<decltype(f(0))>, N>::generate(f); },
         [](const auto& result, const auto& bundle) {
           for (int k = 0; k < N; ++k) result(k) = bundle[k];
         });
  } else {
#pragma GCC unroll 1
    for (int k = 0; k < N; ++k) {
      body([k](const auto& f) { return f(k); },
           [k](const auto& result, const auto& lane) { result(k) = lane; });
    }
  }
}

}  // namespace weir::detail
