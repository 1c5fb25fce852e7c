#include <gmock/gmock.h>

#include "solvers/tests/problems.hpp"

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
  for (const Stepper& stepper : steppers()) {
    const double order =
        std::log2(error_with(stepper.name, "0.01") / error_with(stepper.name, "0.005"));
    EXPECT_NEAR(order, stepper.order, 0.1) << stepper.name;
  }
}

}  // namespace
}  // namespace weir::detail
