// A state on a uniform grid, whatever made it. Quad holds every working precision, and
// rounds a double-double by less than a 500th of its epsilon.
#pragma once

#include <vector>

#include "references/case/case.hpp"
#include "solvers/numbers/real.hpp"
#include "weir/mesh.hpp"

namespace weir::detail {

/// Equally spaced points. A cell average belongs to the cell centred on its point.
struct Axis {
  Quad first = 0;
  Quad width = 1;
  Index count = 1;
  bool periodic = false;

  Quad position(Index i) const { return first + width * i; }
  bool operator==(const Axis&) const = default;
};

using Values = std::vector<Quad>;  ///< x runs fastest

struct Solution {
  Equations equations = Equations::shallow_water;
  int dimensions = 1;
  Quad constant = 0;  ///< of the law: g or gamma
  std::array<Axis, 2> axes;
  bool averages = false;
  Precision precision = Precision::double_;
  Quad time = 0;
  Values bottom;
  std::vector<Values> variables;  ///< the conserved ones

  const BalanceLaw& law() const { return law_of(equations); }
  Names names() const { return variable_names(equations, dimensions); }
  State<Quad> state(Index n) const;
  GridSize cells() const { return {axes[0].count, axes[1].count}; }
  Index size() const { return axes[0].count * axes[1].count; }
};

/// A case's grid with no values on it, laid out as its schemes would lay it out.
Solution empty_solution(const Case& test_case, const GridSize& cells, bool averages);

template <class Real>
Solution take_snapshot(const Case& test_case, const Problem<Real>& problem, const Mesh<Real>& mesh,
                       const Field<Real>& state, const Quad& time);

/// One of the states that a case gives, in the discrete form of a scheme. Throws InputError if
/// the case does not give it.
Solution sample_state(const Case& test_case, KnownState which, Sampling sampling,
                      const GridSize& cells, Precision precision, const Quad& time = 0);

/// One of the law's quantities by its name, or "bottom".
Values quantity(const Solution& solution, const std::string& name);

}  // namespace weir::detail
