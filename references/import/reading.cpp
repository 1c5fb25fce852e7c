#include "references/import/reading.hpp"

#include <fmt/format.h>

namespace weir::detail {

std::string describe(const Reading& reading) {
  Names columns;
  for (const auto& [role, heading] : reading.columns)
    columns.push_back(role == heading ? role : role + " from " + heading);
  Names parts{join(columns)};
  if (!reading.unused.empty()) parts.push_back("not used: " + join(reading.unused));
  const Frame& frame = reading.frame;
  if (frame.count > 1) parts.push_back(fmt::format("frame {} of {}", frame.number, frame.count));
  parts.push_back(frame.time ? fmt::format("stated time {:g}", *frame.time) : "no time stated");
  parts.insert(parts.end(), reading.notes.begin(), reading.notes.end());
  return join(parts, "; ");
}

}  // namespace weir::detail
