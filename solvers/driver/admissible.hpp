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

/// The first cell that is not finite or not admissible, looking at the interior and then at the
/// ghost cells.
template <class Real>
std::optional<Violation> find_violation(const Mesh<Real>& mesh, const Field<Real>& state,
                                        bool allows_dry);

/// The interior cell with the largest velocity, or with the deepest water if all is at rest.
template <class Real>
std::array<Index, 2> fastest_cell(const Mesh<Real>& mesh, const Field<Real>& state);

}  // namespace weir::detail
