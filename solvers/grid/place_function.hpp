// Functions of place and time, for one place or for many at once.
#pragma once

#include <functional>
#include <vector>

#include "solvers/equations/physics.hpp"
#include "solvers/numbers/line_view.hpp"

namespace weir::detail {

/// Where and when a state is asked for. `b` is the bottom there as the scheme sees it, which is
/// how each scheme gets its own discrete form of an equilibrium.
template <class Real>
struct Place {
  Real x = Real(0);
  Real y = Real(0);
  Real t = Real(0);
  Real b = Real(0);
};

template <class Real>
struct Places {
  explicit Places(Index count = 0) : x(count), y(count), b(count) {}

  Index size() const { return std::ssize(x); }
  Place<Real> at(Index n, const Real& time) const { return {x[n], y[n], time, b[n]}; }

  std::vector<Real> x;
  std::vector<Real> y;
  std::vector<Real> b;
};

/// A function at some fixed places, for any time. Component c at place n goes to `values[c][n]`.
/// One thread at a time may call it.
template <class Real>
using Timeline = std::function<void(const Real& time, const LineView<Real>& values)>;

/// `Value` is a number or a state. It may be empty, as a `std::function` may.
template <class Real, class Value>
class PlaceFunction {
 public:
  using AtOne = std::function<Value(const Place<Real>&)>;
  using AtMany = std::function<Timeline<Real>(const Places<Real>&)>;
  static constexpr int kComponents = std::is_same_v<Value, Real> ? 1 : 3;

  PlaceFunction() = default;

  /// Many places are then taken one by one.
  template <class Function>
    requires(!std::is_same_v<Function, PlaceFunction> && std::is_constructible_v<AtOne, Function>)
  PlaceFunction(Function at_one) : at_one_(std::move(at_one)) {}

  /// Both must give the same bits.
  PlaceFunction(AtOne at_one, AtMany at_many)
      : at_one_(std::move(at_one)), at_many_(std::move(at_many)) {}

  explicit operator bool() const { return static_cast<bool>(at_one_); }
  Value operator()(const Place<Real>& place) const { return at_one_(place); }

  /// This function must outlive the result.
  Timeline<Real> at(const Places<Real>& places) const;

  /// For a single time. Component c at place n is at `c * places.size() + n`.
  std::vector<Real> at(const Places<Real>& places, const Real& time) const;

 private:
  AtOne at_one_;
  AtMany at_many_;
};

template <class Real>
using StateFunction = PlaceFunction<Real, State<Real>>;

template <class Real>
using ValueFunction = PlaceFunction<Real, Real>;

}  // namespace weir::detail
