#include "verification/papers/papers.hpp"

namespace weir::detail {

Names paper_ids() {
  Names ids;
  for (const Paper& paper : papers()) ids.push_back(paper.id);
  return ids;
}

std::vector<Plan<TableResult>> plan_tables(Scheduler& scheduler, const Names& ids, bool full) {
  for (const std::string& id : ids) {
    if (!contains(paper_ids(), id)) find_table(id);
  }
  std::vector<Plan<TableResult>> plans;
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
