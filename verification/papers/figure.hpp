// The data of a figure, ready to be drawn.
#pragma once

#include <optional>

#include "references/published/paper_file.hpp"
#include "verification/run/scheduler.hpp"
#include "weir/number.hpp"

namespace weir::detail {

struct Series {
  std::string label;
  std::string style;  ///< as in `SeriesPlan`, "marked": a line with points, "truth" or "guide"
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
  std::vector<double>
      levels{};  ///< the lowest and highest value to allow for, if not the panel's own
  std::vector<Series> series{};
  /// The value in the middle of a map's palette. With none it is zero, if the map reaches from
  /// there downwards.
  std::optional<double> centre{};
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
  std::string title{};  ///< above the panels, where no caption stands below them
};

Plan<Figure> plan_figure(Scheduler& scheduler, const Paper& paper, const FigurePlan& plan,
                         bool full);

/// Values on a solution's points, or in 1D on its edges.
Series series_of(const Solution& solution, const std::vector<Quad>& values,
                 const std::string& label, const std::string& style);

/// The least and the largest value within a panel's range of x, and of a map within that of y. None
/// if it is empty.
std::vector<double> span_of(const Panel& panel);

void label_axes(Panel& panel, const Case& test_case, const std::string& shows,
                const std::string& minus);

/// In two dimensions, the value of a quantity that is the same all over the case's steady state.
std::optional<double> level_at_rest(const Case& test_case, const std::string& shows);

}  // namespace weir::detail
