#include "references/columns/number_text.hpp"

#include <charconv>

#include "solvers/numbers/real.hpp"
#include "support/text/text.hpp"

namespace weir::detail {
namespace {

constexpr std::size_t kLongestNumber = 120;

bool is_digit(char c) { return c >= '0' && c <= '9'; }

// Removes a sign, and returns whether it was a minus.
bool take_sign(std::string_view& text) {
  for (const std::string_view sign : {"-", "−", "+"}) {
    if (!text.starts_with(sign)) continue;
    text.remove_prefix(sign.size());
    return sign != "+";
  }
  return false;
}

std::optional<WrittenNumber> parse_word(std::string_view text, double sign) {
  const std::string word = lower_case(text);
  if (word == "nan" || word.starts_with("nan(")) return WrittenNumber{std::nan("")};
  if (word == "inf" || word == "infinity") return WrittenNumber{sign * HUGE_VAL};
  return {};
}

}  // namespace

std::optional<WrittenNumber> parse_number(std::string_view text) {
  const double sign = take_sign(text) ? -1 : 1;
  if (text.empty() || text.size() > kLongestNumber) return {};
  WrittenNumber number;
  thread_local std::string plain;
  plain.clear();
  for (; !text.empty(); text.remove_prefix(1)) {
    const char c = text[0];
    if (is_digit(c)) {
      number.digits += number.digits > 0 || c != '0' ? 1 : 0;
      number.decimals += number.mark != 0 ? 1 : 0;
    } else if ((c == '.' || c == ',') && number.mark == 0) {
      number.mark = c;
    } else {
      break;
    }
    plain += is_digit(c) ? c : '.';
  }
  if (plain.empty()) return parse_word(text, sign);
  if (plain == "." || (number.mark == ',' && (plain.front() == '.' || plain.back() == '.')))
    return {};

  bool is_small = false;
  if (!text.empty()) {
    const bool has_letter = std::string_view("eEdDqQ").find(text[0]) != std::string_view::npos;
    // Fortran drops the letter only to make room for three digits.
    if (!has_letter && (text.size() != 4 || number.mark == 0)) return {};
    text.remove_prefix(has_letter ? 1 : 0);
    const std::size_t with_sign = text.size();
    is_small = take_sign(text);
    if (text.empty() || text.size() > 4 ||
        text.find_first_not_of("0123456789") != std::string_view::npos ||
        (!has_letter && with_sign == text.size())) {
      return {};
    }
    plain.append(is_small ? "e-" : "e").append(text);
    number.has_exponent = true;
  }
  if (std::from_chars(plain.data(), plain.data() + plain.size(), number.value).ec != std::errc()) {
    number.value = is_small ? 0 : HUGE_VAL;
  } else if (number.digits > 19) {
    number.rest = sign * to_double(from_decimal<Quad>(plain) - number.value);
  }
  number.value *= sign;
  return number;
}

}  // namespace weir::detail
