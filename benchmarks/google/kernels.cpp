// Google Benchmarks of the hot kernels, on scalars and on batches.
#include <benchmark/benchmark.h>

#include "references/exact/make_problem.hpp"
#include "solvers/equations/density_from_energy.hpp"
#include "solvers/equations/shallow_water.hpp"
#include "solvers/fluxes/riemann_solvers.hpp"
#include "solvers/numbers/simd.hpp"
#include "solvers/reconstruction/weno5.hpp"
#include "solvers/reconstruction/weno9.hpp"

namespace weir::detail {
namespace {

constexpr Index kPoints = 1024;

// `kernel(values)` is given a place in a smooth row of values between 1 and 3.
template <class V, class Kernel>
void along_a_row(benchmark::State& state, const Kernel& kernel) {
  using Real = RealOf<V>;
  Field<Real> rows(2, kPoints, 10);
  for (Index i = 0; i < kPoints + 10; ++i)
    rows(0, i) = static_cast<Real>(2 + std::sin(0.01 * to_double(i)));
  while (state.KeepRunningBatch(kPoints)) {
    for_lanes<V>(0, kPoints,
                 [&](Index i) { store_at(rows.row(1) + i, V(kernel(rows.row(0) + i))); });
    benchmark::DoNotOptimize(rows.row(1));
    benchmark::ClobberMemory();
  }
}

template <class V>
void weno5(benchmark::State& state) {
  along_a_row<V>(state, [](const auto* at) {
    return Weno5::increment<1>(load_differences<V, 4>(at), ratio<V>(1, 1000000));
  });
}

template <class V>
void weno9(benchmark::State& state) {
  along_a_row<V>(state, [](const auto* at) {
    return Weno9::increment(load_differences<V, 8>(at), ratio<V>(1, 1000000));
  });
}

template <class V>
void depth_root(benchmark::State& state) {
  const DepthMap<RealOf<V>> map(10);
  along_a_row<V>(state, [&](const auto* at) {
    return map.depth(ratio<V>(1), load<V>(at), ratio<V>(0), load<V>(at) < ratio<V>(0));
  });
}

template <class V>
void density_root(benchmark::State& state) {
  const DensityMap<RealOf<V>> map(RealOf<V>(5) / 3);
  along_a_row<V>(state, [&](const auto* at) {
    return map
        .solve(ratio<V>(1), ratio<V>(1, 10), load<V>(at), ratio<V>(0), load<V>(at) < ratio<V>(0))
        .rho;
  });
}

template <class V>
void riemann_solver(benchmark::State& state) {
  using Real = RealOf<V>;
  const ShallowWater1D<V> eq(Mesh<Real>(make_problem<Real>(*load_case("smooth-periodic"), {4, 1}),
                                        {4, 1}, Sampling::point, 0));
  const std::string kind = flux_option("hll").choices[state.range(0)];
  const RiemannSolver<ShallowWater1D<V>> flux({{"flux", kind}});
  state.SetLabel(kind);
  along_a_row<V>(state, [&](const auto* at) {
    const V left = load<V>(at);
    const V right = load<V>(at + 1);
    const auto f = flux(eq, {left, left}, ratio<V>(1), {right, right}, ratio<V>(1));
    return V(f[0] + f[1]);
  });
}

using Batch = BatchOf<double>;
#define WEIR_KERNEL(kernel, arguments)                     \
  BENCHMARK_TEMPLATE(kernel, double) arguments;            \
  BENCHMARK_TEMPLATE(kernel, Batch) arguments;             \
  BENCHMARK_TEMPLATE(kernel, DoubleDoubleBatch) arguments; \
  BENCHMARK_TEMPLATE(kernel, Quad) arguments;              \
  BENCHMARK_TEMPLATE(kernel, BatchOf<Quad>) arguments
WEIR_KERNEL(weno5, );
WEIR_KERNEL(weno9, );
WEIR_KERNEL(depth_root, );
WEIR_KERNEL(density_root, );
WEIR_KERNEL(riemann_solver, ->DenseRange(0, 2));

}  // namespace
}  // namespace weir::detail
