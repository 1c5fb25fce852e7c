// The one way in which weir writes a file.
#pragma once

#include <functional>
#include <string_view>
#include <vector>

#include "support/files/descriptor.hpp"
#include "support/files/destination.hpp"
#include "support/files/temporary.hpp"

namespace weir::detail {

/// A file is written as a draft of its own, which then takes its place in one step, with the mode
/// and the owner of what was there. A stream is written to directly. Its folder is made if need be.
/// Every function throws InputError if it fails.
class OutputFile {
 public:
  explicit OutputFile(Path path);

  bool is_stream() const { return destination_.is_stream; }

  /// A file never ends within a piece, even on a full disk.
  void write(std::string_view piece);
  void flush();

  /// Not for a stream, and not together with `write`.
  void write_at(std::uintmax_t offset, std::string_view piece);

  void make_executable();

  /// Ends the writing, so that several files can wait to be committed together.
  void close();

  void commit();

  /// Commits what there is so far. What is written later is added to the file in its place.
  void publish();

 private:
  void open_stream();
  void open_draft();
  void name_draft();
  void take_place();
  void store(std::string_view bytes);

  Path path_;
  Destination destination_;
  Descriptor file_;
  std::optional<Temporary> draft_;  ///< none while it has no name
  bool is_in_place_ = false;
  std::string buffer_;
  std::uintmax_t stored_ = 0;
};

/// Takes a text piece by piece, so that a large one need not be in memory.
using Sink = std::function<void(std::string_view)>;

void write_streamed(const Path& path, const std::function<void(const Sink&)>& produce);
void write_whole(const Path& path, std::string_view contents);

/// All of them or none. They take their places in the order given.
void write_together(const std::vector<std::pair<Path, std::string_view>>& files);

}  // namespace weir::detail
