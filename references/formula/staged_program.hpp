// Formulas at fixed points, while one variable is free to change. That is usually the time.
#pragma once

#include <span>

#include "references/formula/program.hpp"
#include "solvers/grid/place_function.hpp"

namespace weir::detail {

template <class Real>
class StagedProgram {
 public:
  StagedProgram(const Graph& graph, Variable free);

  /// As `Evaluator::at`.
  static Timeline<Real> fix(std::shared_ptr<const StagedProgram> program,
                            std::span<const Real* const> rows, Index count);

 private:
  class Fixed;

  // The last stage comes first, since its inputs say what the others must give.
  Program<Real> mixed_;
  std::vector<int> kept_slots_;    ///< of its inputs that are kept for each point
  std::vector<int> shared_slots_;  ///< of those that all points share
  Program<Real> kept_;
  Program<Real> shared_;
  std::vector<int> variables_;  ///< that are the inputs of `kept_`
};

}  // namespace weir::detail
