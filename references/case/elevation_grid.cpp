#include "references/case/elevation_grid.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "references/columns/number_text.hpp"
#include "references/formula/evaluator.hpp"
#include "references/formula/numeric_function.hpp"
#include "support/files/checksum.hpp"
#include "support/text/text.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

using Nodes = std::array<std::vector<double>, 2>;

class Bilinear {
 public:
  Bilinear(Nodes nodes, std::vector<double> values)
      : nodes_(std::move(nodes)), values_(std::move(values)) {}

  template <class Real>
  Graded<Real> at(const std::array<Real, 2>& place, bool with_slopes) const {
    Graded<Real> result{value(place)};
    // On a node it is the mean of both sides, so that a mirrored flow has the mirrored slope.
    for (int axis = 0; with_slopes && axis < 2; ++axis) {
      const std::vector<double>& own = nodes_[axis];
      const auto [first, last] = std::equal_range(own.begin(), own.end(), to_double(place[axis]));
      for (const auto next : {first, last}) {
        if (next == own.begin() || next == own.end()) continue;
        std::array<std::array<Real, 2>, 2> ends{place, place};
        ends[0][axis] = Real(next[-1]);
        ends[1][axis] = Real(*next);
        result.slopes[axis] +=
            (value(ends[1]) - value(ends[0])) / (Real(2) * (ends[1][axis] - ends[0][axis]));
      }
    }
    return result;
  }

 private:
  template <class Real>
  Real value(const std::array<Real, 2>& place) const {
    std::array<std::array<std::size_t, 2>, 2> around{};
    std::array<Real, 2> parts{};
    for (int axis = 0; axis < 2; ++axis) {
      const std::vector<double>& own = nodes_[axis];
      const std::size_t next = std::ranges::upper_bound(own, to_double(place[axis])) - own.begin();
      const auto [low, high] =
          around[axis] = {std::max<std::size_t>(next, 1) - 1, std::min(next, own.size() - 1)};
      if (low < high)
        parts[axis] = (place[axis] - Real(own[low])) / (Real(own[high]) - Real(own[low]));
    }
    const auto along = [&](std::size_t j) {
      const double* row = &values_[j * nodes_[0].size()];
      return Real(Real(row[around[0][0]]) +
                  parts[0] * (Real(row[around[0][1]]) - Real(row[around[0][0]])));
    };
    const Real first = along(around[1][0]);
    return first + parts[1] * (along(around[1][1]) - first);
  }

  Nodes nodes_;
  std::vector<double> values_;
};

// The nodes that the domain needs.
struct Window {
  Nodes nodes;
  std::array<std::size_t, 2> first{};
  std::vector<double> values{};

  std::size_t size() const { return nodes[0].size() * nodes[1].size(); }

  /// Null outside the window.
  double* at(std::size_t i, std::size_t j) {
    i -= first[0];
    j -= first[1];
    return i < nodes[0].size() && j < nodes[1].size() ? &values[j * nodes[0].size() + i] : nullptr;
  }
};

Window window_of(const Nodes& nodes, const Case& test_case, const std::string& file) {
  if (test_case.dimensions != 2)
    throw InputError(file + ": it is a grid in x and y, and the case has one dimension");
  Window window;
  for (int axis = 0; axis < 2; ++axis) {
    const std::vector<double>& own = nodes[axis];
    if (own.size() < 2)
      throw InputError(file + ": a grid needs at least two points along each axis");
    const double lower = constant_value<double>(test_case.domain[axis][0]);
    const double upper = constant_value<double>(test_case.domain[axis][1]);
    if (!(lower < upper)) test_case.domain[axis][1].fail("the upper end must lie above the lower");
    const double slack = 1e-4 * (own[1] - own[0]);
    const double from = own[0] - (own[1] - own[0]) / 2;
    const double to = own.back() + (own.back() - own[own.size() - 2]) / 2;
    if (lower < from - slack || upper > to + slack) {
      throw InputError(
          fmt::format("{}: its cells run from {} = {:.10g} to {:.10g}, which does not cover the "
                      "domain's [{:.10g}, {:.10g}]",
                      file, axis == 0 ? "x" : "y", from, to, lower, upper));
    }
    const auto first = std::upper_bound(own.begin() + 1, own.end(), lower + slack) - 1;
    window.first[axis] = first - own.begin();
    window.nodes[axis] = {first, std::lower_bound(first, own.end() - 1, upper - slack) + 1};
  }
  return window;
}

