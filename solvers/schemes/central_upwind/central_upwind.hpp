// The second-order central-upwind scheme, for either way of reconstructing a cell.
// CK16: Cheng and Kurganov, Commun. Math. Sci. 14 (2016) 1643-1663, Sections 2 and 3.3.
#pragma once

#include "solvers/equations/shallow_water.hpp"
#include "solvers/fluxes/source_quadrature.hpp"
#include "solvers/reconstruction/minmod.hpp"
#include "solvers/sweeps/sweep_1d.hpp"

namespace weir::detail {

inline Claims central_upwind_claims(Claims claims) {
  claims.family = "central-upwind";
  claims.order = 2;
  claims.sampling = Sampling::average_edge_bottom;
  claims.positive = true;
  claims.declares_units = true;
  claims.ghosts = 3;  // one more than the fluxes need, to drain across a periodic boundary
  claims.options.insert(
      claims.options.begin(),
      {minmod_option(),
       dry_option(),
       {"draining", "on", {"on", "off"}, "limit the outflow of a cell to its water"}});
  return claims;
}

/// A cell with the changes from its middle to its right edge.
template <class V>
struct LinearCell {
  V h, q, equilibrium;
  V q_change, equilibrium_change;
  V left_bottom, right_bottom;
};

/// The depths at a cell's edges under a linear surface. One that lies below the bottom at one edge
/// is raised to it, and lowered at the other edge so that the cell keeps its water.
template <class V>
Vec<V, 2> depths_under_surface(const LinearCell<V>& cell) {
  const V change =
      cell.equilibrium_change - ratio<V>(1, 2) * (cell.right_bottom - cell.left_bottom);
  const V kept = larger(smaller(change, cell.h), V(-cell.h));
  return {cell.h - kept, cell.h + kept};
}

/// How a cell is reconstructed, and the source that goes with that.
template <class Type, class V>
concept CellReconstruction =
    std::constructible_from<Type, const Line<RealOf<V>>&, const Options&> &&
    requires(Type self, const LineView<const RealOf<V>> state, Index cells, const V h, const V q,
             const V b, const LinearCell<V> cell, const FlowPoint<V> edge) {
      // Once for each stage.
      self.prepare(state, cells);
      // The variable that is reconstructed in place of h.
      { self.equilibrium(h, q, b) } -> std::same_as<V>;
      // At the cell's left and right edge, and whether they take long to come.
      { self.depths(cell) } -> std::same_as<Vec<V, 2>>;
      { Type::kFindsRoots } -> std::convertible_to<bool>;
      { self.velocity(h, q) } -> std::same_as<V>;
      { self.source(edge, edge) } -> std::same_as<V>;
    };

template <EquationsType Eq, CellReconstruction<typename Eq::V> Reconstruction>
class CentralUpwind {
 public:
  using V = typename Eq::V;
  using Real = typename Eq::Real;
  using Vector = typename Eq::Vector;

  CentralUpwind(const Line<Real>& line, const Options& options)
      : eq_(line.mesh()),
        reconstruction_(line, options),
        theta_(minmod_parameter<Real>(options)),
        dry_(from_decimal<Real>(options.at("dry"))),
        width_(line.width()),
        cells_(line.cells()),
        drains_(options.at("draining") == "on"),
        work_(line.make_field(kWorkSize)),
        fluxes_(line.make_field(2)) {}

  static Field<Real> precompute_bottom(const Line<Real>& line) {
    Field<Real> bottom_data = line.make_field(2);
    for (Index i = -line.ghosts(); i < line.cells() + line.ghosts(); ++i) {
      bottom_data(kBottom, i) = line.mesh().cell_bottom()(0, i);
      bottom_data(kEdgeBottom, i) = line.edge_bottom(i);
    }
    return bottom_data;
  }

  Real rate(const Stage<Real>& stage, const LineView<const Real>& bottom_data,
            const LineView<const Real>& state, const LineView<Real>& rate) {
    find_equilibrium_variables(bottom_data, state);
    reconstruct(bottom_data, state);
    const Real speed = find_fluxes();
    const Real dt = stage.step(speed / width_);
    if (drains_) drain(state[0], dt);
    add_up(state, dt, rate);
    return speed;
  }

