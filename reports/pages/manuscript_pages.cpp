#include "reports/pages/manuscript_pages.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "reports/document/json_builder.hpp"
#include "reports/document/latex.hpp"
#include "reports/document/latex_text.hpp"
#include "reports/plots/plots.hpp"
#include "reports/results/findings.hpp"
#include "reports/results/rivals.hpp"
#include "reports/results/section_commands.hpp"
#include "reports/results/speed.hpp"
#include "reports/results/studies.hpp"
#include "reports/results/test_cases.hpp"

namespace weir::detail {
namespace {

Presentation numbers_of(const SectionResult& result) {
  switch (result.section.study) {
    case Study::balance:
      return present_rivals(result.balance);
    case Study::run:
      return present_rivals(result.runs);
    default:
      return present_rivals(result.studies);
  }
}

std::optional<Figure> figure_of(const SectionResult& result) {
  const Section& section = result.section;
  if (section.study == Study::converge) return convergence_plot(result.studies, section.name);
  if (section.study == Study::cost) return cost_plot(result.studies, section.name);
  std::optional<Figure> figure = result.figure;
  if (figure) std::tie(figure->name, figure->title) = std::pair(section.name, "");
  return figure;
}

// Its paragraphs and items, which say what the tables cannot.
std::string latex_prose_of(const Document& document) {
  std::string text;
  for (const Block& block : document.blocks()) {
    if (block.kind == Block::Kind::paragraph || block.kind == Block::Kind::item)
      text += "\\noindent " + breakable_latex(block.text) + "\n\n";
  }
  return text;
}

class Writer {
 public:
  Writer(ReportFolder& folder, const std::string& title) : folder_(folder) {
    page_.heading(1, title);
    page_.paragraph("Also as " + link("LaTeX", "report.tex") + " and " +
                    link("JSON", "report.json") + ".");
    latex_ = fmt::format(
        "\\documentclass{{article}}\n\\usepackage{{booktabs,graphicx}}\n"
        "\\renewcommand{{\\textfraction}}{{0}}\n\\begin{{document}}"
        "\n\\raggedright\n\\begin{{center}}\\Large {}\\end{{center}}\n\n",
        breakable_latex(title));
  }

  void add(const SectionResult& result) {
    const Section& section = result.section;
    const Presentation numbers = numbers_of(result);
    // A figure of runs or of costs stands alone, unless there is a failure to tell of.
    const bool has_table =
        section.study == Study::converge || section.study == Study::balance || result.has_failure();
    page_.heading(2, section.title);
    std::string floats;
    if (has_table) {
      page_.append(numbers.document, 1);
      floats = to_latex(numbers.document, section.name);
    }
    if (const std::optional<Figure> figure = figure_of(result);
        figure && !folder_.add_figure(page_, *figure).empty())
      floats += latex_figure("figures/" + section.name + ".pdf", figure->caption, section.name);
    folder_.add_file(section.name + ".tex", floats);
    folder_.add_file("data/" + section.name + ".csv", render(numbers, Format::csv));
    page_.paragraph("Also as " + link("LaTeX", section.name + ".tex") + " and " +
                    link("CSV", "data/" + section.name + ".csv") + ". To make these results:");
    latex_ += fmt::format("\\section{{{}}}\n{}", breakable_latex(section.title),
                          has_table ? latex_prose_of(numbers.document) : "");
    Names lines;
    for (const Names& words : commands_of(section)) {
      page_.command(lines.emplace_back(shell_line(words)));
      latex_ += fmt::format("{{\\footnotesize\\smallskip {}\\par}}\n",
                            breakable_latex(code(lines.back())));
    }
    latex_ += fmt::format("\\input{{{}}}\n\\clearpage\n\n", section.name);
    sections_.push_back({{"name", section.name},
                         {"verdict", name_of(result.verdict())},
                         {"commands", lines},
                         {"result", Json::parse(numbers.json)}});
    summary_.tests.push_back(test_case("report", section.name, result.verdict(), numbers.document));
    if (result.has_failure()) failed_.push_back(section.title);
    if (result.tests_claim() && result.verdict() == Verdict::none)
      unjudged_.push_back(section.title);
  }

  Presentation finish(const Manuscript& manuscript, Verdict verdict) {
    const Provenance made = current_provenance();
    Document versions = describe(made);
    Json inputs = Json::object();
    for (const auto& [file, sum] : inputs_of(manuscript)) {
      versions.item(code(file) + ", with the CRC-64 " + code(sum));
      inputs[file] = sum;
    }
    page_.append(versions);
    folder_.add_file("report.tex", latex_ + "\\section*{Made with}\n" +
                                       latex_prose_of(with_warnings(versions)) +
                                       "\\end{document}\n");
    summary_.json = json_document({{"title", manuscript.title},
                                   {"verdict", name_of(verdict)},
                                   {"version", made.version},
                                   {"commit", made.commit},
                                   {"compiler", made.compiler},
                                   {"flags", made.flags},
                                   {"cpu", made.cpu},
                                   {"inputs", inputs},
                                   {"sections", sections_}});
    folder_.add_file("report.json", summary_.json);
    for (const std::string& title : failed_) summary_.document.item(strong("Fails:") + " " + title);
    for (const std::string& title : unjudged_)
      summary_.document.item(strong("No verdict:") + " " + title);
    summary_.document.paragraph("The report is at " +
                                code(folder_.add_page("index", page_).string()) + ". Beside it, " +
                                code("pdflatex report.tex") + " makes a PDF.");
    folder_.commit();
    return summary_;
  }

 private:
  ReportFolder& folder_;
  Document page_;
  std::string latex_;
  Json sections_ = Json::array();
  Presentation summary_;
  Names failed_;
  Names unjudged_;
};

}  // namespace

ReportContents contents_of(const Manuscript& manuscript) {
  ReportContents contents{.pages = {"index"}, .others = {"report.tex", "report.json"}};
  for (const Section& section : manuscript.sections) {
    contents.others.insert(contents.others.end(),
                           {section.name + ".tex", "data/" + section.name + ".csv"});
    const bool has_maps = section.study == Study::run && section.cases[0]->dimensions == 2;
    if (section.study != Study::balance)
      contents.figures.push_back(section.name + (has_maps ? ".png" : ".svg"));
  }
  return contents;
}

Presentation write_manuscript(ReportFolder& folder, const Manuscript& manuscript,
                              const std::vector<SectionResult>& results) {
  Writer writer(folder, manuscript.title);
  Manuscript as_run{manuscript.path, manuscript.title};
  for (const SectionResult& result : results) {
    writer.add(result);
    as_run.sections.push_back(result.section);
  }
  return writer.finish(as_run, judgement_on(results).verdict());
}

}  // namespace weir::detail
