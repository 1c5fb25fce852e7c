// A problem, a scheme and a time stepper, put together.
#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <type_traits>

#include "solvers/driver/discharges.hpp"
#include "solvers/driver/forcing.hpp"
#include "solvers/driver/friction.hpp"
#include "solvers/driver/ghost_cells.hpp"
#include "solvers/driver/pull.hpp"
#include "solvers/driver/stage_sums.hpp"
#include "solvers/grid/problem.hpp"
#include "weir/scheme.hpp"

namespace weir::detail {

struct SimulationSettings {
  std::array<Index, 2> cells{1, 1};
  Options options{};
  std::string cfl{};  ///< decimal text; empty for the scheme's own
  int threads = 1;
};

struct LocatedBreakdown : Breakdown {
  using Breakdown::Breakdown;

  std::array<Index, 2> cell;
  std::array<double, 2> position;
};

/// From a scheme's `rate`. The simulation adds the time and the place.
struct BrokenCell : Breakdown {
  BrokenCell(const std::string& what, std::array<Index, 2> where) : Breakdown(what), cell(where) {}
  std::array<Index, 2> cell;
};

template <class Real>
class Simulation {
 public:
  /// Time in `float` would lose a noticeable part of each step late in a long run.
  using Time = std::conditional_t<std::is_same_v<Real, float>, double, Real>;

  /// Throws InputError for bad settings, and Breakdown if the scheme cannot take the first state.
  Simulation(std::shared_ptr<const Problem<Real>> problem, const SchemeEntry& scheme,
             const SimulationSettings& settings);
  Simulation(const Simulation&) = delete;
  Simulation& operator=(const Simulation&) = delete;
  ~Simulation();

  /// Takes one step, shortened to stop at `end`, and to follow the values of the sides. If a later
  /// stage or an inlet breaks the CFL bound, the step is taken again, shorter. It allocates
  /// nothing. Throws Breakdown, or InputError if `end` is out of reach or a side cannot do as it is
  /// told.
  void step(const Time& end);

  void advance_to(const Time& end) {
    while (time_ < end) step(end);
  }

  /// The time derivative of the present state. It does not count as a stage.
  const Field<Real>& evaluate_rate();

  /// What the scheme returned in its last evaluation of the present state, by `evaluate_rate`.
  const Real& frequency() const { return frequency_; }

  /// Goes on from the state that `steps` steps had reached, once `state()` holds it again.
  void resume(const Time& time, std::int64_t steps, std::int64_t stages) {
    stages_ = stages;
    time_ = time;
    steps_ = steps;
  }

  /// Frees all but the mesh and the state. No step can follow.
  void release_work_space() {
    discharges_.reset();
    forcing_.reset();
    pull_.reset();
    scheme_.reset();
    sums_.release();
    stage_state_ = rate_ = Field<Real>();
  }

  const Mesh<Real>& mesh() const { return mesh_; }
  const Scheme<Real>& scheme() const { return *scheme_; }
  const Field<Real>& state() const { return state_; }
  Field<Real>& state() { return state_; }
  const Time& time() const { return time_; }
  std::int64_t steps() const { return steps_; }
  /// Those of steps that were taken again count too.
  std::int64_t stages() const { return stages_; }

 private:
  struct StepLimit {
    Time length;
    bool is_for_sides = false;  ///< it ends where a given value bends, and so may be very short
  };

  std::optional<StepLimit> try_step(const Time& end, const StepLimit& limit);
  std::optional<StepLimit> follow_sides(const Real& dt) const;
  std::optional<StepLimit> heed_inlets(const Time& end, const Real& dt);
  Real side_time(const Real& time, const Real& dt) const;
  Real margin_at(const Real& time) const;
  bool breaks_bound(const Real& frequency, const Real& dt) const;
  Real ask_scheme(Stage<Real> stage, const Field<Real>& state);
  Real evaluate(const Stage<Real>& stage, Field<Real>& state);
  void force_whole_step(const Stage<Real>& stage);
  Stage<Real> first_stage(const Time& remaining) const;
  void check_step(const Real& frequency, const Real& dt, const Time& remaining, bool is_for_sides);
  bool combine(std::size_t s, const Real& dt, Field<Real>& next);
  [[noreturn]] void fail(const Field<Real>& from, const Field<Real>& to, const Time& time) const;
  [[noreturn]] void fail(const std::string& what, const std::array<Index, 2>& cell,
                         const Time& time) const;

  std::shared_ptr<const Problem<Real>> problem_;
  const Physics<Real>* physics_;
  const Claims* claims_;
  Options options_;
  Mesh<Real> mesh_;
  Boundaries<Real> boundaries_;
  std::unique_ptr<Scheme<Real>> scheme_;
  StageSums<Real> sums_;
  bool takes_whole_steps_;
  Real cfl_;
  std::optional<Time> fixed_step_;
  int threads_;

  Field<Real> state_;
  Field<Real> stage_state_;
  Field<Real> rate_;
  std::optional<Forcing<Real>> forcing_;
  std::optional<Friction<Real>> friction_;
  std::optional<Discharges<Real>> discharges_;
  std::optional<Pull<Real>> pull_;
  Straightness straightness_;
  bool has_moving_exact_side_ = false;
  Time time_ = Time(0);
  Real first_side_time_ = Real(0);  ///< of this step
  Real usual_frequency_ = Real(0);  ///< the first, or the highest that a side has brought since
  int crawling_steps_ = 0;          ///< in a row, each cut to next to nothing by a side's value
  Real frequency_ = Real(0);
  std::int64_t steps_ = 0;
  std::int64_t stages_ = 0;
};

}  // namespace weir::detail
