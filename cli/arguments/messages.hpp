// What the program says on its two streams.
#pragma once

#include <string>

namespace weir::detail {

/// To standard output. Throws InputError if that fails.
void print(const std::string& text);

/// To standard error. If that fails there is nobody left to tell, so the command goes on.
void tell(const std::string& text) noexcept;

/// A closed stream's number would go to the next file that is opened, and so would its text.
void occupy_closed_streams();

}  // namespace weir::detail
