#include "solvers/driver/stage_sums.hpp"

#include <algorithm>
#include <array>
#include <numeric>

#include "solvers/numbers/simd.hpp"

namespace weir::detail {
namespace {

// One pass over the memory.
template <bool First, bool Last, class Real>
void with_running_sum(const std::array<Real, 2>& given, bool uses_sum, Index cells, const Real* old,
                      const Real* rate, Real* sum, Real* next) {
  for_each_once<Real>(cells, [=, weight = given[0], factor = given[1]]<class V>(Index i) {
    const V slope = load<V>(rate + i);
    V total = V(weight) * slope;
    if constexpr (!First) total = load<V>(sum + i) + total;
    if constexpr (!Last) store_at(sum + i, total);
    store_at(next + i, V(load<V>(old + i) + V(factor) * (uses_sum ? total : slope)));
  });
}

}  // namespace

template <class Real>
StageSums<Real>::StageSums(const Stepper& stepper, const Mesh<Real>& mesh) : cells_(mesh.cells(0)) {
  const std::vector<Quad>& last = stepper.stages.back().weights;
  for (const auto& [weights, divisor] : stepper.stages) {
    const bool uses_sum = std::equal(weights.begin(), weights.end(), last.begin());
    const bool uses_own =
        weights.back() == 1 && std::ranges::count(weights, Quad(0)) + 1 == std::ssize(weights);
    has_running_sum_ = has_running_sum_ && (uses_sum || uses_own);
    const Quad total = std::accumulate(weights.begin(), weights.end(), Quad(0));
    Row& row = stages_.emplace_back(
        Row{{}, static_cast<Real>(divisor), static_cast<Real>(total), uses_sum});
    for (const Quad& weight : weights) row.weights.push_back(static_cast<Real>(weight));
  }
  kept_.assign(has_running_sum_ ? 1 : stages(), mesh.make_field(mesh.components()));
}

template <class Real>
void StageSums<Real>::combine(std::size_t s, const Real& dt, Index j, const Field<Real>& old,
                              const Field<Real>& rate, Field<Real>& next) {
  const Row& row = stages_[s];
  const Real factor = dt / row.divisor;
  for (int c = 0; c < old.components(); ++c) {
    if (has_running_sum_) {
      const auto pass = s == 0              ? with_running_sum<true, false, Real>
                        : s + 1 == stages() ? with_running_sum<false, true, Real>
                                            : with_running_sum<false, false, Real>;
      pass({stages_.back().weights[s], factor}, row.uses_sum, cells_, old.row(c, j), rate.row(c, j),
           kept_[0].row(c, j), next.row(c, j));
      continue;
    }
    std::copy_n(rate.row(c, j), cells_, kept_[s].row(c, j));
    for (Index i = 0; i < cells_; ++i) {
      Real sum(0);
      for (std::size_t k = 0; k <= s; ++k) sum += row.weights[k] * kept_[k](c, i, j);
      next(c, i, j) = old(c, i, j) + factor * sum;
    }
  }
}

#define WEIR_INSTANTIATE(Real) template class StageSums<Real>;
WEIR_FOR_EACH_REAL(WEIR_INSTANTIATE)
#undef WEIR_INSTANTIATE

}  // namespace weir::detail
