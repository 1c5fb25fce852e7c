#include "solvers/driver/friction.hpp"

#include <algorithm>

#include "solvers/equations/friction_law.hpp"
#include "solvers/grid/cell_state.hpp"
#include "solvers/numbers/quadrature.hpp"
#include "solvers/sweeps/threads.hpp"

namespace weir::detail {
namespace {

// At the Gauss nodes of the middle one of five cells, from the quartic with these averages.
template <class Real>
std::array<Real, 3> at_nodes(const std::array<Real, 5>& u) {
  const Real inner = (u[3] - u[2]) + (u[1] - u[2]);
  const Real fourth = (u[4] - u[2]) + (u[0] - u[2]) - Real(4) * inner;
  const Real third = (u[4] - u[0]) / Real(2) - (u[3] - u[1]);
  const Real odd =
      gauss3<Real>()[2].offset * ((u[3] - u[1]) / Real(2) - Real(11) * third / Real(60));
  const Real even = inner / Real(30) - Real(3) * fourth / Real(800);
  return {u[2] + even - odd, u[2] - Real(5) * even / Real(4), u[2] + even + odd};
}

}  // namespace

template <class Real>
Friction<Real>::Friction(const Mesh<Real>& mesh, int order)
    : mesh_(&mesh),
      law_(*mesh.friction_law()),
      g_(mesh.gravity()),
      width_(std::min<Real>(mesh.width(0), mesh.width(mesh.dimensions() - 1))) {
  const auto& along_x = cell_rule<Real>(mesh.sampling());
  const auto& along_y = cell_rule<Real>(mesh.sampling(), mesh.dimensions() == 2);
  const bool has_nodes = mesh.sampling() != Sampling::point && order > 2 && mesh.ghosts() >= 2;
  roughness_ =
      mesh.make_field(1 + (has_nodes ? static_cast<int>(along_x.size() * along_y.size()) : 0));
  for (Index j = -mesh.ghosts(1); j < mesh.cells(1) + mesh.ghosts(1); ++j) {
    for (Index i = -mesh.ghosts(0); i < mesh.cells(0) + mesh.ghosts(0); ++i) {
      Mean<Real> mean;
      int node = 0;
      for (const Node<Real>& y : along_y) {
        for (const Node<Real>& x : along_x) {
          const Real own = roughness(law_, mesh.friction({i, x.offset}, {j, y.offset}), g_);
          mean.add(x.weight * y.weight, own);
          roughness_(has_nodes ? ++node : 0, i, j) = own;
        }
      }
      roughness_(0, i, j) = mean.value();
    }
  }
}

// Whether critical flow would lose under a quarter of its discharge on its way through the cell.
template <class Real>
bool Friction<Real>::is_deep(const Real& h, const Real& own_mobility) const {
  if (!(h > Real(0))) return false;
  return Real(4) * width_ * (law_ == FrictionLaw::linear ? Real(Real(1) / sqrt(g_ * h)) : h) <=
         own_mobility;
}

template <class Real>
State<Real> Friction<Real>::drag_by_quadrature(const Field<Real>& state, Index i, Index j,
                                               const State<Real>& plain) const {
  const bool is_plane = mesh_->dimensions() == 2;
  std::array<State<Real>, 9> nodes{};
  for (int c = 0; c < state.components(); ++c) {
    std::array<std::array<Real, 5>, 3> columns{};
    for (int row = is_plane ? 0 : 2; row < (is_plane ? 5 : 3); ++row) {
      const Real* u = state.row(c, j + row - 2) + i;
      const std::array<Real, 3> along = at_nodes<Real>({u[-2], u[-1], u[0], u[1], u[2]});
      for (int x = 0; x < 3; ++x) columns[x][row] = along[x];
    }
    for (int x = 0; x < 3; ++x) {
      const std::array<Real, 3> across =
          is_plane ? at_nodes(columns[x]) : std::array<Real, 3>{columns[x][2]};
      for (int y = 0; y < 3; ++y) nodes[3 * y + x][c] = across[y];
    }
  }
  State<Real> sum{};
  for (int n = 0; n + 1 < roughness_.components(); ++n) {
    if (Real(2) * nodes[n][0] < state(0, i, j)) return plain;
    const Real weight =
        gauss3<Real>()[n % 3].weight * (is_plane ? gauss3<Real>()[n / 3].weight : Real(1));
    const State<Real> own = drag(law_, roughness_(n + 1, i, j), nodes[n]);
    for (int c = 1; c < 3; ++c) sum[c] += weight * own[c];
  }
  return sum;
}

template <class Real>
void Friction<Real>::add_to_cell(const Field<Real>& state, const Real& dt, bool is_whole_step,
                                 Index i, Index j, Field<Real>& rate) const {
  const Real& rough = roughness_(0, i, j);
  if (rough == Real(0)) return;
  const State<Real> u = state_at(state, {i, j});
  State<Real> change = state_at(rate, {i, j});
  const auto after = [&](const Real& time) {
    return State<Real>{u[0] + time * change[0], u[1] + time * change[1], u[2] + time * change[2]};
  };
  const Real own = mobility(law_, rough, u[0]);
  const Real decay = own > Real(0) ? Real(pull(law_, u[1], u[2]) / own) : Real(0);
  if ((is_whole_step || roughness_.components() > 1) && is_deep(u[0], own)) {
    const State<Real> plain{Real(0), decay * u[1], decay * u[2]};
    State<Real> middle = after(dt / Real(2));
    for (int c = 1; c < 3; ++c) middle[c] -= dt / Real(2) * plain[c];
    const State<Real> better =
        is_whole_step ? drag(law_, rough, middle) : drag_by_quadrature(state, i, j, plain);
    for (int c = 1; c < 3; ++c) change[c] -= better[c] - plain[c];
  }
  const State<Real> free = after(dt);
  const Real free_pull = pull(law_, free[1], free[2]);
  const Real loss = Real(4) * dt * std::max<Real>(pull(law_, u[1], u[2]), free_pull);
  // From 0 where a step takes a quarter of the discharge, to 1 where it takes half.
  const Real stiffness = loss <= own         ? Real(0)
                         : loss >= own + own ? Real(1)
                                             : Real(loss / own - Real(1));
  Real kept(0);
  if (const Real last =
          stiffness > Real(0) ? mobility(law_, rough, std::max<Real>(free[0], Real(0))) : Real(0);
      last > Real(0)) {
    const Real z = dt * free_pull / last;
    kept = law_ == FrictionLaw::linear ? Real(Real(1) / (Real(1) + z))
                                       : Real(Real(2) / (Real(1) + sqrt(Real(1) + Real(4) * z)));
  }
  for (int c = 1; c < rate.components(); ++c) {
    rate(c, i, j) =
        stiffness < Real(1) ? Real((Real(1) - stiffness) * (change[c] - decay * u[c])) : Real(0);
    if (stiffness > Real(0)) rate(c, i, j) += stiffness * (kept * free[c] - u[c]) / dt;
  }
}

template <class Real>
void Friction<Real>::add(const Field<Real>& state, const Real& dt, bool is_whole_step, int threads,
                         Field<Real>& rate) const {
  share_out(threads, mesh_->cells(1), [&](int /*thread*/, Index j) {
    for (Index i = 0; i < mesh_->cells(0); ++i) add_to_cell(state, dt, is_whole_step, i, j, rate);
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

}  // namespace weir::detail
