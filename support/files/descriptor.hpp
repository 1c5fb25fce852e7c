#pragma once

#include <unistd.h>

#include <utility>

namespace weir::detail {

/// Owns an open file, pipe or socket.
class Descriptor {
 public:
  Descriptor() = default;
  explicit Descriptor(int number) : number_(number) {}
  Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
  Descriptor& operator=(Descriptor&& other) noexcept {
    std::swap(number_, other.number_);
    return *this;
  }
  ~Descriptor() { close(); }

  /// False, with errno set, if what was written could not be stored after all.
  bool close() { return !is_open() || ::close(std::exchange(number_, -1)) == 0; }

  bool is_open() const { return number_ >= 0; }
  int number() const { return number_; }

 private:
  int number_ = -1;
};

}  // namespace weir::detail
