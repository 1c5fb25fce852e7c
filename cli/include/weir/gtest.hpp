// Each check of a scheme as a GoogleTest case. The program links to GoogleTest itself.
#pragma once

#include <gtest/gtest.h>

#include <algorithm>
#include <cctype>
#include <string>
#include <utility>

#include "weir/study.hpp"

namespace weir {
namespace detail {

class CheckTest final : public testing::Test {
 public:
  CheckTest(std::string scheme, study::Settings settings, std::string id)
      : scheme_(std::move(scheme)), settings_(std::move(settings)), id_(std::move(id)) {}

  void TestBody() override {
    const std::vector<study::Check> checks = study::verify(scheme_, settings_, {id_});
    for (const study::Check& check : checks) {
      if (check.verdict == "fail") FAIL() << check.explanation;
    }
    if (checks.empty()) GTEST_SKIP() << "the claims do not cover this case";
    if (checks[0].verdict == "no verdict" && !study::judges_claim_of(checks[0], scheme_, settings_))
      FAIL() << "no verdict: " << checks[0].finding;
    if (checks[0].verdict != "pass") GTEST_SKIP() << checks[0].verdict << ": " << checks[0].finding;
  }

 private:
  std::string scheme_;
  study::Settings settings_;
  std::string id_;
};

// A filter gives a hyphen, a dot and a colon meanings of their own.
inline std::string test_name(std::string text) {
  std::ranges::replace_if(text, [](unsigned char c) { return std::isalnum(c) == 0; }, '_');
  return text;
}

}  // namespace detail

/// Call it after `register_scheme` and before `RUN_ALL_TESTS`. The suite is named for the scheme,
/// and a case for its check, as in `audusse.mass_probe_slosh`. A check with no verdict
/// fails if no other judges its claim, as `weir verify` then exits with 3. Otherwise it is skipped.
inline void add_test_cases(const std::string& scheme, const study::Settings& settings = {}) {
  for (const std::string& id : study::check_ids(scheme, settings)) {
    testing::RegisterTest(detail::test_name(scheme).c_str(), detail::test_name(id).c_str(), nullptr,
                          nullptr, __FILE__, __LINE__, [=]() -> testing::Test* {
                            return new detail::CheckTest(scheme, settings, id);
                          });
  }
}

}  // namespace weir
