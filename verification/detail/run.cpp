#include "verification/detail/run.hpp"

#include <fmt/core.h>

#include <chrono>

#include "references/detail/realise.hpp"
#include "references/detail/solution.hpp"
#include "solvers/detail/registry.hpp"
#include "solvers/detail/simulation.hpp"

namespace weir::detail {
namespace {

using Clock = std::chrono::steady_clock;

constexpr double kResidualSamples = 500;

template <class Real>
void record_residual(Simulation<Real>& simulation, RunResult& result) {
  const Field<Real>& rate = simulation.evaluate_rate();
  const Mesh<Real>& mesh = simulation.mesh();
  double sum = 0;
  for (Index j = 0; j < mesh.cells(1); ++j) {
    for (Index i = 0; i < mesh.cells(0); ++i) sum += abs(to_double(rate(0, i, j)));
  }
  result.residual_times.push_back(to_double(simulation.time()));
  result.residuals.push_back(sum / to_double(mesh.cells(0) * mesh.cells(1)));
}

template <class Real>
void advance(Simulation<Real>& simulation, const RunSpec& spec, const RunContext& context,
             RunResult& result) {
  const auto end = end_time<typename Simulation<Real>::Time>(*spec.source, spec.time);
  const Clock::time_point start = Clock::now();
  while (simulation.time() < end &&
         (spec.most_steps == 0 || simulation.steps() < spec.most_steps)) {
    simulation.step(end);
    const double done = to_double(simulation.time()) / to_double(end);
    if (spec.records_residuals && done * kResidualSamples >= to_double(result.residuals.size())) {
      record_residual(simulation, result);
    }
    if (context.progress) context.progress(done);
  }
  result.seconds = std::chrono::duration<double>(Clock::now() - start).count();
  result.shortened = simulation.time() < end;
  result.time = to_double(simulation.time());
  result.steps = simulation.steps();
  result.stages = simulation.stages();
}

template <class Real>
RunResult execute_in(const RunSpec& spec, const RunContext& context) {
  const Recipe& recipe = spec.recipe;
  const auto problem = realise<Real>(*spec.source, recipe.cells);
  Simulation<Real> simulation(problem, find_scheme(recipe.scheme),
                              {recipe.cells, recipe.options, recipe.cfl, context.threads});
  RunResult result;
  advance(simulation, spec, context, result);
  if (problem->dimensions == 1) {
    simulation.evaluate_rate();
    for (const Real& flux : simulation.scheme().mass_flux()) {
      result.mass_flux.push_back(to_double(flux));
    }
  }
  simulation.release_work_space();
  const Quad time =
      result.shortened ? Quad(simulation.time()) : end_time<Quad>(*spec.source, spec.time);
  result.solution = std::make_shared<Solution>(
      take_snapshot(*spec.source, *problem, simulation.mesh(), simulation.state(), time));
  return result;
}

}  // namespace

std::string key_of(const RunSpec& spec) {
  const Case& source = *spec.source;
  require_fit(claims_of(spec.recipe.scheme), source.equations, source.dimensions);
  const Recipe recipe = spelt_out(spec.recipe);
  return fmt::format("{} t={} {} {} {} cfl={} {} steps={} residuals={}", source.fingerprint,
                     to_decimal(end_time<Quad>(source, spec.time), Precision::quad), recipe.scheme,
                     name_of(recipe.cells), name_of(recipe.precision), recipe.cfl,
                     describe(recipe.options), spec.most_steps, spec.records_residuals);
}

RunResult execute(const RunSpec& spec, const RunContext& context) {
  try {
    return with_precision(spec.recipe.precision,
                          [&]<class Real>(const Real&) { return execute_in<Real>(spec, context); });
  } catch (const Breakdown& breakdown) {
    return {.failure = breakdown.what()};
  }
}

SolutionPtr initial_state(const RunSpec& spec) {
  return std::make_shared<Solution>(sample_state(*spec.source, Known::initial,
                                                 claims_of(spec.recipe.scheme).sampling,
                                                 spec.recipe.cells, spec.recipe.precision));
}

}  // namespace weir::detail
