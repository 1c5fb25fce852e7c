// Whether one build is slower than another.
#pragma once

#include <array>
#include <optional>

#include "benchmarks/regression/record.hpp"
#include "support/text/names.hpp"
#include "verification/measure/verdict_rules.hpp"

namespace weir::detail {

struct SpeedRow {
  std::string name;
  double before = 0;  ///< the median time, or the instructions
  double after = 0;
  Shift shift{};  ///< with its p adjusted for the number of rows
  Change change = Change::inconclusive;
};

struct SpeedComparison {
  Provenance before;
  Provenance after;
  bool counts_instructions = false;
  double least_effect = 0;
  std::vector<SpeedRow> rows{};
  Names warnings{};

  bool has_slowdown() const;
  /// None if every row is inconclusive.
  Verdict verdict() const;
};

inline constexpr double kLeastEffectOfTimes = 0.04;
inline constexpr double kLeastEffectOfCounts = 0.01;
inline constexpr int kFewestProcesses = 10;

/// The same CPU, cores, compiler and flags.
bool is_same_setup(const Provenance& a, const Provenance& b);

SpeedComparison compare_records(const Record& before, const Record& after,
                                double least_effect = kLeastEffectOfTimes);

struct ComparisonSpec {
  std::array<std::string, 2> sides;  ///< as `find_program` takes them, or two record files
  Names only;
  int processes = 0;  ///< of each side
  bool counts_instructions = false;
  std::optional<double> least_effect;
};

/// Programs run in turn, in the order A B B A, so that a drift of the machine meets both alike.
SpeedComparison compare_speed(const ComparisonSpec& spec);

struct SpeedStep {
  std::size_t record = 0;  ///< the first after the step
  SpeedRow row;
};

struct SpeedHistory {
  std::vector<Record> records;
  std::vector<SpeedStep> steps;
};

/// Each record is compared with the last before it from the same set-up.
SpeedHistory find_steps(const std::vector<Record>& records);

}  // namespace weir::detail
