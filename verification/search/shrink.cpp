#include "verification/search/shrink.hpp"

#include <algorithm>
#include <cmath>
#include <set>
#include <vector>

namespace weir::detail {
namespace {

using Step = std::function<void(Recipe&)>;

// A later round takes what an earlier step has made possible.
constexpr int kRounds = 2;

template <class T>
Step set(T Recipe::* member, T value) {
  return [=](Recipe& recipe) { recipe.*member = value; };
}

template <class T>
Step lower(T Recipe::* member, T value) {
  return [=](Recipe& recipe) { recipe.*member = std::min(recipe.*member, value); };
}

Step round_off(double Recipe::* member, int digits) {
  return [=](Recipe& recipe) { recipe.*member = rounded_to(recipe.*member, digits); };
}

// The steps that save the most work come first.
std::vector<Step> steps() {
  using Flow = Recipe::Flow;
  using Bottom = Recipe::Bottom;
  using enum BoundaryType;
  std::vector<Step> all{set(&Recipe::rows, 1), lower(&Recipe::rows, 5),
                        set(&Recipe::is_along_y, false)};
  for (const int cells : {10, 20, 25, 40, 50, 80, 100}) all.push_back(lower(&Recipe::cells, cells));
  for (const double crossings : {0.1, 1.0, 5.0, 10.0})
    all.push_back(lower(&Recipe::crossings, crossings));
  for (const auto exponent :
       {&Recipe::length_exponent, &Recipe::depth_exponent, &Recipe::velocity_exponent})
    all.push_back(set(exponent, 0));
  all.insert(all.end(), {set(&Recipe::has_true_height, false), set(&Recipe::datum, 0.0),
                         set(&Recipe::is_backward, false), set(&Recipe::ends, {fixed, fixed}),
                         set(&Recipe::sides, wall), set(&Recipe::breadth, 5.0),
                         set(&Recipe::snap, Recipe::Centre::anywhere)});
  all.emplace_back([](Recipe& recipe) { recipe.constant = recipe.is_gas ? 1.4 : 10; });
  for (const Flow flow : {Flow::still, Flow::subcritical, Flow::transcritical, Flow::wave}) {
    all.emplace_back([=](Recipe& recipe) {
      if (recipe.flow <= flow || (flow == Flow::transcritical && recipe.flow != Flow::jump) ||
          recipe.is_steady() != (flow != Flow::wave))
        return;
      recipe.flow = flow;
      if (recipe.froude >= 1) recipe.froude = 0.3;
    });
  }
  for (const Bottom bottom : {Bottom::level, Bottom::smooth})
    all.push_back(lower(&Recipe::bottom, bottom));
  all.insert(all.end(),
             {set(&Recipe::depth, 1.0), set(&Recipe::centre, 5.0), set(&Recipe::width, 1.0),
              set(&Recipe::other_froude, 0.0), set(&Recipe::film, 0.0)});
  for (const auto member : {&Recipe::constant, &Recipe::depth, &Recipe::froude, &Recipe::ratio,
                            &Recipe::other_froude, &Recipe::height, &Recipe::centre, &Recipe::width,
                            &Recipe::wavenumber, &Recipe::datum, &Recipe::breadth, &Recipe::film}) {
    all.insert(all.end(), {round_off(member, 1), round_off(member, 2)});
  }
  return all;
}

}  // namespace

Recipe shrink(Recipe recipe, const std::function<bool(const Recipe&)>& fails) {
  std::set<std::string> passing;
  for (int round = 0; round < kRounds; ++round) {
    for (const Step& step : steps()) {
      Recipe simpler = recipe;
      step(simpler);
      if (!is_consistent(simpler) || (simpler.is_gas && simpler.constant <= 1)) continue;
      const std::string text = case_text(simpler);
      if (passing.contains(text)) continue;
      if (text == case_text(recipe) || fails(simpler)) {
        recipe = simpler;
      } else {
        passing.insert(text);
      }
    }
  }
  return recipe;
}

}  // namespace weir::detail
