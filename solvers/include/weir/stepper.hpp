// Explicit Runge-Kutta methods as tables.
#pragma once

#include <string>
#include <vector>

namespace weir {

/// Entries are text, such as "1/6" or "0.391752226571890", so that they serve every precision. A
/// row may leave out its last zeros.
using TableRows = std::vector<std::vector<std::string>>;

/// Stage k + 1 is evaluated at u + dt Σ a[k][j] L(u_j), so `a` begins with the second stage. The
/// step ends at u + dt Σ b[j] L(u_j).
struct ButcherTable {
  TableRows a;
  std::vector<std::string> b;
};

/// u_(k + 1) = Σ alpha[k][j] u_j + dt beta[k][j] L(u_j), and the last row ends the step.
struct ShuOsherTable {
  TableRows alpha;
  TableRows beta;
};

/// Adds a value for `Claims::stepper` and for `--set stepper=`. Call it before `register_scheme`.
/// Throws InputError for a table that is not explicit or not consistent.
void register_stepper(const std::string& name, int order, const ButcherTable& table);
void register_stepper(const std::string& name, int order, const ShuOsherTable& table);

}  // namespace weir
