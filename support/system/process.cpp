#include "support/system/process.hpp"

#include <fmt/format.h>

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
  std::string name = (std::filesystem::temp_directory_path(error) / "weir-XXXXXX").string();
  if (error || ::mkdtemp(name.data()) == nullptr)
    throw InputError("cannot make a temporary folder");
  path_ = name;
}

ScratchFolder::~ScratchFolder() {
  std::error_code ignored;
  std::filesystem::remove_all(path_, ignored);
}

}  // namespace weir::detail
