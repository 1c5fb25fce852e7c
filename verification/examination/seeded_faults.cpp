// Each fault wraps a correct scheme through the public interface, and keeps its claims.
#include "verification/examination/seeded_faults.hpp"

#include "solvers/driver/registry.hpp"
#include "weir/scheme.hpp"

namespace weir::detail {
namespace {

// What a mistake can reach during one stage. It calls `solve` itself.
template <class Number>
struct FaultContext {
  using Real = Number;

  const Mesh<Real>& mesh;
  std::unique_ptr<Scheme<Real>> host;
  Field<Real> state = mesh.make_field(mesh.components());
  Field<Real> kept = state;  ///< for a mistake to remember a state in
  Field<Real> rate = state;
  const Stage<Real>* stage = nullptr;
  long calls = 0;
  Real frequency = Real(0);

  Index cells() const { return mesh.cells(); }
  void solve() { frequency = host->rate(*stage, state, rate); }

  /// Solves, then adds `change(i, j)` to the rate of component c.
  template <class Change>
  void solve_and_add(int c, const Change& change) {
    solve();
    for (Index j = 0; j < mesh.cells(1); ++j) {
      for (Index i = 0; i < cells(); ++i) rate(c, i, j) += change(i, j);
    }
  }

  /// Solves, then adds to each rate its neighbours' differences from it, with these weights.
  void solve_and_blend(const Real& left, const Real& right) {
    solve();
    kept = rate;
    for (int c = 0; c < rate.components(); ++c) {
      for (Index i = 1; i + 1 < cells(); ++i) {
        rate(c, i) += left * (kept(c, i - 1) - kept(c, i)) + right * (kept(c, i + 1) - kept(c, i));
      }
    }
  }

  /// Gives every ghost cell along x the value `from(c, i, j)`.
  template <class From>
  void set_ghosts(const From& from) {
    for (int c = 0; c < state.components(); ++c) {
      for (Index k = 1; k <= mesh.ghosts(); ++k) {
        for (const Index i : {-k, cells() - 1 + k}) state(c, i) = from(c, i);
      }
    }
  }

  /// The bottom's force on the water along x, without g.
  Real bottom_force(Index i, Index j) const { return -state(0, i, j) * mesh.slope(0, {i}, {j}); }

  Real difference(int order, int c, Index i, Index j) const {
    if (order == 0) return state(c, i, j);
    return difference(order - 2, c, i - 1, j) - Real(2) * difference(order - 2, c, i, j) +
           difference(order - 2, c, i + 1, j);
  }
};

template <class Real>
class Faulty final : public Scheme<Real> {
 public:
  Faulty(FaultContext<Real> context, void (*mistake)(FaultContext<Real>&))
      : context_(std::move(context)), mistake_(mistake) {}

  Real rate(const Stage<Real>& stage, const Field<Real>& state, Field<Real>& rate) override {
    context_.stage = &stage;
    context_.state = state;
    mistake_(context_);
    ++context_.calls;
    rate = context_.rate;
    return context_.frequency;
  }

 private:
  FaultContext<Real> context_;
  void (*mistake_)(FaultContext<Real>&);
};

struct Mistake {
  std::tuple<void (*)(FaultContext<float>&), void (*)(FaultContext<double>&),
             void (*)(FaultContext<Quad>&), void (*)(FaultContext<Wide>&)>
      in_each;

  template <class Generic>
  Mistake(const Generic& generic) : in_each(generic, generic, generic, generic) {}
};

const Mistake kNoMistake = []<class Real>(FaultContext<Real>& context) { context.solve(); };

class Seeder {
 public:
  void add(const std::string& name, const std::string& host, const std::string& what,
           const Mistake& mistake, const Options& forced = {},
           void (*overclaim)(Claims&) = nullptr) {
    const SchemeEntry& entry = find_scheme(host);
    Claims claims = entry.claims();
    claims.name = "fault-" + name;
    if (overclaim != nullptr) overclaim(claims);
    register_unlisted({claims, [=, &entry]<class Real>(const Mesh<Real>& mesh, Options options) {
                         for (const auto& [option, value] : forced) options[option] = value;
                         return std::make_unique<Faulty<Real>>(
                             FaultContext<Real>{mesh, entry.make(mesh, options)},
                             std::get<void (*)(FaultContext<Real>&)>(mistake.in_each));
                       }});
    faults.push_back({claims.name, host, what});
  }

