// The JSON file that tells a whole program what to solve.
#pragma once

#include "references/solution/run_settings.hpp"
#include "references/solution/solution.hpp"
#include "support/files/files.hpp"

namespace weir::detail {

/// `cfl` and `forcing` are left out where they are empty. The bottom has its true height.
std::string problem_json(const Case& test_case, const RunSettings& settings, const Solution& start,
                         const Quad& end_time, const Path& forcing);

}  // namespace weir::detail
