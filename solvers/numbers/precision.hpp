// Precision as a run-time choice.
#pragma once

#include <array>
#include <string>

namespace weir::detail {

enum class Precision { single, double_, double_double, quad };

inline constexpr std::array kPrecisions{Precision::single, Precision::double_,
                                        Precision::double_double, Precision::quad};

std::string name_of(Precision precision);
Precision precision_named(const std::string& name);
double epsilon_of(Precision precision);

/// Whether its values need a quad to hold them, and to be worked with.
inline bool exceeds_double(Precision precision) { return precision > Precision::double_; }

}  // namespace weir::detail
