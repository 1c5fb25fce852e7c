#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace weir::detail {

/// CRC-64/XZ, as 16 hexadecimal digits. It detects damage and change, not forgery.
std::string checksum(std::string_view bytes);

/// Of the pieces joined.
std::string checksum_of_pieces(const std::vector<std::string_view>& pieces);

}  // namespace weir::detail
