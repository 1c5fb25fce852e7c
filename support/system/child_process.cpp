#include "support/system/child_process.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cstring>
#include <mutex>

#include "support/system/environment.hpp"
#include "support/system/keeper.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

constexpr std::size_t kMostOutput = std::size_t{1} << 30;
constexpr std::size_t kMostErrors = 4000;

// What weir was given or has opened for itself lies below this, and no program inherits it.
constexpr int kUsualDescriptors = 256;

std::optional<int> receive(int socket) {
  int value = 0;
  ssize_t count = 0;
  do {
    count = ::recv(socket, &value, sizeof value, MSG_WAITALL);
  } while (count < 0 && errno == EINTR);
  return count == sizeof value ? std::optional(value) : std::nullopt;
}

std::string describe_status(int status) {
  if (WIFSIGNALED(status))
    return fmt::format("was killed by a signal ({})", ::strsignal(WTERMSIG(status)));
  return WEXITSTATUS(status) == 0 ? "" : fmt::format("exited with status {}", WEXITSTATUS(status));
}

std::vector<char*> pointers_to(Names& words) {
  std::vector<char*> pointers;
  for (std::string& word : words) pointers.push_back(word.data());
  pointers.push_back(nullptr);
  return pointers;
}

}  // namespace

ChildProcess::ChildProcess(const Names& arguments, const Path& folder, const Path& scratch) {
  Names words = arguments;
  Names environment = environment_for_programs();
  const std::vector<char*> word_pointers = pointers_to(words);
  const std::vector<char*> environment_pointers = pointers_to(environment);

  // One at a time, so that each keeper knows of all pipes that it must close.
  static std::mutex mutex;
  static int last_descriptor = kUsualDescriptors;
  std::unique_lock lock(mutex);
  const auto connect = [](Descriptor& first, Descriptor& second, bool is_socket = false) {
    std::array<int, 2> ends{};
    if ((is_socket ? ::socketpair(AF_UNIX, SOCK_STREAM, 0, ends.data()) : ::pipe(ends.data())) != 0)
      throw InputError(fmt::format("cannot open a pipe: {}", std::strerror(errno)));
    for (const int end : ends) ::fcntl(end, F_SETFD, FD_CLOEXEC);
    last_descriptor = std::max({last_descriptor, ends[0], ends[1]});
    first = Descriptor(ends[0]);
    second = Descriptor(ends[1]);
  };
  std::array<Descriptor, 3> far_ends;
  connect(input_reader_, input_);
  connect(output_, far_ends[0]);
  connect(errors_, far_ends[1]);
  connect(lifeline_, far_ends[2], true);
  for (const Descriptor* own : {&input_, &output_, &errors_})
    ::fcntl(own->number(), F_SETFL, O_NONBLOCK);
  keeper_ = start_keeper({word_pointers.data(),
                          environment_pointers.data(),
                          folder.c_str(),
                          scratch.c_str(),
                          {input_reader_.number(), far_ends[0].number(), far_ends[1].number()},
                          far_ends[2].number(),
                          last_descriptor});
  int code = errno;
  lock.unlock();

  far_ends[2].close();
  if (keeper_ > 0) code = receive(lifeline_.number()).value_or(ECHILD);
  has_started_ = code == 0;
  if (!has_started_) ending_ = fmt::format("could not be started: {}", std::strerror(code));
}

ChildProcess::~ChildProcess() {
  ::shutdown(lifeline_.number(), SHUT_WR);
  if (keeper_ > 0) ::waitpid(keeper_, nullptr, 0);
}

// Appends what has arrived, and keeps the last `limit` bytes or somewhat fewer.
void ChildProcess::drain(Descriptor& from, std::string& text, std::size_t limit) {
  thread_local std::array<char, 1 << 16> block;
  for (int reads = 0; from.is_open() && reads < 32; ++reads) {
    const ssize_t count = ::read(from.number(), block.data(), block.size());
    if (count == 0) from.close();
    if (count > 0) text.append(block.data(), count);
    if (count < std::ssize(block)) break;
  }
  if (text.size() > limit) text.erase(0, text.size() - limit * 3 / 4);
}

bool ChildProcess::exchange(std::string_view& input, TimeLimit& limit) {
  while (!ending_) {
    if (!input.empty())
      input.remove_prefix(
          std::max<ssize_t>(::write(input_.number(), input.data(), input.size()), 0));
    const int milliseconds = limit.next_turn();
    if (milliseconds == 0) return false;
    std::array<pollfd, 4> waiting{{{output_.number(), POLLIN, 0},
                                   {errors_.number(), POLLIN, 0},
                                   {lifeline_.number(), POLLIN, 0},
                                   {input.empty() ? -1 : input_.number(), POLLOUT, 0}}};
    ::poll(waiting.data(), waiting.size(), milliseconds);
    if (waiting[1].revents != 0) drain(errors_, errors_text_, kMostErrors);
    if (waiting[0].revents != 0) {
      drain(output_, output_text_, kMostOutput);
      return true;
    }
    if (waiting[2].revents != 0) finish();
  }
  return false;
}

void ChildProcess::stop() {
  if (ending_) return;
  ::shutdown(lifeline_.number(), SHUT_WR);
  finish();
}

void ChildProcess::finish() {
  const std::optional<int> status = receive(lifeline_.number());
  ending_ = status ? describe_status(*status) : "was lost";
  drain(output_, output_text_, kMostOutput);
  drain(errors_, errors_text_, kMostErrors);
}

}  // namespace weir::detail
