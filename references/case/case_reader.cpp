#include "references/case/case_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <functional>

#include "references/case/bottom_file.hpp"
#include "references/case/channel.hpp"
#include "references/case/runup.hpp"
#include "references/case/series_file.hpp"
#include "references/case/steady_reader.hpp"
#include "references/formula/evaluator.hpp"
#include "solvers/equations/friction_law.hpp"
#include "support/text/text.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

constexpr std::size_t kMostBreaks = 1000;
constexpr int kDeepestDefinition = 1000;

bool in_word(unsigned char c) { return std::isalnum(c) != 0 || c == '_'; }

// As 8*4 and nx*ny may, and 2*n may not.
bool may_be_two_counts(const std::string& text) {
  const std::string lower = lower_case(text);
  const std::vector<std::string_view> factors = split(lower, '*');
  if (factors.size() != 2) return false;
  const auto [first, second] =
      std::pair(std::string(trim(factors[0])), std::string(trim(factors[1])));
  return (is_decimal(first) && is_decimal(second)) ||
         (first.ends_with('x') && second.ends_with('y'));
}

class CaseReader {
 public:
  CaseReader(const TomlNode& file, const Path& folder) : file_(file), folder_(folder) {}

  Case read() {
    read_equations();
    read_domain();
    read_bottom();
    read_friction();
    read_states();
    read_flow_with_bottom();
    put_bottom_into_friction();
    read_boundaries();
    read_grids();
    return case_;
  }

 private:
  const CaseKeys& keys() const { return case_.law().keys; }

  Formula formula(const TomlNode& node, Dependence allowed = Dependence::position_and_time) const {
    return parse_formula(node.text(), scope_, node.origin, allowed);
  }

  Formula constant(const TomlNode& node) const { return formula(node, Dependence::nothing); }
  Formula timeless(const TomlNode& node) const { return formula(node, Dependence::position); }

  void read_equations() {
    if (const TomlNode* equations = file_.find("equations")) {
      Names names;
      for (const BalanceLaw& law : balance_laws()) names.push_back(law.name);
      case_.equations = balance_laws()[equations->choice("equations", names)].id;
    }
    file_.allow_only({"format",  "title",         "equations",   "domain",   "end_time",
                      "breaks",  "define",        "equilibrium", "initial",  "steady",
                      "exact",   "perturbation",  "cells",       "grids",    "boundary",
                      "extends", "riemann",       "datum",       "friction", "channel",
                      "runup",   keys().constant, keys().bottom});
    for (const char* key : {"friction", "channel", "runup"}) {
      if (file_.find(key) != nullptr && !case_.law().has_surface)
        file_.at(key).fail("is for shallow water");
    }
    case_.title = file_.text_or("title");
  }

  void read_domain() {
    const TomlNode& domain = file_.at("domain");
    if (domain.list().size() != 2) domain.fail("needs [lower, upper], or two such pairs in 2D");
    case_.dimensions = domain.items[0].kind == TomlNode::Kind::array ? 2 : 1;
    if (case_.dimensions > case_.law().dimensions)
      domain.fail(fmt::format("the {} equations are solved in 1D only", case_.law().name));
    scope_["x"] = variable_formula(Variable::x);
    if (case_.dimensions == 2) scope_["y"] = variable_formula(Variable::y);
    scope_["t"] = variable_formula(Variable::t);
    read_definitions();
    for (int axis = 0; axis < case_.dimensions; ++axis) {
      const TomlNode& range = case_.dimensions == 1 ? domain : domain.items[axis];
      if (range.list().size() != 2) range.fail("needs [lower, upper] along each axis");
      for (int side = 0; side < 2; ++side) {
        case_.domain[axis][side] = constant(range.items[side]);
      }
    }
    case_.end_time = constant(file_.at("end_time"));
  }

  void read_definitions() {
    const TomlNode* definitions = file_.find("define");
    unread_[keys().symbol] = &file_.at(keys().constant);
    if (definitions != nullptr) list_definitions(definitions);
    while (!unread_.empty()) define(unread_.begin()->first, 0);
    case_.constant = constant(file_.at(keys().constant));
  }

