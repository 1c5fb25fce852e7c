#include "references/solution/smooth_averages.hpp"

#include <algorithm>
#include <numeric>

#include "solvers/numbers/simd.hpp"

namespace weir::detail {
namespace {

constexpr Index kNodesAtOnce = 2048;

// Some cells under one rule. Their first nodes come first, then their second ones, and so on.
template <class Real>
class Trial {
 public:
  Trial(const SmoothAverager<Real>& given, const EmbeddedRule<Real>& rule,
        const std::vector<std::array<Real, 2>>& centres)
      : given_(given),
        rule_(rule),
        cells_(std::ssize(centres)),
        columns_(std::ssize(rule.nodes)),
        rows_(given.dimensions == 2 ? columns_ : 1),
        places_(rows_ * columns_ * cells_) {
    for (int axis = 0; axis < given.dimensions; ++axis) place_nodes(axis, centres);
    places_.b = given.bottom(places_);
    switches_ = given.switches(places_);
    states_ = given.state ? given.state(places_) : std::vector<Real>(3 * places_.size());
    estimates_.resize(cells_);
    for_each_once<Real>(cells_, [&]<class V>(Index first) { estimate<V>(first); });
  }

  // Where a switch varies by less than its distance from zero, it does not cross between the nodes.
  bool is_clear_of_switches(Index cell) const {
    for (std::size_t row = 0; row < switches_.size(); row += places_.size()) {
      Real least = switches_[row + cell];
      Real most = least;
      for (Index n = cell; n < places_.size(); n += cells_) {
        least = smaller(least, switches_[row + n]);
        most = larger(most, switches_[row + n]);
      }
      if (!(most - least <= smaller<Real>(abs(least), abs(most)))) return false;
    }
    return true;
  }

  const Estimate<Real>& operator[](Index cell) const { return estimates_[cell]; }

 private:
  void place_nodes(int axis, const std::vector<std::array<Real, 2>>& centres) {
    std::vector<Real> along(columns_ * cells_);
    const Real half = given_.widths[axis] / Real(2);
    for (Index cell = 0; cell < cells_; ++cell) {
      const Real from = centres[cell][axis] - half;
      const Real to = centres[cell][axis] + half;
      const Real nudge = nudge_between(from, to);
      for (Index k = 0; k < columns_; ++k)
        along[k * cells_ + cell] = rule_.node(k, from, to, nudge);
    }
    Real* next = (axis == 0 ? places_.x : places_.y).data();
    for (Index row = 0; row < rows_; ++row) {
      for (Index column = 0; column < columns_; ++column)
        next = std::copy_n(&along[(axis == 0 ? column : row) * cells_], cells_, next);
    }
  }

  template <class V>
  [[gnu::noinline]] void estimate(Index first) {
    Sample<V> sizes;
    for (int c = 0; c < 4; ++c) sizes[c] = V(given_.sizes[c]);
    V worst = ratio<V>(0);
    const auto kept = [&](const Estimate<V>& own) {
      worst = larger(own.error, worst);
      return own.mean;
    };
    const auto along_x = [&](Index row) {
      return kept(rule_.apply(sizes, [&](Index column) {
        const Index n = (row * columns_ + column) * cells_ + first;
        const auto state = [&](int c) { return load<V>(&states_[c * places_.size() + n]); };
        return Sample<V>{state(0), state(1), state(2), load<V>(&places_.b[n])};
      }));
    };
    const Sample<V> mean = rows_ == 1 ? along_x(0) : kept(rule_.apply(sizes, along_x));
    for (int c = 0; c <= 4; ++c) {
      const auto lanes = lanes_of(c < 4 ? mean[c] : worst);
      for (Index n = 0; n < kWidth<V>; ++n)
        (c < 4 ? estimates_[first + n].mean[c] : estimates_[first + n].error) = lanes[n];
    }
  }

  const SmoothAverager<Real>& given_;
  const EmbeddedRule<Real>& rule_;
  Index cells_;
  Index columns_;
  Index rows_;
  Places<Real> places_;
  std::vector<Real> switches_;
  std::vector<Real> states_;
  std::vector<Estimate<Real>> estimates_;
};

}  // namespace

template <class Real>
std::vector<std::optional<Sample<Real>>> SmoothAverager<Real>::operator()(
    std::span<const std::array<Real, 2>> centres) const {
  std::vector<std::optional<Sample<Real>>> means(centres.size());
  std::vector<std::size_t> open(centres.size());
  std::iota(open.begin(), open.end(), 0);
  for (const EmbeddedRule<Real>* rule :
       {&EmbeddedRule<Real>::cheap(), &EmbeddedRule<Real>::wide()}) {
    const Index nodes = std::ssize(rule->nodes) * (dimensions == 2 ? std::ssize(rule->nodes) : 1);
    const Index together = kSoftwareLanes * (1 + kNodesAtOnce / (kSoftwareLanes * nodes));
    std::vector<std::size_t> too_rough;
    for (Index first = 0; first < std::ssize(open); first += together) {
      const auto own = std::span(open).subspan(first, std::min(together, std::ssize(open) - first));
      std::vector<std::array<Real, 2>> chosen;
      for (const std::size_t cell : own) chosen.push_back(centres[cell]);
      const Trial<Real> trial(*this, *rule, chosen);
      for (Index k = 0; k < std::ssize(own); ++k) {
        if (!trial.is_clear_of_switches(k)) continue;
        if (trial[k].error <= smooth_tolerance<Real>()) {
          means[own[k]] = trial[k].mean;
        } else {
          too_rough.push_back(own[k]);
        }
      }
    }
    open = too_rough;
  }
  return means;
}

template struct SmoothAverager<double>;
template struct SmoothAverager<Quad>;

}  // namespace weir::detail
