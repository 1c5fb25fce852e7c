#include "verification/run/code_key.hpp"

#include <fmt/format.h>
#include <sys/stat.h>

#include <map>
#include <mutex>
#include <random>

#include "solvers/driver/registry.hpp"
#include "support/files/checksum.hpp"
#include "support/system/machine.hpp"
#include "verification/run/build_facts.hpp"

namespace weir::detail {
namespace {

// Another release of libm or libquadmath rounds otherwise. Reading them would slow every command.
std::string library_stamps() {
  std::string stamps;
  for (const std::string& file : library_files()) {
    struct stat status{};
    ::stat(file.c_str(), &status);
    stamps += fmt::format("{} {} {}\n", file, status.st_size, status.st_mtime);
  }
  return checksum(stamps);
}

// A plug-in may lie in the program or in any of its shared libraries, and change within a second.
std::string plug_in_checksums() {
  static std::mutex mutex;
  static std::map<std::string, std::string> sums;
  const std::scoped_lock lock(mutex);
  Names files = library_files();
  files.push_back(program_file());
  std::string all;
  for (const std::string& file : files) {
    if (!sums.contains(file)) sums[file] = checksum_of_file(file);
    if (sums[file].empty()) {
      std::random_device random;  // so that the key serves this process alone
      sums[file] = fmt::format("{}-{}", random(), random());
    }
    all += sums[file] + " ";
  }
  return all;
}

}  // namespace

std::string code_key(const std::string& scheme) {
  static const std::string libraries = library_stamps();
  const bool is_plug_in = !scheme.empty() && !is_built_in(scheme);
  return fmt::format("{} {}", kBuild.code, is_plug_in ? plug_in_checksums() : libraries);
}

}  // namespace weir::detail
