#include "references/case/series_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "references/case/bottom_file.hpp"
#include "references/case/elevation_grid.hpp"
#include "references/columns/headings.hpp"
#include "support/files/checksum.hpp"
#include "support/text/text.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

constexpr std::size_t kMostTimes = 100'000;

// Of "t", "Time [h]", "time_min" or "hours".
std::optional<std::string> time_unit(const std::string& heading) {
  const auto [name, unit] = parse_heading(heading);
  for (const std::string stem : {"elapsedtime", "time", "t", ""}) {
    if (!name.starts_with(stem)) continue;
    const std::string rest = name.substr(stem.size());
    if (in_seconds(rest) && rest.size() >= (stem.empty() ? 3 : 0))
      return unit.empty() ? rest : unit;
  }
  return {};
}

// A column of dates is text, and leaves too few numbers for a table.
DataTable read_series_table(const Path& file) {
  std::string bytes = read_bytes(file, kLargestDataFile);
  try {
    return parse_table(std::move(bytes), file.string());
  } catch (const InputError& error) {
    if (!std::string_view(error.what()).ends_with("numbers")) throw;
    throw InputError(fmt::format("{}; give the time from the start as a number", error.what()));
  }
}

class SeriesReader {
 public:
  SeriesReader(const SeriesSource& source, const Case& test_case)
      : source_(source),
        table_(read_series_table(source.file)),
        is_in_metres_(column_context(test_case).is_in_metres) {
    if (table_.rows() > kMostTimes) table_.fail(fmt::format("the limit is {} rows", kMostTimes));
    const auto names_time = [](const Names& header) {
      return std::ranges::any_of(
          header, [](const std::string& heading) { return time_unit(heading).has_value(); });
    };
    if (!table_.headers.empty())
      header_ =
          *std::ranges::max_element(table_.headers.rbegin(), table_.headers.rend(), {}, names_time);
    header_.resize(table_.columns.size());
    for (std::size_t k = 0; k < table_.columns.size(); ++k) {
      if (std::ranges::any_of(table_.columns[k].values,
                              [](double value) { return !std::isnan(value); }))
        numeric_.push_back(k);
    }
  }

  std::vector<std::array<double, 2>> points() {
    const std::size_t time = take_time_column();
    const std::size_t value = value_column();
    const std::array factors{time_factor(time), value_factor(value)};
    std::vector<std::array<double, 2>> all;
    for (const std::size_t k : {time, value}) {
      if (!table_.columns[k].complaint.empty()) throw InputError(table_.columns[k].complaint);
    }
    for (std::size_t row = 0; row < table_.rows(); ++row) {
      const std::array own{table_.columns[time].values[row], table_.columns[value].values[row]};
      if (!std::isfinite(own[0]) || marks_gap(own[1]))
        table_.fail(row, "this row marks a gap; fill it, or delete it to go straight across");
      all.push_back({own[0] * factors[0], own[1] * factors[1]});
    }
    const bool is_backward = all.front()[0] > all.back()[0];
    for (std::size_t row = 1; row < all.size(); ++row) {
      if (is_backward ? all[row][0] > all[row - 1][0] : all[row][0] < all[row - 1][0])
        table_.fail(row, "the times are out of order");
    }
    if (is_backward) std::ranges::reverse(all);
    if (all.front()[0] > 0)
      table_.fail(fmt::format("it begins at t = {}, which does not cover the run from t = 0",
                              all.front()[0]));
    return all;
  }

  const DataTable& table() const { return table_; }

 private:
  std::size_t take_time_column() {
    auto time = std::ranges::find_if(
        numeric_, [&](std::size_t k) { return time_unit(header_[k]).has_value(); });
    if (numeric_.size() < 2 || (time == numeric_.end() && numeric_.size() > 2))
      table_.fail(
          0,
          "it needs a column t with the time from the start as a number, and one with the values");
    if (time == numeric_.end()) {
      time = numeric_.begin();
      if (!header_[*time].empty())
        table_.notes.push_back(fmt::format("'{}' was taken for the time", header_[*time]));
    }
    const std::size_t found = *time;
    numeric_.erase(time);
    return found;
  }

  std::size_t value_column() const {
    const Names usual = source_.is_depth ? Names{"h", "depth", "waterdepth"}
                                         : Names{"q", "hu", "hv", "discharge", "flow", "inflow"};
    std::vector<std::size_t> fitting = numeric_;
    std::erase_if(fitting, [&](std::size_t k) {
      const std::string name = parse_heading(header_[k]).name;
      return source_.column.empty() ? numeric_.size() > 1 && !contains(usual, name)
                                    : name != parse_heading(source_.column).name;
    });
    Names headings;
    for (const std::size_t k : numeric_) headings.push_back(header_[k]);
    if (fitting.size() != 1)
      table_.fail(
          fmt::format("choose one of its columns with the key 'column': {}", join(headings)));
    if (source_.is_depth && source_.column.empty() &&
        contains({"stage", "level", "waterlevel", "surface", "eta", "elevation", "wse"},
                 parse_heading(header_[fitting[0]]).name))
      table_.fail(
          fmt::format("'{}' looks like the surface, where the depth is due; if it is the depth, "
                      "name it with the key 'column'",
                      header_[fitting[0]]));
    return fitting[0];
  }

  double time_factor(std::size_t k) const {
    const std::string unit = time_unit(header_[k]).value_or(parse_heading(header_[k]).unit);
    if (!in_seconds(unit))
      table_.fail(
          fmt::format("the unit '{}' of the time is unknown; weir takes s, min, h and d", unit));
    return *in_seconds(unit);
  }

  double value_factor(std::size_t k) const {
    const std::string unit = parse_heading(header_[k]).unit;
    if (unit.empty() || unit == "-") return 1;
    const bool is_whole =
        !source_.is_depth && contains({"m3/s", "m³/s", "m3s-1", "cms", "cumecs"}, unit);
    if (is_whole && !source_.is_scaled)
      table_.fail(
          "the discharge is that of a whole river; give the key 'scale' one over its width");
    const std::optional<double> factor =
        is_whole ? 1 : in_metres(unit, source_.is_depth ? "L" : "L2/s");
    if (!factor)
      table_.fail(fmt::format("the unit '{}' is not that of a {}", unit,
                              source_.is_depth ? "depth" : "discharge, such as m2/s"));
    if (!is_in_metres_)
      table_.fail(
          fmt::format("the values are in {}, but the case's g shows that it is not in metres; take "
                      "the units out of the header",
                      unit));
    return *factor;
  }

  const SeriesSource& source_;
  DataTable table_;
  bool is_in_metres_;
  Names header_;
  std::vector<std::size_t> numeric_;  ///< the columns that are still to choose from
};

}  // namespace

Formula read_series_file(const SeriesSource& source, Case& test_case, const std::string& origin) {
  SeriesReader reader(source, test_case);
  const Formula time = variable_formula(Variable::t);
  Term term{.op = Op::interpolate,
            .arguments = {time.root},
            .points = reader.points(),
            .uses = time.root->uses};
  const std::string& file = reader.table().file;
  for (const std::string& note : reader.table().notes)
    test_case.notes.push_back(file + ": " + note);
  for (const auto& [t, value] : term.points) test_case.data += fmt::format(" {} {}", t, value);
  test_case.data = checksum(test_case.data);
  test_case.last_times.push_back(parse_formula(fmt::format("{}", term.points.back()[0]), {}, file));
  return {std::make_shared<const Term>(std::move(term)), origin};
}

}  // namespace weir::detail
