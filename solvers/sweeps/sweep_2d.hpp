// Makes a scheme in two dimensions out of a kernel that works along one grid line.
#pragma once

#include <functional>
#include <memory>

#include "solvers/grid/line.hpp"
#include "solvers/numbers/vec.hpp"
#include "weir/scheme.hpp"

namespace weir::detail {

template <class Real>
struct SweptLine {
  Real speed;             ///< of the fastest wave
  const Real* mass_flux;  ///< as the kernel has it
};

/// A kernel's `rate`, with its work space: (stage, bottom_data, state, rate).
template <class Real>
using Sweep = std::function<SweptLine<Real>(const Stage<Real>&, const LineView<const Real>&,
                                            const LineView<const Real>&, const LineView<Real>&)>;

/// The kernel runs along every row and every column, with the discharge along the line second.
/// For cell averages with WENO's `epsilon` it runs along the three Gauss lines of each, and their
/// rates are averaged. Up to second order the averages themselves serve.
template <class Real>
std::unique_ptr<Scheme<Real>> make_scheme_2d(
    const Mesh<Real>& mesh, const Options& options,
    Field<Real> (*precompute_bottom)(const Line<Real>&),
    std::function<Sweep<Real>(const Line<Real>&)> make_sweep);

}  // namespace weir::detail
