// Files as people save them.
#include <fmt/format.h>
#include <gmock/gmock.h>

#include <algorithm>

#include "references/columns/gaps.hpp"
#include "references/columns/stated_time.hpp"
#include "references/formula/evaluator.hpp"
#include "references/import/user_solution.hpp"
#include "references/tests/properties.hpp"
#include "support/files/output_file.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

auto refusal(const std::string& text) {
  return testing::ThrowsMessage<InputError>(HasSubstr(text));
}

// A lake of depth 2 over a bottom at 5, on [0, 1], that ends at t = 0.25.
const std::string kPond =
    "format = 1\ngravity = 9.81\ndomain = [0, 1]\nend_time = 0.25\nbottom = 5\n"
    "boundary = { left = 'wall', right = 'wall' }\nequilibrium.surface = 7\n";

UserSolution parsed(const std::string& text, const Names& columns = {}) {
  static const CasePtr pond = parse_case(kPond, "pond");
  return parse_user_solution(text, "out", *pond, {ReadingKeys{columns}});
}

std::vector<double> values(const UserSolution& file, int variable) {
  std::vector<double> plain;
  for (const Quad& value : file.solution->variables[variable]) plain.push_back(to_double(value));
  return plain;
}

TEST(Layouts, AllGiveTheSameNumbers) {
  // NOLINTBEGIN(bugprone-suspicious-missing-comma): the longer files span two lines
  for (const std::string& text :
       Names{"TITLE = \"a b c\"\nVARIABLES = \"x\" \"h\" \"hu\"\nZONE T=\"z\", I=2, F=POINT\n0.25 "
             "2 -1\n0.75 3 4\n",
             "x h hu\nthe last frame\n2\n0.25 2 -1\n0.75 3 4\n",
             ",x,h,hu,note\n0,0.25,2,-1,\"two\n3 lines\"\n1,0.75,3,4\n",
             "\"x\" \"h\" \"hu\"\n\"1\" 0.25 2 -1\n\"2\" 0.75 3 4\n",
             "#(i-0.5)*dx \t h[i] \t u[i] \t topo[i]+hc[i] \t q[i] \t h_min\n0.25 2 -0.5 7 -1 "
             "0\n0.75 3 1.3333333333333333 7 4 0\n",
             "x\t\th\t\thu\n0.25\t\t2\t\t-1\n0.75\t3\t4\n",
             "x_cm;h in metres;hu;H\n25;2;-1;7\n75;3;4;8\n",
             "x h hu\n0.25E+00 0.2E+01-0.1E+01\n0.75E+00 0.3E+01 0.4E+01\n",
             "x,y,h,hu\n0.25,0,2,-1\n0.75,0,3,4\n0.25,1,2,-1\n0.75,1,3,4\n",
             "x,h,Q,u,T\n0.25,2,-10,-0.5,290\n0.75,3,40,1.3333333333333333,291\n",
             "x h hu\n0.25 9 9\n0.75 9 9\n# t=0.1\n0.25 2 -1\n0.75 3 4\n# t=0.25\n0.25 9 9\n0.75 9 "
             "9\n# t=0.4\n",
             "# vtk DataFile Version 3.0\nmine\nASCII\nDATASET STRUCTURED_POINTS\nDIMENSIONS 3 1 "
             "1\nORIGIN 0 0 0\n"
             "SPACING 0.5 1 1\nCELL_DATA 2\nSCALARS h double\nLOOKUP_TABLE default\n2 3\nSCALARS "
             "hu double\n-1\n4\n",
             "# vtk DataFile Version 5.1\nvtk output\nASCII\nDATASET STRUCTURED_POINTS\nDIMENSIONS "
             "3 1 1\nSPACING 0.5 1 1\nORIGIN 0 0 0\n"
             "CELL_DATA 2\nFIELD FieldData 2\nh 1 2 double\n2 3 \nMETADATA\nINFORMATION 0\n\nhu 1 "
             "2 double\n-1 4 \n"}) {
    SCOPED_TRACE(text);
    EXPECT_THAT(values(parsed(text), 0), ElementsAre(2, 3));
    EXPECT_THAT(values(parsed(text), 1), ElementsAre(-1, testing::DoubleEq(4)));
  }
  // NOLINTEND(bugprone-suspicious-missing-comma)
  EXPECT_THAT(values(parsed("0.25 2\n-1\n0.75 3\n4\n", {"x", "h", "hu"}), 1), ElementsAre(-1, 4));
}

