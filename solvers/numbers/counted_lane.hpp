// A lane of one double that counts the arithmetic done with it. Like a compiler, it leaves out what
// is constant in a loop, what one pass of a loop computes twice, and what is never used.
#pragma once

#include <cstdint>

#include "solvers/numbers/lanes.hpp"

namespace weir::detail {

struct OperationCounts {
  double sums = 0;  ///< and differences
  double products = 0;
  double comparisons = 0;  ///< with maxima and minima
  double divisions = 0;
  double square_roots = 0;

  double total() const { return sums + products + comparisons + divisions + square_roots; }
};

/// With this value of the option `simd`, which users cannot give, a built-in scheme runs on such
/// lanes. It must be made in double, for shallow water in one dimension.
inline constexpr const char* kCountedLanes = "counted";

struct CountedLane {
  CountedLane() = default;
  explicit CountedLane(double constant) : value(constant) {}

  static CountedLane load_unaligned(const double* from);
  void store_unaligned(double* to) const;
  /// A loop calls this at the start of each pass.
  static void start_pass();
  /// Those of this thread since the last call. No earlier lane may be used after it, unless it is
  /// constant.
  static OperationCounts take_counts();

  double value = 0;
  std::uint32_t node = 0;  ///< the operation that made it; zero for a constant
};

template <>
struct LaneTraits<CountedLane> {
  using Real = double;
  using Mask = bool;
  static constexpr Index width = 1;
};

CountedLane operator-(CountedLane a), abs(CountedLane a), sqrt(CountedLane a);
CountedLane operator+(CountedLane a, CountedLane b), operator-(CountedLane a, CountedLane b);
CountedLane operator*(CountedLane a, CountedLane b), operator/(CountedLane a, CountedLane b);
CountedLane max(CountedLane a, CountedLane b), min(CountedLane a, CountedLane b);
/// As in a batch, both are computed.
CountedLane select(bool mask, CountedLane yes, CountedLane no);
std::partial_ordering operator<=>(CountedLane a, CountedLane b);

inline bool operator==(CountedLane a, CountedLane b) { return std::is_eq(a <=> b); }
inline void operator+=(CountedLane& a, CountedLane b) { a = a + b; }
inline void operator-=(CountedLane& a, CountedLane b) { a = a - b; }
inline void operator*=(CountedLane& a, CountedLane b) { a = a * b; }

}  // namespace weir::detail
