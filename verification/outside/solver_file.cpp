#include "verification/outside/solver_file.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "references/case/case.hpp"
#include "solvers/driver/registry.hpp"
#include "solvers/driver/runge_kutta.hpp"
#include "solvers/equations/friction_law.hpp"
#include "support/system/placeholders.hpp"
#include "support/toml/toml_tree.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

constexpr int kSolverFormat = 1;
constexpr int kMostGhosts = 8;
constexpr int kHighestOrder = 15;

int count_up_to(const TomlNode& node, int most) {
  if (node.count() > most) node.fail(fmt::format("can be at most {}", most));
  return node.count();
}

int choice_or(const TomlNode& file, const std::string& key, const Names& valid, int fallback) {
  const TomlNode* node = file.find(key);
  return node != nullptr ? node->choice("value", valid) : fallback;
}

// Of a list, or of one word that stands for a list.
template <class Choice>
std::vector<Choice> choices(const TomlNode& file, const std::string& key, const Names& valid,
                            std::vector<Choice> fallback) {
  const TomlNode* node = file.find(key);
  if (node == nullptr) return fallback;
  std::vector<Choice> all;
  for (const TomlNode& item :
       node->kind == TomlNode::Kind::array ? node->list() : std::vector{*node})
    all.push_back(static_cast<Choice>(item.choice("value", valid)));
  if (all.empty() && !fallback.empty()) node->fail("needs at least one of " + join(valid));
  return all;
}

std::string positive_text(const TomlNode& node) {
  if (!is_positive_decimal(node.text())) node.fail("needs a positive number");
  return node.text();
}

void read_balance(const TomlNode& file, Claims& claims) {
  claims.preserves =
      static_cast<Preserves>(choice_or(file, "preserves", {"nothing", "still", "moving"}, 0));
  claims.positive = file.flag("positive");
  std::vector<Requirement> needs = choices<Requirement>(
      file, "conditions", {"wet", "no-jump", "jump-on-edge", "no-critical-point", "crest-on-edge"},
      {});
  claims.shores = file.flag("shores");
  if (claims.shores && (!claims.positive || claims.preserves == Preserves::nothing ||
                        std::ranges::count(needs, Requirement::wet) > 0))
    file.at("shores").fail(
        "needs 'positive = true', a value for 'preserves', and no condition 'wet'");
  if (!claims.shores && claims.preserves != Preserves::nothing &&
      std::ranges::count(needs, Requirement::wet) == 0)
    needs.push_back(Requirement::wet);
  for (const Requirement need : needs) claims.conditions.push_back({need});
}

Claims read_claims(const TomlNode& file, bool is_whole_program) {
  Claims claims{file.at("name").text(), file.text_or("summary")};
  if (claims.name.empty() ||
      std::ranges::any_of(claims.name, [](unsigned char c) { return c < ' '; }))
    file.at("name").fail("needs a name of one line");
  if (contains(scheme_names(), claims.name)) file.at("name").fail("another scheme has this name");
  Names laws;
  for (const BalanceLaw& law : balance_laws()) laws.push_back(law.name);
  claims.equations = choices(file, "equations", laws, claims.equations);
  if (const TomlNode* node = file.find("dimensions")) claims.dimensions = count_up_to(*node, 2);
  claims.order = count_up_to(file.at("order"), kHighestOrder);
  claims.sampling = static_cast<Sampling>(
      file.at("sampling").choice("value", {"point", "average", "average-edge-bottom"}));
  if (claims.sampling == Sampling::average_edge_bottom && claims.dimensions == 2)
    file.at("sampling").fail("the mean of the edges' bottoms is for one dimension");
  read_balance(file, claims);
  claims.friction = choices<FrictionLaw>(file, "friction", friction_names(), {});
  claims.declares_units = file.flag("declares_units");
  const Names precisions{"single", "double", "quad"};  // the protocols have no double-double
  for (const Index index : choices<Index>(file, "precisions", precisions, {1}))
    claims.precisions.push_back(precisions[index]);

  Names steppers = stepper_names();
  steppers.emplace_back(kOneStep);
  claims.stepper = is_whole_program ? kOneStep : claims.stepper;
  if (const TomlNode* node = file.find("stepper"))
    claims.stepper = steppers[node->choice("stepper", steppers)];
  if (const TomlNode* node = file.find("cfl")) claims.cfl = positive_text(*node);
  if (!is_whole_program) claims.ghosts = claims.order / 2 + 1;
  if (const TomlNode* node = file.find("ghosts")) claims.ghosts = count_up_to(*node, kMostGhosts);
  return claims;
}

Names read_command(const TomlNode& file, bool is_whole_program) {
  const TomlNode& node = file.at("command");
  if (node.kind != TomlNode::Kind::array || node.list().empty())
    node.fail(R"(needs a list of words, such as ["python3", "solver.py"]; no shell splits them)");
  const Names words = file.texts("command");
  NamedValues known{{"precision", ""}};
  if (is_whole_program) known.insert({{"problem", ""}, {"output", ""}});
  if (!is_whole_program && (mentions(words, "problem") || mentions(words, "output")))
    node.fail("{problem} and {output} are only for mode run");
  try {
    filled(words, known);
  } catch (const InputError& error) {
    node.fail(error.what());
  }
  if (is_whole_program && !mentions(words, "problem"))
    node.fail("needs {problem}, to tell the program what to solve");
  return words;
}

void refuse_keys(const TomlNode& file, const Names& keys, const std::string& mode) {
  for (const std::string& key : keys) {
    if (const TomlNode* node = file.find(key)) node->fail("is only for mode " + mode);
  }
}

}  // namespace

SolverFile read_solver_file(const Path& path) {
  using enum BoundaryType;
  const TomlNode file = parse_as_typed(read_text(path, kLargestCaseFile), path.string());
  file.require_format(kSolverFormat);
  file.allow_only({"format",     "name",       "summary",    "mode",       "command",
                   "equations",  "dimensions", "order",      "sampling",   "preserves",
                   "conditions", "positive",   "precisions", "boundaries", "declares_units",
                   "stepper",    "cfl",        "ghosts",     "time_limit", "columns",
                   "forcing",    "shores",     "friction"});
  const bool is_whole = file.at("mode").choice("mode", {"rate", "run"}) == 1;
  refuse_keys(file, is_whole ? Names{"ghosts"} : Names{"columns", "forcing"},
              is_whole ? "rate" : "run");
  SolverFile solver{path,
                    std::filesystem::absolute(path).parent_path(),
                    is_whole,
                    read_command(file, is_whole),
                    read_claims(file, is_whole),
                    {periodic, wall, open}};
  if (!is_whole)
    solver.boundaries.insert(solver.boundaries.end(), {fixed, exact, discharge, depth, inflow});
  solver.boundaries = choices(file, "boundaries", boundary_names(), solver.boundaries);
  if (is_whole && std::ranges::count(solver.boundaries, exact) > 0)
    file.at("boundaries")
        .fail("'exact' is only for mode rate, in which weir fills the ghost cells");
  if (const TomlNode* node = file.find("time_limit"))
    solver.time_limit = *read_decimal(positive_text(*node));
  solver.columns = file.texts("columns");
  solver.takes_cfl = !is_whole || file.find("cfl") != nullptr;
  if (!solver.takes_cfl) solver.claims.stepper = kOneStep;
  if (const TomlNode* node = file.find("forcing"))
    solver.forcing = static_cast<Language>(node->choice("language", language_names()));
  return solver;
}

}  // namespace weir::detail
