#include "cli/arguments/output_options.hpp"

#include "reports/results/test_cases.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

Format read_format(const Arguments& arguments) {
  const Format format =
      format_named(arguments.text("--format", arguments.has("--json") ? "json" : "text"));
  if (arguments.has("--json") && format != Format::json)
    throw InputError("--json contradicts --format");
  return format;
}

}  // namespace

Parameter replace_flag() {
  return {"--replace", "",
          "In that folder, also replace files that were changed or are not weir's"};
}

ReportPlace read_report_place(const Arguments& arguments, const std::string& usual_folder) {
  return {arguments.text("--output", usual_folder), arguments.has("--replace"),
          arguments.has("--pdf")};
}

std::optional<ReportFolder> optional_folder(const Arguments& arguments,
                                            const ReportContents& contents) {
  if (arguments.has("--output"))
    return std::make_optional<ReportFolder>(read_report_place(arguments, ""), contents);
  if (arguments.has("--replace")) throw InputError("--replace needs --output");
  return {};
}

Printer::Printer(const Arguments& arguments) : format_(read_format(arguments)) {
  if (format_ == Format::junit)
    throw InputError("this command gives no verdict, so it has no format junit");
}

VerdictPrinter::VerdictPrinter(const Arguments& arguments) : format_(read_format(arguments)) {}

Verdict VerdictPrinter::operator()(Presentation result, std::vector<TestCase> tests,
                                   Verdict verdict) const {
  result.tests = in_agreement_with(verdict, std::move(tests));
  print(render(result, format_));
  if (verdict == Verdict::none) tell("weir: there is no verdict, so the exit status is 3\n");
  return verdict;
}

Verdict VerdictPrinter::operator()(const Presentation& result, const std::string& command,
                                   const std::string& subject, Verdict verdict) const {
  return (*this)(result, {test_case(command, subject, verdict, result.document)}, verdict);
}

}  // namespace weir::detail
