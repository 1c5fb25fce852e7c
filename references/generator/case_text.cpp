// Writes a recipe as a case file that a person can read.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "references/generator/recipe.hpp"
#include "support/text/names.hpp"

namespace weir::detail {
namespace {

using Flow = Recipe::Flow;
using Bottom = Recipe::Bottom;

// A decimal with its point moved.
std::string shifted(double value, int exponent) {
  const std::string digits = fmt::format("{:.9f}e{}", value, exponent);
  return fmt::format("{:.10g}", std::stod(digits) + 0.0);
}

std::string as_value(const std::string& formula) {
  return is_decimal(formula.substr(formula.starts_with('-') ? 1 : 0)) ? formula
                                                                      : '"' + formula + '"';
}

class Writer {
 public:
  explicit Writer(const Recipe& recipe)
      : recipe_(recipe),
        is_plane_(recipe.rows > 1),
        along_(is_plane_ && recipe.is_along_y ? "y" : "x"),
        across_(along_ == "x" ? "y" : "x"),
        top_(recipe.bottom == Bottom::level ? 0 : recipe.height),
        sign_(recipe.is_backward ? -1 : 1),
        // A gas has the pressure 1 where its density is `depth`.
        sound_(std::sqrt(recipe.is_gas ? recipe.constant / recipe.depth
                                       : recipe.constant * std::abs(recipe.depth))),
        discharge_(
            rounded_to(sign_ * (has_crest() ? 1 : recipe.froude) * sound_ * recipe.depth, 3)) {}

  std::string text() {
    add("format", "1");
    std::string title = flow_name(recipe_);
    title[0] = 'A';
    add("title", '"' + title + '"');
    if (recipe_.is_gas) add("equations", "\"euler-gravity\"");
    add(law().keys.constant, in_unit(recipe_.constant, law().units.constant));
    add("domain", by_axis("[0, " + length(10) + "]", "[0, " + length(recipe_.breadth) + "]"));
    add("cells", !is_plane_      ? std::to_string(recipe_.cells)
                 : along_ == "x" ? fmt::format("\"{}x{}\"", recipe_.cells, recipe_.rows)
                                 : fmt::format("\"{}x{}\"", recipe_.rows, recipe_.cells));
    add("end_time", shifted(rounded_to(10 * recipe_.crossings / fastest(), 2),
                            recipe_.length_exponent - recipe_.velocity_exponent));
    add_bottom();
    add_state();
    if (!breaks_.empty()) add("breaks", by_axis("[" + join(breaks_) + "]", "[]"));
    add_boundaries();
    return text_;
  }

 private:
  const BalanceLaw& law() const {
    return law_of(recipe_.is_gas ? Equations::euler_gravity : Equations::shallow_water);
  }
  bool has_crest() const {
    return recipe_.flow == Flow::transcritical || recipe_.flow == Flow::jump;
  }

  void add(const std::string& key, const std::string& value) {
    text_ += key + " = " + value + "\n";
  }

  std::string in_unit(double value, const Unit& unit) const {
    return shifted(value,
                   unit.depth * recipe_.depth_exponent + unit.velocity * recipe_.velocity_exponent);
  }
  std::string length(double value) const { return shifted(value, recipe_.length_exponent); }
  std::string depth(double value) const { return in_unit(value, {1, 0}); }
  std::string discharge(double value) const { return in_unit(rounded_to(value, 3), {1, 1}); }
  std::string height(double value) const { return in_unit(value, law().units.bottom); }

  std::string by_axis(const std::string& along, const std::string& across) const {
    if (!is_plane_) return along;
    return along_ == "x" ? "[" + along + ", " + across + "]" : "[" + across + ", " + along + "]";
  }

  // A bound, from the energy that the flow has in the lowest place.
  double fastest() const {
    const double fall = (recipe_.is_gas ? 1 : recipe_.constant) * top_;
    const double sound = std::sqrt(sound_ * sound_ + fall);
    const double u = sound_ * (has_crest() ? 1 : std::abs(recipe_.froude));
    if (recipe_.flow == Flow::still) return sound;
    if (recipe_.flow == Flow::riemann)
      return sound_ * (std::max(std::abs(recipe_.froude), std::abs(recipe_.other_froude)) + 2);
    if (recipe_.flow == Flow::supercritical || has_crest())
      return std::sqrt(u * u + 2 * fall) + sound_;
    return u + sound;
  }

