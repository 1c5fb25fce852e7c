// Only integers, decimal rounding and IEEE arithmetic go into a recipe. Distributions and
// elementary functions differ from one library to the next.
#include "references/generator/recipe.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <random>

#include "support/text/text.hpp"

namespace weir::detail {
namespace {

using Flow = Recipe::Flow;
using Bottom = Recipe::Bottom;
using enum BoundaryType;

class Dice {
 public:
  Dice(std::uint32_t seed, std::uint32_t number) : engine_(std::uint64_t{seed} << 32U | number) {}

  int whole(int low, int high) { return low + static_cast<int>(engine_() % (high - low + 1)); }
  bool one_in(int count) { return whole(1, count) == 1; }
  double between(double low, double high) {
    return rounded_to(low + (high - low) * whole(0, 1000) / 1000, 3);
  }

  /// From 10^low to 10^high.
  double in_decades(int low, int high) {
    const double digits = between(1, 9.99);
    return std::stod(fmt::format("{}e{}", digits, whole(low, high - 1)));
  }

  template <class T>
  T among(std::initializer_list<T> choices) {
    return choices.begin()[whole(0, static_cast<int>(choices.size()) - 1)];
  }

 private:
  std::mt19937_64 engine_;
};

bool is_among(BoundaryType type, std::initializer_list<BoundaryType> types) {
  return std::ranges::count(types, type) > 0;
}

// An inlet needs as many values as waves enter there.
bool has_fitting_ends(const Recipe& recipe) {
  const auto [inlet, outlet] = recipe.ends;
  if (recipe.is_gas && std::max(inlet, outlet) >= discharge) return false;
  if (inlet == periodic || outlet == periodic) {
    // Supercritical water over a periodic bottom is unstable in the equations themselves.
    return inlet == outlet && recipe.bottom != Bottom::step && recipe.bottom != Bottom::steep &&
           recipe.bottom != Bottom::beach && recipe.flow != Flow::riemann &&
           (recipe.flow <= Flow::subcritical || !recipe.is_steady());
  }
  switch (recipe.flow) {
    case Flow::still:
      // Beside a given depth, some side must hold the discharge, or any flow would stay as well.
      if (std::max(inlet, outlet) == depth && is_among(std::min(inlet, outlet), {open, depth}))
        return false;
      return inlet != inflow && outlet != inflow &&
             (recipe.depth > 0 || std::max(inlet, outlet) < discharge);
    case Flow::subcritical:
      return is_among(inlet, {fixed, exact, discharge}) &&
             is_among(outlet, {fixed, exact, open, depth});
    case Flow::supercritical:
      return is_among(inlet, {fixed, exact, inflow}) && is_among(outlet, {fixed, exact, open});
    case Flow::transcritical:
      return is_among(inlet, {fixed, exact, discharge}) && is_among(outlet, {fixed, exact, open});
    case Flow::jump:
      return is_among(inlet, {fixed, exact, discharge}) && is_among(outlet, {fixed, exact});
    case Flow::riemann:
      return is_among(inlet, {open, fixed, exact}) && is_among(outlet, {open, fixed, exact});
    case Flow::shear:
      return false;
    default:
      return is_among(inlet, {wall, open, fixed}) && is_among(outlet, {wall, open, fixed});
  }
}

void draw_bottom(Dice& dice, Recipe& recipe) {
  const bool needs_crest = recipe.flow == Flow::transcritical || recipe.flow == Flow::jump;
  recipe.bottom = static_cast<Bottom>(dice.whole(1, needs_crest ? 4 : 8) % 8);
  if (recipe.is_steady() && recipe.bottom == Bottom::level) recipe.bottom = Bottom::rippled;
  if (recipe.flow >= Flow::riemann || (!recipe.is_steady() && dice.one_in(3)))
    recipe.bottom = Bottom::level;
  recipe.height = dice.one_in(3) ? dice.in_decades(-2, -1) : dice.between(0.1, 1);
  recipe.centre = dice.between(3.5, 6.5);
  recipe.snap = static_cast<Recipe::Centre>(dice.whole(0, 3) % 3);
  recipe.width = dice.between(0.6, 2.4);
  recipe.wavenumber = dice.between(1, 6);
  if (dice.one_in(4)) {
    recipe.has_true_height = dice.one_in(3);
    recipe.datum = dice.in_decades(-1, recipe.has_true_height ? 1 : 4);
    if (dice.one_in(2)) recipe.datum = -recipe.datum;
  }
}

void draw_flow(Dice& dice, Recipe& recipe) {
  recipe.constant = recipe.is_gas    ? dice.between(1.2, 1.67)
                    : dice.one_in(2) ? 9.81
                                     : dice.between(1, 30);
  recipe.is_backward = dice.one_in(2);
  recipe.depth = dice.between(0.3, 2);
  recipe.froude = dice.one_in(5) ? dice.in_decades(-4, -1) : dice.between(0.1, 0.95);
  recipe.ratio = dice.between(0.05, 0.8);
  recipe.other_froude = dice.between(-0.4, 0.4);
  recipe.jump = dice.between(0.3, 1.1);
  if (recipe.flow == Flow::supercritical)
    recipe.froude =
        dice.one_in(5) ? dice.between(4, recipe.is_gas ? 10 : 30) : dice.between(1.1, 4);
  if (recipe.flow == Flow::wave || recipe.flow == Flow::dam) recipe.froude = dice.between(0, 0.3);
  if (recipe.flow == Flow::shear) recipe.froude = dice.between(0.2, 2);
  if (recipe.flow == Flow::riemann) {
    recipe.froude = dice.between(-1, 3);
    recipe.other_froude = rounded_to(recipe.froude + dice.between(-2, 0.6), 3);
    recipe.ratio = dice.one_in(5) ? dice.among({0.0, 0.001, 0.01}) : dice.between(0.15, 0.9);
  }
  if (recipe.is_gas || recipe.bottom == Bottom::level) return;
  if (recipe.is_steady() && dice.one_in(4))
    recipe.depth = dice.in_decades(recipe.flow == Flow::still ? -3 : -2, 0);
  if ((recipe.flow == Flow::still || !recipe.is_steady()) && dice.one_in(6))
    recipe.depth = rounded_to(-recipe.height * dice.between(0.1, 0.5), 3);
}

void draw_grid(Dice& dice, Recipe& recipe) {
  recipe.cells = dice.one_in(10) ? dice.whole(80, 200) : dice.whole(16, 64);
  if (recipe.flow >= Flow::riemann) recipe.cells = dice.whole(50, 100);
  if (recipe.flow == Flow::shear ||
      (!recipe.is_gas && recipe.flow != Flow::riemann && dice.one_in(6))) {
    if (recipe.flow != Flow::shear) recipe.cells = dice.whole(12, 24);
    recipe.rows = dice.whole(5, recipe.flow == Flow::shear ? 6 : 11);
    recipe.breadth = dice.between(2, 20);
    recipe.is_along_y = dice.one_in(2);
    recipe.sides =
        recipe.flow == Flow::shear ? periodic : dice.among({wall, periodic, open, fixed});
  }
  recipe.crossings = recipe.is_steady()             ? dice.whole(8, 20)
                     : recipe.flow >= Flow::riemann ? 0.35
                                                    : dice.between(0.2, 1);
  const auto any = [&] {
    return static_cast<BoundaryType>(dice.whole(0, static_cast<int>(inflow)));
  };
  do {
    const BoundaryType inlet = any();
    recipe.ends = {inlet, inlet == periodic || dice.one_in(3) ? inlet : any()};
  } while (!has_fitting_ends(recipe));
}

void draw_units(Dice& dice, Recipe& recipe) {
  if (!dice.one_in(2)) return;
  recipe.length_exponent = dice.whole(-3, 5);
  recipe.depth_exponent = dice.whole(-3, 3);
  recipe.velocity_exponent = dice.whole(-2, 2);
}

}  // namespace

double rounded_to(double value, int digits) {
  return std::stod(fmt::format("{:.{}g}", value, digits));
}

Recipe draw_recipe(std::uint32_t seed, std::uint32_t number) {
  using enum Flow;
  Dice dice(seed, number);
  Recipe recipe;
  recipe.flow = dice.among({still, still, still, still, subcritical, subcritical, supercritical,
                            supercritical, transcritical, transcritical, jump, wave, wave, dam, dam,
                            riemann, riemann, shear});
  recipe.is_gas = recipe.flow != jump && recipe.flow < riemann && dice.one_in(5);
  draw_bottom(dice, recipe);
  draw_flow(dice, recipe);
  draw_grid(dice, recipe);
  draw_units(dice, recipe);
  return recipe;
}

Recipe draw_shore(std::uint32_t seed, std::uint32_t number) {
  Dice dice(seed, ~number);
  Recipe recipe;
  draw_bottom(dice, recipe);
  recipe.constant = dice.between(1, 30);
  recipe.is_backward = dice.one_in(2);
  recipe.depth = rounded_to(-recipe.height * dice.between(0.02, 0.9), 3);
  // The shore of a beach lies at the centre, and a plateau may be level with the surface.
  if (dice.one_in(4)) recipe.bottom = Bottom::beach;
  if (recipe.bottom == Bottom::beach) recipe.depth = -recipe.height / 2;
  if ((recipe.bottom == Bottom::step || recipe.bottom == Bottom::block) && dice.one_in(2))
    recipe.depth = 0;
  if ((recipe.bottom == Bottom::beach || recipe.depth == 0) && !dice.one_in(3)) {
    recipe.film = dice.in_decades(-10, -6);
    if (dice.one_in(3)) recipe.film = -recipe.film;
  }
  draw_grid(dice, recipe);
  draw_units(dice, recipe);
  return recipe;
}

bool is_consistent(const Recipe& recipe) {
  const bool needs_crest = recipe.flow == Flow::transcritical || recipe.flow == Flow::jump;
  if (needs_crest && (recipe.bottom == Bottom::level || recipe.bottom > Bottom::block))
    return false;
  if (recipe.flow == Flow::subcritical && recipe.froude >= 1) return false;
  if (recipe.flow == Flow::supercritical && recipe.froude <= 1) return false;
  if (recipe.flow >= Flow::riemann && recipe.bottom != Bottom::level) return false;
  if (recipe.flow == Flow::shear && recipe.rows == 1) return false;
  if (recipe.depth <= 0 && (recipe.bottom == Bottom::level || recipe.depth + recipe.height <= 0))
    return false;
  return has_fitting_ends(recipe);
}

std::string generated_name(std::uint32_t seed, std::uint32_t number, bool is_shore) {
  return fmt::format("{}-{}-{}", is_shore ? "shore" : "generated", seed, number);
}

std::optional<Recipe> recipe_named(const std::string& name) {
  const std::vector<std::string_view> parts = split(name, '-');
  if (parts.size() != 3 || (parts[0] != "generated" && parts[0] != "shore")) return {};
  std::array<std::uint32_t, 2> numbers{};
  for (std::size_t k = 0; k < 2; ++k) {
    const std::string digits(parts[k + 1]);
    if (digits.empty() || digits.size() > 9 ||
        digits.find_first_not_of("0123456789") != std::string::npos)
      return {};
    numbers[k] = static_cast<std::uint32_t>(std::stoul(digits));
  }
  return (parts[0] == "shore" ? draw_shore : draw_recipe)(numbers[0], numbers[1]);
}

}  // namespace weir::detail
