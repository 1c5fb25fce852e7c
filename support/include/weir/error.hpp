#pragma once

#include <stdexcept>

namespace weir {

/// The request or one of its files is wrong. The program exits with status 2.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A solver cannot go on: NaN, a negative depth, a vanishing time step. The exit status is 1.
class Breakdown : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace weir
