#include "reports/results/run_files.hpp"

#include <fmt/format.h>

#include "references/solution/solution.hpp"
#include "reports/document/json_builder.hpp"
#include "reports/results/solution_files.hpp"

namespace weir::detail {
namespace {

std::string gauges_csv(const std::vector<Gauge>& gauges) {
  const Solution& first = *gauges[0].values;
  const BalanceLaw& law = first.law();
  const bool is_2d = first.dimensions == 2;
  Names columns = first.names();
  columns.push_back(law.derived[0].name);
  std::string text =
      fmt::format("gauge,x,{}t,{},{}\n", is_2d ? "y," : "", law.bottom.name, join(columns, ","));
  columns.insert(columns.begin(), "bottom");
  for (std::size_t k = 0; k < gauges.size(); ++k) {
    const Gauge& gauge = gauges[k];
    if (gauge.times.empty()) continue;
    std::vector<Values> values;
    for (const std::string& name : columns) values.push_back(quantity(*gauge.values, name));
    for (std::size_t n = 0; n < gauge.times.size(); ++n) {
      text += fmt::format("{},{},{}{}", k + 1, gauge.place[0],
                          is_2d ? fmt::format("{},", gauge.place[1]) : "", gauge.times[n]);
      for (const Values& column : values) text += ',' + to_decimal(column[n], first.precision);
      text += '\n';
    }
  }
  return text;
}

}  // namespace

Path with_part(const Path& path, const std::string& part) {
  return path.parent_path() / (path.stem().string() + "-" + part + path.extension().string());
}

RunFiles::RunFiles(Path end) : end_(std::move(end)) { require_writable(end_); }

Path RunFiles::numbered(std::size_t n) const { return with_part(end_, fmt::format("{:04}", n)); }

void RunFiles::add_snapshot(const Solution& snapshot) {
  write_solution(snapshot, numbered(times_.size()));
  times_.push_back(to_double(snapshot.time));
  Json files = Json::array();
  for (const double time : times_)
    files.push_back({{"name", numbered(files.size()).filename().string()}, {"time", time}});
  write_whole(end_.string() + ".series",
              json_document({{"file-series-version", "1.0"}, {"files", files}}));
}

void RunFiles::finish(const RunResult& result) const {
  if (!result.gauges.empty())
    write_whole(with_part(end_, "gauges").replace_extension(".csv"), gauges_csv(result.gauges));
  if (result.solution) write_solution(*result.solution, end_);
}

}  // namespace weir::detail
