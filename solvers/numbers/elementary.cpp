// Each function takes a whole multiple of π/2 or of log 2 out of its argument, in Cody and Waite's
// way, and sums Taylor's series of the rest to the precision at hand.
#include "solvers/numbers/elementary.hpp"

#include <numbers>
#include <string_view>

#include "solvers/numbers/double_word.hpp"
#include "solvers/numbers/rough.hpp"

namespace weir::detail {
namespace {

// Hexadecimal fractions.
constexpr std::string_view kQuarterOfPi =
    "c90fdaa22168c234c4c6628b80dc1cd129024e088a67cc74020bbea63b139b22514a0879";
constexpr std::string_view kLogOfTwo =
    "b17217f7d1cf79abc9e3b39803f2f6af40f343267298b62d8a0d175b8baafa2be7b87620";

template <class V>
constexpr int kBits = std::numeric_limits<RealOf<V>>::digits;

// The bits of the largest multiple that is taken out of an argument.
template <class V>
constexpr int kCountBits = kBits<V> < 53 ? 12 : 20;

// Powers of two up to this one, and their inverses, have every digit in the rough lanes too.
template <class V>
constexpr int kReach = kBits<V> < 53 ? 120 : 960;

// The part of a fraction that some of its digits make up.
Quad part_of(std::string_view fraction, std::size_t first, std::size_t end) {
  Quad sum = 0;
  for (std::size_t k = std::min(end, fraction.size()); k-- > first;)
    sum = (sum + static_cast<int>(std::string_view("0123456789abcdef").find(fraction[k]))) / 16;
  return ldexp(sum, -4 * static_cast<int>(first));
}

// How many terms in x^n / n! count, from n = first on in steps of `step`, beside a sum near x.
constexpr int taylor_terms(int bits, double x, int first, int step) {
  double term = 1 / x;
  for (int k = 0; k < bits + 3; ++k) term *= 2;
  int count = 0;
  for (int n = 1; (term *= x / n) >= 1; ++n) count += n >= first && (n - first) % step == 0 ? 1 : 0;
  return count;
}

Quad inverse_factorial(int n) { return n == 0 ? Quad(1) : Quad(inverse_factorial(n - 1) / n); }

// The even and the odd powers are two chains, which the processor runs together.
template <class V, std::size_t N>
V sum_of_powers(const std::array<V, N>& coefficients, const V& last, const V& x) {
  const V x2 = x * x;
  std::array<V, 2> sums;
  sums[N % 2] = last;
  sums[1 - N % 2] = coefficients[N - 1];
#pragma GCC unroll 32
  for (int k = static_cast<int>(N) - 2; k >= 0; --k)
    sums[k % 2] = coefficients[k] + x2 * sums[k % 2];
  return sums[0] + x * sums[1];
}

// `Terms(bits)` says how many count for so many bits. Those that count only in the last 50 bits of
// a software number are summed in double.
template <class V, int (*Terms)(int)>
class Polynomial {
 public:
  template <class Coefficient>
  explicit Polynomial(const Coefficient& coefficient) {
    const auto number = [&]<class W>(W& lanes, std::size_t k) {
      lanes = W(static_cast<RealOf<W>>(Quad(coefficient(static_cast<int>(k)))));
    };
    for (std::size_t k = 0; k < kEarly; ++k) number(early_[k], k);
    for (std::size_t k = 0; k < late_.size(); ++k) number(late_[k], kEarly + k);
    number(last_, kAll - 1);
  }

  V operator()(const V& x) const {
    if constexpr (kIsSoftware<V>) {
      return sum_of_powers(early_, from_rough<V>(sum_of_powers(late_, last_, rough(x))), x);
    } else {
      return sum_of_powers(early_, last_, x);
    }
  }

 private:
  static constexpr std::size_t kAll = Terms(kBits<V>);
  static constexpr std::size_t kEarly = kIsSoftware<V> ? Terms(kBits<V> - 50) : kAll - 1;

