#include "verification/run/provenance.hpp"

#include <array>
#include <ctime>

#include "support/system/limits.hpp"
#include "support/system/machine.hpp"
#include "verification/run/build_facts.hpp"

namespace weir::detail {
namespace {

std::string now() {
  const std::time_t seconds = std::time(nullptr);
  std::tm parts{};
  std::array<char, 32> text{};
  std::strftime(text.data(), text.size(), "%Y-%m-%dT%H:%M:%SZ", gmtime_r(&seconds, &parts));
  return text.data();
}

}  // namespace

Provenance current_provenance() {
  return {kBuild.version,    kBuild.commit, kBuild.compiler, kBuild.flags, cpu_name(),
          available_cores(), now()};
}

}  // namespace weir::detail
