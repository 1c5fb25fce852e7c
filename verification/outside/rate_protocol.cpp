#include "verification/outside/rate_protocol.hpp"

#include <fmt/format.h>

#include <cmath>
#include <cstring>
#include <mutex>

#include "solvers/driver/simulation.hpp"
#include "solvers/numbers/real.hpp"
#include "support/system/child_process.hpp"
#include "support/system/placeholders.hpp"

namespace weir::detail {
namespace {

constexpr std::int32_t kVersion = 1;

// For a program to finish what it is saying, or to end by itself.
constexpr double kGraceSeconds = 0.1;

constexpr double kSecondsPerCell = 5e-8;

// The type whose bytes are IEEE's for the precision.
#ifdef WEIR_QUADMATH
template <class Real>
using Binary = std::conditional_t<std::is_same_v<Real, Quad>, __float128, Real>;
constexpr bool kHasBinary128 = true;
__float128 binary_of(const Quad& value) { return value.backend().value(); }
#else
template <class Real>
using Binary = std::conditional_t<std::is_same_v<Real, Quad>, long double, Real>;
constexpr bool kHasBinary128 = std::numeric_limits<long double>::digits == 113;
long double binary_of(const Quad& value) { return static_cast<long double>(value); }
#endif

template <std::floating_point Real>
Real binary_of(Real value) {
  return value;
}

void wait_a_little(ChildProcess& process) {
  TimeLimit limit(kGraceSeconds);
  for (std::string_view nothing; process.exchange(nothing, limit);) process.output().clear();
}

class IdleProcesses {
 public:
  IdleProcesses() = default;
  IdleProcesses(const IdleProcesses&) = delete;
  IdleProcesses& operator=(const IdleProcesses&) = delete;
  ~IdleProcesses() {
    for (auto& entry : all_) entry.second->close_input();
    for (auto& entry : all_) wait_a_little(*entry.second);
  }

  std::unique_ptr<ChildProcess> take(const OutsideSolver& solver, Precision precision) {
    if (const std::scoped_lock lock(mutex_); all_.contains(precision))
      return std::move(all_.extract(precision).mapped());
    const SolverFile& file = solver.file();
    auto process = std::make_unique<ChildProcess>(
        filled(file.command, {{"precision", name_of(precision)}}), file.folder);
    if (!process->has_started()) solver.fail_to_start(*process->ending());
    return process;
  }

  void put(Precision precision, std::unique_ptr<ChildProcess> process) {
    const std::scoped_lock lock(mutex_);
    all_.emplace(precision, std::move(process));
  }

 private:
  std::mutex mutex_;
  std::multimap<Precision, std::unique_ptr<ChildProcess>> all_;
};

template <class Real>
class RateClient final : public Scheme<Real> {
 public:
  RateClient(const OutsideSolver& solver, IdleProcesses& idle, const Mesh<Real>& mesh)
      : solver_(solver),
        idle_(idle),
        mesh_(mesh),
        count_(mesh.dimensions() + mesh.components() * mesh.cells(0) * mesh.cells(1)) {
    const std::optional<FrictionLaw> law = mesh.friction_law();
    const bool has_friction = law && std::ranges::count(solver.file().claims.friction, *law) > 0;
    for (const Index value :
         {Index{kVersion}, Index{sizeof(Binary<Real>)}, static_cast<Index>(mesh.equations()),
          Index{mesh.dimensions()}, Index{mesh.components()}, mesh.cells(0), mesh.cells(1),
          mesh.ghosts(), has_friction ? 1 + static_cast<Index>(*law) : 0})
      append(static_cast<std::int32_t>(value));
    for (const Real& value : {mesh.constant(), mesh.width(0), mesh.width(1)}) put(value);
    put_field(mesh.cell_bottom());
    if (mesh.dimensions() == 1) {
      for (const Real& b : edge_bottom(mesh, -mesh.ghosts(), mesh.cells() + mesh.ghosts() - 1))
        put(b);
    }
    for (Index j = -mesh.ghosts(1); has_friction && j < mesh.cells(1) + mesh.ghosts(1); ++j) {
      for (Index i = -mesh.ghosts(); i < mesh.cells() + mesh.ghosts(); ++i)
        put(mesh.friction({i}, {j}));
    }
    fixed_size_ = request_.size();
  }
  RateClient(const RateClient&) = delete;
  RateClient& operator=(const RateClient&) = delete;
  ~RateClient() override {
    if (process_) idle_.put(kPrecisionOf<Real>, std::move(process_));
  }

