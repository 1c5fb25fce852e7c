#include "reports/results/catalogue.hpp"

#include <fmt/format.h>

#include "references/published/paper_file.hpp"
#include "references/published/table_file.hpp"
#include "reports/document/json_builder.hpp"
#include "solvers/driver/registry.hpp"

namespace weir::detail {
namespace {

Names equations_of(const Claims& claims) {
  Names names;
  for (const Equations equations : claims.equations) names.push_back(law_of(equations).name);
  return names;
}

Names conditions_of(const Claims& claims) {
  Names needs;
  for (const Condition& condition : claims.conditions) needs.push_back(describe(condition));
  return needs;
}

std::string order_of(const Claims& claims) {
  const int order = claimed_order(claims, {});
  if (order == claims.order) return std::to_string(order);
  const OrderCondition& condition = claims.order_conditions[0];
  return fmt::format("{} ({} with {}={})", order, claims.order, condition.option, condition.value);
}

std::string preserved(const Claims& claims) {
  return std::array{"nothing", "still", "moving"}[static_cast<int>(claims.preserves)];
}

Json scheme_json(const std::string& name) {
  const Claims& claims = claims_of(name);
  Json options;
  Json choices = Json::object();
  for (const Option& option : options_of(claims)) {
    options[option.name] = option.default_value;
    choices[option.name] = option.choices;
  }
  return {{"name", name},
          {"summary", claims.summary},
          {"paper", claims.paper},
          {"equations", equations_of(claims)},
          {"dimensions", claims.dimensions},
          {"order", claimed_order(claims, {})},
          {"sampling", claims.sampling == Sampling::point ? "point" : "average"},
          {"preserves", preserved(claims)},
          {"conditions", conditions_of(claims)},
          {"positive", claims.positive},
          {"shores", claims.shores},
          {"precisions", claims.precisions},
          {"cfl", std::stod(claims.cfl)},
          {"options", options},
          {"choices", choices}};
}

void add_schemes(Document& page, Json& json) {
  json["schemes"] = json_list(scheme_names(), scheme_json);
  page.heading(2, "Schemes");
  page.table(schemes_table());
  Table defaults{{"Scheme", "Source", "CFL", "Default options, for --set"}};
  for (const std::string& name : scheme_names()) {
    const Claims& claims = claims_of(name);
    defaults.rows.push_back(
        {code(name), claims.paper, number(claims.cfl), describe(resolve_options(claims, {}))});
  }
  page.table(defaults);
}

void add_cases(Document& page, Json& json) {
  Table table{{"Case", "Title", "Known"}};
  for (const std::string& name : case_names()) {
    const CasePtr test_case = load_case(name);
    const std::string known = test_case->is_equilibrium() ? "steady"
                              : test_case->has_exact()    ? "exact"
                              : test_case->steady         ? "limit"
                                                          : "";
    table.rows.push_back({code(name), test_case->title, known});
    json["cases"].push_back({{"name", name},
                             {"title", test_case->title},
                             {"equations", test_case->law().name},
                             {"dimensions", test_case->dimensions},
                             {"known", known}});
  }
  page.heading(2, "Cases");
  page.table(table);
}

void add_tables(Document& page, Json& json) {
  Table table{{"Table", "Source", "Title", "Numbers"}};
  for (const Paper& paper : papers()) {
    for (const PublishedTable& published : published_tables()) {
      if (published.paper != paper.id) continue;
      long long count = 0;
      for (const PublishedRow& row : published.rows) count += std::ssize(row.numbers);
      table.rows.push_back(
          {code(published.id), paper.name + ", " + published.label, published.title, whole(count)});
      json["tables"].push_back({{"id", published.id},
                                {"title", published.title},
                                {"citation", paper.citation},
                                {"entries", count}});
    }
  }
  page.heading(2, "Published tables");
  page.table(table);
}

}  // namespace

std::string states_kept(const Claims& claims) {
  return std::array{"–", "lake at rest", "moving water"}[static_cast<int>(claims.preserves)] +
         std::string(claims.shores     ? ", with shores; h ≥ 0"
                     : claims.positive ? "; h ≥ 0"
                                       : "");
}

Table schemes_table() {
  Table table{{"Scheme", "Order", "Values", "Solves", "Preserves", "Balanced only with"}};
  for (const std::string& name : scheme_names()) {
    const Claims& claims = claims_of(name);
    Names solves{claims.dimensions == 2 ? "1D, 2D" : "1D"};
    for (const Equations equations : claims.equations) solves.push_back(law_of(equations).label);
    std::erase(solves, "");
    table.rows.push_back({code(name), order_of(claims),
                          claims.sampling == Sampling::point ? "points" : "averages", join(solves),
                          states_kept(claims), join(conditions_of(claims), "; ")});
  }
  return table;
}

Presentation present_catalogue(const std::string& what) {
  const Names kinds{"schemes", "cases", "tables"};
  const int chosen = what.empty() ? -1 : index_of("list", what, kinds);
  Document page;
  Json json;
  for (int kind = 0; kind < 3; ++kind) {
    if (chosen < 0 || chosen == kind)
      std::array{add_schemes, add_cases, add_tables}[kind](page, json);
  }
  return {page, json_document(json)};
}

}  // namespace weir::detail
