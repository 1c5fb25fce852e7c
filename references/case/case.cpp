// Finds a case's text, and lays it over the case that it extends.
#include "references/case/case.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "references/case/case_reader.hpp"
#include "references/case/embedded.hpp"
#include "references/case/random_case.hpp"
#include "references/case/twins.hpp"
#include "references/generator/recipe.hpp"
#include "support/files/checksum.hpp"
#include "support/files/files.hpp"
#include "support/text/warnings.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

constexpr int kFormat = 1;

TomlNode parse_versioned(std::string_view text, const std::string& name) {
  TomlNode file = parse_as_typed(text, name);
  file.require_format(kFormat);
  return file;
}

// By the name of their file.
const std::map<std::string, TomlNode>& probes() {
  static const auto all = [] {
    std::map<std::string, TomlNode> files;
    for (const EmbeddedFile& file : embedded_probes()) {
      files[file.name] = parse_versioned(file.text, file.name).without({"format"});
    }
    return files;
  }();
  return all;
}

Names probes_in(const Names& files) {
  Names names;
  for (const std::string& file : files) {
    for (const TomlNode& probe : probes().at(file).items) names.push_back(probe.name);
  }
  return names;
}

std::optional<TomlNode> find_built_in(const std::string& name) {
  const auto found = std::ranges::find(embedded_cases(), name, &EmbeddedFile::name);
  if (found != embedded_cases().end()) return parse_versioned(found->text, name);
  const auto limit = std::ranges::find(embedded_limits(), name, &EmbeddedFile::name);
  if (limit != embedded_limits().end())
    return parse_versioned(limit->text, name).without({"limit", "choice"});
  if (const std::optional<Recipe> recipe = recipe_named(name))
    return parse_versioned(case_text(*recipe), name);
  for (const auto& file : probes()) {
    if (const TomlNode* probe = file.second.find(name)) return *probe;
  }
  const std::string seed = name.starts_with("random-") ? name.substr(name.find('-') + 1) : "";
  if (seed.empty() || seed.size() > 9 || seed.find_first_not_of("0123456789") != std::string::npos)
    return {};
  return parse_versioned(random_case_text(std::stoi(seed)), name);
}

TomlNode with_base(const TomlNode& file) {
  const TomlNode* extends = file.find("extends");
  if (extends == nullptr) return file;
  const std::optional<TomlNode> parent = find_built_in(extends->text());
  if (!parent) extends->fail(unknown_name("built-in case", extends->text(), case_names()));
  TomlNode base = with_base(*parent);
  // A new state replaces the old one whole, and what followed from the old one goes with it.
  base = base.without({"title", "exact"});
  if (file.find("initial") != nullptr || file.find("equilibrium") != nullptr ||
      file.find("riemann") != nullptr) {
    base = base.without({"initial", "equilibrium", "perturbation", "steady", "riemann"});
  }
  if (file.find("channel") != nullptr || file.find("runup") != nullptr) {
    base = base.without({"bottom", "initial", "equilibrium", "perturbation", "steady", "riemann",
                         "channel", "runup"});
  }
  Names replaced;
  for (const TomlNode& item : file.items) {
    if (item.name != "define") replaced.push_back(item.name);
  }
  return base.without(replaced).overlaid(file.without({"extends"}));
}

void redefine(TomlNode& file, const std::string& name, const std::string& value) {
  Names names;
  const auto table = std::ranges::find(file.items, "define", &TomlNode::name);
  if (table == file.items.end()) file.fail("there is no [define] table to give a value to");
  for (const TomlNode& item : table->items) names.push_back(item.name);
  table->items[index_of("defined name", name, names)] = {TomlNode::Kind::string, name,
                                                         "--define " + name, value};
}

CasePtr make_case(const TomlNode& own, const std::string& name, const Options& defined) {
  TomlNode file = with_base(own);
  for (const auto& [key, value] : defined) redefine(file, key, value);
  auto result = std::make_shared<Case>(read_case(file, Path(name).parent_path()));
  result->name = name;
  result->defined = defined;
  if (result->title.empty()) result->title = name;
  std::string content = file.without({"format", "title", "cells", "grids", "end_time"}).canonical();
  if (result->bottom) {
    for (const auto& [x, b] : result->bottom.root->points) content += fmt::format(" {} {}", x, b);
  }
  result->fingerprint = checksum(content + result->data);
  for (const std::string& note : result->notes) warn(note);
  return result;
}

}  // namespace

bool Case::is_other_steady_state() const {
  return exact && has_exact() && !exact_is_manufactured && !initial && !equilibrium &&
         std::ranges::none_of(*exact,
                              [](const Formula& formula) { return formula.uses(Variable::t); });
}

bool Case::has_moving_boundary() const {
  for (const auto& axis : boundaries) {
    for (const BoundaryFormulas& side : axis) {
      if (side.depth.uses(Variable::t) || side.discharge.uses(Variable::t)) return true;
      if (side.type == BoundaryType::exact && (exact || !equilibrium)) return true;
    }
  }
  return false;
}

bool Case::varies_along_side(int axis, int side) const {
  const auto along = static_cast<Variable>(1 - axis);
  const auto varies = [&](const Formula& value) {
    return value.uses(along) || (value.uses(Variable::b) && bottom.uses(along));
  };
  return varies(boundaries[axis][side].depth) || varies(boundaries[axis][side].discharge);
}

CasePtr parse_case(std::string_view text, const std::string& name, const Options& defined) {
  return make_case(parse_versioned(text, name), name, defined);
}

CasePtr load_case(const std::string& name_or_path, const Options& defined) {
  if (const auto built_in = find_built_in(name_or_path))
    return make_case(*built_in, name_or_path, defined);
  const std::string base = name_or_path.substr(0, name_or_path.find('+'));
  if (const auto built_in = find_built_in(base);
      built_in && name_or_path.find_first_of("/.") == std::string::npos) {
    const int type = index_of("type of side", name_or_path.substr(base.size() + 1),
                              {boundary_names().begin(), boundary_names().begin() + 4});
    return with_sides(*make_case(*built_in, base, defined), static_cast<BoundaryType>(type));
  }
  std::error_code error;
  if (name_or_path.find_first_of("/.") == std::string::npos &&
      !std::filesystem::exists(name_or_path, error)) {
    throw InputError(unknown_name("case", name_or_path, case_names()));
  }
  return parse_case(read_text(name_or_path, kLargestCaseFile), as_argument(name_or_path), defined);
}

Names case_names() {
  Names names;
  for (const EmbeddedFile& file : embedded_cases()) names.push_back(file.name);
  return names;
}

Names balance_probe_names() { return probes_in({"balance"}); }

Names shore_probe_names() { return probes_in({"shores"}); }

Names probe_names() { return probes_in({"balance", "behaviour", "friction", "inner", "shores"}); }

const Names& side_names() {
  static const Names names{"left", "right", "bottom", "top"};
  return names;
}

const Names& boundary_names() {
  static const Names names{"periodic", "wall",      "open",  "fixed",
                           "exact",    "discharge", "depth", "inflow"};
  return names;
}

}  // namespace weir::detail
