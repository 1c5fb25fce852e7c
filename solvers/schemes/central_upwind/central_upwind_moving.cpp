// The central-upwind scheme that keeps moving equilibria.
// CK16: Cheng and Kurganov, Commun. Math. Sci. 14 (2016) 1643-1663, Sections 3.1 and 3.2.
#include "solvers/schemes/central_upwind/central_upwind.hpp"

namespace weir::detail {
namespace {

template <class V>
class EnergyReconstruction {
 public:
  using Real = RealOf<V>;
  static constexpr bool kFindsRoots = true;

  EnergyReconstruction(const Line<Real>& line, const Options& options)
      : map_(line.mesh().gravity()),
        g_(line.mesh().gravity()),
        dry_(from_decimal<Real>(options.at("dry"))),
        limits_(options.at("source-limiter") == "on") {}

  static void prepare(const LineView<const Real>& /*state*/, Index /*cells*/) {}

  // E / g. The discharge of a dry cell is zero.
  V equilibrium(const V& h, const V& q, const V& b) const {
    return map_.head(h, q / larger(h, dry_), b);
  }

  // CK16 (3.2) and (3.3), on the branch of the cell's averages. A dry cell is constant
  // (Remark 3.1).
  Vec<V, 2> depths(const LinearCell<V>& cell) const {
    const MaskOf<V> wet = cell.h > dry_;
    const MaskOf<V> supercritical = square(cell.q) > g_ * cube(cell.h);
    const auto depth = [&](const V& q, const V& head, const V& b) {
      return select(wet, map_.depth(q, head, b, supercritical), cell.h);
    };
    return {
        depth(cell.q - cell.q_change, cell.equilibrium - cell.equilibrium_change, cell.left_bottom),
        depth(cell.q + cell.q_change, cell.equilibrium + cell.equilibrium_change,
              cell.right_bottom)};
  }

  // CK16 Remark 3.3.
  V velocity(const V& h, const V& q) const { return select(h > dry_, V(q / h), ratio<V>(0)); }

  // CK16 (3.7). As printed, its last term makes momentum at a shock even on a flat bottom, and the
  // shock then moves at the wrong speed. In a steady flow the force of the bottom is that on some
  // depth between the two, which bounds the term.
  V source(const FlowPoint<V>& left, const FlowPoint<V>& right) const {
    V correction = moving_correction(left, right);
    if (limits_) {
      const V bound = abs(hydrostatic_source(g_, right.h, V(-left.h), V(right.b - left.b)));
      correction = larger(smaller(correction, bound), V(-bound));
    }
    return hydrostatic_source(g_, left.h, right.h, V(right.b - left.b)) + correction;
  }

 private:
  DepthMap<V> map_;
  V g_;
  V dry_;
  bool limits_;
};

template <EquationsType Eq>
struct ChengKurganov : CentralUpwind<Eq, EnergyReconstruction<typename Eq::V>> {
  using CentralUpwind<Eq, EnergyReconstruction<typename Eq::V>>::CentralUpwind;
};

}  // namespace

SchemeEntry central_upwind_moving() {
  return {
      central_upwind_claims(
          {.name = "central-upwind-moving",
           .summary = "Central-upwind with a reconstructed energy",
           .paper = "Cheng and Kurganov 2016",
           .preserves = Preserves::moving,
           .conditions = {{Requirement::wet}, {Requirement::no_jump}, {Requirement::crest_on_edge}},
           .options = {source_limiter_option()}}),
      LineSchemeFactory<ChengKurganov, ShallowWater1D>{}};
}

}  // namespace weir::detail
