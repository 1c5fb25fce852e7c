#include "references/columns/headings.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <ranges>

#include "references/columns/fields.hpp"
#include "references/columns/number_text.hpp"
#include "support/text/text.hpp"

namespace weir::detail {
namespace {

bool is_bracketed(std::string_view field) {
  return field.find_first_of("([") == 0 && field.find_first_of(")]") == field.size() - 1;
}

std::string without(std::string text, const Names& noises) {
  for (const std::string& noise : noises) {
    for (std::size_t at = 0; (at = text.find(noise, at)) != std::string::npos;)
      text.erase(at, noise.size());
  }
  return text;
}

bool is_length(const std::string& word) { return in_metres(lower_case(word), "L").has_value(); }

bool is_units_row(const Names& words) {
  const auto is_unit = [](const std::string& word) {
    return is_bracketed(word) || is_length(without(word, {" "})) ||
           word.find('/') != std::string::npos;
  };
  // Elsewhere than in the first column, h is more likely a depth.
  const bool has_time = !words.empty() && words[0].size() > (words[0] == "-" ? 1 : 0) &&
                        in_seconds(lower_case(words[0]));
  const auto units = std::ranges::count_if(words, is_unit) + (has_time ? 1 : 0);
  const auto blanks = std::ranges::count(words, "") + std::ranges::count(words, "-");
  return units > 1 || (units == 1 && 1 + blanks == std::ssize(words));
}

bool holds_text(const Column& column) {
  return std::ranges::all_of(column.values, [](double value) { return std::isnan(value); });
}

// R writes no heading above the numbers of its rows.
bool counts_rows(const Column& column) {
  return column.values.front() == 1 &&
         column.values.back() == static_cast<double>(column.values.size());
}

// A unit in brackets joins the word before it.
Names words_of(std::string_view line, char separator) {
  Fields fields;
  split_fields(line, separator, fields);
  const bool joins = separator == ' ' && !std::ranges::all_of(fields, is_bracketed);
  Names words;
  for (const std::string_view field : fields) {
    if (parse_number(field)) return {};
    if (joins && is_bracketed(field) && !words.empty()) {
      words.back() += field;
    } else {
      words.emplace_back(field);
    }
  }
  while (!words.empty() && words.back().empty()) words.pop_back();
  return words;
}

Names header_in(std::string_view line, const DataTable& table, char own) {
  if (is_comment(line))
    line = trim(line.substr(std::min(line.find_first_not_of("#%!/ "), line.size())));
  const std::size_t all = table.columns.size();
  std::size_t needed = all;
  while (needed > 0 && holds_text(table.columns[needed - 1])) --needed;
  // What leads up to the names is tried without: VARIABLES = "x", "h".
  for (const std::string_view text : {line.substr(line.find_first_of("=:") + 1), line}) {
    for (const char separator : {own == ' ' ? '\t' : own, ',', ' '}) {
      Names words = words_of(own == '\t' ? text : trim(text), separator);
      if (separator != own && words.size() != all) std::erase(words, "");
      if (words.size() + 1 == all && needed == all && counts_rows(table.columns[0]) &&
          text.starts_with('"'))
        words.insert(words.begin(), "");
      if (words.size() < needed || (words.size() > all && (separator != own || own == ' ')))
        continue;
      words.resize(all);
      return words;
    }
  }
  return {};
}

}  // namespace

std::vector<Names> find_headers(const DataTable& table, char separator) {
  constexpr std::size_t kMostHeaders = 1000;
  std::vector<Names> headers;
  for (const Remark& remark : table.remarks | std::views::take(kMostHeaders)) {
    if (remark.row > 0) break;
    Names words = header_in(remark.text, table, separator);
    if (words.empty() && separator != ' ') {  // units may stop short of the last column
      words = words_of(remark.text, separator);
      words.resize(table.columns.size());
      if (headers.empty() || !is_units_row(words)) continue;
    }
    if (words.empty()) continue;
    if (headers.empty() || !is_units_row(words)) {
      headers.push_back(words);
      continue;
    }
    for (std::size_t k = 0; k < words.size(); ++k) {
      if (!words[k].empty())
        headers.back()[k] += is_bracketed(words[k]) ? words[k] : "(" + words[k] + ")";
    }
  }
  return headers;
}

Heading parse_heading(const std::string& heading) {
  std::string name =
      without(lower_case(heading), {"[i]", "[j]", "(i)", "(x)", "(x,t)", "(x,y)", "^"});
  const Names spaces{" ", "_", "\u00A0"};
  const std::size_t open = name.find_first_of("([", 1);
  if (open != std::string::npos && (name.back() == ')' || name.back() == ']'))
    return {without(name.substr(0, open), spaces),
            without(name.substr(open + 1, name.size() - open - 2), spaces)};
  const std::size_t gap = name.find_last_of(" _/");
  if (gap == std::string::npos || !is_length(name.substr(gap + 1)))
    return {without(name, spaces), ""};
  const std::string unit = name.substr(gap + 1);
  name.resize(gap);
  if (name.ends_with(" in") || name.ends_with("_in")) name.resize(name.size() - 3);
  return {without(name, spaces), unit};
}

std::optional<double> in_metres(const std::string& unit, const std::string& dimension) {
  static const std::vector<std::pair<Names, double>> lengths{
      {{"m", "metre", "metres", "meter", "meters", "masl", "ma.s.l.", "mamsl", "mmsl", "maod",
        "mod", "mahd", "mnap", "mnn"},
       1},
      {{"km"}, 1e3},
      {{"cm"}, 1e-2},
      {{"mm"}, 1e-3},
      {{"ft", "feet", "foot"}, 0.3048}};
  static const std::map<std::string, Names> endings{
      {"L", {""}}, {"L/s", {"/s", "s-1", "s⁻¹"}}, {"L2/s", {"2/s", "²/s", "2s-1", "²s⁻¹"}}};
  if (!endings.contains(dimension)) return {};
  for (const auto& [spellings, size] : lengths) {
    for (const std::string& ending : endings.at(dimension)) {
      if (unit.ends_with(ending) &&
          contains(spellings, unit.substr(0, unit.size() - ending.size())))
        return dimension == "L2/s" ? size * size : size;
    }
  }
  return {};
}

std::optional<double> in_seconds(const std::string& unit) {
  static const std::vector<std::pair<Names, double>> units{
      {{"", "-", "s", "sec", "secs", "second", "seconds"}, 1},
      {{"min", "mins", "minute", "minutes"}, 60},
      {{"h", "hr", "hrs", "hour", "hours"}, 3600},
      {{"d", "day", "days"}, 86400}};
  for (const auto& [spellings, size] : units) {
    if (contains(spellings, unit)) return size;
  }
  return {};
}

}  // namespace weir::detail
