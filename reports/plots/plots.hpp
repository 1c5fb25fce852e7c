// Figures that are made from the results of studies.
#pragma once

#include "verification/measure/error_field.hpp"
#include "verification/papers/figure.hpp"
#include "verification/papers/reproduce.hpp"
#include "verification/studies/convergence.hpp"

namespace weir::detail {

/// A curve in the scheme's colour, which is the same in every comparison of schemes.
Series scheme_curve(const std::string& scheme, std::vector<double> x = {},
                    std::vector<double> y = {});

/// The figure's panel for a case, which is added if it is new. It shows `quantity` against ε.
Panel& panel_against_epsilon(Figure& figure, const std::string& case_name,
                             const std::string& quantity, const std::vector<double>& x_range,
                             const std::vector<double>& y_range);

/// The measured and published L1 errors of a table with orders, against the cells.
Figure convergence_plot(const TableResult& result);

/// The L1 errors of several studies of one case, against the cells.
Figure convergence_plot(const std::vector<Convergence>& studies, const std::string& name);

/// Their L1 errors of the first variable, against the seconds of each run.
Figure cost_plot(const std::vector<Convergence>& studies, const std::string& name);

Figure error_plot(const ErrorField& error, const std::string& name);

}  // namespace weir::detail