TEST(Layouts, ThatAreUnclearGetAQuestion) {
  const std::string patch = "1 grid_number\n1 AMR_level\n2 mx\n0 xlow\n0.5 dx\n2 0\n2 0\n";
  const NamedValues expected{
      {"x,H,hu\n0.25,7,0\n0.75,7.1,0\n", "more like the surface"},
      {"x,h,hu\n0.25,7,0\n0.75,7,0\n", "more like the surface"},
      {"x,h,hu\n0.25,,\n0.75,2,0\n", "out:2: a cell is empty"},
      {"x,h,hu\n#N/A,2,0\n0.25,2,0\n0.75,2,0\n", "out:2:"},
      {"x,y,h,hu\n0.25,0,2,0\n0.75,0,2,0\n0.25,1,2,1e-9\n0.75,1,2,0\n", "across the strip"},
      {"x,h,hu\n0.25,2,-9999\n0.75,2,0\n", "--nodata"},
      {"x,h,hu\n0.2500000012345678,2,0\n0.7500000012345678,2,0\n", "x = 0.25000000123"},
      {patch + patch, "2 patches"},
      {"PK\x03\x04", "workbook"},
      {"# vtk DataFile Version 3.0\n\nBINARY\n", "in ASCII"}};
  for (const auto& entry : expected)
    EXPECT_THAT([&] { parsed(entry.first); }, refusal(entry.second));
  EXPECT_THAT(values(parsed("x,H,hu\n0.25,7,0\n0.75,7,0\n", {"x", "surface", "hu"}), 0),
              ElementsAre(2, 2));
}

TEST(Reading, SaysWhatWasTakenForWhat) {
  EXPECT_EQ(describe(parsed("# time = 0.25 s\nx,eta,u,Fr\n0.25,7,0,0\n0.75,7,0,0\n").reading),
            "x, surface from eta, u; not used: Fr; stated time 0.25");
  EXPECT_THAT(describe(parsed("0 0.25 2 0\n1 0.5 2 0\n2 0.75 2 0\n3 1 2 0\n-1 0 2 0\n").reading),
              HasSubstr("HyPar"));
}

TEST(Reading, TakesThePressureBeforeAnEnergyThatDisagrees) {
  const UserSolution file = parse_user_solution("x,rho,u,p,e,T\n0.5,1,2,4,10,4\n1.5,1,2,4,10,4\n",
                                                "out", *load_case("euler-travelling-wave"), {});
  EXPECT_NEAR(values(file, 2)[0], 4 / (to_double(file.solution->constant) - 1) + 2, 1e-12);
  EXPECT_THAT(file.reading.unused, ElementsAre("T", "e"));
}

TEST(StatedTime, IsNotAStepOrAClock) {
  for (const char* line : {"# cells: 8, time = 0.5", "step 7 t=0,5", "time;0.5", "% at t = 0.5s",
                           "ZONE T=\"1\", SOLUTIONTIME=0.5"})
    EXPECT_EQ(stated_time(line), 0.5) << line;
  for (const char* line : {"# Delta t = 0.5", "dt=0.5", "CPU time: 0.5", "time step 0.5", "x,t,h"})
    EXPECT_EQ(stated_time(line), std::nullopt) << line;
}

