// What makes one grid's solution fail, whatever the orders are.
#pragma once

#include <optional>

#include "references/solution/location.hpp"
#include "references/solution/solution.hpp"
#include "verification/measure/norms.hpp"

namespace weir::detail {

struct Flaw {
  enum class Kind {
    unphysical,  ///< `what` says how
    wild,        ///< `size` is an error, and `allowed` the scale of the solution
    growing,     ///< `size` is an L1 error, and `allowed` that of a coarser grid
    mass         ///< `size` is the relative change
  };

  Kind kind{};
  double size = 0;
  double allowed = 0;
  std::optional<Location> where{};
  std::string what{};
};

/// The mass may be below zero by `rounding`.
std::optional<Flaw> find_unphysical(const Solution& solution, double rounding);

/// From each variable's errors and the scales of the true solution.
std::optional<Flaw> find_wild(const Solution& solution, const std::vector<Norms>& errors,
                              const std::vector<double>& scales);

/// Whether no mass can come or go: every side is a wall or periodic, and nothing is forced.
bool conserves_mass(const Case& test_case);

/// The mean of the first variable.
Quad mean_mass(const Solution& solution);

}  // namespace weir::detail
