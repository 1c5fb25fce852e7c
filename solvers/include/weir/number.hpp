// The number types that every scheme is compiled for.
#pragma once

#include <limits>
#include <string>

#ifdef WEIR_QUADMATH
#include <boost/multiprecision/float128.hpp>
#else
#include <boost/multiprecision/cpp_bin_float.hpp>
#endif

#ifdef WEIR_QUADMATH
namespace boost::multiprecision {

/// Correctly rounded. That of libquadmath is so only in its newer releases.
float128 sqrt(const float128& x);

}  // namespace boost::multiprecision
#endif

namespace weir {

/// IEEE binary128: 113 bits, about 34 decimal digits.
#ifdef WEIR_QUADMATH
using Quad = boost::multiprecision::float128;
#else
using Quad = boost::multiprecision::cpp_bin_float_quad;
#endif

template <class Real>
Real epsilon() {
  return std::numeric_limits<Real>::epsilon();
}

/// The number nearest to a decimal text, with no detour through `double`.
template <class Real>
Real from_decimal(const std::string& text);

}  // namespace weir
