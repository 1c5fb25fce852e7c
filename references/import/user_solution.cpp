#include "references/import/user_solution.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <utility>

#include "references/case/data_file.hpp"
#include "references/columns/column_roles.hpp"
#include "references/columns/gaps.hpp"
#include "references/columns/headings.hpp"
#include "references/columns/number_text.hpp"
#include "references/exact/make_problem.hpp"
#include "references/import/infer_grid.hpp"
#include "references/import/likeness.hpp"
#include "support/text/text.hpp"

namespace weir::detail {
namespace {

// How far two columns that say the same may differ, as a share of their size.
constexpr double kSameColumn = 1e-2;

// The fewest that any language writes unless it is told to.
constexpr int kUsualDigits = 6;

constexpr std::size_t kManyValues = 16;

std::size_t count_distinct(std::vector<double> values) {
  std::erase_if(values, [](double value) { return std::isnan(value); });
  std::ranges::sort(values);
  return values.size() - std::ranges::unique(values).size();
}

// Numbers such as 0.005 may be short because they are round. They count as rounded only if a format
// has padded them, or if many different ones all stop that soon.
bool shows_rounding(const Column& column, int digits) {
  return digits >= kUsualDigits || column.is_padded || count_distinct(column.values) >= kManyValues;
}

void add_variable(Solution& solution, const Quantity* stand_in, Values values,
                  const Values& bottom) {
  for (Index n = 0; stand_in != nullptr && n < solution.size(); ++n)
    values[n] = stand_in->solve(solution.constant, values[n], solution.state(n),
                                bottom.empty() ? Quad(0) : bottom[n]);
  solution.variables.push_back(std::move(values));
}

// On dry land the surface is the solver's own bottom. That may lie below `bottom`, but by no more
// than the bottom varies from cell to cell.
void dry_the_land(Values& depths, const Values& bottom, Index row) {
  for (Index n = 0; n < std::ssize(depths); ++n) {
    for (const Index beside : {n - 1, n + 1, n - row, n + row}) {
      if (depths[n] < 0 && beside >= 0 && beside < std::ssize(depths) &&
          -depths[n] <= abs(bottom[beside] - bottom[n]))
        depths[n] = 0;
    }
  }
}

class Assembler {
 public:
  Assembler(DataTable table, const Case& test_case, const ReadingSpec& spec)
      : table_(std::move(table)),
        test_case_(test_case),
        spec_(spec),
        roles_(find_column_roles(
            table_, {test_case.equations, test_case.dimensions, length_unit_of(test_case)})) {}

  UserSolution assemble() {
    Solution solution = empty_solution(test_case_, test_case_.cells, false);
    solution.time = end_time<Quad>(test_case_, spec_.time);
    is_strip_ = is_strip();
    const Frame frame =
        choose_frame(table_, column("x").values,
                     column(test_case_.dimensions == 2 || is_strip_ ? "y" : "x").values,
                     has("t") ? &column("t") : nullptr, to_double(solution.time), spec_.frame);
    first_ = frame.first;
    last_ = frame.last;
    UserSolution result{.file = table_.file, .averages = table_.averages};
    place(solution, result);
    read_variables(solution, result);
    weigh_digits(solution, result);
    result.failure = failure_;
    result.has_assumed_columns = roles_.are_assumed;
    result.reading = reading(frame);
    result.solution = std::make_shared<Solution>(std::move(solution));
    return result;
  }

 private:
  bool has(const std::string& role) const { return roles_.columns.contains(role); }

  std::string columns_key() const { return table_.keys.name_of("columns"); }

  std::string heading_of(const std::string& role) const {
    return std::ranges::find(roles_.headings, role, &Headings::value_type::first)->second;
  }

  Reading reading(const Frame& frame) const {
    Reading reading{{}, roles_.unused, frame, table_.notes};
    for (const auto& [role, heading] : roles_.headings) {
      if (read_.contains(role)) {
        reading.columns.emplace_back(role, heading);
      } else {
        reading.unused.push_back(heading);
      }
    }
    return reading;
  }

  const Column& column(const std::string& role, const std::string& alternative = "") {
    if (!has(role)) {
      const Reading all = reading({});
      Names headings = all.unused;
      for (const auto& entry : all.columns) headings.push_back(entry.second);
      table_.fail(0, fmt::format("there is no column for {}{} among {}; name the columns with {}",
                                 role, alternative, join(headings), columns_key()));
    }
    read_.insert(role);
    const Column& found = roles_.columns.at(role);
    if (!found.complaint.empty()) throw InputError(found.complaint);
    return found;
  }

