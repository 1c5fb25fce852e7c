#include "references/case/survey_columns.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "references/columns/conversion.hpp"

namespace weir::detail {
namespace {

// The higher the rank, the better a heading fits a role; 0 if it does not.
int rank_as_x(const Heading& heading, bool is_profile) {
  const std::string name = heading.name();
  if (heading.has_any({"distance", "dist", "chainage"})) return is_profile ? 3 : 1;
  if (contains({"x", "xc", "position", "(i-0.5)*dx"}, name)) return 2;
  if (name == "station") return is_profile ? 2 : 1;
  return contains({"easting", "east", "offset"}, name) ? 1 : 0;
}

int rank_as_y(const Heading& heading) {
  return contains({"y", "yc", "northing", "north", "(j-0.5)*dy"}, heading.name()) ? 1 : 0;
}

bool is_sounding(const Heading& heading) {
  return heading.has_any({"depth", "depths", "sounding", "soundings"}) ||
         contains({"h", "d", "waterdepth"}, heading.name());
}

bool is_of_water(const Heading& heading) {
  return heading.has_any({"water", "surface", "stage", "eta", "wse", "waterlevel", "hu", "q", "u"});
}

int rank_as_elevation(const Heading& heading, const Quantity& bottom) {
  const std::string name = heading.name();
  if (name == bottom.name || contains(bottom.aliases, name)) return 2;
  if (is_of_water(heading) || is_sounding(heading)) return 0;
  return name.find("elev") != std::string::npos ||
                 heading.has_any({"height", "level", "altitude", "groundlevel"})
             ? 1
             : 0;
}

class SurveyHeader {
 public:
  SurveyHeader(DataTable& table, const DataFile& file, const Case& test_case)
      : table_(table), file_(file), test_case_(test_case), bottom_(test_case.law().bottom) {
    headings_ = headings_of(table, [&](const Heading& heading) {
      return rank_as_x(heading, true) + rank_as_y(heading) + rank_as_elevation(heading, bottom_) >
             0;
    });
    open_ = data_columns(table, headings_);
  }

  SurveyColumns read() {
    const std::size_t count = open_.size();
    const bool is_profile = test_case_.dimensions == 1 || count == 2;
    std::optional<std::size_t> elevation = take("the elevation", [&](const Heading& heading) {
      return rank_as_elevation(heading, bottom_);
    });
    if (!elevation) elevation = take("the elevation", is_sounding);
    std::optional<std::size_t> x =
        take("x", [&](const Heading& heading) { return rank_as_x(heading, is_profile); });
    // Of two columns, y is the elevation.
    std::optional<std::size_t> y = count > 2 ? take("y", rank_as_y) : std::nullopt;
    if (!x || !elevation) take_by_place(x, y, elevation);
    // A distance along the profile has no need of the map's coordinates.
    if (is_profile && rank_as_x(headings_[*x], true) == 3) y.reset();

    require_elevation(headings_[*elevation]);
    SurveyColumns found{*x, y, *elevation};
    const std::array columns{x, y, elevation};
    for (std::size_t k = 0; k < columns.size(); ++k) {
      if (!columns[k]) continue;
      refuse_degrees(table_, headings_[*columns[k]]);
      if (k < 2 || !bottom_.unit.empty())
        found.factors[k] =
            conversion_factor(table_, headings_[*columns[k]], kLength, length_unit_of(test_case_));
    }
    return found;
  }

 private:
  [[noreturn]] void ask(const std::string& doubt) const {
    table_.fail(
        0,
        fmt::format(
            R"({}; name the columns with the key 'columns', as in ["x", {}"elevation"], with "-" for one to skip)",
            doubt, test_case_.dimensions == 2 ? R"("y", )" : ""));
  }

  template <class Rank>
  std::optional<std::size_t> take(const std::string& role, const Rank& rank_of) {
    const auto rank = [&](std::size_t k) { return static_cast<int>(rank_of(headings_[k])); };
    const auto best = std::ranges::max_element(open_, {}, rank);
    if (best == open_.end() || rank(*best) == 0) return {};
    if (std::ranges::count(open_, rank(*best), rank) > 1) ask("two columns may be " + role);
    const std::size_t found = *best;
    open_.erase(best);
    return found;
  }

  // The columns that no heading names are x, in a grid y, and the elevation, if there are no more.
  void take_by_place(std::optional<std::size_t>& x, std::optional<std::size_t>& y,
                     std::optional<std::size_t>& elevation) {
    for (const std::size_t k : open_) refuse_degrees(table_, headings_[k]);
    const auto is_unnamed = [&](std::size_t k) { return headings_[k].text.empty(); };
    if (test_case_.dimensions == 2 && open_.size() == 3 && !x && !y && !elevation &&
        std::ranges::all_of(open_, is_unnamed)) {
      std::tie(x, y, elevation) = std::tuple(open_[0], open_[1], open_[2]);
      return;
    }
    if (open_.size() != (x ? 0U : 1U) + (elevation ? 0U : 1U) || y)
      ask("it needs the columns x and elevation");
    x = x.value_or(open_.front());
    elevation = elevation.value_or(open_.back());
    if (*x > *elevation || (test_case_.dimensions == 2 && rank_as_y(headings_[*elevation]) > 0) ||
        is_of_water(headings_[*elevation]) ||
        headings_[*x].has_any({"index", "row", "point", "id", "no", "i", "t", "time"}))
      ask("it needs the columns x and elevation");
    if (!std::ranges::all_of(open_, is_unnamed)) {
      table_.notes.push_back(fmt::format("'{}' was taken for x, and '{}' for the elevation",
                                         headings_[*x].text, headings_[*elevation].text));
    }
  }

  void require_elevation(const Heading& heading) const {
    if (!is_sounding(heading) || file_.scale) return;
    table_.fail(
        0, fmt::format("'{}' looks like a depth below a datum, where an elevation is due. Give the "
                       "key 'scale' the value -1 to turn it over, or 1 if it is the elevation",
                       heading.text));
  }

  DataTable& table_;
  const DataFile& file_;
  const Case& test_case_;
  const Quantity& bottom_;
  std::vector<Heading> headings_;
  std::vector<std::size_t> open_;  ///< the columns that have no role yet
};

}  // namespace

SurveyColumns find_survey_columns(DataTable& table, const DataFile& file, const Case& test_case) {
  return SurveyHeader(table, file, test_case).read();
}

}  // namespace weir::detail
