// Makes a failing case small and round.
#pragma once

#include <functional>

#include "references/generator/recipe.hpp"

namespace weir::detail {

/// Takes every simplification after which it still fails. `fails` is asked only
/// of consistent recipes.
Recipe shrink(Recipe recipe, const std::function<bool(const Recipe&)>& fails);

}  // namespace weir::detail
