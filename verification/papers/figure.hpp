// The data of a figure, ready to be drawn.
#pragma once

#include <optional>

#include "references/published/paper_file.hpp"
#include "verification/run/scheduler.hpp"
#include "weir/number.hpp"

namespace weir::detail {

struct Series {
  std::string label;
  std::string style;  ///< as in `SeriesPlan`, or "marked": a line with points
  std::vector<double> x{};
  std::vector<double> y{};
  std::vector<double> z{};  ///< of a map over x and y, with x running fastest
  int colour = -1;          ///< an index in the palette; the next one if negative
};

struct Panel {
  std::string title{};
  std::string x_label{};
  std::string y_label{};
  std::string z_label{};
  bool log_x = false;
  bool log_y = false;
  std::vector<double> x_range{};
  std::vector<double> y_range{};
  std::vector<double> levels{};  ///< the paper's lowest and highest contour
  std::vector<Series> series{};
};

/// How much of a perturbed run's signal is made by the scheme.
struct SpuriousWaves {
  std::string scheme;
  GridSize cells{};
  std::string quantity;
  double spurious = 0;  ///< the largest drift of the same run without the perturbation
  double wave = 0;      ///< the largest difference between the two runs
};

struct Figure {
  std::string name;  ///< of its files
  std::string caption;
  int columns = 1;
  std::vector<Panel> panels{};
  std::vector<SpuriousWaves> spurious{};
  Names failures{};
  bool lacks_full_panels = false;
};

Plan<Figure> plan_figure(Scheduler& scheduler, const Paper& paper, const FigurePlan& plan,
                         bool full);

/// Values on a solution's points, or in 1D on its edges.
Series series_of(const Solution& solution, const std::vector<Quad>& values,
                 const std::string& label, const std::string& style);

/// The usual view of one solution.
Figure overview(const Solution& solution, const std::string& title, const std::string& label);

}  // namespace weir::detail
