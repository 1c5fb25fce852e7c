// The known limits, and the choices of weir's that are none.
#include <gmock/gmock.h>

#include <algorithm>

#include "verification/checks/case_checks.hpp"
#include "verification/examination/verify.hpp"
#include "verification/search/tracing.hpp"
#include "verification/search/trial.hpp"
#include "verification/tests/channels.hpp"

namespace weir::detail {
namespace {

Check check_case(const CasePtr& test_case, const std::string& scheme, CheckKind kind,
                 const Options& options = {}) {
  Scheduler scheduler;
  const RunSpec spec{test_case, {.scheme = scheme, .cells = test_case->cells, .options = options}};
  EXPECT_THAT(checks_for(spec), testing::Contains(kind));
  return plan_case_check(scheduler, spec, kind)();
}

// A limit that names a check which is never made would never be held to anything.
TEST(KnownLimits, NameOnlyChecksThatAreMade) {
  Scheduler scheduler;
  const auto shows = [&](const KnownLimit& limit, const std::string& scheme,
                         const std::string& only) {
    const std::vector<Check> checks =
        plan_verification(scheduler, {scheme}, true, {only})().checks();
    return std::ranges::count(checks, &limit, &Check::known_limit) > 0 &&
           std::ranges::none_of(checks, &Check::failed);
  };
  for (const KnownLimit& limit : known_limits()) {
    for (const std::string& scheme : limit.schemes)
      EXPECT_TRUE(shows(limit, scheme, limit.case_name)) << scheme << " " << limit.case_name;
    for (const auto& [id, cause] : limit.also)
      EXPECT_TRUE(shows(limit, limit.schemes[0], id)) << id;
  }
}

TEST(KnownLimits, SurviveTheirAudit) {
  Scheduler scheduler;
  for (const KnownLimit& limit : known_limits())
    EXPECT_GE(limit.fails_with.size(), 3) << limit.case_name;
  for (const Audited& trial : gather(plan_audit(scheduler)))
    EXPECT_TRUE(trial.check.failed()) << trial.check.id() << " with " << name_of(trial.variation);
}

const KnownLimit* traced(const Recipe& recipe, const std::string& scheme, CheckKind kind,
                         std::optional<Cause> cause) {
  Scheduler scheduler;
  return trace(scheduler, recipe, {scheme},
               {.scheme = scheme, .case_name = "own", .kind = kind, .cause = cause});
}

TEST(Tracing, NeedsTheCauseAndTheCondition) {
  using enum CheckKind;
  const Recipe shelf{.depth = 0.002, .bottom = Recipe::Bottom::steep, .height = 1};
  const Recipe lake{.bottom = Recipe::Bottom::steep, .height = 1};
  EXPECT_EQ(traced(shelf, "aweno5-moving", stability, Cause::unstable)->case_name, "limit-shelf");
  EXPECT_EQ(traced(lake, "aweno5-moving", stability, Cause::unstable), nullptr);
  EXPECT_EQ(traced(shelf, "aweno5-moving", balance, Cause::truncation), nullptr);
  EXPECT_EQ(traced(shelf, "aweno5-moving", mirror, Cause::breakdown), nullptr);
  EXPECT_EQ(traced(shelf, "hydrostatic-still", stability, Cause::unstable), nullptr);
}

TEST(Tracing, ExcusesADriftOnlyAtALooseJump) {
  const auto drifting = [](const Recipe& recipe) {
    const KnownLimit* limit =
        traced(recipe, "fv-weno5-moving", CheckKind::balance, Cause::precision);
    return limit != nullptr ? limit->case_name : "none";
  };
  EXPECT_EQ(drifting({.flow = Recipe::Flow::transcritical, .bottom = Recipe::Bottom::smooth}),
            "none");
  EXPECT_EQ(drifting({.flow = Recipe::Flow::jump, .bottom = Recipe::Bottom::smooth}), "none");
  EXPECT_EQ(drifting({.flow = Recipe::Flow::jump, .bottom = Recipe::Bottom::block}),
            "limit-level-jump");
}

TEST(Tracing, ExcusesARidgeOnlyIn2DAndOnlyIfItIsHigh) {
  const auto unstable = [](double depth, int rows) {
    const Recipe lake{.depth = depth, .bottom = Recipe::Bottom::smooth, .height = 1, .rows = rows};
    const KnownLimit* limit =
        traced(lake, "fv-weno5-moving", CheckKind::stability, Cause::unstable);
    return limit != nullptr ? limit->case_name : "none";
  };
  EXPECT_EQ(unstable(0.05, 5), "limit-ridge");
  EXPECT_EQ(unstable(0.05, 1), "none");
  EXPECT_EQ(unstable(3, 5), "none");
}

// The margin within which an energy counts as critical must suit both.
TEST(OpenChoices, AFlatCrestAndALevelOneKeepTheirFlows) {
  for (const char* keys :
       {"cells = 190\nbottom = '0.01*exp(-((x - 5)/2)^2)'\n",
        "cells = 33\nbottom = '0.445*if(abs(x - 5) < 2, 1, 0)'\nbreaks = [3, 7]\n"}) {
    const CasePtr crest =
        channel(std::string(keys) +
                "domain = [0, 10]\nend_time = 1.4\nequilibrium = { discharge = 4.69, regime = "
                "'transcritical' }\nboundary = { left = 'fixed', right = 'fixed' }");
    for (const char* scheme : {"fv-weno5-moving", "aweno5-moving"})
      EXPECT_EQ(check_case(crest, scheme, CheckKind::balance).verdict, Verdict::pass) << scheme;
  }
}

TEST(Mirror, IsNotFailedByRoundingThatAShoreAmplifies) {
  const CasePtr island = parse_case(
      "format = 1\ngravity = 10\ndomain = [0, 1]\ncells = 22\nend_time = 0.18\nbottom = "
      "'0.09*exp(-((x - 0.5*27/22)/0.07)^2)'\nequilibrium = { surface = 0.05 }\nperturbation = { h "
      "= "
      "'0.016*max(0, 1 - ((x - 0.69)/0.2)^2)^4' }\nboundary = { left = 'fixed', right = 'fixed' }",
      "island");
  EXPECT_EQ(check_case(island, "central-upwind-moving", CheckKind::mirror).verdict, Verdict::pass);
}

TEST(OpenChoices, ACrestFarAboveTheDatumKeepsItsFlow) {
  const CasePtr high = channel(
      "domain = [0, 8]\ncells = 40\nend_time = 20\nbottom = '3710*(1 + 2e-4*exp(-(x - "
      "4.1)^2))'\nequilibrium = { discharge = 1.7, regime = 'transcritical' }\nboundary = { left = "
      "'fixed', right = 'fixed' }");
  for (const std::string scheme : {"fv-weno5-moving", "aweno5-moving"})
    EXPECT_LT(check_case(high, scheme, CheckKind::balance).measured, 100) << scheme;
}

TEST(OpenChoices, AGasIsStableWhereItIsSonicOnAnEdge) {
  const CasePtr nozzle = parse_case(
      "format = 1\nequations = 'euler-gravity'\ngamma = 1.5\ndomain = [0, 10]\ncells = "
      "30\nend_time = 1\npotential = '0.5*max(0, 1 - abs(x - 5)/1.4)'\nbreaks = [3.6, 5, "
      "6.4]\nequilibrium = { entropy = 1, momentum = 1, regime = 'transonic' }\nboundary = { left "
      "= 'fixed', right = 'fixed' }",
      "nozzle");
  EXPECT_EQ(check_case(nozzle, "aweno5-moving", CheckKind::stability).verdict, Verdict::pass);
}

TEST(OpenChoices, TwoEqualCrestsAreMirroredForAGasToo) {
  const CasePtr trench = parse_case(
      "format = 1\nequations = 'euler-gravity'\ngamma = 1.4\ndomain = [0, 9]\ncells = 9\nend_time "
      "= 1\npotential = 'if(2.2 < x < 6.8, 0.03*x, 0.4)'\nequilibrium = { entropy = 1, momentum = "
      "0.2, energy = 4 }\nboundary = { left = 'fixed', right = 'fixed' }",
      "trench");
  for (const CheckKind kind : {CheckKind::mirror, CheckKind::balance})
    EXPECT_EQ(check_case(trench, "aweno5-moving", kind).verdict, Verdict::pass);
}

TEST(OpenChoices, ALakeOverADeepStepIsStableIn2D) {
  const CasePtr lake = channel(
      "domain = [[0, 10], [0, 4]]\ncells = '10x5'\nend_time = 1\nbottom = 'if(x < 4.97, 0, "
      "0.9)*(3 + sin(pi*y/2))/4'\nequilibrium = { surface = 0.91 }\nboundary = { left = 'fixed', "
      "right = 'fixed', bottom = 'wall', top = 'wall' }");
  EXPECT_EQ(check_case(lake, "fv-weno5-moving", CheckKind::stability).verdict, Verdict::pass);
}

TEST(OpenChoices, ABoreAlongYStaysStraight) {
  const CasePtr bore = channel(
      "domain = [[0, 1], [0, 3]]\ncells = '10x30'\nend_time = 3\nbreaks = [[], [1.42]]\ninitial = "
      "{ h = 'if(y > 1.42, 1, (sqrt(1801) - 1)/2)*(1 + 1e-7*sin(80*x*x + y))', hv = '-15*sqrt(g)' "
      "}\nboundary = { left = 'wall', right = 'wall', bottom = 'fixed', top = 'fixed' }");
  EXPECT_EQ(check_case(bore, "hydrostatic-still", CheckKind::planarity).verdict, Verdict::pass);
  EXPECT_TRUE(
      check_case(bore, "hydrostatic-still", CheckKind::planarity, {{"shear", "upwind"}}).failed());
}

TEST(OpenSide, ExcusesRoundingButNoFault) {
  const CasePtr basin = load_case("limit-open-basin");
  const Check rounding = check_case(basin, "fv-weno5-still", CheckKind::balance);
  EXPECT_GT(rounding.measured, rounding.bound);
  EXPECT_EQ(rounding.verdict, Verdict::none);
  seeded_faults();
  EXPECT_TRUE(check_case(basin, "fault-source", CheckKind::balance).failed());
}

}  // namespace
}  // namespace weir::detail
