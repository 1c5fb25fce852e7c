// This is a fork of a process with threads, so it allocates nothing and takes no lock.
#include "support/system/keeper.hpp"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/prctl.h>
#include <sys/signalfd.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>

namespace weir::detail {
namespace {

constexpr int kLifeline = 3;

void report(int value) { ::send(kLifeline, &value, sizeof value, MSG_NOSIGNAL); }

// Other programs' pipes must not stay open here.
void keep_only(const KeeperTask& task) {
  std::array kept{task.streams[0], task.streams[1], task.streams[2], task.lifeline};
  for (int& number : kept) number = ::fcntl(number, F_DUPFD, kLifeline + 1);
  for (int k = 0; k <= kLifeline; ++k) ::dup2(kept[k], k);
  ::closefrom(kLifeline + 1);
  ::fcntl(kLifeline, F_SETFD, FD_CLOEXEC);
}

// Returns errno, or 0.
int spawn(const KeeperTask& task, pid_t& program) {
  if (*task.folder != 0 && ::chdir(task.folder) != 0) return errno;
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK);
  return posix_spawnp(&program, task.arguments[0], nullptr, &attributes, task.arguments, environ);
}

void await_end(pid_t program) {
  sigset_t endings;
  sigemptyset(&endings);
  for (const int signal : {SIGCHLD, SIGTERM, SIGINT, SIGHUP}) sigaddset(&endings, signal);
  const int signals = ::signalfd(-1, &endings, 0);
  for (signalfd_siginfo signal{.ssi_signo = SIGCHLD}; signal.ssi_signo == SIGCHLD;) {
    siginfo_t info{};
    if (::waitid(P_PID, program, &info, WEXITED | WNOHANG | WNOWAIT) != 0 || info.si_pid != 0)
      return;
    std::array<pollfd, 2> waiting{{{kLifeline, POLLIN, 0}, {signals, POLLIN, 0}}};
    ::poll(waiting.data(), waiting.size(), signals < 0 ? 10 : -1);
    if (waiting[0].revents != 0) return;
    if (waiting[1].revents != 0 && ::read(signals, &signal, sizeof signal) < 0) return;
  }
}

// An orphan becomes the keeper's child, and so in turn do its own. Returns how many were killed.
int kill_children() {
  std::array<char, 4096> list{};
  const int file = ::open("/proc/thread-self/children", O_RDONLY);
  const ssize_t size = ::read(file, list.data(), list.size());
  ::close(file);
  int killed = 0;
  pid_t child = 0;
  for (ssize_t k = 0; k < size; ++k) {
    if (list[k] != ' ') {
      child = 10 * child + (list[k] - '0');
      continue;
    }
    if (child > 0 && ::kill(child, SIGKILL) == 0 && ::waitpid(child, nullptr, 0) > 0) ++killed;
    child = 0;
  }
  return killed;
}

[[noreturn]] void keep(const KeeperTask& task) {
  sigset_t all;
  sigfillset(&all);
  ::sigprocmask(SIG_SETMASK, &all, nullptr);
  std::signal(SIGCHLD, SIG_DFL);
  ::setpgid(0, 0);
  ::prctl(PR_SET_CHILD_SUBREAPER, 1);
  keep_only(task);
  pid_t program = 0;
  const int code = spawn(task, program);
  for (int k = 0; k < kLifeline; ++k) ::close(k);
  report(code);
  if (code != 0) ::_exit(0);

  await_end(program);
  ::kill(-program, SIGKILL);
  ::kill(program, SIGKILL);
  int status = 0;
  ::waitpid(program, &status, 0);
  while (kill_children() > 0) {
  }
  report(status);
  ::_exit(0);
}

}  // namespace

int start_keeper(const KeeperTask& task) {
  const pid_t keeper = ::fork();
  if (keeper == 0) keep(task);
  return keeper;
}

}  // namespace weir::detail
