#include <fmt/format.h>
#include <gmock/gmock.h>

#include <bit>

#include "references/columns/number_text.hpp"
#include "references/import/user_solution.hpp"
#include "references/solution/solution.hpp"
#include "references/tests/properties.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

using testing::HasSubstr;

// On the case's domain, [0, 1], the depths are 1.5, 2.5, 3.5 and 4.5 and each discharge is twice
// that.
const std::string kPlain = "x,h,hu\n0.125,1.5,3\n0.375,2.5,5\n0.625,3.5,7\n0.875,4.5,9\n";

UserSolution parsed(const std::string& text, const ReadingSpec& spec = {}) {
  static const CasePtr test_case =
      parse_case("format = 1\nextends = 'smooth-periodic'\nbottom = 1", "level");
  return parse_user_solution(text, "out", *test_case, spec);
}

bool is_plain(const UserSolution& file) {
  const auto& variables = file.solution->variables;
  bool same = file.cells[0] == 4 && variables[0].size() == 4;
  for (int i = 0; same && i < 4; ++i)
    same = abs(variables[0][i] - (1.5 + i)) < 1e-12 && abs(variables[1][i] - (3 + 2 * i)) < 1e-12;
  return same;
}

std::string npy(const std::string& header, const std::vector<double>& values) {
  std::string bytes =
      std::string("\x93NUMPY\x01\x00", 8) + static_cast<char>(header.size()) + '\0' + header;
  for (const double value : values) {
    for (int k = 0; k < 8; ++k)
      bytes += static_cast<char>(std::bit_cast<std::uint64_t>(value) >> (8 * k));
  }
  return bytes;
}

const std::vector<double> kByRow{0.125, 1.5, 3, 0.375, 2.5, 5, 0.625, 3.5, 7, 0.875, 4.5, 9};
const std::string kFields =
    npy("{'descr': [('x', '<f8'), ('h', '<f8'), ('hu', '<f8')], 'fortran_order': False, 'shape': "
        "(4,), }",
        kByRow);
const std::string kClawpack =
    "1 patch_number\n1 AMR_level\n4 mx\n0.0 xlow\n0.25 dx\n\n1.5 3\n2.5 5\n3.5 7\n4.5 9\n";

TEST(Numbers, ComeInEveryDialect) {
  const std::map<std::string, double> expected{
      {"1.0D-03", 1e-3}, {"1.0-100", 1e-100}, {"-1,5E+01", -15}, {"+.5", 0.5}, {"1e-999", 0}};
  for (const auto& [text, value] : expected)
    EXPECT_EQ(parse_number(text).value().value, value) << text;
  for (const char* text : {"", "-", ".", "1,", "1-5", "1.2.3", "2024-100", "1e", "***", "1.5m"})
    EXPECT_FALSE(parse_number(text)) << text;
  EXPECT_EQ(parse_number("0.001200")->digits, 4);
}

TEST(Reader, GivesOneResultForEveryLayout) {
  // NOLINTBEGIN(bugprone-suspicious-missing-comma): the longer files span two lines
  for (const std::string& text :
       Names{kPlain, kClawpack, kFields,
             "My run of 2 "
             "May\n\n\"X\";\"H\";\"HU\"\n0,875;4,5;9\n0,125;1,5;3\n;;\n0,625;3,5;7\n0,375;2,5;5\n",
             "# t = 0.1\n# x eta u Fr\n1.25D-01 2.5 2 NaN\n0.375 3.5 2 NaN\n0.625 4.5 2 1\n0.875 "
             "5.5 2 1\n",
             "x (cm)\tWater depth [mm]\tq "
             "(m^2/s)\r\n12.5\t1500\t3\r\n37.5\t2500\t5\r\n62.5\t3500\t7\r\n87.5\t4500\t9\r\n",
             "x,h,hu\ncm,m,m2/s\n12.5,1.5,3\n37.5,2.5,5\n62.5,3.5,7\n87.5,4.5,9\n",
             "0 0 1.5 3\n1 0.25 2.5 5\n2 0.5 3.5 7\n3 0.75 4.5 9\n",
             "x h hu\n0 1.5 3\n0.25 2.5 5\n0.5 3.5 7\n0.75 4.5 9\n1 1.5 3\n",
             "# time: 0.1\n" + kPlain +
                 "\n# time: 0.2\n0.125,1,1\n0.375,1,1\n0.625,1,1\n0.875,1,1\n"}) {
    EXPECT_TRUE(is_plain(parsed(text))) << text;
  }
  // NOLINTEND(bugprone-suspicious-missing-comma)
  EXPECT_EQ(parsed(kClawpack).averages, true);
  EXPECT_FALSE(parsed(kPlain).averages.has_value());
}

