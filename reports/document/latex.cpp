// A table takes the largest type in which it fits. Failing that, its long texts are wrapped, and
// then its columns are shared among several tabulars. Widths are those of `latex_width`.
#include "reports/document/latex.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

#include "reports/document/columns.hpp"
#include "reports/document/latex_text.hpp"
#include "reports/document/rendering.hpp"
#include "support/text/text.hpp"

namespace weir::detail {
namespace {

struct TypeSize {
  const char* command;
  double text_width;
  double lines_on_page;
};
constexpr std::array<TypeSize, 4> kSizes{
    {{"", 65, 30}, {"\\small", 71, 33}, {"\\footnotesize", 77, 37}, {"\\scriptsize", 84, 46}}};
constexpr double kGap = 1.6;  // twice \tabcolsep
constexpr double kWidestColumn = 28;

class Layout {
 public:
  explicit Layout(const Table& table) : table_(table), first_(table.has_groups ? 1 : 0) {
    for (std::size_t k = 0; k < table.header.size(); ++k) {
      double width = 0;
      for (const std::string_view word : split(table.header[k], ' '))
        width = std::max(width, latex_width(std::string(word)));
      for (const Row& row : table.rows) width = std::max(width, latex_width(row[k]));
      widths_.each.push_back(width);
    }
    Columns all(table.header.size() - first_);
    std::iota(all.begin(), all.end(), first_);
    if (widths_.of(all) > kSizes.back().text_width) {
      for (double& width : widths_.each) width = std::min(width, kWidestColumn);
    }
    const auto* const fitting = std::ranges::find_if(
        kSizes, [&](const TypeSize& size) { return widths_.of(all) <= size.text_width; });
    size_ = fitting != kSizes.end() ? *fitting : kSizes.back();
    parts_ = split_columns(table.header, widths_, size_.text_width, first_);
  }

  const char* size() const { return size_.command; }

  /// The tabulars of each float.
  Names bodies() const {
    Names all;
    for (std::size_t begin = 0, end = 0; begin < table_.rows.size(); begin = end) {
      double lines = 4 * to_lines(parts_.size());
      for (; end < table_.rows.size() &&
             (end == begin || lines + lines_of(table_.rows[end]) <= size_.lines_on_page);
           ++end)
        lines += lines_of(table_.rows[end]);
      Names tabulars;
      for (const Columns& part : parts_) tabulars.push_back(tabular(part, begin, end));
      all.push_back(join(tabulars, "\n  \\par\\medskip\n"));
    }
    return all;
  }

 private:
  static double to_lines(std::size_t count) { return static_cast<double>(count); }

  double lines_of(const Row& row) const {
    double lines = 0;
    for (const Columns& part : parts_) {
      double most = 1;
      for (const std::size_t k : part) {
        if (latex_width(row[k]) > widths_.each[k])
          most = std::max(most, std::ceil(1.3 * latex_width(row[k]) / widths_.each[k]));
      }
      lines += most + (table_.has_groups && !row[0].plain().empty() ? 1.5 : 0);
    }
    return lines;
  }

  static std::string within(double width, const Text& text) {
    if (latex_width(text) <= width) return latex_text(text);
    return fmt::format("\\parbox[t]{{{:.1f}em}}{{\\raggedright {}\\strut}}", 0.49 * width,
                       breakable_latex(text));
  }

  // A heading that is wider than its column is stacked.
  std::string heading(std::size_t k) const {
    Names lines(1);
    for (const std::string_view word : split(table_.header[k], ' ')) {
      if (!lines.back().empty() &&
          latex_width(lines.back() + " " + std::string(word)) > widths_.each[k])
        lines.emplace_back();
      lines.back() += (lines.back().empty() ? "" : " ") + std::string(word);
    }
    for (std::string& line : lines) line = within(widths_.each[k], line);
    return lines.size() == 1
               ? lines[0]
               : fmt::format("\\shortstack[{}]{{{}}}", alignment(k), join(lines, "\\\\"));
  }

  char alignment(std::size_t k) const { return is_numeric(table_, k) ? 'r' : 'l'; }

  std::string tabular(const Columns& part, std::size_t begin, std::size_t end) const {
    std::string alignments;
    Names cells;
    for (const std::size_t k : part) {
      alignments += alignment(k);
      cells.push_back(heading(k));
    }
    std::string body = fmt::format("    {} \\\\\n    \\midrule\n", join(cells, " & "));
    Text group;
    for (std::size_t n = 0; n < end; ++n) {
      const Row& row = table_.rows[n];
      const bool starts_group = table_.has_groups && !row[0].plain().empty();
      if (starts_group) group = row[0];
      if (n < begin) continue;
      if (starts_group || (table_.has_groups && n == begin))
        body += fmt::format("    {}\\multicolumn{{{}}}{{@{{}}l}}{{{}}} \\\\\n",
                            n > begin ? "\\addlinespace\n    " : "", part.size(),
                            within(kSizes[0].text_width, group));
      std::ranges::transform(part, cells.begin(),
                             [&](std::size_t k) { return within(widths_.each[k], row[k]); });
      body += fmt::format("    {} \\\\\n", join(cells, " & "));
    }
    return fmt::format(
        "  \\begin{{tabular}}{{@{{}}{}@{{}}}}\n    \\toprule\n{}    \\bottomrule\n  "
        "\\end{{tabular}}",
        alignments, body);
  }

  const Table& table_;
  std::size_t first_;  ///< of the columns; the names of groups have lines of their own
  ColumnWidths widths_{{}, kGap};
  TypeSize size_{};
  std::vector<Columns> parts_;
};

}  // namespace

std::string to_latex(const Document& document, const std::string& label) {
  Text caption = "Results";
  Names labels;
  const auto floats_of = [&](const Table& table) {
    const Layout layout(table);
    const std::string stem = "tab:" + (label.empty() ? slug_of(caption.plain()) : label);
    Names floats;
    for (const std::string& body : layout.bodies()) {
      const auto earlier = std::ranges::count(labels, stem);
      labels.push_back(stem);
      floats.push_back(fmt::format(
          "\\begin{{table}}[htbp]\n  \\centering\n  \\caption{{{}{}}}\n  \\label{{{}{}}}\n  "
          "\\smallskip{}\\setlength{{\\tabcolsep}}{{0.4em}}\n{}\n\\end{{table}}",
          breakable_latex(caption), floats.empty() ? "" : " (continued)", stem,
          earlier > 0 ? fmt::format(":{}", earlier + 1) : "", layout.size(), body));
    }
    return join(floats, "\n\n");
  };
  return "% Needs \\usepackage{booktabs}.\n" + join_blocks(document, [&](const Block& block) {
           if (block.kind == Block::Kind::heading) caption = block.text;
           return block.kind == Block::Kind::table ? floats_of(block.table) : "";
         });
}

std::string latex_figure(const std::string& file, const Text& caption, const std::string& label) {
  return fmt::format(
      "% Needs \\usepackage{{graphicx}}.\n\\begin{{figure}}[htbp]\n  \\centering\n  "
      "\\includegraphics[width=\\linewidth,height=0.8\\textheight,keepaspectratio]{{{}}}\n  "
      "\\caption{{{}}}\n  \\label{{fig:{}}}\n\\end{{figure}}\n",
      file, breakable_latex(caption), label);
}

}  // namespace weir::detail
