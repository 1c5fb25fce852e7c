#include "reports/results/solution_files.hpp"

#include <fmt/format.h>

#include "references/solution/solution.hpp"
#include "support/text/text.hpp"

namespace weir::detail {

void write_csv(const Solution& solution, const Sink& write) {
  const auto digits = [&](const Quad& value) { return to_decimal(value, solution.precision); };
  // Far from zero, the digits of single precision cannot tell the cells apart.
  const auto position = [&](const Axis& axis, Index i) {
    const bool is_far = abs(axis.first) > 16 * axis.width * axis.count;
    return to_decimal(axis.position(i), is_far ? std::max(solution.precision, Precision::double_)
                                               : solution.precision);
  };
  const bool is_2d = solution.dimensions == 2;
  write(fmt::format("x,{}{},{}\n", is_2d ? "y," : "", solution.law().bottom.name,
                    join(solution.names(), ",")));
  const auto& [x, y] = solution.axes;
  Names repeated_x;
  for (Index i = 0; is_2d && i < x.count; ++i) repeated_x.push_back(position(x, i));
  std::string own_y;
  std::string row;
  for (Index n = 0; n < solution.size(); ++n) {
    if (is_2d && n % x.count == 0) own_y = position(y, n / x.count);
    row = is_2d ? repeated_x[n % x.count] + ',' + own_y : position(x, n);
    row += ',';
    row += digits(solution.bottom[n]);
    for (const Values& values : solution.variables) row += ',' + digits(values[n]);
    write(row += '\n');
  }
}

void write_vtk(const Solution& solution, const Sink& write) {
  const auto& [x, y] = solution.axes;
  const int extra = solution.averages ? 1 : 0;
  const int extra_rows = solution.dimensions == 2 ? extra : 0;
  write(
      fmt::format("# vtk DataFile Version 3.0\nweir, t = {}\nASCII\nDATASET STRUCTURED_POINTS\n"
                  "DIMENSIONS {} {} 1\nORIGIN {} {} 0\nSPACING {} {} 1\n{}_DATA {}\n",
                  to_double(solution.time), x.count + extra, y.count + extra_rows,
                  to_double(x.first - extra * x.width / 2),
                  to_double(y.first - extra_rows * y.width / 2), to_double(x.width),
                  to_double(y.width), solution.averages ? "CELL" : "POINT", solution.size()));
  Names names = solution.names();
  names.emplace_back("bottom");
  if (!solution.law().derived.empty()) names.push_back(solution.law().derived[0].name);
  for (const std::string& name : names) {
    write(fmt::format("SCALARS {} double 1\nLOOKUP_TABLE default\n",
                      name == "bottom" ? solution.law().bottom.name : name));
    for (const Quad& value : quantity(solution, name)) write(fmt::format("{}\n", to_double(value)));
  }
}

void write_solution_as(const Path& name, const Solution& solution, const Sink& write) {
  const bool is_vtk = lower_case(name.extension().string()) == ".vtk";
  is_vtk ? write_vtk(solution, write) : write_csv(solution, write);
}

void write_solution(const Solution& solution, const Path& path) {
  write_streamed(path, [&](const Sink& write) { write_solution_as(path, solution, write); });
}

}  // namespace weir::detail
