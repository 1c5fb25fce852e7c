#include "benchmarks/regression/comparison.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "benchmarks/regression/find_build.hpp"
#include "benchmarks/regression/suite.hpp"
#include "support/system/process.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

// Callgrind writes one numbered file after each counted iteration.
Record count_instructions(const Path& program, const Names& only) {
  const ScratchFolder scratch;
  const std::string stem = (scratch.path() / "count").string();
  Record record = sample_in_process(
      program, only,
      {"valgrind", "--quiet", "--tool=callgrind", "--toggle-collect=weir_counted_lap",
       "--dump-after=weir_counted_lap", "--callgrind-out-file=" + stem});
  int dump = 0;
  for (auto& [name, samples] : record.times) {
    const std::string text = read_text(fmt::format("{}.{}", stem, ++dump), 1 << 30);
    const std::size_t at = text.rfind("\ntotals:");
    samples = {at == std::string::npos ? 0 : std::strtod(text.c_str() + at + 8, nullptr)};
    if (!(samples[0] > 0)) throw InputError("callgrind counted nothing for " + name);
  }
  return record;
}

// All processes of one file share its pages of memory, and where those lie can change a time by
// more than the least effect. A fresh copy for each process turns that bias into noise.
Record sample_fresh_copy(const Path& program, const Names& only) {
  const ScratchFolder scratch;
  const Path copy = scratch.path() / program.filename();
  std::error_code ignored;
  std::filesystem::copy_file(program, copy, ignored);
  // Some programs run only from their own folder, and some folders run nothing.
  const bool copy_runs = run_program({{copy.string(), "--version"}, {}, 60}).failure.empty();
  return sample_in_process(copy_runs ? copy : program, only);
}

}  // namespace

bool SpeedComparison::has_slowdown() const {
  return std::ranges::count(rows, Change::slower, &SpeedRow::change) > 0;
}

Verdict SpeedComparison::verdict() const {
  if (std::ranges::count(rows, Change::inconclusive, &SpeedRow::change) == std::ssize(rows))
    return Verdict::none;
  return verdict_of(!has_slowdown());
}

bool is_same_setup(const Provenance& a, const Provenance& b) {
  return a.cpu == b.cpu && a.cores == b.cores && a.compiler == b.compiler && a.flags == b.flags;
}

SpeedComparison compare_records(const Record& before, const Record& after, double least_effect) {
  SpeedComparison result{before.provenance, after.provenance, false, least_effect};
  std::vector<double> p_values;
  for (const auto& [name, samples] : before.times) {
    if (!after.times.contains(name)) {
      result.warnings.push_back(name + " is missing from the second side.");
      continue;
    }
    const Samples& later = after.times.at(name);
    result.rows.push_back({name, median(samples), median(later), compare_samples(samples, later)});
    p_values.push_back(result.rows.back().shift.p);
  }
  p_values = adjust_for_many(p_values);
  for (std::size_t k = 0; k < p_values.size(); ++k) {
    result.rows[k].shift.p = p_values[k];
    result.rows[k].change = judge_shift(result.rows[k].shift, least_effect);
  }
  if (result.before.compiler != result.after.compiler ||
      result.before.flags != result.after.flags) {
    result.warnings.emplace_back("The two sides were built with different compilers or flags.");
  }
  if (result.before.cpu != result.after.cpu || result.before.cores != result.after.cores) {
    result.warnings.push_back(
        fmt::format("These times are from different machines ({} with {} cores, and {} with {}), "
                    "so they say nothing about the code.",
                    result.before.cpu, result.before.cores, result.after.cpu, result.after.cores));
    for (SpeedRow& row : result.rows) row.change = Change::inconclusive;
  }
  return result;
}

SpeedComparison compare_speed(const ComparisonSpec& spec) {
  const double least_effect = spec.least_effect.value_or(
      spec.counts_instructions ? kLeastEffectOfCounts : kLeastEffectOfTimes);
  const auto stored = std::ranges::count_if(spec.sides, names_record);
  if (stored == 1 || (stored == 2 && (spec.counts_instructions || !spec.only.empty()))) {
    throw InputError("a record can only be compared with another record, whole and by its times");
  }
  std::array<Record, 2> records;
  if (stored == 2) {
    records = {read_record(spec.sides[0]), read_record(spec.sides[1])};
  } else {
    if (spec.processes < kFewestProcesses)
      throw InputError(fmt::format("a comparison needs at least {} processes", kFewestProcesses));
    const std::array programs{find_program(spec.sides[0], spec.counts_instructions),
                              find_program(spec.sides[1], spec.counts_instructions)};
    for (int turn = 0; turn < (spec.counts_instructions ? 2 : 2 * spec.processes); ++turn) {
      const int side = (turn + 1) / 2 % 2;
      records[side].add(spec.counts_instructions ? count_instructions(programs[side], spec.only)
                                                 : sample_fresh_copy(programs[side], spec.only));
    }
  }
  SpeedComparison result = compare_records(records[0], records[1], least_effect);
  if (result.rows.empty()) throw InputError("the two sides have no benchmark in common");
  if (stored == 2)
    result.warnings.emplace_back(
        "Stored times were not taken in turn, so a drift of the machine may show as a change.");
  result.counts_instructions = spec.counts_instructions;
  for (SpeedRow& row : result.rows) {
    if (!spec.counts_instructions) break;
    row.shift = {row.shift.ratio, row.shift.ratio, row.shift.ratio, 0};
    row.change = judge_shift(row.shift, least_effect);
  }
  return result;
}

SpeedHistory find_steps(const std::vector<Record>& records) {
  SpeedHistory history{records};
  for (std::size_t k = 1; k < records.size(); ++k) {
    for (std::size_t earlier = k; earlier-- > 0;) {
      if (!is_same_setup(records[earlier].provenance, records[k].provenance)) continue;
      for (const SpeedRow& row : compare_records(records[earlier], records[k]).rows) {
        if (row.change == Change::slower || row.change == Change::faster)
          history.steps.push_back({k, row});
      }
      break;
    }
  }
  return history;
}

}  // namespace weir::detail
