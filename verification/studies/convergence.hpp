// Errors and orders over a sequence of grids, and the verdict on them.
#pragma once

#include "verification/measure/error_reference.hpp"
#include "verification/measure/flaw.hpp"
#include "verification/measure/regularity.hpp"
#include "verification/measure/verdict_rules.hpp"

namespace weir::detail {

/// Why a row says little about the order in space.
enum class Mark { pre_asymptotic, round_off, time_step, reference };

std::string name_of(Mark mark);

struct ConvergenceRow {
  GridSize cells{};
  std::string cfl{};
  std::string failure{};
  std::vector<Norms> errors{};  ///< of each variable
  std::vector<Norms> orders{};  ///< from the row before; empty where there is none
  std::vector<Norms> gci{};     ///< Roache's grid convergence index, where errors are estimated
  std::vector<Mark> marks{};
  std::vector<double> scales{};  ///< of the reference, if there is one
  std::optional<Flaw> flaw{};
  double seconds = 0;  ///< of its run
};

/// What decided a study.
struct OrderRuling {
  enum class Kind {
    order,     ///< that of the finest usable pair
    fourfold,  ///< that over at least four times the cells, at a shock or a shoreline
    slope,     ///< that of a least-squares line through all grids, there
    failure,
    flaw,
    other_limit,  ///< it converges, but not to what the built-in schemes find
    too_few_grids,
    too_little_refinement,
    limited,
    round_off
  };

  Kind kind = Kind::order;
  std::size_t variable = 0;
  std::size_t row = 0;        ///< that failed, or the finer of the pair that was judged
  std::size_t first_row = 0;  ///< the coarser
  Mark limit{};
  bool is_rising = false;     ///< the order falls short, and finer grids may reach it
  bool is_unsettled = false;  ///< it is not within the tolerance of the order before it
};

/// Why a study that would fail, or could not be confirmed, has no verdict.
struct Excuse {
  enum class Cause { boundary, kink, unrefined_axis, reference, grids, no_peer };

  Cause cause{};
  std::vector<BoundaryType> boundaries{};  ///< that are not exact
  std::string peer{};  ///< that does no better; empty where exact boundaries were tried instead
  std::optional<double> other_order{};  ///< of that peer, or with those boundaries
};

/// The L1 distance of the finest grid from a built-in scheme.
struct PeerCheck {
  std::string scheme;
  std::size_t variable = 0;
  double distance = 0;
  double allowed = 0;
};

struct Convergence {
  std::string case_name;
  std::string scheme;
  Precision precision = Precision::double_;
  double time = 0;
  Names variables;
  std::string against;  ///< empty if the errors are Richardson's estimates
  std::optional<double> claimed_order;
  bool order_is_expected = false;  ///< by the user, on this very case
  Regularity regularity = Regularity::smooth;
  std::vector<ConvergenceRow> rows;
  std::optional<double> order;  ///< the lowest L1 order of the pair that was judged
  double least_order = 0;       ///< that passes
  std::optional<Location> worst;
  Verdict verdict = Verdict::fail;
  OrderRuling ruling;
  std::optional<Excuse> excuse;
  std::optional<PeerCheck> peer;
  RunSpec finest{};  ///< of a study that fails
  SolutionPtr finest_solution{};
  RunSpec asked{};
  std::optional<RunSettings> reference{};  ///< that made the fine-grid solution
};

/// Relative to the initial mass.
struct MassChange {
  double change = 0;
  double allowed = 0;
};

/// One grid's solution, from a built-in scheme or from a file.
struct GridResult {
  GridSize cells{};
  std::string cfl{};
  SolutionPtr solution{};  ///< null after a failure
  std::string failure{};
  double epsilon = 0;                    ///< the relative rounding of its values
  std::vector<Norms> time_step_error{};  ///< empty if the step was chosen not to matter
  std::optional<Location> failed_at{};
  std::optional<MassChange> mass{};  ///< where the case conserves it
  bool is_moved_by_rounding =
      false;  ///< another step rounds otherwise, and that shows in the error
  double seconds = 0;
};

/// Fills in the rows and the verdict on their order alone, by the rule for the study's regularity.
/// The grids go from coarse to fine.
void judge_convergence(const std::vector<GridResult>& grid_results,
                       const std::optional<ErrorReference>& reference, Convergence& study);

struct ConvergenceSpec {
  RunSpec run;                                      ///< its cells are not used
  std::vector<GridSize> grids{};                    ///< empty for the case's own
  std::string reference{};                          ///< as `find_error_reference` takes it
  bool seeks_excuse = true;                         ///< as in `Trial`
  std::optional<ErrorReference> given_reference{};  ///< in place of `reference`
  /// May be told the likely ruling as soon as the runs have ended, in a review of the scheduler.
  std::function<void(const Convergence&)> foresee{};
};

/// With the time steps of `plan_grid_runs`.
Plan<Convergence> plan_convergence(Scheduler& scheduler, ConvergenceSpec spec);

}  // namespace weir::detail
