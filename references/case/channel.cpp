#include "references/case/channel.hpp"

#include <fmt/format.h>

#include <mutex>

#include "references/formula/antiderivative.hpp"
#include "references/formula/derivative.hpp"
#include "references/formula/evaluator.hpp"
#include "references/formula/numeric_function.hpp"
#include "solvers/equations/friction_law.hpp"

namespace weir::detail {
namespace {

struct ChannelFormulas {
  Case frame;
  Formula depth;
  Formula discharge;
};

template <class Real>
class Channel {
 public:
  explicit Channel(const ChannelFormulas& given)
      : given_(given),
        depth_({given.depth, derivative(given.depth, Variable::x)}),
        coefficient_(given.frame.friction),
        g_(constant_value<Real>(given.frame.constant)),
        q_(constant_value<Real>(given.discharge)),
        ends_(find_ends()),
        inside_(integral(ends_)) {}

  // (q² / (g h³) - 1) h' - S_f
  Real slope(const Real& x) const {
    std::array<Real, 2> depth;
    depth_(std::array{x, Real(0), Real(0), Real(0)}, depth);
    const auto& [h, deepening] = depth;
    const FrictionLaw law = given_.frame.friction_law;
    const Real rough = given_.frame.friction ? roughness(law, coefficient_({x}), g_) : Real(0);
    Real rise = (q_ * q_ / (g_ * h * h * h) - Real(1)) * deepening -
                drag<Real>(law, rough, {h, q_})[1] / (g_ * h);
    if (!(h > Real(0)) || !isfinite(rise))
      given_.depth.fail(
          fmt::format("it must be positive, with a finite slope and friction, at x = {:.6g} too",
                      to_double(x)));
    return rise;
  }

  // Only ghost cells lie beyond the ends, and the depth's formula need not hold far from them.
  Real height(const Real& x) const {
    const Real& lower = ends_.front();
    const Real& upper = ends_.back();
    if (x > upper) return integral({upper, x})(x);
    return (x < lower ? Real(-integral({x, lower})(lower)) : inside_(x)) - inside_(upper);
  }

 private:
  // The first pieces are short, so that a narrow feature is seen.
  std::vector<Real> find_ends() const {
    constexpr int kPieces = 32;
    const Real lower = constant_value<Real>(given_.frame.domain[0][0]);
    const Real upper = constant_value<Real>(given_.frame.domain[0][1]);
    if (!(lower < upper)) given_.frame.domain[0][1].fail("the upper end must lie above the lower");
    std::vector<Real> ends{upper};
    for (int k = 0; k < kPieces; ++k)
      ends.push_back(lower + (upper - lower) * Real(k) / Real(kPieces));
    for (const Formula& place : given_.frame.breaks[0])
      ends.push_back(std::clamp(constant_value<Real>(place), lower, upper));
    std::sort(ends.begin(), ends.end());
    return ends;
  }

  Antiderivative<Real> integral(const std::vector<Real>& ends) const {
    return {[this](const Real& x) { return slope(x); }, ends,
            given_.depth.origin + ": it is too rough to integrate"};
  }

  const ChannelFormulas& given_;
  Evaluator<Real> depth_;  ///< and its slope
  Evaluator<Real> coefficient_;
  Real g_;
  Real q_;
  std::vector<Real> ends_;
  Antiderivative<Real> inside_;
};

// Each precision is integrated when it is first needed.
class ChannelBed {
 public:
  explicit ChannelBed(ChannelFormulas given) : given_(std::move(given)) {}

  template <class Real>
  Graded<Real> at(const std::array<Real, 2>& place, bool with_slopes) const {
    auto& channel = std::get<std::optional<Channel<Real>>>(channels_);
    if (const std::scoped_lock lock(mutex_); !channel) channel.emplace(given_);
    return {channel->height(place[0]), {with_slopes ? channel->slope(place[0]) : Real(0)}};
  }

 private:
  ChannelFormulas given_;
  mutable std::mutex mutex_;
  mutable std::tuple<std::optional<Channel<double>>, std::optional<Channel<Quad>>,
                     std::optional<Channel<Wide>>>
      channels_;
};

}  // namespace

Formula bottom_of_channel(const Case& test_case, const Formula& depth, const Formula& discharge) {
  return applied(
      std::make_shared<InEachPrecision<ChannelBed>>(ChannelFormulas{test_case, depth, discharge}),
      {variable_formula(Variable::x)}, depth.origin);
}

}  // namespace weir::detail
