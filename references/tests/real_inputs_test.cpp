// Bottoms from grids, and boundary values from tables.
#include <fmt/format.h>
#include <gmock/gmock.h>

#include "references/case/twins.hpp"
#include "references/exact/lost_features.hpp"
#include "references/exact/make_problem.hpp"
#include "support/files/output_file.hpp"
#include "support/system/process.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

class RealInputs : public testing::Test {
 protected:
  CasePtr load(const std::string& content, const std::string& keys) const {
    write_whole(folder_.path() / "data", content);
    return parse_case("format = 1\ngravity = 9.81\nend_time = 120\ninitial = { h = 1 }\n" + keys,
                      (folder_.path() / "case.toml").string());
  }

  CasePtr terrain(const std::string& content, const std::string& more = "") const {
    return load(content,
                "domain = [[10, 16], [20, 24]]\nboundary = { left = 'wall', right = 'wall', bottom "
                "= 'wall', top = 'wall' }\n"
                "datum = 0\nbottom = { file = 'data'" +
                    more + " }");
  }

  CasePtr river(const std::string& content, const std::string& more = "") const {
    return load(content,
                "domain = [0, 1]\nboundary = { right = 'open', left = { type = 'discharge', value "
                "= { file = 'data'" +
                    more + " } } }");
  }

  static auto refuses(const std::string& message) {
    return testing::ThrowsMessage<InputError>(testing::HasSubstr(message));
  }

 private:
  ScratchFolder folder_;
};

const std::string kHeader = "ncols 3\nnrows 2\nxllcorner 10\nyllcorner 20\ncellsize 2\n";

TEST_F(RealInputs, AGridGivesTheSameBottomHoweverItIsSaved) {
  const std::string fingerprint = terrain(kHeader + "4 5.5 9\n1 2 3\n")->fingerprint;
  for (const std::string& text :
       Names{kHeader + "NODATA_value -9999\n4 5.5 9\n1 2 3",
             ("\xEF\xBB\xBFNCOLS\t3\r\nNROWS\t2\r\nXLLCENTER\t11\r\nYLLCENTER\t21\r\nCELLSIZE\t2,"
              "0\r\n 4\t5,5\r\n9 1 2 3\r\n\r\n"),
             ("3 ncols\n2 nrows\n11 xlower\n21 ylower\n2 cellsize\n-99999 nodata_value\n4 0.55D+01 "
              "9\n1 2 3\n"),
             "ncols,3,\nnrows,2,\nxllcorner,10,\nyllcorner,20,\ndx,2,\ndy,2,\n4,5.5,9\n1,2,3\n",
             ("ncols 4\nnrows 2\nxllcorner 10\nyllcorner 20\ncellsize 2\nnodata_value nan\n4 5.5 9 "
              "9\n1 2 3 3\n"),
             "3 mx\n2 my\n11. x0\n21. y0\n2. 2. dx,dy\n-99999 missing\n4 5.5 9\n1 2 3\n",
             "11 23 4\n13 23 5.5\n15 23 9\n11 21 1\n13 21 2\n15 21 3\n",
             ("Northing;Easting;Elevation "
              "(cm);Note\n21;15;300;a\n21;11;100;\n23;11;400;\n21;13;200;\n23;13;550;\n23;15;900;"
              "b\n"),
             "x,y,z\n11,21,1\n11,23,4\n\n13,21,2\n13,23,5.5\n\n15,21,3\n15,23,9\n15,23,9\n"}) {
    const CasePtr test_case = terrain(text);
    const auto problem = make_problem<double>(*test_case, {4, 4});
    EXPECT_EQ(problem->bottom({10, 20}), 1) << text;
    EXPECT_EQ(problem->bottom({16, 23}), 9) << text;
    EXPECT_EQ(problem->bottom({12, 21.5}), 2.3125) << text;
    EXPECT_EQ(problem->slope[1]({12, 21.5}), 1.625) << text;
    EXPECT_EQ(problem->slope[0]({13, 23}), 1.25) << text;
    EXPECT_EQ(make_problem<Quad>(*transposed(*mirrored(*test_case)), {4, 4})->bottom({21.5, -12}),
              2.3125);
  }
  EXPECT_NE(terrain(kHeader + "4 5.5 9\n1 2 4\n")->fingerprint, fingerprint);
}

