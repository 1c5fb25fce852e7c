#pragma once

#include "weir/claims.hpp"

namespace weir::detail {

/// Calls `body(thread, item)` for every item below `count`, with `thread` below `threads`. Each
/// thread takes one run of items, the same in every call, so that its data stay in its cache.
/// `body` must not throw.
template <class Body>
void share_out(int threads, Index count, const Body& body) {
  if (threads == 1 || count == 1) {
    for (Index item = 0; item < count; ++item) body(0, item);
    return;
  }
#pragma omp parallel for num_threads(threads) schedule(static)
  for (int thread = 0; thread < threads; ++thread) {
    for (Index item = count * thread / threads; item < count * (thread + 1) / threads; ++item) {
      body(thread, item);
    }
  }
}

}  // namespace weir::detail