  std::array<V, kEarly> early_;
  std::array<RoughOf<V>, kAll - 1 - kEarly> late_;
  RoughOf<V> last_;
};

constexpr int exp_terms(int bits) { return taylor_terms(bits, 0.35, 2, 1); }
constexpr int sin_terms(int bits) { return taylor_terms(bits, 0.79, 3, 2); }
constexpr int cos_terms(int bits) { return taylor_terms(bits, 0.79, 4, 2); }
constexpr int atanh_terms(int bits) { return bits / 5; }  // each gains five

template <class V>
struct Tables {
  // A count times either head of π/2, or times that of log 2, is exact.
  static constexpr std::size_t kHead = (kBits<V> - kCountBits<V>) / 4;
  static V number(const Quad& value) { return V(static_cast<RealOf<V>>(value)); }

  std::array<V, 3> half_pi{number(2 * part_of(kQuarterOfPi, 0, kHead)),
                           number(2 * part_of(kQuarterOfPi, kHead, 2 * kHead)),
                           number(2 * part_of(kQuarterOfPi, 2 * kHead, kQuarterOfPi.size()))};
  std::array<V, 2> log_of_two{number(part_of(kLogOfTwo, 0, kHead)),
                              number(part_of(kLogOfTwo, kHead, kLogOfTwo.size()))};

  // What follows the first terms of each series.
  Polynomial<V, exp_terms> exp{[](int k) { return inverse_factorial(k + 2); }};
  Polynomial<V, sin_terms> sin{
      [](int k) { return Quad((k % 2 == 0 ? -1 : 1) * inverse_factorial(2 * k + 3)); }};
  Polynomial<V, cos_terms> cos{
      [](int k) { return Quad((k % 2 == 0 ? 1 : -1) * inverse_factorial(2 * k + 4)); }};
  Polynomial<V, atanh_terms> atanh{[](int k) { return Quad(Quad(2) / (2 * k + 3)); }};
};

template <class V>
[[gnu::noinline]] const Tables<V>& tables() {
  static const Tables<V> all;
  return all;
}

template <class Rough>
Rough rounded_to(double value) {
  return Rough(static_cast<RealOf<Rough>>(value));
}

// `library` takes over in the lanes for which the series does not hold.
template <class V, class Library>
V unless_beyond(const MaskOf<V>& holds, const V& value, const V& x, const Library& library) {
  if (all(holds)) return value;
  const auto of_first = [&](const RealOf<V>& own, const RealOf<V>& /*same*/) {
    return library(own);
  };
  return select(holds, value, lane_by_lane(x, x, of_first));
}

#define WEIR_LIBRARY(name)       \
  [](const RealOf<V>& own) {     \
    using std::name;             \
    return RealOf<V>(name(own)); \
  }

// e^x = scale (1 + excess).
template <class V>
struct Growth {
  explicit Growth(const V& x) : holds(abs(x) < ratio<V>(2 * kReach<V> / 3)) {
    using Rough = RoughOf<V>;
    const Tables<V>& table = tables<V>();
    const Rough count = nearest_whole(Rough(rough(x) * rounded_to<Rough>(std::numbers::log2e)));
    const V k = from_rough<V>(count);
    const V head = x - k * table.log_of_two[0];
    const V tail = k * table.log_of_two[1];
    const V r = head - tail;
    excess = head + (r * r * table.exp(r) - tail);
    scale = from_rough<V>(two_to_the(count));
  }

  V whole() const { return scale * (ratio<V>(1) + excess); }
  V less_one() const { return (scale - ratio<V>(1)) + scale * excess; }

  MaskOf<V> holds;
  V scale;
  V excess;
};

// log x = count log 2 + head + tail.
template <class V>
struct Logarithm {
  explicit Logarithm(const V& x) {
    using Rough = RoughOf<V>;
    const Rough size = rough(x);
    count = exponent_of(Rough(size * rounded_to<Rough>(std::numbers::sqrt2)));
    holds = from_rough<V>(abs(count)) < ratio<V>(kReach<V>);  // not for a sign bit, either
    head = x * from_rough<V>(two_to_the(Rough(-count))) - ratio<V>(1);
    const V s = head / (ratio<V>(2) + head);
    const V s2 = s * s;
    const V half_square = ratio<V>(1, 2) * head * head;
    tail = s * (half_square + s2 * tables<V>().atanh(s2)) - half_square;
  }

