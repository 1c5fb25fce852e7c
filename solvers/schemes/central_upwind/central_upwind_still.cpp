// The central-upwind scheme of Kurganov and Petrova, which keeps the lake at rest.
// CK16: Cheng and Kurganov, Commun. Math. Sci. 14 (2016) 1643-1663, Section 2.1.
#include "solvers/schemes/central_upwind/central_upwind.hpp"

namespace weir::detail {
namespace {

template <class V>
class SurfaceReconstruction {
 public:
  using Real = RealOf<V>;
  static constexpr bool kFindsRoots = false;

  SurfaceReconstruction(const Line<Real>& line, const Options& options)
      : g_(line.mesh().gravity()), follows_depth_(options.at("thin") == "auto") {
    if (follows_depth_) return;
    thin_ = V(options.at("thin") == "dx" ? line.width() : from_decimal<Real>(options.at("thin")));
  }

  void prepare(const LineView<const Real>& state, Index cells) {
    if (!follows_depth_) return;
    V deepest = ratio<V>(0);
    for_lanes<V>(0, cells, [&](Index i) { deepest = larger(load<V>(state[0] + i), deepest); });
    thin_ = V(larger(Real(largest_lane(deepest) / Real(cells)), std::numeric_limits<Real>::min()));
  }

  // The surface.
  static V equilibrium(const V& h, const V& /*q*/, const V& b) { return h + b; }

  static Vec<V, 2> depths(const LinearCell<V>& cell) { return depths_under_surface(cell); }

  // u = sqrt(2) h q / sqrt(h^4 + max(h, thin)^4), which is q / h in all but thin water.
  V velocity(const V& h, const V& q) const {
    const V u = q / larger(h, thin_);
    const MaskOf<V> is_thin = h < thin_;
    if (!any(is_thin)) return u;
    const V y = h / thin_;
    return select(is_thin, V(u * y * sqrt(ratio<V>(2) / (ratio<V>(1) + square(square(y))))), u);
  }

  V source(const FlowPoint<V>& left, const FlowPoint<V>& right) const {
    return hydrostatic_source(g_, left.h, right.h, V(right.b - left.b));
  }

 private:
  V g_;
  V thin_ = ratio<V>(0);
  bool follows_depth_;
};

template <EquationsType Eq>
struct KurganovPetrova : CentralUpwind<Eq, SurfaceReconstruction<typename Eq::V>> {
  using CentralUpwind<Eq, SurfaceReconstruction<typename Eq::V>>::CentralUpwind;
};

}  // namespace

SchemeEntry central_upwind_still() {
  const Option thin{"thin",
                    "auto",
                    {"auto", "dx"},
                    "the depth below which velocities are damped: the largest depth over the "
                    "cells, or the cell width",
                    true,
                    {.depth = 1}};
  return {central_upwind_claims({.name = "central-upwind-still",
                                 .summary = "Central-upwind with a reconstructed surface",
                                 .paper = "Kurganov and Petrova 2007",
                                 .preserves = Preserves::still,
                                 .conditions = {{Requirement::wet}},
                                 .options = {thin}}),
          LineSchemeFactory<KurganovPetrova, ShallowWater1D>{}, WithDoubleDouble{}};
}

}  // namespace weir::detail
