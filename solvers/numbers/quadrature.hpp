#pragma once

#include <array>
#include <vector>

#include "solvers/numbers/lanes.hpp"
#include "weir/claims.hpp"

namespace weir::detail {

/// A quadrature node on a cell that spans -1/2 to 1/2. The weights of a rule sum to 1.
template <class Real>
struct Node {
  Real offset;
  Real weight;
};

template <class Real>
const std::vector<Node<Real>>& gauss3() {
  static const Real offset = sqrt(Real(15)) / Real(10);
  static const std::vector<Node<Real>> rule{
      {-offset, Real(5) / Real(18)}, {Real(0), Real(4) / Real(9)}, {offset, Real(5) / Real(18)}};
  return rule;
}

/// The rule that turns a function into a scheme's unknown along one axis.
template <class Real>
const std::vector<Node<Real>>& cell_rule(Sampling sampling, bool axis_exists = true) {
  static const std::vector<Node<Real>> midpoint{{Real(0), Real(1)}};
  return sampling == Sampling::point || !axis_exists ? midpoint : gauss3<Real>();
}

/// A weighted mean, summed as differences from the first value so that a constant stays exact.
template <Lane V>
class Mean {
 public:
  void add(const V& weight, const V& value) {
    if (empty_) {
      first_ = value;
    } else {
      excess_ += weight * (value - first_);
    }
    empty_ = false;
  }
  V value() const { return first_ + excess_; }

 private:
  bool empty_ = true;
  V first_ = ratio<V>(0);
  V excess_ = ratio<V>(0);
};

}  // namespace weir::detail
