// A plug-in that uses the whole public interface of release 0.1. Never edit it: it stands for the
// programs that users wrote against that release. Aggregates are filled by position, so that the
// order of their members is held too.
#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <memory>
#include <span>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <vector>

#include "weir/claims.hpp"
#include "weir/error.hpp"
#include "weir/field.hpp"
#include "weir/mesh.hpp"
#include "weir/number.hpp"
#include "weir/program.hpp"
#include "weir/scheme.hpp"
#include "weir/wide.hpp"

namespace {

using std::abs;
using std::sqrt;

static_assert(std::is_signed_v<weir::Index>);
static_assert(std::is_base_of_v<std::runtime_error, weir::InputError>);
static_assert(std::is_base_of_v<std::runtime_error, weir::Breakdown>);
static_assert(std::numeric_limits<weir::Quad>::digits == 113);
static_assert(std::numeric_limits<weir::Wide>::is_specialized &&
              std::numeric_limits<weir::Wide>::digits == 168 &&
              std::numeric_limits<weir::Wide>::digits10 == 50);

void require(bool holds, const std::string& what) {
  if (!holds) throw weir::Breakdown("the interface has changed: " + what);
}

void use_wide() {
  using weir::Wide;
  const Wide half(std::string("0.5"));
  Wide x = 3;
  x += half;
  x -= 1.5;
  x *= half;
  x /= Wide(2.0F);
  require(x == half && -x < Wide() && static_cast<int>(x + x) == 1, "arithmetic");
  require(static_cast<float>(x * x) == 0.25F && static_cast<double>(x / 4) == 0.125, "conversion");
  const Wide close = 100 * std::numeric_limits<Wide>::epsilon();
  for (const Wide& same : {exp(log(x)), asin(sin(x)), acos(cos(x)), atan(tan(x)), sqrt(pow(x, 2)),
                           cbrt(x * x * x), x * tanh(x) * cosh(x) / sinh(x), x + floor(x)}) {
    require(isfinite(same) && !isnan(same) && abs(same - x) <= close, "functions");
  }
  require(std::numeric_limits<Wide>::min() < std::numeric_limits<Wide>::max(), "limits");
}

template <class Real>
void use_mesh_and_field(const weir::Mesh<Real>& mesh) {
  const bool is_water = mesh.equations() == weir::Equations::shallow_water;
  require(is_water ? mesh.gravity() > Real(0) && mesh.gamma() == Real(0)
                   : mesh.gamma() > Real(1) && mesh.gravity() == Real(0),
          "constants");
  require(mesh.components() == mesh.dimensions() + (is_water ? 1 : 2), "components");
  require(mesh.sampling() == weir::Sampling::average && !mesh.on_nodes() && !mesh.on_nodes(1),
          "sampling");
  require(mesh.ghosts() == 2 && mesh.ghosts(1) == 2 * (mesh.dimensions() - 1), "ghosts");
  const weir::Spot<Real> middle{mesh.cells() / 2, Real(0)};
  const Real step = mesh.position(0, {middle.cell + 1, middle.offset}) - mesh.position(0, middle);
  require(abs(step / mesh.width() - Real(1)) < Real(1) / Real(100), "positions");
  require(mesh.bottom(middle) == mesh.bottom(middle, {}), "the bottom");
  require(mesh.slope(0, middle) == mesh.slope(0, middle, {}), "the slope");
  require(mesh.has_wall() == mesh.has_wall(0), "walls");

  weir::Field<Real> field = mesh.make_field(2);
  const weir::Field<Real>& view = field;
  require(
      field == weir::Field<Real>(2, mesh.cells(0), mesh.ghosts(0), mesh.cells(1), mesh.ghosts(1)),
      "a new field");
  field.row(1)[-2] = weir::epsilon<Real>();
  require(view(1, -2, 0) > Real(0) && view.row(0, 0) + view.stride() == view.row(1), "the layout");
  require(weir::Field<Real>(3, 4, 1).components() == 3 && weir::Field<Real>().components() == 0,
          "components of a field");
}

// The local Lax-Friedrichs flux with a pointwise source, for all equations and dimensions.
template <class Real>
class Rusanov final : public weir::Scheme<Real> {
 public:
  Rusanov(const weir::Mesh<Real>& mesh, const weir::Options& options)
      : mesh_(mesh),
        viscosity_(weir::from_decimal<Real>(options.at("viscosity"))),
        mass_flux_(static_cast<std::size_t>(mesh.cells() + 1)) {
    if (viscosity_ < Real(1)) throw weir::InputError("the viscosity must be at least 1");
    use_mesh_and_field(mesh);
  }

  Real rate(const weir::Stage<Real>& stage, const weir::Field<Real>& state,
            weir::Field<Real>& rate) override {
    Real frequency(0);
    for (int axis = 0; axis < mesh_.dimensions(); ++axis) frequency += sweep(axis, state, rate);
    require(stage.time >= Real(0) && stage.cfl > Real(0) && stage.threads >= 1, "the stage");
    require(!stage.step_is_chosen || stage.step(frequency) == stage.longest_step, "the step");
    return frequency;
  }

  std::span<const Real> mass_flux() const override { return mass_flux_; }

 private:
  struct Point {
    std::array<Real, 3> state{};
    std::array<Real, 3> flux{};
    Real speed = Real(0);
  };

  bool is_gas() const { return mesh_.equations() == weir::Equations::euler_gravity; }

