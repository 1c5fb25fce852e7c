#include "solvers/equations/depth_from_energy.hpp"

#include "solvers/numbers/rough.hpp"
#include "weir/wide.hpp"

namespace weir::detail {

// Each step gains as many digits as a double has.
template <class V>
V software_reduced_root(const V& s) {
  using Rough = RoughOf<V>;
  const Rough z = reduced_root(rough(s));
  const Rough guess = ratio<Rough>(1) / sqrt(ratio<Rough>(1) + z);
  const V inverse_slope =
      from_rough<V>(ratio<Rough>(1) / (guess * (ratio<Rough>(2) + ratio<Rough>(3) * z)));
  const V one = ratio<V>(1);
  V r = from_rough<V>(guess);
  for (int bits = 50; bits < std::numeric_limits<RealOf<V>>::digits; bits += 50)
    r -= (r * r * (one + s * r) - one) * inverse_slope;
  return s * r;
}

#define WEIR_INSTANTIATE(V) template V software_reduced_root(const V&);
WEIR_FOR_EACH_SOFTWARE_LANE(WEIR_INSTANTIATE)
WEIR_INSTANTIATE(Wide)
#undef WEIR_INSTANTIATE

}  // namespace weir::detail
