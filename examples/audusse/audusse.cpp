// A scheme of your own as a plug-in: the first-order hydrostatic reconstruction of Audusse,
// Bouchut, Bristeau, Klein and Perthame. The program has all of weir's commands:
//
//     weir-audusse verify --scheme audusse
#include <algorithm>
#include <array>
#include <cmath>
#include <memory>

#include "weir/program.hpp"
#include "weir/scheme.hpp"

namespace {

// Real is float, double, quad or a wider type. So form constants from integers, and call
// functions without their namespace.
using std::abs;
using std::sqrt;

template <class Real>
class Audusse final : public weir::Scheme<Real> {
 public:
  explicit Audusse(const weir::Mesh<Real>& mesh)
      : mesh_(mesh), g_(mesh.gravity()), width_(mesh.width()) {}

  Real rate(const weir::Stage<Real>& /*stage*/, const weir::Field<Real>& state,
            weir::Field<Real>& rate) override {
    Edge left = edge(state, 0);
    Real fastest = left.speed;
    for (weir::Index i = 0; i < mesh_.cells(); ++i) {
      const Edge right = edge(state, i + 1);
      rate(0, i) = (left.mass - right.mass) / width_;
      rate(1, i) = (left.momentum[1] - right.momentum[0]) / width_;
      fastest = std::max(fastest, right.speed);
      left = right;
    }
    return fastest / width_;
  }

 private:
  struct Edge {
    Real mass = Real(0);
    std::array<Real, 2> momentum{};  ///< as the cells on the left and on the right see it
    Real speed = Real(0);
  };

  Real pressure(const Real& h) const { return g_ * h * h / Real(2); }

  // The edge between cells i - 1 and i. Each side keeps only the water above the higher bottom,
  // and a local Lax-Friedrichs flux joins the two.
  Edge edge(const weir::Field<Real>& state, weir::Index i) const {
    const weir::Field<Real>& bottom = mesh_.cell_bottom();
    const Real top = std::max(bottom(0, i - 1), bottom(0, i));
    std::array<Real, 2> h;
    std::array<Real, 2> u;
    Edge edge;
    for (int side = 0; side < 2; ++side) {
      const weir::Index cell = i - 1 + side;
      h[side] = std::max<Real>(state(0, cell) + bottom(0, cell) - top, Real(0));
      u[side] = state(1, cell) / state(0, cell);
      edge.speed = std::max<Real>(edge.speed, abs(u[side]) + sqrt(g_ * state(0, cell)));
    }
    const std::array<Real, 2> m{h[0] * u[0], h[1] * u[1]};
    edge.mass = (m[0] + m[1] - edge.speed * (h[1] - h[0])) / Real(2);
    const Real flux =
        (m[0] * u[0] + pressure(h[0]) + m[1] * u[1] + pressure(h[1]) - edge.speed * (m[1] - m[0])) /
        Real(2);
    // Each cell's own pressure would be added at both its edges, and so is left out.
    for (int side = 0; side < 2; ++side) edge.momentum[side] = flux - pressure(h[side]);
    return edge;
  }

  const weir::Mesh<Real>& mesh_;
  Real g_;
  Real width_;
};

}  // namespace

int main(int argc, char** argv) {
  // These claims alone decide which checks the scheme gets.
  const weir::Claims claims{.name = "audusse",
                            .summary = "First-order hydrostatic reconstruction",
                            .paper = "Audusse et al. 2004",
                            .order = 1,
                            .sampling = weir::Sampling::average,
                            .preserves = weir::Preserves::still,
                            .conditions = {{weir::Requirement::wet}},
                            .stepper = "euler",
                            .declares_units = true};
  weir::register_scheme(
      {claims, []<class Real>(const weir::Mesh<Real>& mesh, const weir::Options&) {
         return std::make_unique<Audusse<Real>>(mesh);
       }});
  return weir::run_command_line(argc, argv);
}
