// Short vectors of lanes, and the lines of memory that they are loaded from.
#pragma once

#include <array>

#include "solvers/numbers/lanes.hpp"
#include "solvers/numbers/line_view.hpp"

namespace weir::detail {

template <class V, int N>
struct Vec {
  static constexpr int kSize = N;
  std::array<V, N> entries;

  V& operator[](int k) { return entries[k]; }
  const V& operator[](int k) const { return entries[k]; }

  template <class Entry>
  static Vec generate(const Entry& entry) {
    Vec result;
    for (int k = 0; k < N; ++k) result[k] = entry(k);
    return result;
  }

  friend Vec operator+(const Vec& a, const Vec& b) {
    return generate([&](int k) { return a[k] + b[k]; });
  }
  friend Vec operator-(const Vec& a, const Vec& b) {
    return generate([&](int k) { return a[k] - b[k]; });
  }
  friend Vec operator*(const V& factor, const Vec& a) {
    return generate([&](int k) { return factor * a[k]; });
  }
};

template <class V, int N>
V dot(const Vec<V, N>& a, const Vec<V, N>& b) {
  V sum = a[0] * b[0];
  for (int k = 1; k < N; ++k) sum += a[k] * b[k];
  return sum;
}

template <class V, int N>
Vec<V, N> select_each(const MaskOf<V>& mask, const Vec<V, N>& yes, const Vec<V, N>& no) {
  return Vec<V, N>::generate([&](int k) { return select(mask, yes[k], no[k]); });
}

/// A state with its flux.
template <class V, int N>
struct Flow {
  Vec<V, N> state;
  Vec<V, N> flux;
};

template <class V, int N, class T>
Vec<V, N> load_vec(const LineView<T>& line, Index i) {
  return Vec<V, N>::generate([&](int k) { return load<V>(line[k] + i); });
}

template <class V, int N>
void store_vec(const LineView<RealOf<V>>& line, Index i, const Vec<V, N>& value) {
  for (int k = 0; k < N; ++k) store_at(line[k] + i, value[k]);
}

/// The N differences between the N + 1 values that start at `first`.
template <class V, int N>
Vec<V, N> load_differences(const RealOf<V>* first) {
  return Vec<V, N>::generate([&](int k) { return load<V>(first + k + 1) - load<V>(first + k); });
}

}  // namespace weir::detail
