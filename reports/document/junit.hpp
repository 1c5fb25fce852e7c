// Verdicts as the XML that CI servers show.
#pragma once

#include <string>
#include <vector>

namespace weir::detail {

struct TestCase {
  /// `unjudged` is an error to JUnit. A failure that fails no command counts as skipped.
  enum class Outcome { passed, failed, unjudged, skipped };

  std::string suite;
  std::string name;
  Outcome outcome = Outcome::failed;
  std::string message{};
  std::string details{};
};

std::string to_junit(const std::vector<TestCase>& tests);

}  // namespace weir::detail
