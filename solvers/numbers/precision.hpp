// Precision as a run-time choice.
#pragma once

#include <array>
#include <string>

namespace weir::detail {

enum class Precision { single, double_, quad };

inline constexpr std::array kPrecisions{Precision::single, Precision::double_, Precision::quad};

std::string name_of(Precision precision);
Precision precision_named(const std::string& name);
double epsilon_of(Precision precision);

}  // namespace weir::detail
