#include "weir/program.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <new>

#include "cli/arguments/command.hpp"
#include "cli/arguments/messages.hpp"
#include "support/files/command_files.hpp"
#include "support/files/temporary.hpp"
#include "support/system/machine.hpp"
#include "support/text/warnings.hpp"
#include "verification/examination/seeded_faults.hpp"
#include "verification/run/build_facts.hpp"
#include "weir/error.hpp"

namespace weir {
namespace detail {
namespace {

#ifdef __AVX2__
// It runs before any other code of this build, and uses only what every x86-64 CPU has.
[[gnu::constructor(101), gnu::target("arch=x86-64")]] void require_cpu() {
  __builtin_cpu_init();
  bool fits = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") &&
              __builtin_cpu_supports("bmi2");
#ifdef __AVX512F__
  fits = fits && __builtin_cpu_supports("avx512f");
#endif
  if (fits) return;
  std::fputs(
      "weir: this CPU lacks the vector instructions (AVX2 or wider) that this build uses. "
      "Build weir here, or with -DWEIR_ARCH=x86-64.\n",
      stderr);
  std::_Exit(2);
}
#endif

std::vector<Command> all_commands() {
  std::vector<Command> all;
  for (const auto& group : {solving_commands(), study_commands(), search_commands(),
                            check_commands(), speed_commands()}) {
    all.insert(all.end(), group.begin(), group.end());
  }
  return all;
}

std::string usage(const std::vector<Command>& commands) {
  std::string text =
      "Verification and benchmarks for well-balanced schemes.\n"
      "Usage: weir COMMAND [ARGUMENTS]\n\nCommands:\n";
  for (const Command& command : commands)
    text += fmt::format("  {:<15}{}\n", command.name, command.summary);
  return text + "\nEvery command has --help. Start with:\n  weir reproduce xs05-3\n";
}

int exit_status(Verdict verdict) {
  if (verdict == Verdict::fail) return 1;
  return verdict == Verdict::none ? 3 : 0;
}

int dispatch(Names words) {
  seeded_faults();  // so that --scheme finds them
  const std::vector<Command> commands = all_commands();
  if (words.empty()) {
    tell(usage(commands));
    return 2;
  }
  if (words[0] == "help" && words.size() > 1) {
    words.erase(words.begin());
    words.emplace_back("--help");
  }
  if (contains({"help", "--help", "-h", "--version"}, words[0])) {
    print(words[0] == "--version" ? fmt::format("weir {} ({})\n", kBuild.version, kBuild.commit)
                                  : usage(commands));
    return 0;
  }
  Names names(commands.size());
  std::ranges::transform(commands, names.begin(), &Command::name);
  const bool two_words = words.size() > 1 && contains(names, words[0] + " " + words[1]);
  const Command& command =
      commands[index_of("command", two_words ? words[0] + " " + words[1] : words[0], names)];
  const auto arguments =
      parse_arguments(command, {words.begin() + (two_words ? 2 : 1), words.end()});
  return arguments ? exit_status(command.action(*arguments)) : 0;
}

int complain(const char* message, int status) {
  tell(fmt::format("weir: {}\n", message));
  return status;
}

}  // namespace
}  // namespace detail

int run_command_line(int argc, const char* const* argv) {
  detail::occupy_closed_streams();
  detail::clear_up_on_signals();
  std::signal(SIGXFSZ, SIG_IGN);  // a file past `ulimit -f` is then an error like a full disk
  try {
    const detail::CommandWarnings warnings(
        [](const std::string& text) { detail::tell("weir: warning: " + text + "\n"); });
    const detail::CommandFiles files;
    detail::CommandFiles::add_input(detail::program_file());
    return detail::dispatch({argv + std::min(argc, 1), argv + argc});
  } catch (const InputError& error) {
    return detail::complain(error.what(), 2);
  } catch (const std::bad_alloc&) {
    return detail::complain("there is not enough memory", 2);
  } catch (const std::exception& error) {
    return detail::complain(error.what(), 1);
  }
}

}  // namespace weir
