#include "solvers/grid/open_side.hpp"

#include <algorithm>

#include "solvers/equations/friction_law.hpp"
#include "weir/wide.hpp"

namespace weir::detail {
namespace {

// A surface follows the bed if the depth changes by under this part of the bed's change.
constexpr int kParallel = 10;

// `outwards` is an offset from the cell's middle towards the side.
template <class Real>
Place<Real> place_in(const Mesh<Real>& mesh, const LineEnd& end, Index beyond,
                     const Real& outwards) {
  const auto [i, j] = end.cell(mesh, beyond);
  std::array<Spot<Real>, 2> at{{{i}, {j}}};
  at[end.axis].offset = -end.inward(outwards);
  return {mesh.position(0, at[0]), mesh.position(1, at[1]), Real(0), mesh.bottom(at[0], at[1])};
}

// A line through ghost cells takes after the nearest one through the domain.
template <class Real>
LineEnd inside(const Mesh<Real>& mesh, LineEnd end) {
  end.across = std::clamp<Index>(end.across, 0, mesh.cells(1 - end.axis) - 1);
  return end;
}

template <class Real>
Real outward_fall(const Mesh<Real>& mesh, const LineEnd& end) {
  const Real half = Real(1) / Real(2);
  return place_in(mesh, end, 0, Real(-half)).b - place_in(mesh, end, 0, half).b;
}

}  // namespace

template <class Real>
Beyond find_beyond(const Problem<Real>& problem, const Mesh<Real>& mesh, LineEnd end) {
  if (end.boundary(problem).type != BoundaryType::open || !problem.friction ||
      mesh.cells(end.axis) < 2)
    return Beyond::level;
  end = inside(mesh, end);
  const Place<Real> last = place_in(mesh, end, 0, Real(0));
  const Real fall = outward_fall(mesh, end);
  if (fall == Real(0) || problem.friction(last) == Real(0)) return Beyond::level;

  const Real depth = problem.initial(last)[0];
  if (depth == Real(0)) return fall > Real(0) ? Beyond::river : Beyond::level;
  const Place<Real> inner = place_in(mesh, end, -1, Real(0));
  if (Real(kParallel) * abs(depth - problem.initial(inner)[0]) < abs(last.b - inner.b))
    return Beyond::river;
  return fall > Real(0) ? Beyond::lake : Beyond::level;
}

template <class Real>
LakeOutlet<Real>::LakeOutlet(const Mesh<Real>& mesh, const LineEnd& end)
    : mesh_(&mesh),
      end_(end),
      law_(*mesh.friction_law()),
      fall_(outward_fall(mesh, inside(mesh, end))) {
  const auto [i, j] = end.cell(mesh);
  roughness_ = roughness(law_, mesh.friction({i}, {j}), mesh.gravity());
}

// 1 at rest, and 0 from the normal flow on. A surface at the friction slope would have the first
// factor alone, and would lead to the normal depth only at the pace of the Froude number squared.
// The second is quadratic in the velocity under every law, so small waves do not feel it.
template <class Real>
Real LakeOutlet<Real>::levelness(const State<Real>& last) const {
  const Real braking = -end_.inward(drag(law_, roughness_, last)[end_.normal()]);
  if (!(braking > Real(0))) return Real(1);
  const Real pull = mesh_->gravity() * last[0] * fall_ / mesh_->width(end_.axis);
  const Real share = std::min<Real>(braking / pull, Real(1));
  return (Real(1) - share) * (Real(1) - (law_ == FrictionLaw::linear ? square(share) : share));
}

template <class Real>
State<Real> LakeOutlet<Real>::ghost(Index beyond, State<Real> last) const {
  const Real drop = Real(beyond) * fall_ * (Real(1) - levelness(last));
  last[0] = larger(Real(last[0] - drop), Real(last[0] / Real(2)));
  return last;
}

#define WEIR_INSTANTIATE(Real)                                                   \
  template Beyond find_beyond(const Problem<Real>&, const Mesh<Real>&, LineEnd); \
  template class LakeOutlet<Real>;
WEIR_FOR_EACH_REAL(WEIR_INSTANTIATE)
WEIR_INSTANTIATE(Wide)
#undef WEIR_INSTANTIATE

}  // namespace weir::detail
