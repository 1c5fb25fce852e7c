#include "references/solution/view.hpp"

#include <fmt/format.h>

#include "references/solution/solution.hpp"
#include "support/text/text.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

void check_range(const std::vector<double>& range, char axis) {
  if (!range.empty() &&
      (range.size() != 2 || !(range[0] < range[1]) || !std::isfinite(range[1] - range[0])))
    throw InputError(fmt::format("the range of {} needs two numbers, the lower first", axis));
}

}  // namespace

KnownState state_named(const std::string& name) {
  return static_cast<KnownState>(index_of("state", name, {"initial", "steady", "exact"}));
}

std::string quantity_named(const Case& test_case, const std::string& word) {
  Names names{"bottom"};
  std::string found = word == test_case.law().bottom.name ? "bottom" : word;
  for (const auto* list : {&test_case.law().conserved, &test_case.law().derived}) {
    for (const Quantity& one : *list) {
      if (one.dimensions > test_case.dimensions) continue;
      names.push_back(one.name);
      if (lower_case(word) == lower_case(one.name) || contains(one.aliases, lower_case(word)))
        found = one.name;
    }
  }
  return names[index_of("quantity", found, names)];
}

View checked(View view, const Case& test_case) {
  for (std::string& word : view.shows) word = quantity_named(test_case, word);
  if (!view.minus.empty()) {
    const KnownState state = state_named(view.minus);
    if ((state == KnownState::steady && !test_case.equilibrium && !test_case.steady) ||
        (state == KnownState::exact && !test_case.has_exact()))
      throw InputError(fmt::format("{} gives no {} state to subtract", test_case.name, view.minus));
  }
  check_range(view.x_range, 'x');
  check_range(view.y_range, 'y');
  const Solution whole = empty_solution(test_case, {1, 1}, true);
  for (int axis = 0; axis < test_case.dimensions; ++axis) {
    const std::vector<double>& range = axis == 0 ? view.x_range : view.y_range;
    const double low = to_double(whole.axes[axis].first - whole.axes[axis].width / 2);
    const double high = low + to_double(whole.axes[axis].width);
    if (!range.empty() && (range[1] <= low || range[0] >= high))
      throw InputError(
          fmt::format("the range of {} lies outside the domain, which is {:.6g} to {:.6g}",
                      axis == 0 ? 'x' : 'y', low, high));
  }
  return view;
}

}  // namespace weir::detail
