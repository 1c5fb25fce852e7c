// This is a fork of a process with threads, so it allocates nothing and takes no lock.
#include "support/system/keeper.hpp"

#include <fcntl.h>
#include <pthread.h>
#include <spawn.h>
#include <sys/select.h>
#include <sys/wait.h>
#include <unistd.h>

#ifdef __linux__
#include <sys/prctl.h>
#endif

#include <cerrno>
#include <csignal>

namespace weir::detail {
namespace {

constexpr int kLifeline = 3;

// False if weir is gone.
bool report(int value) { return ::write(kLifeline, &value, sizeof value) == sizeof value; }

// Other programs' pipes must not stay open here.
void keep_only(const KeeperTask& task) {
  std::array kept{task.streams[0], task.streams[1], task.streams[2], task.lifeline};
  for (int& number : kept) number = ::fcntl(number, F_DUPFD_CLOEXEC, kLifeline + 1);
  for (int k = 0; k <= kLifeline; ++k) ::dup2(kept[k], k);
  for (const int number : kept) ::close(number);
  for (int number = kLifeline + 1; number <= task.last_descriptor; ++number) ::close(number);
  ::fcntl(kLifeline, F_SETFD, FD_CLOEXEC);
}

// With no signal blocked or ignored, whatever weir does with them. Returns errno, or 0.
int spawn(const KeeperTask& task, pid_t& program) {
  if (*task.folder != 0 && ::chdir(task.folder) != 0) return errno;
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  sigset_t signals;
  sigemptyset(&signals);
  posix_spawnattr_setsigmask(&attributes, &signals);
  sigfillset(&signals);
  posix_spawnattr_setsigdefault(&attributes, &signals);
  posix_spawnattr_setflags(&attributes,
                           POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF);
  return posix_spawnp(&program, task.arguments[0], nullptr, &attributes, task.arguments,
                      task.environment);
}

volatile std::sig_atomic_t is_told_to_end = 0;

void note_signal(int signal) {
  if (signal != SIGCHLD) is_told_to_end = 1;
}

// Returns the signals that stay blocked while the keeper waits.
sigset_t listen_to_signals() {
  sigset_t others;
  sigfillset(&others);
  struct sigaction action{};
  action.sa_handler = note_signal;
  for (const int signal : {SIGCHLD, SIGTERM, SIGINT, SIGHUP}) {
    ::sigaction(signal, &action, nullptr);
    sigdelset(&others, signal);
  }
  return others;
}

bool has_ended(pid_t program) {
  siginfo_t info{};
  return ::waitid(P_PID, program, &info, WEXITED | WNOHANG | WNOWAIT) != 0 || info.si_pid != 0;
}

void await_end(pid_t program, const sigset_t& blocked) {
  while (is_told_to_end == 0 && !has_ended(program)) {
    fd_set lifeline;
    FD_ZERO(&lifeline);
    FD_SET(kLifeline, &lifeline);
    if (::pselect(kLifeline + 1, &lifeline, nullptr, nullptr, nullptr, &blocked) > 0) return;
  }
}

#ifdef __linux__
void adopt_orphans() { ::prctl(PR_SET_CHILD_SUBREAPER, 1); }

// In a container /proc may show the ids of another namespace, so only a true child is killed.
bool kill_child(pid_t child) {
  const pid_t ended = ::waitpid(child, nullptr, WNOHANG);
  return ended > 0 ||
         (ended == 0 && ::kill(child, SIGKILL) == 0 && ::waitpid(child, nullptr, 0) > 0);
}

// The children of each are orphans in turn. Returns how many were killed.
int kill_orphans() {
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
    if (child > 0 && kill_child(child)) ++killed;
    child = 0;
  }
  return killed;
}
#else
// POSIX has no way to find what has left a process group.
void adopt_orphans() {}
int kill_orphans() { return 0; }
#endif

[[noreturn]] void keep(const KeeperTask& task) {
  const sigset_t blocked = listen_to_signals();
  ::setpgid(0, 0);
  adopt_orphans();
  keep_only(task);
  pid_t program = 0;
  const int code = spawn(task, program);
  for (int k = 0; k < kLifeline; ++k) ::close(k);
  report(code);
  if (code != 0) ::_exit(0);

  await_end(program, blocked);
  ::kill(-program, SIGKILL);
  ::kill(program, SIGKILL);
  int status = 0;
  ::waitpid(program, &status, 0);
  while (kill_orphans() > 0) {
  }
  if (!report(status) && *task.scratch != 0)
    ::execlp("rm", "rm", "-rf", "--", task.scratch, static_cast<char*>(nullptr));
  ::_exit(0);
}

}  // namespace

int start_keeper(const KeeperTask& task) {
  // None of weir's own handlers may run in the fork.
  sigset_t all;
  sigset_t before;
  sigfillset(&all);
  ::pthread_sigmask(SIG_SETMASK, &all, &before);
  const pid_t keeper = ::fork();
  if (keeper == 0) keep(task);
  ::pthread_sigmask(SIG_SETMASK, &before, nullptr);
  return keeper;
}

}  // namespace weir::detail
