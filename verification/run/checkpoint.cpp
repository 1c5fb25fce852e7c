#include "verification/run/checkpoint.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <chrono>
#include <fstream>

#include "support/files/checksum.hpp"
#include "support/files/output_file.hpp"
#include "verification/run/code_key.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

// An interruption loses a tenth of a run, within these seconds.
constexpr double kShareAtRisk = 0.1;
constexpr double kShortestInterval = 0.25;
constexpr double kLongestInterval = 60;

// At some 300 MB a second, checkpoints then take 2% of the time.
constexpr double kIntervalPerByte = 50 / 3e8;

// Shorter work is quicker to repeat than to store.
constexpr double kLeastSecondsToStore = 0.02;

constexpr std::chrono::days kLongestWaitToResume(30);

std::string checksum_of(const std::string& header, const Checkpoint::Blocks& blocks) {
  Checksum sum;
  sum.add(header);
  for (const std::span<char>& block : blocks) sum.add({block.data(), block.size()});
  return sum.digits();
}

}  // namespace

Checkpoint::Checkpoint(const CheckpointOptions& store, const RunSpec& spec)
    : Checkpoint(store, code_key(spec.settings.scheme), key_of(spec)) {}

Checkpoint::Checkpoint(const CheckpointOptions& store, const std::string& key)
    : Checkpoint(store, code_key(""), key) {}

Checkpoint::Checkpoint(const CheckpointOptions& store, const std::string& code,
                       const std::string& key)
    : store_(store),
      header_(fmt::format("weir checkpoint format 1\n{}\n{}\n", code, key)),
      path_(store.folder / (checksum(header_) + ".run")),
      kept_path_(Path(path_).replace_extension(".kept")) {}

Checkpoint::Found Checkpoint::load(const Blocks& blocks) {
  std::error_code ignored;
  const bool is_kept = std::filesystem::exists(kept_path_, ignored);
  const Path& path = is_kept ? kept_path_ : path_;
  std::ifstream file(path, std::ios::binary);
  if (!file) return Found::nothing;
  const auto next = [&](std::size_t length) {
    std::string text(length, '\0');
    file.read(text.data(), std::ssize(text));
    return text;
  };
  const bool is_ours = next(header_.size()) == header_;
  for (const std::span<char>& block : blocks) file.read(block.data(), std::ssize(block));
  const std::string sum = checksum_of(header_, blocks);
  if (!is_ours || next(sum.size()) != sum) {
    std::filesystem::remove(path, ignored);
    return Found::damaged;
  }
  has_file_ = !is_kept;
  return Found::whole;
}

double Checkpoint::interval(const Blocks& blocks, double seconds) const {
  if (store_.interval) return *store_.interval;
  double bytes = 0;
  for (const std::span<char>& block : blocks) bytes += static_cast<double>(block.size());
  return std::clamp(std::max(kShareAtRisk * seconds, kIntervalPerByte * bytes), kShortestInterval,
                    kLongestInterval);
}

void Checkpoint::save(const Blocks& blocks, double seconds) {
  const bool is_missed = store_.interval || seconds >= kLongestInterval;
  if (write(path_, blocks, is_missed)) has_file_ = true;
}

void Checkpoint::finish(const Blocks& blocks, double seconds) {
  if (std::error_code ignored; !std::filesystem::exists(kept_path_, ignored)) {
    if (store_.keeps_finished) {
      write(kept_path_, blocks, true);
    } else if (store_.hold && (has_file_ || seconds >= kLeastSecondsToStore)) {
      save(blocks, seconds);
    }
  }
  abandon();
}

void Checkpoint::abandon() const {
  if (!has_file_) return;
  if (store_.hold) return store_.hold(path_);
  std::error_code ignored;
  std::filesystem::remove(path_, ignored);
}

bool Checkpoint::write(const Path& path, const Blocks& blocks, bool is_missed) const {
  try {
    write_streamed(path, [&](const Sink& write) {
      write(header_);
      for (const std::span<char>& block : blocks) write({block.data(), block.size()});
      write(checksum_of(header_, blocks));
    });
    return true;
  } catch (const InputError& error) {
    if (is_missed && store_.warn) store_.warn(error.what());
    return false;
  }
}

void remove_old_checkpoints(const Path& folder) {
  namespace fs = std::filesystem;
  const auto oldest = fs::file_time_type::clock::now() - kLongestWaitToResume;
  std::error_code error;
  std::error_code ignored;
  for (fs::directory_iterator entry(folder, error), end; !error && entry != end;
       entry.increment(error)) {
    const Path& file = entry->path();
    const bool is_ours = file.stem().string().size() == checksum("").size() &&
                         contains({".run", ".journal"}, file.extension().string());
    if (is_ours && entry->last_write_time(ignored) < oldest) fs::remove(file, ignored);
  }
}

}  // namespace weir::detail
