#include "references/solution/sample_exact.hpp"

#include <algorithm>

#include "references/exact/make_problem.hpp"

namespace weir::detail {
namespace {

// The state, then the bottom.
template <class Real>
using Sample = std::array<Real, 4>;

// Adaptive Clenshaw-Curtis quadrature. Unlike Gauss's, its nodes include both ends of a piece,
// so no shock or shore can hide beside them.
template <class Real>
class Averager {
 public:
  Averager() : fine_(weights(kIntervals)), coarse_(weights(kIntervals / 2)) {
    for (int k = 0; k <= kIntervals; ++k) nodes_.push_back(cosine(k, kIntervals) / Real(2));
  }

  template <class Function>
  Sample<Real> mean(const Function& f, const Real& centre, const Real& width) const {
    Sample<Real> size{};
    int pieces = 0;
    return piece(f, centre, width, Real(1), size, pieces);
  }

 private:
  static constexpr int kIntervals = std::numeric_limits<Real>::digits > 60 ? 32 : 16;
  static constexpr int kMostPieces = 40 * std::numeric_limits<Real>::digits;

  static Real cosine(int k, int n) {
    using std::acos, std::cos;
    return cos(acos(Real(-1)) * Real(k % (2 * n)) / Real(n));
  }

  static std::vector<Real> weights(int n) {
    std::vector<Real> all;
    for (int k = 0; k <= n; ++k) {
      Real sum(1);
      for (int j = 1; j <= n / 2; ++j) {
        sum -= Real(j == n / 2 ? 1 : 2) * cosine(2 * j * k, n) / Real(4 * j * j - 1);
      }
      all.push_back(sum / Real(k == 0 || k == n ? 2 * n : n));
    }
    return all;
  }

  // `share` is the piece's part of the cell, and `size` the largest values seen in the cell.
  template <class Function>
  Sample<Real> piece(const Function& f, const Real& centre, const Real& width, const Real& share,
                     Sample<Real>& size, int& pieces) const {
    const Sample<Real> middle = f(centre);
    Sample<Real> fine{};
    Sample<Real> coarse{};
    for (int k = 0; k <= kIntervals; ++k) {
      const Sample<Real> value = 2 * k == kIntervals ? middle : f(Real(centre + width * nodes_[k]));
      for (int c = 0; c < 4; ++c) {
        size[c] = std::max<Real>(size[c], abs(value[c]));
        fine[c] += fine_[k] * (value[c] - middle[c]);
        if (k % 2 == 0) coarse[c] += coarse_[k / 2] * (value[c] - middle[c]);
      }
    }
    bool settled = true;
    for (int c = 0; c < 4; ++c) {
      const Real allowed = Real(4) * epsilon<Real>() * std::max(size[c], size[0]);
      settled = settled && share * abs(fine[c] - coarse[c]) <= allowed;
      fine[c] += middle[c];
    }
    if (settled || ++pieces > kMostPieces) return fine;
    const Real half = width / Real(2);
    const Sample<Real> left =
        piece(f, centre - half / Real(2), half, share / Real(2), size, pieces);
    const Sample<Real> right =
        piece(f, centre + half / Real(2), half, share / Real(2), size, pieces);
    for (int c = 0; c < 4; ++c) fine[c] = (left[c] + right[c]) / Real(2);
    return fine;
  }

  std::vector<Real> fine_;
  std::vector<Real> coarse_;
  std::vector<Real> nodes_;
};

template <class Real>
void fill(const Case& test_case, KnownState which, Solution& grid) {
  const auto problem = make_problem<Real>(test_case, grid.cells());
  const StateFunction<Real>& state = known_state(test_case, *problem, which);
  const Real time = static_cast<Real>(grid.time);
  static const Averager<Real> averager;
  const auto along = [&](int axis, Index i, const auto& f) {
    const Real centre = static_cast<Real>(grid.axes[axis].position(i));
    if (!grid.averages || axis >= grid.dimensions) return f(centre);
    return averager.mean(f, centre, static_cast<Real>(grid.axes[axis].width));
  };
  for (Index n = 0; n < grid.size(); ++n) {
    const Sample<Real> value = along(1, n / grid.axes[0].count, [&](const Real& y) {
      return along(0, n % grid.axes[0].count, [&](const Real& x) {
        const Real b = problem->bottom({x, y});
        const State<Real> u = state({x, y, time, b});
        return Sample<Real>{u[0], u[1], u[2], b};
      });
    });
    for (std::size_t c = 0; c < grid.variables.size(); ++c) grid.variables[c][n] = value[c];
    grid.bottom[n] = Real(value[3] + problem->datum);
  }
}

}  // namespace

Solution sample_exact(const Case& test_case, KnownState which, Solution grid) {
  grid.bottom.resize(grid.size());
  grid.variables.assign(grid.names().size(), grid.bottom);
  with_precision(grid.precision,
                 [&]<class Real>(const Real&) { fill<Real>(test_case, which, grid); });
  return grid;
}

}  // namespace weir::detail
