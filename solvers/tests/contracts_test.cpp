// The concepts take the right types and refuse wrong ones. cmake/tests/Contracts.cmake compiles
// this file with each mistake, and reads the compiler's error.
#include "solvers/equations/euler.hpp"
#include "solvers/equations/shallow_water.hpp"
#include "solvers/schemes/finite_difference/pointwise_weno.hpp"

namespace weir::detail {
namespace {

template <class V>
struct WithoutSource : ShallowWater1D<V> {
  using ShallowWater1D<V>::ShallowWater1D;
  void source() {}
};

template <class Eq>
struct Plain : PointwiseWeno<Eq, Weno5> {
  using PointwiseWeno<Eq, Weno5>::PointwiseWeno;
};

template <class Eq>
struct WithoutMassFlux : Plain<Eq> {
  using Plain<Eq>::Plain;
  void mass_flux() {}
};

static_assert(Lane<float> && Lane<Quad> && Lane<Wide> && Lane<BatchOf<double>>);
static_assert(!Lane<int> && !Lane<std::string>);
static_assert(EquilibriumEquations<Euler<Quad>> && EquationsType<ShallowWater2D<BatchOf<float>>>);
static_assert(!EquationsType<WithoutSource<double>>);
static_assert(LineKernel<Plain<Euler<double>>, double>);
static_assert(!LineKernel<WithoutMassFlux<Euler<double>>, double>);

#if defined(WRONG_LANE)
ShallowWater1D<int>* wrong;
#elif defined(WRONG_EQUATIONS)
LineSchemeFactory<Plain, WithoutSource> wrong;
#elif defined(WRONG_KERNEL)
LineSchemeFactory<WithoutMassFlux, Euler> wrong;
#endif

}  // namespace
}  // namespace weir::detail
