#include <gmock/gmock.h>

#include "solvers/tests/problems.hpp"
#include "weir/stepper.hpp"

namespace weir::detail {
namespace {

// y' = y^2 cos(t) in every cell: nonlinear, and sensitive to the time of each stage.
template <class Real>
class Riccati final : public Scheme<Real> {
 public:
  Real rate(const Stage<Real>& stage, const Field<Real>& state, Field<Real>& rate) override {
    using std::cos;
    rate(0, 0) = state(0, 0) * state(0, 0) * cos(stage.time);
    return Real(1);
  }
};

double error_with(const std::string& stepper, const std::string& dt) {
  const SchemeEntry entry({.name = "riccati"}, []<class Real>(const Mesh<Real>&, const Options&) {
    return std::make_unique<Riccati<Real>>();
  });
  const ProblemPtr problem = wavy_problem(BoundaryType::periodic);
  problem->initial = [](const Place<double>&) { return State<double>{0.5}; };
  Simulation<double> simulation(problem, entry, {{1, 1}, {{"stepper", stepper}, {"dt", dt}}});
  simulation.advance_to(1);
  EXPECT_EQ(simulation.steps(), std::lround(1 / std::stod(dt)));
  return abs(simulation.state()(0, 0) - 1 / (2 - std::sin(1.0)));
}

// It changes nothing, reports a frequency that depends on the time, and notes each stage's CFL.
struct Clock final : Scheme<double> {
  double (*frequency)(double time) = nullptr;
  std::vector<double>* accepted = nullptr;

  double rate(const Stage<double>& stage, const Field<double>& /*state*/,
              Field<double>& /*rate*/) override {
    const double own = frequency(stage.time);
    if (!stage.step_is_chosen && stage.time == start_) accepted->resize(first_);
    if (!stage.step_is_chosen) std::tie(start_, first_) = std::pair(stage.time, accepted->size());
    accepted->push_back(own * stage.step(own));
    return own;
  }

 private:
  double start_ = -1;
  std::size_t first_ = 0;
};

// The CFL numbers of the stages that were not taken again.
std::vector<double> courant_numbers(double (*frequency)(double), double end = 1) {
  std::vector<double> accepted;
  const SchemeEntry entry({.name = "clock"}, [&]<class Real>(const Mesh<Real>&, const Options&) {
    std::unique_ptr<Scheme<Real>> scheme;
    if constexpr (std::is_same_v<Real, double>) {
      auto clock = std::make_unique<Clock>();
      clock->frequency = frequency;
      clock->accepted = &accepted;
      scheme = std::move(clock);
    }
    return scheme;
  });
  const ProblemPtr problem = wavy_problem(BoundaryType::periodic);
  Simulation<double>(problem, entry, {{4, 1}}).advance_to(end);
  return accepted;
}

TEST(Step, IsTakenAgainIfALaterStageBreaksTheBound) {
  const auto numbers = courant_numbers([](double t) { return t < 0.3 ? 0.1 : 200.0; });
  EXPECT_GT(numbers.size(), 3 * 0.7 * 400 - 1);
  EXPECT_THAT(numbers, testing::Each(testing::Le(1.1 * 0.5)));
}

TEST(Step, ThatVanishesIsABreakdownAndAnEndOutOfReachIsBadInput) {
  EXPECT_THAT([] { courant_numbers([](double t) { return t < 0.3 ? 10 : 1e13; }); },
              testing::ThrowsMessage<Breakdown>(testing::HasSubstr("vanishing")));
  EXPECT_THAT([] { courant_numbers([](double) { return 10.0; }, 1e20); },
              testing::ThrowsMessage<InputError>(testing::HasSubstr("too many steps")));
}

TEST(Stepper, EachHasItsDeclaredOrder) {
  // Ralston's third-order method, and Spiteri and Ruuth's five stages with their 15 digits.
  register_stepper("ralston", 3, ButcherTable{{{"1/2"}, {"0", "3/4"}}, {"2/9", "1/3", "4/9"}});
  register_stepper(
      "ssp54", 4,
      ShuOsherTable{{{"1"},
                     {"0.444370493651235", "0.555629506348765"},
                     {"0.620101851488403", "0", "0.379898148511597"},
                     {"0.178079954393132", "0", "0", "0.821920045606868"},
                     {"0", "0", "0.517231671970585", "0.096059710526147", "0.386708617503269"}},
                    {{"0.391752226571890"},
                     {"0", "0.368410593050371"},
                     {"0", "0", "0.251891774271694"},
                     {"0", "0", "0", "0.544974750228521"},
                     {"0", "0", "0", "0.063692468666290", "0.226007483236906"}}});
  EXPECT_THAT(stepper_names(), testing::IsSupersetOf({"ssp-rk2", "ssp-rk4", "ralston", "ssp54"}));
  for (const std::string& name : stepper_names()) {
    const double order = std::log2(error_with(name, "0.01") / error_with(name, "0.005"));
    EXPECT_NEAR(order, find_stepper(name).order, 0.1) << name;
  }
}

TEST(Stepper, AWrongTableIsRefused) {
  const auto refused = [](const std::string& name, const auto& table, const char* message) {
    EXPECT_THAT([&] { register_stepper(name, 2, table); },
                testing::ThrowsMessage<InputError>(testing::HasSubstr(message)));
  };
  refused("new", ButcherTable{{Names{"1/2", "1/2"}}, {"0", "1"}}, "not explicit");
  refused("new", ButcherTable{{Names{"1"}}, {"1/2", "1/3"}}, "sum to 1");
  refused("new", ButcherTable{{Names{"1/0"}}, {"0", "1"}}, "'1/0' is no number");
  refused("new", ShuOsherTable{{{"1"}, {"1", "1"}}, {{"1"}, {"0", "1/2"}}}, "row 2 of alpha");
  refused("new", ShuOsherTable{}, "sum to 1");
  refused("rk4", ButcherTable{{}, {"1"}}, "a name of its own");
}

TEST(SchemeEntry, HasThePrecisionsThatItsFactoryTakesAndItsClaimsAllow) {
  const auto in_double = [](const Mesh<double>&, const Options&) {
    return std::make_unique<Riccati<double>>();
  };
  const auto in_any = []<class Real>(const Mesh<Real>&, const Options&) {
    return std::make_unique<Riccati<Real>>();
  };
  EXPECT_EQ(SchemeEntry({}, in_double).claims().precisions, Names{"double"});
  EXPECT_EQ(SchemeEntry({}, in_any).claims().precisions, (Names{"single", "double", "quad"}));
  EXPECT_FALSE(SchemeEntry({.precisions = {"double"}}, in_any).can_make<Wide>());
  EXPECT_THROW(SchemeEntry({.precisions = {"quad"}}, in_double), InputError);
}

}  // namespace
}  // namespace weir::detail