TEST_F(RealInputs, AGridWithAFaultIsRefused) {
  for (const auto& [text, message] :
       Options{{kHeader + "4 5 9\n1 -9999 3\n", "data:7: there is no elevation at x = 13, y = 21"},
               {kHeader + "nodata_value 5\n4 5 9\n1 2 3\n", "no elevation at x = 13, y = 23"},
               {kHeader + "4 5 9\n1 2\n", "after 5 of its 6 values"},
               {kHeader + "4 5 9\n1 2 3 4\n", "more than the 6 values"},
               {kHeader + "4 5 9\n1 two 3\n", "data:7: 'two' is no number"},
               {"ncols 3\nnrows 2\nxllcorner 11\nyllcorner 20\ncellsize 2\n4 5 9\n1 2 3\n",
                "from x = 11 to 17, which does not cover"},
               {"ncols 3\nnrows 2\nxllcorner 10\nyllcorner 20\n4 5 9\n1 2 3\n", "lacks cellsize"},
               {"ncols 30000\nnrows 20000\nxllcorner 10\nyllcorner 20\ncellsize 2\n1\n",
                "the limit is"},
               {"x,y,z\n11,21,1\n13,21,2\n15,21,3\n11,23,4\n15,23,9\n",
                "no elevation at x = 13, y = 23"},
               {"x,y,z\n11,21,1\n15,21,-9999\n11,23,4\n15,23,9\n", "data:3: there is no elevation"},
               {"x,y,z\n11,21,1\n15,21,3\n11,23,4\n15,23,9\n11,21,2\n",
                "data:6: this point has another elevation"},
               {kHeader + "4 5 9\n1 -32768 3\n", "data:7: there is no elevation at x = 13"},
               {kHeader + "4 500 9\n1 2 3\n", "look like degrees"},
               {"lon,lat,z\n11,21,1\n15,21,3\n11,23,4\n15,23,9\n", "'lon' is in degrees"},
               {"x,y,z\n10,21,1\n13,24,2\n16,20,3\n", "form no grid"}})
    EXPECT_THAT([&] { terrain(text); }, refuses(message)) << text;
  EXPECT_THAT([&] { terrain(kHeader + "4 5 9\n1 0 3\n", ", nodata = 0"); },
              refuses("no elevation"));
  EXPECT_NO_THROW(terrain(
      "ncols 5\nnrows 2\nxllcorner 10\nyllcorner 20\ncellsize 2\n4 5 9 9 -9999\n1 2 3 3 3\n"));
}

