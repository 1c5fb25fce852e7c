// A folder of Markdown pages, with their figures and data.
#pragma once

#include "reports/document/presentation.hpp"
#include "support/files/files.hpp"
#include "verification/papers/figure.hpp"

namespace weir::detail {

class ReportFolder {
 public:
  /// Throws InputError if the folder cannot be written.
  explicit ReportFolder(Path folder, bool draws_pdf = false);

  /// Draws a figure and shows it on the page with its caption, or says there why it is missing.
  /// Returns its file, if any.
  Path add_figure(Document& page, const Figure& figure);

  /// Writes a result as LaTeX, CSV and JSON, and links to these from the page.
  void add_data(Document& page, const std::string& name, const Presentation& result) const;

  Path write_page(const std::string& name, const Document& page) const;
  void write_file(const std::string& name, const std::string& text) const;

  /// Why figures are missing, if any are.
  const std::string& trouble() const { return trouble_; }

 private:
  Path folder_;
  bool draws_pdf_;  ///< each figure as figures/NAME.pdf too
  std::string trouble_;
};

}  // namespace weir::detail
