#include "references/formula/program.hpp"

#include <stdexcept>

#include "references/formula/chunk.hpp"
#include "references/formula/lookup.hpp"
#include "solvers/numbers/elementary.hpp"
#include "weir/wide.hpp"

namespace weir::detail {
namespace {

using std::acos, std::asin, std::atan;

template <class V>
MaskOf<V> are_numbers(const V& a, const V& b) {
  return a <= a && b <= b;
}

template <class V>
V unless_nan(const V& a, const V& b, const V& value) {
  const MaskOf<V> holds = are_numbers(a, b);
  return all(holds) ? value : select(holds, value, V(a + b));
}

template <class V>
V one_if(const MaskOf<V>& holds) {
  return select(holds, ratio<V>(1), ratio<V>(0));
}

// Neighbours with the same arguments, as those that fill up a chunk are, share one call.
template <class V, class Function>
[[gnu::noinline]] V by_lanes(const V& a, const V& b, const Function& function) {
  const auto first = lanes_of(a);
  const auto second = lanes_of(b);
  auto values = first;
  for (Index n = 0; n < kWidth<V>; ++n) {
    if (n > 0 && first[n] == first[n - 1] && second[n] == second[n - 1]) {
      values[n] = values[n - 1];
    } else if (are_numbers(first[n], second[n])) {
      values[n] = function(first[n], second[n]);
    } else {
      values[n] = first[n] + second[n];
    }
  }
  return load<V>(values.data());
}

// A whole exponent is left to the library, which gives 10^6 exactly.
template <class V>
[[gnu::noinline]] V power(const V& base, const V& exponent) {
  using Real = RealOf<V>;
  const V offset(Real(3) / (Real(2) * epsilon<Real>()));
  const MaskOf<V> is_whole = V(exponent + offset) - offset == exponent;
  const V value = unless_nan(base, exponent, raised(base, exponent));
  if (!any(is_whole)) return value;
  const auto library = [](const Real& a, const Real& b) { return Real(pow(a, b)); };
  return select(is_whole, by_lanes(base, exponent, library), value);
}

// Calls `body` with each pair of batches in a chunk's slots, or else with the slots themselves.
template <class Body, class V, class... Others>
[[gnu::always_inline]] inline void for_parts(const Body& body, V& result, Others&... others) {
  if constexpr (requires { result.parts; }) {
    for (std::size_t k = 0; k < result.parts.size(); ++k) body(result.parts[k], others.parts[k]...);
  } else {
    body(result, others...);
  }
}

template <class V>
void find_sine_and_cosine(const V& angle, V& sine, V& cosine) {
  if constexpr (std::is_same_v<V, Wide>) {
    sine = sin(angle);
    cosine = cos(angle);
  } else {
    const SineAndCosine<V> both = Elementary<V>::sin_and_cos(angle);
    sine = both.sine;
    cosine = both.cosine;
  }
}

template <class Slot>
[[gnu::always_inline]] inline void apply(const Instruction& step, Slot* slots) {
#define WEIR_CASE(name, value)                                                               \
  case Op::name:                                                                             \
    return for_parts([]<class V>(V& result, const V& a, [[maybe_unused]] const V& b,         \
                                 [[maybe_unused]] const V& c) { result = value; },           \
                     slots[step.result], slots[step.arguments[0]], slots[step.arguments[1]], \
                     slots[step.arguments[2]])
#define WEIR_ELEMENTARY(name)                \
  WEIR_CASE(name, [](const auto& x) {        \
    if constexpr (std::is_same_v<V, Wide>) { \
      return name(x);                        \
    } else {                                 \
      return Elementary<V>::name(x);         \
    }                                        \
  }(a))
#define WEIR_BY_LANES(name) \
  WEIR_CASE(name, by_lanes(a, a, [](const RealOf<V>& x, const RealOf<V>&) { return name(x); }))
  switch (step.op) {
    WEIR_CASE(add, a + b);
    WEIR_CASE(subtract, a - b);
    WEIR_CASE(multiply, a * b);
    WEIR_CASE(divide, a / b);
    WEIR_CASE(negate, -a);
    WEIR_CASE(chain, select(a == ratio<V>(0), a, V(a * b)));
    WEIR_CASE(power, power(a, b));
    WEIR_CASE(less, unless_nan(a, b, one_if<V>(a < b)));
    WEIR_CASE(less_equal, unless_nan(a, b, one_if<V>(a <= b)));
    WEIR_CASE(equal, unless_nan(a, b, one_if<V>(a == b)));
    WEIR_CASE(choose, unless_nan(a, a, select(a == ratio<V>(0), c, b)));
    WEIR_CASE(min, unless_nan(a, b, smaller(a, b)));
    WEIR_CASE(max, unless_nan(a, b, larger(a, b)));
    WEIR_CASE(abs, abs(a));
    WEIR_CASE(sign,
              unless_nan(a, a, select(a < ratio<V>(0), ratio<V>(-1), one_if<V>(a > ratio<V>(0)))));
    WEIR_CASE(sqrt, sqrt(a));
    WEIR_CASE(cbrt, cube_root(a));
    WEIR_ELEMENTARY(exp);
    WEIR_ELEMENTARY(log);
    WEIR_ELEMENTARY(sin);
    WEIR_ELEMENTARY(cos);
    WEIR_ELEMENTARY(tan);
    WEIR_ELEMENTARY(sinh);
    WEIR_ELEMENTARY(cosh);
    WEIR_ELEMENTARY(tanh);
    WEIR_BY_LANES(floor);
    WEIR_BY_LANES(asin);
    WEIR_BY_LANES(acos);
    WEIR_BY_LANES(atan);
    default:
      throw std::logic_error("an operation has no value");
  }
#undef WEIR_CASE
#undef WEIR_ELEMENTARY
#undef WEIR_BY_LANES
}

bool is_literal(const Graph::Node& node) { return node.op == Op::number || node.op == Op::pi; }

}  // namespace

template <class Real>
Program<Real>::Program(Schedule schedule, const Graph& graph) : schedule_(std::move(schedule)) {
  for (const Instruction& step : schedule_.code) {
    if (step.op == Op::interpolate || step.op == Op::numeric)
      lookups_[step.node] = lookup_of<Real>(*graph[step.node].term);
  }
}

template <class Real>
Program<Real>::Program(const Graph& graph, const std::vector<int>& results,
                       const std::function<bool(int)>& is_given)
    : Program(make_schedule(graph, results,
                            [&](int node) {
                              return graph[node].uses == 0 || graph[node].op == Op::variable ||
                                     (is_given && is_given(node));
                            }),
              graph) {
  std::vector<int> constants;
  for (int slot = 0; slot < std::ssize(schedule_.given); ++slot) {
    const int node = schedule_.given[slot];
    if (graph[node].uses != 0) {
      inputs_.push_back({slot, node});
      continue;
    }
    constants.push_back(node);
    constants_.emplace_back(slot, Real(0));
  }
  const Program folding(
      make_schedule(graph, constants, [&](int node) { return is_literal(graph[node]); }), graph);
  std::vector<Real> values;
  for (const int node : folding.schedule_.given) {
    values.push_back(graph[node].op == Op::pi ? Real(acos(Real(-1)))
                                              : from_decimal<Real>(graph[node].term->digits));
  }
  values.resize(folding.slots());
  folding.run(values.data());
  for (std::size_t k = 0; k < constants_.size(); ++k)
    constants_[k].second = values[folding.result_slots()[k]];
}

template <class Real>
template <class V>
void Program<Real>::run(V* slots) const {
  const Instruction* const end = schedule_.code.data() + schedule_.code.size();
  for (const Instruction* step = schedule_.code.data(); step != end; ++step) {
    const V& first = slots[step->arguments[0]];
    if (step->op > Op::numeric && step->cosine < 0) {
      apply(*step, slots);
    } else if (step->guarded > 0) {
      const MaskOf<V> fails = first == ratio<V>(0);
      if (step->wanted ? all(fails) : !any(fails)) step += step->guarded;
    } else if (step->cosine >= 0) {
      for_parts([](auto& sine, auto& cosine, auto& x) { find_sine_and_cosine(x, sine, cosine); },
                slots[step->result], slots[step->cosine], first);
    } else {
      slots[step->result] = by_lanes(first, slots[step->arguments[1]], lookups_.at(step->node));
    }
  }
}

#define WEIR_INSTANTIATE(Real)  \
  template class Program<Real>; \
  template void Program<Real>::run(Real*) const;
WEIR_FOR_EACH_REAL(WEIR_INSTANTIATE)
WEIR_INSTANTIATE(Wide)
#undef WEIR_INSTANTIATE
template void Program<float>::run(ChunkOf<float>*) const;
template void Program<double>::run(ChunkOf<double>*) const;
template void Program<DoubleDouble>::run(DoubleDoubleBatch*) const;
#ifdef WEIR_QUAD_BATCHES
template void Program<Quad>::run(QuadBatch*) const;
#endif

}  // namespace weir::detail
