#include "verification/papers/reproduce.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "references/exact/lost_features.hpp"
#include "references/solution/solution.hpp"
#include "solvers/driver/registry.hpp"
#include "verification/measure/error_reference.hpp"
#include "verification/measure/exact_validity.hpp"
#include "verification/measure/norms.hpp"
#include "verification/measure/verdict_rules.hpp"
#include "verification/studies/balance.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

struct PlannedRow {
  const PublishedRow* row;
  RunSpec spec;
  Run run{};  ///< empty if the row is not run
};

bool is_same_flow(const PublishedRow& a, const PublishedRow& b) {
  return a.test_case->fingerprint == b.test_case->fingerprint && a.end_time == b.end_time;
}

struct Measurement {
  Norms error;  ///< in the table's own L1
  double epsilons = 0;
  bool doubtful = false;
  double round_off_below = 0;
};

using Measurements = std::map<std::string, Measurement>;

using PlannedReference = Plan<std::optional<ErrorReference>>;

// For the rows with this one's case and time. None where errors are not measured against a
// reference or an exact solution.
PlannedReference plan_error_reference(Scheduler& scheduler, const PublishedTable& table,
                                      const std::vector<PlannedRow>& rows,
                                      const PublishedRow& own) {
  if (table.against == Against::exact) {
    require_exact_until(*own.test_case, own.end_time);
    return [test_case = own.test_case] { return ErrorReference(test_case); };
  }
  if (!table.reference) return [] { return std::nullopt; };
  GridSize finest{1, 1};
  for (const PlannedRow& row : rows) {
    if (row.run && is_same_flow(*row.row, own)) finest = std::max(finest, row.spec.settings.cells);
  }
  return plan_fine_grid_reference(scheduler, {own.test_case, *table.reference, own.time}, finest);
}

// An order needs the error of the row before, which may not give it.
std::set<std::string> variables_of(const PublishedTable& table, const Case& test_case) {
  std::set<std::string> variables;
  for (const PublishedRow& row : table.rows) {
    if (row.test_case->fingerprint != test_case.fingerprint) continue;
    for (const PublishedNumber& number : row.numbers) variables.insert(number.variable);
  }
  variables.erase("");
  return variables;
}

// Over its scale. A stated drift is round-off if it leaves two thirds of the digits, or if weir
// would call it balanced, which in single precision allows more.
double largest_rounded_drift(Precision precision, std::int64_t steps) {
  const double epsilon = epsilon_of(precision);
  return std::max(std::pow(epsilon, 2.0 / 3), epsilon * round_off_bound(to_double(steps)));
}

Measurements measure_row(const PublishedTable& table, const PlannedRow& planned,
                         const std::optional<ErrorReference>& reference) {
  const Solution& solution = *planned.run().solution;
  const RunSettings& settings = planned.spec.settings;
  const Names conserved = solution.names();
  Measurements all;
  if (reference) {
    const Comparison comparison = reference->compare(solution);
    for (std::size_t c = 0; c < conserved.size(); ++c) {
      all[conserved[c]] = {
          comparison.errors[c],
          in_epsilons(comparison.errors[c].linf, comparison.scales[c], settings.precision),
          comparison.is_doubtful(c)};
    }
  } else {
    const Solution base =
        table.against == Against::initial
            ? *initial_state(planned.spec)
            : sample_state(*planned.spec.test_case, KnownState::steady,
                           claims_of(settings.scheme).sampling, settings.cells, Precision::quad);
    for (const std::string& variable : variables_of(table, *planned.row->test_case)) {
      const Norms error = difference(solution, base, variable);
      const double scale = scale_of(base, variable);
      all[variable] = {error, in_epsilons(error.linf, scale, settings.precision)};
      if (table.against == Against::initial)
        all[variable].round_off_below =
            largest_rounded_drift(settings.precision, planned.run().steps) * scale;
    }
  }
  for (auto& entry : all) entry.second.error.l1 *= table.l1_is_integral ? domain_size(solution) : 1;
  return all;
}

class TableJudge {
 public:
  TableJudge(const PublishedTable& table, const std::vector<PlannedRow>& rows,
             const std::vector<PlannedReference>& references)
      : table_(table), rows_(rows), measured_(rows.size()) {
    for (std::size_t k = 0; k < rows.size(); ++k) {
      if (rows[k].run && rows[k].run().solution)
        measured_[k] = measure_row(table, rows[k], references[k]());
    }
  }

  Entry judge(std::size_t k, const PublishedNumber& number) const {
    const PlannedRow& planned = rows_[k];
    Entry entry{.row = planned.row, .published = number, .is_round_off = is_round_off(k, number)};
    if (!planned.run) return entry;
    const RunResult& result = planned.run();
    if (number.quantity == "cpu_seconds") {
      entry.verdict = EntryVerdict::none;
      if (result.solution) entry.measured = result.seconds;
    } else if (!result.solution || (number.is_order() && measured_[k - 1].empty())) {
      entry.verdict = EntryVerdict::differs;
      entry.note = result.solution ? "The coarser run broke down." : result.failure + ".";
    } else if (result.shortened) {
      entry.shortened = value_of(k, number);
      entry.note = fmt::format(
          "The figure in brackets is from a shortened run of {} step{}, not "
          "from the paper's run.",
          result.steps, result.steps == 1 ? "" : "s");
    } else {
      decide(k, entry);
    }
    return entry;
  }

