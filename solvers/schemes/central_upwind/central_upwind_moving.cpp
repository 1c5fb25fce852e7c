// The central-upwind scheme that keeps moving equilibria.
// CK16: Cheng and Kurganov, Commun. Math. Sci. 14 (2016) 1643-1663, Sections 3.1 and 3.2.
#include "solvers/schemes/central_upwind/central_upwind.hpp"
#include "support/text/names.hpp"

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
        limits_(options.at("source-limiter") == "on"),
        newton_steps_(read_decimal(options.at("newton")).value_or(0)) {}

  static void prepare(const LineView<const Real>& /*state*/, Index /*cells*/) {}

  // E / g. The discharge of a dry cell is zero.
  V equilibrium(const V& h, const V& q, const V& b) const {
    return map_.head(h, q / larger(h, dry_), b);
  }

  // CK16 (3.2) and (3.3), on the branch of the cell's averages. A cell that counts as dry has no
  // discharge, so its head is its surface. Remark 3.1 makes its depth constant, which would stir a
  // thin lake.
  Vec<V, 2> depths(const LinearCell<V>& cell) const {
    const MaskOf<V> supercritical = square(cell.q) > g_ * cube(cell.h);
    const auto depth = [&](const V& q, const V& head, const V& b) {
      if (newton_steps_ > 0) return newton_depth(q, head, b, larger(cell.h, dry_), supercritical);
      return map_.depth(q, head, b, supercritical);
    };
    const Vec<V, 2> of_flow{
        depth(cell.q - cell.q_change, cell.equilibrium - cell.equilibrium_change, cell.left_bottom),
        depth(cell.q + cell.q_change, cell.equilibrium + cell.equilibrium_change,
              cell.right_bottom)};
    const MaskOf<V> wet = cell.h > dry_;
    return all(wet) ? of_flow : select_each(wet, of_flow, depths_under_surface(cell));
  }

  // CK16 Remark 3.3. An edge of a dry cell is at most twice as deep as that.
  V velocity(const V& h, const V& q) const {
    return select(h > dry_ + dry_, V(q / h), ratio<V>(0));
  }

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
  // CK16 Algorithms 3.1 and 3.2, then Newton's method, and the critical depth where that fails. The
  // paper gives no tolerance. Near the critical point the method only halves its error, so any
  // limit on its steps takes a band of depths for critical ones.
  [[gnu::noinline]] V newton_depth(const V& q, const V& head, const V& b, const V& mean,
                                   const MaskOf<V>& supercritical) const {
    const auto phi = [&](const V& h) { return V(g_ * (map_.head(h, q / h, b) - head)); };
    const V critical = map_.critical_depth(q);
    const MaskOf<V> has_root = critical > ratio<V>(0) && !map_.is_critical(q, head, b);
    const V lambda = select(supercritical, ratio<V>(9, 10), ratio<V>(11, 10));
    V h = select(supercritical, smaller(critical, mean), larger(critical, mean));
    for (MaskOf<V> is_near = has_root; any(is_near);) {
      is_near = is_near && phi(h) < ratio<V>(1, 10000);
      h = select(is_near, V(lambda * h), h);
    }
    const V tolerance = larger(square(ratio<V>(1, 1000000)), V(V(16 * epsilon<Real>()) * h));
    MaskOf<V> open = has_root;
    for (int k = 0; k < newton_steps_ && any(open); ++k) {
      const V step = phi(h) / (g_ - q * q / cube(h));
      h = select(open, V(h - step), h);
      open = open && !(abs(step) < tolerance);
    }
    return select(has_root, select(open, critical, h), map_.depth(q, head, b, supercritical));
  }

  DepthMap<RealOf<V>> map_;
  V g_;
  V dry_;
  bool limits_;
  double newton_steps_;  ///< zero for the root at fixed cost
};

template <EquationsType Eq>
struct ChengKurganov : CentralUpwind<Eq, EnergyReconstruction<typename Eq::V>> {
  using CentralUpwind<Eq, EnergyReconstruction<typename Eq::V>>::CentralUpwind;
};

}  // namespace

SchemeEntry central_upwind_moving() {
  const Option newton{"newton",
                      "off",
                      {"off"},
                      "find depths as the paper does, in at most so many steps of Newton's method",
                      true};
  return {
      central_upwind_claims(
          {.name = "central-upwind-moving",
           .summary = "Central-upwind with a reconstructed energy",
           .paper = "Cheng and Kurganov 2016",
           .preserves = Preserves::moving,
           .conditions = {{Requirement::wet}, {Requirement::no_jump}, {Requirement::crest_on_edge}},
           .options = {source_limiter_option(), newton}}),
      LineSchemeFactory<ChengKurganov, ShallowWater1D>{}, WithDoubleDouble{}};
}

}  // namespace weir::detail
