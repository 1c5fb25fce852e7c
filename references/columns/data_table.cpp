#include "references/columns/data_table.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "references/columns/number_text.hpp"
#include "support/text/text.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

using Fields = std::vector<std::string_view>;

constexpr std::size_t kLongestRemark = 2000;

bool is_comment(std::string_view line) {
  return line.find_first_of("#%!") == 0 || line.starts_with("//");
}

std::string_view unquoted(std::string_view field) {
  field = trim(field);
  const bool is_quoted =
      field.size() > 1 && field.front() == field.back() && (field[0] == '"' || field[0] == '\'');
  return is_quoted ? trim(field.substr(1, field.size() - 2)) : field;
}

// A space stands for any run of spaces and tabs. Empty fields at the end are dropped.
void split_fields(std::string_view line, char separator, Fields& fields) {
  fields.clear();
  bool in_quotes = false;
  for (std::size_t at = 0, start = 0; at <= line.size() && fields.size() <= kMostColumns; ++at) {
    const char c = at < line.size() ? line[at] : separator;
    if (c == '"') in_quotes = !in_quotes;
    if ((in_quotes && at < line.size()) || (c != separator && (separator != ' ' || c != '\t')))
      continue;
    if (separator != ' ' || at > start) fields.push_back(unquoted(line.substr(start, at - start)));
    start = at + 1;
  }
  while (!fields.empty() && fields.back().empty()) fields.pop_back();
}

std::size_t count_numbers(const Fields& fields) {
  return std::ranges::count_if(
      fields, [](std::string_view field) { return parse_number(field).has_value(); });
}

// The separator with which a line is mostly numbers, or 0. "1,5 2,5" has decimal commas, and
// "1, 5" has none.
char find_separator(std::string_view line) {
  Fields fields;
  for (const char separator : {';', '|', ' ', ','}) {
    split_fields(line, separator, fields);
    const std::size_t numbers = count_numbers(fields);
    std::erase(fields, "");
    if (numbers > 1 && 2 * numbers > fields.size()) return separator;
  }
  return 0;
}

bool is_unit(std::string_view field) {
  return field.find_first_of("([") == 0 && field.find_first_of(")]") == field.size() - 1;
}

class TextReader {
 public:
  explicit TextReader(const std::string& file) : table_{file} {}

  DataTable read(std::string_view text) {
    const bool ends_whole = text.ends_with('\n');
    while (!text.empty()) {
      const std::string_view line = text.substr(0, text.find('\n'));
      text.remove_prefix(std::min(line.size() + 1, text.size()));
      ++line_;
      read_line(trim(line), text.empty() && !ends_whole);
    }
    if (table_.lines.empty()) table_.fail("there are no rows of two or more numbers");
    find_header();
    return std::move(table_);
  }

 private:
  [[noreturn]] void fail(const std::string& message) const {
    throw InputError(fmt::format("{}:{}: {}", table_.file, line_, message));
  }

  void read_line(std::string_view line, bool may_be_cut) {
    if (line.find_first_not_of(" \t,;\"") == std::string_view::npos) return;
    const std::string_view data = is_comment(line) ? "" : line.substr(0, line.find('#'));
    if (separator_ == 0) separator_ = find_separator(data);
    if (separator_ != 0) split_fields(data, separator_, fields_);
    const bool is_data = separator_ != 0 && !fields_.empty() &&
                         (parse_number(fields_[0]) || 2 * count_numbers(fields_) > fields_.size());
    if (is_data) return add_row(may_be_cut);
    table_.remarks.push_back({table_.rows(), std::string(line.substr(0, kLongestRemark))});
  }

