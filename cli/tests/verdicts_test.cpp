// Wrong solvers fail, correct ones pass, and weir owns its own limits.
#include <fmt/format.h>

#include <cmath>

#include "cli/tests/workspace.hpp"

namespace weir::detail {
namespace {

const std::string kWaves = R"toml(format = 1
domain = [0, 2]
end_time = 0.05
gravity = "G"
bottom = "0.1*cos(pi*x)"
define = { G = 9.81 }
initial = { h = "1 + 0.1*sin(pi*x)" }
boundary = { left = "periodic", right = "periodic" }
)toml";

class Verdicts : public Workspace {
 protected:
  // The names of the files of a built-in scheme that stands in for a user's solver.
  std::string solve(const std::string& run, const std::vector<int>& grids) const {
    std::string files;
    for (const int cells : grids) {
      EXPECT_EQ(status(weir(fmt::format("{} --cells {} --output {}.csv", run, cells, cells))), 0);
      files += fmt::format(" {}.csv", cells);
    }
    return files;
  }

  // `change(row)` is given x, b, h and hu.
  template <class Change>
  void alter(const std::string& file, const Change& change,
             const std::string& header = "x,b,h,hu") const {
    const std::string before = read(file);
    std::string text = header + "\n";
    for (const std::string_view line : split(before, '\n')) {
      if (line.empty() || line[0] == 'x') continue;
      std::vector<double> row;
      for (const std::string_view field : split(line, ','))
        row.push_back(std::stod(std::string(field)));
      change(row);
      text += fmt::format("{:.16e},{:.16e},{:.16e},{:.16e}\n", row[0], row[1], row[2], row[3]);
    }
    write(file, text);
  }

