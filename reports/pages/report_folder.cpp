#include "reports/pages/report_folder.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "reports/plots/gnuplot.hpp"
#include "reports/plots/gnuplot_script.hpp"
#include "support/text/warnings.hpp"

namespace weir::detail {
namespace {

const std::string kFigures = "figures/";

Names file_names(const ReportContents& contents, bool draws_pdf) {
  Names names = contents.others;
  for (const std::string& page : contents.pages) names.push_back(page + ".md");
  for (const std::string& name : contents.data) {
    for (const char* type : {"tex", "csv", "json"})
      names.push_back(fmt::format("data/{}.{}", name, type));
  }
  for (const std::string& figure : contents.figures) {
    const std::string picture = kFigures + figure;
    names.push_back(picture);
    if (figure.ends_with('*')) continue;
    names.insert(names.end(),
                 {picture + ".gp", picture + ".dat", picture + "-1.dat", picture + "-*"});
    if (draws_pdf) names.push_back(Path(picture).replace_extension(".pdf").string());
  }
  return names;
}

}  // namespace

ReportContents& ReportContents::operator+=(const ReportContents& more) {
  for (const auto list : {&ReportContents::pages, &ReportContents::figures, &ReportContents::data,
                          &ReportContents::others})
    std::ranges::copy(more.*list, std::back_inserter(this->*list));
  return *this;
}

ReportFolder::ReportFolder(const ReportPlace& place, const ReportContents& contents)
    : files_(as_argument(place.folder), file_names(contents, place.draws_pdf), place.replaces_any),
      draws_pdf_(place.draws_pdf) {}

void ReportFolder::note_trouble(const std::string& trouble) {
  trouble_ = trouble;
  warn("figures are missing or out of date: " + trouble);
}

ReportFolder::Picture ReportFolder::add_picture(const Figure& figure, const std::string& name) {
  const Drawing drawing = drawing_of({&figure, 1}, name);
  if (drawing.trouble.empty()) {
    add_file(kFigures + name, drawing.picture);
  } else if (read(kFigures + name)) {
    shows_earlier_picture_ = true;
    // Its script and data stay with it, and so tell whether it shows these results.
    const auto is_there = [&](const auto& file) {
      return read(kFigures + file.first) == file.second;
    };
    if (std::ranges::all_of(drawing.sources, is_there)) return Picture::current;
    note_trouble(drawing.trouble);
    return Picture::out_of_date;
  } else {
    note_trouble(drawing.trouble);
  }
  for (const auto& [file, text] : drawing.sources) add_file(kFigures + file, text);
  return drawing.trouble.empty() ? Picture::current : Picture::missing;
}

// Returns whether there is one of these results.
bool ReportFolder::add_pdf(const Figure& figure, Picture picture) {
  if (picture != Picture::current) return false;
  const std::string name = figure.name + ".pdf";
  const Drawing drawing = drawing_of({&figure, 1}, name);
  if (drawing.trouble.empty()) add_file(kFigures + name, drawing.picture);
  if (drawing.trouble.empty() || read(kFigures + name)) return true;
  note_trouble(drawing.trouble);
  return false;
}

Path ReportFolder::add_figure(Document& page, const Figure& figure) {
  const std::string name = figure.name + "." + best_type(figure);
  const Picture picture = add_picture(figure, name);
  const bool has_pdf = draws_pdf_ && add_pdf(figure, picture);
  if (picture == Picture::missing) {
    page.paragraph(strong("This figure is missing:") + " " + trouble_ + ".");
  } else {
    page.image(figure.name, kFigures + name);
  }
  if (picture == Picture::out_of_date)
    page.paragraph(strong("This figure shows earlier results:") + " " + trouble_ + ".");
  page.paragraph(figure.caption +
                 (figure.lacks_full_panels ? " The finest grids need --full. " : " ") +
                 (has_pdf ? link("PDF", kFigures + figure.name + ".pdf") + ". " : Text()) +
                 link("Script", kFigures + name + ".gp") + ".");
  for (const std::string& breakdown : figure.failures)
    page.item(strong("Failed:") + " " + breakdown);
  const bool is_whole = picture == Picture::current && (has_pdf || !draws_pdf_);
  return is_whole ? files_.path() / kFigures / name : Path();
}

void ReportFolder::add_data(Document& page, const std::string& name, const Presentation& result) {
  const auto file = [&](const char* label, const char* extension, Format format) {
    const std::string path = fmt::format("data/{}.{}", name, extension);
    add_file(path, render(result, format));
    return link(label, path);
  };
  page.paragraph("Also as " + file("LaTeX", "tex", Format::latex) + ", " +
                 file("CSV", "csv", Format::csv) + " and " + file("JSON", "json", Format::json) +
                 ".");
}

Path ReportFolder::add_page(const std::string& name, const Document& page) {
  add_file(name + ".md",
           to_markdown(name == "index" || name == "failures" ? with_warnings(page) : page));
  return files_.path() / (name + ".md");
}

void ReportFolder::commit() { files_.commit(shows_earlier_picture_ ? Names{} : retired_); }

}  // namespace weir::detail
