#include "references/solution/fourier.hpp"

#include <complex>
#include <numbers>

#include "references/exact/make_problem.hpp"

namespace weir::detail {
namespace {

using Complex = std::complex<double>;
using Signal = std::vector<Complex>;
using Samples = std::vector<double>;
using StateSamples = std::array<Samples, 3>;

constexpr double kTurn = 2 * std::numbers::pi;
constexpr double kCfl = 0.2;

// Without the checks for infinity that make the standard product slow.
Complex times(const Complex& a, const Complex& b) {
  return {a.real() * b.real() - a.imag() * b.imag(), a.real() * b.imag() + a.imag() * b.real()};
}

// A radix-2 transform. The spectrum stays in bit-reversed order.
class Spectral {
 public:
  explicit Spectral(Index n) : n_(n), wavenumbers_(n) {
    for (Index k = 0; k < n / 2; ++k)
      roots_.push_back(std::polar(1.0, -kTurn * to_double(k) / to_double(n)));
    for (Index at = 0; at < n; ++at) {
      Index k = 0;
      for (Index bit = 1; bit < n; bit *= 2) k = 2 * k + (at & bit ? 1 : 0);
      const double wavenumber = to_double(2 * k == n ? 0 : 2 * k < n ? k : k - n);
      // Unless the shortest waves are filtered out, aliasing makes them grow in two dimensions.
      wavenumbers_[at] = wavenumber * std::exp(-36 * std::pow(2 * wavenumber / to_double(n), 36));
    }
  }

  /// On a period of 1. The real and imaginary parts are differentiated independently.
  void differentiate(Signal& z) const {
    for (Index half = n_ / 2; half > 0; half /= 2) {
      for_pairs(z, half, [](Complex& a, Complex& b, const Complex& root) {
        const Complex difference = a - b;
        a += b;
        b = times(difference, root);
      });
    }
    for (Index at = 0; at < n_; ++at)
      z[at] = times(z[at], {0, kTurn * wavenumbers_[at] / to_double(n_)});
    for (Index half = 1; half < n_; half *= 2) {
      for_pairs(z, half, [](Complex& a, Complex& b, const Complex& root) {
        const Complex turned = times(b, std::conj(root));
        b = a - turned;
        a += turned;
      });
    }
  }

 private:
  template <class Butterfly>
  void for_pairs(Signal& z, Index half, const Butterfly& butterfly) const {
    const Index step = n_ / (2 * half);
    for (Index start = 0; start < n_; start += 2 * half) {
      for (Index k = 0; k < half; ++k)
        butterfly(z[start + k], z[start + k + half], roots_[k * step]);
    }
  }

  Index n_;
  Signal roots_;
  Samples wavenumbers_;
};

class Collocation {
 public:
  Collocation(const Problem<double>& problem, Index n) : problem_(problem), n_(n), spectral_(n) {
    for (Index k = 0; k < (problem.dimensions == 2 ? n * n : n); ++k) {
      const Index row = k / n;
      Place<double> place{position(0, k % n), position(1, row)};
      bottom_.push_back(place.b = problem.bottom(place));
      const State<double> u = problem.initial(place);
      for (int c = 0; c < 3; ++c) state_[c].push_back(u[c]);
    }
  }

  void advance(double time) {
    double frequency = 0;
    for (std::size_t k = 0; k < bottom_.size(); ++k) {
      const double h = state_[0][k];
      const double speed = std::hypot(state_[1][k], state_[2][k]) / h + sqrt(problem_.constant * h);
      frequency = std::max(frequency, speed * to_double(n_ * problem_.dimensions) / length(0));
    }
    const auto steps = static_cast<Index>(time * frequency / kCfl) + 1;
    const double dt = time / to_double(steps);
    for (Index step = 0; step < steps; ++step) {  // Kutta's three-eighths rule
      const StateSamples k1 = rate(state_);
      const StateSamples k2 = rate(moved({{dt / 3, &k1}}));
      const StateSamples k3 = rate(moved({{-dt / 3, &k1}, {dt, &k2}}));
      const StateSamples k4 = rate(moved({{dt, &k1}, {-dt, &k2}, {dt, &k3}}));
      state_ = moved({{dt / 8, &k1}, {3 * dt / 8, &k2}, {3 * dt / 8, &k3}, {dt / 8, &k4}});
    }
  }

