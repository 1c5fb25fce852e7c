#include "solvers/driver/admissible.hpp"

#include "solvers/equations/balance_law.hpp"

namespace weir::detail {
namespace {

template <class Real>
const char* violation_in_cell(const Mesh<Real>& mesh, const Field<Real>& state, Index i, Index j,
                              bool allows_dry) {
  State<Real> value{};
  Real size = Real(0);
  for (int c = 0; c < state.components(); ++c) size += abs(value[c] = state(c, i, j));
  if (!isfinite(Real(size + size))) return "a value that is NaN or infinite";
  return law_of(mesh.equations()).template physics<Real>().violation(value, allows_dry);
}

}  // namespace

template <class Real>
std::optional<Violation> find_violation(const Mesh<Real>& mesh, const Field<Real>& state,
                                        bool allows_dry) {
  for (const Index margin : {0, 1}) {
    for (Index j = -margin * mesh.ghosts(1); j < mesh.cells(1) + margin * mesh.ghosts(1); ++j) {
      for (Index i = -margin * mesh.ghosts(0); i < mesh.cells(0) + margin * mesh.ghosts(0); ++i) {
        if (const char* what = violation_in_cell(mesh, state, i, j, allows_dry)) {
          return Violation{what, {i, j}};
        }
      }
    }
  }
  return {};
}

template <class Real>
std::array<Index, 2> fastest_cell(const Mesh<Real>& mesh, const Field<Real>& state) {
  std::array<Index, 2> fastest{};
  std::array<Real, 2> record{};
  for (Index j = 0; j < mesh.cells(1); ++j) {
    for (Index i = 0; i < mesh.cells(0); ++i) {
      const Real& mass = state(0, i, j);
      if (mass <= Real(0)) continue;
      const Real momentum = abs(state(1, i, j)) + abs(state(mesh.dimensions(), i, j));
      const std::array<Real, 2> score{momentum / mass, mass};
      if (score[0] > record[0] || (score[0] == record[0] && score[1] > record[1])) {
        record = score;
        fastest = {i, j};
      }
    }
  }
  return fastest;
}

#define WEIR_INSTANTIATE(Real)                                                                   \
  template std::optional<Violation> find_violation(const Mesh<Real>&, const Field<Real>&, bool); \
  template std::array<Index, 2> fastest_cell(const Mesh<Real>&, const Field<Real>&);
WEIR_FOR_EACH_REAL(WEIR_INSTANTIATE)
#undef WEIR_INSTANTIATE

}  // namespace weir::detail
