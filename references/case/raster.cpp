#include "references/case/raster.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "references/case/elevation_grid.hpp"
#include "references/columns/conversion.hpp"
#include "references/columns/number_text.hpp"
#include "solvers/numbers/real.hpp"
#include "support/text/text.hpp"

namespace weir::detail {
namespace {

constexpr std::size_t kLongestHeader = 4000;

// In GeoClaw's order. It goes by that order, and its first point is a centre unless the label says
// that it is a corner.
const Names& header_keys() {
  static const Names keys{"ncols",  "nrows",     "xllcenter", "yllcenter", "cellsize",
                          "nodata", "xllcorner", "yllcorner", "dx",        "dy"};
  return keys;
}
constexpr std::size_t kLinesByPlace = 6;
constexpr std::size_t kLineOfWidths = 4;  // it may have one for each axis

class Words {
 public:
  explicit Words(std::string_view text) : text_(text) {
    // A spreadsheet sets commas between the words; otherwise they are decimal.
    const std::string_view first = next_line().at(0);
    has_commas_ = first.find(',') != std::string_view::npos;
    at_ = 0;
    line_ = 1;
  }

  /// Empty at the end.
  std::string_view next() {
    skip_gaps();
    const std::size_t start = at_;
    while (at_ < text_.size() && !is_gap(text_[at_])) ++at_;
    if (at_ > start) word_line_ = line_;
    return text_.substr(start, at_ - start);
  }

  /// Up to four words of the next line that has any. There is always one, which may be empty.
  std::vector<std::string_view> next_line() {
    std::vector<std::string_view> words{next()};
    for (skip_gaps(); at_ < text_.size() && line_ == word_line_ && words.size() < 4; skip_gaps())
      words.push_back(next());
    return words;
  }

  std::uint32_t line() const { return word_line_; }

 private:
  bool is_gap(char c) const {
    return c == ' ' || c == '\n' || c == '\t' || c == ';' || c == '"' || c == '=' ||
           (c == ',' && has_commas_);
  }

  void skip_gaps() {
    while (at_ < text_.size() && (is_gap(text_[at_]) || text_[at_] == '#')) {
      line_ += text_[at_] == '\n' ? 1 : 0;
      at_ = text_[at_] == '#' ? std::min(text_.find('\n', at_), text_.size()) : at_ + 1;
    }
  }

  std::string_view text_;
  std::size_t at_ = 0;
  std::uint32_t line_ = 1;
  std::uint32_t word_line_ = 1;
  bool has_commas_ = false;
};

struct HeaderLine {
  std::string label;
  std::vector<double> numbers;
};

HeaderLine take_header_line(Words& words) {
  HeaderLine line;
  for (const std::string_view word : words.next_line()) {
    if (const std::optional<WrittenNumber> number = parse_number(word)) {
      line.numbers.push_back(number->value);
    } else {
      line.label += lower_case(word);
    }
  }
  return line;
}

class RasterReader {
 public:
  RasterReader(std::string_view text, const DataFile& file) : words_(text), file_(file) {
    read_header();
  }

  Survey read(const Case& test_case) {
    const std::array<double, 3> factors = unit_factors(test_case);
    const GridWindow::Nodes nodes{nodes_along("x", "ncols", factors[0]),
                                  nodes_along("y", "nrows", factors[1])};
    const std::size_t columns = nodes[0].size();
    const std::size_t count = columns * nodes[1].size();
    if (count > kMostRows) fail(fmt::format("the limit is {} points", kMostRows));
    GridWindow window(nodes, test_case, file_.path.string());
    for (std::size_t n = 0; n < count; ++n) {
      const std::string_view word = words_.next();
      if (word.empty())
        fail(fmt::format("it ends after {} of its {} values; is the file cut off?", n, count));
      const std::optional<WrittenNumber> number = parse_number(word);
      if (!number) fail(fmt::format("'{}' is no number", word.substr(0, 40)));
      window.set(n % columns, nodes[1].size() - 1 - n / columns, number->value, words_.line());
    }
    if (!words_.next().empty())
      fail(fmt::format("it has more than the {} values of its header", count));
    window.require_whole(file_.keys, header_.contains("nodata")
                                         ? std::optional(header_.at("nodata"))
                                         : std::nullopt);
    for (double& elevation : window.survey.elevations) elevation *= factors[2];
    return std::move(window.survey);
  }

