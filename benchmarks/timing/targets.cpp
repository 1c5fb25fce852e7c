#include "benchmarks/timing/targets.hpp"

#include <fmt/format.h>

#include "solvers/driver/registry.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

using Targets = std::vector<RatioTarget>;

constexpr std::array<Index, 6> kPricedCells{50, 100, 200, 400, 800, 1600};

#ifdef __AVX512F__
constexpr double kQuadOverDoubleDouble = 5;
#else
constexpr double kQuadOverDoubleDouble = 7;
#endif

Workload whole_run(const std::string& case_name, const std::string& scheme, const GridSize& cells) {
  return {.case_name = case_name, .settings = {scheme, cells}, .length = ""};
}

void add_lanes(const std::string& scheme, Targets& all) {
  Workload scalar = smooth_workload(scheme);
  scalar.settings.options = {{"simd", "off"}};
  all.push_back({"simd/" + scheme, "scalar over SIMD", scalar, smooth_workload(scheme),
                 scheme == "fd-weno5-still" ? 3 : 2.5, true});
}

void add_digits(const std::string& scheme, Targets& all) {
  all.push_back({"digits/" + scheme, "quad over double-double",
                 smooth_workload(scheme, Precision::quad),
                 smooth_workload(scheme, Precision::double_double), kQuadOverDoubleDouble});
}

void add_formulas(const std::string& scheme, Targets& all) {
  const Claims& claims = claims_of(scheme);
  const auto add = [&](const std::string& kind, const std::string& free, const GridSize& cells) {
    all.push_back({fmt::format("formula/{}/{}", scheme, kind), "manufactured over free",
                   whole_run("manufactured-" + kind, scheme, cells), whole_run(free, scheme, cells),
                   claims.order <= 2 ? 10.0 : 5.0});
  };
  add("periodic", "smooth-periodic", {200, 1});
  add("channel", "smooth-periodic", {200, 1});
  if (fits(claims, Equations::euler_gravity, 1)) add("euler", "probe-inner-gas-wave", {200, 1});
  if (claims.dimensions == 2) add("2d", "smooth-periodic-2d", {40, 40});
}

void add_sides(const std::string& scheme, Targets& all) {
  if (claims_of(scheme).dimensions < 2) return;
  all.push_back({"sides/" + scheme, "exact over periodic", whole_run("vortex", scheme, {60, 60}),
                 whole_run("smooth-periodic-2d", scheme, {60, 60}), 2});
}

// `workload` is for the moving-water scheme.
RatioTarget price(const std::string& name, const Workload& workload, const std::string& other,
                  double target) {
  Workload plain = workload;
  plain.settings.scheme = other;
  return {name, "over " + other, workload, plain, target};
}

// `finest` is the target on the finest grid, and for a whole run.
void add_water_prices(const std::string& moving, const std::string& other, double finest,
                      Targets& all) {
  for (const Index cells : kPricedCells) {
    Workload workload = smooth_workload(moving);
    workload.settings.cells[0] = cells;
    const double target = cells == kPricedCells.back() ? finest : cells >= 400 ? 2.5 : 3;
    all.push_back(price(fmt::format("price/{}/{}", moving, cells), workload, other, target));
  }
  Workload run = whole_run("smooth-periodic", moving, {800, 1});
  run.length = "0.05";
  all.push_back(price("price/" + moving + "/run", run, other, finest));
}

void add_prices(Targets& all) {
  add_water_prices("central-upwind-moving", "central-upwind-still", 2, all);
  add_water_prices("fv-weno5-moving", "fv-weno5", 2.5, all);
  all.push_back(
      price("price/fv-weno5-moving/bump", bump_workload("fv-weno5-moving"), "fv-weno5", 1.7));
  all.push_back(price("price/fv-weno5-moving/2d", workload_2d("fv-weno5-moving"), "fv-weno5", 3));
  add_water_prices("aweno5-moving", "aweno5", 1.8, all);
}

void add_gas_prices(Targets& all) {
  for (const auto& [gamma, target] : {std::pair("5/3", 3.0), {"1.4", 3.0}, {"1.27", 6.0}}) {
    for (const auto& [regime, stream] : {std::pair("subsonic", 0.3), {"supersonic", 3.0}}) {
      for (const Index cells : {50, 200, 1600}) {
        Workload workload{"probe-inner-gas-wave", {"aweno5-moving", {cells, 1}}, "0.1"};
        workload.changes = fmt::format(
            "gamma = '{}'\npotential = '0.2*sin(pi*x/8)'\n"
            "initial = {{rho = 'exp(-phi)', u = '{} + 0.1*cos(pi*x/4)', p = 'exp(-phi)'}}",
            gamma, stream);
        all.push_back(
            price(fmt::format("gas/{}/{}/{}", gamma, regime, cells), workload, "aweno5", target));
      }
    }
  }
}

void add_plane(Targets& all) {
  all.push_back(
      {"plane/fv-weno5", "2D over 1D", workload_2d("fv-weno5"), smooth_workload("fv-weno5"), 7.5});
  const auto in_2d = [](Index cells, int threads = 1) {
    return workload_2d("fd-weno5-still", cells, threads);
  };
  all.push_back({"plane/two-threads", "one thread over two, at 400x400", in_2d(400), in_2d(400, 2),
                 1.75, true});
  const auto crowded = [&](int threads) {
    Workload workload = in_2d(400, threads);
    workload.is_crowded = true;
    return workload;
  };
  all.push_back({"plane/busy-core", "two threads over one, with one core free", crowded(2),
                 crowded(1), 1.15});
  all.push_back({"plane/large-grid", "1600x1600 over 100x100", in_2d(1600), in_2d(100), 1.3});
}

}  // namespace

std::vector<RatioTarget> ratio_targets() {
  Targets all;
  for (const auto add : {add_lanes, add_digits, add_formulas, add_sides}) {
    for (const std::string& scheme : scheme_names()) {
      if (is_built_in(scheme)) add(scheme, all);
    }
  }
  for (const auto add : {add_prices, add_gas_prices, add_plane}) add(all);
  return all;
}

std::vector<Ratio> measure_ratios(const std::string& prefix) {
  Targets chosen;
  Names kinds;
  for (const RatioTarget& goal : ratio_targets()) {
    if (goal.name.starts_with(prefix)) chosen.push_back(goal);
    const std::string kind = goal.name.substr(0, goal.name.find('/'));
    if (!contains(kinds, kind)) kinds.push_back(kind);
  }
  if (chosen.empty()) throw InputError(unknown_name("kind of ratio", prefix, kinds));
  return Timings(Care::thorough, chosen).ratios();
}

}  // namespace weir::detail
