// What a scheme says about itself. The harness derives its checks from these claims.
#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <vector>

namespace weir {

/// Cell indices are signed: ghost cells lie below 0.
using Index = std::ptrdiff_t;

enum class Equations { shallow_water, euler_gravity };

/// What a scheme's unknowns stand for, and so how a state and its bottom are put on the grid.
enum class Sampling {
  point,               ///< point values
  average,             ///< cell averages by the three-point Gauss rule
  average_edge_bottom  ///< cell averages over a bottom that is the mean of the cell's edge values
};

/// The steady states that a scheme keeps to round-off. Each includes the one before it.
enum class Preserves { nothing, still, moving };

/// The momentum loses g h S_f, where S_f is n² q|q| / h^(10/3), f q|q| / (8 g h³), q|q| / (C² h³)
/// or τ q / (g h).
enum class FrictionLaw { manning, darcy_weisbach, chezy, linear };

/// Something that must hold of a steady state on its grid. The last two follow from no proof, so no
/// built-in scheme names them.
enum class Requirement {
  wet,                ///< no dry land
  no_jump,            ///< no hydraulic jump
  jump_on_edge,       ///< a hydraulic jump lies on a cell edge
  no_critical_point,  ///< the flow is not transcritical
  crest_on_edge,      ///< the critical point of a transcritical flow lies on a cell edge
  no_steep_tail,      ///< the slope of the bottom does not die away by more than half in each cell
  jump_on_fall        ///< the bottom falls by 1% of the depth in each cell beside a hydraulic jump
};

/// A limit on a claim of balance. With `option` set, it applies only when that has `value`.
struct Condition {
  Requirement requirement{};
  std::string option{};
  std::string value{};
};

/// The full order is claimed only when `option` has `value`, or a larger number.
struct OrderCondition {
  std::string option;
  std::string value;
  int otherwise = 1;  ///< the order that is left
};

/// A unit, as powers of the units of depth and of velocity. For a gas, depth means density.
struct Unit {
  int depth = 0;
  int velocity = 0;
};

/// A setting that users change with `--set name=value`.
struct Option {
  std::string name;
  std::string default_value;
  std::vector<std::string> choices;  ///< the words that it accepts
  std::string help;
  bool accepts_number = false;  ///< it also accepts any positive number
  Unit unit{};                  ///< of such a number
};

/// Option values by name. A scheme is given a checked value for every option that it declares.
using Options = std::map<std::string, std::string>;

struct Claims {
  std::string name;
  std::string summary;
  std::string paper;
  std::vector<Equations> equations{Equations::shallow_water};
  int dimensions = 1;  ///< the most that it supports
  int order = 1;       ///< in space, on smooth solutions
  Sampling sampling = Sampling::point;
  Preserves preserves = Preserves::nothing;
  std::vector<Condition> conditions{};
  std::vector<OrderCondition> order_conditions{};
  bool positive = false;            ///< keeps the depth non-negative, and so accepts dry land
  Index ghosts = 1;                 ///< ghost cells needed beyond each side
  std::string stepper = "ssp-rk3";  ///< a Runge-Kutta method, or "one-step"
  std::string cfl = "0.5";          ///< decimal text, read in the working precision
  std::vector<Option> options{};
  std::string family{};  ///< the cost page sets the schemes of one family against each other

  /// Every number in the scheme that has a unit is an option with that `unit`. A change of units
  /// must then give the same flow to round-off, and not only in the limit of fine grids.
  bool declares_units = false;

  /// Of "single", "double", "double-double" and "quad". With none, all that the scheme's factory
  /// takes.
  std::vector<std::string> precisions{};

  /// It keeps any lake with dry land, wherever the shore lies and however thin the water is. It
  /// must be positive, and have no condition `wet`.
  bool shores = false;

  /// The laws that its rate includes. weir applies the others for it.
  std::vector<FrictionLaw> friction{};
};

}  // namespace weir
