#include "references/case/twins.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "support/files/checksum.hpp"

namespace weir::detail {
namespace {

std::shared_ptr<Case> twin_of(const Case& test_case, const std::string& change) {
  auto twin = std::make_shared<Case>(test_case);
  twin->fingerprint = checksum(test_case.fingerprint + " " + change);
  return twin;
}

// With all the digits of a power of two, so that it is one in quad too.
Formula times(double factor, const Formula& formula) {
  if (!formula || factor == 1) return formula;
  return parse_formula(fmt::format("({:.40g})*f", factor), {{"f", formula}}, formula.origin);
}

Formula multiple_of(Variable variable, double factor = 1) {
  return times(factor, variable_formula(variable));
}

std::vector<StateFormulas*> states_of(Case& test_case) {
  std::vector<StateFormulas*> states;
  for (auto* state : {&test_case.initial, &test_case.perturbation, &test_case.exact}) {
    if (*state) states.push_back(&**state);
  }
  if (test_case.riemann)
    states.insert(states.end(), {&test_case.riemann->left, &test_case.riemann->right});
  return states;
}

std::vector<SteadyFormulas*> flows_of(Case& test_case) {
  std::vector<SteadyFormulas*> flows;
  for (auto* flow : {&test_case.equilibrium, &test_case.steady}) {
    if (*flow) flows.push_back(&**flow);
  }
  return flows;
}

// In every formula that may vary. `old` gives the old x, y, t and b in terms of the new.
void change_variables(Case& test_case, const std::vector<Formula>& old) {
  const auto change = [&](Formula& formula) { formula = substituted(formula, old); };
  change(test_case.bottom);
  change(test_case.friction);
  for (StateFormulas* state : states_of(test_case)) std::ranges::for_each(*state, change);
  for (SteadyFormulas* flow : flows_of(test_case)) {
    for (Formula* formula : {&flow->surface, &flow->discharge, &flow->energy, &flow->entropy})
      change(*formula);
  }
  for (auto& ends : test_case.boundaries) {
    for (BoundaryFormulas& side : ends) {
      change(side.depth);
      change(side.discharge);
    }
  }
}

void scale(Formula& formula, double factor) { formula = times(factor, formula); }

void scale_positions(Case& test_case, int axis, double factor) {
  for (Formula& end : test_case.domain[axis]) scale(end, factor);
  for (Formula& place : test_case.breaks[axis]) scale(place, factor);
  for (SteadyFormulas* flow : flows_of(test_case)) {
    if (flow->axis == axis) scale(flow->jump, factor);
  }
  if (test_case.riemann && axis == 0) scale(test_case.riemann->position, factor);
}

}  // namespace

CasePtr without_perturbation(const Case& test_case) {
  const auto twin = twin_of(test_case, "unperturbed");
  twin->perturbation.reset();
  twin->exact.reset();
  return twin;
}

CasePtr without_forcing(const Case& test_case) {
  const auto twin = twin_of(test_case, "unforced");
  twin->exact_is_manufactured = false;
  twin->exact_is_approximate = true;
  return twin;
}

CasePtr with_constant(const Case& test_case, const std::string& decimal) {
  const auto twin = twin_of(test_case, "constant " + decimal);
  twin->constant = parse_formula(decimal, {}, test_case.constant.origin);
  return twin;
}

CasePtr with_exact_boundaries(const Case& test_case) {
  const auto twin = twin_of(test_case, "exact boundaries");
  for (int axis = 0; axis < test_case.dimensions; ++axis) {
    if (!test_case.is_periodic(axis)) twin->boundaries[axis].fill({BoundaryType::exact});
  }
  return twin;
}

CasePtr with_sides(const Case& test_case, BoundaryType type) {
  const std::string& name = boundary_names()[static_cast<int>(type)];
  const auto twin = twin_of(test_case, name + " sides");
  twin->name += "+" + name;
  twin->title += ", with " + name + " sides";
  for (int axis = 0; axis < test_case.dimensions; ++axis) twin->boundaries[axis].fill({type});
  return twin;
}

CasePtr with_open_sides_as(const Case& test_case, BoundaryType type) {
  const auto twin = twin_of(test_case, boundary_names()[static_cast<int>(type)] + " for open");
  bool has_open_side = false;
  for (int axis = 0; axis < test_case.dimensions; ++axis) {
    for (BoundaryFormulas& side : twin->boundaries[axis]) {
      if (side.type != BoundaryType::open) continue;
      side.type = type;
      has_open_side = true;
    }
  }
  return has_open_side ? twin : nullptr;
}

CasePtr in_window(const Case& test_case, double size) {
  const auto twin = twin_of(test_case, fmt::format("window {}", size));
  for (int axis = 0; axis < test_case.dimensions; ++axis) {
    const Scope ends{{"l", test_case.domain[axis][0]}, {"u", test_case.domain[axis][1]}};
    for (int side = 0; side < 2; ++side) {
      const std::string place = fmt::format("l + (u - l)*(0.57 + {})", (side - 0.5) * size);
      twin->domain[axis][side] = parse_formula(place, ends, test_case.name);
    }
    twin->boundaries[axis].fill({BoundaryType::exact});
  }
  return twin;
}

CasePtr with_end_time(const Case& test_case, double time) {
  auto twin = std::make_shared<Case>(test_case);
  twin->end_time = parse_formula(fmt::format("{}", time), {}, test_case.end_time.origin);
  return twin;
}

CasePtr with_perturbation(const Case& test_case, const std::array<std::string, 3>& texts) {
  const auto twin = twin_of(test_case, "perturbed by " + join({texts.begin(), texts.end()}));
  Scope scope{{"Y", parse_formula("1/2", {}, test_case.name)},
              {"b", variable_formula(Variable::b)}};
  for (int axis = 0; axis < test_case.dimensions; ++axis) {
    const auto& [lower, upper] = test_case.domain[axis];
    const Scope parts{
        {"s", variable_formula(static_cast<Variable>(axis))}, {"l", lower}, {"u", upper}};
    scope[axis == 0 ? "X" : "Y"] = parse_formula("(s - l)/(u - l)", parts, test_case.name);
  }
  if (!twin->perturbation) twin->perturbation.emplace();
  for (std::size_t c = 0; c < texts.size(); ++c) {
    Formula& own = (*twin->perturbation)[c];
    scope["old"] = own;
    if (!texts[c].empty())
      own = parse_formula((own ? "old + " : "") + texts[c], scope, test_case.name);
  }
  return twin;
}

CasePtr mirrored(const Case& test_case) {
  using enum Variable;
  const auto twin = twin_of(test_case, "mirrored");
  change_variables(*twin, {multiple_of(x, -1), multiple_of(y), multiple_of(t), multiple_of(b)});
  scale_positions(*twin, 0, -1);
  std::swap(twin->domain[0][0], twin->domain[0][1]);
  std::swap(twin->boundaries[0][0], twin->boundaries[0][1]);
  for (BoundaryFormulas& side : twin->boundaries[0]) scale(side.discharge, -1);
  for (StateFormulas* state : states_of(*twin)) scale((*state)[1], -1);
  for (SteadyFormulas* flow : flows_of(*twin)) scale(flow->discharge, flow->axis == 0 ? -1 : 1);
  if (twin->riemann) std::swap(twin->riemann->left, twin->riemann->right);
  return twin;
}

CasePtr transposed(const Case& test_case) {
  using enum Variable;
  const auto twin = twin_of(test_case, "transposed");
  change_variables(*twin, {multiple_of(y), multiple_of(x), multiple_of(t), multiple_of(b)});
  std::swap(twin->domain[0], twin->domain[1]);
  std::swap(twin->breaks[0], twin->breaks[1]);
  std::swap(twin->boundaries[0], twin->boundaries[1]);
  for (StateFormulas* state : states_of(*twin)) std::swap((*state)[1], (*state)[2]);
  for (SteadyFormulas* flow : flows_of(*twin)) flow->axis = 1 - flow->axis;
  return twin;
}

double UnitChange::of(const Unit& unit) const {
  return std::pow(length, unit.depth) * std::pow(velocity, unit.velocity);
}

CasePtr in_other_units(const Case& test_case, const UnitChange& change) {
  using enum Variable;
  const LawUnits& units = test_case.law().units;
  const auto twin = twin_of(test_case, fmt::format("units {} {}", change.length, change.velocity));
  const double height = change.of(units.bottom);
  const double discharge = change.of(units.conserved[1]);
  change_variables(*twin, {multiple_of(x, 1 / change.length), multiple_of(y, 1 / change.length),
                           multiple_of(t, 1 / change.time()), multiple_of(b, 1 / height)});
  scale(twin->constant, change.of(units.constant));
  scale(twin->end_time, change.time());
  scale(twin->bottom, height);
  scale(twin->datum, height);
  for (Formula& time : twin->last_times) scale(time, change.time());
  if (twin->friction) {
    const std::array scaled{"k*L^(2/3)/V", "k", "k*V/sqrt(L)", "k*V/L"};
    const Formula one = parse_formula("1", {}, test_case.name);
    twin->friction = parse_formula(scaled[static_cast<int>(twin->friction_law)],
                                   {{"k", twin->friction},
                                    {"L", times(change.length, one)},
                                    {"V", times(change.velocity, one)}},
                                   twin->friction.origin);
  }
  for (int axis = 0; axis < twin->dimensions; ++axis) {
    scale_positions(*twin, axis, change.length);
    for (BoundaryFormulas& side : twin->boundaries[axis]) {
      scale(side.depth, change.length);
      scale(side.discharge, discharge);
    }
  }
  for (StateFormulas* state : states_of(*twin)) {
    for (std::size_t c = 0; c < state->size(); ++c) scale((*state)[c], change.of(units.inputs[c]));
  }
  for (SteadyFormulas* flow : flows_of(*twin)) {
    scale(flow->surface, height);
    scale(flow->tailwater, height);
    scale(flow->discharge, discharge);
    scale(flow->energy, change.of({0, 2}));
    if (!flow->entropy) continue;
    flow->entropy =
        parse_formula(fmt::format("s*{:.40g}^(1 - gamma)", change.length),
                      {{"s", times(change.of({0, 2}), flow->entropy)}, {"gamma", twin->constant}},
                      flow->entropy.origin);
  }
  return twin;
}

}  // namespace weir::detail
