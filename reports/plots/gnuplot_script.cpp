#include "reports/plots/gnuplot_script.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "reports/plots/gnuplot_text.hpp"
#include "reports/plots/thinning.hpp"
#include "reports/plots/tics.hpp"
#include "support/files/checksum.hpp"
#include "support/text/text.hpp"

namespace weir::detail {
namespace {

constexpr std::size_t kWidestMap = 300;
constexpr std::size_t kLongestWholeLine = 1000;
constexpr int kContours = 30;
constexpr std::size_t kLongestUprightLabel = 32;

// The width of a digit in a PDF, where it is largest. In such widths, what the labels of the axes
// take of a panel's width and height, and what a colour box or a key takes beside it.
constexpr double kPixelsPerDigit = 10;
constexpr double kLabelsWidth = 13;
constexpr double kLabelsHeight = 7;
constexpr double kColoursWidth = 8;
constexpr double kKeyWidth = 24;

// A key below a panel has room for a few lines. Each further one makes the figure taller.
constexpr int kLinesOfShortKey = 4;
constexpr int kPixelsPerKeyLine = 18;

// Okabe and Ito's colours, which colour-blind readers can tell apart, and four more.
constexpr std::array kPalette{"#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9",
                              "#000000", "#7F7F7F", "#882255", "#999933", "#332288"};

// With a mark for each colour, curves that coincide can still be told apart.
constexpr std::array kMarks{7, 4, 9, 12, 2, 6, 5, 8, 1, 10, 3};

constexpr std::string_view kFirstLine = "# Writes the picture to standard output.";

std::string with_checksum(const std::string& script) {
  return fmt::format("{} The rest has the checksum {}.\n{}", kFirstLine, checksum(script), script);
}

std::string range(const std::vector<double>& ends) {
  return ends.size() == 2 ? fmt::format("[{}:{}]", ends[0], ends[1]) : "[*:*]";
}

// The digits that resolve a ten-thousandth of the values' range.
int digits_for(const std::vector<double>& values) {
  if (values.empty()) return 1;
  const auto [low, high] = std::ranges::minmax(values);
  const double spread = std::max(std::abs(low), std::abs(high)) / (high - low);
  return std::isfinite(spread) ? std::clamp(5 + static_cast<int>(std::log10(spread)), 5, 17) : 6;
}

// All the points, unless they make a long line on linear axes.
std::vector<std::size_t> points_to_draw(const Panel& panel, const Series& series) {
  if (series.x.size() > kLongestWholeLine && !panel.log_x && !panel.log_y &&
      contains({"line", "dashes", "ground", "truth"}, series.style)) {
    const auto [low, high] = std::ranges::minmax(series.y);
    const double view = panel.y_range.empty() ? high - low : panel.y_range[1] - panel.y_range[0];
    return thin_out(series.x, series.y, 1e-4 * std::min(high - low, view));
  }
  std::vector<std::size_t> all(series.x.size());
  std::iota(all.begin(), all.end(), 0);
  return all;
}

bool is_map(const Panel& panel) { return !panel.series.empty() && !panel.series[0].z.empty(); }

int rows_of(const Figure& figure) {
  return (static_cast<int>(figure.panels.size()) + figure.columns - 1) / figure.columns;
}

bool key_is_aside(const Figure& figure) {
  return std::ranges::any_of(figure.panels, [](const Panel& panel) {
    const auto guides = std::ranges::count(panel.series, "guide", &Series::style);
    return std::ssize(panel.series) - guides > 6;
  });
}

int lines_of_key_below(const Figure& figure) {
  if (key_is_aside(figure)) return 0;
  const int in_a_line = std::max(4 - figure.columns, 1);
  int entries = 0;
  for (const Panel& panel : figure.panels)
    entries = std::max(entries, static_cast<int>(panel.series.size()));
  return (entries + in_a_line - 1) / in_a_line;
}

// In pixels.
int figure_width(const Figure& figure) {
  return figure.columns == 1 ? 860 : figure.columns == 2 ? 980 : 1140;
}

int row_height(const Figure& figure) {
  return figure.columns == 1 ? 420 : rows_of(figure) > 2 ? 290 : 360;
}

std::string terminal_for(const Figure& figure, const std::string& type) {
  const int width = figure_width(figure);
  const int key = kPixelsPerKeyLine * std::max(lines_of_key_below(figure) - kLinesOfShortKey, 0);
  const int height = rows_of(figure) * (row_height(figure) + key) + (figure.title.empty() ? 0 : 30);
  // Scaled to the width of a page's text, the letters are those of a footnote.
  if (type == "pdf")
    return fmt::format("set terminal pdfcairo size {:.2f},{:.2f} font 'sans,12'", width / 140.0,
                       height / 125.0);
  return fmt::format("set terminal {} size {},{} background 'white' font 'sans,{}'",
                     type == "svg"   ? "svg"
                     : type == "gif" ? "gif animate delay 10"
                                     : "pngcairo",
                     width, height, type == "svg" ? 12 : 10);
}

// A field that departs from a middle value, or reaches from zero downwards, is white there, and as
// strong in blue as in red at the same distance. Any other runs from light to dark.
std::string colours_for(const Panel& panel, double low, double high) {
  const double slight = 1e-3 * (high - low);
  const bool is_signed = low < -slight && high > -slight;
  if (!panel.centre && !is_signed)
    return fmt::format(
        "set palette defined (0 '#FFFFD9', 1 '#C7E9B4', 2 '#7FCDBB', 3 '#41B6C4', 4 '#2C7FB8'); "
        "set cbrange [{}:{}]",
        low, high);
  const double centre = panel.centre.value_or(0);
  const double reach = std::max(centre - low, high - centre);
  return fmt::format(
      "set palette defined (0 '#2166AC', 1 '#92C5DE', 2 '#F7F7F7', 3 '#F4A582', 4 '#B2182B'); set "
      "cbrange [{}:{}]",
      centre - reach, centre + reach);
}

class Script {
 public:
  // There are several frames only in a GIF.
  Script(std::span<const Figure> frames, std::string stem, const std::string& type)
      : stem_(std::move(stem)),
        is_svg_(type == "svg"),
        widest_map_(type == "gif" || type == "pdf" ? kWidestMap / 2 : kWidestMap),
        key_is_aside_(key_is_aside(frames[0])),
        panel_width_(figure_width(frames[0]) / kPixelsPerDigit / frames[0].columns - kLabelsWidth),
        panel_height_(row_height(frames[0]) / kPixelsPerDigit - kLabelsHeight) {
    add("set encoding utf8");
    add(terminal_for(frames[0], type));
    for (const Figure& figure : frames) {
      add(fmt::format("set multiplot layout {},{}{}", rows_of(figure), figure.columns,
                      figure.title.empty() ? "" : " title " + label(figure.title) + " noenhanced"));
      for (const Panel& panel : figure.panels) add_panel(panel);
      add("unset multiplot");
    }
  }