  const Real* mass_flux() const { return fluxes_.row(0); }

 private:
  enum BottomRow { kBottom, kEdgeBottom };
  enum Work {
    kEquilibrium,
    kDischarge,
    kChanges,  // of both, over half a cell
    kLeftH = kChanges + 2,
    kRightH,
    kLeftU,
    kRightU,
    kSource,
    kAdvected,
    kDrainingFactor,
    kWorkSize
  };

  void find_equilibrium_variables(const LineView<const Real>& bottom_data,
                                  const LineView<const Real>& state) {
    reconstruction_.prepare(state, cells_);
    for_lanes<V>(-3, cells_ + 3, [=, this, work = view(work_)](Index i) {
      const V h = load<V>(state[0] + i);
      const V hu = load<V>(state[1] + i);
      const V b = load<V>(bottom_data[kBottom] + i);
      const V q = select(h > V(dry_), hu, ratio<V>(0));
      store_at(work[kDischarge] + i, q);
      store_at(work[kEquilibrium] + i, reconstruction_.equilibrium(h, q, b));
    });
  }

  void reconstruct(const LineView<const Real>& bottom_data, const LineView<const Real>& state) {
    const LineView<Real> work = view(work_);
    const auto cell_at = [=](Index i, const Vec<V, 2>& changes) {
      return LinearCell<V>{load<V>(state[0] + i),
                           load<V>(work[kDischarge] + i),
                           load<V>(work[kEquilibrium] + i),
                           changes[0],
                           changes[1],
                           load<V>(bottom_data[kEdgeBottom] + i),
                           load<V>(bottom_data[kEdgeBottom] + i + 1)};
    };
    const auto limit = [=, theta = V(theta_)](Index i) {
      return Vec<V, 2>{half_minmod(load_differences<V, 2>(work[kDischarge] + i - 1), theta),
                       half_minmod(load_differences<V, 2>(work[kEquilibrium] + i - 1), theta)};
    };
    const auto finish = [=, this](Index i, const LinearCell<V>& cell, const Vec<V, 2>& h) {
      const auto point = [&](const V& depth, const V& q, const V& b) {
        return FlowPoint<V>{depth, q, reconstruction_.velocity(depth, q), b};
      };
      const FlowPoint<V> left = point(h[0], cell.q - cell.q_change, cell.left_bottom);
      const FlowPoint<V> right = point(h[1], cell.q + cell.q_change, cell.right_bottom);
      store_vec(work.from(kLeftU), i, Vec<V, 2>{left.u, right.u});
      store_at(work[kSource] + i, reconstruction_.source(left, right));
    };
    const auto pass = [&](const auto& body) { for_lanes<V>(-2, cells_ + 2, body); };
    if constexpr (Reconstruction::kFindsRoots) {
      // Short loops let the processor overlap the divisions and roots of several batches.
      const auto stored = [=](Index i) {
        return cell_at(i, load_vec<V, 2>(work.from(kChanges), i));
      };
      pass([=](Index i) { store_vec(work.from(kChanges), i, limit(i)); });
      pass([=, this](Index i) {
        store_vec(work.from(kLeftH), i, reconstruction_.depths(stored(i)));
      });
      pass([=](Index i) { finish(i, stored(i), load_vec<V, 2>(work.from(kLeftH), i)); });
    } else {
      pass([=, this](Index i) {
        const LinearCell<V> cell = cell_at(i, limit(i));
        const Vec<V, 2> h = reconstruction_.depths(cell);
        finish(i, cell, h);
        store_vec(work.from(kLeftH), i, h);
      });
    }
  }

  struct EdgeFlux {
    Vector advected;
    V pressure;
    V speed;
  };

