// The figure of one or more solutions of a case, with what is known to be true.
#pragma once

#include "references/solution/view.hpp"
#include "verification/measure/error_reference.hpp"
#include "verification/papers/figure.hpp"
#include "verification/studies/single_run.hpp"

namespace weir::detail {

struct Shown {
  std::string label;  ///< the scheme's name, for its solution
  SolutionPtr solution;
};

/// As `find_error_reference`, but none where the exact solution is in doubt, or where a reference
/// in the cache is damaged.
std::optional<ErrorReference> reference_to_show(const RunSpec& spec, const std::string& choice);

/// The exact solution or the reference, or else the steady state that the flow settles to.
std::optional<Shown> truth_of(const Case& test_case, const View& view, const GridSize& cells,
                              const Quad& time, const std::optional<ErrorReference>& reference);

/// In 1D each quantity has a panel with a curve for each solution. In 2D each solution has a map of
/// its own, and those of one quantity share their colours. The view must be `checked`.
Figure overlay(const Case& test_case, const View& view, const std::vector<Shown>& runs,
               const std::optional<Shown>& truth);

/// Of the runs that did not break down, if any.
std::optional<Figure> overlay(const std::vector<RunSummary>& runs, const View& view,
                              const std::optional<ErrorReference>& reference);

}  // namespace weir::detail
