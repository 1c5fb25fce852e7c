// Hydrostatic reconstruction to second order (Audusse et al. 2004), as a plug-in.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>

#include "weir/scheme.hpp"

template <class Real>
class Muscl final : public weir::Scheme<Real> {
 public:
  explicit Muscl(const weir::Mesh<Real>& mesh)
      : mesh_(mesh), g_(mesh.gravity()), dx_(mesh.width()) {}

  Real rate(const weir::Stage<Real>& /*stage*/, const weir::Field<Real>& state,
            weir::Field<Real>& rate) override {
    Edge left = edge(state, 0);
    Real fastest = left.speed;
    for (weir::Index i = 0; i < mesh_.cells(); ++i) {
      const Edge right = edge(state, i + 1);
      const Real inside = g_ * state(0, i) * (right.surface[0] - left.surface[1]);
      rate(0, i) = (left.mass - right.mass) / dx_;
      rate(1, i) = (left.carried - right.carried - (left.push + right.push) - inside) / dx_;
      fastest = std::max(fastest, right.speed);
      left = right;
    }
    return fastest / dx_;
  }

 private:
  struct Edge {
    Real mass, carried, push, speed;
    std::array<Real, 2> surface;  ///< on its left and right
  };

  // The depth, the velocity and the surface with van Leer's slopes, at the edge on the side `sign`.
  std::array<Real, 3> side(const weir::Field<Real>& state, weir::Index i, int sign) const {
    const auto values = [&](weir::Index k) {
      return std::array<Real, 3>{state(0, k), state(1, k) / state(0, k),
                                 state(0, k) + mesh_.cell_bottom()(0, k)};
    };
    auto [before, own, after] = std::array{values(i - 1), values(i), values(i + 1)};
    for (int k = 0; k < 3; ++k) {
      const Real back = own[k] - before[k];
      const Real ahead = after[k] - own[k];
      if (back * ahead > 0) own[k] += Real(sign) * (back * ahead / (back + ahead));
    }
    return own;
  }

  // Between cells i - 1 and i.
  Edge edge(const weir::Field<Real>& state, weir::Index i) const {
    using std::abs, std::sqrt;
    auto [h_l, u_l, w_l] = side(state, i - 1, 1);
    auto [h_r, u_r, w_r] = side(state, i, -1);
    const Real speed = std::max<Real>(abs(u_l) + sqrt(g_ * h_l), abs(u_r) + sqrt(g_ * h_r));
    const Real top = std::max<Real>(w_l - h_l, w_r - h_r);
    h_l = std::max<Real>(w_l - top, 0);
    h_r = std::max<Real>(w_r - top, 0);
    const Real m_l = h_l * (u_l + speed) / 2;
    const Real m_r = h_r * (u_r - speed) / 2;
    return {m_l + m_r, m_l * u_l + m_r * u_r, g_ * (h_r * h_r - h_l * h_l) / 4, speed, {w_l, w_r}};
  }

  const weir::Mesh<Real>& mesh_;
  Real g_;
  Real dx_;
};

inline void register_muscl() {
  weir::register_scheme({{.name = "muscl",
                          .order = 2,
                          .sampling = weir::Sampling::average,
                          .preserves = weir::Preserves::still,
                          .conditions = {{weir::Requirement::wet}},
                          .ghosts = 2,
                          .stepper = "ssp-rk2",
                          .cfl = "0.45"},
                         []<class Real>(const weir::Mesh<Real>& mesh, const weir::Options&) {
                           return std::make_unique<Muscl<Real>>(mesh);
                         }});
}
