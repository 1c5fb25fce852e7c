#include "verification/papers/papers.hpp"

#include "solvers/driver/registry.hpp"
#include "verification/outside/registration.hpp"

namespace weir::detail {

namespace {

PublishedTable own_table(const Path& path) {
  PublishedTable table = parse_table_file(read_text(path, kLargestTableFile), path);
  for (PublishedRow& row : table.rows) {
    blamed_on(row.origin, [&] {
      row.settings.scheme = scheme_named(row.settings.scheme, table.folder);
      if (!row.has_precision)
        row.settings.precision = working_precision(claims_of(row.settings.scheme));
      return key_of({row.test_case, row.settings, row.time});
    });
  }
  if (table.reference)
    table.reference->scheme = scheme_named(table.reference->scheme, table.folder);
  return table;
}

}  // namespace

Names paper_ids() {
  Names ids;
  for (const Paper& paper : papers()) ids.push_back(paper.id);
  return ids;
}

std::vector<Plan<TableResult>> plan_tables(Scheduler& scheduler, const Names& ids, bool full) {
  std::vector<Plan<TableResult>> plans;
  for (const std::string& id : ids) {
    if (contains(paper_ids(), id) || contains(table_ids(), id)) continue;
    std::error_code ignored;
    if (!id.ends_with(".toml") && id.find('/') == std::string::npos &&
        !std::filesystem::exists(id, ignored))
      find_table(id);
    plans.push_back(plan_table(scheduler, own_table(id), full));
  }
  for (const PublishedTable& table : published_tables()) {
    if (ids.empty() || contains(ids, table.id) || contains(ids, table.paper)) {
      plans.push_back(plan_table(scheduler, table, full));
    }
  }
  return plans;
}

std::vector<Plan<PaperResult>> plan_papers(Scheduler& scheduler, const Names& ids, bool full) {
  std::vector<Plan<PaperResult>> plans;
  for (const Paper& paper : papers()) {
    if (!ids.empty() && !contains(ids, paper.id)) continue;
    std::vector<Plan<Figure>> figures;
    for (const FigurePlan& plan : figure_plans(paper)) {
      figures.push_back(plan_figure(scheduler, paper, plan, full));
    }
    plans.emplace_back([&paper, figures, tables = plan_tables(scheduler, {paper.id}, full)] {
      return PaperResult{&paper, gather(tables), gather(figures)};
    });
  }
  return plans;
}

}  // namespace weir::detail
