#include "solvers/grid/line.hpp"

#include <algorithm>

#include "weir/wide.hpp"

namespace weir::detail {

template <class Real>
Real Line<Real>::bottom(Index cell, const Real& offset) const {
  static const std::array<Real, 7> usual{
      Real(0),           gauss3<Real>()[0].offset, gauss3<Real>()[2].offset, ratio<Real>(-1, 2),
      ratio<Real>(1, 2), ratio<Real>(-1, 4),       ratio<Real>(1, 4)};
  const auto found = std::ranges::find(usual, offset);
  if (found == usual.end() || cell < -ghosts() || cell >= cells() + ghosts()) {
    const auto [x, y] = spots(cell, offset);
    return mesh_->bottom(x, y);
  }
  std::vector<Real>& row = bottoms_[found - usual.begin()];
  if (row.empty()) {
    std::vector<std::array<Spot<Real>, 2>> all(cells() + 2 * ghosts());
    for (Index n = 0; n < std::ssize(all); ++n) all[n] = spots(n - ghosts(), offset);
    row = mesh_->bottoms(all);
  }
  return row[cell + ghosts()];
}

#define WEIR_INSTANTIATE(Real) template Real Line<Real>::bottom(Index, const Real&) const;
WEIR_FOR_EACH_REAL(WEIR_INSTANTIATE)
WEIR_INSTANTIATE(Wide)
#undef WEIR_INSTANTIATE

}  // namespace weir::detail
