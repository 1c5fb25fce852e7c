// Finds a case's text, and lays it over the case that it extends.
#include "references/detail/case.hpp"

#include <algorithm>

#include "references/detail/case_reader.hpp"
#include "references/detail/checksum.hpp"
#include "references/detail/embedded.hpp"
#include "references/detail/files.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

constexpr Index kFormat = 1;

Setting with_base(std::string_view text, const std::string& name) {
  Setting file = parse_toml(text, name);
  file.require_format(kFormat);
  const Setting* extends = file.find("extends");
  if (extends == nullptr) return file;
  const EmbeddedFile& parent = embedded_cases()[extends->choice("built-in case", case_names())];
  Setting base = with_base(parent.text, parent.name);
  // A new state replaces the old one whole, and what followed from the old one goes with it.
  base = base.without({"title", "exact"});
  if (file.find("initial") != nullptr || file.find("equilibrium") != nullptr) {
    base = base.without({"initial", "equilibrium", "perturbation", "steady"});
  }
  Names replaced;
  for (const Setting& item : file.items) {
    if (item.name != "define") replaced.push_back(item.name);
  }
  return base.without(replaced).overlaid(file.without({"extends"}));
}

void redefine(Setting& file, const std::string& name, const std::string& value) {
  Names names;
  const auto table = std::ranges::find(file.items, "define", &Setting::name);
  if (table == file.items.end()) file.fail("there is no [define] table to give a value to");
  for (const Setting& item : table->items) names.push_back(item.name);
  table->items[index_of("defined name", name, names)] = {Setting::Kind::string, name,
                                                         "--define " + name, value};
}

}  // namespace

CasePtr parse_case(std::string_view text, const std::string& name, const Options& defined) {
  Setting file = with_base(text, name);
  for (const auto& [key, value] : defined) redefine(file, key, value);
  auto result = std::make_shared<Case>(read_case(file));
  result->name = name;
  result->defined = defined;
  if (result->title.empty()) result->title = name;
  result->fingerprint =
      checksum(file.without({"format", "title", "cells", "grids", "end_time"}).canonical());
  return result;
}

CasePtr load_case(const std::string& name_or_path, const Options& defined) {
  const auto& built_in = embedded_cases();
  const auto found = std::ranges::find(built_in, name_or_path, &EmbeddedFile::name);
  if (found != built_in.end()) return parse_case(found->text, name_or_path, defined);
  std::error_code error;
  if (name_or_path.find_first_of("/.") == std::string::npos &&
      !std::filesystem::exists(name_or_path, error)) {
    throw InputError(unknown_name("case", name_or_path, case_names()));
  }
  return parse_case(read_text(name_or_path, kLargestCaseFile), name_or_path, defined);
}

Names case_names() {
  Names names;
  for (const EmbeddedFile& file : embedded_cases()) names.push_back(file.name);
  return names;
}

CasePtr without_perturbation(const Case& problem) {
  auto twin = std::make_shared<Case>(problem);
  twin->perturbation.reset();
  twin->exact.reset();
  twin->fingerprint = checksum(problem.fingerprint + " unperturbed");
  return twin;
}

}  // namespace weir::detail
