#include <fmt/core.h>
#include <gmock/gmock.h>

#include "references/exact/make_problem.hpp"
#include "references/solution/reference_file.hpp"
#include "references/solution/sample_exact.hpp"
#include "verification/examination/reference_checks.hpp"
#include "verification/examination/verify.hpp"
#include "verification/measure/norms.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

TEST(Harness, PassesEverySchemeAndCatchesEveryFault) {
  Scheduler scheduler;
  const Verification result = plan_verification(scheduler, {}, false)();
  for (const Check& check : result.checks()) {
    EXPECT_FALSE(check.failed()) << check.scheme << " " << check.id() << ": " << check.measured;
  }
  EXPECT_GE(result.faults.size(), 15);
  for (const FaultResult& fault : result.faults)
    EXPECT_FALSE(fault.caught_by.empty()) << fault.fault.mistake;
  for (const std::string name :
       {"stability", "pulse", "mirror", "transposition", "units", "momentum", "energy", "expansion",
        "wave speed", "shear", "consistency", "agreement"}) {
    EXPECT_TRUE(std::ranges::any_of(result.faults, [&](const FaultResult& fault) {
      return contains(fault.caught_by, name);
    })) << name;
  }
  // A limit that names a check which is never made would never be held to anything.
  const std::vector<Check> checks = result.checks();
  for (const KnownLimit& limit : known_limits()) {
    auto shown = std::ranges::count(checks, &limit, &Check::known_limit);
    for (const auto& [id, cause] : limit.also) {
      if (std::ranges::count(checks, id, &Check::id) > 0) continue;
      const Check in_full =
          plan_verification(scheduler, {limit.schemes[0]}, true, {id})().checks().at(0);
      shown += in_full.verdict == Verdict::known_limit ? 1 : 0;
    }
    EXPECT_EQ(shown, limit.schemes.size() + limit.also.size()) << limit.case_name;
  }
  for (const Examination& scheme : result.schemes) {
    for (const BalanceRow& row : scheme.balance) {
      if (row.case_name == "probe-sub") {
        EXPECT_EQ(row.balanced, scheme.scheme.ends_with("-moving")) << scheme.scheme;
      }
    }
    for (const ResidualScaling& scaling : scheme.scalings) {
      EXPECT_NEAR(scaling.slope(), scaling.claimed ? 1 : 0, 0.05)
          << scaling.scheme << " " << scaling.case_name;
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
  const RunSpec slow{load_case("waterfall"), {"fv-weno5-moving", {200, 1}}, "1"};
  ASSERT_TRUE(plan_balance(scheduler, slow, {250, 250, 1})().balanced);
  EXPECT_FALSE(plan_likely_drift(scheduler, slow, {0, 0, 1})().balanced);
  const RunSpec fast{slow.test_case, {"fv-weno5-still", {200, 1}}};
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

TEST(NinthOrder, ShowsInQuad) {
  Scheduler scheduler;
  const RunSpec spec{
      load_case("manufactured-periodic"), {"fd-weno9", {}, Precision::quad}, "0.005"};
  const Convergence study = plan_convergence(scheduler, {spec, {{16, 1}, {32, 1}, {64, 1}}})();
  EXPECT_EQ(study.verdict, Verdict::pass);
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
