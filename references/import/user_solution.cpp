#include "references/import/user_solution.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "references/case/bottom_file.hpp"
#include "references/columns/column_roles.hpp"
#include "references/columns/number_text.hpp"
#include "references/exact/make_problem.hpp"
#include "references/import/infer_grid.hpp"
#include "support/text/text.hpp"

namespace weir::detail {
namespace {

bool is_same_time(double stated, double wanted) { return abs(stated - wanted) <= 1e-5 * wanted; }

std::string wrong_time(double stated, double wanted) {
  return fmt::format("this is the solution at t = {}, not at t = {}; give --time if that is meant",
                     stated, wanted);
}

class Assembler {
 public:
  Assembler(DataTable table, const Case& test_case, const ReadingSpec& spec)
      : table_(std::move(table)),
        test_case_(test_case),
        spec_(spec),
        layout_(find_column_roles(table_, column_context(test_case), spec.columns)) {}

  UserSolution assemble() {
    Solution solution = empty_solution(test_case_, test_case_.cells, false);
    solution.time = end_time<Quad>(test_case_, spec_.time);
    choose_frame(to_double(solution.time));
    UserSolution result{.file = table_.file, .averages = layout_.averages};
    place(solution, result);
    read_variables(solution);
    weigh_digits(solution, result);
    result.failure = failure_;
    result.solution = std::make_shared<Solution>(std::move(solution));
    return result;
  }

 private:
  bool has(const std::string& role) const { return layout_.columns.contains(role); }

  const Column& column(const std::string& role, const std::string& alternative = "") const {
    if (!has(role)) {
      table_.fail(
          0, fmt::format("there is no column for {}{}{}; name the columns with --columns", role,
                         alternative, table_.names.empty() ? "" : " among " + join(table_.names)));
    }
    const Column& found = layout_.columns.at(role);
    if (!found.complaint.empty()) throw InputError(found.complaint);
    return found;
  }

  // A new time begins wherever the first row's place comes again.
  void choose_frame(double wanted) {
    const std::vector<double>& x = column("x").values;
    const std::vector<double>& y = column(test_case_.dimensions == 2 ? "y" : "x").values;
    std::vector<std::size_t> starts;
    for (std::size_t row = 0; row < x.size(); ++row) {
      if (row == 0 || (x[row] == x[0] && y[row] == y[0])) starts.push_back(row);
    }
    std::vector<std::optional<double>> times(starts.size());
    for (const Remark& remark : table_.remarks) {
      const auto frame = std::ranges::lower_bound(starts, remark.row) - starts.begin();
      const auto stated = stated_time(remark.text);
      if (stated && frame < std::ssize(times)) times[frame] = parse_number(*stated)->value;
    }
    for (std::size_t k = 0; has("t") && k < starts.size(); ++k)
      times[k] = column("t").values[starts[k]];

    const auto is_wanted = [&](const std::optional<double>& time) {
      return time && is_same_time(*time, wanted);
    };
    auto frame = spec_.frame > 0 ? spec_.frame - 1 : std::ssize(starts) - 1;
    if (frame >= std::ssize(starts))
      table_.fail(fmt::format("there is no frame {}: the file has {}", spec_.frame, starts.size()));
    if (spec_.frame == 0 && std::ranges::count_if(times, is_wanted) == 1) {
      frame = std::ranges::find_if(times, is_wanted) - times.begin();
    } else if (spec_.frame == 0 && starts.size() > 1 &&
               (!times.back() || is_wanted(times.back()))) {
      table_.fail(starts[1], fmt::format("the first point comes again, so the file holds {} times "
                                         "or a repeated row; choose with --frame N or --frame last",
                                         starts.size()));
    }
    first_ = starts[frame];
    last_ = frame + 1 < std::ssize(starts) ? starts[frame + 1] : x.size();
    if (times[frame] && !is_wanted(times[frame]))
      table_.fail(first_, wrong_time(*times[frame], wanted));
    for (std::size_t row = first_; has("t") && row < last_; ++row) {
      if (!is_wanted(column("t").values[row]))
        table_.fail(row, "the rows of different times are mixed; sort them by time");
    }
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
      if (i == solution.axes[0].count || j == solution.axes[1].count) {
        repeats_.emplace_back(row, point);
      } else if (std::exchange(rows_[point], row) != SIZE_MAX) {
        table_.fail(row, "an earlier row has the same place");
      }
    }
    if (std::ranges::count(rows_, SIZE_MAX) > 0)
      table_.fail(last_ - 1, "a point of the grid has no row");
  }

  // `used(point)` says where a value that is not finite counts.
  template <class Used>
  Values values_of(const std::string& role, const std::string& alternative, const Used& used) {
    const Column& from = column(role, alternative);
    used_.push_back(&from);
    Values values;
    double size = 0;
    for (const std::size_t row : rows_) {
      const bool counts = used(values.size());
      values.push_back(
          counts ? Quad(Quad(from.values[row]) + (row < from.rests.size() ? from.rests[row] : 0))
                 : Quad(0));
      if (counts) size = std::max(size, abs(from.values[row]));
      if (counts && !isfinite(from.values[row]) && failure_.empty())
        failure_ =
            fmt::format("{}:{}: {} is {}", table_.file, table_.lines[row], role, from.values[row]);
    }
    for (const auto& [row, point] : repeats_) {
      if (abs(from.values[row] - from.values[rows_[point]]) > 1e-3 * size + 1e-12) {
        table_.fail(row, role + " differs from its value at the other end of the periodic domain");
      }
    }
    return values;
  }

  Values values_of(const std::string& role, const std::string& alternative = "") {
    return values_of(role, alternative, [](std::size_t) { return true; });
  }

