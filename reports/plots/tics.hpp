// Where an axis has its labels, as commands for gnuplot.
#pragma once

#include <string>
#include <vector>

namespace weir::detail {

/// Gnuplot chooses its steps with no regard for the labels' size. This takes the same ones where
/// they fit into `room`, in widths of a digit, and longer ones elsewhere. Where not even two labels
/// fit along x, they are turned upright.
std::string linear_tics(char axis, double low, double high, double room);

/// For x. Powers of ten alone would leave a short axis with one label, or none.
std::string logarithmic_tics(const std::vector<double>& ends);

}  // namespace weir::detail
