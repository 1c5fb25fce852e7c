#include "verification/studies/peers.hpp"

#include <algorithm>

#include "references/solution/resample.hpp"
#include "solvers/driver/registry.hpp"
#include "verification/measure/norms.hpp"
#include "verification/run/run_estimates.hpp"

namespace weir::detail {
namespace {

constexpr double kSecondsForPeer = 3;
constexpr Index kFewestCells = 12;

// Enough to tell a shock from a steep wave.
constexpr Index kCellsIn1D = 1600;

GridSize halved(GridSize cells) {
  for (Index& count : cells) count = count >= kFewestCells ? (count + 1) / 2 : count;
  return cells;
}

}  // namespace

Names peer_schemes(const Case& test_case, const std::string& other_than) {
  Names schemes{"fv-weno5-still",        "fd-weno5-still", "central-upwind-still",
                "central-upwind-moving", "fd-weno5",       "aweno5"};
  std::erase_if(schemes, [&](const std::string& scheme) {
    return scheme == other_than ||
           !fits(claims_of(scheme), test_case.equations, test_case.dimensions);
  });
  return schemes;
}

RunSpec peer_run(const CasePtr& test_case, const std::string& time, const std::string& scheme,
                 GridSize cells, double seconds) {
  for (int axis = 0; axis < test_case->dimensions; ++axis)
    cells[axis] = std::max(cells[axis], claims_of(scheme).ghosts);
  RunSpec spec{test_case, {scheme, cells}, time};
  while (estimate_work(spec) > seconds && std::ranges::max(spec.settings.cells) >= 4 * kFewestCells)
    spec.settings.cells = halved(spec.settings.cells);
  return spec;
}

std::vector<Peer> solve_with_peers(Scheduler& scheduler, const CasePtr& test_case,
                                   const std::string& time, GridSize cells,
                                   const std::string& other_than) {
  while (test_case->dimensions == 1 && cells[0] < kCellsIn1D) cells[0] *= 2;
  std::vector<Peer> peers;
  for (const std::string& scheme : peer_schemes(*test_case, other_than)) {
    RunSpec spec = peer_run(test_case, time, scheme, cells, kSecondsForPeer);
    const Run fine = scheduler.request(spec);
    spec.settings.cells = halved(spec.settings.cells);
    const Run coarse = scheduler.request(spec);
    if (fine().solution && coarse().solution)
      peers.push_back({scheme, fine().solution, coarse().solution});
    if (peers.size() == 2) break;
  }
  return peers;
}

std::vector<Norms> distances(const Solution& a, const Solution& b) {
  if (a.size() <= b.size()) return differences(a, resample(b, a));
  std::vector<Norms> all = differences(b, resample(a, b));
  for (Norms& norms : all) {
    const auto [i, j] = locate(b, norms.worst).cell;
    const auto own = [&](int axis, Index k) { return k * a.axes[axis].count / b.axes[axis].count; };
    norms.worst = own(1, j) * a.axes[0].count + own(0, i);
  }
  return all;
}

Comparison compare_with_peers(const Solution& solution, const std::vector<Peer>& peers) {
  const Solution& first = *peers[0].fine;
  Comparison comparison{distances(solution, first), distances(*peers[0].coarse, first),
                        scales_of(first)};
  const std::vector<Norms> spread = distances(*peers.back().fine, first);
  for (std::size_t c = 0; c < spread.size(); ++c) comparison.uncertainty[c].l1 += spread[c].l1;
  return comparison;
}

}  // namespace weir::detail
