#include "reports/pages/report_folder.hpp"

#include <fmt/format.h>

#include "reports/plots/gnuplot.hpp"
#include "reports/plots/gnuplot_script.hpp"

namespace weir::detail {

ReportFolder::ReportFolder(Path folder, bool draws_pdf)
    : folder_(std::move(folder)), draws_pdf_(draws_pdf) {
  require_writable(folder_ / "index.md");
}

Path ReportFolder::add_figure(Document& page, const Figure& figure) {
  const std::string picture = fmt::format("figures/{}.{}", figure.name, best_type(figure));
  const std::string pdf = "figures/" + figure.name + ".pdf";
  std::string failure = draw(figure, folder_ / picture);
  if (failure.empty() && draws_pdf_) failure = draw_alone({&figure, 1}, folder_ / pdf);
  if (failure.empty()) {
    page.image(figure.name, picture);
  } else {
    trouble_ = failure;
    std::error_code ignored;
    std::filesystem::remove(folder_ / picture, ignored);  // it would belong to an earlier report
    page.paragraph(strong("This figure is missing:") + " " + failure + ".");
  }
  page.paragraph(figure.caption +
                 (figure.lacks_full_panels ? " The finest grids need --full. " : " ") +
                 (draws_pdf_ && failure.empty() ? link("PDF", pdf) + ". " : Text()) +
                 link("Script", picture + ".gp") + ".");
  for (const std::string& breakdown : figure.failures)
    page.item(strong("Failed:") + " " + breakdown);
  return failure.empty() ? folder_ / picture : Path();
}

void ReportFolder::add_data(Document& page, const std::string& name,
                            const Presentation& result) const {
  const auto file = [&](const char* label, const char* extension, Format format) {
    const std::string path = fmt::format("data/{}.{}", name, extension);
    write_file(path, render(result, format));
    return link(label, path);
  };
  page.paragraph("Also as " + file("LaTeX", "tex", Format::latex) + ", " +
                 file("CSV", "csv", Format::csv) + " and " + file("JSON", "json", Format::json) +
                 ".");
}

Path ReportFolder::write_page(const std::string& name, const Document& page) const {
  write_file(name + ".md", to_markdown(page));
  return folder_ / (name + ".md");
}

void ReportFolder::write_file(const std::string& name, const std::string& text) const {
  write_whole(folder_ / name, text);
}

}  // namespace weir::detail
