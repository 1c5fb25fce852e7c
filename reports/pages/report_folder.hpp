// A folder of Markdown pages, with their figures and data.
#pragma once

#include "reports/document/presentation.hpp"
#include "support/files/shared_folder.hpp"
#include "verification/papers/figure.hpp"

namespace weir::detail {

/// What a command may write, as it is known before the work. A name that ends in '*' stands for all
/// that begin so and that weir has written before.
struct ReportContents {
  Names pages{};    ///< without ".md"
  Names figures{};  ///< with their types, as in "history.svg"
  Names data{};     ///< as `add_data` takes them
  Names others{};

  ReportContents& operator+=(const ReportContents& more);
};

struct ReportPlace {
  Path folder;
  bool replaces_any = false;  ///< also what weir did not write, or what was changed
  bool draws_pdf = false;     ///< each figure as figures/NAME.pdf too
};

/// Nothing is written before `commit`.
class ReportFolder {
 public:
  /// Throws InputError if the folder cannot be written, or a file is in the way.
  ReportFolder(const ReportPlace& place, const ReportContents& contents);

  /// Draws a figure and shows it on the page with its caption. If it cannot be drawn, an earlier
  /// picture stays, and the page says what is missing or out of date. Returns its file, if any.
  Path add_figure(Document& page, const Figure& figure);

  /// Adds a result as LaTeX, CSV and JSON, and links to these from the page.
  void add_data(Document& page, const std::string& name, const Presentation& result);

  Path add_page(const std::string& name, const Document& page);
  void add_file(const std::string& name, std::string text) { files_.add(name, std::move(text)); }

  /// As in `SharedFolder`.
  std::optional<std::string> read(const std::string& name) { return files_.read(name); }
  void retire(const std::string& prefix) { retired_.push_back(prefix); }
  void commit();

 private:
  enum class Picture { current, out_of_date, missing };

  void note_trouble(const std::string& trouble);
  Picture add_picture(const Figure& figure, const std::string& name);
  bool add_pdf(const Figure& figure, Picture picture);

  SharedFolder files_;
  bool draws_pdf_;
  std::string trouble_;  ///< why the last figure that could not be drawn was not
  bool shows_earlier_picture_ = false;
  Names retired_;
};

}  // namespace weir::detail
