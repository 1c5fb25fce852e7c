#include <gmock/gmock.h>

#include <numbers>
#include <numeric>

#include "references/solution/cell_average.hpp"
#include "references/solution/reference_file.hpp"
#include "references/solution/resample.hpp"
#include "references/solution/sample_exact.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

Solution start_of(const std::string& name, Index cells, bool averages) {
  const CasePtr test_case = load_case(name);
  return sample_exact(*test_case, KnownState::initial,
                      empty_solution(*test_case, {cells, 1}, averages));
}

double largest_gap(const Solution& a, const Solution& b) {
  double gap = 0;
  for (Index i = 0; i < a.size(); ++i)
    gap = std::max(gap, to_double(abs(a.variables[0][i] - b.variables[0][i])));
  return gap;
}

TEST(Resample, ConvertsBetweenPointsAndAveragesOnAnyGrids) {
  for (const char* name : {"smooth-periodic", "lake-smooth"}) {
    for (const int kind : {0, 1, 2, 3}) {
      for (const Index cells : {50, 73, 800, 1000}) {
        const Solution target = start_of(name, cells, kind % 2 == 1);
        EXPECT_LT(largest_gap(resample(start_of(name, 800, kind > 1), target), target), 1e-12)
            << name << kind << cells;
      }
    }
  }
}

TEST(Exact, AveragesAJumpThatLiesJustInsideACell) {
  const CasePtr test_case = parse_case(
      "format = 1\nextends = 'lake-smooth'\n[initial]\nh = 'if(x < 1.0001, 3, 1)'", "dam");
  const Solution averages =
      sample_exact(*test_case, KnownState::initial, empty_solution(*test_case, {10, 1}, true));
  EXPECT_NEAR(to_double(averages.variables[0][1]), 1.0002, 1e-14);
}

TEST(Exact, AveragesACircularDamAndAShorelineInTwoDimensions) {
  const auto volume = [](const std::string& depth) {
    const CasePtr test_case = parse_case(
        "format = 1\nextends = 'lake-2d'\ndefine = { r2 = '(x - 0.47)^2 + (y - 0.52)^2' }\ninitial "
        "= { h = '" +
            depth + "' }",
        "round");
    const Solution averages =
        sample_exact(*test_case, KnownState::initial, empty_solution(*test_case, {23, 17}, true));
    return to_double(std::accumulate(averages.variables[0].begin(), averages.variables[0].end(),
                                     Quad(0))) /
           (23 * 17);
  };
  // Where the circle runs level, the chord has a root singularity that the halving only nears.
  EXPECT_NEAR(volume("if(r2 < 0.1, 2, 1)"), 1 + std::numbers::pi / 10, 1e-9);
  EXPECT_NEAR(volume("max(0, 0.1 - r2)"), std::numbers::pi / 200, 1e-14);
}

// Evaluations, not seconds: they are the same on any machine.
TEST(Exact, AveragesTakeFewEvaluations) {
  const auto evaluations = [](auto formula, const Sample<double>& sizes) {
    int count = 0;
    const auto f = [&](double x) {
      ++count;
      return Sample<double>{formula(x)};
    };
    const auto sign = [](int, double x) { return x - 0.5013; };
    const std::vector<double> cuts;
    Averager(f, sign, 1, cuts, sizes).mean(0.5, 0.01);
    return count;
  };
  EXPECT_EQ(evaluations([](double x) { return std::sin(3 * x); }, {1}), 7);
  EXPECT_EQ(evaluations([](double x) { return (1 + 1e-9 * x) - 1; }, {1}), 7);
  EXPECT_EQ(evaluations([](double x) { return std::max(0.0, x - 0.5013); }, {1}), 21);
}

TEST(Exact, AveragesAreLevelAtTheShoreOfALake) {
  const Solution lake = start_of("swashes-island", 41, true);
  for (Index i = 0; i < 41; ++i)
    EXPECT_NEAR(to_double(lake.variables[0][i]), std::max(0.0, 0.1 - to_double(lake.bottom[i])),
                1e-16);
}

class ReferenceFile : public testing::Test {
 protected:
  CasePtr test_case_ = load_case("smooth-periodic");
  Reference reference_{test_case_->name,
                       test_case_->fingerprint,
                       spelt_out({"fd-weno5", {64, 1}}),
                       {{1e-9, 2e-9}, {3e-9, 4e-9}},
                       start_of("smooth-periodic", 16, false)};
  std::string text_;

  void SetUp() override {
    write_reference(reference_, [&](std::string_view piece) { text_ += piece; });
  }
};

TEST_F(ReferenceFile, ReadsBackExactly) {
  const Reference read = parse_reference(text_, "file", *test_case_, 0);
  EXPECT_EQ(read.settings, reference_.settings);
  EXPECT_EQ(read.errors[1].linf, 4e-9);
  EXPECT_EQ(read.solution.variables, reference_.solution.variables);
}

TEST_F(ReferenceFile, IsRefusedForAnotherCaseOrTime) {
  Case changed = *test_case_;
  changed.fingerprint = "0";
  EXPECT_THAT([&] { parse_reference(text_, "file", changed, 0); },
              ThrowsMessage<InputError>(HasSubstr("another version")));
  EXPECT_FALSE(find_reference(changed, 0, {1, 1}, Among::all));
  EXPECT_THAT([&] { parse_reference(text_, "file", *test_case_, 1); },
              ThrowsMessage<InputError>(HasSubstr("not t = 1")));
}

TEST_F(ReferenceFile, IsRefusedAfterAnyDamage) {
  for (std::size_t at = 0; at + 1 < text_.size(); at += 7) {
    std::string changed = text_;
    changed[at] ^= 1;
    EXPECT_THROW(parse_reference(changed, "file", *test_case_, 0), InputError) << at;
    EXPECT_THROW(parse_reference(text_.substr(0, at), "file", *test_case_, 0), InputError) << at;
  }
}

}  // namespace
}  // namespace weir::detail
