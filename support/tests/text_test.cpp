#include "support/text/text.hpp"

#include <gtest/gtest.h>

#include "weir/error.hpp"

namespace weir::detail {
namespace {

TEST(Encoding, ReadsWhatOtherSystemsWrite) {
  using namespace std::string_literals;
  for (const std::string& bytes : {"\xEF\xBB\xBFz\xC3\xA9\r\nz"s, "\xFF\xFEz\0\xE9\0\r\0\n\0z\0"s,
                                   "\0z\0\xE9\0\n\0z"s, "z\xE9\rz"s}) {
    EXPECT_EQ(decode_text(bytes, "file"), "z\xC3\xA9\nz");
  }
  EXPECT_THROW(decode_text("abc\0\1\2"s, "file"), InputError);
}

}  // namespace
}  // namespace weir::detail