 private:
  [[noreturn]] void fail(const std::string& message) const {
    throw InputError(fmt::format("{}:{}: {}", file_.path.string(), words_.line(), message));
  }

  // The format has no units, but the key `columns` may give those of x, y and the elevation.
  std::array<double, 3> unit_factors(const Case& test_case) const {
    std::array<double, 3> factors{1, 1, 1};
    const Names& given = file_.keys.columns;
    if (!given.empty() && given.size() != 3)
      fail("for a grid, the key 'columns' names x, y and the elevation");
    const DataTable table{file_.path.string(), file_.keys};
    for (std::size_t k = 0; k < given.size(); ++k)
      factors[k] =
          conversion_factor(table, parse_heading(given[k]), kLength, length_unit_of(test_case));
    return factors;
  }

  std::string key_of(std::string label, std::size_t place) const {
    label = replaced(replaced(label, "centre", "center"), "_value", "");
    if (contains(header_keys(), label)) return label;
    if (place >= kLinesByPlace || header_.contains(header_keys()[place]))
      fail(unknown_name("key", label.substr(0, 40), header_keys()));
    return header_keys()[place];
  }

  void read_header() {
    for (std::size_t place = 0;; ++place) {
      const Words before = words_;
      const HeaderLine line = take_header_line(words_);
      const std::size_t most_numbers = place == kLineOfWidths ? 2 : 1;
      // A damaged first row has words too.
      if (line.label.empty() || line.numbers.size() > most_numbers) {
        words_ = before;
        return;
      }
      const std::string key = key_of(line.label, place);
      if (line.numbers.empty() || (key != "nodata" && !std::isfinite(line.numbers[0])))
        fail(key + " needs a number");
      if (!header_.emplace(key, line.numbers[0]).second) fail(key + " comes twice");
      if (line.numbers.size() > 1) header_["dy"] = line.numbers[1];
    }
  }

  std::vector<double> nodes_along(const std::string& axis, const std::string& count_key,
                                  double factor) const {
    const auto value = [&](const std::string& key, const std::string& other) {
      if (!header_.contains(key) && !header_.contains(other)) fail("the header lacks " + other);
      return header_.at(header_.contains(key) ? key : other);
    };
    const double count = value(count_key, count_key);
    const double width = value("d" + axis, "cellsize");
    if (count < 1 || count > kMostRows || count != std::floor(count))
      fail(fmt::format("{} must be a whole number from 1 to {}", count_key, kMostRows));
    if (!(width > 0) || !std::isfinite(width)) fail("cellsize must be positive");
    const double first = value(axis + "llcenter", axis + "llcorner");
    const double offset = header_.contains(axis + "llcenter") ? 0 : 0.5;
    std::vector<double> nodes(static_cast<std::size_t>(count));
    for (std::size_t k = 0; k < nodes.size(); ++k)
      nodes[k] = factor * (first + (to_double(k) + offset) * width);
    return nodes;
  }

  Words words_;
  const DataFile& file_;
  std::map<std::string, double> header_;
};

}  // namespace

bool is_raster(std::string_view bytes) {
  std::string start = lower_case(bytes.substr(0, kLongestHeader));
  std::erase_if(start, [](char c) { return static_cast<signed char>(c) <= 0; });  // as UTF-16 has
  if (start.find("ncols") != std::string::npos &&
      (start.find("nrows") != std::string::npos || start.find("cellsize") != std::string::npos))
    return true;
  std::ranges::replace(start, '\r', '\n');
  Words words(start);
  for (std::size_t place = 0; place < kLinesByPlace; ++place) {
    const HeaderLine line = take_header_line(words);
    if (line.label.empty() || line.numbers.empty() ||
        line.numbers.size() > (place == kLineOfWidths ? 2U : 1U) ||
        (place < 2 && line.numbers[0] != std::floor(line.numbers[0])))
      return false;
  }
  return true;
}

Survey read_raster(std::string_view text, const DataFile& file, const Case& test_case) {
  return RasterReader(text, file).read(test_case);
}

}  // namespace weir::detail