  MaskOf<V> holds;
  RoughOf<V> count;
  V head;
  V tail;
};

// So many quarter turns, and a rest of at most π/4 with its rounding error.
template <class V>
class Angle {
 public:
  explicit Angle(const V& x) : holds(abs(x) < ratio<V>(1 << kCountBits<V>)), table_(tables<V>()) {
    using Rough = RoughOf<V>;
    const Rough count =
        nearest_whole(Rough(rough(x) * rounded_to<Rough>(2 * std::numbers::inv_pi)));
    const V k = from_rough<V>(-count);
    const auto near =
        double_word::fast_two_sum<V>(x + k * table_.half_pi[0], k * table_.half_pi[1]);
    rest_ = double_word::fast_two_sum<V>(near.high, near.low + k * table_.half_pi[2]);
    square_ = rest_.high * rest_.high;
    const Rough turns = nearest_whole(Rough(ratio<Rough>(1, 4) * count - ratio<Rough>(3, 8)));
    const V quadrant = from_rough<V>(count - ratio<Rough>(4) * turns);
    is_below_ = quadrant > ratio<V>(1);
    is_odd_ = quadrant == ratio<V>(1) || quadrant == ratio<V>(3);
  }

  SineAndCosine<V> both() const {
    const V sine = sine_of_rest();
    const V cosine = cosine_of_rest();
    return {negated_if(is_below_, select(is_odd_, cosine, sine)),
            negated_if(is_below_ != is_odd_, select(is_odd_, sine, cosine))};
  }

  V sine() const { return negated_if(is_below_, of_rest(is_odd_)); }
  V cosine() const { return negated_if(is_below_ != is_odd_, of_rest(!is_odd_)); }

  MaskOf<V> holds;

 private:
  static V negated_if(const MaskOf<V>& mask, const V& value) {
    return select(mask, V(-value), value);
  }

  V of_rest(const MaskOf<V>& takes_cosine) const {
    if (!any(takes_cosine)) return sine_of_rest();
    const V cosine = cosine_of_rest();
    return all(takes_cosine) ? cosine : select(takes_cosine, cosine, sine_of_rest());
  }

  V sine_of_rest() const {
    const auto& [r, error] = rest_;
    return r + (square_ * (r * table_.sin(square_) - ratio<V>(1, 2) * error) + error);
  }

  V cosine_of_rest() const {
    const auto lead = double_word::fast_two_sum<V>(ratio<V>(1), ratio<V>(-1, 2) * square_);
    return lead.high +
           (lead.low + (square_ * square_ * table_.cos(square_) - rest_.high * rest_.low));
  }

