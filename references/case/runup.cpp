// In units in which g, the slope and k = 2π / period are 1, the surface w and the velocity u at the
// depth h are
//
//     w = -u² / 2 + A G0(h) cos(t + u),    u = -A G1(h) sin(t + u),
//
// where Gn(h) = n! Jn(2 √h) / √h^n. That depth lies w - h beyond the shore of the water at rest.
#include "references/case/runup.hpp"

#include <fmt/format.h>

#include "references/formula/evaluator.hpp"
#include "references/formula/numeric_function.hpp"

namespace weir::detail {
namespace {

using std::cos, std::sin;

constexpr int kDeepest = 10000;

// G0, G1 and G2. The power series has no cancellation once n exceeds h, and the recurrence is
// stable downwards.
template <class Real>
std::array<Real, 3> bessel(const Real& h) {
  const auto series = [&](int n) {
    Real sum(1);
    Real term(1);
    for (int m = 1; abs(term) > epsilon<Real>(); ++m) sum += term *= -h / Real(m * (m + n));
    return sum;
  };
  const int top = 2 + static_cast<int>(h);
  std::array<Real, 3> g{series(top), series(top + 1)};
  for (int n = top; n > 0; --n) g = {g[0] - h * g[1] / Real(n * (n + 1)), g[0], g[1]};
  return g;
}

// The root of a rising function, by Newton's method inside a bracket. `f` gives a value and a
// slope.
template <class Real, class Function>
Real root_between(const Function& f, Real low, Real high) {
  const Real tolerance = Real(4) * epsilon<Real>() * (abs(low) + abs(high));
  Real x = (low + high) / Real(2);
  while (high - low > tolerance) {
    const auto [value, slope] = f(x);
    Real next = x - value / slope;
    if (abs(next - x) <= tolerance) return next;
    (value > Real(0) ? high : low) = x;
    x = low < next && next < high ? next : Real((low + high) / Real(2));
  }
  return x;
}

class Runup {
 public:
  Runup(Formula amplitude, bool gives_velocity)
      : amplitude_(std::move(amplitude)),
        gives_velocity_(gives_velocity),
        amplitudes_{constant_value<double>(amplitude_), constant_value<Quad>(amplitude_),
                    constant_value<Wide>(amplitude_)} {}

  /// On dry land the depth goes on below zero.
  template <class Real>
  Graded<Real> at(const std::array<Real, 2>& place, bool /*with_slopes*/) const {
    const Real& a = std::get<Real>(amplitudes_);
    const auto& [x, t] = place;
    if (!(-x < Real(kDeepest))) amplitude_.fail("the domain is too many wavelengths long");
    Real u(0);
    const auto beyond = [&](const Real& h) {
      const auto [g0, g1, g2] = bessel(h);
      const auto misfit = [&, size = Real(a * g1)](const Real& v) {
        return std::array<Real, 2>{v + size * sin(t + v), Real(1) + size * cos(t + v)};
      };
      u = root_between<Real>(misfit, -abs(a), abs(a));
      const Real s = sin(t + u);
      const Real c = cos(t + u);
      const Real u_h = a * g2 * s / (Real(2) * (Real(1) + a * g1 * c));
      return std::array<Real, 2>{x + h + u * u / Real(2) - a * g0 * c,
                                 Real(1) + (u + a * g0 * s) * u_h + a * g1 * c};
    };
    Real h = -beyond(Real(0))[0];
    if (h > Real(0))
      h = root_between<Real>(beyond, std::max<Real>(-x - Real(2) * abs(a), Real(0)), abs(a) - x);
    if (gives_velocity_ && h > Real(0)) beyond(h);
    return {gives_velocity_ ? u : h};
  }

 private:
  Formula amplitude_;
  bool gives_velocity_;
  std::tuple<double, Quad, Wide> amplitudes_;
};

}  // namespace

void set_runup(Case& test_case, const RunupFormulas& runup) {
  for (const Formula& formula : {runup.slope, runup.period}) {
    if (constant_value<double>(formula) <= 0) formula.fail("must be positive");
  }
  Scope scope{{"g", test_case.constant},
              {"slope", runup.slope},
              {"shore", runup.shore},
              {"amplitude", runup.amplitude},
              {"period", runup.period},
              {"x", variable_formula(Variable::x)},
              {"t", variable_formula(Variable::t)}};
  const auto formula = [&](const std::string& text) {
    return parse_formula(text, scope, runup.amplitude.origin);
  };
  scope["speed"] = formula("g*slope*period/(2*pi)");
  scope["height"] = formula("speed^2/g");
  const Formula amplitude = formula("amplitude/height");
  if (abs(constant_value<double>(amplitude)) >= 1)
    amplitude.fail(fmt::format("this wave would break: it must be lower than {:.6g}",
                               constant_value<double>(scope["height"])));
  test_case.bottom = scope["b"] = formula("slope*(x - shore)");
  for (const bool is_velocity : {false, true}) {
    scope[is_velocity ? "u" : "h"] =
        applied(std::make_shared<InEachPrecision<Runup>>(amplitude, is_velocity),
                {formula("b/height"), formula("2*pi*t/period")}, amplitude.origin);
  }
  test_case.exact = {formula("height*max(0, h)"), formula("height*max(0, h)*speed*u")};
}

}  // namespace weir::detail