TEST_F(RealInputs, AHydrographGivesTheSameValuesHoweverItIsSaved) {
  for (const auto& [text, more] : Options{
           {"0 0\n60 3\n120 1.5\n", ""},
           {"time,flow\nmin,m2/s\n0,0\n1,3\n2,1.5\n", ""},
           {"Gauge 7\nTime [min];Discharge [m2/s];Remark\n0;0;dry\n1;3;\n2;1,5;\n", ""},
           {"q,stage,time_min\n1.5,7,2\n3,8,1\n0,6,0\n", ""},
           {"t,upper,lower\n0,0,1\n60,3,1\n120,1.5,1\n", ", column = 'Upper'"},
           {",when,q\n0,2023-12-31 23:59,0\n1,2024-01-01 00:00,3\n2,2024-01-01 00:01,1.5\n", ""},
           {"q;Date;Time\n0;28.02.2024;23:59:00\n3;28.02.2024;24:00:00\n1,5;29.02.2024;00:01:00\n",
            ""},
           {"datetime q\n2024-03-31 00:59:00Z 0\n2024-03-31 02:00:00+01:00 3\n2024-03-31 "
            "01:01:00.0Z 1.5\n",
            ""},
           {"1/2/24 11:59 PM,0\n1/3/24 12:00 AM,3\n1/3/24 12:01 AM,1.5\n",
            ", columns = ['t (mm/dd/yy)', 'q']"},
           {"Time in minutes  Flow in cm2/s\n0 0\n1 30000\n2 15000\n", ""},
           {"ElapsedMinutes,Q_l/s\n0,0\n1,6000\n2,3000\n", ", scale = '1/2'"},
           {"t,Q_cfs\n0,0\n60,3\n120,1.5\n", ", scale = '0.0283/0.0283'"},
           {"Time (minutes since 2020-01-01),q_min\n0,0\n1,3\n2,1.5\n", ""},
           {",q\n0 days 23:59:00,0\n1 days 00:00:00,3\n1 days 00:01:00,1.5\n", ""},
           {"t,q\n0,0\n60,3\n120,1.5\nTotal,4.5\n", ""},
           {"Date,q\n45000.5,0\n45000.5006944444,3\n45000.5013888889,1.5\n", ""},
           {"t（min）,q\n0,0\n1,3\n2,1.5\n", ""},
           {"t (s),Q (m3/s)\n-5,0\n0,0\n60,60\n120,30\n", ", scale = '1/20'"}}) {
    const auto problem = make_problem<double>(*river(text, more), {4, 1});
    EXPECT_TRUE(problem->boundaries_move);
    EXPECT_DOUBLE_EQ(problem->boundaries[0][0].discharge({0, 0, 20}), 1) << text;
    EXPECT_DOUBLE_EQ(problem->boundaries[0][0].discharge({0, 0, 90}), 2.25) << text;
  }
  EXPECT_NE(river("0 0\n120 1\n")->fingerprint, river("0 0\n120 2\n")->fingerprint);
}

TEST_F(RealInputs, AWidthIsNeverTakenForTheFactorOfAUnit) {
  const std::string flood = "t,Q (cfs)\n0,70\n120,70\n";
  for (const std::string scale : {"1/35", "-1/36", "1/(2*35.3)", "0.9/35", "0.0283", "0.0286"})
    EXPECT_THAT([&] { river(flood, ", scale = '" + scale + "'"); }, refuses("'columns'")) << scale;
  EXPECT_THAT([&] { river("t,Q (l/s)\n0,1\n120,1\n", ", scale = '1/1000'"); },
              refuses("'columns'"));
  const CasePtr settled = river(flood, ", scale = '1/35', columns = ['t', 'q (cfs)']");
  EXPECT_NEAR(make_problem<double>(*settled, {4, 1})->boundaries[0][0].discharge({0, 0, 9}),
              2 * 0.028316846592, 1e-15);
}

TEST_F(RealInputs, ALevelIsNoDepthUnlessItIsSaidToBe) {
  const auto depth = [&](const std::string& heading, const std::string& more) {
    const CasePtr tide = load("t," + heading + "\n0,1\n120,1\n",
                              "domain = [0, 1]\nbottom = -4\ndatum = 0\nboundary = { right = "
                              "'wall', left = { type = 'depth', value = { file = 'data'" +
                                  more + " } } }");
    return make_problem<double>(*tide, {4, 1})->boundaries[0][0].depth({0, 0, 9, -4});
  };
  for (const char* heading : {"Tide (m)", "WaterLevel", "h (m AOD)", "gage height"}) {
    EXPECT_THAT([&] { depth(heading, ""); }, refuses("looks like a level")) << heading;
    EXPECT_EQ(depth(heading, ", columns = ['t', 'surface']"), 5);
    EXPECT_EQ(depth(heading, ", columns = ['t', 'depth']"), 1);
  }
  EXPECT_EQ(depth("Water depth in feet", ""), 0.3048);
}