  // The quantity that the file holds in place of a conserved variable, if it needs one.
  const Quantity* stand_in(const std::string& variable) const {
    const auto& derived = test_case_.law().derived;
    const auto found = std::ranges::find(derived, variable, &Quantity::stands_for);
    return has(variable) || found == derived.end() ? nullptr : &*found;
  }

  void read_variables(Solution& solution) {
    const Names names = test_case_.variables();
    const bool needs_bottom = stand_in(names[0]) != nullptr && has(stand_in(names[0])->name);
    const Values bottom = read_bottom(solution, needs_bottom);
    for (const std::string& name : names) {
      const Quantity* other = stand_in(name);
      if (other == nullptr || !has(other->name)) {
        solution.variables.push_back(values_of(name, other != nullptr ? " or " + other->name : ""));
        continue;
      }
      // Nothing but the mass has a meaning where there is none.
      Values values = values_of(other->name, "", [&](std::size_t point) {
        return solution.variables.empty() || solution.variables[0][point] != 0;
      });
      for (Index n = 0; n < solution.size(); ++n)
        values[n] = other->solve(solution.constant, values[n], solution.state(n),
                                 bottom.empty() ? Quad(0) : bottom[n]);
      solution.variables.push_back(std::move(values));
    }
    if (!solution.bottom.empty()) require_own_bottom(solution);
  }

  // The file's own, which the solution keeps, or else the case's if one is needed.
  Values read_bottom(Solution& solution, bool is_needed) {
    const std::string& name = test_case_.law().bottom.name;
    const auto is_finite = [&](std::size_t row) {
      return isfinite(layout_.columns.at(name).values[row]);
    };
    if (has(name) && (is_needed || std::ranges::all_of(rows_, is_finite))) {
      solution.bottom = values_of(name);
      used_.pop_back();
    }
    if (!is_needed || !solution.bottom.empty()) return solution.bottom;
    const auto problem = make_problem<double>(test_case_, test_case_.cells);
    Values bottom;
    for (Index n = 0; n < solution.size(); ++n)
      bottom.emplace_back(problem->bottom(place_of(solution, n)) + problem->datum);
    return bottom;
  }

  static Place<double> place_of(const Solution& solution, Index n) {
    const auto& [x, y] = solution.axes;
    return {to_double(x.position(n % x.count)), to_double(y.position(n / x.count))};
  }

  void require_own_bottom(const Solution& solution) const {
    const auto problem = make_problem<double>(test_case_, test_case_.cells);
    double misfit = 0;
    double relief = 0;
    for (Index n = 0; n < solution.size(); ++n) {
      const double b = problem->bottom(place_of(solution, n));
      misfit += abs(to_double(solution.bottom[n]) - problem->datum - b);
      relief += abs(b) + to_double(abs(solution.variables[0][n])) / 100;
    }
    if (misfit > relief / 4)
      table_.fail(first_, "the file's bottom is not that of " + test_case_.name +
                              "; skip its column with --columns if that is meant");
  }

  // A column of round values says little, so the digits are those of the best column.
  void weigh_digits(Solution& solution, UserSolution& result) const {
    for (const Column* used : used_) result.digits = std::max(result.digits, used->digits);
    result.digits = std::min(result.digits, 31);
    const auto size_of = [&](const Column& from) {
      double size = 0;
      for (const std::size_t row : rows_)
        size = isfinite(from.values[row]) ? std::max(size, abs(from.values[row])) : size;
      return size;
    };
    const auto rounding = [&](const Column& from) {
      return rounding_of(from, size_of(from), result.digits);
    };
    if (!solution.bottom.empty())
      result.bottom_rounding = rounding(column(test_case_.law().bottom.name));
    const Names names = test_case_.variables();
    for (std::size_t c = 0; c < names.size(); ++c) {
      const double own = rounding(*used_[c]);
      result.rounding.push_back(has(names[c]) ? own
                                : c == 0      ? own + result.bottom_rounding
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
    solution.precision = spec_.precision.value_or(is_single            ? Precision::single
                                                  : result.digits > 25 ? Precision::quad
                                                                       : Precision::double_);
  }

  DataTable table_;
  const Case& test_case_;
  const ReadingSpec& spec_;
  ColumnRoles layout_;
  std::size_t first_ = 0;
  std::size_t last_ = 0;
  std::vector<std::size_t> rows_;  ///< of each point
  std::vector<std::pair<std::size_t, Index>> repeats_;
  std::vector<const Column*> used_;  ///< for each variable
  std::string failure_;
};

}  // namespace

UserSolution parse_user_solution(std::string bytes, const std::string& file, const Case& test_case,
                                 const ReadingSpec& spec) {
  return Assembler(parse_table(std::move(bytes), file), test_case, spec).assemble();
}

UserSolution read_user_solution(const Path& file, const Case& test_case, const ReadingSpec& spec) {
  std::string sibling = file.filename().string();
  if (const std::size_t q = sibling.find(".q0"); q != std::string::npos) {
    sibling[q + 1] = 't';
    const Path times = file.parent_path() / sibling;
    const std::string text = std::filesystem::exists(times) ? read_text(times, 1 << 16) : "";
    const auto stated = parse_number(trim(text).substr(0, trim(text).find_first_of(" \t")));
    const auto wanted = end_time<double>(test_case, spec.time);
    if (stated && !is_same_time(stated->value, wanted))
      throw InputError(times.string() + ":1: " + wrong_time(stated->value, wanted));
  }
  return parse_user_solution(read_bytes(file, kLargestDataFile), file.string(), test_case, spec);
}

}  // namespace weir::detail
