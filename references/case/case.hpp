// What a case file says, before any number is evaluated.
#pragma once

#include <array>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "references/case/grid_size.hpp"
#include "references/case/survey.hpp"
#include "references/formula/formula.hpp"
#include "solvers/grid/problem.hpp"
#include "support/text/names.hpp"

namespace weir::detail {

enum class Regime { subcritical, supercritical, transcritical };

/// A steady flow, by its equilibrium variables.
struct SteadyFormulas {
  Formula surface;    ///< of a lake at rest; then nothing else is given
  Formula discharge;  ///< or the momentum of a gas
  Formula energy;
  Formula entropy;
  Formula tailwater;  ///< the depth at the downstream end
  Formula jump;       ///< the position of a hydraulic jump
  Regime regime = Regime::subcritical;
  int axis = 0;
  bool align_jump = false;  ///< shift the grid to put the jump on a cell edge

  /// With values that vary from place to place, it is only a way to write a state.
  bool is_uniform() const {
    return surface.is_constant() && discharge.is_constant() && energy.is_constant() &&
           entropy.is_constant();
  }
};

/// The law's inputs: h, hu and hv, or rho, u and p.
using StateFormulas = std::array<Formula, 3>;

struct RiemannFormulas {
  Formula position;
  StateFormulas left;
  StateFormulas right;
};

struct BoundaryFormulas {
  BoundaryType type = BoundaryType::open;
  Formula depth;
  Formula discharge;
};

struct Case {
  std::string name;  ///< a built-in name, or the path as it was given
  std::string title;
  Options defined;          ///< values that were given in place of the file's own
  std::string fingerprint;  ///< of all that decides the solution
  std::string data;         ///< stands for what was read from other files
  Names notes;              ///< on what was assumed in reading it

  Equations equations = Equations::shallow_water;
  int dimensions = 1;
  Formula constant;  ///< of the law: g or gamma
  std::array<std::array<Formula, 2>, 2> domain;
  Formula end_time;
  std::vector<Formula> last_times;  ///< of the boundaries' tables
  Formula bottom;
  std::shared_ptr<const Survey> survey;  ///< if the bottom is from a file
  Formula datum;  ///< from which a scheme is given the bottom; none for one near it
  FrictionLaw friction_law{};
  Formula friction;  ///< its coefficient; none for a smooth bed
  std::array<std::vector<Formula>, 2> breaks;
  std::array<std::array<BoundaryFormulas, 2>, 2> boundaries;

  std::optional<SteadyFormulas> equilibrium;
  std::optional<StateFormulas> initial;
  std::optional<StateFormulas> perturbation;
  std::optional<SteadyFormulas> steady;  ///< the state that the flow settles to
  std::optional<StateFormulas> exact;
  bool exact_is_approximate = false;
  bool exact_is_manufactured = false;
  bool exact_is_derived = false;  ///< by weir from a few constants, and so needs no test
  std::optional<RiemannFormulas> riemann;

  GridSize cells{1, 1};         ///< the usual grid
  std::vector<GridSize> grids;  ///< the usual grids of a convergence study
  bool names_cells = false;     ///< or else they are those of any case
  bool names_grids = false;

  const BalanceLaw& law() const { return law_of(equations); }
  Names variables() const { return variable_names(equations, dimensions); }

  /// Whether it starts in a steady state, unperturbed.
  bool is_equilibrium() const {
    return equilibrium && equilibrium->is_uniform() && !perturbation &&
           (!friction || equilibrium->surface);
  }

  /// Whether it starts in an exact solution that stays as it is, of a kind that no claim covers.
  bool is_other_steady_state() const;

  bool has_exact() const {
    return !perturbation &&
           (exact ? !exact_is_approximate : (riemann && !friction) || is_equilibrium());
  }

  bool has_moving_boundary() const;

  /// Whether a value that the side is given differs from one place on it to another.
  bool varies_along_side(int axis, int side) const;

  bool is_periodic(int axis) const { return boundaries[axis][0].type == BoundaryType::periodic; }
};

/// The states that a case can give without a solver.
enum class KnownState { initial, steady, exact };

using CasePtr = std::shared_ptr<const Case>;

inline constexpr std::size_t kLargestCaseFile = 256 << 10;

/// Throws InputError with the file, line and key. `defined` replaces values of `[define]`.
CasePtr parse_case(std::string_view text, const std::string& name, const Options& defined = {});

/// A built-in case, or else a case file.
CasePtr load_case(const std::string& name_or_path, const Options& defined = {});

Names case_names();

/// The steady states of the balance matrix. These and the other probes are built in too, as are
/// the cases of the known limits, "random-N", "generated-SEED-N" and "shore-SEED-N". None is among
/// `case_names`.
Names balance_probe_names();
Names probe_names();

/// Lakes with dry land, for a scheme that claims shores.
Names shore_probe_names();

/// Of the lower and the upper side of each axis.
const Names& side_names();

/// In the order of `BoundaryType`.
const Names& boundary_names();

}  // namespace weir::detail
