#include "references/case/steady_reader.hpp"

namespace weir::detail {
namespace {

void check_energy(const TomlNode& table, const SteadyFormulas& steady) {
  const bool transcritical = steady.regime == Regime::transcritical;
  if (!transcritical && !steady.energy && !steady.tailwater) {
    table.fail("the key 'energy' is missing");
  }
  if (!transcritical && steady.energy && steady.tailwater) {
    steady.tailwater.fail("give 'energy' or 'tailwater', not both");
  }
  if (steady.jump && (steady.tailwater || steady.regime == Regime::subcritical)) {
    steady.jump.fail("a jump needs supercritical flow before it, and decides the tailwater");
  }
  if ((transcritical || steady.tailwater || steady.jump) && !steady.is_uniform()) {
    table.fail("this kind of flow needs values that do not depend on position");
  }
  if (steady.align_jump && !steady.jump && !(transcritical && steady.tailwater)) {
    table.at("align_jump").fail("this flow has no jump");
  }
}

}  // namespace

SteadyFormulas read_steady(const TomlNode& table, const Case& test_case, const Scope& scope) {
  const CaseKeys& keys = test_case.law().keys;
  const auto formula = [&](const std::string& key, Dependence allowed = Dependence::position) {
    return parse_formula(table.at(key).text(), scope, table.at(key).origin, allowed);
  };
  const auto optional = [&](const std::string& key, Dependence allowed = Dependence::position) {
    return table.find(key) != nullptr ? formula(key, allowed) : Formula{};
  };
  if (keys.equilibrium.empty()) table.fail("weir knows no steady states of these equations");
  table.allow_only(keys.equilibrium);
  SteadyFormulas steady;
  steady.surface = optional("surface");
  if (steady.surface) {
    if (table.items.size() > 1) table.fail("a lake at rest takes 'surface' and nothing else");
    return steady;
  }
  steady.discharge = formula(keys.discharge);
  if (contains(keys.equilibrium, "entropy")) steady.entropy = formula("entropy");
  steady.energy = optional("energy");
  steady.tailwater = optional("tailwater", Dependence::nothing);
  steady.jump = optional("jump", Dependence::nothing);
  steady.align_jump = table.flag("align_jump");
  if (const TomlNode* regime = table.find("regime")) {
    steady.regime = static_cast<Regime>(regime->choice("regime", keys.regimes) % 3);
  }
  check_energy(table, steady);
  steady.axis = test_case.bottom.uses(Variable::y) && !test_case.bottom.uses(Variable::x) ? 1 : 0;
  if (const TomlNode* direction = table.find("direction")) {
    steady.axis =
        direction->choice("axis", test_case.dimensions == 2 ? Names{"x", "y"} : Names{"x"});
  }
  if (test_case.bottom.uses(steady.axis == 0 ? Variable::y : Variable::x)) {
    table.fail("moving water is steady only over a bottom that varies along the flow alone");
  }
  return steady;
}

}  // namespace weir::detail
