#include "benchmarks/regression/accuracy_diff.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <nlohmann/json.hpp>
#include <optional>

#include "support/text/names.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

using Json = nlohmann::json;

constexpr int kDeepest = 32;

struct Fact {
  std::string verdict{};
  std::optional<double> number{};
  bool is_order = false;
};

using Facts = std::map<std::string, Fact>;

std::string label_of(const Json& item, std::string label) {
  for (const char* key : {"table", "scheme", "fault", "case", "check", "precision", "cells", "time",
                          "variable", "quantity"}) {
    if (!item.contains(key) || item[key] == Json("")) continue;
    const Json& value = item[key];
    label += value.is_string()   ? " " + value.get<std::string>()
             : value.is_number() ? fmt::format(" {}={}", key, value.get<double>())
                                 : fmt::format(" {}={}", key, value.dump());
  }
  return label;
}

// Round-off and CPU time move for harmless reasons, so only their verdicts count.
void add_item(const Json& item, const std::string& label, Facts& facts) {
  if (item.contains("verdict") && item["verdict"].is_string() && item["verdict"] != "not run") {
    std::string key = label;
    while (facts.contains(key)) key += "'";
    facts[key].verdict = item["verdict"];
    if (item.contains("quantity") && item.contains("measured") && item["measured"].is_number() &&
        !item.value("round_off", false)) {
      facts[key].number = item["measured"].get<double>();
      facts[key].is_order = item.at("quantity").get<std::string>().ends_with("order");
    }
  }
  const bool is_order_check = item.value("check", "").ends_with("order");
  if (const Json order = item.value(is_order_check ? "measured" : "order", Json());
      order.is_number())
    facts[label + " order"] = {"", order.get<double>(), true};
  if (!item.contains("errors") || item.value("round_off", false) ||
      !item.value("marks", Json::array()).empty())
    return;
  for (const auto& variable : item["errors"].items()) {
    for (const char* norm : {"L1", "Linf"}) {
      const Json& error = variable.value().at(norm);
      if (error.is_number())
        facts[label + " " + variable.key() + " " + norm].number = error.get<double>();
    }
  }
}

// A comparison of schemes holds a study for each, and a user's report a result for each section.
void add_results(const Json& document, const std::string& prefix, Facts& facts) {
  add_item(document, prefix + "overall", facts);
  for (const char* list : {"entries", "checks", "matrix", "orders", "faults", "rows"}) {
    for (const Json& item : document.value(list, Json::array()))
      add_item(item, label_of(item, prefix + list), facts);
  }
  for (const Json& study : document.value("studies", Json::array()))
    add_results(study, prefix + study.at("scheme").get<std::string>() + ": ", facts);
  for (const Json& section : document.value("sections", Json::array())) {
    const std::string name = section.at("name");
    add_item(section, name, facts);
    add_results(section.at("result"), name + ": ", facts);
  }
}

Facts read_facts(Path path) {
  if (std::filesystem::is_directory(path)) path /= "report.json";
  Facts facts;
  try {
    const Json document =
        Json::parse(read_text(path, 256 << 20), [&](int depth, auto, const Json&) {
          if (depth > kDeepest)
            throw InputError(path.string() + ": it nests too deeply for results of weir");
          return true;
        });
    if (document.at("format").get<double>() != 1)
      throw InputError(path.string() + ": its format needs a newer weir");
    add_results(document, "", facts);
  } catch (const Json::exception& error) {
    throw InputError(
        fmt::format("{}: these are not results of weir: {}", path.string(), error.what()));
  }
  if (facts.empty()) throw InputError(path.string() + " holds no results to compare");
  return facts;
}

int merit(const std::string& verdict) {
  return contains({"reproduced", "pass", "balanced", "caught"}, verdict) ? 2
         : verdict == "explained"                                        ? 1
                                                                         : 0;
}

bool is_evidence(const Fact& fact) {
  return fact.number ||
         !contains({name_of(Verdict::none), name_of(Verdict::skipped)}, fact.verdict);
}

std::string shown(const Fact& fact) {
  if (!fact.number) return fact.verdict;
  return fmt::format("{:.3g}{}", *fact.number, fact.verdict.empty() ? "" : ", " + fact.verdict);
}

}  // namespace

Verdict AccuracyDiff::verdict() const {
  if (std::ranges::any_of(changes, &AccuracyChange::is_loss)) return Verdict::fail;
  return has_evidence ? Verdict::pass : Verdict::none;
}

AccuracyDiff diff_results(const Path& before, const Path& after, double tolerance) {
  const Facts later = read_facts(after);
  AccuracyDiff diff;
  for (const auto& [what, old] : read_facts(before)) {
    if (!later.contains(what)) {
      diff.changes.push_back({what, shown(old), "missing", old.number || merit(old.verdict) > 0});
      continue;
    }
    ++diff.compared;
    const Fact& now = later.at(what);
    diff.has_evidence = diff.has_evidence || (is_evidence(old) && is_evidence(now));
    const auto has_lost = [&](const Fact& a, const Fact& b) {
      if (merit(a.verdict) < merit(b.verdict)) return true;
      if (!a.number || !b.number) return false;
      return a.is_order ? *a.number < *b.number - kOrderLoss
                        : *a.number > *b.number * (1 + tolerance);
    };
    if (has_lost(now, old) || has_lost(old, now))
      diff.changes.push_back({what, shown(old), shown(now), has_lost(now, old)});
  }
  return diff;
}

}  // namespace weir::detail
