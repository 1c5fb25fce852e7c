// On generated cases, the volume changes by what the sides are given. That is worked out without
// weir.
#include <fmt/format.h>
#include <gmock/gmock.h>

#include <numbers>
#include <random>

#include "support/files/output_file.hpp"
#include "support/system/process.hpp"
#include "verification/tests/channels.hpp"

namespace weir::detail {
namespace {

using std::numbers::pi;

// Two basins on both sides of a dry ridge at s = 100. The first has dry land, and is fed through
// every side that it has. The second has a tide that falls dry and returns, or an outfall. The
// coordinate s runs along either axis in either direction, and r runs across it.
class GeneratedBasins {
 public:
  static constexpr double kEnd = 600;
  static constexpr double kBreadth = 30;

  GeneratedBasins(int seed, Path folder)
      : bits_(seed),
        folder_(std::move(folder)),
        is_plane_(seed % 3 == 0),
        has_tide_(seed % 2 == 0) {
    axis_ = is_plane_ ? whole(0, 1) : 0;
    is_backward_ = whole(0, 1) == 1;
    Names sides(is_plane_ ? 4 : 2);
    const int near_side = is_backward_ ? 1 : 0;
    sides[2 * axis_ + near_side] = inflow(near_side, "r", kBreadth);
    for (int side = 0; is_plane_ && side < 2; ++side)
      sides[2 * (1 - axis_) + side] = inflow(side, "s", 60);
    sides[2 * axis_ + 1 - near_side] =
        fmt::format("{{ type = 'depth', value = '{}' }}", has_tide_ ? tide() : outfall());
    for (std::size_t k = 0; k < sides.size(); ++k) sides[k] = side_names()[k] + " = " + sides[k];

    const std::array<std::string, 2> domain{"[0, 200]", "[0, 30]"};
    const std::array cells{2 * whole(20, 30), whole(4, 9)};
    const std::string along = axis_ == 0 ? "x" : "y";
    text_ = is_plane_ ? fmt::format("domain = [{}, {}]\ncells = '{}x{}'\n", domain[axis_],
                                    domain[1 - axis_], cells[axis_], cells[1 - axis_])
                      : fmt::format("domain = [0, 200]\ncells = {}\n", 2 * cells[0]);
    text_ += fmt::format(
        "end_time = {}\nfriction = {{ law = 'manning', coefficient = 0.03 }}\n"
        "define = {{ s = '{}', r = '{}' }}\n"
        "bottom = 'if(s < 100, 2*(s/100)^2 + 40*(s/100)^20 + 0.03*abs(r - 15), 0.1*(200 - s))'\n"
        "initial = {{ h = 'max(if(abs(s - 100) > 15, {}, 0), if(s < 100, {}, 2) - b)' }}\nboundary "
        "= {{ {} }}\n",
        kEnd, is_backward_ ? "200 - " + along : along,
        !is_plane_   ? "15"
        : axis_ == 0 ? "y"
                     : "x",
        std::array{0.0, 0.0, 1e-9, 1e-4}[whole(0, 3)], whole(0, 1) == 0 ? -1 : between(0.1, 0.6),
        join(sides));
  }

  const std::string& text() const { return text_; }
  bool is_plane() const { return is_plane_; }
  double given() const { return given_; }

  /// Whether every inflow is straight between its kinks, so that no stepper has an error.
  bool is_straight() const { return is_straight_; }

  /// In the second basin at the end, for each unit of its breadth.
  double left_over() const { return has_tide_ ? 5 * last_tide_ * last_tide_ : 0; }

  double volume(const Solution& state, bool of_first) const {
    return volume_in(state, [&](double x, double y) {
      return ((axis_ == 0 ? x : y) < 100) == (of_first != is_backward_);
    });
  }

 private:
  int whole(int low, int high) { return low + static_cast<int>(bits_() % (high - low + 1)); }
  double between(double low, double high) { return low + (high - low) * whole(0, 1000) / 1000; }