CasePtr surveyed(const std::string& text, const std::string& keys = "") {
  const Path file =
      Path(testing::TempDir()) /
      fmt::format("survey-{}.csv", testing::UnitTest::GetInstance()->current_test_info()->name());
  write_whole(file, text);
  return parse_case("format = 1\nextends = 'lake-smooth'\ndomain = [0, 3000]\nbottom.file = '" +
                        file.string() + "'\n" + keys,
                    "river");
}

TEST(Survey, GivesEveryRowHoweverItIsSaved) {
  for (const char* text :
       {"km,elevation\n0,1\n1.2,-2.5\n3,1\n", "x,z\n0,1\n1 200,-2.5\n3 000,1\n",
        ",Distance in km,Bed_Elevation_cm\n0,0,100\n1,1.2,-250\n2,3,100\n",
        "Easting,Northing,Chainage,Level\n5,5,0,1\n700,900,1200,-2.5\n9,2000,3000,1\n",
        "Chainage (m)\tLevel (m AOD)\tNote\n0\t1\tleft bank\n1 200\t-2,5\n3 000\t1\tBM #3\n",
        "x;z\n0;1\n1.200;-2,5\n3.000;1\n",
        "Ten Mile River, foot of the dam, MI\nx,z\n0,1\n1200,-2.5\n3000,1\n",
        "x,z\n0,1\n\"1,200\",-2.5\n\"3,000.0\",1\n",
        "point,station,elev,code\n,km,m,\nA,0,1,LB\nB,1.2,-2.5,\nC,3,1,RB\n",
        "3\n0 1 bank\n1200 -2.5\n3000 1 far bank\n"}) {
    EXPECT_THAT(surveyed(text)->bottom.root->points,
                ElementsAre(ElementsAre(0, 1), ElementsAre(1200, -2.5), ElementsAre(3000, 1)))
        << text;
  }
}

TEST(Survey, NamesItsDoubts) {
  EXPECT_THAT([] { surveyed("x,z\n-5,\n0,1\n3000,1\n"); }, refusal(":2: a cell is empty"));
  EXPECT_THAT([] { surveyed("x,z\nn/a,1\n0,1\n3000,1\n"); }, refusal("'n/a'"));
  EXPECT_THAT([] { surveyed("x,z\n0,1\n15OO,1\n3000,1\n"); }, refusal("'15OO'"));
  EXPECT_THAT([] { surveyed("x;z\n0;1\n1,200;2\n3000;1\n"); }, refusal("1.2 or 1200"));
  for (const auto& [text, message] :
       NamedValues{{"x,depth\n0,1\n3000,1\n", "'scale' the value -1"},
                   {"Station,Soundings (ft)\n0,1\n9900,1\n", "'scale' the value -1"},
                   {"x,z\n0,1\n9,-32768\n3000,1\n", ":3: -32768 marks a gap"},
                   {"x,y,z\n0,0,1\n3000,4000,1\n", "5000 long"},
                   {"x;z\n0;2.125\n10,5;2.375\n3000;2.625\n", "the key 'decimal'"},
                   {"lon,z\n0,1\n3000,1\n", "in degrees"},
                   {"Elevations in feet\nx,z\n0,1\n3000,1\n", "speaks of 'feet'"},
                   {"x,z,a\n0,1,2\n5 m,3 m,2 m\n3000,1,2\n", "'5 m' is not a number"},
                   {"0 1 2\n3000 1 2\n", "the key 'columns'"}})
    EXPECT_THAT([own = text] { surveyed(own); }, refusal(message));
  EXPECT_THAT(surveyed("x,z\n0,1\n3000,1\n")->notes, testing::IsEmpty());
}