  std::map<std::string, std::string> files() {
    files_[stem_ + ".gp"] = with_checksum(script_);
    return files_;
  }

 private:
  void add(const std::string& line) { script_ += line + '\n'; }

  std::string label(const std::string& text) const { return gnuplot_label(text, is_svg_); }

  // A difference that is too long for the height of a panel takes two lines.
  std::string upright_label(const std::string& text) const {
    const std::size_t minus = text.rfind(" − ");
    if (characters_of(text).size() <= kLongestUprightLabel || minus == std::string::npos)
      return label(text);
    return label(text.substr(0, minus)) + R"(."\n".)" + label(text.substr(minus + 1));
  }

  void add_panel(const Panel& panel) {
    if (std::ranges::all_of(panel.series, [](const Series& s) { return s.x.empty(); })) {
      return add("set multiplot next");
    }
    const std::string title = !is_map(panel)
                                  ? panel.title
                                  : panel.title + (panel.title.empty() ? "" : ": ") + panel.z_label;
    add(fmt::format("\nset title {} noenhanced", label(title)));
    add(fmt::format("set xlabel {} offset 0,0.6 noenhanced; set ylabel {} noenhanced",
                    label(panel.x_label), upright_label(panel.y_label)));
    add("unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set "
        "size noratio; set colorbox");
    if (!panel.log_x) add_tics(panel);
    add(fmt::format("set xrange {}; set yrange {}", range(panel.x_range), range(panel.y_range)));
    if (is_map(panel)) {
      add_map(panel, panel.series[0]);
    } else {
      add_curves(panel);
    }
  }

