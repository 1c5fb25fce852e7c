// Everything that the papers show: their tables and their figures.
#pragma once

#include "verification/papers/figure.hpp"
#include "verification/papers/reproduce.hpp"

namespace weir::detail {

struct PaperResult {
  const Paper* paper = nullptr;
  std::vector<TableResult> tables;
  std::vector<Figure> figures;
};

/// Of the papers with these ids, or of all.
std::vector<Plan<PaperResult>> plan_papers(Scheduler& scheduler, const Names& ids, bool full);

/// Of the tables with these ids, or of all. A paper's id stands for all its tables.
std::vector<Plan<TableResult>> plan_tables(Scheduler& scheduler, const Names& ids, bool full);

Names paper_ids();

}  // namespace weir::detail
