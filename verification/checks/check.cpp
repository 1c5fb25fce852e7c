#include "verification/checks/check.hpp"

#include <algorithm>

namespace weir::detail {

const Names& check_names() {
  static const Names names{"balance",    "precision", "noise",       "order",  "time order",
                           "mass",       "symmetry",  "oscillation", "shocks", "robustness",
                           "positivity", "equations", "Fourier"};
  return names;
}

std::string name_of(CheckKind kind) { return check_names()[static_cast<int>(kind)]; }

std::string Check::id() const {
  std::string name = name_of(kind);
  std::ranges::replace(name, ' ', '-');
  return name + "/" + case_name + (variant.empty() ? "" : "/" + variant);
}

bool Check::has_lower_bound() const {
  return kind == CheckKind::order || kind == CheckKind::time_order ||
         kind == CheckKind::robustness || kind == CheckKind::positivity;
}

Check judged(Check check, double measured, double bound, std::optional<Location> worst) {
  check.measured = measured;
  check.bound = bound;
  check.worst = std::move(worst);
  check.verdict = verdict_of(std::isfinite(measured) &&
                             (check.has_lower_bound() ? measured >= bound : measured <= bound));
  return check;
}

Check check_of(const BalanceRow& row) {
  const Drift& drift = row.worst();
  Check check = judged({row.scheme, row.case_name, CheckKind::balance}, drift.epsilons, drift.bound,
                       drift.worst);
  check.breakdown = drift.failure;
  check.evidence = row;
  return check;
}

Check check_of(const Convergence& study) {
  return {.scheme = study.scheme,
          .case_name = study.case_name,
          .kind = CheckKind::order,
          .verdict = study.verdict,
          .measured = study.order.value_or(std::nan("")),
          .bound = study.least_order,
          .worst = study.worst,
          .evidence = study};
}

}  // namespace weir::detail
