#include "benchmarks/timing/prices.hpp"

#include "benchmarks/timing/ratios.hpp"
#include "solvers/driver/registry.hpp"

namespace weir::detail {
namespace {

struct PricedFlow {
  const char* case_name;
  const char* start;  ///< by when its waves have formed
};

// The papers' smooth test, their bump and their gas. The last gas has γ = 1.3, whose powers are not
// whole.
constexpr std::array<PricedFlow, 4> kFlows{{{"smooth-periodic", "0.05"},
                                            {"bump-subcritical-pulse", "1"},
                                            {"euler-supersonic-pulse", "0.1"},
                                            {"probe-gas-subsonic", "0"}}};

Workload workload_of(const PricedFlow& flow, const std::string& scheme, Index cells) {
  return {flow.case_name, {scheme, {cells, 1}}, flow.start};
}

}  // namespace

std::vector<Rivalry> rivalries_in(Equations equations) {
  Names schemes = scheme_names();
  std::erase_if(schemes, [&](const std::string& scheme) {
    return !is_built_in(scheme) || !fits(claims_of(scheme), equations, 1);
  });
  std::vector<Rivalry> all;
  for (const std::string& scheme : schemes) {
    const Claims& own = claims_of(scheme);
    for (const std::string& other : schemes) {
      const Claims& plainer = claims_of(other);
      if (own.preserves == Preserves::moving && plainer.family == own.family &&
          plainer.preserves < own.preserves)
        all.push_back({scheme, other});
    }
  }
  return all;
}

std::vector<PriceCurve> measure_prices(Care care) {
  std::vector<PriceCurve> curves;
  std::vector<RatioTarget> ratios;
  for (const PricedFlow& flow : kFlows) {
    for (const Rivalry& rivals : rivalries_in(load_case(flow.case_name)->equations)) {
      curves.push_back({rivals, flow.case_name});
      for (const Index cells : kPriceCells)
        ratios.push_back({.numerator = workload_of(flow, rivals.scheme, cells),
                          .denominator = workload_of(flow, rivals.over, cells)});
    }
  }
  const std::vector<Ratio> measured = Timings(care, ratios).ratios();
  for (std::size_t k = 0; k < measured.size(); ++k)
    curves[k / kPriceCells.size()].prices.push_back(measured[k].value());
  return curves;
}

}  // namespace weir::detail
