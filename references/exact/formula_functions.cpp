#include "references/exact/formula_functions.hpp"

#include <fmt/format.h>

#include "references/formula/evaluator.hpp"
#include "solvers/numbers/vec.hpp"
#include "weir/wide.hpp"

namespace weir::detail {
namespace {

// Formulas, with what their values must keep to.
template <class Real>
class CheckedFormulas {
 public:
  CheckedFormulas(const std::vector<Formula>& formulas, const Problem<Real>& problem)
      : formulas_(formulas),
        evaluator_(formulas),
        datum_(problem.datum),
        dimensions_(problem.dimensions) {}

  void evaluate(const Place<Real>& place, std::span<Real> values) const {
    evaluator_(std::array{place.x, place.y, place.t, Real(place.b + datum_)}, values);
  }

  Timeline<Real> at(Places<Real> places) const {
    for (Real& b : places.b) b += datum_;
    return evaluator_.at(places);
  }

  // `subject` starts a message on the sign.
  void require(int k, const Real& value, Input::Sign sign, const std::string& subject,
               const Place<Real>& place) const {
    if (!isfinite(value)) fail(k, "the value is not a finite number", place);
    if (value < Real(0) && sign == Input::Sign::not_negative)
      fail(k, subject + " is negative", place);
    if (value <= Real(0) && sign == Input::Sign::positive)
      fail(k, subject + " is not positive", place);
  }

  void require_of_all(int k, const Real* values, Input::Sign sign, const std::string& subject,
                      const Places<Real>& places, const Real& time) const {
    const Real largest = std::numeric_limits<Real>::max();
    const Real floor = sign == Input::Sign::any ? Real(-largest) : Real(0);
    Index plain = 0;
    for (Index n = 0; n < places.size(); ++n)
      plain += static_cast<Index>(values[n] > floor) & static_cast<Index>(values[n] <= largest);
    for (Index n = 0; plain < places.size() && n < places.size(); ++n) {
      if (!(values[n] > floor && values[n] <= largest))
        require(k, values[n], sign, subject, places.at(n, time));
    }
  }

 private:
  [[noreturn]] void fail(int k, const std::string& what, const Place<Real>& place) const {
    formulas_[k].fail(fmt::format(
        "{} at {}{}", what, describe_place(to_double(place.x), to_double(place.y), dimensions_),
        place.t > Real(0) ? fmt::format(", t = {:.6g}", to_double(place.t)) : ""));
  }

  std::vector<Formula> formulas_;
  Evaluator<Real> evaluator_;
  Real datum_;
  int dimensions_;
};

template <class Real>
class SumOfStates {
 public:
  SumOfStates(const StateFunction<Real>& base, const StateFormulas& formulas,
              const Problem<Real>& problem)
      : base_(base),
        terms_({formulas.begin(), formulas.end()}, problem),
        constant_(problem.constant),
        physics_(problem.physics()),
        inputs_(law_of(problem.equations).keys.inputs) {
    for (const Input& input : inputs_) subjects_.push_back("the " + input.noun);
  }

  State<Real> operator()(const Place<Real>& place) const {
    State<Real> sum;
    terms_.evaluate(place, sum);
    if (base_) add(base_(place), sum);
    for (int c = 0; c < std::ssize(inputs_); ++c)
      terms_.require(c, sum[c], inputs_[c].sign, subjects_[c], place);
    return physics_.from_inputs(constant_, sum);
  }

  Timeline<Real> at(const Places<Real>& places) const {
    return [this, places, terms = terms_.at(places),
            base = base_ ? base_.at(places) : Timeline<Real>(),
            work = std::vector<Real>(base_ ? 3 * places.size() : 0)](
               const Real& time, const LineView<Real>& values) mutable {
      const LineView<Real> bases{work.data(), places.size()};
      if (base) base(time, bases);
      terms(time, values);
      for (Index n = 0; base && n < places.size(); ++n) {
        Vec<Real, 3> sum = load_vec<Real, 3>(values, n);
        add(load_vec<Real, 3>(bases, n).entries, sum.entries);
        store_vec(values, n, sum);
      }
      for (int c = 0; c < std::ssize(inputs_); ++c)
        terms_.require_of_all(c, values[c], inputs_[c].sign, subjects_[c], places, time);
      physics_.all_from_inputs(constant_, values.origin, values.stride, places.size());
    };
  }

 private:
  void add(const State<Real>& state, State<Real>& sum) const {
    const State<Real> own = physics_.to_inputs(constant_, state);
    for (int c = 0; c < 3; ++c) sum[c] += own[c];
  }

  StateFunction<Real> base_;
  CheckedFormulas<Real> terms_;
  Real constant_;
  const Physics<Real>& physics_;
  const std::vector<Input>& inputs_;
  Names subjects_;
};

}  // namespace

template <class Real>
ValueFunction<Real> function_of(const Formula& formula, const Problem<Real>& problem,
                                Input::Sign sign, const Real& less) {
  static const std::string kSubject = "it";
  const auto checked = std::make_shared<const CheckedFormulas<Real>>(std::vector{formula}, problem);
  const auto at_one = [=](const Place<Real>& place) {
    Real value;
    checked->evaluate(place, {&value, 1});
    checked->require(0, value, sign, kSubject, place);
    return Real(value - less);
  };
  const auto at_many = [=](const Places<Real>& places) {
    return [=, own = checked->at(places)](const Real& time, const LineView<Real>& values) {
      own(time, values);
      checked->require_of_all(0, values[0], sign, kSubject, places, time);
      if (less == Real(0)) return;
      for (Index n = 0; n < places.size(); ++n) values[0][n] -= less;
    };
  };
  return {at_one, at_many};
}

template <class Real>
StateFunction<Real> add_to(const StateFunction<Real>& base, const StateFormulas& formulas,
                           const Problem<Real>& problem) {
  const auto sum = std::make_shared<const SumOfStates<Real>>(base, formulas, problem);
  return {[sum](const Place<Real>& place) { return (*sum)(place); },
          [sum](const Places<Real>& places) { return sum->at(places); }};
}

template <class Real>
StateFunction<Real> unchecked_state(std::vector<Formula> formulas) {
  formulas.resize(3);
  const Evaluator<Real> evaluator(formulas);
  return {[evaluator](const Place<Real>& place) {
            State<Real> state;
            evaluator(std::array{place.x, place.y, place.t}, state);
            return state;
          },
          [evaluator](const Places<Real>& places) { return evaluator.at(places); }};
}

#define WEIR_INSTANTIATE(Real)                                                                \
  template ValueFunction<Real> function_of(const Formula&, const Problem<Real>&, Input::Sign, \
                                           const Real&);                                      \
  template StateFunction<Real> add_to(const StateFunction<Real>&, const StateFormulas&,       \
                                      const Problem<Real>&);                                  \
  template StateFunction<Real> unchecked_state<Real>(std::vector<Formula>);
WEIR_FOR_EACH_REAL(WEIR_INSTANTIATE)
WEIR_INSTANTIATE(Wide)
#undef WEIR_INSTANTIATE

}  // namespace weir::detail
