#include "reports/results/solution_files.hpp"

#include <fmt/format.h>

#include "references/solution/solution.hpp"
#include "support/text/text.hpp"

namespace weir::detail {

std::string solution_csv(const Solution& solution) {
  const auto digits = [&](const Quad& value) { return to_decimal(value, solution.precision); };
  // Far from zero, the digits of single precision cannot tell the cells apart.
  const auto position = [&](const Axis& axis, Index i) {
    const bool is_far = abs(axis.first) > 16 * axis.width * axis.count;
    return to_decimal(axis.position(i), is_far ? std::max(solution.precision, Precision::double_)
                                               : solution.precision);
  };
  const bool is_2d = solution.dimensions == 2;
  std::string text = fmt::format("x,{}{},{}\n", is_2d ? "y," : "", solution.law().bottom.name,
                                 join(solution.names(), ","));
  for (Index n = 0; n < solution.size(); ++n) {
    text += position(solution.axes[0], n % solution.axes[0].count) + ',';
    if (is_2d) text += position(solution.axes[1], n / solution.axes[0].count) + ',';
    text += digits(solution.bottom[n]);
    for (const Values& values : solution.variables) text += ',' + digits(values[n]);
    text += '\n';
  }
  return text;
}

std::string solution_vtk(const Solution& solution) {
  const auto& [x, y] = solution.axes;
  const int extra = solution.averages ? 1 : 0;
  const int extra_rows = solution.dimensions == 2 ? extra : 0;
  std::string text = fmt::format(
      "# vtk DataFile Version 3.0\nweir, t = {}\nASCII\nDATASET STRUCTURED_POINTS\n"
      "DIMENSIONS {} {} 1\nORIGIN {} {} 0\nSPACING {} {} 1\n{}_DATA {}\n",
      to_double(solution.time), x.count + extra, y.count + extra_rows,
      to_double(x.first - extra * x.width / 2), to_double(y.first - extra_rows * y.width / 2),
      to_double(x.width), to_double(y.width), solution.averages ? "CELL" : "POINT",
      solution.size());
  Names names = solution.names();
  names.emplace_back("bottom");
  if (!solution.law().derived.empty()) names.push_back(solution.law().derived[0].name);
  for (const std::string& name : names) {
    text += fmt::format("SCALARS {} double 1\nLOOKUP_TABLE default\n",
                        name == "bottom" ? solution.law().bottom.name : name);
    for (const Quad& value : quantity(solution, name))
      text += fmt::format("{}\n", to_double(value));
  }
  return text;
}

void write_solution(const Solution& solution, const Path& path) {
  const bool is_vtk = lower_case(path.extension().string()) == ".vtk";
  write_whole(path, is_vtk ? solution_vtk(solution) : solution_csv(solution));
}

}  // namespace weir::detail
