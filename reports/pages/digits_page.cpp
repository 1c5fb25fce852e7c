#include "reports/pages/digits_page.hpp"

#include <fmt/format.h>

#include "reports/plots/plots.hpp"
#include "reports/results/studies.hpp"

namespace weir::detail {
namespace {

Figure drift_figure(const std::vector<DriftScaling>& scalings) {
  Figure figure{"drift-scaling",
                fmt::format("The drift after {} steps in quad, double-double, double and single. "
                            "That of a balanced scheme falls with ε, and any other stays at its "
                            "truncation error. A drift of zero has no point.",
                            DriftScaling::kSteps),
                1};
  for (const DriftScaling& scaling : scalings) {
    panel_against_epsilon(figure, scaling.case_name, "relative drift", {1e-35, 1e-6}, {1e-36, 1})
        .series.push_back(scheme_curve(scaling.scheme, scaling.epsilons, scaling.drifts));
  }
  return figure;
}

}  // namespace

void write_digits_page(ReportFolder& folder, const ManyDigits& result, Document page) {
  page.heading(2, "Drift against ε");
  folder.add_figure(page, drift_figure(result.drifts));
  page.heading(2, "An order below the floor of double");
  folder.add_figure(page, convergence_plot(result.orders, "below-the-floor"));
  for (const Convergence& study : result.orders)
    page.append(describe_errors(study, ", in " + name_of(study.precision)), 1);
  folder.add_page("digits", page);
}

}  // namespace weir::detail
