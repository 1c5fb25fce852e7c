// The files of one run: its end, its snapshots and its gauges.
#pragma once

#include "support/files/files.hpp"
#include "verification/run/run.hpp"

namespace weir::detail {

/// The path with "-part" before its extension.
Path with_part(const Path& path, const std::string& part);

class RunFiles {
 public:
  /// Throws InputError if `end`, the file of the final state, cannot be written.
  explicit RunFiles(Path end);

  /// Writes the next numbered file, and the list of all so far in ParaView's format.
  void add_snapshot(const Solution& snapshot);

  /// Writes the gauges, if any, and the final state unless the run broke down.
  void finish(const RunResult& result) const;

 private:
  Path numbered(std::size_t n) const;

  Path end_;
  std::vector<double> times_;
};

}  // namespace weir::detail
