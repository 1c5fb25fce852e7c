// A program that weir has started. No shell is involved, so every argument stays one piece of text.
#pragma once

#include <optional>

#include "support/files/descriptor.hpp"
#include "support/files/files.hpp"
#include "support/system/time_limit.hpp"
#include "support/text/names.hpp"

namespace weir::detail {

/// Nothing that the program started outlives it or this object, even if weir itself is killed.
class ChildProcess {
 public:
  /// The program comes first, and `folder` is empty for the current one. The folder `scratch`, if
  /// any, is removed if weir is killed meanwhile.
  ChildProcess(const Names& arguments, const Path& folder, const Path& scratch = {});
  ChildProcess(const ChildProcess&) = delete;
  ChildProcess& operator=(const ChildProcess&) = delete;
  ~ChildProcess();

  bool has_started() const { return has_started_; }

  /// Writes what it can of `input` and takes that off, and waits until there is more output, the
  /// program ends or its time is up. False in the last two cases.
  bool exchange(std::string_view& input, TimeLimit& limit);

  void close_input() { input_.close(); }

  /// Kills it, with all that it started, and reads what is left of its output.
  void stop();

  /// None while it runs, empty after success, and otherwise such as "exited with status 3".
  const std::optional<std::string>& ending() const { return ending_; }

  /// What has arrived and has not been taken out, up to a limit.
  std::string& output() { return output_text_; }

  /// The end of its standard error.
  std::string& errors() { return errors_text_; }

 private:
  static void drain(Descriptor& from, std::string& text, std::size_t limit);
  void finish();

  Descriptor input_;
  Descriptor input_reader_;  ///< kept open, so that writing to a dead program raises no signal
  Descriptor output_;
  Descriptor errors_;
  Descriptor lifeline_;  ///< to the keeper
  int keeper_ = -1;
  bool has_started_ = false;
  std::optional<std::string> ending_;
  std::string output_text_;
  std::string errors_text_;
};

}  // namespace weir::detail
