#include "reports/results/speed.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "reports/document/json_builder.hpp"

namespace weir::detail {
namespace {

Json row_json(const SpeedRow& row) {
  return {{"name", row.name},         {"before", row.before},          {"after", row.after},
          {"ratio", row.shift.ratio}, {"low", row.shift.low},          {"high", row.shift.high},
          {"p", row.shift.p},         {"verdict", name_of(row.change)}};
}

Text change_of(const SpeedRow& row) {
  return row.change == Change::slower ? strong("slower") : Text(name_of(row.change));
}

Text interval_of(const Shift& shift) {
  return number(fmt::format("{:.3f} to {:.3f}", shift.low, shift.high));
}

}  // namespace

Document describe(const Provenance& provenance) {
  Document page;
  page.heading(2, "Made with");
  page.item("weir " + provenance.version + ", commit " + code(provenance.commit) + ", on " +
            provenance.time.substr(0, 10));
  page.item("Compiler: " + provenance.compiler + ", with " + code(provenance.flags));
  page.item(fmt::format("CPU: {}, {} cores", provenance.cpu, provenance.cores));
  return page;
}

Presentation present_speed(const Record& record) {
  Table table{{"Benchmark", "Median", "Least", "Most"}};
  for (const auto& [name, samples] : record.times) {
    const auto [least, most] = std::ranges::minmax(samples);
    table.rows.push_back({code(name), fixed(median(samples), 1), fixed(least, 1), fixed(most, 1)});
  }
  Document page;
  page.heading(2, "Nanoseconds for each cell and stage");
  page.table(table);
  page.append(describe(record.provenance));
  return {page, format_record(record)};
}

Presentation present_speed(const SpeedComparison& comparison) {
  const bool counts = comparison.counts_instructions;
  Table table{{"Benchmark", "Before", "After", "Ratio", "95% interval", "Adjusted p", "Verdict"}};
  for (const SpeedRow& row : comparison.rows) {
    table.rows.push_back({code(row.name), fixed(row.before, counts ? 0 : 1),
                          fixed(row.after, counts ? 0 : 1), fixed(row.shift.ratio, 3),
                          counts ? Text() : interval_of(row.shift),
                          counts ? Text() : rounded(row.shift.p), change_of(row)});
  }
  Document page;
  page.heading(2, fmt::format("{}, from commit {} to {}",
                              counts ? "Instructions in one iteration"
                                     : "Nanoseconds for each cell and stage",
                              comparison.before.commit, comparison.after.commit));
  page.table(table);
  page.paragraph(
      fmt::format("Changes of less than {:.3g}% do not count.", 100 * comparison.least_effect));
  for (const std::string& warning : comparison.warnings) page.item(warning);
  return {page, json_document({{"measure", counts ? "instructions" : "nanoseconds"},
                               {"before", comparison.before.commit},
                               {"after", comparison.after.commit},
                               {"verdict", name_of(comparison.verdict())},
                               {"rows", json_list(comparison.rows, row_json)},
                               {"warnings", comparison.warnings}})};
}

Presentation present_speed(const std::vector<Ratio>& ratios) {
  Table table{{"Ratio", "Meaning", "Nanoseconds", "Value", "Target", "Met"}};
  Json rows = Json::array();
  for (const Ratio& ratio : ratios) {
    const RatioTarget& goal = ratio.goal;
    // A near miss must not read as the target itself.
    const int decimals = std::abs(ratio.value() - goal.target) < 0.005 ? 4 : 2;
    table.rows.push_back(
        {code(goal.name), goal.meaning,
         number(fmt::format("{:.1f} / {:.1f}", ratio.numerator, ratio.denominator)),
         fixed(ratio.value(), decimals),
         fmt::format("at {} {}", goal.at_least ? "least" : "most", goal.target),
         ratio.meets_target() ? Text("yes") : strong("no")});
    rows.push_back({{"name", goal.name},
                    {"numerator", ratio.numerator},
                    {"denominator", ratio.denominator},
                    {"ratio", ratio.value()},
                    {"target", goal.target},
                    {"met", ratio.meets_target()}});
  }
  Document page;
  page.heading(2, "Speed targets");
  page.table(table);
  return {page, json_document({{"rows", rows}})};
}

Presentation present_speed(const SpeedHistory& history) {
  Table steps{{"Benchmark", "Appeared at commit", "Record", "Ratio", "95% interval", "Change"}};
  Json rows = Json::array();
  for (const auto& [record, row] : history.steps) {
    const std::string& commit = history.records[record].provenance.commit;
    steps.rows.push_back({code(row.name), code(commit), whole(static_cast<long long>(record) + 1),
                          fixed(row.shift.ratio, 3), interval_of(row.shift), change_of(row)});
    rows.emplace_back(row_json(row))["commit"] = commit;
  }
  Table records{{"Record", "Time", "Commit", "CPU", "Compiler", "Flags"}};
  for (const Record& record : history.records) {
    const Provenance& made = record.provenance;
    records.rows.push_back({whole(std::ssize(records.rows) + 1), made.time, code(made.commit),
                            made.cpu, made.compiler, made.flags});
  }
  Document page;
  page.heading(2, "Steps");
  page.paragraph(std::string(history.steps.empty() ? "There are none. " : "") +
                 "Each record is compared with the last one from the same machine, compiler and "
                 "flags, and with no other.");
  page.table(steps);
  page.heading(2, "Records");
  page.table(records);
  return {page, json_document({{"records", history.records.size()}, {"steps", rows}})};
}

Presentation present_diff(const AccuracyDiff& diff) {
  Table table{{"Result", "Before", "After", "Change"}};
  Json rows = Json::array();
  for (const AccuracyChange& change : diff.changes) {
    table.rows.push_back({change.what, change.before, change.after,
                          change.is_loss ? strong("loss") : Text("no loss")});
    rows.push_back({{"result", change.what},
                    {"before", change.before},
                    {"after", change.after},
                    {"loss", change.is_loss}});
  }
  Document page;
  page.heading(2, "Changes of accuracy");
  page.table(table);
  page.paragraph(fmt::format("Results compared: {}. Losses: {}.", diff.compared,
                             std::ranges::count_if(diff.changes, &AccuracyChange::is_loss)));
  if (diff.verdict() == Verdict::none)
    page.paragraph(strong("No verdict:") + " the two have no judged result in common.");
  return {page, json_document({{"verdict", name_of(diff.verdict())},
                               {"compared", diff.compared},
                               {"changes", rows}})};
}

}  // namespace weir::detail
