// Finds the cell in which a state has stopped making sense.
#pragma once

#include <array>
#include <optional>
#include <string>

#include "weir/mesh.hpp"

namespace weir::detail {

struct Violation {
  std::string what;
  std::array<Index, 2> cell;
};

/// A quick test of one row's interior: all values are finite, and the depth, or the density and
/// the pressure, are positive. A depth of zero passes if `allows_dry`.
template <class Real>
bool row_is_admissible(const Mesh<Real>& mesh, const Field<Real>& state, Index row,
                       bool allows_dry);

/// The first cell that fails that test, looking at the interior and then at the ghost cells.
template <class Real>
std::optional<Violation> find_violation(const Mesh<Real>& mesh, const Field<Real>& state,
                                        bool allows_dry);

/// The interior cell with the largest velocity, or with the deepest water if all is at rest.
template <class Real>
std::array<Index, 2> fastest_cell(const Mesh<Real>& mesh, const Field<Real>& state);

/// "x = 1.5", or "x = 1.5, y = 2".
template <class Real>
std::string describe_position(const Mesh<Real>& mesh, const std::array<Index, 2>& cell);

}  // namespace weir::detail
