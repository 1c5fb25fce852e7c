#include <gmock/gmock.h>

#include <set>

#include "references/case/twins.hpp"
#include "references/generator/recipe.hpp"
#include "references/solution/solution.hpp"
#include "support/files/checksum.hpp"

namespace weir::detail {
namespace {

// Users cite these names and share searches by seeds, so a seed's cases are never changed.
TEST(Generator, ASeedGivesTheSameCasesEverywhere) {
  std::string texts;
  for (const std::uint32_t seed : {0U, 7U, kLargestSeed}) {
    for (std::uint32_t number = 1; number <= 300; ++number)
      texts += case_text(draw_recipe(seed, number));
  }
  EXPECT_EQ(checksum(texts), "b5bb05d3e3b9b9a8");
}

TEST(Generator, MakesValidCasesOfEveryKind) {
  std::set<std::string> flows;
  std::set<Recipe::Bottom> bottoms;
  std::set<BoundaryType> boundaries;
  for (std::uint32_t number = 1; number <= 1500; ++number) {
    const Recipe recipe = draw_recipe(5, number);
    EXPECT_TRUE(is_consistent(recipe)) << number;
    const CasePtr test_case = load_case(generated_name(5, number));
    EXPECT_EQ(test_case->is_equilibrium(), recipe.is_steady()) << number;
    EXPECT_NO_THROW(sample_state(*test_case, KnownState::initial, Sampling::average,
                                 test_case->cells, Precision::double_))
        << number;
    flows.insert(flow_name(recipe));
    bottoms.insert(recipe.bottom);
    boundaries.insert(recipe.ends.begin(), recipe.ends.end());
  }
  EXPECT_EQ(flows.size(), 15);
  EXPECT_EQ(bottoms.size(), 8);
  EXPECT_EQ(boundaries.size(), boundary_names().size());
}

// A change of units, done and undone, and two mirrors and two transpositions, leave every case
// alone.
TEST(Twins, UndoEachOther) {
  for (const std::string& name : case_names()) {
    const CasePtr original = load_case(name);
    CasePtr twin =
        in_other_units(*mirrored(*in_other_units(*mirrored(*original), {64, 0.25})), {1.0 / 64, 4});
    if (original->dimensions == 2) twin = transposed(*transposed(*twin));
    const GridSize cells{37, original->dimensions == 2 ? 5 : 1};
    const auto start = [&](const CasePtr& one) {
      return sample_state(*one, KnownState::initial, Sampling::point, cells, Precision::double_);
    };
    const Solution first = start(original);
    const Solution second = start(twin);
    for (std::size_t c = 0; c < first.variables.size(); ++c) {
      for (Index n = 0; n < first.size(); ++n)
        ASSERT_NEAR(to_double(second.variables[c][n]), to_double(first.variables[c][n]), 1e-12)
            << name;
    }
  }
}

}  // namespace
}  // namespace weir::detail
