// Formulas as one list of operations, in which equal terms stand once.
#pragma once

#include <map>
#include <tuple>

#include "references/formula/formula.hpp"

namespace weir::detail {

/// Logic has become `choose`, and a power to a small multiple of 1/2 has become products.
class Graph {
 public:
  struct Node {
    Op op = Op::number;
    std::array<int, 3> arguments{-1, -1, -1};  ///< earlier nodes
    std::uint64_t uses = 0;                    ///< as in a term
    std::shared_ptr<const Term> term{};        ///< of a leaf, a table or a numeric function
  };

  /// A formula that was left out is zero.
  explicit Graph(const std::vector<Formula>& formulas);

  const Node& operator[](int node) const { return nodes_[node]; }
  int size() const { return static_cast<int>(nodes_.size()); }

  /// The node of each formula.
  const std::vector<int>& results() const { return results_; }

 private:
  using Tree = std::shared_ptr<const Term>;

  int add(const Tree& tree);
  int lower(const Tree& tree);
  int lower_power(int base, int halves);
  int number(const std::string& digits) { return add(number_formula(digits).root); }
  int find_or_add(Op op, const std::vector<int>& arguments, const Tree& term = {});

  std::vector<Node> nodes_;
  std::vector<int> results_;
  std::map<Tree, int> by_term_;
  std::map<std::tuple<Op, std::array<int, 3>, std::string, const void*, int>, int> by_content_;
};

}  // namespace weir::detail