  // A 2D code solves a 1D case on a few rows of cells that are all alike.
  bool is_strip() {
    if (test_case_.dimensions == 2 || !has("y")) return false;
    const std::size_t rows = count_distinct(roles_.columns.at("y").values);
    if (rows < 2 || rows * count_distinct(column("x").values) > table_.rows()) return false;
    table_.notes.push_back(fmt::format("a strip of {} rows along y", rows));
    return true;
  }

  void place(Solution& solution, UserSolution& result) {
    const Problem<Quad> frame = make_frame<Quad>(test_case_, test_case_.cells);
    std::array<InferredAxis, 2> axes;
    axes[1].indices.resize(last_ - first_);
    for (int axis = 0; axis < test_case_.dimensions; ++axis) {
      const std::string name = axis == 0 ? "x" : "y";
      axes[axis] = infer_axis(table_, column(name), first_, last_, name, frame.domain[axis][0],
                              frame.domain[axis][1], test_case_.is_periodic(axis));
      solution.axes[axis] = axes[axis].axis;
      result.cells[axis] = axes[axis].cells;
      if (axes[axis].on_nodes && !result.averages) result.averages = false;
    }
    if (static_cast<std::size_t>(solution.size()) > last_ - first_) {
      table_.fail(last_ - 1, fmt::format("{} rows do not fill a grid of {}; is the file cut off?",
                                         last_ - first_, name_of(solution.cells())));
    }
    rows_.assign(solution.size(), SIZE_MAX);
    for (std::size_t row = first_; row < last_; ++row) {
      const Index i = axes[0].indices[row - first_];
      const Index j = axes[1].indices[row - first_];
      const Index point =
          j % solution.axes[1].count * solution.axes[0].count + i % solution.axes[0].count;
      if (i == solution.axes[0].count || j == solution.axes[1].count ||
          (is_strip_ && rows_[point] != SIZE_MAX)) {
        repeats_.emplace_back(row, point);
      } else if (std::exchange(rows_[point], row) != SIZE_MAX) {
        table_.fail(row, "an earlier row has the same place");
      }
    }
    if (std::ranges::count(rows_, SIZE_MAX) > 0)
      table_.fail(last_ - 1, "a point of the grid has no row");
  }

  // What has blown up is no gap, but a failure of the solver.
  void refuse_gap(const std::string& role, const std::vector<bool>& counts_at) const {
    const std::vector<double>& values = roles_.columns.at(role).values;
    std::vector<double> plain(rows_.size());
    for (std::size_t n = 0; n < plain.size(); ++n) {
      if (counts_at[n] && abs(values[rows_[n]]) < kLargestValue) plain[n] = values[rows_[n]];
    }
    if (const std::optional<std::size_t> gap = find_gap(plain, table_.keys))
      table_.fail(rows_[*gap], fmt::format("in {}, {}; write a value for every point", role,
                                           describe_gap(plain[*gap], table_.keys)));
  }

  // `used(point)` says where a value that is not finite counts.
  template <class Used>
  Values values_of(const std::string& role, const std::string& alternative, const Used& used) {
    const Column& from = column(role, alternative);
    if (!from.question.empty()) throw InputError(from.question);
    used_.push_back(&from);
    Values values;
    double size = 0;
    std::vector<bool> counts_at;
    for (const std::size_t row : rows_) {
      const bool counts = used(values.size());
      counts_at.push_back(counts);
      values.push_back(
          counts ? Quad(Quad(from.values[row]) + (row < from.rests.size() ? from.rests[row] : 0))
                 : Quad(0));
      if (counts) size = std::max(size, abs(from.values[row]));
      if (counts && !isfinite(from.values[row]) && failure_.empty())
        failure_ =
            fmt::format("{}:{}: {} is {}", table_.file, table_.lines[row], role, from.values[row]);
    }
    refuse_gap(role, counts_at);
    for (const auto& [row, point] : repeats_) {
      const bool is_across =
          roles_.columns.at("x").values[row] == roles_.columns.at("x").values[rows_[point]] &&
          is_strip_;
      const double difference = abs(from.values[row] - from.values[rows_[point]]);
      if (!counts_at[point] || !failure_.empty() ||
          difference <= (is_across ? 1e-14 * std::max(size, 1.0) : 1e-3 * size + 1e-12))
        continue;
      table_.fail(
          row,
          role + (is_across ? " differs across the strip; check it against a case in 2D"
                            : " differs from its value at the other end of the periodic domain"));
    }
    return values;
  }