  // After the names that it uses, wherever in the file they stand.
  void define(const std::string& name, int depth) {
    const auto entry = unread_.extract(name);
    const TomlNode& node = *entry.mapped();
    if (depth > kDeepestDefinition) node.fail("the definitions nest too deeply");
    std::string words = in_plain_signs(node.text());
    std::ranges::replace_if(words, std::not_fn(in_word), ' ');
    for (const std::string_view word : split(words, ' ')) {
      if (unread_.contains(std::string(word))) define(std::string(word), depth + 1);
    }
    scope_[entry.key()] = formula(node);
  }

  void list_definitions(const TomlNode* definitions) {
    if (definitions->kind != TomlNode::Kind::table) definitions->fail("needs a table of names");
    for (const TomlNode& item : definitions->items) {
      if (item.name.empty() || std::isalpha(static_cast<unsigned char>(item.name[0])) == 0 ||
          !std::ranges::all_of(item.name, in_word)) {
        item.fail("a name is a letter followed by letters, digits and '_'");
      }
      if (is_reserved_word(item.name) || scope_.contains(item.name) ||
          unread_.contains(item.name) || item.name == case_.law().bottom.name) {
        item.fail("this name has a meaning already");
      }
      unread_[item.name] = &item;
    }
  }

  void read_friction() {
    const TomlNode* table = file_.find("friction");
    if (table == nullptr) return;
    if (table->kind != TomlNode::Kind::table)
      table->fail(R"(needs a table, such as { law = "manning", coefficient = 0.03 })");
    table->allow_only({"law", "coefficient"});
    case_.friction_law = static_cast<FrictionLaw>(table->at("law").choice("law", friction_names()));
    case_.friction = timeless(table->at("coefficient"));
  }

  void put_bottom_into_friction() {
    if (!case_.friction.uses(Variable::b)) return;
    using enum Variable;
    case_.friction =
        substituted(case_.friction, {variable_formula(x), variable_formula(y), variable_formula(t),
                                     case_.bottom ? case_.bottom : parse_formula("0", {}, "")});
  }

  // These tables give the bottom and the exact solution together.
  void read_flow_with_bottom() {
    const auto own = [&](const char* key, const Names& allowed) {
      const TomlNode* table = file_.find(key);
      if (table == nullptr) return table;
      table->allow_only(allowed);
      if (case_.bottom || case_.exact || case_.riemann || case_.equilibrium)
        table->fail("gives the bottom and the exact solution itself");
      return table;
    };
    if (const TomlNode* table = own("channel", {"depth", "discharge"})) {
      case_.exact = {timeless(table->at("depth")), constant(table->at("discharge"))};
      for (const Formula& given : {(*case_.exact)[0], case_.friction}) {
        if (given.uses(Variable::y) || given.uses(Variable::b))
          given.fail("in a channel it may depend on x alone");
      }
      case_.bottom = bottom_of_channel(case_, (*case_.exact)[0], (*case_.exact)[1]);
    }
    if (const TomlNode* table = own("runup", {"slope", "shore", "amplitude", "period"})) {
      const auto value = [&](const char* key) { return constant(table->at(key)); };
      set_runup(case_, {value("slope"), value("shore"), value("amplitude"), value("period")});
      case_.exact_is_approximate = static_cast<bool>(case_.friction);
      case_.exact_is_derived = true;
    }
    if (!case_.equilibrium && !case_.initial && !case_.exact && !case_.riemann) {
      file_.fail(
          "the initial state is missing: give [initial], [equilibrium] or [exact]. A case that "
          "extends another does not inherit its [exact]");
    }
  }

  void read_bottom_from_file(const TomlNode& table) {
    case_.bottom =
        read_bottom_file(read_data_file(table, folder_, scope_, {}), case_, table.origin);
    const auto& points = case_.bottom.root->points;
    for (std::size_t k = 1; k < points.size(); ++k) {
      if (points[k][0] != points[k - 1][0]) continue;
      case_.breaks[0].push_back(parse_formula(fmt::format("{}", points[k][0]), {}, table.origin));
    }
  }

