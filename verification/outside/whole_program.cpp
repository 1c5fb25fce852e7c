#include "verification/outside/whole_program.hpp"

#include <fmt/format.h>

#include "references/forcing/printed_forcing.hpp"
#include "references/import/user_solution.hpp"
#include "support/files/output_file.hpp"
#include "support/system/placeholders.hpp"
#include "support/system/process.hpp"
#include "verification/outside/problem_file.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

constexpr std::uintmax_t kLargestOutput = std::uintmax_t{2} << 30;

// Empty if the points are those that the program was given.
std::string misplacement(const Solution& end, const Solution& start) {
  if (end.cells() != start.cells())
    return fmt::format("wrote {} points, where it was given {}", name_of(end.cells()),
                       name_of(start.cells()));
  for (int axis = 0; axis < start.dimensions; ++axis) {
    const Axis& own = start.axes[axis];
    if (abs(end.axes[axis].first - own.first) < own.width / 4) continue;
    return fmt::format("wrote points from {} = {:.6g}, where it was given them from {:.6g}",
                       axis == 0 ? "x" : "y", to_double(end.axes[axis].first),
                       to_double(own.first));
  }
  return "";
}

UserSolution read_output(const OutsideSolver& solver, const Case& test_case,
                         const ReadingSpec& reading, Path output, Outcome& outcome) {
  const bool writes_file = mentions(solver.file().command, "output");
  if (!std::filesystem::exists(output)) output += ".npy";  // numpy.save adds that
  if (writes_file && !std::filesystem::exists(output))
    solver.fail("wrote nothing to {output}", outcome.errors);
  // Reading a pipe or a device might never end.
  if (writes_file && !std::filesystem::is_regular_file(output))
    solver.fail("made something other than a file at {output}", outcome.errors);
  try {
    return parse_user_solution(
        writes_file ? read_bytes(output, kLargestOutput) : std::move(outcome.output), "output",
        test_case, reading);
  } catch (const InputError& error) {
    solver.fail(std::string("wrote what weir cannot read: ") + error.what(), outcome.errors);
  }
}

}  // namespace

ProgramResult run_whole_program(const OutsideSolver& solver, const Case& test_case,
                                RunSettings settings, const Solution& start, const Quad& end_time,
                                double work) {
  const SolverFile& file = solver.file();
  const double seconds = solver.time_limit(work);
  const ScratchFolder scratch;
  const Path& folder = scratch.path();
  const Path problem = folder / "problem.json";
  const Path output = folder / "output";
  Path forcing;
  if (test_case.exact_is_manufactured) {
    forcing = folder / ("forcing" + extension_of(*file.forcing));
    write_whole(forcing, printed_forcing(test_case, *file.forcing));
  }
  settings.cfl = file.takes_cfl ? spelt_out(settings).cfl : "";
  write_whole(problem, problem_json(test_case, settings, start, end_time, forcing));

  const bool writes_file = mentions(file.command, "output");
  Outcome outcome = run_program({filled(file.command, {{"problem", problem.string()},
                                                       {"output", output.string()},
                                                       {"precision", name_of(settings.precision)}}),
                                 file.folder, seconds, !writes_file, folder});
  if (writes_file) outcome.errors = outcome.output + outcome.errors;
  if (!outcome.started) solver.fail_to_start(outcome.failure);
  if (outcome.is_late) solver.fail_late(seconds, outcome.errors);
  solver.note_answer();
  if (!outcome.failure.empty()) solver.fail(outcome.failure, outcome.errors);

  // Whatever a program writes is its result, even if it looks like the mark of a gap.
  const ReadingKeys keys{
      .columns = file.columns, .has_usual_gaps = false, .home = ReadingKeys::Home::solver_file};
  const UserSolution read = read_output(
      solver, test_case, {keys, fmt::format("{}", to_double(end_time)), 0, settings.precision},
      output, outcome);
  if (!read.failure.empty())
    solver.fail("wrote a value that is not finite: " + read.failure, outcome.errors);
  if (const std::string fault = misplacement(*read.solution, start); !fault.empty())
    solver.fail(fault, outcome.errors);
  ProgramResult result{start, read.digits, read.rounding, outcome.errors};
  result.end.time = end_time;
  result.end.variables = read.over_bottom(start.bottom).variables;
  return result;
}

}  // namespace weir::detail
