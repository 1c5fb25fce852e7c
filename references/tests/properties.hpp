// Property tests with a fixed seed, so that a failure repeats.
#pragma once

#include <gtest/gtest.h>
#include <rapidcheck.h>

#include <sstream>

namespace weir::detail {

/// From 0 up to, but not including, `count`.
inline int pick(int count) { return *rc::gen::resize(100, rc::gen::inRange(0, count)); }

/// With a few bytes changed, dropped or added.
inline std::string damaged(std::string text) {
  for (int edits = 1 + pick(3); edits > 0; --edits) {
    const auto at = static_cast<std::size_t>(pick(static_cast<int>(text.size()) + 1));
    text.replace(at, pick(3), pick(3), static_cast<char>(pick(256)));
  }
  return text;
}

template <class Property>
void expect_property(const Property& property) {
  rc::detail::TestParams parameters;
  parameters.seed = 20050413;
  parameters.maxSuccess = 500;
  const auto result = rc::detail::checkTestable(property, rc::detail::TestMetadata{}, parameters);
  std::ostringstream message;
  rc::detail::printResultMessage(result, message);
  EXPECT_TRUE(result.template is<rc::detail::SuccessResult>()) << message.str();
}

}  // namespace weir::detail
