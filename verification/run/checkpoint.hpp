// Checkpoints. A finished run is kept as a checkpoint at its end time.
#pragma once

#include <span>

#include "support/files/files.hpp"
#include "verification/run/run.hpp"

namespace weir::detail {

/// The file of one run, made by this very code. It holds the raw bytes of some blocks of memory.
class Checkpoint {
 public:
  using Blocks = std::vector<std::span<char>>;
  enum class Found { nothing, whole, damaged };

  Checkpoint(const Path& folder, const RunSpec& spec);

  /// For other long work. `key` names all that its result depends on, but for the code.
  Checkpoint(const Path& folder, const std::string& key);

  template <class Value>
  static std::span<char> block(Value* first, std::size_t count) {
    return {reinterpret_cast<char*>(first), count * sizeof *first};
  }

  /// After `damaged`, the blocks hold rubbish and the file is gone.
  Found load(const Blocks& blocks) const;

  /// A checkpoint that cannot be written costs only time later, so that is no error.
  void save(const Blocks& blocks) const;

  void remove() const;

 private:
  std::string header_;
  Path path_;
};

}  // namespace weir::detail
