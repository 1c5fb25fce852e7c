// The files of one run: its end, its snapshots and its gauges.
#pragma once

#include "reports/results/gauge_file.hpp"

namespace weir::detail {

/// The path with "-part" before its extension.
Path with_part(const Path& path, const std::string& part);

/// Throws InputError if the output is a stream, beside which there is no place for further files.
void require_place_beside(const Path& output);

class RunFiles {
 public:
  /// `end` is the file of the final state. Throws InputError if any of the files cannot be written.
  RunFiles(Path end, std::size_t snapshots, const std::vector<std::array<double, 2>>& gauges);

  /// Writes the next numbered file, and now and then the list of all in ParaView's format. Those of
  /// an earlier list that this run does not replace are removed, unless they were changed.
  void add_snapshot(const Solution& snapshot);

  void add_readings(const Solution& readings) { gauges_->add(readings); }

  /// Writes the final state unless the run broke down, and completes the gauges.
  void finish(const RunResult& result);

 private:
  using Clock = std::chrono::steady_clock;

  struct Snapshot {
    double time = 0;
    std::string checksum;
  };

  Path numbered(std::size_t n) const;
  Path series() const { return end_.string() + ".series"; }
  void write_series();
  void remove_earlier_snapshots(std::size_t first);

  Path end_;
  std::size_t planned_snapshots_;
  std::vector<Snapshot> snapshots_;
  Clock::time_point next_listing_;
  Names earlier_checksums_;
  std::optional<GaugeFile> gauges_;
};

}  // namespace weir::detail
