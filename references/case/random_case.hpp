#pragma once

#include <string>

namespace weir::detail {

/// The text of a steady case with a random bottom, flow, grid and units. The seed alone decides
/// it, on any machine.
std::string random_case_text(unsigned seed);

}  // namespace weir::detail
