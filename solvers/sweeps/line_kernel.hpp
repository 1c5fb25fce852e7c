// What the sweeps ask of a kernel that works along one grid line.
#pragma once

#include <concepts>

#include "solvers/grid/line.hpp"
#include "solvers/numbers/vec.hpp"
#include "weir/scheme.hpp"

namespace weir::detail {

template <class Kernel, class Real>
concept LineKernel =
    // It allocates its work space here, and nothing later.
    std::constructible_from<Kernel, const Line<Real>&, const Options&> &&
    requires(Kernel kernel, const Line<Real> line, const Stage<Real> stage,
             const LineView<const Real> bottom_data, const LineView<const Real> state,
             const LineView<Real> rate) {
      // All that it needs of a line's bottom. One kernel serves many lines.
      { Kernel::precompute_bottom(line) } -> std::same_as<Field<Real>>;
      // Writes the rate, and returns the largest wave speed.
      { kernel.rate(stage, bottom_data, state, rate) } -> std::same_as<Real>;
      // At the left edges of cells 0 to n.
      { kernel.mass_flux() } -> std::same_as<const Real*>;
    };

/// A kernel may ask to run on a `Bundle`. Those that have long chains of divisions and roots gain
/// up to a tenth from it, and the others lose as much.
template <class Kernel>
concept GainsFromBundles = Kernel::kGainsFromBundles;

}  // namespace weir::detail
