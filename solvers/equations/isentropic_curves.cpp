#include "solvers/equations/isentropic_curves.hpp"

#include <map>
#include <mutex>

#include "solvers/numbers/elementary.hpp"

namespace weir::detail {
namespace {

using Fine = DoubleDouble;
using Math = Elementary<Fine>;

constexpr int kNodes = 40;

// The root of a monotone function that is concave, from a start at which it is negative. Newton's
// steps then never pass it. `step` gives the value over the slope.
template <class Step>
Fine root_from(Fine x, const Step& step) {
  constexpr int kMostIterations = 200;
  for (int iteration = 0; iteration < kMostIterations; ++iteration) {
    const Fine change = step(x);
    x -= change;
    if (!(abs(change) > 1e-14 * abs(x))) break;
  }
  return x;
}

// In v = log(1 - x), the equation is v + n log(1 - e^v) = log a.
Fine subsonic_share(const Fine& n, const Fine& c) {
  const Fine log_a = Math::log(c / (n + 1)) + n * Math::log(n / (n + 1));
  const Fine v = root_from(log_a, [&](const Fine& own) {
    const Fine x = 1 - Math::exp(own);
    return (own + n * Math::log(x) - log_a) / (1 - n * (1 - x) / x);
  });
  return 1 - Math::exp(v);
}

// In v = log x, it is v + log(1 - e^v) / n = log(a) / n.
Fine supersonic_share(const Fine& n, const Fine& q) {
  const Fine goal = Math::log(q * n / (n + 1)) - Math::log(n + 1) / n;
  const Fine v = root_from(goal, [&](const Fine& own) {
    const Fine x = Math::exp(own);
    return (own + Math::log(1 - x) / n - goal) / (1 - x / (n * (1 - x)));
  });
  return Math::exp(v);
}

using Samples = std::array<Fine, kNodes>;

// Chebyshev's polynomials at his nodes, which are the first of them.
const std::array<Samples, kNodes>& polynomials() {
  static const auto table = [] {
    const Fine pi = acos(Fine(-1));
    std::array<Samples, kNodes> all;
    for (int j = 0; j < kNodes; ++j) {
      all[0][j] = 1;
      all[1][j] = Math::cos(pi * (2 * j + 1) / (2 * kNodes));
      for (int k = 2; k < kNodes; ++k) all[k][j] = 2 * all[1][j] * all[k - 1][j] - all[k - 2][j];
    }
    return all;
  }();
  return table;
}

// Up to the last term that is not negligible, and on to a multiple of four.
std::vector<Fine> chebyshev_series(const Samples& values, double negligible) {
  std::vector<Fine> series(kNodes);
  std::size_t terms = 1;
  for (int k = 0; k < kNodes; ++k) {
    for (int j = 0; j < kNodes; ++j) series[k] += values[j] * polynomials()[k][j];
    series[k] *= Fine(k == 0 ? 1 : 2) / kNodes;
    if (abs(series[k]) > negligible) terms = k + 1;
  }
  series.resize((terms + 3) / 4 * 4);
  return series;
}

// By Clenshaw's recurrence, on polynomials in `reach` times the series' own variable.
std::vector<Fine> powers_of(const std::vector<Fine>& series, double reach) {
  std::vector<Fine> sum(series.size());
  std::vector<Fine> before(series.size());
  for (std::size_t k = series.size(); k-- > 0;) {
    for (std::size_t power = 0; power < series.size(); ++power) {
      const Fine gain = power == 0 ? series[k] : sum[power - 1] * (k == 0 ? 1 : 2) / reach;
      before[power] = gain - before[power];
    }
    std::swap(sum, before);
  }
  return sum;
}

// On middle ± reach, where an error in it counts at most `weight` times.
template <class Real, class Function>
IsentropicCurve<Real> fit(const Function& function, double middle, double reach, double weight) {
  const auto place = [&](int j) { return middle + reach * polynomials()[1][j]; };
  Samples values;
  for (int j = 0; j < kNodes; ++j) values[j] = function(place(j));
  const double unit = to_double(epsilon<Real>()) / weight;
  const std::vector<Fine> powers = powers_of(chebyshev_series(values, unit / 4), reach);
  IsentropicCurve<Real> curve{static_cast<Real>(middle)};
  for (auto next = powers.rbegin(); next != powers.rend();) {
    for (Real& coefficient : curve.coefficients.emplace_back())
      coefficient = static_cast<Real>(*next++);
  }
  curve.is_exact = powers.size() < kNodes;
  for (int j = 0; j < kNodes; ++j)
    curve.is_exact &= abs(Fine(curve(static_cast<Real>(place(j)))) - values[j]) <= 2 * unit;
  return curve;
}

template <class Real>
IsentropicCurves<Real> fit_all(const Fine& n) {
  const auto subsonic = [&](const Fine& d) {
    const Fine c = 1 - d * d;
    return (1 - Math::pow(subsonic_share(n, c), n / 2)) / c;
  };
  const auto supersonic = [&](const Fine& d) {
    return supersonic_share(n, 1 - d * d) / (1 - d * d);
  };
  const auto growth = [&](const Fine& z) { return (Math::pow(1 + z, n / 2) - 1) / z; };
  return {fit<Real>(subsonic, 0.5, 0.5, 1), fit<Real>(supersonic, 0.5, 0.5, 1),
          fit<Real>(growth, 0, kLargestGrowth, kLargestGrowth)};
}

}  // namespace

template <class Real>
const IsentropicCurves<Real>& isentropic_curves(double n) {
  static std::mutex mutex;
  static std::map<double, IsentropicCurves<Real>> known;
  const std::scoped_lock lock(mutex);
  if (!known.contains(n)) known[n] = fit_all<Real>(n);
  return known.at(n);
}

template const IsentropicCurves<float>& isentropic_curves(double);
template const IsentropicCurves<double>& isentropic_curves(double);

}  // namespace weir::detail
