// A line has a name, its bytes in hexadecimal, and the checksum of both.
#include "verification/run/journal.hpp"

#include <fmt/format.h>

#include <boost/algorithm/hex.hpp>

#include "support/files/checksum.hpp"
#include "support/text/text.hpp"
#include "verification/outside/registration.hpp"
#include "verification/run/code_key.hpp"

namespace weir::detail {

Journal::Journal(const CheckpointOptions& store, const std::string& scheme,
                 const std::string& key) {
  if (store.folder.empty() || !store.hold || find_outside(scheme) != nullptr) return;
  const std::string header =
      fmt::format("weir journal format 1\n{}\n{}\n{}", code_key(scheme), scheme, key);
  path_ = store.folder / (checksum(header) + ".journal");
  store.hold(path_);
  std::ifstream file(path_);
  for (std::string line; std::getline(file, line);) {
    const std::vector<std::string_view> words = split(line, '\t');
    if (words.size() == 3 && words[2] == checksum(line.substr(0, line.rfind('\t'))))
      earlier_.emplace(words[0], boost::algorithm::unhex(std::string(words[1])));
  }
}

void Journal::append(const std::string& name, std::string_view bytes) {
  if (path_.empty()) return;
  const std::string entry = name + '\t' + boost::algorithm::hex(std::string(bytes));
  const std::scoped_lock lock(mutex_);
  if (!file_.is_open()) {
    std::error_code ignored;
    std::filesystem::create_directories(path_.parent_path(), ignored);
    file_.open(path_, std::ios::app);
  }
  // The line before may have been cut off.
  file_ << fmt::format("\n{}\t{}", entry, checksum(entry)) << std::flush;
}

}  // namespace weir::detail
