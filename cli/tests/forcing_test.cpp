// The printed forcing is compiled and run, and gives weir's own values.
#include <fmt/format.h>

#include <sstream>

#include "cli/tests/solver_workspace.hpp"
#include "references/case/case.hpp"
#include "references/exact/make_problem.hpp"

namespace weir::detail {
namespace {

constexpr const char* kEveryFunction = R"toml(format = 1
gravity = 3.7
domain = [0, 1]
end_time = 1
bottom = "5 + 0.1*atan(x) + if(x > 0.5, 0.1*(x - 0.5)^3, 0)"
boundary = { left = "exact", right = "exact" }
[exact]
manufactured = true
h = "3 + 0.1*(asin(x*t/2) + acos(x/3) + tan(x - t) + sinh(-x)*cosh(t) + cbrt(x - 2 - t)) - (b - 5)"
hu = """log(2 + x*t) - abs(x - 0.4 - t)^3 + min(x, t)*max(x, 2*t)*sign(x - 5) + floor(x + 2.5)*t \
  + pow(1 + x, t) + 2^-x + (x - 2)^-2 + sqrt(exp(x*t)) + if(0.2 < x <= 0.6, pi*t, 1/3)"""
)toml";

constexpr std::array<std::array<double, 3>, 3> kPlaces{
    {{0.125, 0.75, 0.25}, {0.375, 0.125, 0.0625}, {0.875, 0.5, 0.5}}};

// Prints the forcing and then the exact solution at each place.
std::string driver_in(const std::string& language, int dimensions, int variables) {
  const bool is_c = language == "c";
  Names results;
  for (int c = 0; c < variables; ++c)
    results.push_back(is_c ? fmt::format("f + {}", c) : fmt::format("f({})", c + 1));
  std::string calls;
  for (const auto& [x, y, t] : kPlaces) {
    const std::string at =
        fmt::format(fmt::runtime(dimensions == 1 ? "{0}{3}, {2}{3}" : "{0}{3}, {1}{3}, {2}{3}"), x,
                    y, t, language == "fortran" ? "d0" : "");
    for (const std::string name : {"forcing", "exact"}) {
      calls += fmt::format(
          fmt::runtime(
              is_c ? "{0}({1}, {2});\nfor (int c = 0; c < {3}; ++c) printf(\"%.17e \", f[c]);\n"
              : language == "fortran" ? "call {0}({1}, {2})\nprint *, f(:{3})\n"
                                      : "print(*{0}({1}))\n"),
          name, at, join(results), variables);
    }
  }
  if (is_c) return "#include <stdio.h>\nint main(void) {\ndouble f[3];\n" + calls + "}\n";
  return language == "fortran" ? "use manufactured\ndouble precision f(3)\n" + calls + "end\n"
                               : calls;
}

class PrintedForcing : public SolverWorkspace, public testing::WithParamInterface<std::string> {
 protected:
  std::string run(const std::string& text) const {
    const std::string& language = GetParam();
    write("main", text);
    if (language == "python") return run_program({{WEIR_PYTHON, "main"}, path("")}).output;
    Names words = language == "c" ? Names{WEIR_COMPILER, "-xc", "-std=c99"}
                                  : Names{WEIR_FORTRAN, "-xf95", "-ffree-form", "-std=f2008"};
    words.insert(words.end(), {"-Wall", "-Werror", "main", "-o", "program", "-lm"});
    const Outcome built = run_program({words, path("")});
    EXPECT_EQ(built.failure, "") << built.errors;
    return run_program({{"./program"}, path("")}).output;
  }
};

TEST_P(PrintedForcing, GivesTheValuesThatWeirUses) {
  write("all.toml", kEveryFunction);
  for (const std::string& name :
       Names{"manufactured-periodic", "manufactured-channel", "manufactured-2d",
             "manufactured-euler", "probe-wave-friction-2d", "probe-wave-chezy",
             "probe-wave-darcy-weisbach", "probe-wave-linear", path("all.toml")}) {
    const CasePtr test_case = load_case(name);
    const auto problem = make_problem<double>(*test_case, test_case->cells);
    const int variables = test_case->law().has_surface ? test_case->dimensions + 1 : 3;
    const Outcome printed = weir("forcing --language " + GetParam(), {name});
    ASSERT_EQ(status(printed), 0) << printed.errors;
    std::istringstream numbers(
        run(printed.output + driver_in(GetParam(), test_case->dimensions, variables)));
    for (const auto& [x, y, t] : kPlaces) {
      Place<double> place{x - problem->origin[0], y - problem->origin[1], t};
      place.b = problem->bottom(place);
      for (const auto& state : {problem->forcing(place), problem->exact(place)}) {
        for (int c = 0; c < variables; ++c) {
          double value = 0;
          ASSERT_TRUE(numbers >> value) << name;
          EXPECT_NEAR(value, state[c], 1e-12) << name << " at x = " << x;
        }
      }
    }
  }
  expect_error("forcing stoker --language " + GetParam(), "manufactured");
}

INSTANTIATE_TEST_SUITE_P(All, PrintedForcing, testing::Values("c", "fortran", "python"),
                         [](const auto& test) { return test.param; });

}  // namespace
}  // namespace weir::detail