Formula bottom_of(Window window, Case& test_case, const std::string& file) {
  for (const std::vector<double>* numbers : {&window.nodes[0], &window.nodes[1], &window.values})
    test_case.data += checksum(
        {reinterpret_cast<const char*>(numbers->data()), numbers->size() * sizeof(double)});
  const auto function =
      std::make_shared<InEachPrecision<Bilinear>>(window.nodes, std::move(window.values));
  function->knots = std::move(window.nodes);
  return applied(function, {variable_formula(Variable::x), variable_formula(Variable::y)}, file);
}

std::string gap_at(double x, double y) {
  return fmt::format(
      "there is no elevation at x = {:.10g}, y = {:.10g}, which the domain needs; fill the gap, or "
      "shrink the domain",
      x, y);
}

class EsriReader {
 public:
  EsriReader(std::string_view text, const std::string& file) : text_(text), file_(file) {
    // A spreadsheet sets commas between the words; otherwise they are decimal.
    const std::size_t key = lower_case(text.substr(0, 1000)).find("ncols");
    has_commas_ =
        key != std::string::npos && text.substr(key + 5, 2).find(',') != std::string::npos;
    read_header();
  }

  Window read(std::optional<double> nodata, const Case& test_case) {
    const Nodes nodes{nodes_along("x", "ncols"), nodes_along("y", "nrows")};
    const std::size_t columns = nodes[0].size();
    const std::size_t count = columns * nodes[1].size();
    if (count > kMostRows) fail(fmt::format("the limit is {} points", kMostRows));
    const double gap = nodata.value_or(header_.contains("nodata") ? header_.at("nodata") : -9999);
    Window window = window_of(nodes, test_case, file_);
    window.values.resize(window.size());
    for (std::size_t n = 0; n < count; ++n) {
      const std::string_view word = next_word();
      if (word.empty())
        fail(fmt::format("it ends after {} of its {} values; is the file cut off?", n, count));
      const std::optional<WrittenNumber> number = parse_number(word);
      if (!number) fail(fmt::format("'{}' is no number", word.substr(0, 40)));
      const std::size_t j = nodes[1].size() - 1 - n / columns;
      double* value = window.at(n % columns, j);
      if (value == nullptr) continue;
      *value = number->value;
      if (*value == gap || !(std::abs(*value) < 1e30))
        fail(gap_at(nodes[0][n % columns], nodes[1][j]));
    }
    if (!next_word().empty())
      fail(fmt::format("it has more than the {} values of its header", count));
    return window;
  }

 private:
  [[noreturn]] void fail(const std::string& message) const {
    const std::size_t end = text_.find_last_not_of("\n ", at_ > 0 ? at_ - 1 : 0);
    throw InputError(fmt::format("{}:{}: {}", file_,
                                 1 + std::ranges::count(text_.substr(0, end), '\n'), message));
  }

  std::string_view next_word() {
    const auto is_gap = [&](char c) {
      return c == ' ' || c == '\n' || c == '\t' || c == ';' || c == '"' ||
             (c == ',' && has_commas_);
    };
    while (at_ < text_.size() && (is_gap(text_[at_]) || text_[at_] == '#'))
      at_ = text_[at_] == '#' ? std::min(text_.find('\n', at_), text_.size()) : at_ + 1;
    const std::size_t start = at_;
    while (at_ < text_.size() && !is_gap(text_[at_])) ++at_;
    return text_.substr(start, at_ - start);
  }

  // GeoClaw sets each value before its key, and has other words for the first centre.
  void read_header() {
    const Names keys{"ncols",     "nrows",    "xllcorner", "yllcorner", "xllcenter",
                     "yllcenter", "cellsize", "dx",        "dy",        "nodata"};
    const Options synonyms{{"nodata_value", "nodata"},
                           {"xlower", "xllcenter"},
                           {"ylower", "yllcenter"},
                           {"xllcentre", "xllcenter"},
                           {"yllcentre", "yllcenter"}};
    while (true) {
      const std::size_t start = at_;
      std::array words{next_word(), next_word()};
      const bool is_value_first = parse_number(words[0]).has_value();
      if (is_value_first) std::swap(words[0], words[1]);
      std::string key = lower_case(words[0]);
      if (synonyms.contains(key)) key = synonyms.at(key);
      if (key.empty() || parse_number(key) || (is_value_first && !contains(keys, key))) {
        at_ = start;
        return;
      }
      if (!contains(keys, key)) fail(unknown_name("key", key.substr(0, 40), keys));
      const std::optional<WrittenNumber> number = parse_number(words[1]);
      if (!number || (key != "nodata" && !std::isfinite(number->value)))
        fail(key + " needs a number");
      if (!header_.emplace(key, number->value).second) fail(key + " comes twice");
    }
  }

