// A plug-in that uses what release 0.2 adds to the public headers. Never edit it. Aggregates are
// filled by position, so that the order of their members is held too.
#include <algorithm>
#include <array>
#include <cmath>
#include <memory>
#include <string>
#include <vector>

#include "weir/edge_flux.hpp"
#include "weir/program.hpp"
#include "weir/stepper.hpp"
#include "weir/study.hpp"

namespace {

static_assert(weir::FrictionLaw{0} == weir::FrictionLaw::manning &&
              weir::FrictionLaw{1} == weir::FrictionLaw::darcy_weisbach &&
              weir::FrictionLaw{2} == weir::FrictionLaw::chezy);

using Pair = std::array<double, 2>;

// Richtmyer's two steps, for a smooth flow.
class LaxWendroff final : public weir::Scheme<double> {
 public:
  explicit LaxWendroff(const weir::Mesh<double>& mesh) : mesh_(mesh) {}

  double rate(const weir::Stage<double>& stage, const weir::Field<double>& state,
              weir::Field<double>& rate) override {
    double speed = 0;
    for (weir::Index i = 0; i < mesh_.cells(); ++i)
      speed = std::max(
          speed, std::abs(state(1, i) / state(0, i)) + std::sqrt(mesh_.gravity() * state(0, i)));
    const double dt = stage.step(speed / mesh_.width());
    const weir::Field<double>& b = mesh_.cell_bottom();
    const auto halfway = [&](weir::Index i) {
      const Pair left{state(0, i - 1), state(1, i - 1)};
      const Pair right{state(0, i), state(1, i)};
      const Pair own = change(left, right, b(0, i) - b(0, i - 1));
      return Pair{(left[0] + right[0] + dt * own[0]) / 2, (left[1] + right[1] + dt * own[1]) / 2};
    };
    for (weir::Index i = 0; i < mesh_.cells(); ++i) {
      const Pair own = change(halfway(i), halfway(i + 1), (b(0, i + 1) - b(0, i - 1)) / 2);
      for (int c = 0; c < 2; ++c) rate(c, i) = own[c];
    }
    const bool is_rough = mesh_.friction_law() == weir::FrictionLaw::linear;
    for (weir::Index i = 0; is_rough && i < mesh_.cells(); ++i)
      rate(1, i) -= mesh_.friction({i}) * state(1, i);
    return speed / mesh_.width();
  }

 private:
  Pair change(const Pair& left, const Pair& right, double rise) const {
    const double push = mesh_.gravity() * (left[0] + right[0]) / 2 * (right[0] - left[0] + rise);
    return {(left[1] - right[1]) / mesh_.width(),
            (left[1] * left[1] / left[0] - right[1] * right[1] / right[0] - push) / mesh_.width()};
  }

  const weir::Mesh<double>& mesh_;
};

weir::EdgeFlux<double> rusanov(double g, weir::Cell<double> left, weir::Cell<double> right) {
  const auto [l, b_l] = left;
  const auto [r, b_r] = right;
  const double speed = std::max(std::abs(l[1] / l[0]) + std::sqrt(g * l[0]),
                                std::abs(r[1] / r[0]) + std::sqrt(g * r[0]));
  std::array<double, 3> flux{};
  for (int c = 0; c < 3; ++c)
    flux[c] = (l[c] * (l[1] / l[0] + speed) + r[c] * (r[1] / r[0] - speed)) / 2;
  const double push = g * (l[0] + r[0]) / 4 * (r[0] + b_r - l[0] - b_l);
  return {{flux[0], flux[1] + push, flux[2]}, {flux[0], flux[1] - push, flux[2]}, speed};
}

bool studies_work() {
  const std::vector<std::string> ids = weir::study::check_ids("lax-wendroff");
  const weir::study::Check check = weir::study::verify("lax-wendroff", {}, {ids.at(0)}).at(0);
  return check.id == ids[0] && check.explanation.empty() &&
         weir::study::Settings{}.precision == "double";
}

}  // namespace

int main(int argc, char** argv) {
  weir::register_stepper("midpoint", 2, weir::ButcherTable{{{"1/2"}}, {"0", "1"}});
  weir::register_stepper("heun", 2,
                         weir::ShuOsherTable{weir::TableRows{{"1"}, {"0.5", "1/2"}},
                                             weir::TableRows{{"1"}, {"0", "1/2"}}});
  weir::register_scheme(weir::first_order_scheme(
      {.name = "flux", .dimensions = 2, .sampling = weir::Sampling::average, .stepper = "heun"},
      rusanov));
  weir::register_scheme(weir::first_order_scheme(
      {.name = "long-flux",
       .sampling = weir::Sampling::average,
       .preserves = weir::Preserves::still,
       .conditions = {{weir::Requirement::wet}}},
      []<class Real>(const Real& g, const weir::Cell<Real>& left, const weir::Cell<Real>& right) {
        const auto& [l, b_l] = left;
        const auto& [r, b_r] = right;
        const Real mass = (l[1] + r[1]) / 2;
        const Real push = g * (l[0] + r[0]) / 4 * (r[0] + b_r - l[0] - b_l);
        return weir::EdgeFlux<Real>{{mass, push}, {mass, -push}, Real(10)};
      },
      weir::WithDoubleDouble{}));
  static_assert(weir::DoubleDouble(1, 0x1p-60).low() > 0 && weir::DoubleDouble(2).high() == 2);
  weir::register_scheme({{.name = "lax-wendroff",
                          .order = 2,
                          .preserves = weir::Preserves::still,
                          .conditions = {{weir::Requirement::wet}},
                          .stepper = "one-step",
                          .cfl = "0.8",
                          .precisions = {"double"},
                          .shores = false,
                          .friction = {weir::FrictionLaw::linear}},
                         [](const weir::Mesh<double>& mesh, const weir::Options&) {
                           return std::make_unique<LaxWendroff>(mesh);
                         }});
  return argc == 1 ? (studies_work() ? 0 : 1) : weir::run_command_line(argc, argv);
}
