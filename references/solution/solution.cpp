#include "references/solution/solution.hpp"

#include "references/exact/make_problem.hpp"
#include "references/solution/location.hpp"
#include "solvers/grid/discretise.hpp"

namespace weir::detail {

State<Quad> Solution::state(Index n) const {
  State<Quad> values{};
  for (std::size_t c = 0; c < variables.size(); ++c) values[c] = variables[c][n];
  return values;
}

Location locate(const Solution& solution, Index n, const std::string& variable) {
  const auto& [x, y] = solution.axes;
  const std::array cell{n % x.count, n / x.count};
  return {variable,
          solution.dimensions,
          cell,
          {to_double(x.position(cell[0])), to_double(y.position(cell[1]))}};
}

Solution empty_solution(const Case& test_case, const GridSize& cells, bool averages) {
  const Problem<Quad> frame = make_frame<Quad>(test_case, cells);
  Solution solution{test_case.equations, test_case.dimensions, frame.constant};
  solution.averages = averages;
  for (int axis = 0; axis < test_case.dimensions; ++axis) {
    const auto& [lower, upper] = frame.domain[axis];
    const Quad width = (upper - lower) / cells[axis];
    const bool on_nodes = lies_on_nodes(averages, test_case.is_periodic(axis));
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
  const Names conserved = solution.names();
  if (contains(conserved, name)) return solution.variables[index_of("variable", name, conserved)];
  if (name == "bottom") return solution.bottom;
  const auto value = solution.law().quantity(name).value;
  Values values(solution.size());
  for (Index n = 0; n < solution.size(); ++n)
    values[n] = value(solution.constant, solution.state(n),
                      solution.bottom.empty() ? Quad(0) : solution.bottom[n]);
  return values;
}

#define WEIR_INSTANTIATE(Real)                                                          \
  template Solution take_snapshot(const Case&, const Problem<Real>&, const Mesh<Real>&, \
                                  const Field<Real>&, const Quad&);
WEIR_FOR_EACH_REAL(WEIR_INSTANTIATE)
#undef WEIR_INSTANTIATE

}  // namespace weir::detail
