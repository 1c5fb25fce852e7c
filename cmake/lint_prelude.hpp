// The lint reads a template only where it is used, which leaves out most of the libraries. xsimd's
// own sincos would then hide the one that it calls.
#pragma once

extern "C" void sincos(double, double*, double*) noexcept;

namespace xsimd::detail {
using ::sincos;
}