 private:
  bool is_round_off(std::size_t k, const PublishedNumber& number) const {
    if (number.variable.empty() || number.is_order()) return false;
    const auto measurement = measured_[k].find(number.variable);
    return number.is_round_off || number.value < table_.round_off_below ||
           (measurement != measured_[k].end() &&
            number.value < measurement->second.round_off_below);
  }

  double value_of(std::size_t k, const PublishedNumber& number) const {
    const Norms& error = measured_[k].at(number.variable).error;
    const auto norm = number.quantity.starts_with("Linf") ? &Norms::linf : &Norms::l1;
    if (!number.is_order()) return error.*norm;
    return observed_order(
        measured_[k - 1].at(number.variable).error.*norm, error.*norm,
        refinement_of(rows_[k].spec.settings.cells, rows_[k - 1].spec.settings.cells));
  }

  void decide(std::size_t k, Entry& entry) const {
    const PublishedNumber& number = entry.published;
    const Measurement& measurement = measured_[k].at(number.variable);
    const double value = value_of(k, number);
    entry.measured = value;

    const bool holds = number.is_order() ? reproduces_order(value, number.value)
                       : entry.is_round_off
                           ? reproduces_round_off(value, number.value, measurement.epsilons)
                           : reproduces_error(value, number.value);
    entry.verdict = holds ? EntryVerdict::reproduced : EntryVerdict::differs;
    if (measurement.doubtful) entry.note = "The reference is too coarse for this error.";
    if (holds && entry.is_round_off && value > kRoundOffRatio * number.value) {
      entry.note = "More than 10 times the published error, but at round-off.";
    }
    // An explanation covers the value that it was written for, so it cannot hide a regression.
    if (!holds && number.explained && reproduces_error(value, *number.explained)) {
      entry.verdict = EntryVerdict::explained;
      entry.note = table_.explanation;
    }
  }

  const PublishedTable& table_;
  const std::vector<PlannedRow>& rows_;
  std::vector<Measurements> measured_;
};

std::vector<CostRatio> cost_ratios(const std::vector<Entry>& entries) {
  const auto is_time_of = [](const Entry& entry, Preserves kind) {
    return entry.verdict == EntryVerdict::none && entry.measured &&
           claims_of(entry.row->settings.scheme).preserves == kind;
  };
  std::vector<CostRatio> ratios;
  for (const Entry& moving : entries) {
    for (const Entry& still : entries) {
      if (is_time_of(moving, Preserves::moving) && is_time_of(still, Preserves::still) &&
          moving.row->end_time == still.row->end_time) {
        ratios.push_back({moving.row->end_time, moving.published.value / still.published.value,
                          *moving.measured / *still.measured});
      }
    }
  }
  return ratios;
}

}  // namespace

std::string name_of(EntryVerdict verdict) {
  return std::array{"reproduced", "differs", "explained", "not run", ""}[static_cast<int>(verdict)];
}

int TableResult::count(EntryVerdict verdict) const {
  return static_cast<int>(std::ranges::count(entries, verdict, &Entry::verdict));
}

Verdict verdict_on(const std::vector<TableResult>& tables) {
  int judged = 0;
  for (const TableResult& table : tables) {
    if (table.count(EntryVerdict::differs) > 0) return Verdict::fail;
    judged += table.count(EntryVerdict::reproduced) + table.count(EntryVerdict::explained);
  }
  return judged > 0 ? Verdict::pass : Verdict::none;
}

Plan<TableResult> plan_table(Scheduler& scheduler, PublishedTable source, bool full) {
  const auto shared = std::make_shared<const PublishedTable>(std::move(source));
  const PublishedTable& table = *shared;
  std::vector<PlannedRow> rows;
  for (const PublishedRow& row : table.rows) {
    PlannedRow planned{&row, {row.test_case, row.settings, row.time}};
    warn_of_loss(*row.test_case, {row.settings.cells});
    const bool skipped = row.needs_full && !full;
    if (skipped) planned.spec.most_steps = quick_limits(*planned.spec.test_case).quad;
    if (!skipped || table.against == Against::initial)
      planned.run = scheduler.request(planned.spec);
    rows.push_back(planned);
  }
  std::vector<PlannedReference> references;
  for (const PublishedRow& row : table.rows) {
    const auto first = std::ranges::find_if(
        table.rows, [&](const PublishedRow& other) { return is_same_flow(row, other); });
    references.push_back(&*first == &row ? plan_error_reference(scheduler, table, rows, row)
                                         : references[first - table.rows.begin()]);
  }
  return [shared, rows, references] {
    const std::optional<ErrorReference> reference = references[0]();
    TableResult result{shared, reference ? reference->describe()
                               : shared->against == Against::initial
                                   ? "the initial state"
                                   : "the scheme's discrete steady state"};
    const TableJudge judge(*shared, rows, references);
    for (std::size_t k = 0; k < rows.size(); ++k) {
      for (const PublishedNumber& number : rows[k].row->numbers) {
        result.entries.push_back(judge.judge(k, number));
      }
    }
    result.cost_ratios = cost_ratios(result.entries);
    return result;
  };
}

}  // namespace weir::detail
