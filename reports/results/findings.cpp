#include "reports/results/findings.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>

#include "solvers/driver/registry.hpp"

namespace weir::detail {
namespace {

std::string drifts_of(const BalanceRow& row) {
  Names parts;
  for (const Drift& drift : row.drifts) {
    parts.push_back(drift.failure.empty()
                        ? fmt::format("{:.3g} in {}", drift.epsilons, name_of(drift.precision))
                        : drift.failure);
  }
  return "the drift in units of ε is " + join(parts);
}

// Of a check with an upper bound.
std::string measure_of(const Check& check) {
  const auto count = [&] { return std::get<std::int64_t>(check.evidence); };
  switch (check.kind) {
    case CheckKind::precision:
      return "the largest residual in units of ε";
    case CheckKind::noise:
      return fmt::format("the noise after {} steps, in units of ε,", count());
    case CheckKind::mass:
      return "the change of mass in units of ε";
    case CheckKind::symmetry:
      return "the asymmetry in units of ε";
    case CheckKind::oscillation:
      return "the relative excess of total variation";
    case CheckKind::shocks:
      return "the part of the L1 error left by 4 times the cells";
    case CheckKind::equations:
      return fmt::format("the relative misfit in the equations and at {} jump{}", count(),
                         count() == 1 ? "" : "s");
    default: {
      const auto& made = std::get<RunSettings>(check.evidence);
      return fmt::format("the L1 difference in h of {} on {} cells", made.scheme,
                         name_of(made.cells));
    }
  }
}

std::string order_reason(const Convergence& study) {
  const OrderRuling& ruling = study.ruling;
  std::string reason =
      fmt::format("the lowest L1 order is {:.2f}, for {} from {} to {} cells", *study.order,
                  study.variables[ruling.variable], name_of(study.rows[ruling.row - 1].cells),
                  name_of(study.rows[ruling.row].cells));
  if (study.claimed_order) reason += fmt::format(", against a claim of {}", *study.claimed_order);
  return reason + (ruling.is_rising ? "; it is still rising, so try finer grids" : "");
}

}  // namespace

std::string finding_of(const Check& check) {
  if (const auto* row = std::get_if<BalanceRow>(&check.evidence)) return drifts_of(*row);
  if (const auto* study = std::get_if<Convergence>(&check.evidence)) return reason_of(*study);
  if (!check.breakdown.empty()) return check.breakdown;
  if (check.kind == CheckKind::time_order) {
    return fmt::format("the order in time is {:.2f}, against a claim of {:.0f}", check.measured,
                       check.bound + kOrderTolerance);
  }
  if (check.has_lower_bound()) {
    return fmt::format("all {} stages were finite, with no negative depth",
                       std::get<std::int64_t>(check.evidence));
  }
  return fmt::format("{} is {:.3g} (at most {:.3g})", measure_of(check), check.measured,
                     check.bound);
}

std::string subject_of(const Check& check) {
  const bool sets_option = check.variant.find('=') != std::string::npos;
  return check.case_name + (sets_option ? " --set " + check.variant : "");
}

std::string reason_of(const Convergence& study) {
  const OrderRuling& ruling = study.ruling;
  switch (ruling.kind) {
    case OrderRuling::Kind::failure:
      return study.rows[ruling.row].failure;
    case OrderRuling::Kind::too_few_grids:
      return fmt::format("an order needs at least {} grids here", study.against.empty() ? 3 : 2);
    case OrderRuling::Kind::limited:
      return fmt::format("no pair of grids gives an order for {}: its errors are {}",
                         study.variables[ruling.variable], name_of(ruling.limit));
    case OrderRuling::Kind::round_off:
      return "every error is at round-off, so no order can be measured";
    default:
      return order_reason(study);
  }
}

std::string reason_of(const std::optional<Exemption>& exemption) {
  if (!exemption) return "";
  if (exemption->unmet) return "it needs " + describe(*exemption->unmet);
  return exemption->preserves == Preserves::nothing ? "it claims no balance"
                                                    : "it claims only states at rest";
}

std::string describe(const Location& location) {
  return (location.variable.empty() ? "" : location.variable + " at ") +
         describe_place(location.position[0], location.position[1], location.dimensions);
}

std::string shell_line(const Names& words) {
  const auto is_plain = [](unsigned char c) {
    return std::isalnum(c) != 0 ||
           std::string_view("-_./=+,:").find(static_cast<char>(c)) != std::string_view::npos;
  };
  Names quoted;
  for (const std::string& word : words) {
    std::string inside;
    for (const char c : word) inside += c == '\'' ? "'\\''" : std::string(1, c);
    quoted.push_back(!word.empty() && std::ranges::all_of(word, is_plain) ? word
                                                                          : "'" + inside + "'");
  }
  return join(quoted, " ");
}

}  // namespace weir::detail
