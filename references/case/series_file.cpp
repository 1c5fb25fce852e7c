#include "references/case/series_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "references/case/series_time.hpp"
#include "references/columns/conversion.hpp"
#include "references/formula/evaluator.hpp"
#include "support/files/checksum.hpp"

namespace weir::detail {
namespace {

constexpr std::size_t kMostTimes = 100'000;

// How far a number lies from a unit's factor, if that is written with two digits and with three.
constexpr double kTwoDigits = 2e-2;
constexpr double kThreeDigits = 2e-3;

const Names& usual_names(SideValue kind) {
  static const Names depth{"h", "depth", "waterdepth"};
  static const Names discharge{"q", "hu", "hv", "discharge", "flow", "inflow"};
  return kind == SideValue::depth ? depth : discharge;
}

bool names_level(const Heading& heading) {
  const std::optional<WrittenUnit> unit = parse_unit(heading.unit);
  if ((unit && unit->has_datum) || is_datum(heading.unit)) return true;
  if (heading.has_any({"depth"})) return false;
  return std::ranges::any_of(
             Names{"stage", "level", "surface", "elev", "tide", "tidal", "gage", "gaugeheight"},
             [&](const std::string& part) {
               return heading.name().find(part) != std::string::npos;
             }) ||
         heading.has_any({"eta", "η", "zeta", "w", "z", "wl", "swl", "datum", "wse", "wsel", "ssh",
                          "head", "msl", "navd88", "aod"});
}

bool is_like(double number, double factor, double slack) {
  return std::abs(number / factor - 1) < slack || std::abs(number * factor - 1) < slack;
}

bool has_number_like(const Term& term, double factor, double slack) {
  if (term.op == Op::number) return is_like(read_decimal(term.digits).value_or(0), factor, slack);
  return std::ranges::any_of(term.arguments,
                             [&](const auto& own) { return has_number_like(*own, factor, slack); });
}

bool is_one_over(const Term& term) {
  return term.op == Op::divide && std::abs(constant_value<double>({term.arguments[0], ""})) == 1;
}

class SeriesReader {
 public:
  SeriesReader(const DataFile& file, SideValue kind, const Case& test_case)
      : file_(file),
        kind_(kind),
        length_(length_unit_of(test_case)),
        lies_at_zero_(test_case.bottom.is_constant() &&
                      constant_value<double>(test_case.bottom) == 0),
        table_(
            parse_table(read_bytes(file.path, kLargestDataFile), file.path.string(), file.keys)) {
    if (table_.rows() > kMostTimes) table_.fail(fmt::format("the limit is {} rows", kMostTimes));
    headings_ = headings_of(
        table_, [&](const Heading& heading) { return names_time(heading) || is_usual(heading); });
    columns_ = data_columns(table_, headings_);
  }

  std::vector<std::array<double, 2>> points() {
    const std::vector<double> times = take_times(table_, headings_, columns_);
    const std::size_t column = value_column();
    const Heading& heading = headings_[column];
    require_kind(heading);
    if (kind_ == SideValue::depth && !lies_at_zero_ && file_.column.empty() &&
        file_.keys.columns.empty() && !heading.words.empty() && !is_usual(heading) &&
        !heading.has_any({"depth"}))
      table_.notes.push_back(
          fmt::format("'{}' was taken for the depth above the bottom", heading.text));
    const double factor =
        heading.is_in(kWholeDischarge) && kind_ == SideValue::discharge
            ? whole_river_factor(column)
            : conversion_factor(table_, heading,
                                kind_ == SideValue::depth ? kLength : kUnitDischarge, length_);
    const std::vector<double>& values = gapless_values(table_, column);
    std::vector<std::array<double, 2>> all;
    const bool is_backward = times.front() > times.back();
    for (std::size_t row = 0; row < times.size(); ++row) {
      if (row > 0 && (is_backward ? times[row] > times[row - 1] : times[row] < times[row - 1]))
        table_.fail(row, "the times are out of order");
      all.push_back({times[row], values[row] * factor});
    }
    if (is_backward) std::ranges::reverse(all);
    if (all.front()[0] > 0)
      table_.fail(fmt::format("it begins at t = {}, which does not cover the run from t = 0",
                              all.front()[0]));
    return all;
  }

  /// Whether the values are heights of the surface, in place of depths.
  bool is_surface() const {
    return kind_ == SideValue::depth && contains(given_names(), "surface");
  }

  const DataTable& table() const { return table_; }

 private:
  bool is_usual(const Heading& heading) const {
    return contains(usual_names(kind_), heading.name());
  }

  Names given_names() const {
    Names names;
    for (const std::string& given : file_.keys.columns)
      names.push_back(parse_heading(given).name());
    return names;
  }

