#include "support/files/checksum.hpp"

#include <fmt/format.h>

#include <boost/crc.hpp>

namespace weir::detail {

std::string checksum(std::string_view bytes) { return checksum_of_pieces({bytes}); }

std::string checksum_of_pieces(const std::vector<std::string_view>& pieces) {
  boost::crc_optimal<64, 0x42F0E1EBA9EA3693ULL, ~0ULL, ~0ULL, true, true> crc;
  for (const std::string_view piece : pieces) crc.process_bytes(piece.data(), piece.size());
  return fmt::format("{:016x}", crc.checksum());
}

}  // namespace weir::detail
