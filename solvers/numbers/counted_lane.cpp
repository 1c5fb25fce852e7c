#include "solvers/numbers/counted_lane.hpp"

#include <bit>
#include <map>
#include <utility>
#include <vector>

namespace weir::detail {
namespace {

using Counter = double OperationCounts::*;

// The operations so far, each with those that gave its arguments.
struct Graph {
  struct Node {
    Counter counter = nullptr;
    std::array<std::uint32_t, 2> arguments{};
    bool is_used = false;
  };
  /// An operation's symbol, and the node or the constant's bits of each argument.
  using Key = std::array<std::uint64_t, 5>;

  std::uint32_t node_for(const Key& key, const Node& node) {
    const auto [entry, is_new] = in_this_pass.try_emplace(key, nodes.size());
    if (is_new) nodes.push_back(node);
    return entry->second;
  }

  std::vector<Node> nodes{1};
  std::map<Key, std::uint32_t> in_this_pass;
};
thread_local Graph graph;

CountedLane result_of(char symbol, Counter counter, double value, CountedLane a,
                      CountedLane b = {}) {
  CountedLane result(value);
  if (a.node == 0 && b.node == 0) return result;
  if ((symbol == '+' || symbol == '*') && a.node < b.node) std::swap(a, b);
  if (symbol == '*' && b.node == 0 && std::abs(b.value) == 1) counter = nullptr;
  result.node = graph.node_for(
      {static_cast<std::uint64_t>(symbol), a.node, std::bit_cast<std::uint64_t>(a.value), b.node,
       std::bit_cast<std::uint64_t>(b.value)},
      {counter, {a.node, b.node}});
  return result;
}

}  // namespace

CountedLane CountedLane::load_unaligned(const double* from) {
  CountedLane result(*from);
  result.node = graph.node_for({0, reinterpret_cast<std::uintptr_t>(from)}, {});
  return result;
}

void CountedLane::store_unaligned(double* to) const {
  graph.nodes[node].is_used = true;
  *to = value;
}

void CountedLane::start_pass() { graph.in_this_pass.clear(); }

OperationCounts CountedLane::take_counts() {
  Graph done = std::exchange(graph, {});
  OperationCounts counts;
  for (auto node = done.nodes.rbegin(); node != done.nodes.rend(); ++node) {
    if (!node->is_used) continue;
    if (node->counter != nullptr) counts.*node->counter += 1;
    for (const std::uint32_t argument : node->arguments) done.nodes[argument].is_used = true;
  }
  return counts;
}

CountedLane operator-(CountedLane a) { return result_of('n', nullptr, -a.value, a); }
CountedLane abs(CountedLane a) { return result_of('a', nullptr, std::abs(a.value), a); }

CountedLane sqrt(CountedLane a) {
  return result_of('r', &OperationCounts::square_roots, std::sqrt(a.value), a);
}

CountedLane operator+(CountedLane a, CountedLane b) {
  return result_of('+', &OperationCounts::sums, a.value + b.value, a, b);
}

CountedLane operator-(CountedLane a, CountedLane b) {
  return result_of('-', &OperationCounts::sums, a.value - b.value, a, b);
}

CountedLane operator*(CountedLane a, CountedLane b) {
  return result_of('*', &OperationCounts::products, a.value * b.value, a, b);
}

CountedLane operator/(CountedLane a, CountedLane b) {
  return result_of('/', &OperationCounts::divisions, a.value / b.value, a, b);
}

CountedLane max(CountedLane a, CountedLane b) {
  return result_of('M', &OperationCounts::comparisons, larger(a.value, b.value), a, b);
}

CountedLane min(CountedLane a, CountedLane b) {
  return result_of('m', &OperationCounts::comparisons, smaller(a.value, b.value), a, b);
}

CountedLane select(bool mask, CountedLane yes, CountedLane no) {
  CountedLane result = mask ? yes : no;
  result.node = static_cast<std::uint32_t>(graph.nodes.size());
  graph.nodes.push_back({nullptr, {yes.node, no.node}});
  return result;
}

std::partial_ordering operator<=>(CountedLane a, CountedLane b) {
  const std::uint32_t node = result_of('<', &OperationCounts::comparisons, 0, a, b).node;
  graph.nodes[node].is_used = true;
  return a.value <=> b.value;
}

}  // namespace weir::detail