TEST(Survey, EachQuestionHasAKeyThatSettlesIt) {
  for (const auto& [text, keys] :
       NamedValues{{"x,depth\n0,-1.125\n3000,-1\n", "bottom.scale = -1"},
                   {"x,y,z\n0,0,1.125\n3000,4000,1\n", "bottom.columns = ['x', '-', 'z']"},
                   {"x;z\n0;1.125\n3000,5;1.000\n", "bottom.decimal = '.'"},
                   {"x,z\n0,1.125\n9,-999\n3000,1\n", "bottom.nodata = 'none'"},
                   {"in cm\nx,z\n0,112.5\n3000,1\n", "bottom.columns = ['x', 'z (cm)']"},
                   {"x,z (fathoms)\n0,1.125\n3000,1\n", "bottom.columns = ['x', 'z (-)']"}}) {
    EXPECT_THROW(surveyed(text), InputError) << text;
    EXPECT_DOUBLE_EQ(surveyed(text, keys)->bottom.root->points[0][1], 1.125) << text;
  }
}

TEST(Gaps, AMarkIsRealOnlyAmongValuesOfItsSize) {
  const auto gap_in = [](const std::vector<double>& values) { return find_gap(values, {}); };
  for (const double mark :
       {-99.0, -999.0, -999.9, 9999.0, -32767.0, 65535.0, double{-9999.9F}, -3.4e38, std::nan("")})
    EXPECT_EQ(gap_in({3, 2, mark, mark, 4}), 2) << mark;
  EXPECT_EQ(gap_in({-4000, -999, -4100}), 1);
  EXPECT_FALSE(gap_in({-20, -870, -999, -999, -2400}));
  EXPECT_FALSE(gap_in({0, 99, 0, 100, 0, 1000, 0, -1e4, 0, 1e7}));
}

TEST(Reading, TakesNoMachNumberForAMomentum) {
  const CasePtr gas = load_case("euler-travelling-wave");
  for (const std::string name : {"M", "m"})
    EXPECT_EQ(values(parse_user_solution("x,rho,u,p," + name + "\n0.5,2,3,4,0.1\n1.5,2,3,4,0.1\n",
                                         "out", *gas, {}),
                     1)[0],
              6);
  EXPECT_THAT(
      [&] { parse_user_solution("x,rho,p,M\n0.5,2,4,0.1\n1.5,2,4,0.1\n", "out", *gas, {}); },
      refusal("no column for m or u"));
}

TEST(Reading, TakesShortNumbersForRoundedOnlyIfTheyShowIt) {
  EXPECT_LT(parsed("x,h,hu\n0.25,0.02,0\n0.75,0.01,0\n").rounding[0], 1e-7);
  EXPECT_DOUBLE_EQ(parsed("x,h,hu\n0.25,0.02,0.00\n0.75,0.01,0.00\n").rounding[0], 0.005);
}

TEST(CaseFile, IsReadAsPeopleTypeIt) {
  const CasePtr typed = parse_case(
      "format = 1\ngravity = “2 × half”\ndomain = [0, 1]\nend_time = '3 − 1'\ncells = '4*n'\n"
      "boundary = { left = 'WALL', right = 'Wall' }\ninitial.h = 'c'\n"
      "[define]\nc = 'sqrt(g)'\nhalf = 'n - 1'\nn = 6\n",
      "typed");
  EXPECT_EQ(constant_value<double>(typed->constant), 10);
  EXPECT_EQ(constant_value<double>(typed->end_time), 2);
  EXPECT_EQ(typed->cells[0], 24);
  EXPECT_EQ(typed->boundaries[0][0].type, BoundaryType::wall);
  EXPECT_THAT(
      [] {
        parse_case("format = 1\nextends = 'lake-2d'\ndefine = { nx = 8, ny = 4 }\ncells = 'nx*ny'",
                   "plane");
      },
      refusal("write NxM"));
  EXPECT_THAT([] { parse_case(kPond + "define = { p = 'q', q = 'p' }", "loop"); }, refusal("'p'"));
}

