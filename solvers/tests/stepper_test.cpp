#include <gtest/gtest.h>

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

TEST(Stepper, EachHasItsDeclaredOrder) {
  for (const Stepper& stepper : steppers()) {
    const double order =
        std::log2(error_with(stepper.name, "0.01") / error_with(stepper.name, "0.005"));
    EXPECT_NEAR(order, stepper.order, 0.1) << stepper.name;
  }
}

}  // namespace
}  // namespace weir::detail
