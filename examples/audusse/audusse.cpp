// A scheme of your own as a plug-in: the first-order hydrostatic reconstruction of Audusse,
// Bouchut, Bristeau, Klein and Perthame. The program has all of weir's commands:
//
//     weir-audusse verify --scheme audusse
#include <algorithm>
#include <cmath>

#include "weir/edge_flux.hpp"
#include "weir/program.hpp"

// Real is float, double, quad or a wider type. So form constants from integers, and call
// functions without their namespace.
using std::abs;
using std::sqrt;

// Each side keeps only the water above the higher bottom, and a local Lax-Friedrichs flux joins
// the two.
const auto kAudusse = []<class Real>(const Real& g, const weir::Cell<Real>& left,
                                     const weir::Cell<Real>& right) {
  const Real top = std::max(left.bottom, right.bottom);
  weir::EdgeFlux<Real> edge;
  for (const auto& [state, b] : {left, right})
    edge.speed = std::max<Real>(edge.speed, abs(state[1] / state[0]) + sqrt(g * state[0]));
  const auto add_half = [&](const weir::Cell<Real>& cell, const Real& speed) {
    const Real h = std::max<Real>(cell.state[0] + cell.bottom - top, Real(0));
    const Real u = cell.state[1] / cell.state[0];
    for (int c = 0; c < 3; ++c)
      edge.left[c] += h * (cell.state[c] / cell.state[0]) * (u + speed) / 2;
    return Real(g * h * h / 4);
  };
  const Real push = add_half(right, -edge.speed) - add_half(left, edge.speed);
  // Each cell's own pressure would be added at both its edges, and so is left out.
  edge.right = edge.left;
  edge.left[1] += push;
  edge.right[1] -= push;
  return edge;
};

int main(int argc, char** argv) {
  // These claims alone decide which checks the scheme gets.
  weir::register_scheme(weir::first_order_scheme({.name = "audusse",
                                                  .dimensions = 2,
                                                  .sampling = weir::Sampling::average,
                                                  .preserves = weir::Preserves::still,
                                                  .conditions = {{weir::Requirement::wet}},
                                                  .stepper = "euler",
                                                  .declares_units = true},
                                                 kAudusse));
  return weir::run_command_line(argc, argv);
}
