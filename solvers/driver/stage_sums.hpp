// The sums of rates that make the states of a Runge-Kutta step.
#pragma once

#include <vector>

#include "solvers/driver/runge_kutta.hpp"
#include "weir/mesh.hpp"

namespace weir::detail {

/// Where each stage uses only its own rate or the start of the step's last sum, as in the usual
/// methods, one running sum is kept. Otherwise every rate is.
template <class Real>
class StageSums {
 public:
  StageSums(const Stepper& stepper, const Mesh<Real>& mesh);

  std::size_t stages() const { return stages_.size(); }

  /// After the start of the step, of the state that stage `s` makes.
  Real time_after(std::size_t s, const Real& dt) const {
    return dt * stages_[s].total / stages_[s].divisor;
  }

  /// Takes in row `j` of the rate of stage `s`, and writes that of the state after it. `next` is
  /// `old` or `rate`: memory that is only written would have to be fetched all the same.
  void combine(std::size_t s, const Real& dt, Index j, const Field<Real>& old,
               const Field<Real>& rate, Field<Real>& next);

  void release() { kept_.clear(); }

 private:
  struct Row {
    std::vector<Real> weights;
    Real divisor;
    Real total;
    bool uses_sum;
  };

  std::vector<Row> stages_;
  Index cells_;
  bool has_running_sum_ = true;
  std::vector<Field<Real>> kept_;
};

}  // namespace weir::detail
