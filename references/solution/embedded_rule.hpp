// Quadrature that estimates its own error.
#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include "solvers/numbers/lanes.hpp"

namespace weir::detail {

/// The state, then the bottom.
template <class Real>
using Sample = std::array<Real, 4>;

template <class V>
struct Estimate {
  Sample<V> mean;
  V error;  ///< relative to the sizes
};

/// A rule on [-1/2, 1/2] whose nodes include both ends, so that no shock or shore can hide beside
/// them. Every other node makes a coarser rule, which gives an estimate of the error.
template <class Real>
struct EmbeddedRule {
  std::vector<Real> nodes;
  std::vector<Real> fine;
  std::vector<Real> coarse;

  static const EmbeddedRule& cheap() {
    static const EmbeddedRule rule = lobatto_kronrod();
    return rule;
  }

  static const EmbeddedRule& wide() {
    static const EmbeddedRule rule =
        clenshaw_curtis(std::numeric_limits<Real>::digits > 60 ? 32 : 16);
    return rule;
  }

  Real node(Index k, const Real& from, const Real& to, const Real& nudge) const {
    return std::clamp<Real>((from + to) / Real(2) + (to - from) * nodes[k], from + nudge,
                            to - nudge);
  }

  /// `at(k)` gives the sample at node k. The sizes grow to hold all samples.
  template <class V, class At>
  Estimate<V> apply(Sample<V>& sizes, const At& at) const {
    const V zero = ratio<V>(0);
    const Index centre = std::ssize(nodes) / 2;
    const Sample<V> middle = at(centre);
    Sample<V> by_fine{zero, zero, zero, zero};
    Sample<V> by_coarse = by_fine;
    for (Index k = 0; k < std::ssize(nodes); ++k) {
      if (k == centre) continue;
      const Sample<V> value = at(k);
      for (int c = 0; c < 4; ++c) {
        sizes[c] = larger(V(abs(value[c])), sizes[c]);
        const V excess = value[c] - middle[c];
        by_fine[c] += V(fine[k]) * excess;
        if (k % 2 == 0) by_coarse[c] += V(coarse[k / 2]) * excess;
      }
    }
    Estimate<V> estimate{middle, zero};
    for (int c = 0; c < 4; ++c) {
      estimate.mean[c] += by_fine[c];
      const V size = select(sizes[c] > zero, sizes[c], ratio<V>(1));
      estimate.error = larger(V(abs(by_fine[c] - by_coarse[c]) / size), estimate.error);
    }
    return estimate;
  }

 private:
  /// Lobatto's four points with their Kronrod extension: degrees 5 and 9.
  static EmbeddedRule lobatto_kronrod() {
    const Real half = Real(1) / Real(2);
    const Real outer = sqrt(Real(1) / Real(6));
    const Real inner = sqrt(Real(1) / Real(20));
    EmbeddedRule rule{{-half, -outer, -inner, Real(0), inner, outer, half}};
    for (const int weight : {77, 432, 625, 672, 625, 432, 77})
      rule.fine.push_back(Real(weight) / Real(2940));
    for (const int weight : {1, 5, 5, 1}) rule.coarse.push_back(Real(weight) / Real(12));
    return rule;
  }

  static EmbeddedRule clenshaw_curtis(int intervals) {
    EmbeddedRule rule{{}, chebyshev_weights(intervals), chebyshev_weights(intervals / 2)};
    for (int k = 0; k <= intervals; ++k) rule.nodes.push_back(-cosine(k, intervals) / Real(2));
    return rule;
  }

  static Real cosine(int k, int n) {
    using std::acos, std::cos;
    return cos(acos(Real(-1)) * Real(k % (2 * n)) / Real(n));
  }

  static std::vector<Real> chebyshev_weights(int n) {
    std::vector<Real> all;
    for (int k = 0; k <= n; ++k) {
      Real sum(1);
      for (int j = 1; j <= n / 2; ++j)
        sum -= Real(j == n / 2 ? 1 : 2) * cosine(2 * j * k, n) / Real(4 * j * j - 1);
      all.push_back(sum / Real(k == 0 || k == n ? 2 * n : n));
    }
    return all;
  }
};

/// By so much the outer nodes lie inside, since a jump on an end belongs to the next piece.
template <class Real>
Real nudge_between(const Real& from, const Real& to) {
  return Real(2) * epsilon<Real>() * std::max<Real>(abs(from), abs(to));
}

/// For the estimate on a smooth piece, where the finer rule has far more digits than that shows.
template <class Real>
const Real& smooth_tolerance() {
  static const Real tolerance = sqrt(epsilon<Real>() * sqrt(epsilon<Real>()));
  return tolerance;
}

}  // namespace weir::detail
