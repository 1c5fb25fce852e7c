#pragma once

#include <vector>

#include "weir/claims.hpp"

namespace weir {
namespace detail {

inline constexpr std::size_t kCacheLine = 64;

void* allocate_field(std::size_t bytes);
void free_field(void* memory, std::size_t bytes);

template <class T>
struct FieldAllocator {
  using value_type = T;
  FieldAllocator() = default;
  template <class Other>
  explicit FieldAllocator(const FieldAllocator<Other>& /*other*/) {}
  T* allocate(std::size_t n) { return static_cast<T*>(allocate_field(n * sizeof(T))); }
  void deallocate(T* values, std::size_t n) { free_field(values, n * sizeof(T)); }
  bool operator==(const FieldAllocator&) const = default;
};

}  // namespace detail

/// Values on a grid with its ghost cells, as a structure of arrays with x running fastest.
/// A one-dimensional field has one row, and no ghost rows.
template <class Real>
class Field {
 public:
  Field() = default;
  Field(int components, Index columns, Index ghosts, Index rows = 1, Index ghost_rows = 0)
      : components_(components),
        row_stride_(padded(columns + 2 * ghosts)),
        stride_(row_stride_ * (rows + 2 * ghost_rows)),
        origin_(ghost_rows * row_stride_ + padded(ghosts)),
        values_(components * stride_ + padded(ghosts), Real(0)) {}

  bool operator==(const Field&) const = default;

  int components() const { return components_; }

  /// The distance in memory from one component to the next.
  Index stride() const { return stride_; }

  /// Points at cell 0 of a row. Ghost cells have the indices below 0 and from `columns` on.
  Real* row(int component, Index j = 0) { return values_.data() + offset(component, j); }
  const Real* row(int component, Index j = 0) const {
    return values_.data() + offset(component, j);
  }

  Real& operator()(int component, Index i, Index j = 0) { return row(component, j)[i]; }
  const Real& operator()(int component, Index i, Index j = 0) const { return row(component, j)[i]; }

 private:
  // Cell 0 of every row starts a cache line, so that vector loads and stores seldom span two.
  static Index padded(Index count) {
    constexpr Index kPerLine =
        sizeof(Real) < detail::kCacheLine ? detail::kCacheLine / sizeof(Real) : 1;
    return (count + kPerLine - 1) / kPerLine * kPerLine;
  }

  Index offset(int component, Index j) const {
    return origin_ + component * stride_ + j * row_stride_;
  }

  int components_ = 0;
  Index row_stride_ = 0;
  Index stride_ = 0;
  Index origin_ = 0;
  std::vector<Real, detail::FieldAllocator<Real>> values_;
};

}  // namespace weir
