// Realistic mistakes, which show that the checks can fail.
#pragma once

#include <string>
#include <vector>

namespace weir::detail {

struct SeededFault {
  std::string scheme;  ///< the name of the faulty scheme, which works with --scheme
  std::string host;    ///< the correct scheme that it wraps
  std::string mistake;
};

/// Registers them, unlisted, on the first call.
const std::vector<SeededFault>& seeded_faults();

}  // namespace weir::detail
