#include "support/text/names.hpp"

#include <fast_float/fast_float.h>
#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <cmath>
#include <numeric>
#include <optional>

#include "support/text/text.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

constexpr std::size_t kLongestName = 80;
constexpr std::size_t kFewNames = 12;   // are listed beside a suggestion
constexpr std::size_t kManyNames = 40;  // are listed in place of one

bool same_letter(unsigned char a, unsigned char b) { return std::tolower(a) == std::tolower(b); }

// Levenshtein's distance, with a swap of neighbours as one edit.
std::size_t edit_distance(const std::string& a, const std::string& b) {
  std::vector<std::size_t> before(b.size() + 1);
  std::vector<std::size_t> last(b.size() + 1);
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (std::size_t i = 1; i <= a.size(); ++i) {
    before.swap(last);
    last.swap(row);
    row[0] = i;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      const std::size_t change = same_letter(a[i - 1], b[j - 1]) ? 0 : 1;
      row[j] = std::min({last[j] + 1, row[j - 1] + 1, last[j - 1] + change});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
        row[j] = std::min(row[j], before[j - 2] + 1);
      }
    }
  }
  return row.back();
}

}  // namespace

std::string join(const Names& names, const std::string& separator) {
  std::string text;
  for (std::size_t i = 0; i < names.size(); ++i) text += (i > 0 ? separator : "") + names[i];
  return text;
}

bool contains(const Names& names, const std::string& name) {
  return std::ranges::find(names, name) != names.end();
}

std::string unknown_name(const std::string& kind, const std::string& name, const Names& valid) {
  const std::string shown = name.substr(0, kLongestName);
  std::string message = fmt::format("unknown {} '{}'", kind, shown);
  if (valid.empty()) return message;
  const auto nearest = std::ranges::min_element(
      valid, {}, [&](const std::string& candidate) { return edit_distance(shown, candidate); });
  const auto is_part = [&](const std::string& other) {
    return std::min(shown.size(), other.size()) > 2 &&
           (lower_case(other).find(lower_case(shown)) != std::string::npos ||
            lower_case(shown).find(lower_case(other)) != std::string::npos);
  };
  const bool is_slip = edit_distance(shown, *nearest) <= std::max<std::size_t>(shown.size() / 3, 1);
  const auto meant = is_slip ? nearest : std::ranges::find_if(valid, is_part);
  if (meant != valid.end()) message += fmt::format("; did you mean '{}'?", *meant);
  if (valid.size() <= (meant == valid.end() ? kManyNames : kFewNames) &&
      (valid.size() > 1 || meant == valid.end()))
    message += " (valid: " + join(valid) + ")";
  return message;
}

int index_of(const std::string& kind, const std::string& name, const Names& valid) {
  const auto found = std::ranges::find(valid, name);
  if (found == valid.end()) throw InputError(unknown_name(kind, name, valid));
  return static_cast<int>(found - valid.begin());
}

std::optional<double> read_decimal(const std::string& text) {
  if (text.empty() || (text[0] != '.' && (text[0] < '0' || text[0] > '9'))) return {};
  double value = 0;
  const char* end = text.data() + text.size();
  const auto [stop, error] = fast_float::from_chars(text.data(), end, value);
  if (error != std::errc() || stop != end) return {};
  // Older releases of fast_float round what is out of range, and report no error.
  const bool is_zero = text.find_first_of("123456789") >= text.find_first_of("eE");
  if (std::isinf(value) || (value == 0 && !is_zero)) return {};
  return value;
}

bool is_decimal(const std::string& text) { return read_decimal(text).has_value(); }

bool is_positive_decimal(const std::string& text) { return read_decimal(text).value_or(0) > 0; }

Names items_of(const std::string& list) {
  Names items(1);
  int depth = 0;
  for (const char c : list) {
    depth += c == '(' ? 1 : c == ')' ? -1 : 0;
    if (c == ',' && depth == 0) {
      items.emplace_back();
    } else {
      items.back() += c;
    }
  }
  for (std::string& item : items) item = std::string(trim(item));
  return items;
}

std::vector<double> read_numbers(const std::string& what, const std::string& list) {
  std::vector<double> numbers;
  for (const std::string& item : items_of(in_plain_signs(list))) {
    const bool is_negative = item.starts_with('-');
    const std::optional<double> size =
        read_decimal(item.substr(is_negative || item.starts_with('+') ? 1 : 0));
    if (!size) throw InputError(fmt::format("{} needs numbers, not '{}'", what, list));
    numbers.push_back(is_negative ? -*size : *size);
  }
  return numbers;
}

std::string slug_of(const std::string& text) {
  std::string slug;
  for (const char c : lower_case(text)) {
    const bool is_kept = (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9');
    if (is_kept || (!slug.empty() && slug.back() != '-')) slug += is_kept ? c : '-';
  }
  if (slug.ends_with('-')) slug.pop_back();
  return slug;
}

}  // namespace weir::detail
