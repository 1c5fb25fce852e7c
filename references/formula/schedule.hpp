// The order in which the nodes of a graph are worked out, and where their values are held.
#pragma once

#include <functional>

#include "references/formula/graph.hpp"

namespace weir::detail {

struct Instruction {
  Op op = Op::number;
  int node = 0;
  std::array<int, 3> arguments{};  ///< slots
  int result = 0;
  int cosine = -1;  ///< a second result, of a sine whose cosine is needed too

  /// If not zero, this is a guard of one branch of a `choose`. So many instructions are passed
  /// over, unless the condition in the first argument has the wanted truth in some lane.
  int guarded = 0;
  bool wanted = false;
};

struct Schedule {
  std::vector<int> given;  ///< the nodes in the first slots, which are never written
  std::vector<Instruction> code;
  std::vector<int> results;  ///< slots
  int slots = 0;
};

/// `is_given` must hold for every leaf. A slot is used again once its value is no longer needed.
Schedule make_schedule(const Graph& graph, const std::vector<int>& results,
                       const std::function<bool(int node)>& is_given);

}  // namespace weir::detail
