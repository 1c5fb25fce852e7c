#include "support/files/checksum.hpp"

#include <fmt/format.h>

#include <array>
#include <fstream>

namespace weir::detail {

void Checksum::add(std::string_view piece) { crc_.process_bytes(piece.data(), piece.size()); }

std::string Checksum::digits() const { return fmt::format("{:016x}", crc_.checksum()); }

std::string checksum(std::string_view bytes) {
  Checksum sum;
  sum.add(bytes);
  return sum.digits();
}

std::string checksum_of_file(const std::filesystem::path& path) {
  if (std::error_code ignored; !std::filesystem::is_regular_file(path, ignored)) return "";
  std::ifstream file(path, std::ios::binary);
  Checksum sum;
  for (std::array<char, 1 << 16> block; file.read(block.data(), block.size()).gcount() > 0;)
    sum.add({block.data(), static_cast<std::size_t>(file.gcount())});
  return file.eof() ? sum.digits() : "";
}

}  // namespace weir::detail
