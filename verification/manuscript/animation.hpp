// The frames of an animation of one or more runs.
#pragma once

#include <map>

#include "verification/manuscript/overlay.hpp"

namespace weir::detail {

class Animation {
 public:
  static constexpr int kUsualFrames = 50;

  /// Throws InputError if the snapshots would not fit in memory.
  Animation(const std::vector<RunSpec>& specs, View view, std::size_t frames);

  /// Each run may call it on a thread of its own.
  void add(const std::string& scheme, const Solution& snapshot);

  /// They all have the same scales. A run that broke down keeps its last state.
  std::vector<Figure> frames() const;

 private:
  std::vector<RunSpec> specs_;
  View view_;
  std::map<std::string, std::vector<SolutionPtr>> snapshots_;
};

}  // namespace weir::detail