  void read_bottom() {
    const TomlNode* bottom = file_.find(keys().bottom);
    if (bottom != nullptr && bottom->kind == TomlNode::Kind::table) {
      read_bottom_from_file(*bottom);
    } else if (bottom != nullptr) {
      case_.bottom = timeless(*bottom);
    }
    scope_[case_.law().bottom.name] = variable_formula(Variable::b);
    if (const TomlNode* datum = file_.find("datum")) case_.datum = constant(*datum);
    const TomlNode* breaks = file_.find("breaks");
    if (breaks == nullptr || breaks->list().empty()) return;
    const bool by_axis = case_.dimensions == 2 && breaks->items[0].kind == TomlNode::Kind::array;
    if (by_axis && breaks->items.size() != 2) breaks->fail("needs one list for x and one for y");
    for (int axis = 0; axis < (by_axis ? 2 : 1); ++axis) {
      const auto& places = (by_axis ? breaks->items[axis] : *breaks).list();
      if (places.size() > kMostBreaks) breaks->fail(fmt::format("the limit is {}", kMostBreaks));
      for (const TomlNode& place : places) case_.breaks[axis].push_back(constant(place));
    }
  }

  void read_states() {
    if (const TomlNode* table = file_.find("equilibrium"))
      case_.equilibrium = read_steady(*table, case_, scope_);
    if (const TomlNode* table = file_.find("steady")) {
      case_.steady = read_steady(*table, case_, scope_);
      if (case_.friction && !case_.steady->surface)
        table->fail("with friction the energy is not constant; see [channel]");
    }
    if (const TomlNode* table = file_.find("initial")) {
      if (case_.equilibrium) table->fail("give [initial] or [equilibrium], not both");
      case_.initial = read_state(*table, true);
    }
    if (const TomlNode* table = file_.find("perturbation")) {
      case_.perturbation = read_state(*table, false);
    }
    if (const TomlNode* table = file_.find("exact")) {
      case_.exact = read_state(*table, true, {"approximate", "manufactured"});
      case_.exact_is_manufactured = table->flag("manufactured");
      case_.exact_is_approximate = table->flag("approximate");
    }
    if (const TomlNode* table = file_.find("riemann")) read_riemann(*table);
  }

  void read_riemann(const TomlNode& table) {
    if (!keys().has_riemann || case_.dimensions == 2)
      table.fail("has an exact solution only in one dimension");
    if (!case_.law().has_surface && !case_.bottom.is_constant())
      table.fail("needs a constant potential");
    if (case_.equilibrium || case_.initial || case_.exact)
      table.fail("gives the initial state and the exact solution itself");
    table.allow_only({"position", "left", "right"});
    const auto side = [&](const char* key) {
      return read_state(table.at(key), true, {}, Dependence::nothing);
    };
    case_.riemann = {constant(table.at("position")), side("left"), side("right")};
    case_.breaks[0].push_back(case_.riemann->position);
  }

  StateFormulas read_state(const TomlNode& table, bool complete, Names allowed = {},
                           Dependence dependence = Dependence::position_and_time) const {
    std::vector<Input> inputs = keys().inputs;
    std::erase_if(inputs, [&](const Input& input) { return input.dimensions > case_.dimensions; });
    std::ranges::transform(inputs, std::inserter(allowed, allowed.begin()), &Input::key);
    table.allow_only(allowed);
    StateFormulas state;
    for (std::size_t c = 0; c < inputs.size(); ++c) {
      const bool needed = complete && inputs[c].sign != Input::Sign::any;
      if (needed || table.find(inputs[c].key) != nullptr)
        state[c] = formula(table.at(inputs[c].key), dependence);
    }
    return state;
  }

