#include "verification/run/provenance.hpp"

#include <array>
#include <ctime>
#include <fstream>

#include "support/text/text.hpp"
#include "verification/run/build_facts.hpp"
#include "verification/run/run_estimates.hpp"

namespace weir::detail {
namespace {

std::string cpu_name() {
  std::ifstream info("/proc/cpuinfo");
  for (std::string line; std::getline(info, line);) {
    if (line.starts_with("model name")) return std::string(trim(line.substr(line.find(':') + 1)));
  }
  return "unknown";
}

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