  // The nearest place that is so many half cells from a cell edge.
  std::string on_grid(double place, int half_cells) const {
    const long halves = 2 * std::lround(place * recipe_.cells / 10) + half_cells;
    if (5000 * halves % recipe_.cells == 0)
      return length(5.0 * static_cast<double>(halves) / recipe_.cells);
    return fmt::format("{}*{}/{}", length(5), halves, recipe_.cells);
  }

  std::string centre() const {
    using enum Recipe::Centre;
    return recipe_.snap == anywhere ? length(recipe_.centre)
                                    : on_grid(recipe_.centre, recipe_.snap == on_node ? 1 : 0);
  }

  void add_breaks(const std::string& middle, double reach) {
    for (const char* sign : {" - ", " + "})
      breaks_.push_back(as_value(middle + sign + length(reach)));
  }

  std::string wave(double wavenumber) const {
    if (recipe_.ends[0] != BoundaryType::periodic)
      return shifted(rounded_to(wavenumber, 3), -recipe_.length_exponent) + "*" + along_;
    return fmt::format("{}*pi*{}/{}", std::lround(1.6 * wavenumber), along_, length(5));
  }

  std::string across_wave() const {
    return fmt::format("2*pi*{}/{}", across_, length(recipe_.breadth));
  }

  // From 0 to 1.
  std::string shape() {
    const std::string s = fmt::format("({} - {})/{}", along_, centre(), length(recipe_.width));
    if (recipe_.bottom >= Bottom::pointed && recipe_.bottom <= Bottom::block)
      add_breaks(centre(), recipe_.width);
    if (recipe_.bottom == Bottom::pointed || recipe_.bottom == Bottom::step)
      breaks_.push_back(as_value(centre()));
    switch (recipe_.bottom) {
      case Bottom::smooth:
        return fmt::format("exp(-({})^2)", s);
      case Bottom::pointed:
        return fmt::format("max(0, 1 - abs({}))", s);
      case Bottom::parabolic:
        return fmt::format("max(0, 1 - ({})^2)", s);
      case Bottom::block:
        return fmt::format("if(abs({}) < 1, 1, 0)", s);
      case Bottom::step:
        return fmt::format("if({} < {}, 0, 1)", along_, centre());
      case Bottom::beach:
        return fmt::format("(0.5 {} ({} - {})/{})", recipe_.is_backward ? "-" : "+", along_,
                           centre(), length(10));
      case Bottom::steep:
        return fmt::format("(1 - tanh(4*{}))/2", s);
      default:
        return fmt::format("(2 + sin({}) + sin({} + 1))/4", wave(recipe_.wavenumber),
                           wave(1.4 * recipe_.wavenumber));
    }
  }

  void add_bottom() {
    Names terms;
    if (recipe_.datum != 0) terms.push_back(height(recipe_.datum));
    if (recipe_.bottom != Bottom::level) {
      const bool varies_across =
          is_plane_ && (recipe_.flow == Flow::still || recipe_.flow == Flow::wave);
      terms.push_back(height(top_) + "*" + shape() +
                      (varies_across ? "*(3 + cos(" + across_wave() + " + 1))/4" : ""));
    }
    if (!terms.empty()) add(law().keys.bottom, as_value(join(terms, " + ")));
    if (recipe_.datum != 0 && recipe_.has_true_height) add("datum", "0");
  }

  std::string surface() const { return height(recipe_.datum + top_ + recipe_.depth); }

  std::string energy() const {
    return fmt::format("g*{} + ({}/{})^2/2", "(" + surface() + ")", discharge(std::abs(discharge_)),
                       depth(recipe_.depth));
  }

