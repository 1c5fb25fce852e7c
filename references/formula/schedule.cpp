#include "references/formula/schedule.hpp"

#include <algorithm>
#include <ranges>
#include <utility>

namespace weir::detail {
namespace {

// Instructions whose arguments and results are still nodes. Each stands in the innermost branch
// that holds all its uses.
class Ordering {
 public:
  Ordering(const Graph& graph, const std::vector<int>& results,
           const std::function<bool(int)>& is_given)
      : graph_(graph), branch_of_(graph.size(), kUnused) {
    for (const int node : results) use(node, 0);
    for (int node = graph.size() - 1; node >= 0; --node) {
      if (branch_of_[node] == kUnused) continue;
      if (is_given(node)) {
        given.push_back(node);
      } else {
        place(node);
      }
    }
    emit(0);
  }

  std::vector<int> given;
  std::vector<Instruction> code;

 private:
  static constexpr int kUnused = -1;

  struct Branch {
    int parent = 0;            ///< which was made before it
    std::vector<int> nodes{};  ///< the last first
  };

  void use(int node, int branch) {
    int& own = branch_of_[node];
    if (own == kUnused) own = branch;
    while (own != branch) {
      int& inner = own > branch ? own : branch;
      inner = branches_[inner].parent;
    }
  }

  void place(int node) {
    const int own = branch_of_[node];
    branches_[own].nodes.push_back(node);
    const auto& arguments = graph_[node].arguments;
    if (graph_[node].op != Op::choose) {
      for (const int argument : arguments) {
        if (argument >= 0) use(argument, own);
      }
      return;
    }
    use(arguments[0], own);
    first_branch_[node] = static_cast<int>(branches_.size());
    for (const int argument : {arguments[1], arguments[2]}) {
      branches_.push_back({own});
      use(argument, static_cast<int>(branches_.size()) - 1);
    }
  }

  void emit(int branch) {
    std::map<int, std::size_t> angles;  // the sine or the cosine of each, in the code
    for (const int node : branches_[branch].nodes | std::views::reverse) {
      const Op op = graph_[node].op;
      const auto& arguments = graph_[node].arguments;
      if (op == Op::choose) {
        emit_guarded(first_branch_.at(node), arguments[0], true);
        emit_guarded(first_branch_.at(node) + 1, arguments[0], false);
      }
      if ((op == Op::sin || op == Op::cos) && !angles.emplace(arguments[0], code.size()).second) {
        Instruction& both = code[angles.at(arguments[0])];
        both.cosine = op == Op::cos ? node : std::exchange(both.result, node);
        both.op = Op::sin;
        continue;
      }
      code.push_back({op, node, arguments, node});
    }
  }

  void emit_guarded(int branch, int condition, bool wanted) {
    if (branches_[branch].nodes.empty()) return;
    const std::size_t guard = code.size();
    code.push_back({.arguments = {condition, -1, -1}, .result = -1, .wanted = wanted});
    emit(branch);
    code[guard].guarded = static_cast<int>(code.size() - guard - 1);
  }

  const Graph& graph_;
  std::vector<int> branch_of_;
  std::vector<Branch> branches_{1};
  std::map<int, int> first_branch_;  ///< of each `choose`
};

// For each node, the last instruction that reads it; -1 if its slot must stay.
std::vector<int> find_last_uses(const Ordering& order, const std::vector<int>& results, int nodes) {
  std::vector<int> last(nodes, -1);
  for (int k = 0; k < std::ssize(order.code); ++k) {
    for (const int argument : order.code[k].arguments) {
      if (argument >= 0) last[argument] = k;
    }
  }
  for (const int node : order.given) last[node] = -1;
  for (const int node : results) last[node] = -1;
  return last;
}

}  // namespace

Schedule make_schedule(const Graph& graph, const std::vector<int>& results,
                       const std::function<bool(int)>& is_given) {
  const Ordering order(graph, results, is_given);
  std::vector<int> last_use = find_last_uses(order, results, graph.size());
  Schedule schedule{order.given, order.code};
  std::vector<int> slot_of(graph.size());
  std::vector<int> free;
  const auto assign = [&](int node) {
    if (free.empty()) free.push_back(schedule.slots++);
    slot_of[node] = free.back();
    free.pop_back();
    return slot_of[node];
  };
  std::ranges::for_each(schedule.given, assign);
  for (int k = 0; k < std::ssize(schedule.code); ++k) {
    Instruction& step = schedule.code[k];
    // A result never shares a slot with its arguments, so that it may be built in place.
    if (step.result >= 0) step.result = assign(step.result);
    if (step.cosine >= 0) step.cosine = assign(step.cosine);
    for (int& argument : step.arguments) {
      const int node = argument < 0 ? order.code[k].arguments[0] : argument;
      argument = slot_of[node];
      if (last_use[node] != k) continue;
      free.push_back(argument);
      last_use[node] = -1;
    }
  }
  for (const int node : results) schedule.results.push_back(slot_of[node]);
  return schedule;
}

}  // namespace weir::detail