  void expect(const std::string& line, const std::string& verdict,
              const std::string& words = "") const {
    const auto result =
        json(line, std::map<std::string, int>{{"fail", 1}, {"no verdict", 3}}[verdict]);
    EXPECT_EQ(result.at("verdict"), verdict) << line << "\n" << result.at("reason");
    EXPECT_THAT(result.dump(), HasSubstr(words)) << line;
  }
};

TEST_F(Verdicts, AnUnphysicalValueFailsOnAnyGrid) {
  const std::string check = "check stoker --sampling average" +
                            solve("run stoker --scheme central-upwind-still", {50, 100, 200, 400});
  expect(check, "pass");
  const std::string sound = read("50.csv");
  alter("50.csv", [](auto& row) { row[3] = row[0] < 0.2 ? 1e30 : row[3]; });
  expect(check, "fail", "on 50 cells");
  write("50.csv", sound);
  alter("100.csv", [](auto& row) { row[2] = row[0] > 9.9 ? -1e-5 : row[2]; });
  expect(check, "fail", "negative depth");
}

TEST_F(Verdicts, ConvergingToAnotherSolutionFails) {
  write("waves.toml", kWaves);
  const std::string run = "run waves.toml --scheme central-upwind-still";
  const std::string check = "check waves.toml --sampling average --expect-order 1.5";
  expect(check + solve(run, {100, 200, 400}), "pass");
  expect(check + solve(run + " --define G=10", {100, 200, 400}), "fail", "g = 10");
  expect(check + solve(run + " --time 0.06", {100, 200, 400}), "fail", "better at t = 0.06");
}

TEST_F(Verdicts, MassThatLeaksFailsThoughTheOrderIsRight) {
  write("waves.toml", kWaves);
  const std::string files = solve("run waves.toml --scheme central-upwind-still", {100, 200, 400});
  alter("100.csv", [](auto& row) { row[2] *= 1 - 1e-5; });
  expect("check waves.toml --sampling average" + files, "fail", "mass has changed");
}

TEST_F(Verdicts, OneGridGetsNone) {
  expect("check stoker --sampling average" + solve("run stoker --scheme fv-weno5", {80}),
         "no verdict");
}

TEST_F(Verdicts, ALakePassesByItsSurfaceAndFarAboveTheDatum) {
  write(
      "tarn.toml",
      "format = 1\nextends = 'lake-smooth'\nbottom = '2500 + sin(x)'\nequilibrium.surface = 2502");
  const std::string check = "check tarn.toml --sampling average" +
                            solve("run tarn.toml --scheme central-upwind-still", {60});
  alter("60.csv", [](auto& row) { row[2] += row[1]; }, "x,other,eta,hu");
  expect(check, "pass");
  alter("60.csv", [](auto& row) { row[2] += 1e-7 * std::sin(row[0]); }, "x,other,eta,hu");
  expect(check, "fail");
}

TEST_F(Verdicts, AnOrderIsTakenAlongTheAxisThatWasRefined) {
  write("shear.toml", R"toml(format = 1
gravity = 1
domain = [[0, 1], [0, 1]]
end_time = 0.1
exact = { h = 1, hu = "sin(2*pi*(y - t))", hv = 1 }
boundary = { left = "periodic", right = "periodic", bottom = "periodic", top = "periodic" }
)toml");
  EXPECT_NEAR(json("converge shear.toml --scheme fd-weno5 --cells 5x30,5x60,5x120")
                  .at("order")
                  .get<double>(),
              5, 0.4);
}

TEST_F(Verdicts, AFormulaThatIsNoSolutionIsNotHeldAgainstTheScheme) {
  write("wrong.toml", kWaves + "exact = { h = '1 + 0.1*sin(pi*(x - t))' }");
  expect_error("converge wrong.toml --scheme aweno5", "manufactured = true");
}

TEST_F(Verdicts, AFirstOrderBoundaryIsNotHeldAgainstTheScheme) {
  write("reach.toml", R"toml(format = 1
gravity = 9.81
domain = [0, 4]
end_time = 0.5
bottom = "0.05*sin(x + 0.3)"
equilibrium = { discharge = 1, energy = 15 }
boundary = { left = { type = "discharge", value = 1 }, right = "open" }
)toml");
  expect("converge reach.toml --scheme fd-weno5 --cells 20,40,80", "no verdict",
         "boundaries are the limit");
}

TEST_F(Verdicts, ABoreAllowsFirstOrder) {
  expect(
      "converge riemann --define h_left=3 --define h_right=2 --time 0.3 --scheme fv-weno5 --cells "
      "100,200,400",
      "pass", "with a shock");
}

TEST_F(Verdicts, AnExpansionShockFails) {
  const std::string problem = " riemann --define h_left=2 --define h_right=0.05 --time 0.4";
  const std::string files = solve("exact" + problem + " --sampling average", {100, 200, 400, 800});
  for (const char* file : {"100.csv", "200.csv", "400.csv", "800.csv"})
    alter(file, [](auto& row) {
      row[2] += std::abs(row[0] - 5) < 0.3 ? std::copysign(0.05, 5 - row[0]) : 0;
    });
  expect("check" + problem + " --sampling average" + files, "fail", "with a shock");
}

TEST_F(Verdicts, ASolverWithoutTheForcingIsToldOfIt) {
  const std::string wave = "h = '1 + 0.1*sin(pi*(x - 3*t))'";
  const std::string common =
      kWaves.substr(0, kWaves.find("initial")) + kWaves.substr(kWaves.find("boundary"));
  write("free.toml", common + "initial = { " + wave + " }");
  write("forced.toml", common + "exact = { " + wave + ", manufactured = true }");
  expect("check forced.toml --sampling average --expect-order 2" +
             solve("run free.toml --scheme fv-weno5", {50, 100}),
         "no verdict", "forcing");
}

TEST_F(Verdicts, ASteadyFlowHasAnOrderIfOneIsExpected) {
  write("reach.toml", R"toml(format = 1
gravity = 9.81
domain = [0, 2]
end_time = 0.3
bottom = "0.05*sin(pi*x)"
equilibrium = { discharge = 1, energy = 15 }
boundary = { left = "periodic", right = "periodic" }
)toml");
  const std::string check = "check reach.toml --sampling average" +
                            solve("run reach.toml --scheme fv-weno5-still", {20, 40});
  expect(check, "fail");
  expect(check + " --expect-order 3", "pass");
}

TEST_F(Verdicts, RoundingMayAddUpOverALongRun) {
  const auto row =
      json("balance probe-lake-slope-open --scheme fv-weno5-still --time 300").at("rows").at(0);
  EXPECT_EQ(row.at("verdict"), "balanced");
}

}  // namespace
}  // namespace weir::detail
