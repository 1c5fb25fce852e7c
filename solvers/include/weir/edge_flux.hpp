// A first-order scheme from its flux alone.
#pragma once

#include <array>
#include <concepts>
#include <memory>
#include <type_traits>
#include <utility>

#include "weir/scheme.hpp"

namespace weir {

/// A cell beside an edge. Its momentum across the edge comes first, so in 2D it holds (h, hu, hv)
/// at an edge along y and (h, hv, hu) at one along x. What the equations do not have is zero.
template <class Real>
struct Cell {
  std::array<Real, 3> state{};
  Real bottom = Real(0);
};

/// The flux through an edge, as the cell on each side of it sees it. The two differ by the source.
template <class Real>
struct EdgeFlux {
  std::array<Real, 3> left{};
  std::array<Real, 3> right{};
  Real speed = Real(0);  ///< of the fastest wave
};

namespace detail {

template <class Real, class Flux>
class EdgeSweep final : public Scheme<Real> {
 public:
  EdgeSweep(const Mesh<Real>& mesh, Flux flux)
      : mesh_(mesh), flux_(std::move(flux)), constant_(mesh.constant()) {}

  Real rate(const Stage<Real>& /*stage*/, const Field<Real>& state, Field<Real>& rate) override {
    Real frequency(0);
    for (int axis = 0; axis < mesh_.dimensions(); ++axis) {
      Real fastest(0);
      for (Index line = 0; line < mesh_.cells(1 - axis); ++line)
        sweep(axis, line, state, rate, fastest);
      frequency += fastest / mesh_.width(axis);
    }
    return frequency;
  }

 private:
  void sweep(int axis, Index line, const Field<Real>& state, Field<Real>& rate, Real& fastest) {
    const auto at = [&](auto& field, int c, Index k) -> auto& {
      return axis == 0 ? field(c, k, line) : field(c == 0 ? 0 : 3 - c, line, k);
    };
    const auto cell = [&](Index k) {
      Cell<Real> own{{}, at(mesh_.cell_bottom(), 0, k)};
      for (int c = 0; c < state.components(); ++c) own.state[c] = at(state, c, k);
      return own;
    };
    const Real width = mesh_.width(axis);
    EdgeFlux<Real> before;
    for (Index k = 0; k <= mesh_.cells(axis); ++k) {
      const EdgeFlux<Real> edge = flux_(constant_, cell(k - 1), cell(k));
      if (edge.speed > fastest) fastest = edge.speed;
      for (int c = 0; k > 0 && c < state.components(); ++c) {
        const Real change = (before.right[c] - edge.left[c]) / width;
        at(rate, c, k - 1) = axis == 0 ? change : Real(at(rate, c, k - 1) + change);
      }
      before = edge;
    }
  }

  const Mesh<Real>& mesh_;
  Flux flux_;
  Real constant_;
};

}  // namespace detail

/// `flux(constant, left, right)` takes g or gamma and two `Cell`s, and returns an `EdgeFlux`. It
/// may take any number type, or only some. `WithDoubleDouble{}` may follow it.
template <class Flux, std::same_as<WithDoubleDouble>... Asked>
SchemeEntry first_order_scheme(Claims claims, Flux flux, Asked... asked) {
  return {std::move(claims), [flux]<class Real>(const Mesh<Real>& mesh, const Options&)
            requires std::is_invocable_v<Flux&, Real, Cell<Real>, Cell<Real>>
          { return std::make_unique<detail::EdgeSweep<Real, Flux>>(mesh, flux); },
          asked...};
}

}  // namespace weir
