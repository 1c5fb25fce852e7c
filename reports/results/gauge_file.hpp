// The readings of a run's gauges, as CSV.
#pragma once

#include <chrono>
#include <fstream>

#include "support/files/output_file.hpp"
#include "verification/run/run.hpp"

namespace weir::detail {

/// It is written as the run goes, with the rows in the order of time, so an interruption loses at
/// most a moment's. Every function throws InputError if it cannot write.
class GaugeFile {
 public:
  GaugeFile(Path path, std::vector<std::array<double, 2>> places);

  /// As `Recording::on_reading` gives them.
  void add(const Solution& readings);

  void flush();

  /// Puts the rows of each gauge together.
  void finish();

 private:
  void start(const Solution& readings);

  Path path_;
  std::vector<std::array<double, 2>> places_;
  std::optional<OutputFile> file_;
  std::ifstream written_;
  std::vector<std::uintmax_t> bytes_of_gauge_;
  std::chrono::steady_clock::time_point last_flush_;
};

}  // namespace weir::detail
