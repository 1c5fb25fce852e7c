// Bounds on a formula over an interval of time, by interval arithmetic. Unlike any number of
// samples, they cannot miss a pulse.
#pragma once

#include <optional>
#include <vector>

#include "references/formula/evaluator.hpp"

namespace weir::detail {

struct Enclosure {
  double bend = 0;     ///< no less than the largest distance from the chord; may be infinite
  bool jumps = false;  ///< or may
};

class Encloser {
 public:
  explicit Encloser(const Formula& formula);

  /// From the time of `from` to `until`, at that place. No row of a table may lie between them.
  Enclosure over(const Place<double>& from, double until) const;

  /// The time of the next row of a table; infinite if there is none.
  double next_row(const Place<double>& from) const;

 private:
  struct Bounds;

  struct Part {
    std::shared_ptr<const Term> term;
    std::optional<Evaluator<double>> timeless;
    std::vector<std::size_t> arguments{};
  };

  std::size_t compile(const std::shared_ptr<const Term>& term);
  Bounds bound(std::size_t index, const Place<double>& from, double until) const;

  std::vector<Part> parts_;  ///< each after its arguments
};

}  // namespace weir::detail
