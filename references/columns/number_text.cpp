#include "references/columns/number_text.hpp"

#include <fast_float/fast_float.h>

#include "solvers/numbers/real.hpp"
#include "support/text/text.hpp"

namespace weir::detail {
namespace {

constexpr std::size_t kLongestNumber = 120;

bool is_digit(char c) { return c >= '0' && c <= '9'; }

// Removes a sign, and returns whether it was a minus.
bool take_sign(std::string_view& text) {
  for (const std::string_view sign : {"-", "+", "−", "–"}) {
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

std::optional<std::string> without_groups(std::string_view text, std::string_view mark) {
  const auto digits = [&] { return std::min(text.find_first_not_of("0123456789"), text.size()); };
  std::string plain(text.substr(0, digits()));
  text.remove_prefix(plain.size());
  if (plain.empty() || plain.size() > 3 || plain[0] == '0' || !text.starts_with(mark)) return {};
  while (text.starts_with(mark)) {
    text.remove_prefix(mark.size());
    if (digits() != 3) return {};
    plain += text.substr(0, 3);
    text.remove_prefix(3);
  }
  return plain.append(text);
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

  number.is_padded = number.decimals > 1 && plain.back() == '0';
  if (!text.empty()) {
    const bool has_letter = std::string_view("eEdDqQ").find(text[0]) != std::string_view::npos;
    // Fortran drops the letter only to make room for three digits.
    if (!has_letter && (text.size() != 4 || number.mark == 0)) return {};
    text.remove_prefix(has_letter ? 1 : 0);
    const std::size_t with_sign = text.size();
    const bool is_small = take_sign(text);
    if (text.empty() || text.size() > 4 ||
        text.find_first_not_of("0123456789") != std::string_view::npos ||
        (!has_letter && with_sign == text.size())) {
      return {};
    }
    plain.append(is_small ? "e-" : "e").append(text);
    number.has_exponent = true;
  }
  // What is out of range becomes zero or infinite.
  fast_float::from_chars(plain.data(), plain.data() + plain.size(), number.value);
  if (number.digits > 19 && number.value != 0 && std::isfinite(number.value))
    number.rest = sign * to_double(from_decimal<Quad>(plain) - number.value);
  number.value *= sign;
  return number;
}

std::optional<WrittenNumber> parse_cell(std::string_view text) {
  if (std::optional<WrittenNumber> number = parse_number(text)) {
    take_sign(text);
    number->may_be_thousands = number->decimals == 3 && !number->has_exponent && text.size() <= 7 &&
                               is_digit(text[0]) && text[0] != '0';
    return number;
  }
  const std::string sign = take_sign(text) ? "-" : "";
  for (const std::string_view mark : {" ", "\u00A0", "\u202F", "\u2009", "'", "’", ",", "."}) {
    if (const auto plain = without_groups(text, mark)) return parse_number(sign + *plain);
  }
  return {};
}

}  // namespace weir::detail
