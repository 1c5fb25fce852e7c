// Small problems for the solvers' tests, written without case files.
#pragma once

#include <memory>

#include "solvers/driver/simulation.hpp"
#include "solvers/grid/problem.hpp"
#include "solvers/numbers/real.hpp"

namespace weir::detail {

using ProblemPtr = std::shared_ptr<Problem<double>>;

/// A wave over a wavy bottom on [0, 1], with one type of boundary all round.
inline ProblemPtr wavy_problem(BoundaryType type, int dimensions = 1) {
  constexpr double kTurn = 6.283185307179586;
  const double across = dimensions - 1;
  auto problem = std::make_shared<Problem<double>>();
  problem->dimensions = dimensions;
  problem->constant = 9.81;
  problem->domain = {{{0, 1}, {0, 1}}};
  problem->bottom = [=](const Place<double>& p) {
    return 0.2 * std::sin(kTurn * p.x) + 0.1 * across * std::cos(kTurn * p.y);
  };
  problem->slope[0] = [](const Place<double>& p) { return 0.2 * kTurn * std::cos(kTurn * p.x); };
  problem->slope[1] = [](const Place<double>& p) { return -0.1 * kTurn * std::sin(kTurn * p.y); };
  problem->initial = [=](const Place<double>& p) {
    return State<double>{2 + 0.3 * std::cos(kTurn * (p.x + p.y)) - p.b, 0.4 * std::sin(kTurn * p.x),
                         0.2 * across * std::sin(kTurn * p.y)};
  };
  for (auto& axis : problem->boundaries) axis[0].type = axis[1].type = type;
  return problem;
}

inline double total(const Simulation<double>& simulation, int component = 0) {
  double sum = 0;
  for (Index j = 0; j < simulation.mesh().cells(1); ++j) {
    for (Index i = 0; i < simulation.mesh().cells(0); ++i)
      sum += simulation.state()(component, i, j);
  }
  return sum;
}

inline double largest_gap(const Field<double>& a, const Field<double>& b,
                          const std::array<Index, 2>& cells) {
  double gap = 0;
  for (int c = 0; c < a.components(); ++c) {
    for (Index j = 0; j < cells[1]; ++j) {
      for (Index i = 0; i < cells[0]; ++i) gap = std::max(gap, abs(a(c, i, j) - b(c, i, j)));
    }
  }
  return gap;
}

}  // namespace weir::detail
