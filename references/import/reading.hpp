#pragma once

#include "references/import/frames.hpp"

namespace weir::detail {

/// What weir made of a user's file.
struct Reading {
  Headings columns;  ///< those that were used
  Names unused;
  Frame frame;
  Names notes;  ///< on what was assumed
};

/// In one line.
std::string describe(const Reading& reading);

}  // namespace weir::detail