  Names steady_water() const {
    if (recipe_.flow == Flow::still || !recipe_.is_steady())
      return {"surface = " +
              as_value(surface() +
                       (recipe_.film == 0
                            ? ""
                            : fmt::format(" + {:.3g}",
                                          recipe_.film * std::pow(10, recipe_.depth_exponent))))};
    Names keys{"discharge = " + discharge(discharge_)};
    if (!has_crest()) keys.push_back("energy = " + as_value(energy()));
    if (recipe_.flow == Flow::supercritical) keys.emplace_back("regime = \"supercritical\"");
    if (has_crest()) keys.emplace_back("regime = \"transcritical\"");
    if (recipe_.flow == Flow::jump) {
      // At least one cell behind the crest, which on a block ends a width behind the centre.
      const double reach = recipe_.width * (recipe_.bottom == Bottom::block ? 1 : recipe_.jump);
      const double cell = 10.0 / recipe_.cells;
      keys.push_back(
          "jump = " +
          as_value(on_grid(
              recipe_.centre +
                  sign_ * std::max(reach + (recipe_.bottom == Bottom::block ? 1.5 * cell : 0),
                                   2 * cell),
              0)));
    }
    if (along_ == "y") keys.emplace_back("direction = \"y\"");
    return keys;
  }

  Names steady_gas() const {
    const bool moves = recipe_.flow != Flow::still && recipe_.is_steady();
    const std::string density = depth(recipe_.depth);
    const std::string pressure = in_unit(1, {1, 2});
    const std::string momentum = moves ? discharge(discharge_) : "0";
    Names keys{fmt::format("entropy = \"{}/{}^gamma\"", pressure, density),
               "momentum = " + momentum};
    if (!has_crest()) {
      keys.push_back(fmt::format("energy = \"{} + gamma/(gamma - 1)*{}/{}{}\"",
                                 height(recipe_.datum + top_), pressure, density,
                                 moves ? fmt::format(" + ({}/{})^2/2", momentum, density) : ""));
    }
    if (recipe_.flow == Flow::supercritical) keys.emplace_back("regime = \"supersonic\"");
    if (has_crest()) keys.emplace_back("regime = \"transonic\"");
    return keys;
  }

  Names perturbation() {
    const double middle = 5 - 1.9 * sign_;
    const std::string s = fmt::format("({} - {})", along_, length(middle));
    std::string form = fmt::format("max(0, 1 - ({}/{})^2)^4", s, length(2));
    if (recipe_.flow == Flow::dam) {
      form = fmt::format("if(abs{} < {}, 1, 0)", s, length(1.37));
      add_breaks(length(middle), 1.37);
    }
    if (is_plane_) form += "*(3 + sin(" + across_wave() + "))/4";
    const double size = rounded_to(recipe_.ratio * std::abs(recipe_.depth), 3);
    const auto term = [&](const std::string& key, const std::string& value) {
      return fmt::format("{} = \"{}*{}\"", key, value, form);
    };
    if (recipe_.is_gas) {
      return {term("rho", depth(size)), term("p", in_unit(3 * recipe_.ratio, {1, 2})),
              term("u", in_unit(rounded_to(sign_ * recipe_.froude * sound_, 3), {0, 1}))};
    }
    Names keys{term("h", depth(size))};
    if (recipe_.depth > 0 && recipe_.froude != 0)
      keys.push_back(term(along_ == "x" ? "hu" : "hv", discharge(discharge_)));
    if (recipe_.depth > 0 && is_plane_ && recipe_.other_froude != 0)
      keys.push_back(term(along_ == "x" ? "hv" : "hu",
                          discharge(recipe_.other_froude * sound_ * recipe_.depth)));
    return keys;
  }

  void add_table(const std::string& key, const Names& entries) {
    add(key, "{ " + join(entries) + " }");
  }

