// Built-in schemes as witnesses of a case that has no known solution.
#pragma once

#include "verification/measure/error_reference.hpp"

namespace weir::detail {

/// The built-in schemes that fit the case, but for `other_than`, with the most trusted first.
Names peer_schemes(const Case& test_case, const std::string& other_than = "");

/// The run of a peer on `cells`, halved until it would take about `seconds` or less.
RunSpec peer_run(const CasePtr& test_case, const std::string& time, const std::string& scheme,
                 GridSize cells, double seconds);

struct Peer {
  std::string scheme;
  SolutionPtr fine;
  SolutionPtr coarse;  ///< on half the cells
};

/// The first two that run the case to its end, on `cells` or more where that is quick.
std::vector<Peer> solve_with_peers(Scheduler& scheduler, const CasePtr& test_case,
                                   const std::string& time, GridSize cells,
                                   const std::string& other_than);

/// Between solutions on any two grids, taken on the coarser. `worst` is a point of `a`.
std::vector<Norms> distances(const Solution& a, const Solution& b);

/// From the first peer. Its uncertainty is its own change between grids, and its distance from the
/// second: where a step leaves the solution open, correct schemes differ.
Comparison compare_with_peers(const Solution& solution, const std::vector<Peer>& peers);

}  // namespace weir::detail
