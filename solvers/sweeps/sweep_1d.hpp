// Makes a scheme out of a `LineKernel`: a class template over an `EquationsType`, which also fixes
// the lane type.
#pragma once

#include <algorithm>
#include <memory>
#include <stdexcept>
#include <utility>

#include "solvers/equations/equations_type.hpp"
#include "solvers/numbers/counted_lane.hpp"
#include "solvers/numbers/simd.hpp"
#include "solvers/sweeps/line_kernel.hpp"
#include "solvers/sweeps/sweep_2d.hpp"

namespace weir::detail {

template <class Kernel, class Real>
  requires LineKernel<Kernel, Real>
class Scheme1D final : public Scheme<Real> {
 public:
  Scheme1D(const Mesh<Real>& mesh, const Options& options)
      : line_(mesh, 0, {}),
        width_(line_.width()),
        bottom_data_(Kernel::precompute_bottom(Line<Real>(mesh, 0, {}))),
        kernel_(line_, options) {}

  Real rate(const Stage<Real>& stage, const Field<Real>& state, Field<Real>& rate) override {
    return kernel_.rate(stage, view(std::as_const(bottom_data_)), view(state), view(rate)) / width_;
  }

  std::span<const Real> mass_flux() const override {
    return {kernel_.mass_flux(), static_cast<std::size_t>(line_.cells() + 1)};
  }

 private:
  Line<Real> line_;
  Real width_;
  Field<Real> bottom_data_;
  Kernel kernel_;
};

/// Names both contracts for one type, so that the compiler says what a wrong one lacks.
template <EquationsType Eq, LineKernel<typename Eq::Real> Kernel>
inline constexpr bool kKeepsContracts = true;

/// The factory that `SchemeEntry` takes, for a kernel and the equations that it supports.
/// `Kernel` must be a class template. GCC confuses alias templates of one name in two files, even
/// in unnamed namespaces.
template <template <class> class Kernel, template <class> class... Systems>
struct LineSchemeFactory {
  static_assert((kKeepsContracts<Systems<double>, Kernel<Systems<double>>> && ...));

  template <class Real>
  std::unique_ptr<Scheme<Real>> operator()(const Mesh<Real>& mesh, const Options& options) const {
    if constexpr (std::is_same_v<Real, double>) {
      using First = std::tuple_element_t<0, std::tuple<Systems<CountedLane>...>>;
      if (options.at("simd") == kCountedLanes)
        return std::make_unique<Scheme1D<Kernel<First>, Real>>(mesh, options);
    }
    std::unique_ptr<Scheme<Real>> scheme;
    (make_for<Systems>(mesh, options, scheme), ...);
    if (!scheme) throw std::logic_error("a scheme claims equations that its kernel lacks");
    return scheme;
  }

 private:
  template <template <class> class System, class Real>
  static void make_for(const Mesh<Real>& mesh, const Options& options,
                       std::unique_ptr<Scheme<Real>>& scheme) {
    using Scalar = System<Real>;
    using Batched = System<std::conditional_t<GainsFromBundles<Kernel<System<double>>>,
                                              BundleOf<Real>, BatchOf<Real>>>;
    if (Scalar::kEquations != mesh.equations() || Scalar::kDimensions != mesh.dimensions()) return;
    const auto takes_batches = [is_on = options.at("simd") == "on"](Index cells) {
      return is_on && cells >= kWidth<typename Batched::V>;
    };
    if constexpr (Scalar::kDimensions == 1) {
      if (takes_batches(mesh.cells(0))) {
        scheme = std::make_unique<Scheme1D<Kernel<Batched>, Real>>(mesh, options);
      } else {
        scheme = std::make_unique<Scheme1D<Kernel<Scalar>, Real>>(mesh, options);
      }
    } else if constexpr (!std::is_same_v<Real, Wide>) {
      const auto make_sweep = [=](const Line<Real>& line) {
        return takes_batches(line.cells()) ? sweep_of<Batched>(line, options)
                                           : sweep_of<Scalar>(line, options);
      };
      scheme = make_scheme_2d<Real>(mesh, options, Kernel<Scalar>::precompute_bottom, make_sweep);
    }
  }

  template <class Eq, class Real>
  static Sweep<Real> sweep_of(const Line<Real>& line, const Options& options) {
    return [kernel = Kernel<Eq>(line, options)](const auto&... arguments) mutable {
      return SweptLine<Real>{kernel.rate(arguments...), kernel.mass_flux()};
    };
  }
};

/// The bottom data of a kernel with a pointwise source.
template <class Real>
Field<Real> precompute_slopes(const Line<Real>& line) {
  Field<Real> slope = line.make_field(1);
  for (Index i = 0; i < line.cells(); ++i) slope(0, i) = line.slope(i);
  return slope;
}

/// The rate of each cell from the fluxes at the cells' left edges and a source, `source(i)`.
template <class V, int N, class T, class Source>
void difference_fluxes(Index cells, const V& inverse_width, const LineView<T>& fluxes,
                       const LineView<RealOf<V>>& rate, const Source& source) {
  for_lanes<V>(0, cells, [=](Index i) {
    const Vec<V, N> net = load_vec<V, N>(fluxes, i) - load_vec<V, N>(fluxes, i + 1);
    store_vec(rate, i, inverse_width * net + source(i));
  });
}

}  // namespace weir::detail