  void add_tics(const Panel& panel) {
    std::vector<double> places = panel.x_range;
    for (const Series& series : panel.series) {
      if (panel.x_range.empty()) places.insert(places.end(), series.x.begin(), series.x.end());
    }
    const auto [left, right] = std::ranges::minmax(places);
    if (!is_map(panel))
      return add(linear_tics('x', left, right, panel_width_ - (key_is_aside_ ? kKeyWidth : 0)));
    const Series& map = panel.series[0];
    const auto [low, high] = std::ranges::minmax(panel.y_range.empty() ? map.y : panel.y_range);
    // A flat map keeps the shape of its domain. Seen aslant, both axes have half of the panel.
    const double scale =
        std::min((panel_width_ - kColoursWidth) / (right - left), panel_height_ / (high - low));
    const bool is_flat = map.style != "surface";
    add(linear_tics('x', left, right, is_flat ? scale * (right - left) : panel_width_ / 2));
    add(linear_tics('y', low, high, is_flat ? scale * (high - low) : panel_height_ / 2));
  }

  void add_curves(const Panel& panel) {
    add(fmt::format("set grid lc '#DDDDDD' lt 1; set key {} Left reverse noenhanced samplen 2",
                    key_is_aside_ ? "outside right center" : "below horizontal height 1"));
    if (panel.log_x) add("set logscale x; " + logarithmic_tics(panel.x_range));
    if (!panel.log_x && panel.x_range.empty()) add("set autoscale xfix");
    if (panel.log_y) add("set logscale y; set format y '10^{%L}'");
    if (!panel.log_y && panel.y_range.empty()) keep_flat_curves_flat(panel);
    Names curves;
    int next_colour = 0;
    std::string& data = files_[stem_ + ".dat"];
    for (const Series& series : panel.series) {
      if (series.x.empty()) continue;
      const std::vector<std::size_t> points = points_to_draw(panel, series);
      data += fmt::format("# {}: {} of {} points\n", gnuplot_string(series.label), points.size(),
                          series.x.size());
      const int digits = panel.log_y ? 4 : digits_for(series.y);
      const int x_digits = std::max(digits_for(series.x), 6);
      for (const std::size_t i : points) {
        data += fmt::format("{:.{}g} {:.{}g}\n", series.x[i], x_digits,
                            panel.log_y ? std::abs(series.y[i]) : series.y[i], digits);
      }
      data += "\n\n";
      const int colour = series.colour >= 0         ? series.colour
                         : series.style == "ground" ? 7
                         : series.style == "truth"  ? 6
                                                    : next_colour++;
      if (next_colour == 6 && panel.series[0].style == "truth") next_colour = 8;
      const std::string style =
          (panel.log_x || panel.series.size() > 1) && series.style == "marked"
              ? fmt::format("linespoints lw 1.5 pt {} ps 0.65", kMarks[colour % kMarks.size()])
              : style_of(series);
      curves.push_back(
          fmt::format("{} index {} with {} lc '{}' {}", gnuplot_string("./" + stem_ + ".dat"),
                      blocks_++, style, kPalette[colour % kPalette.size()],
                      series.label.empty() ? "notitle" : "title " + label(series.label)));
    }
    add("plot " + join(curves, ", \\\n     "));
  }

  // Left to itself, gnuplot would stretch round-off over the whole axis, or find no range.
  void keep_flat_curves_flat(const Panel& panel) {
    const std::vector<double> span = panel.levels.empty() ? span_of(panel) : panel.levels;
    const auto [low, high] = span.empty() ? std::pair(0.0, 0.0) : std::pair(span[0], span[1]);
    const double least = low == 0 && high == 0 ? 1 : 1e-4 * std::max(std::abs(low), std::abs(high));
    const double margin = high - low < least ? least : (high - low) / 20;
    add("set yrange " + range({low - margin, high + margin}));
  }

