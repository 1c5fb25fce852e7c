#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "references/columns/data_table.hpp"
#include "references/columns/fields.hpp"
#include "references/columns/headings.hpp"
#include "references/columns/number_text.hpp"
#include "references/columns/stated_time.hpp"
#include "support/text/text.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

constexpr std::size_t kLongestRemark = 2000;
constexpr std::size_t kMostNotes = 5;

bool is_clawpack_setting(const Fields& fields) {
  return fields.size() == 2 && contains({"grid_number", "patch_number", "AMR_level", "mx", "my",
                                         "mz", "xlow", "ylow", "zlow", "dx", "dy", "dz"},
                                        std::string(fields[1]));
}

class TextReader {
 public:
  TextReader(std::string_view text, const std::string& file)
      : text_(text), table_{file}, dialect_(find_dialect(text)) {
    table_.columns.resize(dialect_.numeric.size());
    doubts_.resize(dialect_.numeric.size());
  }

  DataTable read() {
    if (table_.columns.size() > kMostColumns)
      table_.fail(fmt::format("the limit is {} columns", kMostColumns));
    const bool ends_whole = text_.ends_with('\n');
    while (!text_.empty() && !table_.columns.empty()) {
      const std::string_view line = take_line(text_);
      ++line_;
      read_line(line, text_.empty() && !ends_whole);
      line_ += static_cast<std::uint32_t>(std::ranges::count(line, '\n'));
    }
    if (table_.lines.empty()) table_.fail("there are no rows of two or more numbers");
    for (std::size_t k = 0; k < doubts_.size(); ++k) settle(doubts_[k], table_.columns[k]);
    table_.headers = find_headers(table_, dialect_.separator);
    return std::move(table_);
  }

 private:
  // The numbers of a column that are like 1,250: the rest of the file must show what they mean.
  struct Doubt {
    std::vector<std::pair<std::size_t, char>> rows;
    int whole_digits = -1;  ///< the most of any number without a mark
  };

  [[noreturn]] void fail(const std::string& message) const {
    throw InputError(fmt::format("{}:{}: {}", table_.file, line_, message));
  }

  void read_line(std::string_view line, bool may_be_cut) {
    if (line.find_first_not_of(" \t,;\"") == std::string_view::npos) return;
    if (!is_comment(line)) {
      split_fields(line, dialect_.separator, fields_);
      parse_fields();
      if (is_data(line)) return add_row(may_be_cut);
    }
    table_.remarks.push_back({table_.rows(), std::string(line.substr(0, kLongestRemark))});
  }

  void parse_fields() {
    numbers_.resize(fields_.size());
    std::ranges::transform(fields_, numbers_.begin(), parse_cell);
  }

  // A damaged row is data, so that it is refused. What is not, though it has numbers, is noted.
  bool is_data(std::string_view line) {
    int numbers = 0;
    int words = 0;
    for (std::size_t k = 0; k < std::min(fields_.size(), dialect_.numeric.size()); ++k) {
      if (dialect_.numeric[k] && !fields_[k].empty()) ++(numbers_[k] ? numbers : words);
    }
    is_under_header_ |= numbers == 0 && fields_.size() == dialect_.numeric.size();
    if (numbers == 0) return false;
    const bool has_begun = table_.rows() > 0;
    const bool is_full = fields_.size() == dialect_.numeric.size() || dialect_.lines > 1;
    if (words == 0 &&
        (is_full || has_begun || numbers == std::ranges::count(dialect_.numeric, true)))
      return true;
    if (is_clawpack_setting(fields_) || stated_time(line.substr(0, kLongestRemark))) return false;
    const bool leads = fields_[0].find_first_of("0123456789-") == 0;
    if (has_begun
            ? leads || numbers > words || (is_full && numbers == words)
            : is_full && (numbers > words || ((leads || is_under_header_) && numbers == words)))
      return true;
    if (numbers >= words && table_.notes.size() < kMostNotes)
      table_.notes.push_back(
          fmt::format("line {}, '{}', was not taken for a row", line_, trim(line).substr(0, 40)));
    return false;
  }

  void unwrap() {
    Fields more;
    for (int k = 1; k < dialect_.lines && !text_.empty(); ++k, ++line_) {
      split_fields(take_line(text_), ' ', more);
      fields_.insert(fields_.end(), more.begin(), more.end());
    }
    parse_fields();
  }

