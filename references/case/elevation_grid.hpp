// A bottom in two dimensions, from the elevations at the nodes of a grid.
#pragma once

#include "references/case/case.hpp"
#include "references/columns/data_table.hpp"

namespace weir::detail {

/// The part of a file's grid that the domain needs, with the elevations as they were written.
class GridWindow {
 public:
  using Nodes = std::array<std::vector<double>, 2>;

  /// Throws InputError unless these nodes cover the domain.
  GridWindow(const Nodes& nodes, const Case& test_case, const std::string& file);

  /// Returns false if that node of the file's grid has another elevation already.
  bool set(std::size_t i, std::size_t j, double elevation, std::uint32_t line);

  /// Throws InputError if a node has no elevation, or marks a gap.
  void require_whole(const ReadingKeys& keys, std::optional<double> own_mark = {}) const;

  Survey survey;

 private:
  std::array<std::size_t, 2> first_{};
  std::vector<std::uint32_t> lines_;  ///< of each elevation; 0 if it has none
};

/// From the points of a table, in any order of the rows. Throws InputError.
Survey grid_of_points(const DataTable& table, const std::vector<double>& x,
                      const std::vector<double>& y, std::size_t elevation, const Case& test_case);

/// Bilinear between the nodes, and level for half a cell beyond the outer ones. The elevations are
/// multiplied by `factor`. The case gets the survey and its content. Throws InputError if the nodes
/// seem to be in degrees.
Formula bottom_of(Survey survey, double factor, const ReadingKeys& keys, Case& test_case);

}  // namespace weir::detail
