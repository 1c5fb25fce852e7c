// The square root in quad. Up to GCC 12 at least, libquadmath is one unit out in the last place for
// a quarter of all numbers, so results would depend on which release of it a machine has.
#include "weir/number.hpp"

#ifdef WEIR_QUADMATH
namespace boost::multiprecision {

float128 sqrt(const float128& x) {
  using Whole = unsigned __int128;
  constexpr int kFractionBits = 112;
  const __float128 value = x.backend().value();
  if (!(value > 0) || isinfq(value) != 0) return sqrtq(value);

  // x = m 4^half with 1 <= m < 4. In units of the last place of its root, m is a whole number.
  const int half = ilogbq(value) >> 1;
  const __float128 m = ldexpq(value, -2 * half);
  const auto radicand = static_cast<Whole>(ldexpq(m, kFractionBits));
  auto root = static_cast<Whole>(ldexpq(sqrtq(m), kFractionBits));

  // The nearest root leaves a remainder in (-root, root]. That is small, so it is exact although
  // both of its terms overflow.
  const auto remainder = [&] {
    return static_cast<__int128>((radicand << kFractionBits) - root * root);
  };
  while (remainder() > static_cast<__int128>(root)) ++root;
  while (remainder() <= -static_cast<__int128>(root)) --root;
  return ldexpq(static_cast<__float128>(root), half - kFractionBits);
}

}  // namespace boost::multiprecision
#endif
