// Finds the uniform grid on which a file's coordinates lie.
#pragma once

#include "references/columns/data_table.hpp"
#include "references/solution/solution.hpp"

namespace weir::detail {

struct InferredAxis {
  Axis axis;
  Index cells = 0;
  bool on_nodes = false;
  /// Of each row. One equal to `axis.count` is the repeated end of a periodic axis.
  std::vector<Index> indices;
};

/// For the rows from `first` up to `last`, in any order. They may be the centres or the nodes of
/// equal cells that fill [lower, upper]. Throws InputError, with the likely cause.
InferredAxis infer_axis(const DataTable& table, const Column& column, std::size_t first,
                        std::size_t last, const std::string& name, const Quad& lower,
                        const Quad& upper, bool periodic);

/// The largest error that writing the column has given a value of size `size`.
double rounding_of(const Column& column, double size, int digits);

}  // namespace weir::detail
