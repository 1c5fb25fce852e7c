#pragma once

#include <vector>

#include "weir/claims.hpp"

namespace weir {

/// Values on a grid with its ghost cells, as a structure of arrays with x running fastest.
/// A one-dimensional field has one row, and no ghost rows.
template <class Real>
class Field {
 public:
  Field() = default;
  Field(int components, Index columns, Index ghosts, Index rows = 1, Index ghost_rows = 0)
      : components_(components),
        row_stride_(columns + 2 * ghosts),
        stride_(row_stride_ * (rows + 2 * ghost_rows)),
        origin_(ghost_rows * row_stride_ + ghosts),
        values_(components * stride_, Real(0)) {}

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
  Index offset(int component, Index j) const {
    return origin_ + component * stride_ + j * row_stride_;
  }

  int components_ = 0;
  Index row_stride_ = 0;
  Index stride_ = 0;
  Index origin_ = 0;
  std::vector<Real> values_;
};

}  // namespace weir
