#include "references/solution/resample.hpp"

#include <algorithm>
#include <map>

namespace weir::detail {
namespace {

// One value as a weighted sum of source values. On a periodic axis the indices may lie outside.
template <class Number>
using Weights = std::map<Index, Number>;

// Positions are in units of the source's spacing, counted from its first point. They are in quad,
// and the weights in `Number`.
template <class Number>
class AxisSampler {
 public:
  AxisSampler(const Axis& source, bool averages, int points)
      : source_(source), averages_(averages), points_(points) {}

  Weights<Number> at_point(const Quad& s) const {
    Weights<Number> weights;
    if (averages_) {
      add_primitive(weights, s, 1, true);
    } else if (is_whole(s) && (source_.periodic || (s > -0.5 && s + 0.5 < source_.count))) {
      weights[nearest(s)] = 1;
    } else {
      add_polynomial(weights, s, 1);
    }
    return weights;
  }

  Weights<Number> over_cell(const Quad& from, const Quad& to) const {
    Weights<Number> weights;
    const auto scale = static_cast<Number>(1 / (to - from));
    if (averages_) {
      const auto [first, last] = std::pair(nearest(from + 0.5), nearest(to + 0.5));
      for (Index k = first; k < last; ++k) weights[k] += scale;
      if (!is_whole(to + 0.5)) add_primitive(weights, to, scale, false);
      if (!is_whole(from + 0.5)) add_primitive(weights, from, -scale, false);
      return weights;
    }
    // Five Gauss points integrate a piece's polynomial exactly.
    static const Quad root = 2 * sqrt(Quad(10) / 7);
    static const std::array<Quad, 3> offsets{0, sqrt(5 - root) / 6, sqrt(5 + root) / 6};
    static const Quad spread = 13 * sqrt(Quad(70));
    static const std::array<Quad, 3> shares{Quad(64) / 225, (322 + spread) / 1800,
                                            (322 - spread) / 1800};
    for (Quad a = from; a < to;) {
      const Quad b = std::min<Quad>(floor(a) + 1, to);
      for (int q = -2; q <= 2; ++q) {
        const Quad offset = q < 0 ? Quad(-offsets[-q]) : offsets[q];
        add_polynomial(weights, (a + b) / 2 + (b - a) * offset,
                       scale * static_cast<Number>((b - a) * shares[abs(q)]));
      }
      a = b;
    }
    return weights;
  }

 private:
  static Index nearest(const Quad& s) { return static_cast<Index>(floor(s + 0.5)); }
  static bool is_whole(const Quad& s) { return abs(s - nearest(s)) < 1e-20; }

  // The stencil around s among `available` nodes: its first node and its length.
  std::pair<Index, int> stencil(const Quad& s, Index available) const {
    const int length = static_cast<int>(std::min<Index>(points_, available));
    const Index first = static_cast<Index>(floor(s)) - (length - 1) / 2;
    return {source_.periodic ? first : std::clamp<Index>(first, 0, available - length), length};
  }

  // Lagrange's polynomial of node k among 0 to length - 1, and its derivative.
  static std::pair<Number, Number> basis(const Number& s, int k, int length) {
    Number value = 1;
    Number slope = 0;
    Index denominator = 1;
    for (int m = 0; m < length; ++m) {
      if (m == k) continue;
      slope = slope * (s - m) + value;
      value *= s - m;
      denominator *= k - m;
    }
    return {value / denominator, slope / denominator};
  }

  void add_polynomial(Weights<Number>& weights, const Quad& s, const Number& factor) const {
    const auto [first, length] = stencil(s, source_.count);
    const auto offset = static_cast<Number>(s - first);
    for (int k = 0; k < length; ++k) weights[first + k] += factor * basis(offset, k, length).first;
  }

  // The running sum of the averages from the nearest edge to s, or its derivative. That sum is
  // known exactly at every edge.
  void add_primitive(Weights<Number>& weights, const Quad& s, const Number& factor,
                     bool derivative) const {
    const Quad edge = s + 0.5;
    const Index origin = nearest(edge);
    const auto [first, length] = stencil(edge, source_.count + 1);
    const auto offset = static_cast<Number>(edge - first);
    for (int k = 0; k < length; ++k) {
      const auto [value, slope] = basis(offset, k, length);
      const Number share = factor * (derivative ? slope : value);
      for (Index cell = origin; cell < first + k; ++cell) weights[cell] += share;
      for (Index cell = first + k; cell < origin; ++cell) weights[cell] -= share;
    }
  }

  const Axis& source_;
  bool averages_;
  int points_;
};

template <class Number>
void resample_axis(Solution& solution, bool from_averages, int axis, const Solution& target,
                   int points) {
  const Axis from = solution.axes[axis];
  const Axis& to = target.axes[axis];
  const AxisSampler<Number> sampler(from, from_averages, points);
  const Index across = solution.axes[1 - axis].count;
  const auto index = [&](Index along, Index count, Index other) {
    along = (along % count + count) % count;
    return axis == 0 ? other * count + along : along * across + other;
  };
  std::vector<Values> result(solution.variables.size(), Values(to.count * across, Quad(0)));
  std::vector<std::vector<Number>> values(result.size());
  for (std::size_t c = 0; c < result.size(); ++c) {
    for (const Quad& value : solution.variables[c]) values[c].push_back(static_cast<Number>(value));
  }
  const Quad half = to.width / from.width / 2;
  for (Index i = 0; i < to.count; ++i) {
    const Quad s = (to.position(i) - from.first) / from.width;
    const Weights<Number> weights =
        target.averages ? sampler.over_cell(s - half, s + half) : sampler.at_point(s);
    for (std::size_t c = 0; c < result.size(); ++c) {
      for (Index j = 0; j < across; ++j) {
        Number sum = 0;
        for (const auto& [k, weight] : weights) sum += weight * values[c][index(k, from.count, j)];
        result[c][index(i, to.count, j)] = sum;
      }
    }
  }
  solution.variables = std::move(result);
  solution.axes[axis] = to;
}

}  // namespace

Solution resample(const Solution& source, const Solution& target, int points) {
  Solution result = source;
  for (int axis = 0; axis < source.dimensions; ++axis) {
    // Up to double, the hardware's widest numbers leave nothing of the weights' rounding.
    (exceeds_double(source.precision)
         ? resample_axis<Quad>
         : resample_axis<long double>)(result, source.averages, axis, target, points);
  }
  result.averages = target.averages;
  result.bottom = target.bottom;
  return result;
}

}  // namespace weir::detail
