#include "support/system/process.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <chrono>
#include <csignal>
#include <cstring>
#include <mutex>

#include "weir/error.hpp"

namespace weir::detail {
namespace {

constexpr std::size_t kMostOutput = 64 << 20;
constexpr std::size_t kMostErrors = 4000;

// The child has a process group of its own, which the terminal's signals do not reach.
std::atomic<pid_t> running_group = 0;

void pass_on(int signal) {
  if (const pid_t group = running_group) ::kill(-group, SIGKILL);
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

void forward_signals() {
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
    const auto before = std::signal(signal, pass_on);
    if (before != SIG_DFL) std::signal(signal, before);
  }
}

class Pipe {
 public:
  Pipe() {
    if (::pipe2(ends_.data(), O_CLOEXEC) != 0) throw InputError("cannot open a pipe");
    ::fcntl(ends_[0], F_SETFL, O_NONBLOCK);
  }
  Pipe(const Pipe&) = delete;
  Pipe& operator=(const Pipe&) = delete;
  ~Pipe() {
    close(0);
    close(1);
  }

  int end(int which) const { return ends_[which]; }
  void close(int which) {
    if (ends_[which] >= 0) ::close(ends_[which]);
    ends_[which] = -1;
  }

  /// Appends what has arrived, and keeps the last `limit` bytes.
  void drain(std::string& text, std::size_t limit) {
    std::array<char, 1 << 16> block{};
    for (int reads = 0; ends_[0] >= 0 && reads < 32; ++reads) {
      const ssize_t count = ::read(ends_[0], block.data(), block.size());
      if (count == 0) close(0);
      if (count <= 0) break;
      text.append(block.data(), count);
    }
    if (text.size() > limit) text.erase(0, text.size() - limit);
  }

 private:
  std::array<int, 2> ends_{-1, -1};
};

// Returns errno, or 0.
int spawn(const Invocation& invocation, const Pipe& output, const Pipe& errors, pid_t& child) {
  Names words = invocation.arguments;
  std::vector<char*> arguments;
  for (std::string& word : words) arguments.push_back(word.data());
  arguments.push_back(nullptr);

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  posix_spawn_file_actions_adddup2(&actions, output.end(1), STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&actions, errors.end(1), STDERR_FILENO);
  if (!invocation.folder.empty())
    posix_spawn_file_actions_addchdir_np(&actions, invocation.folder.c_str());
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
  const int code =
      posix_spawnp(&child, arguments[0], &actions, &attributes, arguments.data(), environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  return code;
}

}  // namespace

Outcome run_program(const Invocation& invocation) {
  static std::once_flag once;
  std::call_once(once, forward_signals);
  Pipe output;
  Pipe errors;
  pid_t child = 0;
  if (const int code = spawn(invocation, output, errors, child)) {
    return {fmt::format("could not be started: {}", std::strerror(code))};
  }
  running_group = child;
  output.close(1);
  errors.close(1);

  Outcome outcome{.started = true};
  const auto start = std::chrono::steady_clock::now();
  int status = 0;
  for (bool ended = false; !ended;) {
    std::array<pollfd, 2> waiting{{{output.end(0), POLLIN, 0}, {errors.end(0), POLLIN, 0}}};
    ::poll(waiting.data(), waiting.size(), output.end(0) < 0 && errors.end(0) < 0 ? 1 : 20);
    const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
    if (invocation.seconds > 0 && elapsed.count() > invocation.seconds) {
      outcome.failure = fmt::format("was stopped at the time limit of {} s", invocation.seconds);
      ::kill(-child, SIGKILL);
    }
    ended = ::waitpid(child, &status, WNOHANG) != 0;
    output.drain(outcome.output, kMostOutput);
    errors.drain(outcome.errors, kMostErrors);
  }
  running_group = 0;
  if (!outcome.failure.empty()) return outcome;
  if (WIFSIGNALED(status)) {
    outcome.failure = fmt::format("was killed by a signal ({})", ::strsignal(WTERMSIG(status)));
  } else if (WEXITSTATUS(status) != 0) {
    outcome.failure = fmt::format("exited with status {}", WEXITSTATUS(status));
  }
  return outcome;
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
