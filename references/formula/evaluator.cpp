#include "references/formula/evaluator.hpp"

#include <boost/container/small_vector.hpp>
#include <mutex>

#include "references/formula/staged_program.hpp"
#include "weir/wide.hpp"

namespace weir::detail {

// Many formulas are never asked for a value, or only for single ones.
template <class Real>
struct Evaluator<Real>::Compiled {
  explicit Compiled(const std::vector<Formula>& formulas) : graph(formulas) {}

  const Program<Real>& whole() {
    std::call_once(is_compiled_, [&] { whole_.emplace(graph, graph.results()); });
    return *whole_;
  }

  std::shared_ptr<const StagedProgram<Real>> staged(Variable free) {
    const std::scoped_lock lock(mutex_);
    auto& program = staged_[free];
    if (!program) program = std::make_shared<const StagedProgram<Real>>(graph, free);
    return program;
  }

  const Graph graph;

 private:
  std::once_flag is_compiled_;
  std::optional<Program<Real>> whole_;
  std::mutex mutex_;
  std::map<Variable, std::shared_ptr<const StagedProgram<Real>>> staged_;
};

template <class Real>
Evaluator<Real>::Evaluator(const std::vector<Formula>& formulas)
    : compiled_(std::make_shared<Compiled>(formulas)) {}

template <class Real>
void Evaluator<Real>::operator()(std::span<const Real> inputs, std::span<Real> values) const {
  constexpr std::size_t kUsualSlots = std::is_floating_point_v<Real> ? 256 : 64;
  const Program<Real>& program = compiled_->whole();
  boost::container::small_vector<Real, kUsualSlots> slots(program.slots(),
                                                          boost::container::default_init);
  program.set_constants(slots.data());
  for (const auto& [slot, node] : program.inputs())
    slots[slot] = inputs[static_cast<int>(compiled_->graph[node].term->variable)];
  program.run(slots.data());
  for (std::size_t k = 0; k < values.size(); ++k) values[k] = slots[program.result_slots()[k]];
}

template <class Real>
Real Evaluator<Real>::operator()(const Place<Real>& place) const {
  Real value;
  (*this)(std::array{place.x, place.y, place.t, place.b}, {&value, 1});
  return value;
}

template <class Real>
Timeline<Real> Evaluator<Real>::at(std::span<const Real* const> rows, Index count,
                                   Variable free) const {
  return StagedProgram<Real>::fix(compiled_->staged(free), rows, count);
}

template <class Real>
Timeline<Real> Evaluator<Real>::at(const Places<Real>& places) const {
  const std::array<const Real*, 4> rows{places.x.data(), places.y.data(), nullptr, places.b.data()};
  return at(rows, places.size(), Variable::t);
}

template <class Real>
Real constant_value(const Formula& formula) {
  Real value = Evaluator<Real>(formula)({});
  if (!isfinite(value)) formula.fail("the value is not a finite number");
  return value;
}

#define WEIR_INSTANTIATE(Real)    \
  template class Evaluator<Real>; \
  template Real constant_value<Real>(const Formula&);
WEIR_FOR_EACH_REAL(WEIR_INSTANTIATE)
WEIR_INSTANTIATE(Wide)
#undef WEIR_INSTANTIATE

}  // namespace weir::detail
