#include "solvers/driver/admissible.hpp"

#include <fmt/core.h>

#include "solvers/numbers/vec.hpp"

namespace weir::detail {
namespace {

template <class V>
MaskOf<V> has_pressure(const V& rho, const V& m, const V& energy) {
  return ratio<V>(2) * rho * energy > m * m;
}

template <class V, class Real>
bool scan_row(const Mesh<Real>& mesh, const LineView<const Real>& state, bool allows_dry) {
  const bool gas = mesh.equations() == Equations::euler_gravity;
  const int last = mesh.components() - 1;
  const V zero = ratio<V>(0);
  const V largest = V(std::numeric_limits<Real>::max());
  MaskOf<V> good = largest > zero;
  for_lanes<V>(0, mesh.cells(0), [&](Index i) {
    const V first = load<V>(state[0] + i);
    const V second = load<V>(state[1] + i);
    const V third = load<V>(state[last] + i);
    good = good && (first + abs(second) + abs(third) <= largest) &&
           (allows_dry ? first >= zero : first > zero);
    if (gas) good = good && has_pressure(first, second, third);
  });
  return all(good);
}

template <class Real>
const char* violation_in_cell(const Mesh<Real>& mesh, const Field<Real>& state, Index i, Index j,
                              bool allows_dry) {
  Real size = Real(0);
  for (int c = 0; c < state.components(); ++c) size += abs(state(c, i, j));
  if (!isfinite(Real(size + size))) return "a value that is NaN or infinite";
  const Real& first = state(0, i, j);
  if (mesh.equations() == Equations::euler_gravity) {
    if (first <= Real(0)) return "a negative density";
    return has_pressure(first, state(1, i, j), state(2, i, j)) ? nullptr : "a negative pressure";
  }
  if (first < Real(0)) return "a negative depth";
  return first > Real(0) || allows_dry ? nullptr : "a depth of zero (it needs a wet bed)";
}

}  // namespace

template <class Real>
bool row_is_admissible(const Mesh<Real>& mesh, const Field<Real>& state, Index row,
                       bool allows_dry) {
  using Batch = BatchOf<Real>;
  if (mesh.cells(0) >= kWidth<Batch>) return scan_row<Batch>(mesh, view(state, row), allows_dry);
  return scan_row<Real>(mesh, view(state, row), allows_dry);
}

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

template <class Real>
std::string describe_position(const Mesh<Real>& mesh, const std::array<Index, 2>& cell) {
  const auto at = [&](int axis) { return to_double(mesh.position(axis, {cell[axis]})); };
  return mesh.dimensions() == 1 ? fmt::format("x = {:.6g}", at(0))
                                : fmt::format("x = {:.6g}, y = {:.6g}", at(0), at(1));
}

#define WEIR_INSTANTIATE(Real)                                                                   \
  template bool row_is_admissible(const Mesh<Real>&, const Field<Real>&, Index, bool);           \
  template std::optional<Violation> find_violation(const Mesh<Real>&, const Field<Real>&, bool); \
  template std::array<Index, 2> fastest_cell(const Mesh<Real>&, const Field<Real>&);             \
  template std::string describe_position(const Mesh<Real>&, const std::array<Index, 2>&);
WEIR_FOR_EACH_REAL(WEIR_INSTANTIATE)

}  // namespace weir::detail