  void read_boundaries() {
    const TomlNode& table = file_.at("boundary");
    Names sides = side_names();
    sides.resize(2 * static_cast<std::size_t>(case_.dimensions));
    table.allow_only(sides);
    for (int axis = 0; axis < case_.dimensions; ++axis) {
      auto& ends = case_.boundaries[axis];
      for (int side = 0; side < 2; ++side)
        ends[side] = read_boundary(table.at(sides[2 * axis + side]));
      if (case_.is_periodic(axis) != (ends[1].type == BoundaryType::periodic)) {
        table.at(sides[2 * axis + 1]).fail("opposite sides must both be periodic, or neither");
      }
    }
  }

  // A formula, or a table over time.
  Formula boundary_value(const TomlNode& node, SideValue kind) {
    if (node.kind != TomlNode::Kind::table) return formula(node);
    return read_series_file(read_data_file(node, folder_, scope_, {"column"}), kind, case_,
                            node.origin);
  }

  BoundaryFormulas read_boundary(const TomlNode& given) {
    TomlNode table = given;
    if (given.kind == TomlNode::Kind::string) {  // "wall" is short for { type = "wall" }
      table = {.origin = given.origin, .items = {given}};
      table.items[0].name = "type";
    }
    Names types = boundary_names();
    if (!keys().prescribes) types.resize(static_cast<int>(BoundaryType::discharge));
    table.allow_only({"type", "value", "depth", "discharge", "h", "hu"});
    BoundaryFormulas side{
        static_cast<BoundaryType>(table.at("type").choice("boundary type", types))};
    if (side.type == BoundaryType::inflow) {
      const Names names = table.find("h") != nullptr ? Names{"type", "h", "hu"}
                                                     : Names{"type", "depth", "discharge"};
      table.allow_only(names);
      side.depth = boundary_value(table.at(names[1]), SideValue::depth);
      side.discharge = boundary_value(table.at(names[2]), SideValue::discharge);
    } else if (side.type == BoundaryType::depth) {
      table.allow_only({"type", "value"});
      side.depth = boundary_value(table.at("value"), SideValue::depth);
    } else if (side.type == BoundaryType::discharge) {
      table.allow_only({"type", "value"});
      side.discharge = boundary_value(table.at("value"), SideValue::discharge);
    } else {
      table.allow_only({"type"});
    }
    if (side.type == BoundaryType::exact && !case_.exact && !case_.equilibrium && !case_.riemann) {
      table.fail("an exact boundary needs [exact] or [equilibrium]");
    }
    return side;
  }

  GridSize read_cells(const TomlNode& node) const {
    std::string text = replaced(node.text(), "×", "x");
    if (case_.dimensions == 2 && may_be_two_counts(text))
      node.fail("write NxM for N by M cells, or one number for as many along both axes");
    if (text.find_first_not_of("0123456789xX ") != std::string::npos)
      text = fmt::format("{}", constant_value<double>(constant(node)));
    try {
      return parse_cells(text, case_.dimensions);
    } catch (const InputError& error) {
      node.fail(error.what());
    }
  }

  void read_grids() {
    const TomlNode* cells = file_.find("cells");
    case_.cells = case_.dimensions == 1 ? GridSize{200, 1} : GridSize{50, 50};
    if (cells != nullptr) case_.cells = read_cells(*cells);
    case_.names_cells = cells != nullptr;
    case_.names_grids = cells != nullptr || file_.find("grids") != nullptr;
    if (const TomlNode* grids = file_.find("grids")) {
      for (const TomlNode& grid : grids->list()) case_.grids.push_back(read_cells(grid));
      return;
    }
    for (const Index halves : {1, 2, 4, 8}) {
      const auto scaled = [&](int axis) { return (case_.cells[axis] + 1) / 2 * halves; };
      case_.grids.push_back({scaled(0), case_.dimensions == 2 ? scaled(1) : 1});
    }
  }

  const TomlNode& file_;
  const Path& folder_;
  Case case_;
  Scope scope_;
  std::map<std::string, const TomlNode*> unread_;  ///< definitions
};

}  // namespace

Case read_case(const TomlNode& file, const Path& folder) { return CaseReader(file, folder).read(); }

}  // namespace weir::detail
