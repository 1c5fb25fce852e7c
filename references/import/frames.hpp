// Which rows of a file hold the wanted time.
#pragma once

#include "references/columns/column_roles.hpp"

namespace weir::detail {

struct Frame {
  std::size_t first = 0;
  std::size_t last = 0;  ///< one past
  std::size_t number = 1;
  std::size_t count = 1;         ///< in the file
  std::optional<double> time{};  ///< where the file states it
};

/// A new frame begins wherever the first row's place comes again. `chosen` counts from 1; it is -1
/// for the last, and 0 for the one that states the time. Throws InputError.
Frame choose_frame(const DataTable& table, const std::vector<double>& x,
                   const std::vector<double>& y, const Column* times, double wanted, int chosen);

/// Throws InputError, which begins with `where`, unless they are the same.
void require_time(double stated, double wanted, const std::string& where, const ReadingKeys& keys);

}  // namespace weir::detail