  static std::string style_of(const Series& series) {
    static const Options styles{{"line", "lines lw 1.5"},
                                {"dashes", "lines lw 1.5 dt 2"},
                                {"points", "points pt 7 ps 0.35"},
                                {"dots", "points pt 6 ps 1.1"},
                                {"marked", "linespoints lw 1.5 pt 7 ps 0.45"},
                                {"ground", "lines lw 2"},
                                {"truth", "lines lw 1"},
                                {"guide", "lines lw 1 dt 2"}};
    return styles.at(series.style);
  }

  void add_map(const Panel& panel, const Series& map) {
    const auto in_view = std::ranges::count_if(map.x, [&](double x) {
      return panel.x_range.empty() || (x >= panel.x_range[0] && x <= panel.x_range[1]);
    });
    const std::size_t skip = std::clamp<std::size_t>((in_view + widest_map_ - 1) / widest_map_, 1,
                                                     std::max<std::size_t>(map.y.size() / 4, 1));
    const std::string name = fmt::format("{}-{}.dat", stem_, ++maps_);
    const auto [low, high] = std::ranges::minmax(map.z);
    const double unit = high > low ? (high - low) / 999 : 1;
    std::string& data = files_[name];
    data =
        fmt::format("# Rows along x, at every {} point(s). A value is {} + {} times the number.\n",
                    skip, low, unit);
    for (std::size_t j = 0; j < map.y.size(); j += skip) {
      for (std::size_t i = 0; i < map.x.size(); i += skip) {
        data +=
            fmt::format("{}{:.0f}", i > 0 ? " " : "", (map.z[j * map.x.size() + i] - low) / unit);
      }
      data += '\n';
    }
    const auto step = [&](const std::vector<double>& at) {
      return at.size() > 1 ? (at[1] - at[0]) * static_cast<double>(skip) : 1;
    };
    const std::string source =
        fmt::format("{} matrix using ({}+$1*{}):({}+$2*{}):({}+$3*{})", gnuplot_string("./" + name),
                    map.x[0], step(map.x), map.y[0], step(map.y), low, unit);
    const double first = panel.levels.empty() ? low : panel.levels[0];
    const double top = panel.levels.empty() ? high : panel.levels[1];
    const double last = top > first ? top : first + 1e-6 * (std::abs(first) + 1e-6);
    add("unset key; unset grid; " + colours_for(panel, first, last));
    if (panel.x_range.empty()) add("set autoscale xfix");
    if (panel.y_range.empty()) add("set autoscale yfix");
    if (map.style == "surface") {
      add(fmt::format(
          "unset colorbox; set view 55,25,1.1; set xyplane 0.1; set zrange {}; set pm3d depthorder "
          "lighting primary 0.3 specular 0",
          range({std::min(first, low), std::max(last, high)})));
      return add(fmt::format("splot {} with pm3d\nset zrange [*:*]", source));
    }
    add(fmt::format("set contour; unset surface; set cntrparam levels incremental {},{},{}", first,
                    (last - first) / (kContours - 1), last));
    add(fmt::format("set table $contours\nsplot {}\nunset table; unset contour; set surface",
                    source));
    // Gnuplot leaves too little room for long labels of the colours.
    const bool has_long_labels = std::abs(first) > 1e4 * (last - first);
    if (has_long_labels) add("set rmargin 10");
    add(fmt::format(
        "set size ratio -1\nplot {} with image, $contours with lines lw 0.4 lc '#333333'", source));
    if (has_long_labels) add("unset rmargin");
  }

  std::string stem_;
  bool is_svg_;
  std::size_t widest_map_;
  bool key_is_aside_;
  double panel_width_;  ///< of its plot, in widths of a digit
  double panel_height_;
  std::string script_;
  std::map<std::string, std::string> files_;
  int blocks_ = 0;
  int maps_ = 0;
};

}  // namespace

std::map<std::string, std::string> gnuplot_files(std::span<const Figure> frames,
                                                 const std::string& stem, const std::string& type) {
  return Script(frames, stem, type).files();
}

Restyled is_restyled(const std::string& script) {
  const std::size_t end = script.find('\n');
  if (script.substr(0, end) == kFirstLine) return Restyled::unknown;
  return script == with_checksum(script.substr(end + 1)) ? Restyled::no : Restyled::yes;
}

std::string best_type(const Figure& figure) {
  return std::ranges::any_of(figure.panels, is_map) ? "png" : "svg";
}

}  // namespace weir::detail
