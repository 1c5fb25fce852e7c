#include "benchmarks/regression/suite.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "benchmarks/timing/timed_loop.hpp"
#include "solvers/driver/registry.hpp"
#include "support/system/machine.hpp"
#include "support/system/process.hpp"
#include "support/text/text.hpp"
#include "weir/error.hpp"

// Callgrind finds this function by its name.
extern "C" [[gnu::noinline]] void weir_counted_lap(const std::function<void()>& iterate) {
  iterate();
  asm volatile("");  // not a tail call
}

namespace weir::detail {
namespace {

constexpr Rounds kRounds{12, 0.001};

std::map<std::string, Workload> chosen_workloads(const Names& only) {
  std::map<std::string, Workload> all;
  for (const std::string& scheme : scheme_names()) {
    if (!can_be_timed(scheme)) continue;
    all[scheme + "/1d"] = {"smooth-periodic", {scheme, {800, 1}}};
    if (claims_of(scheme).dimensions == 2)
      all[scheme + "/2d"] = {"smooth-periodic-2d", {scheme, {16, 16}}};
  }
  Names valid = scheme_names();
  for (const auto& entry : all) valid.push_back(entry.first);
  for (const std::string& name : only) index_of("benchmark", name, valid);
  std::erase_if(all, [&](const auto& entry) {
    return !only.empty() && !contains(only, entry.first) &&
           !contains(only, entry.second.settings.scheme);
  });
  return all;
}

}  // namespace

Record sample_suite(const Names& only, bool counted) {
  const auto workloads = chosen_workloads(only);
  std::vector<TimedLoop> loops;
  for (const auto& entry : workloads) {
    TimedLoop& loop = loops.emplace_back(make_timed_loop(entry.second));
    if (counted) loop.iterate = [iterate = loop.iterate] { weir_counted_lap(iterate); };
  }
  const std::vector<double> costs = least_costs(loops, counted ? Rounds{} : kRounds);
  Record record{current_provenance()};
  auto cost = costs.begin();
  for (const auto& entry : workloads) record.times[entry.first] = {*cost++};
  return record;
}

Record sample_in_process(const Path& program, const Names& only, const Names& launcher) {
  Names words = launcher;
  words.insert(words.end(), {program.string(), "bench", "sample", "--json"});
  if (!launcher.empty()) words.emplace_back("--counted");
  for (const std::string& name : only) words.push_back("--only=" + name);
  const Outcome outcome = run_program({words, {}, 600});
  if (!outcome.failure.empty())
    throw InputError(fmt::format("{} {}\n{}", words[0], outcome.failure, trim(outcome.errors)));
  return parse_record(outcome.output, "the output of " + program.string());
}

Record record_suite(const Names& only, int processes) {
  chosen_workloads(only);
  Record record;
  for (int k = 0; k < processes; ++k)
    record.add(sample_in_process(std::filesystem::canonical(program_file()), only));
  return record;
}

}  // namespace weir::detail
