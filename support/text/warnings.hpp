// What a command has to say beside its result. Any layer and any thread may add to it, and every
// output of the command then carries it.
#pragma once

#include <functional>
#include <string>

#include "support/text/names.hpp"

namespace weir::detail {

/// Collects the warnings for as long as it lives. There is one at a time.
class CommandWarnings {
 public:
  /// `tell` gets each as it comes.
  explicit CommandWarnings(std::function<void(const std::string&)> tell);
  CommandWarnings(const CommandWarnings&) = delete;
  CommandWarnings& operator=(const CommandWarnings&) = delete;
  ~CommandWarnings();
};

/// One that was given already is dropped, and so is any outside a command.
void warn(const std::string& warning);

/// Those so far, sorted, so that their order does not depend on the threads.
Names warnings();

}  // namespace weir::detail
