#include "solvers/numbers/software_batch.hpp"

#ifdef WEIR_QUAD_BATCHES
#include <bit>
#include <cstring>
#include <functional>

#include "solvers/numbers/quad_word.hpp"

namespace weir::detail {
namespace {

using quad_word::Doubles, quad_word::kLanes, quad_word::Number, quad_word::Word;
static_assert(kSoftwareLanes % kLanes == 0 && sizeof(Quad) == 16);

template <class Register>
Register register_at(const void* from) {
  Register value;
  std::memcpy(&value, from, sizeof value);
  return value;
}

Number part_of(const QuadBatch& a, Index first) {
  return {register_at<Word>(&a.sign[first]), register_at<Word>(&a.exponent[first]),
          register_at<Word>(&a.high[first]), register_at<Word>(&a.low[first])};
}

Doubles part_of(const SoftwareWords<double>& a, Index first) {
  return register_at<Doubles>(&a[first]);
}

void set_part(QuadBatch& a, Index first, const Number& part) {
  std::memcpy(&a.sign[first], &part.sign, sizeof(Word));
  std::memcpy(&a.exponent[first], &part.exponent, sizeof(Word));
  std::memcpy(&a.high[first], &part.high, sizeof(Word));
  std::memcpy(&a.low[first], &part.low, sizeof(Word));
}

void set_part(SoftwareWords<double>& a, Index first, Doubles part) {
  std::memcpy(&a[first], &part, sizeof part);
}

void set_part(SoftwareMask& a, Index first, Word part) {
  a.bits |= quad_word::signs_of(part) << first;
}

// The lanes as scalars, and back.
using Flags = SoftwareWords<bool>;
SoftwareWords<Quad> opened(const QuadBatch& a) { return lanes_of(a); }
SoftwareWords<double> opened(const SoftwareWords<double>& a) { return a; }
Flags opened(SoftwareMask a) {
  Flags flags;
  for (Index n = 0; n < kSoftwareLanes; ++n) flags[n] = (a.bits >> n & 1U) != 0;
  return flags;
}

QuadBatch closed(const SoftwareWords<Quad>& a) { return load<QuadBatch>(a.data()); }
SoftwareWords<double> closed(const SoftwareWords<double>& a) { return a; }
SoftwareMask closed(const Flags& flags) {
  SoftwareMask mask;
  for (Index n = 0; n < kSoftwareLanes; ++n) mask.bits |= static_cast<std::uint32_t>(flags[n]) << n;
  return mask;
}

template <class Result, class Scalar, class... Batches>
[[gnu::noinline]] void redo_as_scalars(Result& result, std::uint32_t lanes, const Scalar& scalar,
                                       const Batches&... arguments) {
  auto values = opened(result);
  [&](const auto&... given) {
    for (; lanes != 0; lanes &= lanes - 1) {
      const int n = std::countr_zero(lanes);
      values[n] = scalar(given[n]...);
    }
  }(opened(arguments)...);
  result = closed(values);
}

// `scalar` is the same operation as `on_words`, for the lanes of which that is unsure.
template <class Result, class OnWords, class Scalar, class... Batches>
[[gnu::flatten, gnu::always_inline]] inline Result on_each_lane(const OnWords& on_words,
                                                                const Scalar& scalar,
                                                                const Batches&... arguments) {
  Result result;
  std::uint32_t unsure = 0;
#pragma GCC unroll 4
  for (Index first = 0; first < kSoftwareLanes; first += kLanes) {
    const auto [value, is_unsure] = on_words(part_of(arguments, first)...);
    set_part(result, first, value);
    unsure |= quad_word::signs_of(is_unsure) << first;
  }
  if (unsure != 0) [[unlikely]]
    redo_as_scalars(result, unsure, scalar, arguments...);
  return result;
}

template <class Part>
[[gnu::flatten, gnu::always_inline]] inline QuadBatch from_parts(const Part& part) {
  QuadBatch result;
#pragma GCC unroll 4
  for (Index first = 0; first < kSoftwareLanes; first += kLanes)
    set_part(result, first, part(first));
  return result;
}

Number negated(const Number& a) { return {~a.sign, a.exponent, a.high, a.low}; }

}  // namespace

QuadBatch::QuadBatch(Quad value) noexcept {
  const auto halves = std::bit_cast<std::array<long long, 2>>(value.backend().value());
  const Number part = quad_word::unpacked(Word{} + halves[0], Word{} + halves[1]);
  for (Index first = 0; first < kSoftwareLanes; first += kLanes) set_part(*this, first, part);
}

QuadBatch::QuadBatch(const SoftwareWords<double>& values) noexcept
    : QuadBatch(on_each_lane<QuadBatch>([](Doubles x) { return quad_word::from_doubles(x); },
                                        [](double x) { return Quad(x); }, values)) {}

SoftwareWords<double> QuadBatch::rounded_to_doubles() const noexcept {
  return on_each_lane<SoftwareWords<double>>(
      [](const Number& x) { return quad_word::to_doubles(x); }, to_double<Quad>, *this);
}

QuadBatch QuadBatch::load_unaligned(const Quad* from) noexcept {
  return from_parts([&](Index first) {
    Word lower = register_at<Word>(from + first);
    Word upper = register_at<Word>(from + first + kLanes / 2);
    quad_word::separate(lower, upper);
    return quad_word::unpacked(lower, upper);
  });
}

void QuadBatch::store_unaligned(Quad* to) const noexcept {
  for (Index first = 0; first < kSoftwareLanes; first += kLanes) {
    auto words = quad_word::packed(part_of(*this, first));
    quad_word::interleave(words[0], words[1]);
    std::memcpy(static_cast<void*>(to + first), &words[0], sizeof(Word));
    std::memcpy(static_cast<void*>(to + first + kLanes / 2), &words[1], sizeof(Word));
  }
}

QuadBatch operator-(const QuadBatch& a) noexcept {
  return from_parts([&](Index first) { return negated(part_of(a, first)); });
}

QuadBatch abs(const QuadBatch& a) noexcept {
  return from_parts([&](Index first) {
    Number part = part_of(a, first);
    part.sign = Word{};
    return part;
  });
}

QuadBatch sqrt(const QuadBatch& a) noexcept {
  return on_each_lane<QuadBatch>([](const Number& x) { return quad_word::square_root(x); },
                                 [](const Quad& x) { return sqrt(x); }, a);
}

#define WEIR_OPERATOR(Result, sign, on_words)                                                 \
  Result operator sign(const QuadBatch& a, const QuadBatch& b) noexcept {                     \
    return on_each_lane<Result>([](const Number& x, const Number& y) { return on_words; },    \
                                [](const Quad& x, const Quad& y) { return x sign y; }, a, b); \
  }
WEIR_OPERATOR(QuadBatch, +, quad_word::add(x, y))
WEIR_OPERATOR(QuadBatch, -, quad_word::add(x, negated(y)))
WEIR_OPERATOR(QuadBatch, *, quad_word::multiply(x, y))
WEIR_OPERATOR(QuadBatch, /, quad_word::divide(x, y))
WEIR_OPERATOR(SoftwareMask, <, quad_word::is_less(x, y))
WEIR_OPERATOR(SoftwareMask, <=, quad_word::is_at_most(x, y))
WEIR_OPERATOR(SoftwareMask, ==, quad_word::is_equal(x, y))
#undef WEIR_OPERATOR

QuadBatch max(const QuadBatch& a, const QuadBatch& b) noexcept { return select(b < a, a, b); }
QuadBatch min(const QuadBatch& a, const QuadBatch& b) noexcept { return select(a < b, a, b); }

QuadBatch select(SoftwareMask mask, const QuadBatch& yes, const QuadBatch& no) noexcept {
  return from_parts([&](Index first) {
    const Word holds = quad_word::mask_of(mask.bits >> first);
    const Number x = part_of(yes, first);
    const Number y = part_of(no, first);
    return Number{holds ? x.sign : y.sign, holds ? x.exponent : y.exponent, holds ? x.high : y.high,
                  holds ? x.low : y.low};
  });
}

}  // namespace weir::detail
#endif