// A solution in a layout drawn at random.
class RandomFile {
 public:
  RandomFile()
      : cells_(2 + pick(40)),
        separator_(std::array{",", ";", "\t", "  ", ", ", "|"}[pick(6)]),
        commas_(separator_[0] != ',' && pick(3) == 0),
        quotes_(pick(4) == 0) {
    for (int i = 0; i < cells_; ++i) {
      depths.push_back(1 + pick(4096) / 2048.0);
      discharges.push_back(depths.back() * (pick(512) - 256) / 64);
    }
    const bool in_cm = pick(4) == 0;
    add(in_cm ? one_of({"x (cm)", "x_cm"}) : one_of({"x", "X", "position"}),
        [&](int i) { return number((in_cm ? 100 : 1) * (i + 0.5) / cells_); });
    const bool as_surface = pick(3) == 0;
    add(as_surface ? one_of({"eta", "surface", "H", "height"})
                   : one_of({"h", "H", "depth", "h [m]"}),
        [&](int i) { return number(depths[i] + (as_surface ? 5 : 0)); });
    const bool as_velocity = pick(3) == 0;
    add(as_velocity ? one_of({"u", "velocity"}) : one_of({"hu", "q", "HU"}),
        [&](int i) { return number(discharges[i] / (as_velocity ? depths[i] : 1)); });
    if (pick(2) == 0) add(one_of({"b", "z"}), [&](int) { return number(5); });
    if (pick(3) == 0) add("t", [&](int) { return number(0.25); });
    if (pick(3) == 0) add("Fr", [&](int) { return one_of({"NaN", "0", "7"}); });
    if (pick(3) == 0) add("note", [&](int) { return one_of({"wet", "dry"}); });
  }

  std::string text() const {
    Names lines;
    for (int row = 1; row <= cells_; ++row) lines.insert(lines.begin() + pick(row), line(row));
    lines.insert(lines.begin(), one_of({"", "", "# ", "% "}) + line(0));
    lines.insert(lines.begin(),
                 one_of({"", "Run 7 of 12 May", "# dt = 0.01", "# t = 0.25", "sep=;"}));
    const std::string end = one_of({"\n", "\r\n", "\r", "\n\n"});
    return one_of({"", "\xEF\xBB\xBF"}) + join(lines, end) + end;
  }

  std::vector<double> depths;
  std::vector<double> discharges;

 private:
  static std::string one_of(const Names& choices) {
    return choices[pick(static_cast<int>(choices.size()))];
  }

  std::string number(double value) const {
    std::string text = style_ == 0 ? fmt::format("{}", value) : fmt::format("{:.16e}", value);
    if (style_ == 2) std::ranges::replace(text, 'e', 'D');
    if (commas_) std::ranges::replace(text, '.', ',');
    return text;
  }

  template <class Cell>
  void add(const std::string& heading, const Cell& cell) {
    Names column{heading};
    for (int i = 0; i < cells_; ++i) column.push_back(cell(i));
    columns_.insert(columns_.begin() + pick(1 + static_cast<int>(columns_.size())), column);
  }

  std::string line(int row) const {
    Names fields;
    for (const Names& column : columns_)
      fields.push_back(quotes_ ? '"' + column[row] + '"' : column[row]);
    return join(fields, separator_);
  }

  int cells_;
  std::string separator_;
  bool commas_;
  bool quotes_;
  int style_ = pick(3);
  std::vector<Names> columns_;
};

TEST(LayoutProperty, ARandomLayoutReadsBackOrGetsAQuestion) {
  expect_property([] {
    const RandomFile written;
    const std::string text = written.text();
    RC_LOG() << text;
    try {
      const UserSolution file = parsed(text);
      RC_ASSERT(values(file, 0) == written.depths);
      RC_ASSERT(values(file, 1) == written.discharges);
    } catch (const InputError& error) {
      const std::string message = error.what();
      RC_LOG() << message;
      RC_ASSERT(message.find("more like the surface") != std::string::npos ||
                message.find("this may be") != std::string::npos);
    }
  });
}

}  // namespace
}  // namespace weir::detail