  std::vector<SeededFault> faults;
};

constexpr const char* kStill = "fd-weno5-still";
constexpr const char* kMoving = "aweno5-moving";
constexpr const char* kPositive = "central-upwind-moving";

void seed_balance_faults(Seeder& seeder) {
  seeder.add("source", kStill, "The source is off by 1e-10",
             []<class Real>(FaultContext<Real>& context) {
               context.solve_and_add(1, [&](Index i, Index j) {
                 return context.mesh.gravity() * context.bottom_force(i, j) / Real(1e10);
               });
             });
  seeder.add("double", kMoving, "A value is rounded through double",
             []<class Real>(FaultContext<Real>& context) {
               for (Index i = 0; i < context.cells(); ++i)
                 context.state(0, i) = static_cast<Real>(static_cast<double>(context.state(0, i)));
               context.solve();
             });
  seeder.add("tolerance", kMoving, "A root stops at a fixed tolerance of 1e-36",
             []<class Real>(FaultContext<Real>& context) {
               for (Index i = 0; i < context.cells(); i += 2)
                 context.state(0, i) *= Real(1) + Real(1e-36);
               context.solve();
             });
  seeder.add("viscosity", kStill, "Viscosity acts on the depth, not the surface",
             []<class Real>(FaultContext<Real>& context) {
               context.solve_and_add(0, [&](Index i, Index j) {
                 return context.frequency * context.difference(6, 0, i, j) / Real(1000);
               });
             });
  seeder.add("direction", kPositive, "A term has the wrong sign in leftward flow",
             []<class Real>(FaultContext<Real>& context) {
               context.solve_and_add(1, [&](Index i, Index j) {
                 const Real m = context.state(1, i, j);
                 return m < -context.state(0, i, j)
                            ? Real(context.frequency * context.difference(2, 0, i, j) / Real(1e6))
                            : Real(0);
               });
             });
  seeder.add("gravity", kPositive, "The source has 9.81 in place of g",
             []<class Real>(FaultContext<Real>& context) {
               context.solve_and_add(1, [&](Index i, Index j) {
                 return (Real(981) / Real(100) - context.mesh.gravity()) *
                        context.bottom_force(i, j);
               });
             });
  seeder.add("energy", kMoving, "Gravity does no work on a gas",
             []<class Real>(FaultContext<Real>& context) {
               if (context.mesh.equations() != Equations::euler_gravity) return context.solve();
               context.solve_and_add(2, [&](Index i, Index) {
                 return context.state(1, i) * context.mesh.slope(0, {i});
               });
             });
  seeder.add("growth", kStill, "A friction term has the wrong sign",
             []<class Real>(FaultContext<Real>& context) {
               context.solve_and_add(
                   1, [&](Index i, Index j) { return context.state(1, i, j) / Real(8); });
             });
  seeder.add(
      "height", kPositive, "The pressure is formed from the squares of the surface and the bottom",
      []<class Real>(FaultContext<Real>& context) {
        const auto rounding = [&](Index i) {
          const Real& h = context.state(0, i);
          const Real& b = context.mesh.cell_bottom()(0, i);
          return Real(((h + b) * (h + b) - b * b - Real(2) * h * b) - h * h);
        };
        context.solve_and_add(1, [&](Index i, Index) {
          return context.mesh.gravity() * (rounding(i) - rounding(i + 1)) / context.mesh.width();
        });
      });
  seeder.add("threshold", kStill, "Rates under 1e-7 are taken for round-off",
             []<class Real>(FaultContext<Real>& context) {
               context.solve_and_add(0, [&](Index i, Index j) {
                 const Real rate = context.rate(0, i, j);
                 return rate * rate < Real(1e-14) ? Real(-rate) : Real(0);
               });
             });
  seeder.add("claim", "fv-weno5-still", "A still-water scheme claims moving water", kNoMistake, {},
             [](Claims& claims) { claims.preserves = Preserves::moving; });
}

void seed_accuracy_faults(Seeder& seeder) {
  seeder.add("stale-ghost", kStill, "Ghost cells are one stage old",
             []<class Real>(FaultContext<Real>& context) {
               const Field<Real> fresh = context.state;
               if (context.calls > 0)
                 context.set_ghosts([&](int c, Index i) { return context.kept(c, i); });
               context.kept = fresh;
               context.solve();
             });
  seeder.add("stage-time", kStill, "Boundary values belong to the start of the step",
             []<class Real>(FaultContext<Real>& context) {
               if (context.calls % 4 == 0) context.kept = context.state;
               if (!context.mesh.has_wall() && !context.mesh.on_nodes())
                 context.set_ghosts([&](int c, Index i) { return context.kept(c, i); });
               context.solve();
             });
  seeder.add("boundary", "fd-weno5", "Outer ghost cells are extrapolated linearly",
             []<class Real>(FaultContext<Real>& context) {
               const auto linear = [&](int c, Index i) {
                 const Index last = i < 0 ? 0 : context.cells() - 1;
                 const Index step = i < 0 ? -1 : 1;
                 return Real(context.state(c, last) +
                             Real((i - last) * step) *
                                 (context.state(c, last + step) - context.state(c, last)));
               };
               if (!context.mesh.has_wall() && !context.mesh.on_nodes()) context.set_ghosts(linear);
               context.solve();
             });
  seeder.add("sampling", kStill, "Point values are taken for cell averages",
             []<class Real>(FaultContext<Real>& context) {
               context.solve_and_blend(Real(1) / Real(24), Real(1) / Real(24));
             });
  seeder.add("frozen", kMoving, "The update is skipped",
             []<class Real>(FaultContext<Real>& context) {
               context.solve();
               context.rate = context.kept;
             });
  seeder.add("width", kStill, "A sweep along y uses the width along x",
             []<class Real>(FaultContext<Real>& context) {
               if (context.mesh.dimensions() == 1) return context.solve();
               context.solve_and_add(2, [&](Index i, Index j) {
                 return (context.mesh.width(1) / context.mesh.width(0) - Real(1)) *
                        context.rate(2, i, j);
               });
             });
  seeder.add("speed", kStill, "The wave speed is a quarter of the true one",
             []<class Real>(FaultContext<Real>& context) {
               context.solve();
               context.frequency /= Real(4);
             });
}

void seed_invariant_faults(Seeder& seeder) {
  seeder.add("leak", kStill, "Moving water leaks, by 1e-11",
             []<class Real>(FaultContext<Real>& context) {
               context.solve_and_add(0, [&](Index i, Index j) {
                 return -context.state(1, i, j) * context.state(1, i, j) / Real(1e11);
               });
             });
  seeder.add("bias", kPositive, "A stencil leans to one side, by 1e-8",
             []<class Real>(FaultContext<Real>& context) {
               context.solve_and_blend(Real(0), Real(1) / Real(1e8));
             });
  seeder.add("remainder", kPositive, "A vector loop misses its last cell",
             []<class Real>(FaultContext<Real>& context) {
               context.solve();
               if (context.cells() % 4 != 0) context.rate(0, context.cells() - 1) = Real(0);
             });
  seeder.add("one-way", kPositive, "The wave speed is too low in leftward flow",
             []<class Real>(FaultContext<Real>& context) {
               context.solve();
               const Real h = context.state(0, 0);
               if (context.state(1, 0) < -h) context.frequency *= Real(9) / Real(10);
             });
  seeder.add("branch", kPositive, "The code for double differs from the rest, by 1e-8",
             []<class Real>(FaultContext<Real>& context) {
               const Real error = std::is_same_v<Real, double> ? Real(1e-8) : Real(0);
               context.solve_and_blend(error, error);
             });
  seeder.add("dry", kPositive, "Water under 0.001 counts as dry, in any unit", kNoMistake,
             {{"dry", "1e-3"}});
  seeder.add("entropy", "fv-weno5", "Roe's flux has no entropy fix", kNoMistake, {{"flux", "roe"}});
  seeder.add(
      "transverse", kStill, "The flux of hv along x is too large by a tenth",
      []<class Real>(FaultContext<Real>& context) {
        if (context.mesh.dimensions() == 1) return context.solve();
        const auto flux = [&](Index i, Index j) {
          return Real(context.state(1, i, j) * context.state(2, i, j) / context.state(0, i, j));
        };
        context.solve_and_add(2, [&](Index i, Index j) {
          return (flux(i - 1, j) - flux(i + 1, j)) / (Real(20) * context.mesh.width());
        });
      });
  seeder.add("steepening", kPositive, "Viscosity has the wrong sign at shocks",
             []<class Real>(FaultContext<Real>& context) {
               context.solve_and_add(1, [&](Index i, Index j) {
                 return -context.frequency * context.difference(2, 1, i, j) / Real(6);
               });
             });
  seeder.add("linear", kStill, "The WENO weights are the linear ones", kNoMistake,
             {{"epsilon", "1e6"}});
  seeder.add("shock-speed", kStill, "Shocks lose momentum",
             []<class Real>(FaultContext<Real>& context) {
               context.solve_and_add(1, [&](Index i, Index j) {
                 const Real rough = context.difference(4, 1, i, j);
                 return -context.frequency * rough * rough / Real(10);
               });
             });
  seeder.add("draining", kPositive, "Draining is left out", kNoMistake, {{"draining", "off"}});
  seeder.add("clipping", kPositive, "Negative depths are clipped, not prevented",
             []<class Real>(FaultContext<Real>& context) {
               context.solve_and_add(0, [&](Index i, Index) {
                 const Real lowest =
                     -context.state(0, i) / (Real(2) * context.stage->step(context.frequency));
                 return std::max(Real(lowest - context.rate(0, i)), Real(0));
               });
             },
             {{"draining", "off"}});
}

}  // namespace

const std::vector<SeededFault>& seeded_faults() {
  static const std::vector<SeededFault> all = [] {
    Seeder seeder;
    seed_balance_faults(seeder);
    seed_accuracy_faults(seeder);
    seed_invariant_faults(seeder);
    return seeder.faults;
  }();
  return all;
}

}  // namespace weir::detail
