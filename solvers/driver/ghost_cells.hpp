#pragma once

#include <optional>
#include <vector>

#include "solvers/driver/given_end.hpp"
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

  /// The latest time up to `until` to which all given values run nearly straight from `from`.
  double straight_until(double from, double until, const Straightness& straightness,
                        const Field<Real>& state) const;

  /// Those of the domain's own lines, at the sides that are given a discharge.
  std::vector<const GivenEnd<Real>*> discharge_ends() const;

 private:
  /// The ghost cells of one grid line at one side.
  struct End {
    LineEnd line;
    std::optional<GivenEnd<Real>> given{};
    std::optional<LakeOutlet<Real>> outlet{};
    std::vector<State<Real>> frozen{};  ///< for the type `fixed`
  };

  End make_end(const LineEnd& line) const;
  State<Real> ghost(const End& end, Index beyond, const Real& time, const Real& side_time,
                    const Field<Real>& state) const;

  const Problem<Real>* problem_;
  const Mesh<Real>* mesh_;
  std::vector<End> ends_;
  std::vector<std::size_t> inlets_;  ///< among the ends, and without the corners
};

}  // namespace weir::detail
