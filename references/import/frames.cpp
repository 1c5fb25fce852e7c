#include "references/import/frames.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "references/columns/stated_time.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

using Times = std::vector<std::optional<double>>;

bool is_same_time(double stated, double wanted) {
  return std::abs(stated - wanted) <= 1e-5 * wanted;
}

// Labels stand before their frames, unless one follows the last row and none leads the first.
Times labelled_times(const DataTable& table, const std::vector<std::size_t>& starts) {
  std::vector<std::pair<std::size_t, double>> labels;
  for (const Remark& remark : table.remarks) {
    if (const auto time = stated_time(remark.text)) labels.emplace_back(remark.row, *time);
  }
  const bool follow =
      !labels.empty() && labels.front().first > 0 && labels.back().first == table.rows();
  Times times(starts.size());
  for (const auto& [row, time] : labels) {
    const auto frame = std::ranges::lower_bound(starts, row) - starts.begin() - (follow ? 1 : 0);
    if (frame < std::ssize(times)) times[frame] = time;
  }
  return times;
}

}  // namespace

void require_time(double stated, double wanted, const std::string& where, const ReadingKeys& keys) {
  if (is_same_time(stated, wanted)) return;
  throw InputError(fmt::format(
      "{}: this is the solution at t = {}, not at t = {}{}", where, stated, wanted,
      keys.home == ReadingKeys::Home::command_line ? "; give --time if that is meant" : ""));
}

Frame choose_frame(const DataTable& table, const std::vector<double>& x,
                   const std::vector<double>& y, const Column* times, double wanted, int chosen) {
  std::vector<std::size_t> starts;
  for (std::size_t row = 0; row < x.size(); ++row) {
    if (row == 0 || (x[row] == x[0] && y[row] == y[0])) starts.push_back(row);
  }
  Times stated = labelled_times(table, starts);
  for (std::size_t k = 0; times != nullptr && k < starts.size(); ++k)
    stated[k] = times->values[starts[k]];

  const auto is_wanted = [&](const std::optional<double>& time) {
    return time && is_same_time(*time, wanted);
  };
  std::size_t index = chosen > 0 ? static_cast<std::size_t>(chosen) - 1 : starts.size() - 1;
  if (index >= starts.size())
    table.fail(fmt::format("there is no frame {}: the file has {}", chosen, starts.size()));
  if (chosen == 0 && std::ranges::count_if(stated, is_wanted) == 1) {
    index = std::ranges::find_if(stated, is_wanted) - stated.begin();
  } else if (chosen == 0 && starts.size() > 1 && (!stated.back() || is_wanted(stated.back()))) {
    table.fail(starts[1], fmt::format("the first point comes again, so the file holds {} times "
                                      "or a repeated row; {}",
                                      starts.size(),
                                      table.keys.home == ReadingKeys::Home::command_line
                                          ? "choose with --frame N or --frame last"
                                          : "write the last state alone"));
  }
  const Frame frame{starts[index], index + 1 < starts.size() ? starts[index + 1] : x.size(),
                    index + 1, starts.size(), stated[index]};
  if (frame.time)
    require_time(*frame.time, wanted, fmt::format("{}:{}", table.file, table.lines[frame.first]),
                 table.keys);
  for (std::size_t row = frame.first; times != nullptr && row < frame.last; ++row) {
    if (!is_wanted(times->values[row]))
      table.fail(row, "the rows of different times are mixed; sort them by time");
  }
  return frame;
}

}  // namespace weir::detail
