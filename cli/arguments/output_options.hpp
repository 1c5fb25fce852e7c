// Where a command's results go, and in which format.
#pragma once

#include "cli/arguments/command.hpp"
#include "cli/arguments/messages.hpp"
#include "reports/document/presentation.hpp"
#include "reports/pages/report_folder.hpp"

namespace weir::detail {

/// `--replace`, for a command that writes pages.
Parameter replace_flag();

/// From `--output`, `--replace` and `--pdf`.
ReportPlace read_report_place(const Arguments& arguments, const std::string& usual_folder);

/// None without `--output`.
std::optional<ReportFolder> optional_folder(const Arguments& arguments,
                                            const ReportContents& contents);

/// Prints results in the chosen format. Make it first, so that a bad format is refused at once.
class Printer {
 public:
  explicit Printer(const Arguments& arguments);
  void operator()(const Presentation& result) const { print(render(result, format_)); }

 private:
  Format format_;
};

/// The same for a command that gives verdicts, and so has test cases for JUnit.
class VerdictPrinter {
 public:
  explicit VerdictPrinter(const Arguments& arguments);

  /// Returns the verdict.
  Verdict operator()(Presentation result, std::vector<TestCase> tests, Verdict verdict) const;

  /// With the whole result as one test case.
  Verdict operator()(const Presentation& result, const std::string& command,
                     const std::string& subject, Verdict verdict) const;

 private:
  Format format_;
};

}  // namespace weir::detail
