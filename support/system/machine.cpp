#include "support/system/machine.hpp"

#include <link.h>
#include <sched.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <charconv>
#include <cstdlib>
#include <fstream>

#include "support/text/text.hpp"

namespace weir::detail {

double available_memory() {
  double bytes =
      static_cast<double>(sysconf(_SC_PHYS_PAGES)) * static_cast<double>(sysconf(_SC_PAGESIZE));
  for (const char* file :
       {"/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes"}) {
    if (double limit = 0; std::ifstream(file) >> limit) bytes = std::min(bytes, limit);
  }
  if (rlimit limit{}; getrlimit(RLIMIT_AS, &limit) == 0) {
    bytes = std::min(bytes, static_cast<double>(limit.rlim_cur));
  }
  return bytes;
}

int available_cores() {
  if (const char* setting = std::getenv("OMP_NUM_THREADS")) {
    const std::string_view text = trim(setting);
    int asked = 0;  // stays so unless the text begins with a number that fits
    std::from_chars(text.data(), text.data() + text.size(), asked);
    if (asked > 0) return asked;
  }
#ifdef CPU_COUNT
  if (cpu_set_t set; sched_getaffinity(0, sizeof set, &set) == 0) return CPU_COUNT(&set);
#endif
  return static_cast<int>(std::max(sysconf(_SC_NPROCESSORS_ONLN), 1L));
}

std::string cpu_name() {
  std::ifstream info("/proc/cpuinfo");
  for (std::string line; std::getline(info, line);) {
    if (line.starts_with("model name")) return std::string(trim(line.substr(line.find(':') + 1)));
  }
  return "unknown";
}

Names loaded_code_files() {
  Names files{"/proc/self/exe"};
  const auto add = [](dl_phdr_info* object, std::size_t /*size*/, void* list) {
    // The program has no name here, and the kernel's own library has no file.
    if (std::string_view(object->dlpi_name).find('/') != std::string_view::npos)
      static_cast<Names*>(list)->emplace_back(object->dlpi_name);
    return 0;
  };
  ::dl_iterate_phdr(add, &files);
  return files;
}

std::string program_name() { return program_invocation_name; }

}  // namespace weir::detail
