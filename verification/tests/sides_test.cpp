// What a side lets in or out is what the case says. The volumes are worked out without weir.
#include <fmt/format.h>
#include <gmock/gmock.h>

#include <numbers>
#include <random>

#include "references/solution/solution.hpp"
#include "solvers/driver/registry.hpp"
#include "support/files/output_file.hpp"
#include "support/system/process.hpp"
#include "verification/examination/seeded_faults.hpp"
#include "verification/measure/norms.hpp"
#include "verification/run/gauges.hpp"
#include "verification/run/run.hpp"
#include "weir/error.hpp"
#include "weir/scheme.hpp"

namespace weir::detail {
namespace {

using std::numbers::pi;
using testing::HasSubstr;

constexpr double kG = 9.81;

CasePtr channel(const std::string& keys, const Path& folder = "") {
  return parse_case("format = 1\ngravity = 9.81\n" + keys, (folder / "case.toml").string());
}

RunResult solved(const CasePtr& test_case, const std::string& scheme = "hydrostatic-still",
                 const std::string& cfl = "", Precision precision = Precision::double_) {
  RunResult result = execute({test_case, {scheme, test_case->cells, precision, cfl}});
  if (!result.solution) throw Breakdown(result.failure);
  return result;
}

// Of the cells for which `counts(x, y)` holds.
template <class Counts>
double volume_in(const Solution& state, const Counts& counts) {
  const auto& [x, y] = state.axes;
  Quad sum = 0;
  for (Index n = 0; n < state.size(); ++n) {
    if (counts(to_double(x.position(n % x.count)), to_double(y.position(n / x.count))))
      sum += state.variables[0][n];
  }
  return to_double(sum * x.width * (state.dimensions == 2 ? y.width : 1));
}

double volume_of(const RunResult& result) {
  return volume_in(*result.solution, [](double, double) { return true; });
}

// A built-in scheme that tells no flux, as a solver in another process does not.
template <class Real>
class Silent final : public Scheme<Real> {
 public:
  explicit Silent(std::unique_ptr<Scheme<Real>> host) : host_(std::move(host)) {}
  Real rate(const Stage<Real>& stage, const Field<Real>& state, Field<Real>& rate) override {
    return host_->rate(stage, state, rate);
  }

