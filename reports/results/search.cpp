#include "reports/results/search.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>

#include "reports/document/json_builder.hpp"
#include "reports/document/rendering.hpp"
#include "reports/results/findings.hpp"
#include "support/files/folder_lock.hpp"
#include "support/files/output_file.hpp"

namespace weir::detail {
namespace {

bool is_limit(const Finding& finding) {
  return finding.check.verdict == Verdict::limit_of_resolution;
}

// The seed is in the name, so that the jobs of one search can share a folder.
std::string file_stem(const Finding& finding) {
  std::string name = fmt::format("{}-{}-{}", finding.check.scheme, id_of(finding.check.kind),
                                 finding.cases[0].substr(finding.cases[0].find('-') + 1));
  std::ranges::replace_if(
      name, [](unsigned char c) { return std::isalnum(c) == 0 && c != '-'; }, '_');
  return name;
}

std::string tally(const Search& result) {
  std::array<std::size_t, 2> findings{};
  for (const Finding& finding : result.findings) ++findings[is_limit(finding) ? 1 : 0];
  return fmt::format(
      "{} checks on {} cases of seed {} gave {} finding{}, and {} more at a limit of resolution",
      result.checks, result.tried, result.seed, findings[0], findings[0] == 1 ? "" : "s",
      findings[1]);
}

}  // namespace

void write_finding(Finding& finding, const Path& folder) {
  const FolderLock lock(folder);
  for (int copy = 1;; ++copy) {
    const std::string suffix = copy == 1 ? "" : fmt::format(".{}", copy);
    finding.file = as_argument(folder / (file_stem(finding) + suffix + ".toml"));
    finding.check.command = command_for(finding, finding.file);
    const std::string text =
        fmt::format("# Shrunk from {}. To see the failure:\n#\n#   {}\n\n{}", finding.cases[0],
                    one_line(shell_line(finding.check.command)), case_text(finding.recipe));
    if (std::error_code ignored; !std::filesystem::exists(finding.file, ignored))
      return write_whole(finding.file, text);
    if (read_earlier_output(finding.file) == text) return;
  }
}

Document describe(const Search& result) {
  Document page;
  page.heading(1, "Search for counterexamples to " + code(result.scheme));
  Table flows{{"Flow", "Cases"}};
  for (const auto& [flow, count] : result.flows)
    flows.rows.push_back({flow.substr(2), whole(count)});
  page.table(flows);
  if (result.passed_over > 0)
    page.paragraph(fmt::format("The scheme's claims do not cover {} other cases of this seed.",
                               result.passed_over));
  for (const Finding& finding : result.findings) {
    const Check& check = finding.check;
    page.heading(
        2, fmt::format("{}: {} of {} over a {} bottom{}",
                       is_limit(finding) ? "Limit of resolution" : "Finding", name_of(check.kind),
                       flow_name(finding.recipe), bottom_name(finding.recipe),
                       check.cause ? " (" + name_of(*check.cause) + ")" : ""));
    page.paragraph(fmt::format("In {} case{}. In the smallest, {}.{}", finding.cases.size(),
                               finding.cases.size() == 1 ? "" : "s", first_line(finding_of(check)),
                               is_limit(finding) ? " It is gone on four times the cells." : ""));
    page.command(shell_line(check.command));
  }
  page.paragraph("Verdict: " + strong(name_of(result.verdict())) + ": " + tally(result) + ".");
  return page;
}

std::string to_json(const Search& result) {
  const auto finding_json = [](const Finding& finding) {
    const Check& check = finding.check;
    return Json{{"scheme", check.scheme},
                {"check", name_of(check.kind)},
                {"cause", check.cause ? Json(name_of(*check.cause)) : Json()},
                {"file", finding.file},
                {"command", shell_line(check.command)},
                {"limit_of_resolution", is_limit(finding)},
                {"flow", flow_name(finding.recipe)},
                {"bottom", bottom_name(finding.recipe)},
                {"finding", finding_of(check)},
                {"cases", finding.cases}};
  };
  return json_document({{"scheme", result.scheme},
                        {"seed", result.seed},
                        {"verdict", name_of(result.verdict())},
                        {"tried", result.tried},
                        {"checks", result.checks},
                        {"passed_over", result.passed_over},
                        {"flows", result.flows},
                        {"findings", json_list(result.findings, finding_json)}});
}

}  // namespace weir::detail
