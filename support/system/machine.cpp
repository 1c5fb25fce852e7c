#include "support/system/machine.hpp"

#ifdef __APPLE__
#include <crt_externs.h>
#include <mach-o/dyld.h>
#include <sys/sysctl.h>
#else
#include <link.h>
#endif

#include <array>
#include <cerrno>
#include <climits>
#include <filesystem>
#include <fstream>

#include "support/text/text.hpp"

namespace weir::detail {

#ifdef __APPLE__

std::string cpu_name() {
  std::array<char, 256> name{};
  std::size_t size = name.size() - 1;
  if (::sysctlbyname("machdep.cpu.brand_string", name.data(), &size, nullptr, 0) != 0)
    return "unknown";
  return name.data();
}

std::string program_file() {
  std::array<char, PATH_MAX> path{};
  std::uint32_t size = path.size();
  ::_NSGetExecutablePath(path.data(), &size);
  return path.data();
}

Names library_files() {
  Names files;
  // Those of the system lie in its shared cache, and have no file.
  for (std::uint32_t image = 1; image < ::_dyld_image_count(); ++image) {
    const char* file = ::_dyld_get_image_name(image);
    if (std::error_code ignored; std::filesystem::exists(file, ignored)) files.emplace_back(file);
  }
  return files;
}

std::string program_name() { return (*::_NSGetArgv())[0]; }

#else

std::string cpu_name() {
  std::ifstream info("/proc/cpuinfo");
  for (std::string line; std::getline(info, line);) {
    if (line.starts_with("model name")) return std::string(trim(line.substr(line.find(':') + 1)));
  }
  return "unknown";
}

std::string program_file() { return "/proc/self/exe"; }

Names library_files() {
  Names files;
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

#endif

}  // namespace weir::detail