 private:
  std::unique_ptr<Scheme<Real>> host_;
};

std::string silent(const std::string& host) {
  Claims claims = claims_of(host);
  claims.name = "silent-" + host;
  claims.precisions = {};
  std::erase_if(claims.options,
                [](const Option& own) { return contains({"stepper", "dt"}, own.name); });
  if (!contains(scheme_names(), claims.name)) {
    register_scheme({claims, [host](const Mesh<double>& mesh, const Options& options) {
                       return std::make_unique<Silent<double>>(
                           find_scheme(host).make(mesh, options));
                     }});
  }
  return claims.name;
}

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

TEST(Sides, EverySchemeLetsInTheDischargeThatIsGiven) {
  Names schemes = scheme_names();
  schemes.insert(schemes.end(), {silent("fv-weno5-still"), silent("central-upwind-moving")});
  const std::string keys =
      "end_time = 20\nbottom = '0.001*x'\ninitial.h = '1 - b'\nboundary = { left = { type = "
      "'discharge', value = 'min(t/5, 1)*0.3' }, right = { type = 'discharge', value = 0.1 }";
  for (const std::string& scheme : schemes) {
    EXPECT_NEAR(volume_of(solved(channel("domain = [0, 100]\ncells = 20\n" + keys + " }"), scheme)),
                95 + 0.3 * 17.5 - 2, 2e-4)
        << scheme;
    if (claims_of(scheme).dimensions == 1) continue;
    const CasePtr plane = channel("domain = [[0, 100], [0, 40]]\ncells = '12x9'\n" + keys +
                                  ", bottom = 'wall', top = { type = 'discharge', value = "
                                  "'if(abs(x - 31) < 0.01, -2, 0)' } }");
    EXPECT_NEAR(volume_of(solved(plane, scheme)), 40 * (95 + 0.3 * 17.5 - 2) + 0.8, 8e-3) << scheme;
  }
}

TEST(Sides, ASchemeThatLeansToOneSideStillKeepsItsSteadyFlow) {
  seeded_faults();
  const CasePtr flow = load_case("probe-sub");
  const SolutionPtr start = initial_state({flow, {"fault-bias", flow->cells}});
  EXPECT_LT(epsilons_apart(*solved(flow, "fault-bias").solution, *start).size, 500);
}

TEST(Sides, TheVolumeHasTheOrderOfTheStepper) {
  const CasePtr test_case = channel(
      "domain = [0, 100]\ncells = 50\nend_time = 10\ninitial.h = 1\nboundary = { left = { type = "
      "'discharge', value = '0.2*(1 - exp(-t/4))' }, right = 'wall' }");
  for (const auto& [stepper, order] :
       std::map<std::string, int>{{"euler", 1}, {"ssp-rk2", 2}, {"ssp-rk3", 3}}) {
    const auto miss = [&, own = stepper](const std::string& cfl) {
      const RunResult result = execute(
          {test_case,
           {"hydrostatic-still", test_case->cells, Precision::double_, cfl, {{"stepper", own}}}});
      return std::abs(volume_of(result) - 100 - 0.2 * (10 - 4 * (1 - std::exp(-2.5))));
    };
    EXPECT_GT(std::log2(miss("0.4") / miss("0.2")), order - 0.3) << stepper;
  }
}

TEST(Sides, AShortPulseInALongRunComesInEveryPrecision) {
  const CasePtr test_case = channel(
      "domain = [0, 1000]\ncells = 5\nend_time = 5000\ninitial.h = 0\nboundary = { left = 'wall', "
      "right = { type = 'discharge', value = 'if(4000 < t <= 4001.5, -2, 0)' } }");
  for (const Precision precision : kPrecisions)
    EXPECT_NEAR(volume_of(solved(test_case, "hydrostatic-still", "", precision)), 3,
                precision == Precision::single ? 1e-2 : 1e-10);
}

TEST(Sides, AnOutfallIsFreeHoweverThinItsWaterIs) {
  for (const std::string scheme :
       {"hydrostatic-still", "central-upwind-moving", "fd-weno5-still"}) {
    for (const char* depth : {"0", "1e-12", "1e-4", "0.5"}) {
      const RunResult result =
          solved(channel(fmt::format(
                     "domain = [0, 80]\ncells = 160\nend_time = 6\ninitial.h = 2\nboundary = {{ "
                     "left = {{ type = 'depth', value = {} }}, right = 'wall' }}",
                     depth)),
                 scheme);
      EXPECT_NEAR(160 - volume_of(result), 8. / 27 * 2 * std::sqrt(2 * kG) * 6, 0.25)
          << scheme << " " << depth;
      EXPECT_LT(result.steps, 200) << scheme << " " << depth;
    }
  }
}

TEST(Sides, AHighTailwaterDrownsAFastOutflow) {
  const auto last_depth = [](double tailwater) {
    const CasePtr test_case = channel(
        fmt::format("domain = [0, 50]\ncells = 100\nend_time = 8\ninitial = {{ h = 0.2, hu = 1 "
                    "}}\nboundary = {{ left = 'fixed', right = {{ type = 'depth', value = {} }} }}",
                    tailwater));
    return to_double(solved(test_case).solution->variables[0].back());
  };
  EXPECT_NEAR(last_depth(0.9), 0.2, 1e-12);  // the conjugate depth is 0.915
  EXPECT_NEAR(last_depth(1.5), 1.5, 0.01);
}

TEST(Sides, ThatCannotDoAsTheyAreToldStopTheRun) {
  const auto with = [](const std::string& discharge) {
    return [=] {
      solved(
          channel("domain = [0, 10]\ncells = 20\nend_time = 100\ninitial.h = 1\nboundary = { left "
                  "= 'wall', right = { type = 'discharge', value = '" +
                  discharge + "' } }"));
    };
  };
  EXPECT_THAT(with("0.2"), testing::ThrowsMessage<InputError>(HasSubstr("can reach it")));
  EXPECT_THAT(with("-0.1*(t - t <= 0)"),
              testing::ThrowsMessage<InputError>(HasSubstr("faster than any time step")));
}

TEST(Sides, ALakeStaysBesideADepthThatIsDryOnItsBanks) {
  const CasePtr lake = channel(
      "domain = [[0, 50], [0, 40]]\ncells = '7x9'\nend_time = 200\nbottom = '0.01*x + 0.004*(y - "
      "17)^2'\nequilibrium.surface = 1\ndefine.d = 'max(0, 1 - b0)'\n"
      "define.b0 = '0.01*x + 0.004*(y - 17)^2'\nboundary = { left = { type = 'depth', value = 'd' "
      "}, right = { type = 'depth', value = 'd' }, bottom = { type = 'depth', value = 'd' }, top = "
      "{ type = 'depth', value = 'd' } }");
  const SolutionPtr end = solved(lake).solution;
  for (const int c : {1, 2})
    EXPECT_THAT(end->variables[c],
                testing::Each(testing::AllOf(testing::Lt(1e-12), testing::Gt(-1e-12))));
}

// The normal depths are from the table of the laws. The river may start dry, uniform or as a lake.
TEST(OpenSide, LetsARiverLeaveAtItsNormalDepth) {
  const double q = 0.7;
  const double slope = 2e-3;
  for (const auto& [law, coefficient, normal] :
       std::vector<std::tuple<std::string, double, double>>{
           {"manning", 0.04, std::pow(0.04 * q / std::sqrt(slope), 0.6)},
           {"chezy", 30, std::cbrt(q * q / (900 * slope))},
           {"darcy-weisbach", 0.2, std::cbrt(0.2 * q * q / (8 * kG * slope))},
           {"linear", 0.02, 0.02 * q / (kG * slope)}}) {
    for (const auto& [start, scheme] : NamedValues{{"0", "hydrostatic-still"},
                                                   {"0.5", "fd-weno5-still"},
                                                   {"1.5", "central-upwind-moving"},
                                                   {"2 - b", "fv-weno5-still"},
                                                   {"2.5 - b", "hydrostatic-still"}}) {
      const CasePtr river = channel(
          fmt::format("domain = [0, 500]\ncells = 25\nend_time = 2e4\nbottom = '{}*x'\nfriction = "
                      "{{ law = '{}', coefficient = {} }}\ninitial.h = '{}'\nboundary = {{ left = "
                      "'open', right = {{ type = 'discharge', value = {} }} }}",
                      slope, law, coefficient, start, -q));
      // From a lake it is first order, and so within the fall of a cell.
      EXPECT_NEAR(to_double(solved(river, scheme).solution->variables[0][0]), normal,
                  start.ends_with("b") ? 20 * slope : 1e-3)
          << law << " " << start << " " << scheme;
    }
  }
}

TEST(OpenSide, KeepsAUniformRiverInThePlaneAndALakeOnARoughSlope) {
  const std::string keys =
      "domain = [[0, 60], [0, 80]]\ncells = '8x10'\nend_time = 300\nfriction = { law = 'chezy', "
      "coefficient = 40 }\nbottom = '0.003*x - 0.004*y'\nboundary = { left = 'open', right = "
      "'open', bottom = 'open', top = 'open' }\n";
  for (const std::string scheme : {"hydrostatic-still", "fd-weno5-still", "fv-weno5-moving"}) {
    for (const char* state :
         {"initial = { h = 2, hu = '-0.6*40*sqrt(8*0.005)', hv = '0.8*40*sqrt(8*0.005)' }",
          "equilibrium.surface = 1"}) {
      const CasePtr test_case = channel(keys + state);
      const SolutionPtr start = initial_state({test_case, {scheme, test_case->cells}});
      const SolutionPtr end = solved(test_case, scheme).solution;
      for (Index n = 0; n < end->size(); ++n)
        ASSERT_NEAR(to_double(end->variables[0][n] - start->variables[0][n]), 0, 1e-11)
            << scheme << " " << state;
    }
  }
}

TEST(OpenSide, AWaveLeavesARoughLakeAtItsLevel) {
  const CasePtr lake = channel(
      "domain = [0, 400]\ncells = 40\nend_time = 2000\nbottom = '-0.02*x'\nfriction = { law = "
      "'manning', coefficient = 0.03 }\n"
      "equilibrium.surface = 2\nperturbation.h = '0.05*exp(-((x - 200)/40)^2)'\nboundary = { left "
      "= 'wall', right = 'open' }");
  EXPECT_NEAR(volume_of(solved(lake)) / 400, 6, 5e-5);
}

TEST(TimeStep, HeedsThePullOnColdGas) {
  const CasePtr fall = parse_case(
      "format = 1\nequations = 'euler-gravity'\ngamma = '5/3'\ndomain = [0, 2]\nend_time = "
      "0.3\ncells = 40\npotential = '-3*x'\nexact = { rho = 2, u = '3*t', p = 1e-4 }\nboundary = { "
      "left = 'exact', right = 'exact' }",
      "fall");
  for (const std::string scheme : {"fd-weno5", "aweno5", "aweno5-moving"}) {
    const SolutionPtr end = solved(fall, scheme).solution;
    for (Index n = 0; n < end->size(); ++n) {
      EXPECT_NEAR(to_double(end->variables[0][n]), 2, 1e-3) << scheme;
      EXPECT_NEAR(to_double(end->variables[1][n]), 1.8, 1e-3) << scheme;
    }
  }
}

// A film slides 0.5 g S t² = 9.8 m, though its waves would allow one step for the whole run.
TEST(TimeStep, HeedsThePullOnAFilmWithAStepperOfOneStage) {
  const CasePtr film = channel(
      "domain = [0, 40]\ncells = 200\nend_time = 10\nbottom = '-0.02*x'\ninitial.h = '1e-6*(1e-3 + "
      "exp(-(x - 10)^2))'\nboundary = { left = 'open', right = 'open' }");
  const RunResult result = execute(
      {film,
       {"hydrostatic-still", film->cells, Precision::double_, "0.2", {{"stepper", "euler"}}}});
  ASSERT_TRUE(result.solution) << result.failure;
  const Values& depths = result.solution->variables[0];
  EXPECT_NEAR(0.2 * to_double(std::ranges::max_element(depths) - depths.begin()), 19.8, 1);
}

TEST(Gauge, ReadsOneSideOfAShore) {
  const CasePtr quay = channel(
      "domain = [0, 8]\ncells = 8\nend_time = 1\nbottom = 'if(x < 4, 5, -0.1*x)'\nbreaks = "
      "[4]\ninitial.h = 'max(1e-9, 1 - b)'\nboundary = { left = 'wall', right = 'wall' }");
  const SolutionPtr start = initial_state({quay, {"hydrostatic-still", quay->cells}});
  GaugeReader reader(*start, {{3.9, 0}, {4.1, 0}, {6.2, 0}});
  const Solution& read = reader.read(0, [&](int c, Index n) { return start->variables[c][n]; });
  const std::array<double, 3> surfaces{5, 1, 1};
  for (std::size_t k = 0; k < surfaces.size(); ++k)
    EXPECT_NEAR(to_double(quantity(read, "surface")[k]), surfaces[k], 1e-8);
  EXPECT_NEAR(to_double(read.bottom[2]), -0.62, 1e-12);
}

}  // namespace
}  // namespace weir::detail
