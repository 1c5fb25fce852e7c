// Takes the snapshots and reads the gauges of a run.
#pragma once

#include "solvers/driver/simulation.hpp"
#include "verification/run/gauges.hpp"

namespace weir::detail {

template <class Real>
class Recorder {
 public:
  using Time = typename Simulation<Real>::Time;

  Recorder(const RunSpec& spec, const Problem<Real>& problem, Simulation<Real>& simulation)
      : spec_(spec),
        problem_(problem),
        simulation_(simulation),
        reader_(snapshot(0), spec.recording->gauges) {}

  void start() {
    read_gauges();
    for (; next_ < times().size() && times()[next_] == 0; ++next_)
      spec_.recording->on_snapshot(snapshot(0));
  }

  /// One step of the run. A snapshot within it comes from a shorter step that is then forgotten.
  void step(const Time& end) {
    if (next_ < times().size()) save(before_);
    simulation_.step(end);
    read_gauges();
    const auto due = [&] { return std::min(static_cast<Time>(times()[next_]), end); };
    const auto is_due = [&](const Time& reached) {
      return next_ < times().size() && (due() <= reached || reached == end);
    };
    if (!is_due(simulation_.time())) return;
    save(after_);
    for (; is_due(after_.time); ++next_) {
      restore(due() < after_.time ? before_ : after_);
      simulation_.advance_to(due());
      spec_.recording->on_snapshot(snapshot(times()[next_]));
    }
    restore(after_);
  }

 private:
  struct Moment {
    Field<Real> state;
    Time time = Time(0);
    std::int64_t steps = 0;
    std::int64_t stages = 0;
  };

  const std::vector<Quad>& times() const { return spec_.recording->times; }

  void save(Moment& moment) {
    moment.state = simulation_.state();
    moment.time = simulation_.time();
    moment.steps = simulation_.steps();
    moment.stages = simulation_.stages();
  }

  void restore(const Moment& moment) {
    simulation_.state() = moment.state;
    simulation_.resume(moment.time, moment.steps, moment.stages);
  }

  Solution snapshot(const Quad& time) const {
    return take_snapshot(*spec_.test_case, problem_, simulation_.mesh(), simulation_.state(), time);
  }

  void read_gauges() {
    if (spec_.recording->gauges.empty()) return;
    const Index columns = spec_.settings.cells[0];
    spec_.recording->on_reading(reader_.read(to_double(simulation_.time()), [&](int c, Index n) {
      return Quad(simulation_.state()(c, n % columns, n / columns));
    }));
  }

  const RunSpec& spec_;
  const Problem<Real>& problem_;
  Simulation<Real>& simulation_;
  GaugeReader reader_;
  std::size_t next_ = 0;
  Moment before_;
  Moment after_;
};

}  // namespace weir::detail
