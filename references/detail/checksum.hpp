#pragma once

#include <string>
#include <string_view>

namespace weir::detail {

/// CRC-64/XZ, as 16 hexadecimal digits. It detects damage and change, not forgery.
std::string checksum(std::string_view bytes);

}  // namespace weir::detail
