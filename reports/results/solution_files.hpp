// A solution as a file, with enough digits to read it back exactly in its precision.
#pragma once

#include "support/files/output_file.hpp"
#include "verification/run/run.hpp"

namespace weir::detail {

/// One header line, then one row for each point, with x running fastest.
void write_csv(const Solution& solution, const Sink& write);

/// Legacy VTK, which holds no more digits than double. Cell averages are cell data.
void write_vtk(const Solution& solution, const Sink& write);

/// As VTK if the name ends in ".vtk", or else as CSV.
void write_solution_as(const Path& name, const Solution& solution, const Sink& write);
void write_solution(const Solution& solution, const Path& path);

}  // namespace weir::detail
