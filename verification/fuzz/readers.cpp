// A libFuzzer target for everything that reads a user's bytes. WEIR_FUZZ chooses the reader:
// formula, case, grid, series, solver, answer, table, report, text or npy. Any outcome but a result
// or an InputError is a finding, except that a wrong answer is a Breakdown.
#include <cstdint>
#include <cstdlib>
#include <fstream>

#include "references/exact/make_problem.hpp"
#include "references/formula/derivative.hpp"
#include "references/formula/evaluator.hpp"
#include "references/import/user_solution.hpp"
#include "references/published/manuscript_file.hpp"
#include "references/published/table_file.hpp"
#include "references/solution/solution.hpp"
#include "solvers/driver/simulation.hpp"
#include "support/system/process.hpp"
#include "support/text/text.hpp"
#include "verification/outside/rate_protocol.hpp"
#include "verification/outside/solver_file.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

// For the readers that take a path.
Path saved(const std::string& bytes) {
  static const ScratchFolder folder;
  const Path file = folder.path() / "input";
  std::ofstream(file, std::ios::binary) << bytes;
  return file;
}

void sample(const CasePtr& test_case) {
  sample_state(*test_case, KnownState::initial, Sampling::average, {3, test_case->dimensions},
               Precision::double_);
}

// A basin of which the file gives the bottom, or a channel of which it gives the inflow.
void read_as_part_of_case(bool is_grid, const std::string& bytes) {
  const std::string file = "{ file = '" + saved(bytes).string() + "' }";
  const std::string keys =
      is_grid
          ? "domain = [[0, 30], [0, 20]]\nbottom = " + file +
                "\nboundary = { left = 'wall', right = 'wall', bottom = 'wall', top = 'wall' }"
          : "domain = [0, 30]\nboundary = { right = 'wall', left = { type = 'discharge', value = " +
                file + " } }";
  sample(parse_case("format = 1\ngravity = 10\nend_time = 60\ninitial = { h = '1' }\n" + keys,
                    "case"));
}

// From a solver in mode "rate". Bytes of an even length follow a right header, for three cells.
void read_as_answer(const std::string& bytes) {
  const std::string header("\1\0\0\0\7\0\0\0", bytes.size() % 2 == 0 ? 8 : 0);
  const OutsideSolver solver(
      {.command = {"cat", saved(header + bytes).string()}, .claims = {.name = "answer"}});
  static const auto problem = make_problem<double>(*load_case("stoker"), {3, 1});
  const SchemeEntry scheme = rate_scheme(solver);
  try {
    Simulation<double>(problem, scheme, {{3, 1}}).evaluate_rate();
  } catch (const Breakdown&) {
    return;
  }
}

void read(const std::string& reader, const std::string& bytes) {
  static const std::array cases{load_case("smooth-periodic"), load_case("lake-2d"),
                                load_case("euler-subsonic")};
  if (reader == "formula") {
    const Formula formula = parse_formula(bytes, scope_of_inputs({"x"}), "formula");
    std::array<double, 2> values{};
    Evaluator<double>({formula, derivative(formula, Variable::x)})(std::array{0.3}, values);
  } else if (reader == "case") {
    if (bytes.find("file") != std::string::npos) return;  // it would open whatever the bytes name
    sample(parse_case(decode_text(bytes, "case"), "case"));
  } else if (reader == "grid" || reader == "series") {
    read_as_part_of_case(reader == "grid", bytes);
  } else if (reader == "solver") {
    read_solver_file(saved(bytes));
  } else if (reader == "answer") {
    read_as_answer(bytes);
  } else if (reader == "table") {
    parse_table_file(decode_text(bytes, "table"), Path("no-such-folder") / "table");
  } else if (reader == "report") {
    parse_manuscript(decode_text(bytes, "report"), Path("no-such-folder") / "report");
  } else {
    const std::string magic = reader == "npy" ? "\x93NUMPY" : "";
    ReadingSpec spec;
    if (bytes.size() % 2 == 1) spec.keys.columns = {"x", "h", "hu"};
    parse_user_solution(magic + bytes, "file", *cases[bytes.size() % cases.size()], spec);
  }
}

}  // namespace
}  // namespace weir::detail

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const char* const reader = std::getenv("WEIR_FUZZ");
  try {
    weir::detail::read(reader != nullptr ? reader : "text", {data, data + size});
  } catch (const weir::InputError&) {
    return 0;
  }
  return 0;
}
