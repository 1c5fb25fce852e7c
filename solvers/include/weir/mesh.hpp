// All that a scheme knows of a problem: the equations, a uniform grid and the bottom.
#pragma once

#include <array>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "weir/claims.hpp"
#include "weir/field.hpp"
#include "weir/number.hpp"

namespace weir {

namespace detail {
template <class Real>
struct Problem;
}

/// A place along one axis: a cell, and an offset from its middle between -1/2 and 1/2.
template <class Real>
struct Spot {
  Index cell = 0;
  Real offset = Real(0);
};

/// Axis 0 is x and axis 1 is y. For the Euler equations, "bottom" means the potential.
///
/// Beyond a side, the bottom is continued so that the ghost cells of a steady state belong to
/// the same steady state. It is measured from a datum near it, which only the output adds back.
/// In single precision, so are the positions of a domain that lies far from zero.
template <class Real>
class Mesh {
 public:
  Mesh(std::shared_ptr<const detail::Problem<Real>> problem, std::array<Index, 2> cells,
       Sampling sampling, Index ghosts);

  Equations equations() const;

  /// The constant of the equations. By name, it is zero for equations that have another.
  Real constant() const;
  Real gravity() const;
  Real gamma() const;

  int dimensions() const;

  /// The unknowns are (h, hu), (h, hu, hv) or (rho, m, E).
  int components() const;

  Sampling sampling() const { return sampling_; }
  Index cells(int axis = 0) const { return cells_[axis]; }
  Index ghosts(int axis = 0) const { return axis < dimensions() ? ghosts_ : 0; }
  Real width(int axis = 0) const;
  bool has_wall(int axis = 0) const;

  /// Point values lie at cell centres, except along a periodic axis: there the first is at the
  /// domain's lower end, so that the points of refined grids coincide.
  bool on_nodes(int axis = 0) const;

  Real position(int axis, const Spot<Real>& spot) const;

  /// At an offset of 1/2 or -1/2 this is the limit from inside the cell.
  Real bottom(const Spot<Real>& x, const Spot<Real>& y = {}) const;

  /// The same for many spots, in far less time.
  std::vector<Real> bottoms(std::span<const std::array<Spot<Real>, 2>> spots) const;

  /// The bottom's derivative along `axis`, inside the domain. It does not see steps. On a
  /// break it is the mean of both sides.
  Real slope(int axis, const Spot<Real>& x, const Spot<Real>& y = {}) const;

  /// The discrete bottom of each cell, ghost cells included, as `sampling()` defines it.
  const Field<Real>& cell_bottom() const { return cell_bottom_; }

  /// For a scheme that claims to apply this law itself.
  std::optional<FrictionLaw> friction_law() const;
  /// Its coefficient: n, f, C or τ. There must be a law.
  Real friction(const Spot<Real>& x, const Spot<Real>& y = {}) const;
  std::vector<Real> frictions(std::span<const std::array<Spot<Real>, 2>> spots) const;

  /// A field of zeros on this grid.
  Field<Real> make_field(int components) const;

 private:
  Spot<Real> source_of(int axis, const Spot<Real>& spot) const;
  bool continues_slope(int axis, const std::array<Spot<Real>, 2>& at) const;
  Real continued_bottom(int axis, std::array<Spot<Real>, 2> at) const;
  std::array<Real, 2> place_of_bottom(const std::array<Spot<Real>, 2>& at) const;
  std::optional<Real> bottom_apart(const std::array<Spot<Real>, 2>& at,
                                   std::array<Real, 2> place) const;
  Real place_of_friction(int axis, const Spot<Real>& spot) const;
  Real bottom_between_edges(Index i, Index j) const;
  void find_cell_bottoms(Index first, Index end, Index j);

  std::shared_ptr<const detail::Problem<Real>> problem_;
  std::array<Index, 2> cells_;
  Sampling sampling_;
  Index ghosts_;
  Field<Real> cell_bottom_;
};

}  // namespace weir
