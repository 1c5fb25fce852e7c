// Checkpoints. A finished run is stored as one at its end time.
#pragma once

#include <span>

#include "verification/run/run.hpp"

namespace weir::detail {

/// The file of one run, made by this very code. It holds the raw bytes of some blocks of memory.
class Checkpoint {
 public:
  using Blocks = std::vector<std::span<char>>;
  enum class Found { nothing, whole, damaged };

  Checkpoint(const CheckpointOptions& store, const RunSpec& spec);

  /// For long work with no scheme. `key` names all that its result depends on, but for the code.
  Checkpoint(const CheckpointOptions& store, const std::string& key);

  template <class Value>
  static std::span<char> block(Value* first, std::size_t count) {
    return {reinterpret_cast<char*>(first), count * sizeof *first};
  }

  /// From the kept file if there is one. After `damaged`, the blocks hold rubbish and the file is
  /// gone.
  Found load(const Blocks& blocks);

  /// The seconds until the next `save`, after so many of work.
  double interval(const Blocks& blocks, double seconds) const;

  /// A checkpoint that cannot be written costs only time later, so that is no error.
  void save(const Blocks& blocks, double seconds);

  /// Stores finished work of so many seconds: for good if the store keeps it, and otherwise until
  /// the command has delivered its results.
  void finish(const Blocks& blocks, double seconds);

  /// After a breakdown, which a repeated run will meet again.
  void abandon() const;

 private:
  Checkpoint(const CheckpointOptions& store, const std::string& code, const std::string& key);

  bool write(const Path& path, const Blocks& blocks, bool is_missed) const;

  const CheckpointOptions& store_;
  std::string header_;
  Path path_;
  Path kept_path_;
  bool has_file_ = false;
};

/// Removes what interrupted commands left a month ago and more. Kept runs stay.
void remove_old_checkpoints(const Path& folder);

}  // namespace weir::detail
