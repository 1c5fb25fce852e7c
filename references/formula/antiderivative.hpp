// The integral of a function, to the working precision.
#pragma once

#include <algorithm>
#include <functional>
#include <limits>
#include <vector>

#include "solvers/numbers/real.hpp"
#include "weir/error.hpp"

namespace weir::detail {

/// A Chebyshev series on each of some pieces. A piece is halved until its series is good to
/// round-off, so a jump needs no warning.
template <class Real>
class Antiderivative {
 public:
  /// `ends` are sorted, and those in between are places to cut at. Throws InputError with
  /// `complaint` if the function is too rough.
  Antiderivative(const std::function<Real(const Real&)>& f, const std::vector<Real>& ends,
                 const std::string& complaint) {
    const Real length = ends.back() - ends.front();
    std::vector<std::array<Real, 2>> open;
    for (std::size_t k = ends.size() - 1; k > 0; --k) open.push_back({ends[k - 1], ends[k]});
    Real size(0);
    while (!open.empty()) {
      const auto [from, to] = open.back();
      open.pop_back();
      if (!(from < to)) continue;
      const Series series = series_of(f, from, to, size);
      const Real tail = abs(series[kTerms - 1]) + abs(series[kTerms - 2]);
      const Real middle = (from + to) / Real(2);
      if (tail * (to - from) > epsilon<Real>() * size * length && from < middle && middle < to) {
        open.insert(open.end(), {{middle, to}, {from, middle}});
        continue;
      }
      if (pieces_.size() == kMostPieces) throw InputError(complaint);
      add_piece(from, to, series);
    }
  }

  /// From the first end to x, which lies between the ends.
  Real operator()(const Real& x) const {
    const auto next = std::partition_point(pieces_.begin() + 1, pieces_.end(),
                                           [&](const Piece& piece) { return piece.from <= x; });
    return next[-1].at(x);
  }

 private:
  static constexpr int kTerms = std::numeric_limits<Real>::digits > 53 ? 32 : 16;
  static constexpr std::size_t kMostPieces = 20000;
  using Series = std::array<Real, kTerms + 2>;

  struct Piece {
    Real from;
    Real to;
    Series series;

    Real at(const Real& x) const {
      const Real s = ((x - from) - (to - x)) / (to - from);
      std::array<Real, 2> sums{};
      for (int k = kTerms; k > 0; --k)
        sums = {series[k] + Real(2) * s * sums[0] - sums[1], sums[0]};
      return series[0] + (s * sums[0] - sums[1]);
    }
  };

  // Of k π / (2 kTerms).
  static const Real& cosine(int k) {
    static const auto table = [] {
      using std::acos, std::cos;
      std::array<Real, std::size_t{4} * kTerms> values;
      for (int n = 0; n <= kTerms; ++n)
        values[n] = n == kTerms ? Real(0) : Real(cos(acos(Real(-1)) * Real(n) / Real(2 * kTerms)));
      for (int n = kTerms + 1; n < 4 * kTerms; ++n)
        values[n] = n <= 2 * kTerms ? Real(-values[2 * kTerms - n]) : values[4 * kTerms - n];
      return values;
    }();
    return table[k % (4 * kTerms)];
  }

  // The first coefficient is doubled. `size` becomes the largest value so far.
  static Series series_of(const std::function<Real(const Real&)>& f, const Real& from,
                          const Real& to, Real& size) {
    Series series{};
    for (int n = 0; n < kTerms; ++n) {
      const Real value = f((from + to + (to - from) * cosine(2 * n + 1)) / Real(2));
      size = std::max<Real>(size, abs(value));
      for (int k = 0; k < kTerms; ++k)
        series[k] += Real(2) * value * cosine(k * (2 * n + 1)) / Real(kTerms);
    }
    return series;
  }

  void add_piece(const Real& from, const Real& to, const Series& series) {
    Piece piece{from, to, {}};
    for (int k = 1; k <= kTerms; ++k)
      piece.series[k] = (to - from) * (series[k - 1] - series[k + 1]) / Real(4 * k);
    piece.series[0] = (pieces_.empty() ? Real(0) : pieces_.back().at(from)) - piece.at(from);
    pieces_.push_back(piece);
  }

  std::vector<Piece> pieces_;
};

}  // namespace weir::detail
