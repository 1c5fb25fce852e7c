#include "references/columns/stated_time.hpp"

#include "references/columns/number_text.hpp"
#include "support/text/names.hpp"
#include "support/text/text.hpp"

namespace weir::detail {
namespace {

// The words since the last number or comma.
bool names_the_time(Names label) {
  while (!label.empty() && contains({"value", "is", "s", "seconds"}, label.back()))
    label.pop_back();
  if (label.empty()) return false;
  const std::string before = label.size() > 1 ? label[label.size() - 2] : "";
  if (label.back() == "t")
    return !contains(
        {"delta", "\\delta", "d", "Δ", "δ", "∆", "initial", "start", "zone", "step", "cpu"},
        before);
  if (label.back() == "time")
    return contains({"", "at", "for", "final", "end", "output", "current", "physical", "solution"},
                    before);
  return contains({"solutiontime", "tfinal", "t_final", "tend", "t_end", "end_time", "final_time"},
                  label.back());
}

std::optional<WrittenNumber> seconds_in(std::string_view word) {
  if (word.ends_with('s')) word.remove_suffix(1);
  const std::optional<WrittenNumber> number = parse_number(word);
  return number || !word.ends_with('.') ? number : parse_number(word.substr(0, word.size() - 1));
}

}  // namespace

std::optional<double> stated_time(std::string_view remark) {
  const std::string line = lower_case(remark);
  const auto is_digit = [&](std::size_t at) {
    return at < line.size() && line[at] >= '0' && line[at] <= '9';
  };
  Names label;
  std::string word;
  for (std::size_t at = 0; at <= line.size(); ++at) {
    const char c = at < line.size() ? line[at] : ' ';
    const bool is_decimal_comma = c == ',' && is_digit(at - 1) && is_digit(at + 1);
    if (is_decimal_comma ||
        std::string_view(" \t=:#%!\"',;()[]").find(c) == std::string_view::npos) {
      word += c;
      continue;
    }
    const std::optional<WrittenNumber> number = seconds_in(word);
    if (number && names_the_time(label)) return number->value;
    if (!number && !word.empty()) label.push_back(word);
    // A spreadsheet puts a separator between the label and its value.
    if (number || ((c == ',' || c == ';') && !names_the_time(label))) label.clear();
    word.clear();
  }
  return {};
}

}  // namespace weir::detail