  /// The weights of the collocation points along an axis in a point value or a cell average.
  Samples weights(int axis, double centre, double width) const {
    Samples all(n_, 1 / to_double(n_));
    Signal turns(n_);
    for (Index m = 0; m < n_; ++m)
      turns[m] = std::polar(1.0, -kTurn * to_double(m) / to_double(n_));
    for (Index k = 1; k < n_ / 2; ++k) {
      const double angle = kTurn * to_double(k) / length(axis);
      const double blur = width > 0 ? std::sin(angle * width / 2) / (angle * width / 2) : 1;
      const Complex mode =
          2 * blur / to_double(n_) * std::polar(1.0, angle * (centre - position(axis, 0)));
      for (Index i = 0; i < n_; ++i) all[i] += times(mode, turns[k * i & (n_ - 1)]).real();
    }
    return all;
  }

  const StateSamples& state() const { return state_; }

 private:
  double length(int axis) const { return problem_.domain[axis][1] - problem_.domain[axis][0]; }
  double position(int axis, Index i) const {
    return problem_.domain[axis][0] + length(axis) * to_double(i) / to_double(n_);
  }

  StateSamples moved(std::initializer_list<std::pair<double, const StateSamples*>> terms) const {
    StateSamples next = state_;
    for (int c = 0; c <= problem_.dimensions; ++c) {
      for (std::size_t k = 0; k < bottom_.size(); ++k) {
        double change = 0;
        for (const auto& [factor, slope] : terms) change += factor * (*slope)[c][k];
        next[c][k] += change;
      }
    }
    return next;
  }

  // The pressure and the bottom enter together, as g h times the slope of the surface.
  StateSamples rate(const StateSamples& u) const {
    StateSamples out;
    out.fill(Samples(bottom_.size()));
    Signal mass(n_);
    Signal momenta(n_);
    for (int axis = 0; axis < problem_.dimensions; ++axis) {
      const Samples& along = u[1 + axis];
      const Samples& across = u[2 - axis];
      for (Index line = 0; line < std::ssize(bottom_) / n_; ++line) {
        const auto at = [&](Index i) { return axis == 0 ? line * n_ + i : i * n_ + line; };
        for (Index i = 0; i < n_; ++i) {
          const Index k = at(i);
          mass[i] = {along[k], u[0][k] + bottom_[k]};
          momenta[i] = along[k] / u[0][k] * Complex(along[k], across[k]);
        }
        spectral_.differentiate(mass);
        spectral_.differentiate(momenta);
        for (Index i = 0; i < n_; ++i) {
          const Index k = at(i);
          out[0][k] -= mass[i].real() / length(axis);
          out[1 + axis][k] -=
              (momenta[i].real() + problem_.constant * u[0][k] * mass[i].imag()) / length(axis);
          out[2 - axis][k] -= momenta[i].imag() / length(axis);
        }
      }
    }
    return out;
  }

  const Problem<double>& problem_;
  Index n_;
  Spectral spectral_;
  Samples bottom_;
  StateSamples state_;
};

}  // namespace

Solution solve_by_fourier(const Case& test_case, Index points, Solution target) {
  const auto problem = make_problem<double>(test_case, target.cells());
  Collocation solver(*problem, points);
  solver.advance(to_double(target.time));
  // Each pass interpolates along the fastest index, and makes it the slowest.
  StateSamples values = solver.state();
  for (int axis = 0; axis < test_case.dimensions; ++axis) {
    const Axis& to = target.axes[axis];
    StateSamples next;
    for (Index i = 0; i < to.count; ++i) {
      const Samples weights = solver.weights(axis, to_double(to.position(i)),
                                             target.averages ? to_double(to.width) : 0);
      for (int c = 0; c < 3; ++c) {
        for (auto line = values[c].begin(); line != values[c].end(); line += points) {
          double sum = 0;
          for (Index k = 0; k < points; ++k) sum += weights[k] * (line[k] - line[0]);
          next[c].push_back(line[0] + sum);
        }
      }
    }
    values = next;
  }
  for (std::size_t c = 0; c < target.variables.size(); ++c) {
    target.variables[c].assign(values[c].begin(), values[c].end());
  }
  return target;
}

}  // namespace weir::detail
