#include "verification/run/program_run.hpp"

#include <fmt/format.h>

#include <chrono>

#include "references/exact/make_problem.hpp"
#include "solvers/driver/registry.hpp"
#include "verification/outside/registration.hpp"
#include "verification/outside/whole_program.hpp"
#include "verification/run/gauges.hpp"
#include "verification/run/run_estimates.hpp"

namespace weir::detail {
namespace {

std::optional<RunResult> breakdown_in(const Solution& state, const Claims& claims) {
  for (Index n = 0; n < state.size(); ++n) {
    const char* what = state.law().physics<Quad>().violation(state.state(n), claims.positive);
    if (what == nullptr) continue;
    const Location at = locate(state, n);
    return RunResult{
        fmt::format("{} broke down at t = {:.6g}, {}: {}", claims.name, to_double(state.time),
                    describe_place(at.position[0], at.position[1], at.dimensions), what),
        at};
  }
  return {};
}

}  // namespace

double likely_time_step(const RunSpec& spec) {
  return from_decimal<double>(spelt_out(spec.settings).cfl) /
         estimate_frequency(*spec.test_case, spec.settings.cells);
}

RunResult execute_program(const RunSpec& spec, const Solution& start) {
  const Claims& claims = claims_of(spec.settings.scheme);
  if (const std::optional<RunResult> breakdown = breakdown_in(start, claims)) return *breakdown;
  RunResult result{.solution = std::make_shared<Solution>(start)};
  Quad end = end_time<Quad>(*spec.test_case, spec.time);
  if (end == 0) return result;
  const double step = likely_time_step(spec);
  result.steps = static_cast<std::int64_t>(std::clamp(std::ceil(to_double(end) / step), 1.0, 1e15));
  result.shortened = spec.most_steps > 0 && result.steps > spec.most_steps;
  if (result.shortened) {
    result.steps = spec.most_steps;
    end = step * to_double(result.steps);
  }
  result.time = to_double(end);
  try {
    const auto began = std::chrono::steady_clock::now();
    const ProgramResult program = run_whole_program(*find_outside(claims.name), *spec.test_case,
                                                    spec.settings, start, end, estimate_work(spec));
    result.seconds =
        std::chrono::duration<double>(std::chrono::steady_clock::now() - began).count();
    if (std::optional<RunResult> breakdown = breakdown_in(program.end, claims)) {
      breakdown->failure = with_last_output(breakdown->failure, program.output);
      return *breakdown;
    }
    result.solution = std::make_shared<Solution>(program.end);
    result.writing = {program.digits, program.rounding};
    return result;
  } catch (const Breakdown& breakdown) {
    return {.failure = breakdown.what()};
  }
}

RunResult record_program(const RunSpec& spec, const Solution& start) {
  GaugeReader reader(start, spec.recording->gauges);
  RunResult result;
  for (const Quad& time : spec.recording->times) {
    RunSpec shorter = spec;
    shorter.time = to_decimal(time, Precision::quad);
    result = execute_program(shorter, start);
    if (!result.solution) break;
    const auto value = [&](int c, Index n) { return result.solution->variables[c][n]; };
    if (!spec.recording->gauges.empty())
      spec.recording->on_reading(reader.read(to_double(time), value));
    spec.recording->on_snapshot(*result.solution);
  }
  const bool is_at_end =
      result.solution && spec.recording->times.back() == end_time<Quad>(*spec.test_case, spec.time);
  if (result.failure.empty() && !is_at_end) result = execute_program(spec, start);
  return result;
}

}  // namespace weir::detail