  std::vector<double> nodes_along(const std::string& axis, const std::string& count_key) const {
    const auto value = [&](const std::string& key, const std::string& other) {
      if (!header_.contains(key) && !header_.contains(other)) fail("the header lacks " + key);
      return header_.at(header_.contains(key) ? key : other);
    };
    const double count = value(count_key, count_key);
    const double width = value("cellsize", "d" + axis);
    if (count < 1 || count > kMostRows || count != std::floor(count))
      fail(fmt::format("{} must be a whole number from 1 to {}", count_key, kMostRows));
    if (width <= 0) fail("cellsize must be positive");
    const double first = value(axis + "llcorner", axis + "llcenter");
    const double offset = header_.contains(axis + "llcorner") ? 0.5 : 0;
    std::vector<double> nodes(static_cast<std::size_t>(count));
    for (std::size_t k = 0; k < nodes.size(); ++k)
      nodes[k] = first + (to_double(k) + offset) * width;
    return nodes;
  }

  std::string_view text_;
  const std::string& file_;
  std::size_t at_ = 0;
  bool has_commas_ = false;
  std::map<std::string, double> header_;
};

// A step that is much longer than those beside it shows that a whole line of points is missing.
void require_every_line(const std::vector<double>& nodes, int axis, const DataTable& table) {
  const auto step = [&](std::size_t k) {
    return k > 0 && k < nodes.size() ? nodes[k] - nodes[k - 1] : 0;
  };
  for (std::size_t k = 1; nodes.size() > 3 && k < nodes.size(); ++k) {
    if (step(k) > 1.9 * std::max(step(k - 1), step(k + 1)))
      table.fail(fmt::format("the grid has a gap from {} = {:.10g} to {:.10g}",
                             axis == 0 ? "x" : "y", nodes[k - 1], nodes[k]));
  }
}

}  // namespace

bool marks_gap(double value) {
  return !(std::abs(value) < 1e30) || value == -9999 || value == -99999 || value == -32768;
}

bool is_esri_grid(std::string_view text) {
  const std::string start = lower_case(text.substr(0, 1000));
  return start.find("ncols") != std::string::npos &&
         (start.find("nrows") != std::string::npos || start.find("cellsize") != std::string::npos);
}

Formula read_esri_grid(std::string_view text, const std::string& file, std::optional<double> nodata,
                       Case& test_case) {
  return bottom_of(EsriReader(text, file).read(nodata, test_case), test_case, file);
}

Formula grid_of_points(const DataTable& table,
                       const std::array<const std::vector<double>*, 3>& columns,
                       std::optional<double> nodata, Case& test_case) {
  Nodes nodes{*columns[0], *columns[1]};
  for (std::vector<double>& own : nodes) {
    const auto odd =
        std::ranges::find_if_not(own, [](double value) { return std::isfinite(value); });
    if (odd != own.end()) table.fail(odd - own.begin(), "a position is not a finite number");
    own.erase(std::unique(own.begin(), own.end()), own.end());
    std::ranges::sort(own);
    own.erase(std::unique(own.begin(), own.end()), own.end());
  }
  if (nodes[0].size() * nodes[1].size() > 20 * table.rows() ||
      (nodes[0].size() == table.rows() && table.rows() > 1))
    table.fail("its points form no grid along x and y; interpolate them onto one first");
  Window window = window_of(nodes, test_case, table.file);
  for (int axis = 0; axis < 2; ++axis) require_every_line(window.nodes[axis], axis, table);
  window.values.assign(window.size(), std::nan(""));
  for (std::size_t row = 0; row < table.rows(); ++row) {
    const auto [x, y, z] = std::array{(*columns[0])[row], (*columns[1])[row], (*columns[2])[row]};
    double* value = window.at(std::ranges::lower_bound(nodes[0], x) - nodes[0].begin(),
                              std::ranges::lower_bound(nodes[1], y) - nodes[1].begin());
    if (value == nullptr) continue;
    if (nodata ? z == *nodata || !std::isfinite(z) : marks_gap(z)) table.fail(row, gap_at(x, y));
    if (!std::isnan(*value) && *value != z)
      table.fail(row, "this point has another elevation in an earlier row");
    *value = z;
  }
  const auto missing =
      std::ranges::find_if(window.values, [](double value) { return std::isnan(value); });
  if (missing != window.values.end()) {
    const std::size_t n = missing - window.values.begin();
    table.fail(gap_at(window.nodes[0][n % window.nodes[0].size()],
                      window.nodes[1][n / window.nodes[0].size()]));
  }
  return bottom_of(std::move(window), test_case, table.file);
}

}  // namespace weir::detail
