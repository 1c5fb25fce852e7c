#include "references/case/series_time.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "references/columns/conversion.hpp"
#include "references/columns/moments.hpp"

namespace weir::detail {
namespace {

using Times = std::vector<double>;

bool is_in_order(const Times& times) {
  return std::ranges::is_sorted(times) || std::ranges::is_sorted(times, std::greater());
}

[[noreturn]] void ask_for_time(const DataTable& table, const std::string& doubt) {
  table.fail(
      0,
      fmt::format(
          R"x({}; name the columns with the key 'columns', as in ["t (min)", "q"], with "-" for one to skip)x",
          doubt));
}

Times numbered_times(const DataTable& table, const Heading& heading, std::size_t column) {
  Times times =
      table.coordinates_in(column, conversion_factor(table, heading, kDuration, 1), "the time");
  // A spreadsheet's dates are days since 1900, and show as such where they have lost their format.
  const double first = std::ranges::min(times);
  if (heading.has_any({"date", "datetime"}) && heading.unit.empty() && first > 1e4 && first < 1e5) {
    for (double& time : times) time = std::round((time - first) * 8640000) / 100;
  }
  return times;
}

// The day and the time of day may stand in two columns.
Names texts_of(const DataTable& table, const std::vector<std::size_t>& columns) {
  Names texts = table.columns[columns[0]].moments;
  if (columns.size() == 1) return texts;
  const Names& clock = table.columns[columns[1]].moments;
  for (std::size_t row = 0; row < texts.size(); ++row) texts[row] += " " + clock[row];
  if (columns.size() > 2 || !is_moment(texts[0]))
    ask_for_time(table, "it has several columns of dates");
  return texts;
}

// A heading's unit, such as (dd/mm/yyyy), says whether the day or the month comes first.
Times dated_times(const DataTable& table, const Heading& heading, const Names& texts) {
  std::vector<MomentReading> readings = read_moments(texts);
  std::erase_if(readings, [&](const MomentReading& reading) {
    return reading.format.starts_with(heading.unit.starts_with("dd")   ? "%m"
                                      : heading.unit.starts_with("mm") ? "%d"
                                                                       : "none");
  });
  std::size_t read = 0;
  for (const MomentReading& reading : readings) read = std::max(read, reading.seconds.size());
  if (read < texts.size())
    table.fail(read, fmt::format("'{}' is not a date like the others", texts[read].substr(0, 40)));
  std::erase_if(readings, [&](const auto& reading) { return reading.seconds.size() < read; });
  const auto unordered =
      std::ranges::stable_partition(readings, is_in_order, &MomentReading::seconds);
  Times& times = readings[0].seconds;
  if (std::any_of(readings.begin(), unordered.begin(),
                  [&](const auto& other) { return other.seconds != times; })) {
    table.fail(
        0,
        fmt::format(
            R"x(in '{}' the day or the month may come first; say which with the key 'columns', as in ["t (dd/mm/yyyy)", "q"] or ["t (mm/dd/yyyy)", "q"])x",
            texts[0]));
  }
  if (!readings[0].format.empty()) return times;
  if (const auto back = std::ranges::is_sorted_until(times); back != times.end())
    table.fail(back - times.begin(), "the time of day goes back; add the dates");
  for (double& time : times) time /= contains({"mm:ss", "min:s", "m:s"}, heading.unit) ? 60 : 1;
  return times;
}

}  // namespace

bool names_time(const Heading& heading) {
  if (heading.has_any({"step", "zone", "q", "flow", "discharge"})) return false;
  return heading.has_any({"t", "time", "date", "datetime", "timestamp", "elapsed"}) ||
         (heading.is_in(kDuration) && (heading.is_bracketed || heading.words.empty()));
}

std::vector<double> take_times(DataTable& table, const std::vector<Heading>& headings,
                               std::vector<std::size_t>& columns) {
  std::vector<std::size_t> named;
  std::ranges::copy_if(columns, std::back_inserter(named),
                       [&](std::size_t k) { return names_time(headings[k]); });
  // T may be a temperature.
  if (named.size() > 1) {
    std::erase_if(named, [&](std::size_t k) {
      return headings[k].text.starts_with("T") && headings[k].name() == "t" &&
             !headings[k].is_in(kDuration);
    });
  }
  std::erase_if(columns, [&](std::size_t k) { return std::ranges::count(named, k) > 0; });
  if (!named.empty()) {
    const Times times = numbered_times(table, headings[named[0]], named[0]);
    for (const std::size_t k : named) {
      const double last = numbered_times(table, headings[k], k).back();
      if (std::abs(last - times.back()) > 0.01 * std::abs(last))
        ask_for_time(table, fmt::format("'{}' and '{}' give different times",
                                        headings[named[0]].text, headings[k].text));
    }
    return times;
  }

  std::vector<std::size_t> dated;
  for (std::size_t k = 0; k < table.columns.size(); ++k) {
    if (!table.columns[k].moments.empty() && headings[k].text != "-") dated.push_back(k);
  }
  if (!dated.empty()) return dated_times(table, headings[dated[0]], texts_of(table, dated));

  // Of two columns the first is the time, unless it is called something else that weir knows.
  if (columns.size() != 2 || std::ranges::any_of(headings, names_time) ||
      headings[columns[0]].has_any({"index", "step", "row", "n", "no", "nr", "id", "i", "year",
                                    "month", "x", "q", "flow", "discharge", "h", "depth"}))
    ask_for_time(table, "no column is clearly the time");
  const std::size_t first = columns[0];
  columns.erase(columns.begin());
  if (!headings[first].text.empty() && !headings[first].is_in(kDuration))
    table.notes.push_back(
        fmt::format("'{}' was taken for the time, in seconds", headings[first].text));
  return numbered_times(table, headings[first], first);
}

}  // namespace weir::detail
