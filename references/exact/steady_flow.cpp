#include "references/exact/steady_flow.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "references/exact/channel_bottom.hpp"
#include "references/exact/first_root.hpp"
#include "references/exact/steady_gas.hpp"
#include "references/formula/evaluator.hpp"
#include "solvers/equations/depth_from_energy.hpp"
#include "weir/wide.hpp"

namespace weir::detail {
namespace {

template <class Real>
class SteadyWater {
 public:
  SteadyWater(const SteadyFormulas& formulas, const Problem<Real>& problem)
      : formulas_(formulas),
        map_(problem.constant),
        g_(problem.constant),
        datum_(problem.datum),
        dimensions_(problem.dimensions),
        discharge_(formulas.discharge),
        energy_(formulas.energy) {
    if (!formulas.is_uniform()) return;
    m_ = constant_value<Real>(formulas.discharge);
    const ChannelBottom<Real> channel(problem, formulas.axis, m_ >= Real(0));
    if (m_ == Real(0) && formulas.regime != Regime::subcritical) {
      formulas.discharge.fail("water at rest is subcritical");
    }
    if (formulas.energy) head_ = constant_value<Real>(formulas.energy) / g_ - datum_;
    if (formulas.tailwater) head_after_ = tailwater_head(channel);
    if (formulas.regime == Regime::transcritical) {
      pass_crest(channel.crest());
      if (formulas.tailwater) jump = find_jump(channel);
    } else if (formulas.tailwater) {
      head_ = head_after_;
    }
    if (formulas.jump) place_jump(constant_value<Real>(formulas.jump), channel);
  }

  State<Real> operator()(const Place<Real>& place) const {
    const Real& s = formulas_.axis == 0 ? place.x : place.y;
    Real m = m_;
    Real head = head_;
    if (!formulas_.is_uniform()) {
      const Place<Real> absolute{place.x, place.y, place.t, place.b + datum_};
      m = discharge_(absolute);
      head = energy_(absolute) / g_ - datum_;
    }
    bool supercritical = crest ? is_past(s, *crest) : formulas_.regime == Regime::supercritical;
    if (jump && is_past(s, *jump)) {
      head = head_after_;
      supercritical = false;
    }
    if (map_.is_critical(m, head, place.b)) require_enough(m, head, place);
    State<Real> state{map_.depth(m, head, place.b, supercritical)};
    state[1 + formulas_.axis] = m;
    return state;
  }

  std::optional<Real> crest;
  std::optional<Real> jump;

 private:
  bool is_past(const Real& s, const Real& mark) const { return m_ > Real(0) ? s > mark : s < mark; }

  Real least_head(const Real& m, const Real& b) const {
    return Real(3) / Real(2) * map_.critical_depth(m) + b;
  }

  Real rounding(const Real& head, const Real& b) const {
    return Real(64) * epsilon<Real>() * (abs(head) + abs(b) + abs(datum_));
  }

  void require_enough(const Real& m, const Real& head, const Place<Real>& place) const {
    const Real least = least_head(m, place.b);
    if (m == Real(0) || head >= least - rounding(head, place.b)) return;
    formulas_.discharge.fail(fmt::format(
        "this steady flow does not exist at {}: its energy is {:.8g}, and it needs at least {:.8g}",
        describe_place(to_double(place.x), to_double(place.y), dimensions_),
        to_double(g_ * (head + datum_)), to_double(g_ * (least + datum_))));
  }

  Real tailwater_head(const ChannelBottom<Real>& channel) const {
    const Real h = constant_value<Real>(formulas_.tailwater);
    if (h <= Real(0)) formulas_.tailwater.fail("must be positive");
    if (map_.is_supercritical(h, m_ / h) != (formulas_.regime == Regime::supercritical)) {
      formulas_.tailwater.fail(fmt::format("lies on the wrong side of the critical depth, {:.6g}",
                                           to_double(map_.critical_depth(m_))));
    }
    return map_.head(h, m_ / h, channel(channel.outlet()));
  }

  void pass_crest(const Peak<Real>& top) {
    const Real critical = least_head(m_, top.value);
    const Real allowed = rounding(critical, top.value) + abs(critical) / Real(1000000);
    if (formulas_.energy && abs(head_ - critical) > allowed) {
      formulas_.energy.fail(fmt::format("a transcritical flow has the energy {:.15g}; leave it out",
                                        to_double(g_ * (critical + datum_))));
    }
    head_ = critical;
    crest = top.position;
  }

  // The place where both branches carry the same momentum flux.
  Real find_jump(const ChannelBottom<Real>& channel) const {
    const auto excess = [&](const Real& s) {
      const Real before = map_.depth(m_, head_, channel(s), true);
      const Real after = map_.depth(m_, head_after_, channel(s), false);
      return Real(m_ * m_ / (before * after) - g_ / Real(2) * (before + after));
    };
    const auto root = first_root(excess, *crest, channel.outlet(), ChannelBottom<Real>::kSamples);
    if (root && head_after_ < head_) return *root;
    formulas_.tailwater.fail("no hydraulic jump stands in the domain at this depth");
  }

  void place_jump(const Real& position, const ChannelBottom<Real>& channel) {
    if ((crest && !is_past(position, *crest)) || is_past(position, channel.outlet())) {
      formulas_.jump.fail("the flow is not supercritical there");
    }
    const Real b = channel(position);
    const Real before = map_.depth(m_, head_, b, true);
    // NXS07, Remark 3.16, with g in place of the 9 printed there.
    const Real after =
        before / Real(2) * (sqrt(Real(1) + Real(8) * m_ * m_ / (g_ * cube(before))) - Real(1));
    head_after_ = map_.head(after, m_ / after, b);
    jump = position;
  }

  SteadyFormulas formulas_;
  DepthMap<Real> map_;
  Real g_;
  Real datum_;
  int dimensions_;
  Evaluator<Real> discharge_;
  Evaluator<Real> energy_;
  Real m_ = Real(0);
  Real head_ = Real(0);
  Real head_after_ = Real(0);  ///< downstream of the jump
};

template <class Real>
StateFunction<Real> lake(const Formula& formula, const Real& datum) {
  return [surface = Evaluator<Real>(formula), datum](const Place<Real>& place) {
    const Real depth = (surface({place.x, place.y, place.t, place.b + datum}) - datum) - place.b;
    return State<Real>{depth < Real(0) ? Real(0) : depth};
  };
}

}  // namespace

template <class Real>
SteadyFlow<Real> solve_steady(const SteadyFormulas& formulas, const Problem<Real>& problem) {
  if (formulas.surface) return {lake(formulas.surface, problem.datum)};
  if (formulas.entropy) return solve_steady_gas(formulas, problem);
  const SteadyWater<Real> water(formulas, problem);
  return {water, water.crest, water.jump};
}

#define WEIR_INSTANTIATE(Real) \
  template SteadyFlow<Real> solve_steady(const SteadyFormulas&, const Problem<Real>&);
WEIR_FOR_EACH_REAL(WEIR_INSTANTIATE)
WEIR_INSTANTIATE(Wide)
#undef WEIR_INSTANTIATE

}  // namespace weir::detail