TEST(Reader, TakesNumPyArraysInEitherOrder) {
  const std::vector<double> by_column{0.125, 0.375, 0.625, 0.875, 1.5, 2.5, 3.5, 4.5, 3, 5, 7, 9};
  for (const std::string& bytes :
       {npy("{'descr': '<f8', 'fortran_order': False, 'shape': (4, 3), }", kByRow),
        npy("{'descr': '<f8', 'fortran_order': True, 'shape': (4, 3), }", by_column),
        npy("{'descr': '<f8', 'fortran_order': False, 'shape': (3, 4), }", by_column)}) {
    EXPECT_TRUE(is_plain(parsed(bytes, {ReadingKeys{Names{"x", "h", "hu"}}})));
  }
}

TEST(Reader, TakesTheFieldsThatItNeedsOfANumPyRecord) {
  std::vector<double> rows;
  for (std::size_t k = 0; k < kByRow.size(); k += 3)
    rows.insert(rows.end(), {kByRow[k], 7, kByRow[k + 1], kByRow[k + 2], 0});
  EXPECT_TRUE(is_plain(parsed(npy(
      "{'descr': [('x','<f8'),('','|V8'),('h','<f8'),('hu','<f8'),('wet','|b1'),('shape','|S7')], "
      "'shape': (4,)}",
      rows))));
}

TEST(Reader, NamesWhatIsWrongAndWhere) {
  const auto with = [](const std::string& from, const std::string& to) {
    return std::string(kPlain).replace(kPlain.find(from), from.size(), to);
  };
  const Options expected{{with("hu", "Fr"), "no column for hu or u"},
                         {with("x,", "x (furlong),"), "the unit of 'x (furlong)'"},
                         {with("2.5", "2.5?"), "out:3: '2.5?' is not a number"},
                         {with(",9\n", ""), "out:5: this row has 2 fields"},
                         {with("0.875,4.5,9\n", ""), "cut off"},
                         {with("0.375", "0.4"), "out:3: x = 0.4 is not on a uniform grid"},
                         {"x,h,hu\n1,1,1\n3,1,1\n", "the case's domain, [0, 1]"},
                         {"# t = 0.3\n" + kPlain, "at t = 0.3, not at t = 0.1"},
                         {kPlain + kPlain, "--frame"},
                         {kPlain.substr(7), "name the 3 columns"},
                         {kFields.substr(0, kFields.size() - 3), "cut off"},
                         {"", "no rows"}};
  for (const auto& entry : expected) {
    EXPECT_THAT([&] { parsed(entry.first); },
                testing::ThrowsMessage<InputError>(HasSubstr(entry.second)));
  }
  EXPECT_EQ(parsed(with("2.5", "NaN")).failure, "out:3: h is nan");
  EXPECT_TRUE(is_plain(parsed(kPlain + kPlain, {.frame = -1})));
}

TEST(ReaderProperty, ADamagedFileIsReadOrRefusedByName) {
  expect_property([] {
    try {
      parsed(damaged(std::array{kPlain, kClawpack, kFields}[pick(3)]));
    } catch (const InputError& error) {
      RC_ASSERT(std::string(error.what()).starts_with("out"));
    }
  });
}

}  // namespace
}  // namespace weir::detail
