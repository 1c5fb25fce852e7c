#include "references/columns/headings.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <ranges>

#include "references/columns/fields.hpp"
#include "references/columns/number_text.hpp"
#include "support/text/text.hpp"

namespace weir::detail {
namespace {

constexpr std::size_t kLongestHeading = 200;
constexpr std::size_t kMostWordsInUnit = 5;

bool is_bracketed(std::string_view field) {
  return field.find_first_of("([") == 0 && field.find_first_of(")]") == field.size() - 1;
}

std::string without(std::string text, const Names& noises) {
  for (const std::string& noise : noises) text = replaced(std::move(text), noise, "");
  return text;
}

std::string squeezed(std::string_view text) {
  return without(lower_case(text), {" ", "_", "\u00A0", "^"});
}

// In lower case. A slash is a word of its own, and a capital within a word starts another.
Names words_in(std::string_view text) {
  const auto is = [&](std::size_t at, int (*kind)(int)) {
    return at < text.size() && kind(static_cast<unsigned char>(text[at])) != 0;
  };
  std::string spaced;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (is(at, std::isupper) && is(at - 1, std::islower)) spaced += ' ';
    const bool is_gap = std::string_view("_,.:;").find(text[at]) != std::string_view::npos &&
                        !(is(at - 1, std::isdigit) && is(at + 1, std::isdigit));
    spaced += is_gap ? " " : text[at] == '/' ? " / " : std::string(1, text[at]);
  }
  spaced = lower_case(replaced(spaced, "\u00A0", " "));
  for (const char* stem : {"time", "elapsedtime"}) {
    if (spaced.starts_with(stem)) spaced.insert(std::string_view(stem).size(), " ");
  }
  if (spaced.size() > 3 && spaced[0] == 'q' && parse_unit(spaced.substr(1))) spaced.insert(1, " ");
  Names words;
  for (const std::string_view word : split(spaced, ' ')) {
    if (!word.empty()) words.emplace_back(word);
  }
  return words;
}

// Without the words around it, as in "in hours since noon" and "m above the sill".
std::string unit_in_brackets(std::string_view inside) {
  std::string text = lower_case(trim(inside));
  if (text == "in") return "inch";
  for (const std::string_view lead : {"in ", "decimal "}) {
    if (text.starts_with(lead)) text.erase(0, lead.size());
  }
  for (const char* link : {" since ", " after ", " from "}) text = text.substr(0, text.find(link));
  if (const std::size_t above = text.find(" above "); above != std::string::npos)
    text = text.substr(0, above) + "datum";
  return squeezed(text);
}

// The longest run of words that spells a unit. A letter that leads is a name, as h and m are.
void take_unit_from_words(Heading& heading) {
  Names& words = heading.words;
  for (std::size_t count = std::min(words.size(), kMostWordsInUnit); count > 0; --count) {
    for (auto last = words.end(); last - words.begin() >= static_cast<std::ptrdiff_t>(count);
         --last) {
      auto first = last - static_cast<std::ptrdiff_t>(count);
      const std::string unit = join({first, last}, "");
      if (!parse_unit(unit) || (first == words.begin() && unit.size() < 2)) continue;
      if (first != words.begin() && contains({"in", "/"}, first[-1])) --first;
      heading.unit = unit;
      words.erase(first, last);
      return;
    }
  }
}

bool is_units_row(const Names& words) {
  // Elsewhere than in the first column, h is more likely a depth.
  const auto is_unit = [&](const std::string& word) {
    return is_bracketed(word) || word.find('/') != std::string::npos ||
           (parse_unit(squeezed(word)) && (&word == words.data() || lower_case(word) != "h"));
  };
  const auto blanks = std::ranges::count(words, "") + std::ranges::count(words, "-");
  const auto units = std::ranges::count_if(words, is_unit);
  return units > 1 || (units == 1 && 1 + blanks == std::ssize(words));
}

// A unit in brackets joins the word before it.
Names fields_of_header(std::string_view line, char separator) {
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
  const std::vector<Column>& columns = table.columns;
  const std::size_t all = columns.size();
  std::size_t needed = all;
  while (needed > 0 && !columns[needed - 1].has_numbers() && columns[needed - 1].moments.empty())
    --needed;
  // What leads up to the names is tried without: VARIABLES = "x", "h".
  for (const std::string_view text : {line.substr(line.find_first_of("=:") + 1), line}) {
    // Wide gaps set off headings that have spaces of their own.
    const std::string tabbed = own == ' ' ? replaced(std::string(text), "  ", "\t") : "";
    for (const char separator : {own == ' ' ? '\t' : own, ',', ' '}) {
      const std::string_view whole = own == ' ' && separator == '\t' ? tabbed : text;
      Names words = fields_of_header(own == '\t' ? whole : trim(whole), separator);
      if (separator != own && words.size() != all) std::erase(words, "");
      // R writes no heading above the numbers of its rows, and a date shares one with its time.
      if (words.size() + 1 == all && needed == all &&
          ((columns[0].counts_rows() && text.starts_with('"')) || !columns[1].moments.empty()))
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

bool Heading::has_any(const Names& wanted) const {
  return std::ranges::find_first_of(words, wanted) != words.end();
}

bool Heading::is_in(Dimension dimension) const {
  const std::optional<WrittenUnit> known = parse_unit(unit);
  return known && known->dimension == dimension;
}

Heading parse_heading(const std::string& text) {
  Heading heading{text};
  std::string rest = without(text.substr(0, kLongestHeading),
                             {"[i]", "[j]", "(i)", "(x)", "(t)", "(x,t)", "(x,y)", "^"});
  for (const auto& [from, to] : NamedValues{{"（", "("},
                                            {"）", ")"},
                                            {"［", "("},
                                            {"］", ")"},
                                            {"{", "("},
                                            {"}", ")"},
                                            {"<", "("},
                                            {">", ")"}})
    rest = replaced(rest, from, to);
  // Of several brackets, the one that holds a known unit counts, or else one at the end.
  for (std::size_t open = 1; (open = rest.find_first_of("([", open)) != std::string::npos;) {
    const std::size_t close = rest.find_first_of(")]", open);
    if (close == std::string::npos) break;
    const std::string inside = unit_in_brackets(rest.substr(open + 1, close - open - 1));
    if (!parse_unit(heading.unit) && (parse_unit(inside) || close + 1 == rest.size()))
      heading.unit = inside;
    rest.replace(open, close + 1 - open, " ");
  }
  heading.words = words_in(rest);
  heading.is_bracketed = !heading.unit.empty();
  // "Depth in feet (gauge A)" has its unit outside the brackets.
  if (Heading other{text, heading.words}; !parse_unit(heading.unit) && heading.unit != "-") {
    take_unit_from_words(other);
    if (!other.unit.empty()) return other;
  }
  return heading;
}

std::vector<Names> find_headers(const DataTable& table, char separator) {
  constexpr std::size_t kMostHeaders = 1000;
  std::vector<Names> headers;
  for (const Remark& remark : table.remarks | std::views::take(kMostHeaders)) {
    if (remark.row > 0) break;
    Names words = header_in(remark.text, table, separator);
    if (words.empty() && separator != ' ') {  // units may stop short of the last column
      words = fields_of_header(remark.text, separator);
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
        headers.back()[k] += is_bracketed(words[k]) ? words[k] : " (" + words[k] + ")";
    }
  }
  return headers;
}

Names written_headings(const DataTable& table,
                       const std::function<bool(const Heading&)>& is_known) {
  const auto known = [&](const Names& header) {
    return std::ranges::count_if(header, is_known, parse_heading);
  };
  Names best;
  if (!table.headers.empty())
    best = *std::ranges::max_element(table.headers | std::views::reverse, {}, known);
  best.resize(table.columns.size());
  return best;
}

std::vector<Heading> headings_of(const DataTable& table,
                                 const std::function<bool(const Heading&)>& is_known) {
  const Names& given = table.keys.columns;
  if (!given.empty() && given.size() != table.columns.size()) {
    table.fail(0, fmt::format("{} names {} columns, and the file has {}; write - for one to skip",
                              table.keys.name_of("columns"), given.size(), table.columns.size()));
  }
  std::vector<Heading> headings;
  std::ranges::transform(written_headings(table, is_known), std::back_inserter(headings),
                         parse_heading);
  for (std::size_t k = 0; k < given.size(); ++k) {
    Heading own = parse_heading(given[k]);
    if (own.unit.empty() && given[k] != "-")
      std::tie(own.unit, own.is_bracketed) = std::tie(headings[k].unit, headings[k].is_bracketed);
    headings[k] = own;
  }
  return headings;
}

}  // namespace weir::detail
