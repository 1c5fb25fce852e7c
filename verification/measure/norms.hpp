// Norms of the difference between two solutions on one grid.
#pragma once

#include "verification/run/run.hpp"

namespace weir::detail {

/// Of a conserved variable or a derived quantity. NaN anywhere makes both norms NaN.
Norms difference(const Solution& a, const Solution& b, const std::string& name);

/// Of each conserved variable that `a` holds.
std::vector<Norms> differences(const Solution& a, const Solution& b);

/// The size against which round-off in a quantity is judged: the largest of the law's scales for
/// a conserved variable, and its own largest size for any other. One that nearly vanishes, as the
/// velocity of a lake does, takes its scale from the variables that it is made of.
double scale_of(const Solution& solution, const std::string& name);

/// Of each conserved variable.
std::vector<double> scales_of(const Solution& solution);

/// How much larger the scales are for a solver that is given the bottom's height above `datum`:
/// max |b| + h then stands for max h.
double height_factor(const Solution& solution, double datum);

struct Deviation {
  double size = 0;
  Location location{};
};

/// The largest L-infinity difference of any variable, in units of the epsilon of `a` times the
/// scale of `b`.
Deviation epsilons_apart(const Solution& a, const Solution& b);

/// The length or the area.
double domain_size(const Solution& solution);

}  // namespace weir::detail
