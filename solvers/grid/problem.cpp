#include "solvers/grid/problem.hpp"

#include <fmt/format.h>

namespace weir::detail {

std::string describe_place(double x, double y, int dimensions) {
  return fmt::format("x = {:.6g}", x) + (dimensions == 2 ? fmt::format(", y = {:.6g}", y) : "");
}

}  // namespace weir::detail
