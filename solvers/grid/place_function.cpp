#include "solvers/grid/place_function.hpp"

#include "weir/wide.hpp"

namespace weir::detail {

template <class Real, class Value>
Timeline<Real> PlaceFunction<Real, Value>::at(const Places<Real>& places) const {
  if (at_many_) return at_many_(places);
  return [this, places](const Real& time, const LineView<Real>& values) {
    for (Index n = 0; n < places.size(); ++n) {
      const std::array<Real, kComponents> value{at_one_(places.at(n, time))};
      for (int c = 0; c < kComponents; ++c) values[c][n] = value[c];
    }
  };
}

template <class Real, class Value>
std::vector<Real> PlaceFunction<Real, Value>::at(const Places<Real>& places,
                                                 const Real& time) const {
  std::vector<Real> values(kComponents * places.size());
  at(places)(time, {values.data(), places.size()});
  return values;
}

#define WEIR_INSTANTIATE(Real)              \
  template class PlaceFunction<Real, Real>; \
  template class PlaceFunction<Real, State<Real>>;
WEIR_FOR_EACH_REAL(WEIR_INSTANTIATE)
WEIR_INSTANTIATE(Wide)
#undef WEIR_INSTANTIATE

}  // namespace weir::detail
