// Why a steady state does not stay.
#pragma once

#include <string>

#include "support/text/names.hpp"

namespace weir::detail {

enum class Cause { truncation, unstable, breakdown, precision };

/// In the order of `Cause`.
const Names& cause_names();
std::string name_of(Cause cause);

struct BalanceRow;
struct RunSpec;

struct Diagnosis {
  Cause cause{};
  double growth_rate = 0;          ///< if it is unstable
  bool has_one_precision = false;  ///< so nothing shows whether the residual falls with epsilon
};

/// Of a row that is not balanced.
Diagnosis diagnose(const RunSpec& spec, const BalanceRow& row);

}  // namespace weir::detail
