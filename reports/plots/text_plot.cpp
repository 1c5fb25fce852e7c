#include "reports/plots/text_plot.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace weir::detail {

std::string text_plot(const ErrorField& error) {
  constexpr Index kWidth = 72;
  constexpr Index kHeight = 9;
  const auto& [x, y] = error.grid.axes;
  const Index row =
      (std::ranges::max_element(error.values, {},
                                [](const Quad& value) { return abs(to_double(value)); }) -
       error.values.begin()) /
      x.count;
  std::vector<double> values(x.count);
  for (Index i = 0; i < x.count; ++i) values[i] = to_double(error.values[row * x.count + i]);
  const double low = std::min(std::ranges::min(values), 0.0);
  const double high = std::max(std::ranges::max(values), 0.0);
  if (!isfinite(high - low) || high == low) return error.label + " is zero or not finite";

  const auto line_of = [&](double value) {
    return std::lround((high - value) / (high - low) * (kHeight - 1));
  };
  Names lines(kHeight, std::string(kWidth, ' '));
  lines[line_of(0)].assign(kWidth, '-');
  for (Index i = 0; i < x.count; ++i) {
    if (isfinite(values[i])) lines[line_of(values[i])][(2 * i + 1) * kWidth / (2 * x.count)] = '*';
  }
  std::string text = error.label;
  if (error.grid.dimensions == 2)
    text += fmt::format(", at y = {:.4g}", to_double(y.position(row)));
  for (Index k = 0; k < kHeight; ++k) {
    const std::string mark = k == line_of(0)    ? "0"
                             : k == 0           ? fmt::format("{:.2g}", high)
                             : k == kHeight - 1 ? fmt::format("{:.2g}", low)
                                                : "";
    text +=
        fmt::format("\n{:>9} |{}", mark, lines[k].substr(0, lines[k].find_last_not_of(' ') + 1));
  }
  const std::string first = fmt::format("x = {:.4g}", to_double(x.position(0)));
  return text + fmt::format("\n{:11}{}{:>{}.4g}", "", first, to_double(x.position(x.count - 1)),
                            kWidth - std::ssize(first));
}

}  // namespace weir::detail
