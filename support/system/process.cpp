#include "support/system/process.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>

#include "support/system/child_process.hpp"
#include "weir/error.hpp"

namespace weir::detail {

constexpr std::size_t kEndOfOutput = 1000;

Outcome run_program(const Invocation& invocation) {
  ChildProcess child(invocation.arguments, invocation.folder, invocation.scratch);
  child.close_input();
  TimeLimit limit(invocation.seconds);
  for (std::string_view nothing; child.exchange(nothing, limit);) {
    std::string& output = child.output();
    if (!invocation.keeps_output && output.size() > 2 * kEndOfOutput)
      output.erase(0, output.size() - kEndOfOutput);
  }
  const bool is_late = !child.ending();
  child.stop();
  return {is_late ? fmt::format("was stopped at the time limit of {:.3g} s", invocation.seconds)
                  : *child.ending(),
          child.has_started(), std::move(child.output()), std::move(child.errors()), is_late};
}

ScratchFolder::ScratchFolder() {
  std::error_code error;
  const Path parent = std::filesystem::temp_directory_path(error);
  if (error) throw InputError("cannot find the folder for temporary files; check TMPDIR");
  std::string name = std::filesystem::absolute(parent / "weir-XXXXXX").string();
  const auto uninterrupted = hold_off_signals();
  if (::mkdtemp(name.data()) == nullptr) fail_to("make a temporary folder in", parent, errno);
  folder_.emplace(name);
}

}  // namespace weir::detail
