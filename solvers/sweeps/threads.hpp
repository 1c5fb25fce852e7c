#pragma once

#include <functional>

#include "weir/claims.hpp"

namespace weir::detail {

void share_among_team(int threads, Index count, const std::function<void(int, Index)>& body);

/// Calls `body(thread, item)` for every item below `count`, with `thread` below `threads`. Each
/// thread starts on the same run of items in every call, so that its data stay in its cache, and
/// then helps the others. `body` must not throw.
template <class Body>
void share_out(int threads, Index count, const Body& body) {
  if (threads > 1 && count > 1) return share_among_team(threads, count, std::cref(body));
  for (Index item = 0; item < count; ++item) body(0, item);
}

/// The same for items of any length: each is begun in turn, by the first thread that is free.
void share_in_order(int threads, Index count, const std::function<void(Index)>& body);

}  // namespace weir::detail
