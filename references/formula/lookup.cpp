#include "references/formula/lookup.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "references/formula/numeric_function.hpp"
#include "solvers/numbers/real.hpp"

namespace weir::detail {
namespace {

template <class Real>
auto numeric_lookup(const Term& term) {
  using Own =
      std::conditional_t<std::is_same_v<Real, float>, double,
                         std::conditional_t<std::is_same_v<Real, DoubleDouble>, Quad, Real>>;
  return [function = term.function, along = term.slope_along](const Real& a, const Real& b) {
    const Graded<Own> f = function->at(std::array{Own(a), Own(b)}, along.has_value());
    return static_cast<Real>(along ? f.slopes[*along] : f.value);
  };
}

// Straight between the points, and level beyond them.
template <class Real>
auto table_lookup(const Term& term) {
  // The shortest digits that give a number of a file back are those that were written.
  const auto as_written = [](double value) {
    if constexpr (std::is_same_v<Real, double>)
      return value;
    else
      return from_decimal<Real>(fmt::format("{}", value));
  };
  const auto points = std::make_shared<std::vector<std::array<Real, 2>>>();
  for (const auto& [x, b] : term.points) points->push_back({as_written(x), as_written(b)});
  return [points, is_slope = term.slope_along.has_value()](const Real& x, const Real& /*same*/) {
    const auto next = std::partition_point(points->begin(), points->end(),
                                           [&](const auto& point) { return point[0] <= x; });
    if (next == points->begin()) return is_slope ? Real(0) : points->front()[1];
    const auto& [from, height] = next[-1];
    if (next == points->end()) return is_slope ? Real(0) : height;
    const Real slope = ((*next)[1] - height) / ((*next)[0] - from);
    return is_slope ? slope : Real(height + slope * (x - from));
  };
}

}  // namespace

template <class Real>
std::function<Real(const Real&, const Real&)> lookup_of(const Term& term) {
  if (term.op == Op::numeric) return numeric_lookup<Real>(term);
  return table_lookup<Real>(term);
}

#define WEIR_INSTANTIATE(Real) \
  template std::function<Real(const Real&, const Real&)> lookup_of<Real>(const Term&);
WEIR_FOR_EACH_REAL(WEIR_INSTANTIATE)
WEIR_INSTANTIATE(Wide)
#undef WEIR_INSTANTIATE

}  // namespace weir::detail
