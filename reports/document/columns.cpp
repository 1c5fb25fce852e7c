#include "reports/document/columns.hpp"

#include <algorithm>
#include <numeric>

namespace weir::detail {

double ColumnWidths::of(const Columns& columns) const {
  return std::accumulate(columns.begin(), columns.end(), -gap,
                         [&](double sum, std::size_t k) { return sum + each[k] + gap; });
}

std::vector<Columns> split_columns(const Names& header, const ColumnWidths& widths, double page,
                                   std::size_t first) {
  Columns all(header.size() - first);
  std::iota(all.begin(), all.end(), first);
  if (widths.of(all) <= page) return {all};
  Columns keys{first};
  for (std::size_t k = first + 1;
       k < header.size() && contains({"Case", "Precision", "Cells", "Time", "Of"}, header[k]);
       ++k) {
    if (widths.of(keys) + widths.each[k] < 0.6 * page) keys.push_back(k);
  }
  const auto recurs = [&](std::size_t k) { return std::ranges::count(header, header[k]) > 1; };
  std::vector<Columns> parts{keys};
  for (const std::size_t k : all) {
    if (std::ranges::count(keys, k) > 0) continue;
    Columns wider = parts.back();
    wider.push_back(k);
    for (std::size_t next = k + 1; !recurs(k) && next < header.size() && recurs(next); ++next)
      wider.push_back(next);
    if (widths.of(wider) > page && parts.back() != keys) parts.push_back(keys);
    parts.back().push_back(k);
  }
  return parts;
}

}  // namespace weir::detail
