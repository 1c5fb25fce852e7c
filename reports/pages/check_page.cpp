#include "reports/pages/check_page.hpp"

#include "reports/plots/plots.hpp"
#include "reports/results/checked_files.hpp"
#include "reports/results/studies.hpp"

namespace weir::detail {

ReportContents contents_of_check_page() { return {{"index"}, {"convergence.svg"}, {"check"}}; }

Path write_check_page(ReportFolder& folder, const ExternalCheck& check) {
  Document page;
  page.heading(1, "Your solver on " + code(check.case_name));
  const Presentation result = present(check);
  page.append(result.document);
  if (!check.studies.empty() && check.studies[0].rows.size() > 1)
    folder.add_figure(page, convergence_plot(with_built_in(check), "convergence"));
  folder.add_data(page, "check", result);
  Path index = folder.add_page("index", page);
  folder.commit();
  return index;
}

}  // namespace weir::detail
