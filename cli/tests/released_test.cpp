// What is released keeps working. The files in release-0.1/ are never edited: a later release gets
// a folder of its own.
#include "cli/tests/solver_workspace.hpp"
#include "weir/claims.hpp"

namespace weir::detail {
namespace {

// `key` is a path such as /rows/*/cells.
bool has_key(const nlohmann::json& value, std::string_view key) {
  if (key.empty()) return true;
  const std::string name(key.substr(1, key.find('/', 1) - 1));
  const std::string_view rest = key.substr(name.size() + 1);
  if (name != "*") return value.contains(name) && has_key(value.at(name), rest);
  return value.is_array() && std::any_of(value.begin(), value.end(),
                                         [&](const auto& item) { return has_key(item, rest); });
}

class Released : public SolverWorkspace {
 protected:
  /// Returns how many flags and keys the release lists.
  int expect_interface(const std::string& release);

  double order_of(const std::string& study) const { return json("converge " + study).at("order"); }

  std::map<std::string, std::string> outputs_;  ///< by command
};

int Released::expect_interface(const std::string& release) {
  const Path tests = Path(WEIR_SOURCE) / "cli/tests";
  std::filesystem::copy(tests / "format-1", path(""), std::filesystem::copy_options::recursive);
  write("worse.json", R"({"format": 1, "verdict": "fail"})");
  const std::string list = read_text(tests / release / "interface.txt", 1 << 20);
  std::string command;
  std::string output;
  int words = 0;
  for (const std::string_view line : split(trim(list), '\n')) {
    if (line.starts_with('#')) continue;
    if (!line.starts_with(' ')) {
      command = line;
      output = outputs_[command] = weir(command).output;
      continue;
    }
    const auto document = nlohmann::json::parse(output, nullptr, false);
    for (const std::string_view word : split(trim(line), ' ')) {
      EXPECT_TRUE(word.starts_with("--")
                      ? output.find("  " + std::string(word) + " ") != std::string::npos
                      : has_key(document, word))
          << word << " of " << command;
      ++words;
    }
  }
  return words;
}

// The list has the whole examination in it, which takes too long to be made twice.
TEST_F(Released, EveryFlagAndKeyIsStillThereAndEverySchemePasses) {
  EXPECT_EQ(expect_interface("release-0.1"), 500);
  const auto result = nlohmann::json::parse(outputs_.at("verify --json"));
  for (const auto& check : result.at("checks")) EXPECT_NE(check.at("verdict"), "fail") << check;
  for (const auto& row : result.at("matrix")) {
    if (row.at("case") != "probe-sub") continue;
    EXPECT_EQ(row.at("verdict") == "balanced",
              row.at("scheme").get<std::string>().ends_with("-moving"))
        << row;
  }
  Names catchers;
  for (const auto& fault : result.at("faults")) {
    EXPECT_FALSE(fault.at("caught_by").empty()) << fault;
    for (const auto& name : fault.at("caught_by")) catchers.push_back(name);
  }
  EXPECT_THAT(catchers, testing::IsSupersetOf({"stability", "pulse", "mirror", "transposition",
                                               "units", "momentum", "energy", "expansion",
                                               "wave speed", "shear", "consistency", "agreement"}));
}

TEST_F(Released, SoAreThoseOfTheSecondRelease) { EXPECT_GE(expect_interface("release-0.2"), 50); }

// A plug-in gives these by position too, so new members come last.
static_assert(Unit{2, 1}.depth == 2 && Unit{2, 1}.velocity == 1);
static_assert(std::is_same_v<decltype(Option::unit), Unit>);
static_assert(std::is_same_v<decltype(Claims::declares_units), bool>);

TEST_F(Released, ItsPlugInGetsEveryStudy) {
  program_ = WEIR_RELEASED_PLUG_IN;
  for (const std::string name : {"manufactured-periodic", "manufactured-euler", "manufactured-2d"})
    EXPECT_NEAR(json("converge " + name + " --scheme rusanov").at("order").get<double>(), 1, 0.3);
  json("run stoker --scheme rusanov --precision quad --cells 20 --set viscosity=2");
  expect_error("run stoker --scheme rusanov --set viscosity=0.5", "at least 1");
  json("balance lake-step --scheme copy-of-fd-weno5-still");
  const auto check = json("verify --scheme copy-of-central-upwind-moving").at("checks").at(0);
  EXPECT_THAT(check.at("command").get<std::string>(), HasSubstr("weir-released"));
}

TEST_F(Released, SoDoesThatOfTheSecondRelease) {
  program_ = WEIR_PLUG_IN_0_2;
  EXPECT_EQ(run_program({{program_}}).failure, "");
  EXPECT_NEAR(order_of("manufactured-2d --scheme flux --set stepper=midpoint"), 1, 0.3);
  EXPECT_NEAR(order_of("manufactured-channel --scheme lax-wendroff"), 2, 0.3);
  EXPECT_NEAR(order_of("smooth-periodic --scheme lax-wendroff --cells 400,800,1600"), 2, 0.3);
  EXPECT_NEAR(order_of("probe-wave-manning --scheme lax-wendroff"), 2, 0.1);
  const auto drifts = json("balance probe-lake --scheme lax-wendroff").at("rows").at(0);
  EXPECT_EQ(drifts.at("verdict"), "balanced");
  expect_error("run stoker --scheme flux --precision quad", "no quad precision");
  expect_error("run stoker --scheme flux --precision double-double", "no double-double precision");
  const auto asked = json("balance probe-lake --scheme long-flux").at("rows").at(0);
  EXPECT_LT(asked.at("drift").at("double-double").at("epsilons").get<double>(), 500);
}

TEST_F(Released, ItsCaseFilesStillRun) {
  std::filesystem::copy(source("cli/tests/release-0.2"), path(""));
  for (const std::string name : {"channel.toml", "beach.toml"})
    EXPECT_GT(order_of(name + " --scheme hydrostatic-still"), 1.3) << name;
  const auto volume = [&](const std::string& time) {
    json("run river.toml --scheme hydrostatic-still --output end.csv --time " + time);
    const std::string text = read("end.csv");
    double sum = 0;
    for (const std::string_view row : split(trim(text), '\n'))
      sum += read_decimal(std::string(split(row, ',')[3])).value_or(0);
    return sum * 2.5 * 2.5;
  };
  EXPECT_NEAR(volume("60") - volume("0"), 60, 3);
}

TEST_F(Released, ItsTablesAndReportFilesStillOpenWhole) {
  std::filesystem::copy(source("cli/tests/release-0.2"), path(""));
  EXPECT_EQ(json("reproduce orders.toml drift.toml bounds.toml").at("entries").size(), 18);
  const auto report = json("report paper.toml");
  EXPECT_EQ(report.at("sections").size(), 4);
  for (const char* key :
       {"/title", "/verdict", "/version", "/commit", "/compiler", "/flags", "/cpu", "/inputs",
        "/sections/*/name", "/sections/*/verdict", "/sections/*/commands", "/sections/*/result"})
    EXPECT_TRUE(has_key(report, key)) << key;
  for (const char* file :
       {"index.md", "report.tex", "zoom.tex", "figures/zoom.pdf", "data/zoom.csv"})
    EXPECT_TRUE(exists(std::string("report/") + file)) << file;
}

TEST_F(Released, SnapshotsAndGaugesKeepTheirNamesAndColumns) {
  json(
      "run lake-2d --scheme fv-weno5 --cells 8 --time 0.01 --frames 1 --gauge 0.5,0.5 --output "
      "a.vtk");
  EXPECT_TRUE(read("a-gauges.csv").starts_with("gauge,x,y,t,b,h,hu,hv,surface\n1,0.5,0.5,0,"));
  EXPECT_EQ(nlohmann::json::parse(read("a.vtk.series")).at("files").at(1).at("name"), "a-0001.vtk");
}

TEST_F(Released, ItsSolverFilesAndProtocolsStillServe) {
  std::filesystem::copy(source("cli/tests/release-0.2"), path(""));
  EXPECT_NEAR(order_of("euler-travelling-wave --solver rate.toml --cells 40,80,160"), 1, 0.3);
  EXPECT_NEAR(order_of("manufactured-periodic --solver run.toml --cells 80,160,320"), 1, 0.3);
  EXPECT_NEAR(order_of("probe-wave-linear --solver run.toml --cells 80,160,320"), 1, 0.3);
  const std::string headers = source("cli/include").string();
  for (const auto& [precision, words] : std::map<std::string, Names>{
           {"single", {WEIR_COMPILER, "-xc", "-I" + headers, "header.c", "-lm"}},
           {"double", {WEIR_FORTRAN, headers + "/weir/rate.F90", "module.f90"}}}) {
    EXPECT_EQ(run_program({words, path("")}).errors, "");
    write("own.toml",
          "format = 1\nname = 'own'\nmode = 'rate'\ncommand = ['./a.out']\ndimensions = 2\n"
          "order = 1\nsampling = 'average'\nstepper = 'one-step'\nprecisions = ['" +
              precision + "']");
    EXPECT_NEAR(order_of("manufactured-2d --solver own.toml --cells 20x16,40x32,80x64"), 1, 0.3);
  }
}

}  // namespace
}  // namespace weir::detail
