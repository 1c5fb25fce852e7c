// Checkpoints. A finished run is kept as one at its end time, in a file of its own.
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

  /// From the kept file if there is one. After `damaged`, the blocks hold rubbish and the file is
  /// gone.
  Found load(const Blocks& blocks) const;

  /// A checkpoint that cannot be written costs only time later, so that is no error.
  void save(const Blocks& blocks) const;

  /// Saves the finished work.
  void keep(const Blocks& blocks) const;

  /// Leaves a kept file alone.
  void remove() const;

 private:
  void write(const Path& path, const Blocks& blocks) const;

  std::string header_;
  Path path_;
  Path kept_path_;
};

}  // namespace weir::detail
