#include "verification/run/checkpoint.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <fstream>
#include <mutex>

#include "solvers/driver/registry.hpp"
#include "support/files/checksum.hpp"
#include "support/system/machine.hpp"
#include "verification/run/build_facts.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

// The build's hash does not cover a plug-in, which may lie in the program or in any of its shared
// libraries.
std::string plug_in_code(const std::string& scheme) {
  if (is_built_in(scheme)) return "";
  static std::mutex mutex;
  static std::map<std::string, std::string> sums;
  const std::scoped_lock lock(mutex);
  std::string code;
  Names files = library_files();
  files.push_back(program_file());
  for (const std::string& file : files) {
    try {
      if (!sums.contains(file)) sums[file] = checksum(read_bytes(file, std::uintmax_t{1} << 32));
    } catch (const InputError&) {
      sums[file] = fmt::format("process {} at {}", ::getpid(), std::time(nullptr));
    }
    code += sums[file] + " ";
  }
  return code;
}

std::vector<std::string_view> pieces_of(const std::string& header,
                                        const Checkpoint::Blocks& blocks) {
  std::vector<std::string_view> pieces{header};
  for (const std::span<char>& block : blocks) pieces.emplace_back(block.data(), block.size());
  return pieces;
}

}  // namespace

Checkpoint::Checkpoint(const Path& folder, const RunSpec& spec)
    : Checkpoint(folder, plug_in_code(spec.settings.scheme) + key_of(spec)) {}

Checkpoint::Checkpoint(const Path& folder, const std::string& key)
    : header_(fmt::format("weir checkpoint format 1\n{}\n{}\n", kBuild.code, key)),
      path_(folder / (checksum(header_) + ".run")),
      kept_path_(Path(path_).replace_extension(".kept")) {}

Checkpoint::Found Checkpoint::load(const Blocks& blocks) const {
  std::error_code ignored;
  const Path& path = std::filesystem::exists(kept_path_, ignored) ? kept_path_ : path_;
  std::ifstream file(path, std::ios::binary);
  if (!file) return Found::nothing;
  const auto next = [&](std::size_t length) {
    std::string text(length, '\0');
    file.read(text.data(), std::ssize(text));
    return text;
  };
  const bool is_ours = next(header_.size()) == header_;
  for (const std::span<char>& block : blocks) file.read(block.data(), std::ssize(block));
  const std::string sum = checksum_of_pieces(pieces_of(header_, blocks));
  if (is_ours && next(sum.size()) == sum) return Found::whole;
  std::filesystem::remove(path, ignored);
  return Found::damaged;
}

void Checkpoint::save(const Blocks& blocks) const { write(path_, blocks); }

void Checkpoint::keep(const Blocks& blocks) const { write(kept_path_, blocks); }

void Checkpoint::write(const Path& path, const Blocks& blocks) const {
  std::vector<std::string_view> pieces = pieces_of(header_, blocks);
  const std::string sum = checksum_of_pieces(pieces);
  pieces.emplace_back(sum);
  try {
    write_pieces(path, pieces);
  } catch (const InputError&) {
    return;
  }
}

void Checkpoint::remove() const {
  std::error_code ignored;
  std::filesystem::remove(path_, ignored);
}

}  // namespace weir::detail
