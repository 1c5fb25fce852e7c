// Works out nodes of a graph in the working precision, for one point or for many at once.
#pragma once

#include <map>

#include "references/formula/schedule.hpp"

namespace weir::detail {

template <class Real>
class Program {
 public:
  /// The caller gives the values of the variables, and of any other nodes for which `is_given`
  /// holds. Constant terms are worked out here.
  Program(const Graph& graph, const std::vector<int>& results,
          const std::function<bool(int node)>& is_given = {});

  struct Input {
    int slot;
    int node;
  };
  const std::vector<Input>& inputs() const { return inputs_; }
  const std::vector<int>& result_slots() const { return schedule_.results; }
  int slots() const { return schedule_.slots; }

  /// A run changes neither these slots nor those of the inputs.
  template <class V>
  void set_constants(V* slots) const {
    for (const auto& [slot, value] : constants_) slots[slot] = V(value);
  }

  /// `V` is `Real` or `ChunkOf<Real>`, and each lane gets the same bits from both. A branch that no
  /// lane takes is passed over. A NaN is passed on, so that no comparison can hide it.
  template <class V>
  void run(V* slots) const;

 private:
  /// A table or a numeric function, or the slope of one.
  using Lookup = std::function<Real(const Real&, const Real&)>;

  explicit Program(Schedule schedule, const Graph& graph);

  Schedule schedule_;
  std::vector<Input> inputs_;
  std::vector<std::pair<int, Real>> constants_;  ///< with their slots
  std::map<int, Lookup> lookups_;                ///< by node
};

}  // namespace weir::detail
