#include "solvers/driver/tracked_cells.hpp"

#include <atomic>
#include <utility>

#include "solvers/sweeps/threads.hpp"
#include "weir/wide.hpp"

namespace weir::detail {

template <class Real>
TrackedCells<Real>::TrackedCells(const Problem<Real>& problem, const Mesh<Real>& mesh,
                                 const StateFunction<Real>& state, std::span<const Cell> cells)
    : block_size_(CellBlock<Real>::usual_size(mesh)) {
  const Index count = std::ssize(cells);
  for (Index first = 0; first < count; first += block_size_) {
    blocks_.emplace_back(problem, mesh, state,
                         cells.subspan(first, std::min(block_size_, count - first)));
  }
  known_.fill({{}, Field<Real>(3, count, 0)});
}

template <class Real>
LineView<const Real> TrackedCells<Real>::at(const Real& time, int threads) {
  if (known_[0].time != time) std::swap(known_[0], known_[1]);
  Known& known = known_[0];
  if (known.time == time) return view(std::as_const(known.values));
  known.time.reset();
  const auto evaluate = [&](Index k) {
    blocks_[k].evaluate(time, {known.values.row(0) + k * block_size_, known.values.stride()});
  };
  std::atomic<bool> has_failed = false;
  share_out(threads, std::ssize(blocks_), [&](int /*thread*/, Index k) {
    try {
      evaluate(k);
    } catch (const std::exception&) {
      has_failed = true;
    }
  });
  // In order, so that the error is the same with any threads.
  for (Index k = 0; has_failed && k < std::ssize(blocks_); ++k) evaluate(k);
  known.time = time;
  return view(std::as_const(known.values));
}

#define WEIR_INSTANTIATE(Real) template class TrackedCells<Real>;
WEIR_FOR_EACH_REAL(WEIR_INSTANTIATE)
WEIR_INSTANTIATE(Wide)
#undef WEIR_INSTANTIATE

}  // namespace weir::detail
