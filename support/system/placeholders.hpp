// Words such as {output} in a command.
#pragma once

#include "support/text/names.hpp"

namespace weir::detail {

/// What is put in is never looked at again, so a path stays one piece of text. Throws InputError
/// for a placeholder that has no value.
Names filled(Names words, const NamedValues& values);

bool mentions(const Names& words, const std::string& placeholder);

}  // namespace weir::detail