  Point point(const weir::Field<Real>& state, int axis, weir::Index i, weir::Index j) const {
    Point p;
    for (int c = 0; c < state.components(); ++c) p.state[c] = state(c, i, j);
    const Real u = p.state[1 + axis] / p.state[0];
    const Real pressure =
        is_gas() ? Real((mesh_.gamma() - Real(1)) * (p.state[2] - p.state[1] * u / Real(2)))
                 : Real(mesh_.gravity() * p.state[0] * p.state[0] / Real(2));
    for (int c = 0; c < 3; ++c) p.flux[c] = u * p.state[c];
    p.flux[1 + axis] += pressure;
    if (is_gas()) p.flux[2] += pressure * u;
    p.speed = abs(u) + sqrt((is_gas() ? mesh_.gamma() : Real(2)) * pressure / p.state[0]);
    return p;
  }

  Real flux(const Point& left, const Point& right, int c) const {
    const Real speed = viscosity_ * std::max(left.speed, right.speed);
    return (left.flux[c] + right.flux[c] - speed * (right.state[c] - left.state[c])) / Real(2);
  }

  Real sweep(int axis, const weir::Field<Real>& state, weir::Field<Real>& rate) {
    const weir::Index di = 1 - axis;
    const weir::Index dj = axis;
    const weir::Field<Real>& bottom = mesh_.cell_bottom();
    Real fastest(0);
    for (weir::Index j = 0; j < mesh_.cells(1); ++j) {
      for (weir::Index i = 0; i < mesh_.cells(0); ++i) {
        const Point before = point(state, axis, i - di, j - dj);
        const Point own = point(state, axis, i, j);
        const Point after = point(state, axis, i + di, j + dj);
        const Real rise = (bottom(0, i + di, j + dj) - bottom(0, i - di, j - dj)) / Real(2);
        for (int c = 0; c < state.components(); ++c) {
          Real change = flux(before, own, c) - flux(own, after, c);
          if (c == 1 + axis) change -= (is_gas() ? Real(1) : mesh_.gravity()) * own.state[0] * rise;
          if (c == 2 && is_gas()) change -= own.state[1] * rise;
          rate(c, i, j) = (axis == 0 ? Real(0) : rate(c, i, j)) + change / mesh_.width(axis);
        }
        if (axis == 0) mass_flux_[static_cast<std::size_t>(i)] = flux(before, own, 0);
        if (axis == 0) mass_flux_[static_cast<std::size_t>(i + 1)] = flux(own, after, 0);
        fastest = std::max(fastest, own.speed);
      }
    }
    return viscosity_ * fastest / mesh_.width(axis);
  }

  const weir::Mesh<Real>& mesh_;
  Real viscosity_;
  std::vector<Real> mass_flux_;
};

void register_rusanov() {
  using weir::Requirement;
  const weir::Option viscosity{"viscosity", "1", {"2"}, "times the largest wave speed", true};
  const weir::OrderCondition any_viscosity{"viscosity", "1", 1};
  std::vector<weir::Condition> conditions{{Requirement::wet, "viscosity", "2"}};
  for (const Requirement requirement :
       {Requirement::no_jump, Requirement::jump_on_edge, Requirement::no_critical_point,
        Requirement::crest_on_edge, Requirement::no_steep_tail, Requirement::jump_on_fall}) {
    conditions.push_back({.requirement = requirement, .option = "", .value = ""});
  }
  const weir::Claims claims{"rusanov",
                            "Local Lax-Friedrichs",
                            "Rusanov 1961",
                            {weir::Equations::shallow_water, weir::Equations::euler_gravity},
                            2,
                            1,
                            weir::Sampling::average,
                            weir::Preserves::nothing,
                            conditions,
                            {any_viscosity},
                            false,
                            2,
                            "ssp-rk3",
                            "0.45",
                            {viscosity}};
  weir::register_scheme(weir::SchemeEntry(
      claims, []<class Real>(const weir::Mesh<Real>& mesh, const weir::Options& options) {
        return std::make_unique<Rusanov<Real>>(mesh, options);
      }));
  require(viscosity.name == "viscosity" && viscosity.default_value == "1" &&
              viscosity.choices.size() == 1 && !viscosity.help.empty() && viscosity.accepts_number,
          "an option");
  require(any_viscosity.option == "viscosity" && any_viscosity.value == "1" &&
              any_viscosity.otherwise == 1,
          "a condition on the order");
}

// A built-in scheme under another name, with its claims copied one by one.
void register_copy(const std::string& name, weir::Sampling sampling, weir::Preserves preserves) {
  const weir::SchemeEntry& host = weir::find_scheme(name);
  const weir::Claims& own = host.claims();
  require(own.sampling == sampling && own.preserves == preserves, "the claims of " + name);
  weir::register_scheme(
      {{.name = "copy-of-" + own.name,
        .summary = own.summary,
        .paper = own.paper,
        .equations = own.equations,
        .dimensions = own.dimensions,
        .order = own.order,
        .sampling = own.sampling,
        .preserves = own.preserves,
        .conditions = own.conditions,
        .order_conditions = own.order_conditions,
        .positive = own.positive,
        .ghosts = own.ghosts,
        .stepper = own.stepper,
        .cfl = own.cfl,
        .options = own.options},
       [&host]<class Real>(const weir::Mesh<Real>& mesh, const weir::Options& options) {
         return host.make(mesh, options);
       }});
}

}  // namespace

int main(int argc, char** argv) {
  use_wide();
  register_rusanov();
  register_copy("fd-weno5-still", weir::Sampling::point, weir::Preserves::still);
  register_copy("central-upwind-moving", weir::Sampling::average_edge_bottom,
                weir::Preserves::moving);
  return weir::run_command_line(argc, argv);
}
