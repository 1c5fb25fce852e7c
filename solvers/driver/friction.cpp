#include "solvers/driver/friction.hpp"

#include <algorithm>

#include "solvers/equations/friction_law.hpp"
#include "solvers/grid/cell_rule.hpp"
#include "solvers/grid/cell_state.hpp"
#include "solvers/numbers/interleave.hpp"
#include "solvers/numbers/quadrature.hpp"
#include "solvers/numbers/simd.hpp"
#include "solvers/sweeps/threads.hpp"

namespace weir::detail {
namespace {

// At the Gauss nodes of the middle one of five cells, from the quartic with these averages.
template <class V>
std::array<V, 3> at_nodes(const std::array<V, 5>& u) {
  const V inner = (u[3] - u[2]) + (u[1] - u[2]);
  const V fourth = (u[4] - u[2]) + (u[0] - u[2]) - ratio<V>(4) * inner;
  const V third = ratio<V>(1, 2) * (u[4] - u[0]) - (u[3] - u[1]);
  const V odd = V(gauss3<RealOf<V>>()[2].offset) *
                (ratio<V>(1, 2) * (u[3] - u[1]) - ratio<V>(11, 60) * third);
  const V even = ratio<V>(1, 30) * inner - ratio<V>(3, 800) * fourth;
  return {u[2] + even - odd, u[2] - ratio<V>(5, 4) * even, u[2] + even + odd};
}

template <class V>
State<V> load_state(const Field<RealOf<V>>& field, Index i, Index j) {
  return {load<V>(&field(0, i, j)), load<V>(&field(1, i, j)),
          field.components() > 2 ? load<V>(&field(2, i, j)) : ratio<V>(0)};
}

}  // namespace

template <class Real>
Friction<Real>::Friction(const Mesh<Real>& mesh, int order)
    : mesh_(&mesh),
      law_(*mesh.friction_law()),
      g_(mesh.gravity()),
      width_(std::min<Real>(mesh.width(0), mesh.width(mesh.dimensions() - 1))) {
  const CellRule<Real> rule(mesh);
  const bool has_nodes = mesh.sampling() != Sampling::point && order > 2 && mesh.ghosts() >= 2;
  roughness_ = mesh.make_field(1 + (has_nodes ? static_cast<int>(rule.size()) : 0));
  const Index first = -mesh.ghosts(0);
  const Index count = mesh.cells(0) + 2 * mesh.ghosts(0);
  for (Index j = -mesh.ghosts(1); j < mesh.cells(1) + mesh.ghosts(1); ++j) {
    std::vector<Real> values = mesh.frictions(rule.spots_in_row(first, first + count, j));
    for (Real& value : values) value = roughness(law_, value, g_);
    for (Index n = 0; n < count; ++n) roughness_(0, first + n, j) = rule.mean(&values[n], count);
    for (int node = 0; node + 1 < roughness_.components(); ++node)
      std::copy_n(&values[node * count], count, &roughness_(node + 1, first, j));
  }
}

// Whether critical flow would lose under a quarter of its discharge on its way through the cell.
template <class Real>
template <class V>
MaskOf<V> Friction<Real>::is_deep(const V& h, const V& own_mobility) const {
  const V reach = law_ == FrictionLaw::linear ? V(ratio<V>(1) / sqrt(V(g_) * h)) : h;
  return h > ratio<V>(0) && ratio<V>(4) * V(width_) * reach <= own_mobility;
}

template <class Real>
template <class V>
State<V> Friction<Real>::drag_by_quadrature(const Field<Real>& state, Index i, Index j,
                                            const State<V>& plain) const {
  const bool is_plane = state.components() > 2;
  const V zero = ratio<V>(0);
  std::array<State<V>, 9> nodes;
  for (int x = 0; x < 3; ++x) nodes[x][2] = zero;
  for (int c = 0; c < state.components(); ++c) {
    const auto along = [&](Index row) {
      const Real* u = state.row(c, row) + i;
      return at_nodes<V>(
          {load<V>(u - 2), load<V>(u - 1), load<V>(u), load<V>(u + 1), load<V>(u + 2)});
    };
    std::array<std::array<V, 3>, 5> rows;
    for (int k = 0; k < (is_plane ? 5 : 1); ++k) rows[k] = along(is_plane ? j + k - 2 : j);
    for (int x = 0; x < 3; ++x) {
      nodes[x][c] = rows[0][x];
      if (!is_plane) continue;
      const auto across = at_nodes<V>({rows[0][x], rows[1][x], rows[2][x], rows[3][x], rows[4][x]});
      for (int y = 0; y < 3; ++y) nodes[3 * y + x][c] = across[y];
    }
  }
  State<V> sum{zero, zero, zero};
  V shallowest = nodes[0][0];
  for (int n = 0; n + 1 < roughness_.components(); ++n) {
    shallowest = smaller(nodes[n][0], shallowest);
    const Real weight =
        gauss3<Real>()[n % 3].weight * (is_plane ? gauss3<Real>()[n / 3].weight : Real(1));
    const State<V> own = drag(law_, load<V>(&roughness_(n + 1, i, j)), nodes[n]);
    for (int c = 1; c < state.components(); ++c) sum[c] += V(weight) * own[c];
  }
  const MaskOf<V> is_uneven = ratio<V>(2) * shallowest < load<V>(&state(0, i, j));
  return {zero, select(is_uneven, plain[1], sum[1]), select(is_uneven, plain[2], sum[2])};
}

template <class Real>
template <class V>
void Friction<Real>::add_to_cells(const Field<Real>& state, const V& dt, bool is_whole_step,
                                  Index i, Index j, Field<Real>& rate) const {
  const V zero = ratio<V>(0);
  const V one = ratio<V>(1);
  const V rough = load<V>(&roughness_(0, i, j));
  const MaskOf<V> is_smooth = rough == zero;
  if (all(is_smooth)) return;
  const State<V> u = load_state<V>(state, i, j);
  const State<V> given = load_state<V>(rate, i, j);
  State<V> change = given;
  const auto after = [&](const V& time) {
    return State<V>{u[0] + time * change[0], u[1] + time * change[1], u[2] + time * change[2]};
  };
  const V own = mobility(law_, rough, u[0]);
  const V own_pull = pull(law_, u[1], u[2]);
  const V decay = select(own > zero, V(own_pull / own), zero);
  if (is_whole_step || roughness_.components() > 1) {
    const State<V> plain{zero, decay * u[1], decay * u[2]};
    const auto in_the_middle = [&](const V& half) {
      State<V> middle = after(half);
      for (int c = 1; c < 3; ++c) middle[c] -= half * plain[c];
      return drag(law_, rough, middle);
    };
    const MaskOf<V> deep = is_deep(u[0], own);
    const State<V> better =
        !any(deep)      ? plain
        : is_whole_step ? in_the_middle(ratio<V>(1, 2) * dt)
                        : out_of_line<V>([&] { return drag_by_quadrature(state, i, j, plain); });
    for (int c = 1; c < 3; ++c) change[c] -= select(deep, V(better[c] - plain[c]), zero);
  }
  const State<V> free = after(dt);
  const V free_pull = pull(law_, free[1], free[2]);
  const V loss = ratio<V>(4) * dt * larger(free_pull, own_pull);
  State<V> result{zero, change[1] - decay * u[1], change[2] - decay * u[2]};
  if (const MaskOf<V> is_stiff = !(loss <= own) && !is_smooth; any(is_stiff)) {
    // From 0 where a step takes a quarter of the discharge, to 1 where it takes half.
    const V stiffness = select(loss >= own + own, one, V(loss / own - one));
    const V last = mobility(law_, rough, larger(free[0], zero));
    const V z = dt * free_pull / last;
    const V share = law_ == FrictionLaw::linear
                        ? V(one / (one + z))
                        : V(ratio<V>(2) / (one + sqrt(one + ratio<V>(4) * z)));
    // In a film so thin that z overflows, nothing is kept either.
    const V kept = select(last > zero && share > zero, share, zero);
    for (int c = 1; c < rate.components(); ++c) {
      const V mild = select(stiffness < one, V((one - stiffness) * result[c]), zero);
      result[c] = select(is_stiff, V(mild + stiffness * (kept * free[c] - u[c]) / dt), result[c]);
    }
  }
  for (int c = 1; c < rate.components(); ++c)
    store_at(&rate(c, i, j), select(is_smooth, given[c], result[c]));
}

template <class Real>
void Friction<Real>::add(const Field<Real>& state, const Real& dt, bool is_whole_step, int threads,
                         Field<Real>& rate) const {
  share_out(threads, mesh_->cells(1), [&](int /*thread*/, Index j) {
    for_each_once<Real, BundleOf<Real>>(mesh_->cells(0), [&]<class V>(Index i) {
      add_to_cells(state, V(dt), is_whole_step, i, j, rate);
    });
  });
}

template <class Real>
void Friction<Real>::advance(const Real& time, Field<Real>& state) const {
  for (Index j = -mesh_->ghosts(1); j < mesh_->cells(1) + mesh_->ghosts(1); ++j) {
    for (Index i = -mesh_->ghosts(0); i < mesh_->cells(0) + mesh_->ghosts(0); ++i) {
      const State<Real> u = state_at(state, {i, j});
      const Real& rough = roughness_(0, i, j);
      if (rough == Real(0) || !is_deep(u[0], mobility(law_, rough, u[0]))) continue;
      const State<Real> loss = drag(law_, rough, u);
      for (int c = 1; c < state.components(); ++c) state(c, i, j) -= time * loss[c];
    }
  }
}

#define WEIR_INSTANTIATE(Real) template class Friction<Real>;
WEIR_FOR_EACH_REAL(WEIR_INSTANTIATE)
#undef WEIR_INSTANTIATE

}  // namespace weir::detail
