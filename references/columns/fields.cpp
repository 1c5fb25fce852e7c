#include "references/columns/fields.hpp"

#include <algorithm>
#include <map>

#include "references/columns/data_table.hpp"
#include "references/columns/moments.hpp"
#include "references/columns/number_text.hpp"
#include "support/text/text.hpp"

namespace weir::detail {
namespace {

constexpr std::size_t kSampledLines = 400;
constexpr std::size_t kLongestCell = 2000;

std::string_view unquoted(std::string_view field) {
  field = trim(field);
  const bool is_quoted =
      field.size() > 1 && field.front() == field.back() && (field[0] == '"' || field[0] == '\'');
  return is_quoted ? trim(field.substr(1, field.size() - 2)) : field;
}

// Fortran's fixed widths leave no room before a minus: 0.1E+01-0.2E+01.
bool ends_in_exponent(std::string_view field) {
  return field.size() > 5 && field.find_first_of("eEdD") == field.size() - 4 &&
         field.find_last_of("+-") == field.size() - 3 && parse_number(field);
}

// What a separator makes of the sampled lines.
struct Attempt {
  char separator = 0;
  std::size_t numbers = 0;
  std::size_t words = 0;
  std::map<std::vector<FieldKind>, int> shapes{};
  bool has_gaps = false;
};

FieldKind kind_of(std::string_view field) {
  return parse_cell(field)  ? FieldKind::number
         : is_moment(field) ? FieldKind::moment
                            : FieldKind::text;
}

std::ptrdiff_t count_values(const std::vector<FieldKind>& shape) {
  return std::ssize(shape) - std::ranges::count(shape, FieldKind::text);
}

Attempt attempt_with(char separator, const Fields& lines) {
  Attempt attempt{separator};
  Fields fields;
  for (const std::string_view line : lines) {
    split_fields(line, separator, fields);
    std::vector<FieldKind> shape;
    std::ranges::transform(fields, std::back_inserter(shape), kind_of);
    if (count_values(shape) < 2 || std::ranges::count(shape, FieldKind::number) == 0) continue;
    ++attempt.shapes[shape];
    for (std::size_t k = 0; k < fields.size(); ++k) {
      const bool is_value = shape[k] != FieldKind::text;
      // 1 000 must weigh as much as it does when it is split at its space.
      attempt.numbers += is_value ? 1 + std::ranges::count(fields[k], ' ') : 0;
      attempt.words += is_value || fields[k].empty() ? 0 : 1;
      attempt.has_gaps |= fields[k].empty() && k + 1 < fields.size();
    }
  }
  return attempt;
}

// Full lines and then a shorter one, again and again.
void find_wrapping(const Fields& lines, Dialect& dialect) {
  std::vector<std::size_t> counts;
  Fields fields;
  for (const std::string_view line : lines) {
    split_fields(line, ' ', fields);
    if (std::ranges::all_of(fields, [](auto field) { return parse_number(field).has_value(); }))
      counts.push_back(fields.size());
  }
  const std::size_t full = std::ranges::adjacent_find(counts, std::not_equal_to()) - counts.begin();
  const std::size_t period = full + 2;
  if (2 * period > counts.size() || counts[full + 1] > counts[0]) return;
  if (!std::equal(counts.begin() + static_cast<std::ptrdiff_t>(period), counts.end(),
                  counts.begin()))
    return;
  dialect.lines = static_cast<int>(period);
  dialect.kinds.assign((full + 1) * counts[0] + counts[full + 1], FieldKind::number);
}

}  // namespace

bool is_comment(std::string_view line) {
  line = trim(line);
  for (const char* error : {"#N/A", "#NV", "#NUM!", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?"}) {
    if (line.starts_with(error)) return false;
  }
  return line.find_first_of("#%!") == 0 || line.starts_with("//") || line.starts_with("\"#");
}

std::string_view take_line(std::string_view& text) {
  std::size_t end = std::min(text.find('\n'), text.size());
  const std::string_view line = text.substr(0, end);
  const std::size_t quote = line.rfind('"');
  if (quote != std::string_view::npos && std::ranges::count(line, '"') % 2 == 1 &&
      (quote == 0 || line.find_last_of(",;\t", quote) == quote - 1) && !is_comment(line)) {
    const std::size_t closing = text.substr(0, end + kLongestCell).find('"', end);
    if (closing != std::string_view::npos && text.find_first_of(",;\t\n", closing) == closing + 1)
      end = std::min(text.find('\n', closing), text.size());
  }
  const std::string_view whole = text.substr(0, end);
  text.remove_prefix(std::min(end + 1, text.size()));
  return whole;
}

void split_fields(std::string_view line, char separator, Fields& fields) {
  fields.clear();
  bool in_quotes = false;
  const bool by_space = separator == ' ';
  for (std::size_t at = 0, start = 0; at <= line.size() && fields.size() <= kMostColumns; ++at) {
    const char c = at < line.size() ? line[at] : separator;
    if (c >= '.' && c <= '9') continue;
    const std::string_view field = line.substr(start, at - start);
    if (c == '"' && (in_quotes || trim(field).empty() || line[at - 1] == '"'))
      in_quotes = !in_quotes;
    if (in_quotes && at < line.size()) continue;
    if (c == '#' && (by_space ? field.empty() : parse_number(trim(field)).has_value())) {
      if (!by_space) fields.push_back(trim(field));
      return;
    }
    if (by_space && c == '-' && ends_in_exponent(field)) {
      fields.push_back(field);
      start = at;
    } else if (c == separator || (by_space && c == '\t')) {
      if (!by_space || !field.empty()) fields.push_back(unquoted(field));
      start = at + 1;
    }
  }
}

Dialect find_dialect(std::string_view text) {
  Fields lines;
  while (!text.empty() && lines.size() < kSampledLines) {
    const std::string_view line = take_line(text);
    if (line.find_first_of("0123456789") != std::string_view::npos && !is_comment(line))
      lines.push_back(line);
  }
  Attempt best;
  for (const char separator : {';', '|', '\t', ' ', ','}) {
    const Attempt attempt = attempt_with(separator, lines);
    // Tabs that only line the columns up leave gaps, where spaces give the same rows throughout.
    const bool aligns = best.separator == '\t' && best.has_gaps && separator == ' ' &&
                        attempt.shapes.size() == 1 && attempt.words == 0;
    const bool has_more =
        attempt.numbers > best.numbers + (separator == ' ' ? best.numbers / 8 : 0);
    if (has_more || (attempt.numbers == best.numbers && (attempt.words < best.words || aligns)))
      best = attempt;
  }
  if (best.shapes.empty()) return {};
  const auto weight = [](const auto& shape) { return shape.second * count_values(shape.first); };
  Dialect dialect{best.separator, std::ranges::max_element(best.shapes, {}, weight)->first};
  if (dialect.separator == ' ') find_wrapping(lines, dialect);
  return dialect;
}

}  // namespace weir::detail
