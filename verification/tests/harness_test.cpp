#include <fmt/format.h>
#include <gmock/gmock.h>

#include "references/exact/make_problem.hpp"
#include "references/solution/reference_file.hpp"
#include "references/solution/sample_exact.hpp"
#include "solvers/driver/registry.hpp"
#include "verification/examination/reference_checks.hpp"
#include "verification/examination/verify.hpp"
#include "verification/measure/norms.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

TEST(Harness, OnlyAClaimedResidualFallsWithEpsilon) {
  Scheduler scheduler;
  for (const std::string& scheme : scheme_names()) {
    for (const std::string name : {"probe-lake", "probe-sub"}) {
      const CasePtr test_case = load_case(name);
      const ResidualScaling scaling =
          plan_residual_scaling(scheduler, {test_case, {scheme, test_case->cells}})();
      if (scaling.claimed && scaling.residuals.back() == 0) continue;
      EXPECT_NEAR(scaling.slope(), scaling.claimed ? 1 : 0, 0.05) << scheme << " " << name;
    }
  }
}

TEST(Harness, ClaimsAJumpWhetherOrNotTheBottomHoldsIt) {
  Scheduler scheduler;
  for (const int direction : {1, -1}) {
    for (const int fall : {2, 0, -2}) {
      const CasePtr test_case = parse_case(
          fmt::format("format = 1\nequations = 'shallow-water'\ngravity = 9.81\nend_time = 1\n"
                      "domain = [-0.1, 0.1]\nbottom = '{}*x'\n"
                      "boundary = {{ left = 'fixed', right = 'fixed' }}\n[equilibrium]\n"
                      "discharge = {}\nenergy = 13\nregime = 'supercritical'\njump = 0",
                      -fall * direction, direction),
          "chute");
      const BalanceRow row =
          plan_balance(scheduler, {test_case, {"fv-weno5-moving", {40, 1}}}, {0, 0, 2})();
      EXPECT_TRUE(row.claimed);
      EXPECT_TRUE(fall == 0 || row.balanced == (fall > 0)) << direction << " " << fall;
      if (fall < 0) {
        EXPECT_EQ(row.diagnosis->cause, Cause::unstable);
      }
    }
  }
}

TEST(Harness, DoesNotCallASlowDriftBalanced) {
  Scheduler scheduler;
  const CasePtr unstable =
      parse_case("format = 1\nextends = 'probe-lake-tail'\nend_time = 200", "unstable");
  const RunSpec slow{unstable, {"fd-weno5-still", {40, 1}}};
  ASSERT_TRUE(plan_balance(scheduler, slow, {250, 250, 1})().balanced);
  EXPECT_FALSE(plan_likely_drift(scheduler, slow, {0, 0, 1})().balanced);
  const RunSpec fast{load_case("waterfall"), {"fv-weno5-still", {200, 1}}};
  const BalanceRow row = plan_likely_drift(scheduler, fast, {0, 0, 1})();
  EXPECT_FALSE(row.balanced);
  EXPECT_TRUE(row.drifts[1].shortened);
}

TEST(Harness, RefusesAnExactSolutionThatIsNotOne) {
  const std::string head = "format = 1\nextends = 'thacker-1d'\n[exact]\n";
  EXPECT_TRUE(
      check_exact(
          *parse_case(head + "h = 'depth'\nhu = 'depth*0.500001*omega*sin(omega*t)'", "smooth"))
          .failed());
  EXPECT_TRUE(check_exact(*parse_case("format = 1\nextends = 'smooth-periodic'\nbottom = "
                                      "0\n[exact]\nh = 'if(x < 0.5 + t, 2, 1)'",
                                      "shock"))
                  .failed());
}

TEST(ExactSolutions, TheDamBreakOntoAStepHasItsKnownDepths) {
  const auto problem = make_problem<double>(*load_case("dam-break-step"), {200, 1});
  EXPECT_NEAR(problem->exact({9.9, 0, 1})[0], 3.0922846, 1e-7);
  EXPECT_NEAR(problem->exact({10.1, 0, 1})[0], 1.8999144, 1e-7);
}

TEST(ExactSolutions, AveragesKeepTheMassOfADamBreakInQuad) {
  const CasePtr test_case = load_case("stoker");
  Solution grid = empty_solution(*test_case, {10, 1}, true);
  grid.precision = Precision::quad;
  grid.time = 6;
  Quad mass = 0;
  grid = sample_exact(*test_case, KnownState::exact, grid);
  for (const Quad& h : grid.variables[0]) mass += h;
  EXPECT_LT(abs(mass - Quad(3) / 100), 10 * epsilon<Quad>());
}

TEST(NinthOrder, ShowsBelowTheFloorOfDouble) {
  Scheduler scheduler;
  for (const Precision precision : {Precision::double_double, Precision::quad}) {
    const RunSpec spec{load_case("manufactured-periodic"), {"fd-weno9", {}, precision}, "0.0001"};
    const Convergence study = plan_convergence(scheduler, {spec, {{160, 1}, {320, 1}, {640, 1}}})();
    EXPECT_EQ(study.verdict, Verdict::pass);
    EXPECT_LT(study.rows.back().errors[0].l1, 1e-19);
  }
}

TEST(NinthOrder, ItsReferenceAgreesWithTheFifthOrderOne) {
  const CasePtr test_case = load_case("smooth-periodic");
  std::map<std::string, Reference> by_scheme;
  for (const Reference& reference : built_in_references(*test_case, end_time<Quad>(*test_case)))
    by_scheme[reference.settings.scheme] = reference;
  const Reference& ninth = by_scheme.at("fd-weno9");
  const Reference& fifth = by_scheme.at("fd-weno5-still");
  for (std::size_t c = 0; c < 2; ++c) {
    EXPECT_LE(differences(ninth.solution, fifth.solution)[c].l1,
              ninth.errors[c].l1 + fifth.errors[c].l1);
  }
}

TEST(Draining, IsWhatKeepsAThinFilmPositive) {
  RunSpec spec{load_case("draining-hill"), {"central-upwind-moving", {100, 1}}};
  EXPECT_EQ(execute(spec).failure, "");
  spec.settings.options["draining"] = "off";
  EXPECT_THAT(execute(spec).failure, testing::HasSubstr("negative depth"));
}

TEST(Gas, ErrorsNameThePosition) {
  const auto expect_refusal = [](const std::string& text, const std::string& message) {
    const RunSpec spec{parse_case("format = 1\nextends = 'euler-subsonic'\n" + text, "gas"),
                       {"aweno5-moving", {25, 1}}};
    EXPECT_THAT([&] { execute(spec); },
                testing::ThrowsMessage<InputError>(testing::HasSubstr(message)));
  };
  expect_refusal("", "does not exist at x = 2.2");
  expect_refusal("[perturbation]\np = -0.5", "pressure is not positive at x = ");
  expect_refusal("[perturbation]\nrho = -0.5", "density is not positive at x = ");
}

}  // namespace
}  // namespace weir::detail
