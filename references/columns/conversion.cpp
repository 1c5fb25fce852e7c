#include "references/columns/conversion.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "support/text/text.hpp"

namespace weir::detail {
namespace {

std::string examples_of(Dimension dimension) {
  if (dimension == kDuration) return "s, min, h or d";
  if (dimension == kLength) return "m, km, cm, mm or ft";
  return dimension == kVelocity ? "m/s or ft/s" : "m2/s or ft2/s";
}

double size_in_case(const WrittenUnit& unit, double case_length) {
  return unit.size / std::pow(case_length, unit.dimension.length);
}

// In brackets, after "in" or after the name of a quantity. "Ten Mile River" speaks of none.
std::optional<std::string> unit_spoken_of(std::string text, Dimension dimension,
                                          double case_length) {
  text = replaced(replaced(replaced(lower_case(text), "^", ""), "(", " in "), "[", " in ");
  std::ranges::replace_if(
      text,
      [](char c) { return std::string_view("#%!,;:=()[]_\"|\t").find(c) != std::string::npos; },
      ' ');
  std::vector<std::string_view> words = split(text, ' ');
  std::erase(words, "");
  static const Names leads{"in",        "unit",     "units", "time", "t", "flow",
                           "discharge", "q",        "depth", "h",    "x", "z",
                           "elevation", "distance", "level", "stage"};
  for (std::size_t k = 1; k < words.size(); ++k) {
    const auto unit = parse_unit(std::string(words[k]));
    // In "t h hu", h is no hour.
    const bool is_short = words[k].size() < 2 && words[k - 1] != "in";
    if (!unit || is_short || !contains(leads, std::string(words[k - 1]))) continue;
    const bool is_other = unit->dimension == dimension && size_in_case(*unit, case_length) != 1;
    if (is_other || (dimension == kUnitDischarge && unit->dimension == kWholeDischarge))
      return std::string(words[k]);
  }
  return {};
}

// A header has no say in another column than its own.
void refuse_loose_unit(const DataTable& table, const Heading& heading, Dimension dimension,
                       double case_length) {
  const auto in_header = [&](const std::string& unit) {
    return std::ranges::any_of(table.headers, [&](const Names& header) {
      return contains(header, heading.text) &&
             unit_spoken_of(join(header), dimension, case_length) == unit;
    });
  };
  for (const Remark& remark : table.remarks) {
    if (remark.row > 0 || !table.keys.columns.empty()) return;
    const auto unit = unit_spoken_of(remark.text, dimension, case_length);
    if (!unit || in_header(*unit)) continue;
    table.fail(fmt::format(
        "the text above the rows speaks of '{0}', but {1} has no unit. Name the columns with their "
        "units in {2}, as in '{3} ({0})'",
        *unit, heading.text.empty() ? "a column" : "the heading '" + heading.text + "'",
        table.keys.name_of("columns"),
        dimension == kDuration  ? "t"
        : heading.words.empty() ? "x"
                                : heading.name()));
  }
}

}  // namespace

double conversion_factor(const DataTable& table, const Heading& heading, Dimension dimension,
                         double case_length) {
  const std::optional<WrittenUnit> unit = parse_unit(heading.unit);
  // q_min has no unit. "Time in years" and "Flow acre-ft/day" have one that weir does not know.
  const bool hides_unit =
      !heading.is_bracketed && !heading.is_in(dimension) &&
      ((heading.text.find('/') != std::string::npos) ||
       (dimension == kDuration && heading.has_any({"in", "years", "months", "yr"})));
  const bool is_no_unit =
      !hides_unit && !heading.is_bracketed &&
      (heading.unit.empty() || (heading.is_in(kDuration) && dimension != kDuration));
  if (heading.unit == "-") return 1;
  if (is_no_unit || is_datum(heading.unit)) {
    if (case_length > 0 || dimension == kDuration)
      refuse_loose_unit(table, heading, dimension, case_length);
    return 1;
  }
  const std::string remedy = fmt::format(
      "To take the numbers as they are, give it the unit (-) in {}", table.keys.name_of("columns"));
  if (!heading.is_in(dimension)) {
    table.fail(fmt::format("the unit of '{}' is none that weir takes for it, such as {}. {}",
                           heading.text, examples_of(dimension), remedy));
  }
  if (dimension == kDuration) return unit->size;
  if (case_length == 0) {
    table.fail(
        fmt::format("'{}' is in {}, but the case's g shows that it is not in metres or feet. {}",
                    heading.text, heading.unit, remedy));
  }
  return size_in_case(*unit, case_length);
}

void refuse_degrees(const DataTable& table, const Heading& heading) {
  if (!heading.is_in(kAngle) &&
      !heading.has_any({"lon", "long", "lng", "longitude", "lat", "latitude"}))
    return;
  table.fail(fmt::format(
      "'{}' is in degrees. Project the points onto a plane, or if they are in metres already, name "
      "the columns with {}, as in 'x (m)'",
      heading.text, table.keys.name_of("columns")));
}

}  // namespace weir::detail
