#pragma once

#include <optional>
#include <vector>

#include "solvers/driver/given_end.hpp"
#include "solvers/driver/tracked_cells.hpp"
#include "solvers/grid/open_side.hpp"

namespace weir::detail {

/// Fills the ghost cells of a state, corners included. The mesh continues the bottom to match.
template <class Real>
class Boundaries {
 public:
  Boundaries(const Problem<Real>& problem, const Mesh<Real>& mesh);

  /// Given values are taken at `side_time`, which may lie just beside a time at which they jump.
  void fill(const Real& time, const Real& side_time, Field<Real>& state) const;
  void fill(const Real& time, Field<Real>& state) const { fill(time, time, state); }

  bool has_inlet() const { return !inlets_.empty(); }

  /// The largest speed of an entering wave over the cell width, in inlets' filled ghost cells.
  Real inlet_frequency(const Field<Real>& state) const;

  /// The same for a later time, if the state stays as it is. An exact side is looked at only in the
  /// middle of its first ghost cells.
  Real inlet_frequency(const Real& time, const Real& side_time, const Field<Real>& state) const;

  /// The latest time up to `until` to which all given values run nearly straight from `from`.
  double straight_until(double from, double until, const Straightness& straightness,
                        const Field<Real>& state) const;

  /// Those of the domain's own lines, at the sides that are given a discharge.
  std::vector<const GivenEnd<Real>*> discharge_ends() const;

  /// The ghost cells that hold the exact solution.
  const std::vector<Cell>& exact_cells() const { return exact_cells_; }

 private:
  /// The ghost cells of one grid line at one side.
  struct End {
    LineEnd line;
    std::optional<GivenEnd<Real>> given{};
    std::optional<LakeOutlet<Real>> outlet{};

    bool only_copies() const { return !given && !outlet; }
  };

  /// Neighbouring lines at one side, whose ghost cells are filled in the same way.
  struct Stretch {
    std::size_t first_end;
    Index lines;
  };

  /// A side that water may enter by.
  struct Inlet {
    std::size_t first_end;  ///< those of its other lines follow, without the corners
    Index lines;
    Timeline<Real> exact{};  ///< in the middle of the first ghost cells
  };

  void add_inlet(int axis, int side);
  Real frequency_of_entering(const Inlet& inlet) const;
  void add_end(const LineEnd& line);
  void copy_cells(const LineEnd& first, Index lines, Field<Real>& state) const;
  void fill_end(const End& end, const Real& side_time, Field<Real>& state) const;

  const Problem<Real>* problem_;
  const Mesh<Real>* mesh_;
  std::vector<End> ends_;
  std::vector<Inlet> inlets_;
  mutable Field<Real> entering_;    ///< the states beyond one inlet
  std::vector<Stretch> stretches_;  ///< of the ends that depend on the state
  std::vector<Cell> fixed_cells_;
  std::vector<Cell> exact_cells_;
  mutable std::optional<TrackedCells<Real>> fixed_;
  mutable std::optional<TrackedCells<Real>> exact_;
};

}  // namespace weir::detail
