#include "support/text/warnings.hpp"

#include <mutex>
#include <set>

namespace weir::detail {
namespace {

struct Collected {
  std::mutex mutex;
  std::function<void(const std::string&)> tell;
  std::set<std::string> all;
};

Collected& collected() {
  static Collected one;
  return one;
}

}  // namespace

CommandWarnings::CommandWarnings(std::function<void(const std::string&)> tell) {
  const std::scoped_lock lock(collected().mutex);
  collected().tell = std::move(tell);
}

CommandWarnings::~CommandWarnings() {
  const std::scoped_lock lock(collected().mutex);
  collected().tell = nullptr;
  collected().all.clear();
}

void warn(const std::string& warning) {
  const std::scoped_lock lock(collected().mutex);
  if (collected().tell && collected().all.insert(warning).second) collected().tell(warning);
}

Names warnings() {
  const std::scoped_lock lock(collected().mutex);
  return {collected().all.begin(), collected().all.end()};
}

}  // namespace weir::detail