  // CK16 (2.3), from both sides of an edge. Between two dry states both speeds vanish, and so does
  // the flux.
  static EdgeFlux central_upwind_flux(const Eq& eq, const Vec<V, 2>& h, const Vec<V, 2>& u) {
    const V zero = ratio<V>(0);
    const Vec<V, 2> c{sqrt(eq.g() * h[0]), sqrt(eq.g() * h[1])};
    const V a_plus = larger(larger(V(u[0] + c[0]), V(u[1] + c[1])), zero);
    const V a_minus = smaller(smaller(V(u[0] - c[0]), V(u[1] - c[1])), zero);
    const V inverse =
        ratio<V>(1) / larger(V(a_plus - a_minus), V(std::numeric_limits<Real>::min()));
    const Vector left{h[0], h[0] * u[0]};
    const Vector right{h[1], h[1] * u[1]};
    // Each side's part has its own factor h, so that round-off takes nothing from a dry side.
    const V from_left = a_plus * inverse * (u[0] - a_minus);
    const V from_right = a_minus * inverse * (a_plus - u[1]);
    return {from_left * left + from_right * right,
            eq.pressure(h[0]) + a_minus * inverse * (eq.pressure(h[0]) - eq.pressure(h[1])),
            larger(a_plus, V(-a_minus))};
  }

  Real find_fluxes() {
    V fastest = ratio<V>(0);
    for_lanes<V>(-1, cells_ + 2,
                 [&fastest, eq = eq_, work = view(work_), out = view(fluxes_)](Index i) {
                   const Vec<V, 2> h{load<V>(work[kRightH] + i - 1), load<V>(work[kLeftH] + i)};
                   const Vec<V, 2> u{load<V>(work[kRightU] + i - 1), load<V>(work[kLeftU] + i)};
                   const EdgeFlux flux = central_upwind_flux(eq, h, u);
                   store_vec(out, i, Vector{flux.advected[0], flux.advected[1] + flux.pressure});
                   store_at(work[kAdvected] + i, flux.advected[1]);
                   fastest = larger(flux.speed, fastest);
                 });
    return largest_lane(fastest);
  }

  // CK16 (3.10): water leaves a cell only until it is empty. The momentum that it carries is cut
  // in the same ratio. A sliver stays behind, so that rounding cannot take the depth below zero.
  void drain(const Real* depth, const Real& dt) {
    const LineView<Real> work = view(work_);
    const LineView<Real> fluxes = view(fluxes_);
    const V emptying_speed = V(width_ / dt * (Real(1) - Real(64) * epsilon<Real>()));
    const V sliver = V(std::numeric_limits<Real>::min() / square(epsilon<Real>()));
    V least = ratio<V>(1);
    for_lanes<V>(-1, cells_ + 1, [=, &least](Index i) {
      const V zero = ratio<V>(0);
      const V h = load<V>(depth + i);
      const V left_flux = load<V>(fluxes[0] + i);
      const V right_flux = load<V>(fluxes[0] + i + 1);
      const V outflow = larger(right_flux, zero) - smaller(left_flux, zero);
      const V allowed = emptying_speed * larger(V(h - sliver), zero);
      const MaskOf<V> empties = outflow > allowed;
      const V factor =
          any(empties) ? select(empties, V(allowed / outflow), ratio<V>(1)) : ratio<V>(1);
      store_at(work[kDrainingFactor] + i, factor);
      least = smaller(factor, least);
    });
    if (all(least == ratio<V>(1))) return;
    for (Index i = 0; i <= cells_; ++i) {
      const Real& factor = work[kDrainingFactor][fluxes[0][i] > Real(0) ? i - 1 : i];
      fluxes[0][i] *= factor;
      fluxes[1][i] -= (Real(1) - factor) * work[kAdvected][i];
    }
  }

  // A dry cell sheds its discharge, which would otherwise give any inflow a huge velocity.
  void add_up(const LineView<const Real>& state, const Real& dt, const LineView<Real>& rate) {
    const V inverse_width = V(Real(1) / width_);
    const V inverse_step = V(Real(1) / dt);
    const LineView<Real> work = view(work_);
    difference_fluxes<V, 2>(cells_, inverse_width, view(fluxes_), rate, [=](Index i) {
      const V hu = load<V>(state[1] + i);
      const V q = load<V>(work[kDischarge] + i);
      const V source = load<V>(work[kSource] + i);
      return Vector{ratio<V>(0), inverse_width * source - inverse_step * (hu - q)};
    });
  }

  Eq eq_;
  Reconstruction reconstruction_;
  Real theta_;
  Real dry_;
  Real width_;
  Index cells_;
  bool drains_;
  Field<Real> work_;
  Field<Real> fluxes_;
};

}  // namespace weir::detail
