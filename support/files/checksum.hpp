// CRC-64/XZ, as 16 hexadecimal digits. It detects damage and change, not forgery.
#pragma once

#include <boost/crc.hpp>
#include <filesystem>
#include <string>
#include <string_view>

namespace weir::detail {

class Checksum {
 public:
  void add(std::string_view piece);

  /// Of all pieces so far, joined.
  std::string digits() const;

 private:
  boost::crc_optimal<64, 0x42F0E1EBA9EA3693ULL, ~0ULL, ~0ULL, true, true> crc_;
};

std::string checksum(std::string_view bytes);

/// Of any size. Empty unless it is a regular file that can be read.
std::string checksum_of_file(const std::filesystem::path& path);

}  // namespace weir::detail
