#include "reports/results/pinned_table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "support/text/text.hpp"
#include "verification/outside/registration.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

std::string seen_from(const Path& table, const Path& file) {
  const Path relative =
      std::filesystem::proximate(file, std::filesystem::absolute(table).parent_path());
  return relative.has_parent_path() || relative.has_extension() ? relative.string()
                                                                : "./" + relative.string();
}

void add_pairs(Names& keys, const std::string& key, const Options& pairs) {
  Names items;
  for (const auto& [name, value] : pairs)
    items.push_back(string_literal(name) + " = " + string_literal(value));
  if (!items.empty()) keys.push_back(fmt::format("{} = {{ {} }}", key, join(items)));
}

Names keys_of(const RunSettings& settings, const Path& table) {
  const OutsideSolver* solver = find_outside(settings.scheme);
  Names keys{solver != nullptr ? "solver = " + string_literal(seen_from(table, solver->file().path))
                               : "scheme = " + string_literal(settings.scheme),
             "cells = " + (settings.cells[1] > 1 ? string_literal(name_of(settings.cells))
                                                 : name_of(settings.cells)),
             "precision = " + string_literal(name_of(settings.precision))};
  if (!settings.cfl.empty()) keys.push_back("cfl = " + string_literal(settings.cfl));
  add_pairs(keys, "set", settings.options);
  return keys;
}

Names keys_of_flow(const RunSpec& spec, const Path& table) {
  const std::string& name = spec.test_case->name;
  std::error_code ignored;
  const bool is_file =
      std::filesystem::is_regular_file(name, ignored) && !contains(case_names(), name);
  Names keys{"case = " + string_literal(is_file ? seen_from(table, name) : name)};
  add_pairs(keys, "define", spec.test_case->defined);
  if (!spec.time.empty()) keys.push_back("time = " + string_literal(spec.time));
  return keys;
}

void add_errors(Names& keys, const std::string& variable, const Norms& error) {
  keys.push_back(
      fmt::format("{0}.L1 = {1:.3e}, {0}.Linf = {2:.3e}", variable, error.l1, error.linf));
}

std::string text_of(const Names& head, const std::vector<Names>& rows) {
  std::string text = "format = 1\n" + join(head, "\n") + "\nrows = [\n";
  for (const Names& keys : rows) text += fmt::format("  {{ {} }},\n", join(keys));
  return text + "]\n";
}

}  // namespace

std::string pinned_table(const std::vector<Convergence>& studies, const Path& path) {
  const Convergence& first = studies.at(0);
  std::vector<Names> rows;
  for (const Convergence& study : studies) {
    for (const ConvergenceRow& row : study.rows) {
      if (row.errors.empty())
        throw Breakdown(fmt::format("no table was written, since {} failed on {} cells",
                                    study.scheme, name_of(row.cells)));
      RunSettings settings = study.asked.settings;
      settings.cells = row.cells;
      settings.cfl = row.cfl;
      Names& keys = rows.emplace_back(keys_of(settings, path));
      for (std::size_t c = 0; c < study.variables.size(); ++c) {
        add_errors(keys, study.variables[c], row.errors[c]);
        if (in_epsilons(row.errors[c].l1, row.scales[c], study.precision) <= kNoiseEpsilons) {
          keys.push_back(study.variables[c] + ".round_off = true");
        } else if (!row.orders.empty() && std::isfinite(row.orders[c].l1)) {
          keys.push_back(fmt::format("{}.order = {:.2f}", study.variables[c], row.orders[c].l1));
        }
      }
    }
  }
  Names head{"title = " + string_literal(first.asked.test_case->title),
             first.reference ? "against = \"reference\"" : "against = \"exact\""};
  if (first.reference)
    head.push_back(fmt::format("reference = {{ {} }}", join(keys_of(*first.reference, path))));
  head.push_back(fmt::format("every_row = {{ {} }}", join(keys_of_flow(first.asked, path))));
  return text_of(head, rows);
}

std::string pinned_table(const std::vector<BalanceRow>& rows, const Path& path) {
  std::vector<Names> lines;
  for (const BalanceRow& row : rows) {
    for (const Drift& drift : row.drifts) {
      if (drift.norms.empty()) continue;
      RunSpec spec = row.asked;
      spec.settings.precision = drift.precision;
      if (drift.shortened) spec.time = fmt::format("{}", drift.time);
      Names& keys = lines.emplace_back(keys_of_flow(spec, path));
      std::ranges::copy(keys_of(spec.settings, path), std::back_inserter(keys));
      for (std::size_t c = 0; c < row.variables.size(); ++c)
        add_errors(keys, row.variables[c], drift.norms[c]);
    }
  }
  if (lines.empty()) throw Breakdown("no table was written, since every run broke down");
  return text_of({"title = \"Drift from a steady state\"", "against = \"initial\""}, lines);
}

}  // namespace weir::detail
