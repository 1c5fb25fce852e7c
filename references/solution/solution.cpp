#include "references/solution/solution.hpp"

#include "references/exact/make_problem.hpp"
#include "solvers/driver/registry.hpp"
#include "solvers/grid/discretise.hpp"

namespace weir::detail {

Solution empty_solution(const Case& test_case, const GridSize& cells, bool averages) {
  const Problem<Quad> frame = make_frame<Quad>(test_case, cells);
  Solution solution{test_case.equations, test_case.dimensions, frame.gravity, frame.gamma};
  solution.averages = averages;
  for (int axis = 0; axis < test_case.dimensions; ++axis) {
    const auto& [lower, upper] = frame.domain[axis];
    const Quad width = (upper - lower) / cells[axis];
    const bool on_nodes = test_case.is_periodic(axis) && !averages;
    solution.axes[axis] = {on_nodes ? lower : Quad(lower + width / 2), width, cells[axis],
                           test_case.is_periodic(axis)};
  }
  return solution;
}

template <class Real>
Solution take_snapshot(const Case& test_case, const Problem<Real>& problem, const Mesh<Real>& mesh,
                       const Field<Real>& state, const Quad& time) {
  Solution solution =
      empty_solution(test_case, {mesh.cells(0), mesh.cells(1)}, mesh.sampling() != Sampling::point);
  solution.precision = kPrecisionOf<Real>;
  solution.time = time;
  solution.bottom.reserve(solution.size());
  solution.variables.resize(state.components());
  for (Values& values : solution.variables) values.reserve(solution.size());
  for (Index j = 0; j < mesh.cells(1); ++j) {
    for (Index i = 0; i < mesh.cells(0); ++i) {
      solution.bottom.emplace_back(Real(mesh.cell_bottom()(0, i, j) + problem.datum));
      for (int c = 0; c < state.components(); ++c)
        solution.variables[c].emplace_back(state(c, i, j));
    }
  }
  return solution;
}

Solution sample_state(const Case& test_case, KnownState which, Sampling sampling,
                      const GridSize& cells, Precision precision, const Quad& time) {
  return with_precision(precision, [&]<class Real>(const Real&) {
    const auto problem = make_problem<Real>(test_case, cells);
    const StateFunction<Real>& state = known_state(test_case, *problem, which);
    const Mesh<Real> mesh(problem, cells, sampling, 0);
    const Field<Real> field = discretise(*problem, mesh, state, static_cast<Real>(time));
    return take_snapshot(test_case, *problem, mesh, field, time);
  });
}

Values quantity(const Solution& solution, const std::string& name) {
  const Names conserved = variable_names(solution.equations, solution.dimensions);
  if (contains(conserved, name)) return solution.variables[index_of("variable", name, conserved)];
  if (name == "bottom") return solution.bottom;
  const bool is_gas = solution.equations == Equations::euler_gravity;
  const int which =
      index_of("quantity", name, is_gas ? Names{"u", "p"} : Names{"u", "surface", "E", "froude"});
  Values values = solution.variables[0];
  for (Index i = 0; i < solution.size(); ++i) {
    const Quad h = values[i];
    const Quad& m = solution.variables[1][i];
    const Quad u = h > 0 ? Quad(m / h) : Quad(0);
    if (which == 0) {
      values[i] = u;
    } else if (is_gas) {
      values[i] = (solution.gamma - 1) * (solution.variables[2][i] - m * u / 2);
    } else if (which == 1) {
      values[i] = h + solution.bottom[i];
    } else if (which == 2) {
      values[i] = u * u / 2 + solution.gravity * (h + solution.bottom[i]);
    } else if (h > 0) {
      values[i] = abs(u) / sqrt(solution.gravity * h);
    }
  }
  return values;
}

#define WEIR_INSTANTIATE(Real)                                                          \
  template Solution take_snapshot(const Case&, const Problem<Real>&, const Mesh<Real>&, \
                                  const Field<Real>&, const Quad&);
WEIR_FOR_EACH_REAL(WEIR_INSTANTIATE)

}  // namespace weir::detail
