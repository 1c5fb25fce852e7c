// The "original WENO" of Xing and Shu's Table 3.
#include "solvers/detail/euler.hpp"
#include "solvers/detail/pointwise_weno.hpp"
#include "solvers/detail/shallow_water.hpp"
#include "solvers/detail/weno5.hpp"

namespace weir::detail {
namespace {
template <class Eq>
struct JiangShu : PointwiseWeno<Eq, Weno5> {
  using PointwiseWeno<Eq, Weno5>::PointwiseWeno;
};
}  // namespace

SchemeEntry fd_weno5() {
  return {{.name = "fd-weno5",
           .summary = "Finite difference WENO with a pointwise source",
           .paper = "Jiang and Shu 1996",
           .equations = {Equations::shallow_water, Equations::euler_gravity},
           .dimensions = 2,
           .order = 5,
           .order_conditions = {fifth_order_condition()},
           .ghosts = Weno5::kRadius,
           .stepper = "rk4",
           .cfl = "0.6",
           .options = {splitting_option(), weno_epsilon_option("1e-6")}},
          LineSchemeFactory<JiangShu, ShallowWater1D, ShallowWater2D, Euler>{}};
}

}  // namespace weir::detail