  Values values_of(const std::string& role, const std::string& alternative = "") {
    return values_of(role, alternative, [](std::size_t) { return true; });
  }

  // The quantity that a file may hold in place of a conserved variable.
  const Quantity* stand_in(const std::string& variable) const {
    const auto& derived = test_case_.law().derived;
    const auto found = std::ranges::find(derived, variable, &Quantity::stands_for);
    return found == derived.end() ? nullptr : &*found;
  }

  bool is_doubtful(const std::string& role) const {
    return spec_.keys.columns.empty() && contains(test_case_.law().quantity(role).doubtful,
                                                  parse_heading(heading_of(role)).name());
  }

  // Where a file has both, such as an energy and the pressure, they show what the first one is.
  bool prefers_stand_in(const Solution& solution, const std::string& name, const Quantity& other) {
    if (!has(name)) return true;
    if (solution.variables.empty()) return false;
    const Column& own = roles_.columns.at(name);
    const Column& from = roles_.columns.at(other.name);
    double difference = 0;
    double size = 0;
    for (Index n = 0; n < solution.size(); n += 1 + solution.size() / kSampledPoints) {
      const double value =
          to_double(other.solve(solution.constant, from.values[rows_[n]], solution.state(n), 0));
      if (!isfinite(value)) continue;
      difference += abs(value - own.values[rows_[n]]);
      size += abs(value) + 1e-9 * to_double(solution.variables[0][n]);
    }
    const double rounding = std::pow(10.0, 2 - std::clamp(std::min(own.digits, from.digits), 4, 8));
    if (!(difference > (is_doubtful(name) ? rounding : kSameColumn) * size)) return false;
    table_.notes.push_back(fmt::format("{} is not the {} that {} gives", heading_of(name), name,
                                       heading_of(other.name)));
    return is_doubtful(name);
  }

  void read_variables(Solution& solution, UserSolution& result) {
    const Names names = test_case_.variables();
    const Quantity* surface = stand_in(names[0]);
    const bool needs_bottom = !has(names[0]) && surface != nullptr && has(surface->name);
    const Values bottom = read_bottom(solution, needs_bottom);
    for (const std::string& name : names) {
      const Quantity* other = stand_in(name);
      Values values;
      if (other != nullptr && has(other->name) && prefers_stand_in(solution, name, *other)) {
        // Nothing but the mass has a meaning where there is none.
        values = values_of(other->name, "", [&](std::size_t point) {
          return solution.variables.empty() || solution.variables[0][point] != 0;
        });
      } else {
        values = values_of(name, other != nullptr ? " or " + other->name : "");
        other = nullptr;
      }
      if (needs_bottom && solution.bottom.empty()) result.stand_ins.emplace_back(other, values);
      add_variable(solution, other, std::move(values), bottom);
    }
    const std::string& mass = names[0];
    if (surface != nullptr && !needs_bottom && is_doubtful(mass) &&
        looks_like_surface(test_case_, solution, heading_of(mass) == mass)) {
      table_.fail(first_,
                  fmt::format("the column {} looks more like the {} than the depth; name "
                              "the columns with {}, with '{}' or '{}' for it",
                              heading_of(mass), surface->name, columns_key(), surface->name, mass));
    }
    if (!solution.bottom.empty() && !has_cases_bottom(test_case_, solution))
      table_.fail(first_, "the file's bottom is not that of " + test_case_.name +
                              "; skip its column with " + columns_key() + " if that is meant");
  }

  // The file's own, which the solution keeps, or else the case's if one is needed.
  Values read_bottom(Solution& solution, bool is_needed) {
    const std::string& name = test_case_.law().bottom.name;
    const auto is_finite = [&](std::size_t row) {
      return isfinite(roles_.columns.at(name).values[row]);
    };
    if (has(name) && (is_needed || std::ranges::all_of(rows_, is_finite))) {
      solution.bottom = values_of(name);
      used_.pop_back();
    }
    if (!is_needed || !solution.bottom.empty()) return solution.bottom;
    return bottom_at_points(test_case_, solution);
  }