  void add_state() {
    if (recipe_.flow == Flow::riemann) {
      const auto side = [&](double ratio, double froude) {
        const double h = rounded_to(ratio * recipe_.depth, 3);
        return fmt::format("{{ h = {}, hu = {} }}", depth(h),
                           discharge(sign_ * h * froude * sound_));
      };
      std::array sides{side(1, recipe_.froude), side(recipe_.ratio, recipe_.other_froude)};
      if (recipe_.is_backward) std::swap(sides[0], sides[1]);
      return add_table("riemann", {"position = " + as_value(on_grid(5, 0)), "left = " + sides[0],
                                   "right = " + sides[1]});
    }
    if (recipe_.flow == Flow::shear) {
      add_breaks(length(5), 2.47);
      const double size = sound_ * recipe_.depth;
      return add_table("initial",
                       {"h = " + depth(recipe_.depth),
                        (along_ == "x" ? "hu = " : "hv = ") + discharge(discharge_),
                        fmt::format("{} = \"if(abs({} - {}) < {}, {}, {})\"",
                                    along_ == "x" ? "hv" : "hu", along_, length(5), length(2.47),
                                    discharge((recipe_.other_froude + recipe_.ratio) * size),
                                    discharge(recipe_.other_froude * size))});
    }
    add_table("equilibrium", recipe_.is_gas ? steady_gas() : steady_water());
    if (!recipe_.is_steady()) add_table("perturbation", perturbation());
  }

  // The depth of the steady flow at a boundary, as a root of its cubic. With the head e above the
  // bottom and sin(3 ψ) = sqrt(27 q² / (8 g e³)), these forms lose no digits at any Froude number.
  std::string boundary_depth() const {
    if (recipe_.flow == Flow::still) return as_value(surface() + " - b");
    const std::string head = "((" + energy() + ")/g - b)";
    const std::string angle =
        fmt::format("asin({}*sqrt(27/(8*g*{}^3)))/3", discharge(std::abs(discharge_)), head);
    return as_value(recipe_.flow == Flow::supercritical
                        ? fmt::format("4/3*{0}*sin({1})*sin({1} + pi/3)", head, angle)
                        : fmt::format("{}*(1 + 2*cos(2*{}))/3", head, angle));
  }

  std::string boundary(BoundaryType type) {
    const std::string flow = recipe_.flow == Flow::still ? "0" : discharge(discharge_);
    if (type == BoundaryType::discharge) return "{ type = \"discharge\", value = " + flow + " }";
    if (type == BoundaryType::depth)
      return "{ type = \"depth\", value = " + boundary_depth() + " }";
    if (type == BoundaryType::inflow)
      return "{ type = \"inflow\", discharge = " + flow + ", depth = " + boundary_depth() + " }";
    return std::array{"\"periodic\"", "\"wall\"", "\"open\"", "\"fixed\"",
                      "\"exact\""}[static_cast<int>(type)];
  }

  void add_boundaries() {
    Names keys{"left = ", "right = ", "bottom = ", "top = "};
    keys.resize(is_plane_ ? 4 : 2);
    for (std::size_t k = 0; k < keys.size(); ++k) {
      const bool is_end = (k < 2) == (along_ == "x");
      keys[k] +=
          boundary(is_end ? recipe_.ends[recipe_.is_backward ? 1 - k % 2 : k % 2] : recipe_.sides);
    }
    add_table("boundary", keys);
  }

  const Recipe& recipe_;
  bool is_plane_;
  std::string along_;
  std::string across_;
  double top_;
  double sign_;
  double sound_;
  double discharge_;
  Names breaks_;
  std::string text_;
};

}  // namespace

std::string flow_name(const Recipe& recipe) {
  static const Names water{"a lake at rest",       "a subcritical flow", "a supercritical flow",
                           "a transcritical flow", "a flow with a jump", "a smooth wave",
                           "a dam break",          "a Riemann problem",  "a shear layer"};
  static const Names gas{
      "a gas at rest",          "a subsonic gas", "a supersonic gas", "a transonic gas", "",
      "a smooth wave in a gas", "a shock tube"};
  return (recipe.is_gas ? gas : water).at(static_cast<int>(recipe.flow));
}

std::string bottom_name(const Recipe& recipe) {
  return std::array{"level",   "smooth", "kinked",  "kinked", "stepped",
                    "stepped", "smooth", "rippled", "sloping"}[static_cast<int>(recipe.bottom)];
}

std::string case_text(const Recipe& recipe) { return Writer(recipe).text(); }

}  // namespace weir::detail
