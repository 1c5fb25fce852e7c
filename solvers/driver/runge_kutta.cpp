#include "solvers/driver/runge_kutta.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <deque>
#include <numeric>

#include "weir/error.hpp"
#include "weir/stepper.hpp"

namespace weir {
namespace detail {
namespace {

using Row = std::vector<Quad>;

constexpr int kLargestDivisor = 1000;

// Tables are printed with about 15 digits.
constexpr double kTableRounding = 1e-12;

Quad entry_of(const std::string& stepper, const std::string& text) {
  const bool is_negative = text.starts_with('-');
  const std::string size = text.substr(is_negative ? 1 : 0);
  const std::size_t slash = size.find('/');
  const std::string above = size.substr(0, slash);
  const std::string below = slash == std::string::npos ? "1" : size.substr(slash + 1);
  if (!is_decimal(above) || !is_positive_decimal(below))
    throw InputError(fmt::format("{}: '{}' is no number or fraction", stepper, text));
  return (is_negative ? -1 : 1) * from_decimal<Quad>(above) / from_decimal<Quad>(below);
}

std::vector<Row> rows_of(const std::string& stepper, const TableRows& texts) {
  std::vector<Row> rows;
  for (const Names& line : texts) {
    Row row;
    for (const std::string& text : line) row.push_back(entry_of(stepper, text));
    while (!row.empty() && row.back() == 0) row.pop_back();
    if (row.size() > rows.size() + 1)
      throw InputError(fmt::format("{}: row {} uses a later stage, so the method is not explicit",
                                   stepper, rows.size() + 1));
    row.resize(rows.size() + 1);
    rows.push_back(row);
  }
  return rows;
}

bool sums_to_one(const Row& row) {
  return abs(std::accumulate(row.begin(), row.end(), Quad(-1))) <= kTableRounding;
}

StepperStage over_common_divisor(Row row) {
  for (int divisor = 1; divisor <= kLargestDivisor; ++divisor) {
    const auto is_whole = [&](const Quad& entry) {
      return abs(entry * divisor - round(entry * divisor)) <= 100 * divisor * epsilon<Quad>();
    };
    if (!std::ranges::all_of(row, is_whole)) continue;
    for (Quad& entry : row) entry = round(entry * divisor);
    return {row, divisor};
  }
  return {row};
}

Stepper from_rows(const std::string& name, int order, const std::vector<Row>& rows) {
  if (rows.empty() || !sums_to_one(rows.back()))
    throw InputError(name + ": the weights of the rates in a whole step must sum to 1");
  Stepper stepper{name, order};
  for (const Row& row : rows) stepper.stages.push_back(over_common_divisor(row));
  return stepper;
}

Stepper from_table(const std::string& name, int order, const ButcherTable& table) {
  TableRows texts = table.a;
  texts.push_back(table.b);
  return from_rows(name, order, rows_of(name, texts));
}

Stepper from_table(const std::string& name, int order, const ShuOsherTable& table) {
  const std::vector<Row> alpha = rows_of(name, table.alpha);
  std::vector<Row> rows = rows_of(name, table.beta);
  if (alpha.size() != rows.size()) throw InputError(name + ": alpha and beta differ in their rows");
  for (std::size_t k = 0; k < rows.size(); ++k) {
    if (!sums_to_one(alpha[k]))
      throw InputError(fmt::format("{}: row {} of alpha must sum to 1", name, k + 1));
    for (std::size_t j = 1; j <= k; ++j) {
      for (std::size_t i = 0; i < j; ++i) rows[k][i] += alpha[k][j] * rows[j - 1][i];
    }
  }
  return from_rows(name, order, rows);
}

// Ketcheson's ten stages (SIAM J. Sci. Comput. 30, 2008). Unlike those of the method with five, its
// entries are fractions, and so exact in quad.
ButcherTable ssp_rk4() {
  ButcherTable table{{}, Names(10, "1/10")};
  for (std::size_t count = 1; count < 10; ++count) {
    Names& row = table.a.emplace_back(count, "1/6");
    if (count >= 5) std::fill_n(row.begin(), 5, "1/15");
  }
  return table;
}

// A deque, so that references to its entries outlive later registrations.
std::deque<Stepper>& steppers() {
  static std::deque<Stepper> all{
      from_table(
          "rk4", 4,
          ButcherTable{{{"1/2"}, {"0", "1/2"}, {"0", "0", "1"}}, {"1/6", "1/3", "1/3", "1/6"}}),
      from_table("ssp-rk4", 4, ssp_rk4()),
      from_table("ssp-rk3", 3,
                 ShuOsherTable{{{"1"}, {"3/4", "1/4"}, {"1/3", "0", "2/3"}},
                               {{"1"}, {"0", "1/4"}, {"0", "0", "2/3"}}}),
      from_table("ssp-rk2", 2, ButcherTable{{Names{"1"}}, {"1/2", "1/2"}}),
      from_table("euler", 1, ButcherTable{{}, {"1"}})};
  return all;
}

void add(Stepper stepper) {
  const std::string& name = stepper.name;
  if (name.empty() || name == kOneStep || contains(stepper_names(), name))
    throw InputError(fmt::format("a new stepper needs a name of its own, not '{}'", name));
  if (stepper.order < 1) throw InputError(name + ": the order must be positive");
  steppers().push_back(std::move(stepper));
}

}  // namespace

Names stepper_names() {
  Names names;
  for (const Stepper& stepper : steppers()) names.push_back(stepper.name);
  return names;
}

const Stepper& find_stepper(const std::string& name) {
  static const Stepper one_step = from_table(kOneStep, 0, ButcherTable{{}, {"1"}});
  return name == kOneStep ? one_step : steppers()[index_of("stepper", name, stepper_names())];
}

}  // namespace detail

void register_stepper(const std::string& name, int order, const ButcherTable& table) {
  detail::add(detail::from_table(name, order, table));
}

void register_stepper(const std::string& name, int order, const ShuOsherTable& table) {
  detail::add(detail::from_table(name, order, table));
}

}  // namespace weir
