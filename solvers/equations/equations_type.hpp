// What a kernel may ask of the equations along its grid line. The second unknown is the momentum
// along the line, and the first two waves are the slowest and the fastest.
#pragma once

#include <concepts>

#include "solvers/numbers/vec.hpp"
#include "weir/mesh.hpp"

namespace weir::detail {

/// What a flux splitting needs of each point, found together because they share their roots.
template <class V, int N>
struct PointValues {
  Vec<V, N> flux;
  Vec<V, N> speeds;
  Vec<V, N> roe;  ///< Roe's parameter vector
};

/// A steady flow over one height of the bottom.
template <class V, int N>
struct SteadyPoint {
  Flow<V, N> flow;
  MaskOf<V> may_choke;  ///< it holds at least wherever the criticality is above 0.95
};

/// A steady flow through a node's stencil.
template <class V>
struct SteadyStencil {
  V mass;             ///< at the node
  V flux_difference;  ///< of its momentum flux, by the scheme's own rule
};

/// The eigenvectors of the flux Jacobian at one state. To save work, `to_waves` may give `gain(k)`
/// times the usual strength of wave k.
template <class Waves, class V, class Vector>
concept Eigenvectors = requires(const Waves waves, const Vector vector, int k) {
  { waves.to_waves(vector) } -> std::same_as<Vector>;
  { waves.from_waves(vector) } -> std::same_as<Vector>;
  { waves.gain(k) } -> std::same_as<V>;
};

/// Enough for the schemes with a pointwise source.
template <class Eq>
concept EquationsType =
    Lane<typename Eq::V> && std::same_as<typename Eq::Real, RealOf<typename Eq::V>> &&
    std::same_as<typename Eq::Vector, Vec<typename Eq::V, Eq::kSize>> &&
    std::constructible_from<Eq, const Mesh<typename Eq::Real>&> &&
    Eigenvectors<typename Eq::Waves, typename Eq::V, typename Eq::Vector> &&
    requires(const Eq eq, const typename Eq::Vector state, const typename Eq::V slope) {
      { Eq::kEquations } -> std::convertible_to<Equations>;
      { Eq::kDimensions } -> std::convertible_to<int>;
      // Whether one wave's strength costs much less than those of all.
      { Eq::kProjectsSingly } -> std::convertible_to<bool>;
      { eq.flux(state) } -> std::same_as<typename Eq::Vector>;
      { eq.evaluate(state) } -> std::same_as<PointValues<typename Eq::V, Eq::kSize>>;
      // From the parameter vectors of two points.
      { eq.waves(eq.roe_mean(state, state)) } -> std::same_as<typename Eq::Waves>;
      { eq.source(state, slope) } -> std::same_as<typename Eq::Vector>;
    };

/// Equations with variables v that are constant in a steady flow.
/// XuShu: Xu and Shu, A high-order well-balanced A-WENO method, Section 2.2.
template <class Eq>
concept EquilibriumEquations =
    EquationsType<Eq> &&
    requires(const Eq eq, const typename Eq::Vector state, const typename Eq::Vector v,
             const typename Eq::V b, const MaskOf<typename Eq::V> supercritical) {
      { eq.to_equilibrium(state, b) } -> std::same_as<typename Eq::Vector>;
      // On the given branch; the critical state where there is none. It takes bundles too.
      {
        eq.from_equilibrium(v, b, supercritical)
      } -> std::same_as<SteadyPoint<typename Eq::V, Eq::kSize>>;
      // 1 at the critical point, and more where the flow cannot pass.
      { eq.criticality(v, b) } -> std::same_as<typename Eq::V>;
      // Whether 1% less energy would choke the flow.
      { eq.is_near_critical(v, b) } -> std::same_as<MaskOf<typename Eq::V>>;
      // K of XuShu (2.10), from a state, its v, its velocity and its sound speed.
      { eq.equilibrium_waves(state, v, b, b).to_waves(v) } -> std::same_as<typename Eq::Vector>;
      // The right side of XuShu (1.3), from a state, the mass of a nearby steady flow, and the
      // scheme's derivatives of that flow's momentum flux and of the bottom.
      { eq.balanced_source(state, b, b, b) } -> std::same_as<typename Eq::Vector>;
    };

}  // namespace weir::detail