  Real rate(const Stage<Real>& stage, const Field<Real>& state, Field<Real>& rate) override {
    request_.resize(fixed_size_);
    put(stage.step_is_chosen ? std::numeric_limits<Real>::infinity() : stage.cfl);
    put(stage.longest_step);
    put_field(state);
    ask();
    const char* next = process_->output().data() + sizeof(Header);
    const auto take = [&] {
      Binary<Real> value;
      std::memcpy(&value, next, sizeof value);
      next += sizeof value;
      return Real(value);
    };
    Real frequency(0);
    bool has_speeds = true;
    for (int axis = 0; axis < mesh_.dimensions(); ++axis) {
      const Real speed = take();
      has_speeds = has_speeds && is_finite(speed) && speed >= 0;
      frequency += speed / mesh_.width(axis);
    }
    std::optional<std::array<Index, 2>> broken;
    for (int c = 0; c < rate.components(); ++c) {
      for (Index j = 0; j < mesh_.cells(1); ++j) {
        for (Index i = 0; i < mesh_.cells(0); ++i) {
          rate(c, i, j) = take();
          if (!broken && !is_finite(rate(c, i, j))) broken = {i, j};
        }
      }
    }
    process_->output().clear();
    // Its warnings often say where NaN came from.
    if (broken)
      throw BrokenCell(with_last_output("a rate that is not finite", process_->errors()), *broken);
    if (!has_speeds)
      solver_.fail("answered with a wave speed that is negative or not finite", process_->errors());
    return frequency;
  }

 private:
  using Header = std::array<std::int32_t, 2>;

  template <class Value>
  void append(const Value& value) {
    request_.append(reinterpret_cast<const char*>(&value), sizeof value);
  }

  void put(const Real& value) { append(binary_of(value)); }

  void put_field(const Field<Real>& field) {
    for (int c = 0; c < field.components(); ++c) {
      for (Index j = -mesh_.ghosts(1); j < mesh_.cells(1) + mesh_.ghosts(1); ++j) {
        for (Index i = -mesh_.ghosts(0); i < mesh_.cells(0) + mesh_.ghosts(0); ++i)
          put(field(c, i, j));
      }
    }
  }

  static bool is_finite(const Real& value) { return std::isfinite(to_double(value)); }

  std::size_t answer_size() const { return sizeof(Header) + count_ * sizeof(Binary<Real>); }

  // Of what has arrived so far; empty if it may yet become a right answer.
  std::string fault_of(const std::string& answer, bool is_asked) const {
    Header header{kVersion, static_cast<std::int32_t>(count_)};
    std::memcpy(header.data(), answer.data(), std::min(answer.size(), sizeof header));
    if (header[0] != kVersion) {
      const std::string start = answer.substr(0, std::min<std::size_t>(answer.find('\n'), 60));
      return fmt::format(
          "wrote '{}' to standard output, where an answer in version {} of the protocol belongs",
          start, kVersion);
    }
    if (header[1] != count_ && answer.size() >= sizeof header)
      return fmt::format("answered with {} numbers, where {} were due", header[1], count_);
    if (answer.size() > answer_size())
      return fmt::format("sent more than the {} bytes of an answer", answer_size());
    return answer.size() == answer_size() && !is_asked ? "answered before it had read the request"
                                                       : "";
  }

  void ask() {
    const double seconds = solver_.time_limit(kSecondsPerCell * to_double(count_));
    if (!process_) process_ = idle_.take(solver_, kPrecisionOf<Real>);
    TimeLimit limit(seconds);
    const std::string& answer = process_->output();
    std::string_view unsent = request_;
    std::string fault;
    for (bool goes_on = true; goes_on && fault.empty();) {
      goes_on = process_->exchange(unsent, limit);
      fault = fault_of(answer, unsent.empty());
      if (fault.empty() && answer.size() == answer_size()) return solver_.note_answer();
    }
    const std::unique_ptr<ChildProcess> failed = std::move(process_);
    const std::optional<std::string> ending = failed->ending();
    const std::string part = answer.empty() ? "before it answered"
                                            : fmt::format("after {} of the {} bytes of an answer",
                                                          answer.size(), answer_size());
    if (!fault.empty()) wait_a_little(*failed);
    failed->stop();
    if (fault.empty() && !ending) solver_.fail_late(seconds, failed->errors());
    solver_.fail(!fault.empty() ? fault : (ending->empty() ? "ended" : *ending) + " " + part,
                 failed->errors());
  }

  const OutsideSolver& solver_;
  IdleProcesses& idle_;
  const Mesh<Real>& mesh_;
  Index count_;  ///< of the numbers in an answer
  std::string request_;
  std::size_t fixed_size_ = 0;
  std::unique_ptr<ChildProcess> process_;
};

}  // namespace

SchemeEntry rate_scheme(const OutsideSolver& solver) {
  return {
      solver.file().claims, [&solver, idle = std::make_shared<IdleProcesses>()]<class Real>(
                                const Mesh<Real>& mesh, const Options&)
        requires(!std::is_same_v<Real, Wide>)
      {
        if (solver.file().is_whole_program)
          throw InputError(solver.file().claims.name + " is a whole program, and gives no rate");
        if (std::is_same_v<Real, Quad> && !kHasBinary128)
          throw InputError("weir was built without libquadmath, and cannot pass numbers in quad");
        return std::make_unique<RateClient<Real>>(solver, *idle, mesh);
      }};
}

}  // namespace weir::detail
