#include "support/files/temporary.hpp"

#include <fcntl.h>
#include <pthread.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <set>

namespace weir::detail {
namespace {

namespace fs = std::filesystem;

struct Temporaries {
  std::recursive_mutex mutex;
  std::set<const Temporary*> all;
};

// Never destroyed, since a signal may come while the process exits.
Temporaries& temporaries() {
  static auto* const own = new Temporaries;
  return *own;
}

void make_writable(const Path& folder) {
  std::error_code error;
  if (!fs::is_directory(fs::symlink_status(folder, error))) return;
  fs::permissions(folder, fs::perms::owner_all, fs::perm_options::add, error);
  for (fs::directory_iterator entry(folder, error), end; !error && entry != end;
       entry.increment(error))
    make_writable(entry->path());
}

// A program may have made a folder read-only, or may still be adding files.
void remove_wholly(const Path& path) {
  constexpr int kAttempts = 3;
  std::error_code error;
  for (int attempt = 0; attempt < kAttempts; ++attempt) {
    fs::remove_all(path, error);
    if (!error) return;
    make_writable(path);
  }
}

// A handler may do next to nothing, so it passes its signal on to a thread.
std::array<int, 2> signal_pipe{};

void pass_on(int signal) {
  const int before = errno;
  if (::write(signal_pipe[1], &signal, sizeof signal) < 0) ::_exit(128 + signal);
  errno = before;
}

void* await_signal(void* /*nothing*/) {
  int signal = 0;
  while (::read(signal_pipe[0], &signal, sizeof signal) < 0) {
    if (errno != EINTR) return nullptr;
  }
  const auto for_good = hold_off_signals();
  for (const Temporary* temporary : temporaries().all) remove_wholly(temporary->path());
  std::signal(signal, SIG_DFL);
  ::kill(::getpid(), signal);
  ::_exit(128 + signal);  // the first process of a container outlives its own signal
}

void start_to_await_signals() {
  if (::pipe(signal_pipe.data()) != 0) return;
  for (const int end : signal_pipe) ::fcntl(end, F_SETFD, FD_CLOEXEC);
  pthread_t thread{};
  if (::pthread_create(&thread, nullptr, await_signal, nullptr) != 0) return;
  ::pthread_detach(thread);
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
    struct sigaction action{};
    if (::sigaction(signal, nullptr, &action) != 0 || action.sa_handler != SIG_DFL) continue;
    action.sa_handler = pass_on;
    action.sa_flags = SA_RESTART;
    ::sigaction(signal, &action, nullptr);
  }
}

}  // namespace

Temporary::Temporary(Path path) : path_(std::move(path)) {
  const auto lock = hold_off_signals();
  temporaries().all.insert(this);
}

Temporary::~Temporary() {
  remove_wholly(path_);
  const auto lock = hold_off_signals();
  temporaries().all.erase(this);
}

void clear_up_on_signals() {
  static std::once_flag once;
  std::call_once(once, start_to_await_signals);
}

std::unique_lock<std::recursive_mutex> hold_off_signals() {
  return std::unique_lock(temporaries().mutex);
}

}  // namespace weir::detail
