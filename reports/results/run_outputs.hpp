// All that `weir run` writes and draws.
#pragma once

#include <deque>

#include "reports/results/run_files.hpp"
#include "verification/manuscript/animation.hpp"
#include "verification/manuscript/gauge_history.hpp"

namespace weir::detail {

/// An empty path is not wanted.
struct WantedOutputs {
  Path solution;  ///< each of several schemes has its name in those of its files
  bool has_snapshots = false;
  Path plot;
  Path film;
  View view;
  std::string reference;  ///< as `reference_to_show` takes it
};

class RunOutputs {
 public:
  /// Before the runs. Throws InputError for whatever could not be written after them.
  RunOutputs(WantedOutputs wanted, const std::vector<RunSpec>& specs, Recording plan);

  /// The plan, with its snapshots and readings going to these outputs. Null if it has none.
  std::shared_ptr<Recording> recording_of(std::size_t run, const std::string& scheme);

  void write(std::size_t run, const RunResult& result);
  void draw_pictures(const std::vector<RunSummary>& runs) const;

 private:
  void reserve_files(const std::vector<RunSpec>& specs);
  void reserve_plots(const std::vector<RunSpec>& specs);

  WantedOutputs wanted_;
  Recording plan_;
  std::deque<RunFiles> files_;
  std::optional<ErrorReference> reference_;
  std::vector<GaugeHistory> histories_;
  std::optional<Animation> animation_;
};

}  // namespace weir::detail
