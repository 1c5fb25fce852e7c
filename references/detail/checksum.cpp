#include "references/detail/checksum.hpp"

#include <fmt/core.h>

#include <boost/crc.hpp>

namespace weir::detail {

std::string checksum(std::string_view bytes) {
  boost::crc_optimal<64, 0x42F0E1EBA9EA3693ULL, ~0ULL, ~0ULL, true, true> crc;
  crc.process_bytes(bytes.data(), bytes.size());
  return fmt::format("{:016x}", crc.checksum());
}

}  // namespace weir::detail
