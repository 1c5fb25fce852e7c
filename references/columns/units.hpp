// Units of length and time, and what is made of them, as headings spell them.
#pragma once

#include <optional>
#include <string>

namespace weir::detail {

/// As powers of a length and a time.
struct Dimension {
  int length = 0;
  int time = 0;

  bool operator==(const Dimension&) const = default;
};

inline constexpr Dimension kLength{1, 0};
inline constexpr Dimension kDuration{0, 1};
inline constexpr Dimension kVelocity{1, -1};
inline constexpr Dimension kUnitDischarge{2, -1};
inline constexpr Dimension kWholeDischarge{3, -1};
inline constexpr Dimension kAngle{0, 0};

inline constexpr double kFoot = 0.3048;

struct WrittenUnit {
  Dimension dimension;
  double size = 1;         ///< in metres and seconds
  bool has_datum = false;  ///< as "m AOD" has
};

/// From lower case with no spaces and no ^, such as "ft3/s", "m2s-1", "hours" or "mnavd88".
std::optional<WrittenUnit> parse_unit(const std::string& text);

/// Whether it names a vertical datum alone, such as "navd88".
bool is_datum(const std::string& text);

}  // namespace weir::detail