TEST_F(RealInputs, TheUsualGridResolvesASurvey) {
  const std::string keys =
      "domain = [0, 2000]\nbottom.file = 'data'\nboundary = { left = 'wall', right = 'wall' }";
  const CasePtr dike = load("0 0\n700 0\n701 2\n702 2\n703 0\n2000 0\n", keys);
  EXPECT_THAT(lost_feature(*dike, {dike->cells}),
              testing::HasSubstr("the crest at x = 701 is lost on 200 cells"));
  EXPECT_EQ(lost_feature(*dike, {chosen_grid(*dike, "")}), "");
  EXPECT_EQ(chosen_grid(*dike, "50")[0], 50);
  EXPECT_EQ(chosen_grid(*load("0 0\n700 0\n700 9\n1300 14\n2000 0\n", keys), "")[0], 200);
  EXPECT_THAT([&] { chosen_grid(*load("0 0\n700 0\n700.001 2\n700.002 0\n2000 0\n", keys), ""); },
              refuses("the key 'cells'"));
}

TEST_F(RealInputs, FrictionMayDependOnASurveyedBottom) {
  const CasePtr shore =
      load("0 -1\n10 1\n",
           "domain = [0, 10]\nbottom.file = 'data'\nboundary = { left = 'wall', right = 'wall' "
           "}\nfriction = { law = 'manning', coefficient = 'if(b < 0, 0.02, 0.05 + b/10)' }");
  const auto problem = make_problem<double>(*shore, {4, 1});
  EXPECT_DOUBLE_EQ(problem->friction({2}), 0.02);
  EXPECT_DOUBLE_EQ(problem->friction({7.5}), 0.1);
}

TEST_F(RealInputs, AHydrographWithAFaultIsRefused) {
  for (const auto& [text, message] :
       Options{{"t,q\n0,0\n100,1\n", "it ends at t = 100, which does not cover the run to t = 120"},
               {"t,q\n5,0\n200,1\n", "begins at t = 5"},
               {"t,q\n0,0\n60,\n120,1\n", "data:3"},
               {"t,q\n0,0\n60,-9999\n120,1\n", "data:3: -9999 marks a gap"},
               {"t,q\n0,0\n60,1\n30,1\n120,1\n", "data:4: the times are out of order"},
               {"t,a,b\n0,0,0\n120,1,1\n", "'column': a, b"},
               {"t,Q (m3/s)\n0,0\n120,1\n", "one over its width"},
               {"t (moons),q\n0,0\n120,1\n", "the unit of 't (moons)'"},
               {"Time in years,q\n0,0\n120,1\n", "the unit of 'Time in years'"},
               {"t,Flow acre-ft/day\n0,0\n120,1\n", "the unit of"},
               {"t,q\n0,0\n60 s,1 m2/s\n120,1\n", "data:3: '60 s' is not a number"},
               {"t,q\n0 s,1 m2/s\n0,0\n120,1\n", "data:2: '0 s' is not a number"},
               {"t,Flow_cfs\n0,0\n120,1\n", "one over its width"},
               {"t,stage\n0,0\n120,1\n", "does not look like a discharge"},
               {"step,q\n0,0\n120,1\n", "no column is clearly the time"},
               {"t (s),t (min),q\n0,0,0\n120,7,1\n", "give different times"},
               {"Time in hours Flow\n0 0\n120 1\n", "speaks of 'hours'"},
               {"date,q\n01/02/2021,0\n01/03/2021,1\n", "the day or the month"},
               {"date,q\n2021-02-27,0\n2021-02-28,0\n2021-02-29,1\n2021-03-01,1\n",
                "data:4: '2021-02-29'"},
               {"time,q\n23:00,0\n00:30,1\n", "add the dates"}})
    EXPECT_THAT([&] { end_time<double>(*river(text)); }, refuses(message)) << text;
}

}  // namespace
}  // namespace weir::detail