  // Only text may be missing or spare at the end of a row.
  void require_shape() const {
    const std::size_t usual = dialect_.numeric.size();
    for (std::size_t k = std::min(usual, fields_.size()); k < std::max(usual, fields_.size());
         ++k) {
      if (k < usual ? !dialect_.numeric[k] : !numbers_[k]) continue;
      fail(fmt::format("this row has {} fields, where others have {}{}", fields_.size(), usual,
                       k < usual && text_.empty() ? "; is the file cut off?" : ""));
    }
  }

  void add_row(bool may_be_cut) {
    if (table_.rows() == kMostRows) fail(fmt::format("the limit is {} rows", kMostRows));
    if (dialect_.lines > 1) unwrap();
    require_shape();
    // Where all the numbers of the last column have one length, a shorter one has been cut.
    const std::string_view last = numbers_.back() ? fields_.back() : "";
    const std::size_t length = last.size() - (last.find_first_of("+-") == 0 ? 1 : 0);
    if (may_be_cut && table_.rows() > 2 && length < shortest_ && shortest_ + 1 >= longest_ &&
        has_marks_)
      fail("the file is cut off inside a number");
    shortest_ = std::min(shortest_, length);
    longest_ = std::max(longest_, length);
    has_marks_ = has_marks_ && numbers_.back() && numbers_.back()->mark != 0;
    fields_.resize(table_.columns.size());
    numbers_.resize(table_.columns.size());
    for (std::size_t k = 0; k < fields_.size(); ++k) add_value(k);
    table_.lines.push_back(line_);
  }

  void add_value(std::size_t k) {
    Column& column = table_.columns[k];
    const std::optional<WrittenNumber>& number = numbers_[k];
    column.values.push_back(number ? number->value : std::nan(""));
    if (!number) {
      if (!column.complaint.empty()) return;
      column.complaint = fmt::format(
          "{}:{}: {}", table_.file, line_,
          fields_[k].empty() ? "a cell is empty"
                             : fmt::format("'{}' is not a number", fields_[k].substr(0, 40)));
      return;
    }
    if (number->may_be_thousands) {
      doubts_[k].rows.emplace_back(table_.rows(), number->mark);
    } else if (number->mark == 0) {
      doubts_[k].whole_digits = std::max(doubts_[k].whole_digits, number->digits);
    } else if (dialect_.numeric[k] &&
               std::exchange(mark_, number->mark) == other_mark(number->mark)) {
      fail(fmt::format("'{}' leaves it unclear whether the decimal mark is a point or a comma",
                       fields_[k]));
    }
    if (number->rest != 0) {
      column.rests.resize(column.values.size());
      column.rests.back() = number->rest;
    }
    column.digits = std::max(column.digits, number->digits);
    const int decimals = number->has_exponent || number->decimals == 0 ? -1 : number->decimals;
    column.fixed_decimals =
        column.values.size() == 1 || column.fixed_decimals == decimals ? decimals : -1;
  }

  static char other_mark(char mark) { return mark == '.' ? ',' : '.'; }

  void settle(const Doubt& doubt, Column& column) {
    for (const auto& [row, mark] : doubt.rows) {
      const bool is_open = mark == ',' ? doubt.whole_digits >= 0
                                       : doubt.whole_digits == 3 && dialect_.separator == ';';
      if (mark_ == 0 && is_open && column.complaint.empty()) {
        column.complaint = fmt::format(
            "{}:{}: this may be {} or {:.0f}; save the file without thousands separators, or with "
            "another number of decimals",
            table_.file, table_.lines[row], column.values[row], 1000 * column.values[row]);
      }
      if (mark_ != other_mark(mark)) continue;
      column.values[row] = std::round(1000 * column.values[row]);
      column.fixed_decimals = -1;
      const std::string note = fmt::format("'{}' was taken to set off thousands", mark);
      if (!contains(table_.notes, note)) table_.notes.push_back(note);
    }
  }

  std::string_view text_;  ///< what is left
  DataTable table_;
  Dialect dialect_;
  Fields fields_;
  std::vector<std::optional<WrittenNumber>> numbers_;
  std::vector<Doubt> doubts_;
  std::uint32_t line_ = 0;
  char mark_ = 0;
  bool has_marks_ = true;
  bool is_under_header_ = false;
  std::size_t shortest_ = SIZE_MAX;
  std::size_t longest_ = 0;
};

}  // namespace

DataTable parse_delimited(std::string_view text, const std::string& file) {
  return TextReader(text, file).read();
}

}  // namespace weir::detail