  std::size_t value_column() const {
    const auto those = [&](const auto& fits) {
      std::vector<std::size_t> found;
      std::ranges::copy_if(columns_, std::back_inserter(found),
                           [&](std::size_t k) { return fits(headings_[k]); });
      return found;
    };
    std::vector<std::size_t> fitting = those([&](const Heading& heading) {
      if (file_.column.empty()) return columns_.size() == 1 || is_usual(heading);
      return heading.name() == parse_heading(file_.column).name();
    });
    if (fitting.size() > 1 && !file_.column.empty())
      fitting = those([&](const Heading& heading) { return heading.text == file_.column; });
    if (fitting.size() == 1) return fitting[0];
    Names texts;
    for (const std::size_t k : columns_) texts.push_back(headings_[k].text);
    if (std::ranges::count(texts, "") == std::ssize(texts))
      table_.fail(
          R"(no column is clearly that of the values; name the columns with the key 'columns', as in ["t", "-", "q"])");
    table_.fail(fmt::format("choose one of its columns with the key 'column': {}", join(texts)));
  }

  // To name the only column says that it is what the side needs. To choose among several does not.
  void require_kind(const Heading& heading) const {
    if (!file_.keys.columns.empty() || (!file_.column.empty() && columns_.size() == 1)) return;
    const bool is_depth = kind_ == SideValue::depth;
    if (is_depth && names_level(heading) && !lies_at_zero_) {
      table_.fail(fmt::format(
          R"('{}' looks like a level, where a depth is due. Say which it is with the key 'columns': ["t", "surface"] or ["t", "depth"], with "-" for a column to skip)",
          heading.text));
    }
    if (is_depth
            ? contains(usual_names(SideValue::discharge), heading.name())
            : heading.unit.empty() && (names_level(heading) ||
                                       contains(usual_names(SideValue::depth), heading.name()))) {
      table_.fail(fmt::format(
          "'{}' does not look like a {}; if it is one, name the columns with the key 'columns'",
          heading.text, is_depth ? "depth" : "discharge"));
    }
  }

  // A scale may be meant to convert the unit as well as to divide by the width. With cfs, 1/35 may
  // be either.
  double whole_river_factor(std::size_t column) const {
    const Heading& heading = headings_[column];
    if (!file_.scale) {
      table_.fail(fmt::format(
          R"('{}' is in {}, the discharge of a whole river; give the key 'scale' one over its width, as in "1/20". weir converts the unit)",
          heading.text, heading.unit));
    }
    const double factor = conversion_factor(table_, heading, kWholeDischarge, length_);
    const Term& scale = *file_.scale.root;
    if (factor == 1 ||
        (!file_.keys.columns.empty() && !parse_heading(file_.keys.columns[column]).unit.empty()))
      return factor;
    if (is_one_over(scale)) {
      if (!has_number_like(scale, factor, kTwoDigits)) return factor;
    } else if (has_number_like(scale, factor, kThreeDigits) &&
               !is_like(std::abs(constant_value<double>(file_.scale)), factor, kTwoDigits)) {
      return 1;
    }
    table_.fail(fmt::format(
        R"x('{0}' is in {1}, and the key 'scale' may or may not convert that. Let it be one over the width alone, and repeat the unit in the key 'columns', as in ["t", "q ({1})"]; weir then converts it)x",
        heading.text, heading.unit));
  }

  const DataFile& file_;
  SideValue kind_;
  double length_;
  bool lies_at_zero_;  ///< the bottom, so that a level is a depth
  DataTable table_;
  std::vector<Heading> headings_;
  std::vector<std::size_t> columns_;  ///< that are still to choose from
};

}  // namespace

Formula read_series_file(const DataFile& file, SideValue kind, Case& test_case,
                         const std::string& origin) {
  SeriesReader reader(file, kind, test_case);
  const Formula time = variable_formula(Variable::t);
  Term term{.op = Op::interpolate,
            .arguments = {time.root},
            .points = reader.points(),
            .uses = time.root->uses};
  const std::string& name = reader.table().file;
  for (const std::string& note : reader.table().notes)
    test_case.notes.push_back(name + ": " + note);
  for (const auto& [t, value] : term.points) test_case.data += fmt::format(" {} {}", t, value);
  test_case.data = checksum(test_case.data);
  test_case.last_times.push_back(parse_formula(fmt::format("{}", term.points.back()[0]), {}, name));

  const Scope parts{{"table", {std::make_shared<const Term>(std::move(term)), origin}},
                    {"scale", file.scale},
                    {"b", variable_formula(Variable::b)}};
  const std::string value = file.scale ? "scale*table" : "table";
  return parse_formula(reader.is_surface() ? "max(0, " + value + " - b)" : value, parts, origin);
}

}  // namespace weir::detail
