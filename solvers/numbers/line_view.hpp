#pragma once

#include "weir/field.hpp"

namespace weir::detail {

/// A view of the components of one grid line. `T` is a number type, const or not.
template <class T>
struct LineView {
  T* origin;
  Index stride;

  T* operator[](int component) const { return origin + component * stride; }
  LineView from(int component) const { return {(*this)[component], stride}; }
};

template <class Real>
LineView<Real> view(Field<Real>& field, Index row = 0) {
  return {field.row(0, row), field.stride()};
}

template <class Real>
LineView<const Real> view(const Field<Real>& field, Index row = 0) {
  return {field.row(0, row), field.stride()};
}

}  // namespace weir::detail
