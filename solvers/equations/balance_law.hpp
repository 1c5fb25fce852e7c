// One record for each set of equations. The layers above read it, and do not ask which they have.
#pragma once

#include <string>
#include <tuple>
#include <vector>

#include "solvers/equations/physics.hpp"
#include "support/text/names.hpp"

namespace weir {
class Wide;
}

namespace weir::detail {

/// A conserved variable, the bottom, or something that follows from them.
struct Quantity {
  std::string name;    ///< in files and results
  std::string label;   ///< on the axis of a figure
  Names aliases{};     ///< in other programs' files: lower case, with no spaces or underscores
  std::string unit{};  ///< with L for a length; empty where a file's units are not looked at
  int dimensions = 1;  ///< the fewest in which it exists

  /// Of a derived quantity.
  Quad (*value)(const Quad& constant, const State<Quad>& state, const Quad& bottom) = nullptr;

  /// A file may hold this quantity in place of that conserved variable, which `solve` then finds
  /// from the variables before it.
  std::string stands_for{};
  Quad (*solve)(const Quad& constant, const Quad& value, const State<Quad>& before,
                const Quad& bottom) = nullptr;

  Names doubtful{};  ///< those of its names that other programs also give to something else
};

/// A key of [initial], [perturbation] and [exact].
struct Input {
  /// A state must give each input that has a sign.
  enum class Sign { any, not_negative, positive };

  std::string key;
  std::string noun{};
  Sign sign = Sign::any;
  int dimensions = 1;  ///< the fewest in which it exists
};

/// How a case file gives the rest.
struct CaseKeys {
  std::string constant;  ///< its key
  std::string symbol;    ///< its name in formulas
  int constant_above = 0;
  std::string bottom;
  std::vector<Input> inputs;
  Names equilibrium{};       ///< none if weir knows no steady states of this law
  std::string discharge{};   ///< that one of them which is the mass flux
  Names regimes{};           ///< subcritical, supercritical and transcritical, in each spelling
  bool has_riemann = false;  ///< [riemann] has an exact solution
  bool prescribes = false;   ///< a boundary may be given a depth or a discharge
};

/// The units of a law's values. A length along an axis has one of its own.
struct LawUnits {
  Unit constant;
  Unit bottom;
  std::array<Unit, 3> inputs;
  std::array<Unit, 3> conserved;
};

/// The law as formulas in its inputs and its constant: U, and F and S along each axis.
struct LawFormulas {
  Names conserved;
  std::array<Names, 2> flux;
  std::array<Names, 2> source;
};

using PhysicsInEachPrecision =
    std::tuple<const Physics<float>*, const Physics<double>*, const Physics<DoubleDouble>*,
               const Physics<Quad>*, const Physics<Wide>*>;

struct BalanceLaw {
  Equations id{};
  std::string name;
  std::string label{};  ///< beside the schemes that solve it; none for shallow water
  int dimensions = 1;   ///< the most in which weir solves it
  CaseKeys keys;
  Quantity bottom;
  std::vector<Quantity> conserved;
  std::vector<Quantity> derived{};  ///< the first is written to VTK files too
  Names plotted;                    ///< the usual view of a solution
  std::string bernoulli{};          ///< the quantity that passes a step unchanged, if any
  bool has_surface = false;         ///< the mass is a depth, to which solvers add the bottom
  Names usual_constants{};          ///< that another program may have in place of the case's
  double relative_cost = 1;         ///< of a stage, roughly; it serves to predict the time left
  LawUnits units{};
  LawFormulas formulas{};

  /// A convex function of the state whose integral can only fall at a shock.
  Quad (*entropy)(const Quad& constant, const State<Quad>& state, const Quad& bottom) = nullptr;

  PhysicsInEachPrecision in_each_precision;

  template <class Real>
  const Physics<Real>& physics() const {
    return *std::get<const Physics<Real>*>(in_each_precision);
  }

  /// Throws InputError, with the nearest name, if the law has no such quantity.
  const Quantity& quantity(const std::string& wanted) const;
};

/// The first is that of a case file which names none.
const std::vector<BalanceLaw>& balance_laws();

const BalanceLaw& law_of(Equations equations);

/// The names of the conserved variables.
Names variable_names(Equations equations, int dimensions);

/// The velocity along an axis, which any law has.
template <int Axis>
Quantity velocity_quantity(const std::string& momentum, const Names& aliases,
                           const std::string& unit) {
  const std::string name = Axis == 0 ? "u" : "v";
  return {name,
          "velocity " + name,
          aliases,
          unit,
          Axis + 1,
          [](const Quad&, const State<Quad>& state, const Quad&) {
            return state[0] > 0 ? Quad(state[1 + Axis] / state[0]) : Quad(0);
          },
          momentum,
          [](const Quad&, const Quad& velocity, const State<Quad>& before, const Quad&) {
            return before[0] == 0 ? Quad(0) : Quad(velocity * before[0]);
          }};
}

}  // namespace weir::detail