  const Tables<V>& table_;
  double_word::Pair<V> rest_;
  V square_;
  MaskOf<V> is_below_;
  MaskOf<V> is_odd_;
};

template <class V>
V with_sign_of(const V& x, const V& size) {
  return select(x < ratio<V>(0), V(-size), size);
}

}  // namespace

template <class V>
[[gnu::flatten]] V Elementary<V>::exp(const V& x) {
  const Growth<V> growth(x);
  return unless_beyond(growth.holds, growth.whole(), x, WEIR_LIBRARY(exp));
}

template <class V>
[[gnu::flatten]] V Elementary<V>::log(const V& x) {
  const Logarithm<V> parts(x);
  const auto& log_of_two = tables<V>().log_of_two;
  const V k = from_rough<V>(parts.count);
  const V sum = k * log_of_two[0] + (parts.head + (parts.tail + k * log_of_two[1]));
  return unless_beyond(parts.holds, sum, x, WEIR_LIBRARY(log));
}

template <class V>
[[gnu::flatten]] V Elementary<V>::sin(const V& x) {
  const Angle<V> angle(x);
  return unless_beyond(angle.holds, angle.sine(), x, WEIR_LIBRARY(sin));
}

template <class V>
[[gnu::flatten]] V Elementary<V>::cos(const V& x) {
  const Angle<V> angle(x);
  return unless_beyond(angle.holds, angle.cosine(), x, WEIR_LIBRARY(cos));
}

template <class V>
[[gnu::flatten]] SineAndCosine<V> Elementary<V>::sin_and_cos(const V& x) {
  const Angle<V> angle(x);
  if (!all(angle.holds)) return {sin(x), cos(x)};
  return angle.both();
}

template <class V>
V Elementary<V>::tan(const V& x) {
  const auto [sine, cosine] = sin_and_cos(x);
  return sine / cosine;
}

template <class V>
[[gnu::flatten]] V Elementary<V>::sinh(const V& x) {
  const Growth<V> growth(abs(x));
  const V gain = growth.less_one();
  const V size = ratio<V>(1, 2) * (gain + gain / (gain + ratio<V>(1)));
  return unless_beyond(growth.holds, with_sign_of(x, size), x, WEIR_LIBRARY(sinh));
}

template <class V>
[[gnu::flatten]] V Elementary<V>::cosh(const V& x) {
  const Growth<V> growth(abs(x));
  const V gain = growth.less_one();
  const V value = ratio<V>(1) + ratio<V>(1, 2) * gain * (gain / (gain + ratio<V>(1)));
  return unless_beyond(growth.holds, value, x, WEIR_LIBRARY(cosh));
}

template <class V>
[[gnu::flatten]] V Elementary<V>::tanh(const V& x) {
  const Growth<V> growth(ratio<V>(-2) * abs(x));
  const V loss = abs(growth.less_one());
  const V size = loss / (ratio<V>(2) - loss);
  return unless_beyond(growth.holds, with_sign_of(x, size), x, WEIR_LIBRARY(tanh));
}

// The base's power of two is raised apart, so that its logarithm costs no digits.
template <class V>
[[gnu::flatten]] V Elementary<V>::pow(const V& base, const V& exponent) {
  using Rough = RoughOf<V>;
  const Logarithm<V> parts(base);
  const Rough lead =
      ratio<Rough>(1, 256) * nearest_whole(Rough(ratio<Rough>(256) * rough(exponent)));
  const Rough doublings = parts.count * lead;
  const Rough whole = nearest_whole(doublings);
  const V fraction = from_rough<V>(doublings - whole) +
                     from_rough<V>(parts.count) * (exponent - from_rough<V>(lead));
  const auto& log_of_two = tables<V>().log_of_two;
  const Growth<V> growth(fraction * (log_of_two[0] + log_of_two[1]) +
                         exponent * (parts.head + parts.tail));
  const V value = growth.whole() * from_rough<V>(two_to_the(whole));
  const MaskOf<V> holds =
      parts.holds && from_rough<V>(abs(doublings) + abs(lead)) < ratio<V>(kReach<V>);
  if (all(holds)) return value;
  const auto library = [](const RealOf<V>& a, const RealOf<V>& b) {
    using std::pow;
    return RealOf<V>(pow(a, b));
  };
  return select(holds, value, lane_by_lane(base, exponent, library));
}

// One step of third order from the root in double.
template <class V>
V cube_root_in_quad(const V& x) {
  const RoughOf<V> size = rough(x);
  const V near = from_rough<V>(cube_root(size));
  const V step = (x - cube(near)) / (ratio<V>(3) * square(near));
  const MaskOf<V> holds = from_rough<V>(abs(exponent_of(abs(size)))) < ratio<V>(kReach<V>);
  return unless_beyond(holds, V(near + (step - square(step) / near)), x, WEIR_LIBRARY(cbrt));
}

#undef WEIR_LIBRARY

#define WEIR_INSTANTIATE(V) template struct Elementary<V>;
WEIR_FOR_EACH_REAL(WEIR_INSTANTIATE)
WEIR_INSTANTIATE(PairOf<float>)
WEIR_INSTANTIATE(PairOf<double>)
WEIR_INSTANTIATE(DoubleDoubleBatch)
#ifdef WEIR_QUAD_BATCHES
WEIR_INSTANTIATE(QuadBatch)
#endif
#undef WEIR_INSTANTIATE

// The kernels take powers of single batches too, and of two pairs.
#define WEIR_INSTANTIATE(V) template V Elementary<V>::pow(const V&, const V&);
WEIR_INSTANTIATE(BatchOf<float>)
WEIR_INSTANTIATE(BatchOf<double>)
using TwoPairs = Bundle<PairOf<double>, 2>;
WEIR_INSTANTIATE(TwoPairs)
#undef WEIR_INSTANTIATE

#define WEIR_INSTANTIATE(V) template V cube_root_in_quad(const V&);
WEIR_FOR_EACH_QUAD_LANE(WEIR_INSTANTIATE)
#undef WEIR_INSTANTIATE

}  // namespace weir::detail
