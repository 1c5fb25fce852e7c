#include "references/published/manuscript_file.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "references/exact/make_problem.hpp"
#include "references/published/paper_file.hpp"
#include "references/published/table_file.hpp"

namespace weir::detail {
namespace {

constexpr std::size_t kLongestName = 40;

// One value may stand without its brackets.
std::vector<TomlNode> nodes_of(const TomlNode& table, const std::string& key) {
  const TomlNode* node = table.find(key);
  if (node == nullptr) return {};
  return node->kind == TomlNode::Kind::array ? node->items : std::vector{*node};
}

Names words_of(const TomlNode& table, const std::string& key) {
  Names words;
  for (const TomlNode& node : nodes_of(table, key))
    std::ranges::copy(items_of(node.text()), std::back_inserter(words));
  return words;
}

std::vector<double> range_of(const TomlNode& table, const std::string& key) {
  std::vector<double> ends;
  for (const TomlNode& node : nodes_of(table, key)) ends.push_back(node.number());
  return ends;
}

Names keys_of(Study study) {
  Names keys{"study", "title", "name", "case", "define", "schemes", "cells", "time", "cfl", "set"};
  if (study != Study::balance) keys.insert(keys.end(), {"precision", "reference"});
  if (study == Study::run) keys.insert(keys.end(), {"show", "minus", "x_range", "y_range"});
  return keys;
}

void check_settings(const TomlNode& table, Section& section) {
  if (section.cases.empty() || (section.cases.size() > 1 && section.study != Study::balance))
    table.at("case").fail("needs one case; only 'balance' takes several");
  if (section.schemes.empty())
    table.fail("the key 'schemes' is missing, here and at the top of the file");
  if (section.cells.size() > 1 && (section.study == Study::balance || section.study == Study::run))
    table.at("cells").fail("needs one grid");
  table.blamed_for([&] {
    for (const CasePtr& test_case : section.cases) {
      parse_grids(join(section.cells, ","), test_case->dimensions);
      end_time<double>(*test_case, section.time);
    }
    section.view = checked(section.view, *section.cases[0]);
  });
}

Section read_section(const TomlNode& table, const TomlNode& file, const Path& folder) {
  Section section{.origin = table.origin,
                  .study = static_cast<Study>(
                      table.at("study").choice("study", {"converge", "cost", "balance", "run"}))};
  table.allow_only(keys_of(section.study));
  for (const TomlNode& node : nodes_of(table, "case"))
    section.cases.push_back(case_named_by(node, table.options("define"), folder));
  for (const TomlNode& node : nodes_of(table.find("schemes") != nullptr ? table : file, "schemes"))
    section.schemes.push_back(node.text());
  section.cells = words_of(table, "cells");
  section.time = table.text_or("time");
  section.cfl = table.text_or("cfl");
  section.precision = table.text_or("precision");
  section.options = table.options("set");
  section.view = {words_of(table, "show"), table.text_or("minus"), range_of(table, "x_range"),
                  range_of(table, "y_range")};
  check_settings(table, section);
  if (const TomlNode* reference = table.find("reference")) {
    reference->allow_only({"scheme", "cells", "precision", "cfl", "set"});
    section.reference = reference->blamed_for(
        [&] { return read_settings(*reference, section.cases[0]->dimensions); });
  }
  section.title =
      table.text_or("title", section.study == Study::balance ? "Balance" : section.cases[0]->title);
  section.name = slug_of(slug_of(table.text_or("name", section.title)).substr(0, kLongestName));
  return section;
}

}  // namespace

Manuscript parse_manuscript(std::string_view text, const Path& path) {
  const TomlNode file = parse_as_typed(text, path.string());
  file.require_format(1);
  file.allow_only({"format", "title", "schemes", "section"});
  Manuscript manuscript{path, file.text_or("title", "Numerical results")};
  // The report's own files have these names.
  Names taken{"", "index", "report"};
  for (const TomlNode& table : file.at("section").list()) {
    Section& section =
        manuscript.sections.emplace_back(read_section(table, file, path.parent_path()));
    while (contains(taken, section.name))
      section.name = slug_of(fmt::format("{}-{}", section.name, manuscript.sections.size()));
    taken.push_back(section.name);
  }
  if (manuscript.sections.empty()) file.at("section").fail("needs at least one [[section]]");
  return manuscript;
}

}  // namespace weir::detail
