// What holds of every registered scheme.
#include <gmock/gmock.h>

#include "solvers/driver/registry.hpp"
#include "solvers/tests/allocations.hpp"
#include "solvers/tests/problems.hpp"

namespace weir::detail {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

constexpr std::array<Index, 2> kCells{37, 1};  // not a multiple of any batch

class EveryScheme : public testing::TestWithParam<std::string> {
 protected:
  static const SchemeEntry& scheme() { return find_scheme(GetParam()); }
};

TEST_P(EveryScheme, BatchesGiveTheBitsOfScalars) {
  const ProblemPtr problem = wavy_problem(BoundaryType::periodic);
  Simulation<double> simd(problem, scheme(), {kCells});
  Simulation<double> scalar(problem, scheme(), {kCells, {{"simd", "off"}}});
  const Field<double> start = simd.state();
  simd.advance_to(0.05);
  scalar.advance_to(0.05);
  EXPECT_GT(largest_gap(simd.state(), start, kCells), 0.1);
  EXPECT_EQ(largest_gap(simd.state(), scalar.state(), kCells), 0);
}

TEST_P(EveryScheme, HasEveryPrecision) {
  for (const Precision precision : kPrecisions)
    EXPECT_TRUE(has_precision(scheme().claims(), precision));
}

TEST_P(EveryScheme, AStepAllocatesNothing) {
  const long at_start = allocations();
  Simulation<double> simulation(wavy_problem(BoundaryType::wall), scheme(), {kCells});
  const long before = allocations();
  simulation.step(1);
  simulation.step(1);
  const long after = allocations();
  EXPECT_GT(before, at_start);
  EXPECT_EQ(after, before);
}

TEST_P(EveryScheme, ConservesMassBetweenWallsAndPeriodicEnds) {
  for (const BoundaryType type : {BoundaryType::periodic, BoundaryType::wall}) {
    Simulation<double> simulation(wavy_problem(type), scheme(), {kCells});
    const double before = total(simulation);
    simulation.advance_to(1);
    EXPECT_NEAR(total(simulation) / before, 1, 1e-14);
  }
}

TEST_P(EveryScheme, KeepsALakeOverASlopeAtEveryBoundaryIfItSaysSo) {
  using enum BoundaryType;
  for (const BoundaryType type : {periodic, wall, open, fixed, exact, discharge, depth, inflow}) {
    const ProblemPtr problem = wavy_problem(type);
    problem->exact =
        problem->initial = [](const Place<double>& p) { return State<double>{2 - p.b}; };
    for (Boundary<double>& side : problem->boundaries[0]) {
      if (type == depth || type == inflow)
        side.depth = [](const Place<double>& p) { return 2 - p.b; };
      if (type == discharge || type == inflow)
        side.discharge = [](const Place<double>&) { return 0.0; };
    }
    Simulation<double> simulation(problem, scheme(), {kCells});
    const Field<double> start = simulation.state();
    simulation.advance_to(0.1);
    EXPECT_EQ(largest_gap(simulation.state(), start, kCells) < 1e-13,
              scheme().claims().preserves != Preserves::nothing)
        << "boundary type " << static_cast<int>(type);
  }
}

INSTANTIATE_TEST_SUITE_P(All, EveryScheme, testing::ValuesIn(scheme_names()), [](const auto& test) {
  std::string name = test.param;
  std::ranges::replace(name, '-', '_');
  return name;
});

TEST(XingShu, KeepsARippledLakeAndItsMassInBothDimensions) {
  for (const int dimensions : {1, 2}) {
    const std::array<Index, 2> cells{30, dimensions == 1 ? 1 : 9};
    const ProblemPtr problem = wavy_problem(BoundaryType::wall, dimensions);
    problem->bottom = [](const Place<double>& p) {
      return 0.03 * std::sin(41 * p.x) + 0.02 * std::cos(53 * p.x + 7 * p.y);
    };
    Simulation<double> waves(problem, find_scheme("fd-weno5-still"), {cells});
    const double before = total(waves);
    waves.advance_to(0.5);
    EXPECT_NEAR(total(waves) / before, 1, 1e-14);

    problem->initial = [](const Place<double>& p) { return State<double>{1 - p.b}; };
    Simulation<double> lake(problem, find_scheme("fd-weno5-still"), {cells});
    const Field<double> start = lake.state();
    lake.advance_to(3);
    EXPECT_LT(largest_gap(lake.state(), start, cells), 1e-13);
  }
}

TEST(Breakdown, NamesTheSchemeTheTimeAndThePlace) {
  Simulation<double> simulation(wavy_problem(BoundaryType::periodic), find_scheme("fd-weno5"),
                                {kCells, {}, "9"});
  EXPECT_THAT(
      [&] { simulation.advance_to(10); },
      ThrowsMessage<Breakdown>(testing::ContainsRegex("fd-weno5 broke down at t = .*, x = ")));
}

TEST(Registry, SuggestsTheNearestName) {
  EXPECT_THAT([] { find_scheme("fd-weno5-stil"); },
              ThrowsMessage<InputError>(HasSubstr("mean 'fd-weno5-still'")));
  const auto misspelt = [] { resolve_options(claims_of("fd-weno5"), {{"spliting", "llf"}}); };
  EXPECT_THAT(misspelt, ThrowsMessage<InputError>(HasSubstr("mean 'splitting'")));
  EXPECT_THROW(resolve_options(claims_of("fd-weno5"), {{"epsilon", "-1"}}), InputError);
  EXPECT_THROW(register_scheme(find_scheme("fd-weno5")), InputError);
}

TEST(Claims, ThatLeaveNothingToCheckOrNameNoOptionAreRefused) {
  const auto refusal = [](const char* words) {
    return ThrowsMessage<InputError>(HasSubstr(words));
  };
  EXPECT_THAT([] { require_some_equations({.name = "flat", .dimensions = 0}); },
              refusal("no dimensions"));
  EXPECT_THAT([] { require_some_equations({.name = "idle", .equations = {}}); },
              refusal("no equations"));
  Claims claims = claims_of("fd-weno5");
  claims.order_conditions.at(0).option = "gamma";
  EXPECT_THAT([&] { claimed_order(claims, {}); }, refusal("'gamma', which it does not declare"));
}

}  // namespace
}  // namespace weir::detail
