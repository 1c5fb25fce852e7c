#include "references/exact/given_values.hpp"

#include <algorithm>
#include <boost/math/tools/roots.hpp>

#include "references/formula/enclosure.hpp"
#include "solvers/numbers/real.hpp"
#include "weir/wide.hpp"

namespace weir::detail {
namespace {

// A step need not be the longest that is straight enough. It may fall short by this part.
constexpr double kShortfall = 0.125;

constexpr int kSamplesAlongSide = 1024;

class CourseOfFormula {
 public:
  explicit CourseOfFormula(const Formula& formula) : value_(formula), encloser_(formula) {}

  double operator()(Place<double> from, double until, const Straightness& wanted) const {
    const double start = from.t;
    from.t += wanted.margin(start);
    if (const double row = encloser_.next_row(from); row < until - wanted.margin(until))
      until = row;
    // A jump must lie between two steps, however small it is, or it would cost the order.
    const auto is_straight = [&](const Enclosure& own) {
      if (own.bend <= wanted.share * wanted.negligible) return true;
      return !own.jumps && own.bend <= wanted.share * (change_at(from) + wanted.negligible);
    };

    double low = from.t;
    double high = until - wanted.margin(until);
    if (high <= low) return until;
    Enclosure failed = encloser_.over(from, high);
    if (is_straight(failed)) return until;
    while (high - low > (failed.jumps ? 0 : kShortfall * (low - start)) + wanted.margin(high) / 2) {
      const double middle = (low + high) / 2;
      if (const Enclosure own = encloser_.over(from, middle); is_straight(own)) {
        low = middle;
      } else {
        std::tie(high, failed) = std::pair(middle, own);
      }
    }
    return low;
  }

 private:
  double change_at(const Place<double>& place) const {
    return std::abs(value_(place) - value_({place.x, place.y, 0, place.b}));
  }

  Evaluator<double> value_;
  Encloser encloser_;
};

}  // namespace

Course course_of(const Formula& value) {
  if (!value.uses(Variable::t)) return {};
  return [course = std::make_shared<const CourseOfFormula>(value)](const auto&... arguments) {
    return (*course)(arguments...);
  };
}

// A switch comes after those within it. So their roots are among its samples, and both edges of a
// narrow inlet such as abs(y - 5) < 0.001 are found.
template <class Real>
std::vector<Real> breaks_along_side(const Formula& value, const Problem<Real>& problem, int axis,
                                    int side) {
  const double lower = to_double(problem.domain[1 - axis][0]);
  const double length = to_double(problem.domain[1 - axis][1]) - lower;
  const auto sample_at = [&](double along) {
    std::array<Real, 2> at{static_cast<Real>(along), static_cast<Real>(along)};
    at[axis] = problem.domain[axis][side];
    // An edge that moves in time has no one place. One that only seems to is found at any time.
    return std::pair(
        along, Place<double>{to_double(at[0]), to_double(at[1]), 1,
                             to_double(Real(problem.bottom({at[0], at[1]}) + problem.datum))});
  };
  const std::vector<Formula> switches = find_switches({value});
  std::map<double, Place<double>> samples;
  for (int k = 0; !switches.empty() && k <= kSamplesAlongSide; ++k)
    samples.insert(sample_at(lower + length * k / kSamplesAlongSide));

  std::vector<Real> breaks;
  for (const Formula& formula : switches) {
    const Evaluator<double> level(formula);
    const auto sign = [&](const Place<double>& at) { return level(at) > 0 ? 1.0 : -1.0; };
    std::vector<double> roots;
    for (auto next = std::next(samples.begin()); next != samples.end(); ++next) {
      const auto& [from, place] = *std::prev(next);
      if (sign(place) == sign(next->second)) continue;
      std::uintmax_t most_halvings = 64;
      roots.push_back(boost::math::tools::bisect(
                          [&](double along) { return sign(sample_at(along).second); }, from,
                          next->first, boost::math::tools::eps_tolerance<double>(), most_halvings)
                          .first);
    }
    for (const double root : roots) {
      samples.insert(sample_at(root));
      breaks.push_back(static_cast<Real>(root));
    }
  }
  std::ranges::sort(breaks);
  return breaks;
}

#define WEIR_INSTANTIATE(Real) \
  template std::vector<Real> breaks_along_side(const Formula&, const Problem<Real>&, int, int);
WEIR_FOR_EACH_REAL(WEIR_INSTANTIATE)
WEIR_INSTANTIATE(Wide)
#undef WEIR_INSTANTIATE

}  // namespace weir::detail
