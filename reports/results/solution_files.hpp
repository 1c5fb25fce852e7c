// A solution as a file, with enough digits to read it back exactly in its precision.
#pragma once

#include "support/files/files.hpp"
#include "verification/run/run.hpp"

namespace weir::detail {

/// One header line, then one row for each point, with x running fastest.
std::string solution_csv(const Solution& solution);

/// Legacy VTK, which holds no more digits than double. Cell averages are cell data.
std::string solution_vtk(const Solution& solution);

/// As VTK if the name ends in ".vtk", or else as CSV.
void write_solution(const Solution& solution, const Path& path);

}  // namespace weir::detail