  // A pulse of between a twenty-thousandth and a tenth of the run.
  std::string inflow(int side, const std::string& along, double length) {
    const double start = between(100, 300);
    const double span = kEnd * std::pow(10, between(-4.3, -1));
    const double peak = between(0.05, 0.5);
    const double sign = side == 0 ? 1 : -1;
    const int shape = whole(along == "r" ? 0 : 1, 3);
    if (shape == 0) {
      const std::string name = fmt::format("flood-{}.csv", side);
      write_whole(folder_ / name, fmt::format("t,q\n0,0\n{},0\n{},{}\n{},0\n1e4,0\n", start,
                                              start + span / 3, peak, start + span));
      given_ += peak * span / 2 * (is_plane_ ? length : 1);
      return fmt::format("{{ type = 'discharge', value = {{ file = '{}', scale = {} }} }}", name,
                         sign);
    }
    const std::array shapes{"if({0} < t < {0} + {1}, 1, 0)", "exp(-((t - {0})/({1}/4))^2)",
                            "if({0} < t < {0} + {1}, sin(pi*(t - {0})/{1})^2, 0)"};
    const double from = between(0, 0.6) * length;
    const double width = is_plane_ ? between(0.01, 0.4) * length : 1;
    given_ += peak * width * span * std::array{1.0, std::sqrt(pi) / 4, 0.5}[shape - 1];
    is_straight_ = is_straight_ && shape == 1;
    return fmt::format(
        "{{ type = 'discharge', value = '{}*{}*{}' }}", sign * peak,
        fmt::format(fmt::runtime(shapes[shape - 1]), start, span),
        is_plane_ ? fmt::format("if({} < {} < {}, 1, 0)", from, along, from + width) : "1");
  }

  // It falls below the bed, comes back slowly, and stands.
  std::string tide() {
    last_tide_ = between(1.5, 2.5);
    return fmt::format("max(0, if(t < 100, 2 - 0.04*t, {}*(1 - exp(-((t - 100)/150)^2))))",
                       last_tide_);
  }

  std::string outfall() { return std::array{"0", "1e-9", "1e-3"}[whole(0, 2)]; }

  std::mt19937 bits_;
  Path folder_;
  bool is_plane_;
  bool has_tide_;
  int axis_ = 0;
  bool is_backward_ = false;
  bool is_straight_ = true;
  double given_ = 0;
  double last_tide_ = 0;
  std::string text_;
};

TEST(SidesProperty, TheVolumeChangesByWhatIsGiven) {
  for (int seed = 1; seed <= 60; ++seed) {
    const ScratchFolder folder;
    const GeneratedBasins basins(seed, folder.path());
    const CasePtr test_case = channel(basins.text(), folder.path());
    const std::string scheme = seed % 5 == 0 ? silent("hydrostatic-still") : "hydrostatic-still";
    SCOPED_TRACE(fmt::format("seed {}, {}\n{}", seed, scheme, basins.text()));
    const double before =
        basins.volume(*initial_state({test_case, {scheme, test_case->cells}}), true);
    const auto miss = [&](const RunResult& result) {
      return std::abs(basins.volume(*result.solution, true) - before - basins.given());
    };
    const RunResult result = solved(test_case, scheme);
    const double rounding = 1e-10 * (before + basins.given());
    EXPECT_LE(miss(result), basins.is_straight() ? rounding : 1e-3 * basins.given());
    // Errors of either sign may cancel, so each is held to the bound of a second-order stepper.
    if (!basins.is_straight() && !basins.is_plane()) {
      EXPECT_LE(miss(solved(test_case, scheme, "0.1125")), 1e-3 / 16 * basins.given());
    }
    const double left = basins.volume(*result.solution, false) /
                        (basins.is_plane() ? GeneratedBasins::kBreadth : 1);
    EXPECT_NEAR(left, basins.left_over(), 0.4);  // 2% of what that basin began with
    EXPECT_LT(result.steps, 40'000);
  }
}

}  // namespace
}  // namespace weir::detail