  void add_row(bool may_be_cut) {
    if (fields_.size() > kMostColumns) fail(fmt::format("the limit is {} columns", kMostColumns));
    if (table_.rows() == kMostRows) fail(fmt::format("the limit is {} rows", kMostRows));
    if (table_.columns.empty()) table_.columns.resize(fields_.size());
    if (fields_.size() != table_.columns.size()) {
      fail(fmt::format("this row has {} fields, and the first has {}{}", fields_.size(),
                       table_.columns.size(),
                       fields_.size() < table_.columns.size() ? "; is the file cut off?" : ""));
    }
    // Where all the numbers of the last column have one length, a shorter one has been cut.
    const std::size_t length =
        fields_.back().size() - (fields_.back().find_first_of("+-") == 0 ? 1 : 0);
    if (may_be_cut && table_.rows() > 2 && length < shortest_ && shortest_ + 1 >= longest_)
      fail("the file is cut off inside a number");
    shortest_ = std::min(shortest_, length);
    longest_ = std::max(longest_, length);
    for (std::size_t k = 0; k < fields_.size(); ++k) add_value(table_.columns[k], fields_[k]);
    table_.lines.push_back(line_);
  }

  void add_value(Column& column, std::string_view field) {
    const std::optional<WrittenNumber> number = parse_number(field);
    column.values.push_back(number ? number->value : std::nan(""));
    if (!number) {
      if (column.complaint.empty())
        column.complaint =
            fmt::format("{}:{}: '{}' is not a number", table_.file, line_, field.substr(0, 40));
      return;
    }
    if (number->mark != 0 && mark_ != 0 && number->mark != mark_) {
      fail(fmt::format("'{}' leaves it unclear whether the decimal mark is a point or a comma",
                       field));
    }
    if (number->mark != 0) mark_ = number->mark;
    if (number->rest != 0) {
      column.rests.resize(column.values.size());
      column.rests.back() = number->rest;
    }
    column.digits = std::max(column.digits, number->digits);
    const int decimals = number->has_exponent || number->decimals == 0 ? -1 : number->decimals;
    column.fixed_decimals =
        column.values.size() == 1 || column.fixed_decimals == decimals ? decimals : -1;
  }

  // A remark's words, if there is one for each column. A unit in brackets joins the word before.
  Names words_of(std::string_view line) const {
    line = trim(line.substr(std::min(line.find_first_not_of("#%!/"), line.size())));
    Fields fields;
    for (const char separator : {separator_ == ' ' ? '\t' : separator_, ',', ' '}) {
      split_fields(line, separator, fields);
      const bool all_units = std::ranges::all_of(fields, is_unit);
      Names words;
      for (const std::string_view field : fields) {
        if (is_unit(field) && !all_units && !words.empty()) {
          words.back() += field;
        } else {
          words.emplace_back(field);
        }
      }
      // Delimited text may end in named columns that are empty.
      if (separator == separator_ && separator != ' ' && words.size() > table_.columns.size())
        words.resize(table_.columns.size());
      if (words.size() == table_.columns.size() && count_numbers(fields) == 0) return words;
    }
    return {};
  }

  // The last such remark above the data, unless that gives the units of the one before it.
  void find_header() {
    const auto looks_like_unit = [](const std::string& word) {
      return is_unit(word) || contains({"m", "cm", "mm", "km", "ft"}, word);
    };
    for (const Remark& remark : table_.remarks) {
      if (remark.row > 0) break;
      const Names words = words_of(remark.text);
      if (words.empty()) continue;
      if (table_.names.empty() || std::ranges::count_if(words, looks_like_unit) < 2) {
        table_.names = words;
        continue;
      }
      for (std::size_t k = 0; k < words.size(); ++k)
        table_.names[k] += is_unit(words[k]) ? words[k] : "(" + words[k] + ")";
    }
  }

  DataTable table_;
  Fields fields_;
  std::uint32_t line_ = 0;
  char separator_ = 0;
  char mark_ = 0;
  std::size_t shortest_ = SIZE_MAX;
  std::size_t longest_ = 0;
};

}  // namespace

void DataTable::fail(const std::string& message) const { throw InputError(file + ": " + message); }

void DataTable::fail(std::size_t row, const std::string& message) const {
  throw InputError(fmt::format("{}:{}: {}", file, lines[row], message));
}

DataTable parse_table(std::string bytes, const std::string& file) {
  if (bytes.starts_with("\x93NUMPY")) return parse_npy(bytes, file);
  return TextReader(file).read(decode_text(std::move(bytes), file));
}

DataTable read_table(const Path& file) {
  return parse_table(read_bytes(file, kLargestDataFile), file.string());
}

}  // namespace weir::detail
