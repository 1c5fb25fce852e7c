#include "references/formula/staged_program.hpp"

#include <algorithm>
#include <set>

#include "references/formula/chunk.hpp"
#include "weir/wide.hpp"

namespace weir::detail {
namespace {

// So that memory stays in proportion to the grid's, whatever the formulas.
constexpr std::size_t kMostKeptTerms = 16;

// Roughly, in sums.
int cost_of(Op op) {
  if (op <= Op::variable) return 0;
  if (op == Op::divide || op == Op::sqrt) return 4;
  return op <= Op::numeric || op == Op::power || op >= Op::floor ? 30 : 1;
}

// The terms in the free variable alone, and the dearest of those without it that the rest need.
std::function<bool(int)> found_earlier(const Graph& graph, std::uint64_t free) {
  std::vector<double> costs(graph.size());
  std::set<int> needed(graph.results().begin(), graph.results().end());
  for (int node = 0; node < graph.size(); ++node) {
    costs[node] = cost_of(graph[node].op);
    for (const int argument : graph[node].arguments) {
      if (argument < 0) continue;
      costs[node] += costs[argument];
      if ((graph[node].uses & free) != 0) needed.insert(argument);
    }
  }
  std::vector<int> kept;
  std::ranges::copy_if(needed, std::back_inserter(kept), [&](int node) {
    return graph[node].uses != 0 && (graph[node].uses & free) == 0;
  });
  std::ranges::stable_sort(kept, std::greater(), [&](int node) { return costs[node]; });
  kept.resize(std::min(kept.size(), kMostKeptTerms));
  return [&graph, free, kept](int node) {
    return graph[node].uses == free || std::ranges::count(kept, node) > 0;
  };
}

std::uint64_t bit_of(Variable variable) { return variable_formula(variable).root->uses; }

// The nodes or the slots of those inputs that are shared, or of the others.
template <class Input>
std::vector<int> inputs_where(const Graph& graph, const std::vector<Input>& inputs, Variable free,
                              bool is_shared, int Input::* member) {
  std::vector<int> found;
  for (const Input& input : inputs) {
    if ((graph[input.node].uses == bit_of(free)) == is_shared) found.push_back(input.*member);
  }
  return found;
}

// A thread's own. They grow to what its largest program needs, and no stage allocates after that.
template <class V, int Purpose>
V* slots_for(int count) {
  thread_local std::vector<V> slots;
  if (std::ssize(slots) < count) slots.resize(count);
  return slots.data();
}

// Lanes past the end repeat the last point, where the formulas are known to be wanted.
template <class V>
V load_up_to(const RealOf<V>* row, Index first, Index end) {
  if (first + kWidth<V> <= end) return load<V>(row + first);
  std::array<RealOf<V>, kWidth<V>> lanes;
  std::fill(std::copy(row + first, row + end, lanes.begin()), lanes.end(), row[end - 1]);
  return load<V>(lanes.data());
}

template <class V>
void store_up_to(RealOf<V>* row, Index first, Index end, const V& value) {
  if (first + kWidth<V> <= end) return store_at(row + first, value);
  std::copy_n(lanes_of(value).begin(), end - first, row + first);
}

}  // namespace

template <class Real>
StagedProgram<Real>::StagedProgram(const Graph& graph, Variable free)
    : mixed_(graph, graph.results(), found_earlier(graph, bit_of(free))),
      kept_slots_(inputs_where(graph, mixed_.inputs(), free, false, &Program<Real>::Input::slot)),
      shared_slots_(inputs_where(graph, mixed_.inputs(), free, true, &Program<Real>::Input::slot)),
      kept_(graph, inputs_where(graph, mixed_.inputs(), free, false, &Program<Real>::Input::node)),
      shared_(graph,
              inputs_where(graph, mixed_.inputs(), free, true, &Program<Real>::Input::node)) {
  for (const auto& input : kept_.inputs())
    variables_.push_back(static_cast<int>(graph[input.node].term->variable));
}

template <class Real>
class StagedProgram<Real>::Fixed {
 public:
  using V = ChunkOf<Real>;

  Fixed(std::shared_ptr<const StagedProgram> stages, std::span<const Real* const> rows, Index count)
      : stages_(std::move(stages)), count_(count) {
    const Program<Real>& program = stages_->kept_;
    V* slots = slots_for<V, 0>(program.slots());
    program.set_constants(slots);
    kept_.reserve((count + kWidth<V> - 1) / kWidth<V> * program.result_slots().size());
    for (Index first = 0; first < count; first += kWidth<V>) {
      for (std::size_t k = 0; k < program.inputs().size(); ++k)
        slots[program.inputs()[k].slot] = load_up_to<V>(rows[stages_->variables_[k]], first, count);
      program.run(slots);
      for (const int slot : program.result_slots()) kept_.push_back(slots[slot]);
    }
  }

  void operator()(const Real& free, const LineView<Real>& values) const {
    const Program<Real>& program = stages_->mixed_;
    V* slots = slots_for<V, 0>(program.slots());
    program.set_constants(slots);
    set_shared(free, slots);
    auto kept = kept_.begin();
    for (Index first = 0; first < count_; first += kWidth<V>) {
      for (const int slot : stages_->kept_slots_) slots[slot] = *kept++;
      program.run(slots);
      for (int k = 0; k < std::ssize(program.result_slots()); ++k)
        store_up_to(values[k], first, count_, slots[program.result_slots()[k]]);
    }
  }

 private:
  void set_shared(const Real& free, V* slots) const {
    const Program<Real>& program = stages_->shared_;
    Real* own = slots_for<Real, 1>(program.slots());
    program.set_constants(own);
    for (const auto& input : program.inputs()) own[input.slot] = free;
    program.run(own);
    for (std::size_t k = 0; k < stages_->shared_slots_.size(); ++k)
      slots[stages_->shared_slots_[k]] = V(own[program.result_slots()[k]]);
  }

  std::shared_ptr<const StagedProgram> stages_;
  Index count_;
  std::vector<V> kept_;  ///< those of each chunk together
};

template <class Real>
Timeline<Real> StagedProgram<Real>::fix(std::shared_ptr<const StagedProgram> program,
                                        std::span<const Real* const> rows, Index count) {
  return Fixed(std::move(program), rows, count);
}

#define WEIR_INSTANTIATE(Real) template class StagedProgram<Real>;
WEIR_FOR_EACH_REAL(WEIR_INSTANTIATE)
WEIR_INSTANTIATE(Wide)
#undef WEIR_INSTANTIATE

}  // namespace weir::detail
