// Makes a law's `Physics` in every precision from functions that are written once.
#pragma once

#include "solvers/equations/balance_law.hpp"
#include "solvers/numbers/simd.hpp"
#include "solvers/numbers/vec.hpp"
#include "weir/wide.hpp"

namespace weir::detail {

/// `Law<Real>` derives from `Physics<Real>` and leaves the functions of whole rows open. For those
/// it has these static ones, over any lane type:
///
///     MaskOf<V> is_admissible(const Vec<V, 3>& state, bool allows_dry)
///     V squared_sound_speed(const V& constant, const Vec<V, 3>& state)
///     V squared_pull_frequency(const V& constant, const V& width, const Vec<V, 3>& state,
///                              const V& slope)
template <template <class> class Law, class Real>
class WithRowScan final : public Law<Real> {
 public:
  bool are_admissible(const Real* first, Index stride, int variables, Index count,
                      bool allows_dry) const override {
    const LineView<const Real> row{first, stride};
    return count >= kWidth<BatchOf<Real>> ? scan<BatchOf<Real>>(row, variables, count, allows_dry)
                                          : scan<Real>(row, variables, count, allows_dry);
  }

  void all_from_inputs(const Real& constant, Real* first, Index stride,
                       Index count) const override {
    const LineView<Real> row{first, stride};
    for (Index i = 0; i < count; ++i) {
      const State<Real> inputs = load_vec<Real, 3>(row, i).entries;
      store_vec(row, i, Vec<Real, 3>{Law<Real>::from_inputs(constant, inputs)});
    }
  }

  Real fastest_wave(const Real& constant, const Real* first, Index stride, Index count, int axis,
                    int direction) const override {
    return largest_of(count, [&]<class V>(Index i) {
      const Vec<V, 3> state = state_in<V>({first, stride}, 3, i);
      const V speed = ratio<V>(direction) * state[1 + axis] / state[0] +
                      sqrt(Law<Real>::squared_sound_speed(V(constant), state));
      return select(state[0] > ratio<V>(0), speed, ratio<V>(0));
    });
  }

  Real pull_frequency(const Real& constant, const Real& width, const Real* first, Index stride,
                      int variables, const Real* slopes, Index count) const override {
    return sqrt(largest_of(count, [&]<class V>(Index i) {
      return Law<Real>::squared_pull_frequency(
          V(constant), V(width), state_in<V>({first, stride}, variables, i), load<V>(slopes + i));
    }));
  }

 private:
  // Or zero, if that is larger.
  template <class Value>
  static Real largest_of(Index count, const Value& value) {
    const auto over = [&]<class V>(V largest) {
      for_lanes<V>(0, count,
                   [&](Index i) { largest = larger(value.template operator()<V>(i), largest); });
      return largest_lane(largest);
    };
    return count >= kWidth<BatchOf<Real>> ? over(ratio<BatchOf<Real>>(0)) : over(Real(0));
  }

  template <Lane V>
  static Vec<V, 3> state_in(const LineView<const Real>& row, int variables, Index i) {
    return {load<V>(row[0] + i), load<V>(row[1] + i), load<V>(row[variables - 1] + i)};
  }

  template <Lane V>
  static bool scan(const LineView<const Real>& row, int variables, Index count, bool allows_dry) {
    const V largest = V(std::numeric_limits<Real>::max());
    MaskOf<V> good = largest > ratio<V>(0);
    for_lanes<V>(0, count, [&](Index i) {
      const Vec<V, 3> state = state_in<V>(row, variables, i);
      good = good && (state[0] + abs(state[1]) + abs(state[2]) <= largest) &&
             Law<Real>::is_admissible(state, allows_dry);
    });
    return all(good);
  }
};

template <template <class> class Law>
PhysicsInEachPrecision make_physics() {
  static const std::tuple<WithRowScan<Law, float>, WithRowScan<Law, double>,
                          WithRowScan<Law, DoubleDouble>, WithRowScan<Law, Quad>,
                          WithRowScan<Law, Wide>>
      all;
  return std::apply([](const auto&... each) { return PhysicsInEachPrecision{&each...}; }, all);
}

}  // namespace weir::detail
