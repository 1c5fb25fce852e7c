#include "references/formula/enclosure.hpp"

// Not the whole library, whose rounding modes exist only for some processors.
#include <boost/numeric/interval/arith.hpp>
#include <boost/numeric/interval/arith2.hpp>
#include <boost/numeric/interval/checking.hpp>
#include <boost/numeric/interval/interval.hpp>
#include <boost/numeric/interval/policies.hpp>
#include <boost/numeric/interval/rounded_transc.hpp>
#include <boost/numeric/interval/transc.hpp>
#include <boost/numeric/interval/utility.hpp>

#include <algorithm>
#include <cmath>

namespace weir::detail {
namespace {

namespace intervals = boost::numeric::interval_lib;

// Rounded to nearest: the bounds steer a time step, and prove nothing.
using Range = boost::numeric::interval<
    double,
    intervals::policies<intervals::save_state_nothing<intervals::rounded_transc_exact<double>>,
                        intervals::checking_base<double>>>;

struct Ranges {
  Range value;
  Range slope{0};  ///< in time; it has no bounds where the value may jump
};

bool is_single(const Range& range) { return range.lower() == range.upper(); }

// Of a value that is constant, but for its jumps.
Ranges stepping(const Range& value) {
  return {value, is_single(value) ? Range(0) : Range::whole()};
}

Ranges truth(bool may_hold, bool may_fail) {
  return stepping({may_fail ? 0.0 : 1.0, may_hold ? 1.0 : 0.0});
}

bool may_be_true(const Ranges& a) { return a.value.lower() != 0 || a.value.upper() != 0; }
bool may_be_false(const Ranges& a) { return zero_in(a.value); }

Ranges greater_of(const Ranges& a, const Ranges& b) {
  if (a.value.lower() >= b.value.upper()) return a;
  if (b.value.lower() >= a.value.upper()) return b;
  return {max(a.value, b.value), hull(a.slope, b.slope)};
}

Ranges negated(const Ranges& a) { return {-a.value, -a.slope}; }

Range raised_to(const Range& base, double exponent) {
  if (exponent == 0) return 1;
  if (exponent == std::floor(exponent) && std::abs(exponent) < 1000)
    return pow(base, static_cast<int>(exponent));
  return Range::hull(std::pow(std::max(base.lower(), 0.0), exponent),
                     std::pow(std::max(base.upper(), 0.0), exponent));
}

Ranges power_of(const Ranges& a, const Ranges& b) {
  if (is_single(b.value)) {
    const double n = b.value.lower();
    return {raised_to(a.value, n), n * raised_to(a.value, n - 1) * a.slope};
  }
  const Range value = exp(b.value * log(a.value));
  return {value, value * (b.slope * log(a.value) + b.value * a.slope / a.value)};
}

Ranges function_of(Op op, const Ranges& a) {
  const Range& x = a.value;
  const auto chained = [&](const Range& value, const Range& derivative) {
    return Ranges{value, is_single(x) ? Range(0) : derivative * a.slope};
  };
  const auto rising = [&](auto f) { return Range(f(x.lower()), f(x.upper())); };
  const auto cbrt = [&] { return rising([](double v) { return std::cbrt(v); }); };
  // clang-format off
  switch (op) {
    case Op::negate: return negated(a);
    case Op::negation: return truth(may_be_false(a), may_be_true(a));
    case Op::abs: return {abs(x), greater_of(a, negated(a)).slope};
    case Op::sign: return stepping(rising([](double v) { return v > 0 ? 1. : v < 0 ? -1. : 0.; }));
    case Op::floor: return stepping(rising([](double v) { return std::floor(v); }));
    case Op::sqrt: return chained(sqrt(x), 0.5 / sqrt(x));
    case Op::cbrt: return chained(cbrt(), 1. / (3. * square(cbrt())));
    case Op::exp: return chained(exp(x), exp(x));
    case Op::log: return chained(log(x), 1. / x);
    case Op::sin: return chained(sin(x), cos(x));
    case Op::cos: return chained(cos(x), -sin(x));
    case Op::tan: return chained(tan(x), 1. + square(tan(x)));
    case Op::asin: return chained(asin(x), 1. / sqrt(1. - square(x)));
    case Op::acos: return chained(acos(x), -1. / sqrt(1. - square(x)));
    case Op::atan: return chained(atan(x), 1. / (1. + square(x)));
    case Op::sinh: return chained(sinh(x), cosh(x));
    case Op::cosh: return chained(cosh(x), sinh(x));
    case Op::tanh: return chained(tanh(x), 1. - square(tanh(x)));
    default: return stepping(Range::whole());
  }
  // clang-format on
}

Ranges operation_on(Op op, const Ranges& a, const Ranges& b) {
  const auto& [x, y] = std::tie(a.value, b.value);
  // clang-format off
  switch (op) {
    case Op::add: return {x + y, a.slope + b.slope};
    case Op::subtract: return {x - y, a.slope - b.slope};
    case Op::multiply: return {x * y, a.slope * y + x * b.slope};
    case Op::divide: return {x / y, (a.slope - x / y * b.slope) / y};
    case Op::power: return power_of(a, b);
    case Op::max: return greater_of(a, b);
    case Op::min: return negated(greater_of(negated(a), negated(b)));
    case Op::less: return truth(x.lower() < y.upper(), x.upper() >= y.lower());
    case Op::less_equal: return truth(x.lower() <= y.upper(), x.upper() > y.lower());
    case Op::equal: return truth(overlap(x, y), !is_single(hull(x, y)));
    case Op::both: return truth(may_be_true(a) && may_be_true(b), may_be_false(a) || may_be_false(b));
    case Op::either: return truth(may_be_true(a) || may_be_true(b), may_be_false(a) && may_be_false(b));
    default: return stepping(Range::whole());
  }
  // clang-format on
}

auto row_after(const Term& table, double argument) {
  return std::ranges::upper_bound(table.points, argument, {},
                                  [](const auto& point) { return point[0]; });
}

Ranges between_rows(const Term& table, const Ranges& a) {
  const auto next = row_after(table, median(a.value));
  if (next == table.points.begin()) return {(*next)[1]};
  const auto& [start, value] = next[-1];
  if (next == table.points.end()) return {value};
  const double slope = ((*next)[1] - value) / ((*next)[0] - start);
  return {value + slope * (a.value - start), slope * a.slope};
}

// Overflow leaves ranges with NaN, which the library takes for empty.
Range or_whole(const Range& range) { return empty(range) ? Range::whole() : range; }

}  // namespace

struct Encloser::Bounds : Ranges {};

Encloser::Encloser(const Formula& formula) { compile(formula.root); }

std::size_t Encloser::compile(const std::shared_ptr<const Term>& term) {
  Part part{term, {}};
  if (const Formula own{term, ""}; !own.uses(Variable::t)) {
    part.timeless.emplace(own);
  } else {
    for (const auto& argument : term->arguments) part.arguments.push_back(compile(argument));
  }
  parts_.push_back(std::move(part));
  return parts_.size() - 1;
}

auto Encloser::bound(std::size_t index, const Place<double>& from, double until) const -> Bounds {
  const Part& part = parts_[index];
  if (part.timeless) return {{(*part.timeless)(from)}};
  const Op op = part.term->op;
  if (op == Op::variable) return {{{from.t, until}, 1}};
  const auto argument = [&](int k) { return bound(part.arguments[k], from, until); };
  const Ranges a = argument(0);
  if (op == Op::interpolate) return {between_rows(*part.term, a)};
  if (op == Op::choose) {
    if (may_be_true(a) != may_be_false(a)) return argument(may_be_true(a) ? 1 : 2);
    return {stepping(hull(argument(1).value, argument(2).value))};
  }
  const Ranges result =
      part.arguments.size() == 1 ? function_of(op, a) : operation_on(op, a, argument(1));
  return {{or_whole(result.value), or_whole(result.slope)}};
}

Enclosure Encloser::over(const Place<double>& from, double until) const {
  const auto [value, slope] = Ranges(bound(parts_.size() - 1, from, until));
  return {std::fmin(width(value), width(slope) * (until - from.t) / 4),
          !std::isfinite(width(slope))};
}

// The argument of a table is a multiple of the time.
double Encloser::next_row(const Place<double>& from) const {
  double first = HUGE_VAL;
  for (const Part& part : parts_) {
    if (part.timeless || part.term->op != Op::interpolate) continue;
    const Ranges argument = bound(part.arguments[0], from, from.t);
    const auto next = row_after(*part.term, argument.value.lower());
    if (next != part.term->points.end())
      first = std::min(first, (*next)[0] / argument.slope.lower());
  }
  return first;
}

}  // namespace weir::detail
