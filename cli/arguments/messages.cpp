#include "cli/arguments/messages.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>

#include "support/files/files.hpp"

namespace weir::detail {

void print(const std::string& text) {
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0)
    fail_to("write to", "standard output", errno);
}

void tell(const std::string& text) noexcept { std::fwrite(text.data(), 1, text.size(), stderr); }

void occupy_closed_streams() {
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (::fcntl(stream, F_GETFD) < 0) ::open("/dev/null", O_RDONLY);  // so writing still fails
  }
}

}  // namespace weir::detail
