#include "support/system/child_process.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cstring>

#include "support/system/keeper.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

constexpr std::size_t kMostOutput = std::size_t{1} << 30;
constexpr std::size_t kMostErrors = 4000;
constexpr double kLongestWait = 1e9;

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

}  // namespace

void ChildProcess::Descriptor::close() {
  if (number >= 0) ::close(number);
  number = -1;
}

ChildProcess::ChildProcess(const Names& arguments, const Path& folder) {
  std::array<Descriptor, 3> far_ends;
  const auto connect = [](Descriptor& first, Descriptor& second, bool is_socket = false) {
    std::array<int, 2> ends{};
    if (is_socket ? ::socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0
                  : ::pipe2(ends.data(), O_CLOEXEC) != 0)
      throw InputError(fmt::format("cannot open a pipe: {}", std::strerror(errno)));
    first.number = ends[0];
    second.number = ends[1];
  };
  connect(input_reader_, input_);
  connect(output_, far_ends[0]);
  connect(errors_, far_ends[1]);
  connect(lifeline_, far_ends[2], true);
  for (const Descriptor* own : {&input_, &output_, &errors_})
    ::fcntl(own->number, F_SETFL, O_NONBLOCK);

  Names words = arguments;
  std::vector<char*> pointers;
  for (std::string& word : words) pointers.push_back(word.data());
  pointers.push_back(nullptr);
  keeper_ = start_keeper({pointers.data(),
                          folder.c_str(),
                          {input_reader_.number, far_ends[0].number, far_ends[1].number},
                          far_ends[2].number});
  int code = errno;
  far_ends[2].close();
  if (keeper_ > 0) code = receive(lifeline_.number).value_or(ECHILD);
  has_started_ = code == 0;
  if (!has_started_) ending_ = fmt::format("could not be started: {}", std::strerror(code));
}

ChildProcess::~ChildProcess() {
  ::shutdown(lifeline_.number, SHUT_WR);
  if (keeper_ > 0) ::waitpid(keeper_, nullptr, 0);
}

// Appends what has arrived, and keeps the last `limit` bytes or somewhat fewer.
void ChildProcess::drain(Descriptor& from, std::string& text, std::size_t limit) {
  thread_local std::array<char, 1 << 16> block;
  for (int reads = 0; from.number >= 0 && reads < 32; ++reads) {
    const ssize_t count = ::read(from.number, block.data(), block.size());
    if (count == 0) from.close();
    if (count > 0) text.append(block.data(), count);
    if (count < std::ssize(block)) break;
  }
  if (text.size() > limit) text.erase(0, text.size() - limit * 3 / 4);
}

bool ChildProcess::exchange(std::string_view& input, Clock::time_point deadline) {
  while (!ending_) {
    if (!input.empty())
      input.remove_prefix(std::max<ssize_t>(::write(input_.number, input.data(), input.size()), 0));
    const auto left = std::chrono::ceil<std::chrono::milliseconds>(deadline - Clock::now()).count();
    if (left <= 0) return false;
    std::array<pollfd, 4> waiting{{{output_.number, POLLIN, 0},
                                   {errors_.number, POLLIN, 0},
                                   {lifeline_.number, POLLIN, 0},
                                   {input.empty() ? -1 : input_.number, POLLOUT, 0}}};
    ::poll(waiting.data(), waiting.size(), static_cast<int>(std::min<long>(left, 60'000)));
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
  ::shutdown(lifeline_.number, SHUT_WR);
  finish();
}

void ChildProcess::finish() {
  const std::optional<int> status = receive(lifeline_.number);
  ending_ = status ? describe_status(*status) : "was lost";
  drain(output_, output_text_, kMostOutput);
  drain(errors_, errors_text_, kMostErrors);
}

ChildProcess::Clock::time_point deadline_in(double seconds) {
  const std::chrono::duration<double> wait(seconds > 0 ? std::min(seconds, kLongestWait)
                                                       : kLongestWait);
  return ChildProcess::Clock::now() +
         std::chrono::duration_cast<ChildProcess::Clock::duration>(wait);
}

}  // namespace weir::detail
