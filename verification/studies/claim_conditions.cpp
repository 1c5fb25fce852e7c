#include "verification/studies/claim_conditions.hpp"

#include <fmt/format.h>

#include "references/exact/make_problem.hpp"
#include "references/exact/steady_flow.hpp"
#include "solvers/numbers/real.hpp"
#include "verification/measure/exact_misfit.hpp"
#include "verification/measure/verdict_rules.hpp"

namespace weir::detail {
namespace {

Quad part_way(const std::array<Quad, 2>& range, Index k, Index parts) {
  return range[0] + (range[1] - range[0]) * k / parts;
}

Place<Quad> place_at(const Problem<Quad>& problem, int axis, const Quad& along,
                     const Quad& across) {
  Place<Quad> place{axis == 0 ? along : across, axis == 0 ? across : along};
  place.b = problem.bottom(place);
  return place;
}

bool is_close(const Quad& a, const Quad& b, const Quad& size) {
  return abs(a - b) <= 1000 * epsilon<Quad>() * size;
}

void require_agreement(const Case& test_case, const Problem<Quad>& problem, int axis, int side,
                       const Quad& across) {
  const Boundary<Quad>& boundary = problem.boundaries[axis][side];
  const BoundaryFormulas& formulas = test_case.boundaries[axis][side];
  const Place<Quad> place = place_at(problem, axis, problem.domain[axis][side], across);
  const State<Quad> state = problem.initial(place);
  const Quad& h = state[0];
  const Quad& m = state[1 + axis];
  const auto refuse = [&](const std::string& why) {
    throw InputError(fmt::format("{} is not steady: its {} boundary {}", test_case.name,
                                 side_names()[2 * axis + side], why));
  };
  const auto compare = [&](const char* what, const Quad& given, const Quad& own) {
    if (is_close(given, own, abs(own) + abs(problem.datum))) return;
    refuse(fmt::format("sets the {} to {:.17g}, where the equilibrium has {:.17g}", what,
                       to_double(given), to_double(own)) +
           (to_double(given) == to_double(own) ? " (they differ in quad)" : ""));
  };
  if (formulas.depth.uses(Variable::t) || formulas.discharge.uses(Variable::t)) {
    refuse("changes with time");
  }
  if (boundary.type == BoundaryType::wall && m != 0) refuse("is a wall across the flow");
  if (boundary.discharge) compare("discharge", boundary.discharge(place), m);
  const bool leaves_freely = boundary.type == BoundaryType::depth && (m > 0) == (side == 1) &&
                             m * m > problem.constant * h * h * h;
  if (boundary.depth && !leaves_freely) compare("depth", boundary.depth(place), h);
}

void require_steady_start(const Case& test_case) {
  if (test_case.is_equilibrium()) return;
  if (test_case.is_other_steady_state()) {
    const double misfit = exact_misfit(test_case, 1).size;
    if (misfit <= kUserExactMisfit) return;
    throw InputError(describe_misfit(test_case, misfit));
  }
  throw InputError(
      test_case.name + " is not a steady state: " +
      (test_case.friction && test_case.equilibrium && !test_case.equilibrium->surface
           ? "friction slows a flow of constant energy; see [channel]"
           : "that needs a uniform [equilibrium], or an [exact] without t, and no [perturbation]"));
}

bool is_wet(const Problem<Quad>& problem, const GridSize& cells) {
  const Index rows = problem.dimensions == 2 ? 2 * std::min<Index>(cells[1], 50) : 1;
  const Index columns = problem.dimensions == 2 ? 2 * std::min<Index>(cells[0], 50) : 4 * cells[0];
  for (Index j = 0; j <= rows; ++j) {
    for (Index i = 0; i <= columns; ++i) {
      const Place<Quad> place = place_at(problem, 0, part_way(problem.domain[0], i, columns),
                                         part_way(problem.domain[1], j, rows));
      if (problem.initial(place)[0] <= 0) return false;
    }
  }
  return true;
}

// Three cells running in which the slope more than halves, or doubles. Below the square root of
// the usual WENO epsilon, as a change of discharge, a slope does not count.
bool has_steep_tail(const Problem<double>& problem, const GridSize& cells) {
  const auto at = [&](int axis, double part) {
    return problem.domain[axis][0] + (problem.domain[axis][1] - problem.domain[axis][0]) * part;
  };
  for (int line = 0; line < (problem.dimensions == 2 ? 42 : 1); ++line) {
    const int axis = line % 2;
    const double across = at(1 - axis, (line - axis + 1) / 42.0);
    std::array<double, 2> before{};  // the bottom, and its rise
    int run = 0;                     // negative where the slope falls
    for (Index i = 0; i < cells[axis]; ++i) {
      const double along = at(axis, (to_double(i) + 0.5) / to_double(cells[axis]));
      Place<double> place{axis == 0 ? along : across, axis == 0 ? across : along};
      place.b = problem.bottom(place);
      const double rise = i > 0 ? place.b - before[0] : 0;
      const double change = std::max(abs(rise), abs(before[1])) *
                            problem.physics().sound_speed(problem.constant, problem.initial(place));
      const double growth = rise * before[1] > 0 && change > 1e-3 ? rise / before[1] : 1;
      run = growth > 2 ? std::max(run, 0) + 1 : growth < 0.5 ? std::min(run, 0) - 1 : 0;
      if (abs(run) == 3) return true;
      before = {place.b, rise};
    }
  }
  return false;
}

// Only a falling bottom holds a jump in place. A few roundings of the momentum flux displace it
// until the fall makes up for them, which changes a cell's depth by as many times ε h² / fall.
bool holds_jump(const Problem<Quad>& problem, int axis, const Quad& jump, const Quad& width) {
  const auto at = [&](const Quad& offset) {
    return place_at(problem, axis, jump + offset, problem.domain[1 - axis][0]);
  };
  const Quad ahead = problem.initial(at(width))[1 + axis] > 0 ? width : Quad(-width);
  const Quad fall = std::min<Quad>(at(-ahead).b - at(0).b, at(0).b - at(ahead).b);
  return 100 * fall >= problem.initial(at(ahead))[0];
}

}  // namespace

SteadyClass classify_steady(const Case& test_case, const GridSize& cells) {
  require_steady_start(test_case);
  const auto problem = make_problem<Quad>(test_case, cells);
  for (int axis = 0; axis < test_case.dimensions; ++axis) {
    for (int k = 0; k < 14; ++k) {
      require_agreement(test_case, *problem, axis, k % 2,
                        part_way(problem->domain[1 - axis], k, 13));
    }
  }
  if (!test_case.equilibrium) return {.is_beyond_claims = true};
  const int axis = test_case.equilibrium->axis;
  const auto& range = problem->domain[axis];
  const SteadyFlow<Quad> flow = solve_steady(*test_case.equilibrium, *problem);
  if ((flow.crest || flow.jump) && test_case.is_periodic(axis)) {
    throw InputError(test_case.name + " is not steady: its ends are periodic but do not match");
  }
  const auto nearest_edge = [&](const Quad& s) {
    const Quad edges = floor((s - range[0]) / (range[1] - range[0]) * cells[axis] + 0.5);
    return part_way(range, static_cast<Index>(edges), cells[axis]);
  };
  const auto bottom = [&](const Quad& s) { return problem->bottom({s, s}); };

  SteadyClass kind;
  kind.moving = problem->initial(place_at(*problem, axis, range[0], range[0]))[1 + axis] != 0;
  if (!kind.moving && !is_wet(*problem, cells)) kind.unmet.insert(Requirement::wet);
  if (has_steep_tail(*make_problem<double>(test_case, cells), cells))
    kind.unmet.insert(Requirement::no_steep_tail);
  if (flow.jump) {
    kind.unmet.insert(Requirement::no_jump);
    if (!is_close(*flow.jump, nearest_edge(*flow.jump), abs(range[0]) + abs(range[1]))) {
      kind.unmet.insert(Requirement::jump_on_edge);
    }
    if (!holds_jump(*problem, axis, *flow.jump, (range[1] - range[0]) / cells[axis]))
      kind.unmet.insert(Requirement::jump_on_fall);
  }
  if (flow.crest) {
    kind.unmet.insert(Requirement::no_critical_point);
    const Quad top = bottom(*flow.crest);
    if (!is_close(top, bottom(nearest_edge(*flow.crest)), abs(top) + abs(problem->datum))) {
      kind.unmet.insert(Requirement::crest_on_edge);
    }
  }
  return kind;
}

}  // namespace weir::detail