  // A column of round values says little, so the digits are those of the best column.
  void weigh_digits(Solution& solution, UserSolution& result) {
    for (const Column* used : used_) result.digits = std::max(result.digits, used->digits);
    result.digits = std::min(result.digits, 31);
    const auto size_of = [&](const Column& from) {
      double size = 0;
      for (const std::size_t row : rows_)
        size = isfinite(from.values[row]) ? std::max(size, abs(from.values[row])) : size;
      return size;
    };
    const bool is_rounded = std::ranges::any_of(
        used_, [&](const Column* used) { return shows_rounding(*used, result.digits); });
    const auto rounding = [&](const Column& from) {
      return is_rounded ? rounding_of(from, size_of(from), result.digits)
                        : rounding_of({}, size_of(from), std::max(result.digits, kUsualDigits));
    };
    if (!solution.bottom.empty())
      result.bottom_rounding = rounding(column(test_case_.law().bottom.name));
    const Names names = test_case_.variables();
    for (std::size_t c = 0; c < names.size(); ++c) {
      const double own = rounding(*used_[c]);
      result.rounding.push_back(read_.contains(names[c]) ? own
                                : c == 0                 ? own + result.bottom_rounding
                                         : 2 * (own * std::max(size_of(*used_[0]), 1.0) +
                                                result.rounding[0] * size_of(*used_[c])));
    }
    // With nine digits or more, values that all fit single precision came from it.
    const auto fits_single = [&](std::size_t row) {
      const double value = used_[0]->values[row];
      return abs(value) < 1e38 && abs(static_cast<double>(static_cast<float>(value)) - value) <=
                                      rounding_of({}, abs(value), std::min(result.digits, 16));
    };
    const bool is_single =
        result.digits >= 9 && std::ranges::all_of(rows_, fits_single) &&
        !std::ranges::all_of(rows_, [&](std::size_t row) {
          return used_[0]->values[row] * 1024 == floor(used_[0]->values[row] * 1024);
        });
    result.shows_precision = spec_.precision || result.digits > 9 || is_single;
    solution.precision = spec_.precision.value_or(is_single            ? Precision::single
                                                  : result.digits > 25 ? Precision::quad
                                                                       : Precision::double_);
  }

  DataTable table_;
  const Case& test_case_;
  const ReadingSpec& spec_;
  ColumnRoles roles_;
  std::size_t first_ = 0;
  std::size_t last_ = 0;
  std::vector<std::size_t> rows_;  ///< of each point
  std::vector<std::pair<std::size_t, Index>> repeats_;
  std::vector<const Column*> used_;  ///< for each variable
  std::set<std::string> read_;       ///< the roles
  bool is_strip_ = false;
  std::string failure_;
};

}  // namespace

Solution UserSolution::over_bottom(const Values& bottom) const {
  Solution result = *solution;
  if (!needs_bottom()) return result;
  result.variables.clear();
  for (const auto& [quantity, values] : stand_ins) {
    add_variable(result, quantity, values, bottom);
    if (result.variables.size() == 1)
      dry_the_land(result.variables[0], bottom, result.axes[0].count);
  }
  return result;
}

UserSolution parse_user_solution(std::string bytes, const std::string& file, const Case& test_case,
                                 const ReadingSpec& spec) {
  return Assembler(parse_table(std::move(bytes), file, spec.keys), test_case, spec).assemble();
}

UserSolution read_user_solution(const Path& file, const Case& test_case, const ReadingSpec& spec) {
  std::string sibling = file.filename().string();
  std::optional<WrittenNumber> stated;
  const std::size_t q = sibling.rfind(".q");
  if (q != std::string::npos && parse_number(sibling.substr(q + 2))) {
    sibling[q + 1] = 't';
    const Path times = file.parent_path() / sibling;
    const std::string text = std::filesystem::exists(times) ? read_text(times, 1 << 16) : "";
    stated = parse_number(trim(text).substr(0, trim(text).find_first_of(" \t")));
    if (stated)
      require_time(stated->value, end_time<double>(test_case, spec.time), times.string() + ":1",
                   spec.keys);
  }
  UserSolution read =
      parse_user_solution(read_bytes(file, kLargestDataFile), file.string(), test_case, spec);
  if (stated) read.reading.frame.time = stated->value;
  return read;
}

}  // namespace weir::detail
