#include "reports/document/junit.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "support/text/names.hpp"
#include "support/text/text.hpp"
#include "support/text/warnings.hpp"

namespace weir::detail {
namespace {

std::string escaped(const std::string& text) {
  std::string result;
  for (const std::string_view character : characters_of(text)) {
    const std::uint32_t point = code_point(character);
    if (point == '<' || point == '>' || point == '&' || point == '"') {
      result += fmt::format("&#{};", point);
    } else {
      result += fits_xml(point) ? character : "?";
    }
  }
  return result;
}

std::string counts(const std::vector<TestCase>& tests) {
  const auto count = [&](TestCase::Outcome outcome) {
    return std::ranges::count(tests, outcome, &TestCase::outcome);
  };
  return fmt::format(R"(tests="{}" failures="{}" errors="{}" skipped="{}")", tests.size(),
                     count(TestCase::Outcome::failed), count(TestCase::Outcome::unjudged),
                     count(TestCase::Outcome::skipped));
}

std::string element(const TestCase& test) {
  const std::string head = fmt::format(R"(    <testcase classname="{}" name="{}")",
                                       escaped(test.suite), escaped(test.name));
  if (test.outcome == TestCase::Outcome::passed) {
    if (test.details.empty()) return head + "/>\n";
    return head + fmt::format(">\n      <system-out>{}</system-out>\n    </testcase>\n",
                              escaped(test.details));
  }
  constexpr std::array kTags{"", "failure", "error", "skipped"};
  return head + fmt::format(">\n      <{0} message=\"{1}\">{2}</{0}>\n    </testcase>\n",
                            kTags[static_cast<int>(test.outcome)], escaped(test.message),
                            escaped(test.details));
}

}  // namespace

std::string to_junit(const std::vector<TestCase>& tests) {
  std::string text = fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"weir\" {}>\n", counts(tests));
  Names suites;
  for (const TestCase& first : tests) {
    if (contains(suites, first.suite)) continue;
    suites.push_back(first.suite);
    std::vector<TestCase> own = tests;
    std::erase_if(own, [&](const TestCase& test) { return test.suite != first.suite; });
    text += fmt::format("  <testsuite name=\"{}\" {}>\n", escaped(first.suite), counts(own));
    for (const TestCase& test : own) text += element(test);
    if (const Names said = warnings(); !said.empty())
      text += fmt::format("    <system-err>{}</system-err>\n", escaped(join(said, "\n")));
    text += "  </testsuite>\n";
  }
  return text + "</testsuites>\n";
}

}  // namespace weir::detail
