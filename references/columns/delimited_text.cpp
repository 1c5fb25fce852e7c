#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "references/columns/data_table.hpp"
#include "references/columns/fields.hpp"
#include "references/columns/headings.hpp"
#include "references/columns/moments.hpp"
#include "references/columns/number_text.hpp"
#include "references/columns/stated_time.hpp"
#include "support/text/text.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

constexpr std::size_t kLongestRemark = 2000;

bool is_clawpack_setting(const Fields& fields) {
  return fields.size() == 2 && contains({"grid_number", "patch_number", "AMR_level", "mx", "my",
                                         "mz", "xlow", "ylow", "zlow", "dx", "dy", "dz"},
                                        std::string(fields[1]));
}

// As a spreadsheet has below its rows, in place of a time or a position.
bool is_summary(std::string_view label) {
  return contains({"total", "sum", "mean", "average", "min", "max"}, lower_case(label));
}

bool starts_like_number(std::string_view field) {
  const std::size_t first = field.find_first_not_of("+-.<>~");
  return first < 3 && field[first] >= '0' && field[first] <= '9';
}

class TextReader {
 public:
  TextReader(std::string_view text, DataTable& table)
      : text_(text), table_(table), dialect_(find_dialect(text)), mark_(table.keys.decimal) {
    table_.columns.resize(dialect_.kinds.size());
    doubts_.resize(dialect_.kinds.size());
  }

  void read() {
    if (table_.columns.size() > kMostColumns)
      table_.fail(fmt::format("the limit is {} columns", kMostColumns));
    const bool ends_whole = text_.ends_with('\n');
    while (!text_.empty() && !table_.columns.empty()) {
      const std::string_view line = take_line(text_);
      ++line_;
      read_line(line, text_.empty() && !ends_whole);
      line_ += static_cast<std::uint32_t>(std::ranges::count(line, '\n'));
    }
    if (table_.lines.empty())
      table_.fail("there are no rows of two or more numbers; any units belong in the header");
    for (std::size_t k = 0; k < doubts_.size(); ++k) settle(k);
    table_.headers = find_headers(table_, dialect_.separator);
  }

 private:
  // The numbers of a column that are like 1,250: the rest of the file must show what they mean.
  struct Doubt {
    std::vector<std::pair<std::size_t, char>> rows;
    int whole_digits = -1;  ///< the most of any number without a mark
    bool has_mark = false;  ///< some other number of the column shows the decimal mark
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

  bool holds_value(std::size_t k) const {
    return dialect_.kinds[k] == FieldKind::moment ? is_moment(fields_[k]) : numbers_[k].has_value();
  }

  // A damaged row is data, so that it is refused.
  bool is_data(std::string_view line) {
    const std::size_t width = dialect_.kinds.size();
    int values = 0;
    int damaged = 0;  // such as "3.5 m"
    int words = 0;
    for (std::size_t k = 0; k < std::min(fields_.size(), width); ++k) {
      if (dialect_.kinds[k] == FieldKind::text || fields_[k].empty()) continue;
      ++(holds_value(k) ? values : starts_like_number(fields_[k]) ? damaged : words);
    }
    const bool is_full = fields_.size() == width || dialect_.lines > 1;
    const bool has_begun = table_.rows() > 0;
    const bool was_under_header = is_under_header_;
    is_under_header_ |= values == 0 && fields_.size() == width;
    if (values + damaged == 0) return false;
    if (words + damaged == 0)
      return is_full || has_begun ||
             values + std::ranges::count(dialect_.kinds, FieldKind::text) ==
                 std::ssize(dialect_.kinds);
    if (is_clawpack_setting(fields_) || stated_time(line.substr(0, kLongestRemark))) return false;
    if (dialect_.kinds[0] != FieldKind::text && is_summary(fields_[0])) return false;
    const bool leads = starts_like_number(fields_[0]);
    if (has_begun) return leads || values + damaged >= words + (is_full ? 0 : 1);
    // Above the first row, a title or a heading may begin with a number too.
    if (!is_full) return false;
    return values > words + damaged || (values == words + damaged && (leads || was_under_header)) ||
           (words == 0 && was_under_header);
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
    const std::size_t usual = dialect_.kinds.size();
    for (std::size_t k = std::min(usual, fields_.size()); k < std::max(usual, fields_.size());
         ++k) {
      if (k < usual ? dialect_.kinds[k] == FieldKind::text : !numbers_[k]) continue;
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
    if (dialect_.kinds[k] == FieldKind::moment) column.moments.emplace_back(fields_[k]);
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
    } else if (dialect_.kinds[k] == FieldKind::number) {
      doubts_[k].has_mark = true;
      // With the key, a number that can be read in only one way may have either mark.
      if (table_.keys.decimal == 0 &&
          std::exchange(mark_, number->mark) == other_mark(number->mark))
        fail(
            fmt::format("'{}' leaves it unclear whether the decimal mark is a point or a comma; {}",
                        fields_[k], remedy()));
    }
    column.is_padded |= number->is_padded;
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

  std::string remedy() const {
    if (table_.keys.home == ReadingKeys::Home::solver_file)
      return "write points, and no thousands separators";
    return fmt::format("set {} to '.' or ','", table_.keys.name_of("decimal"));
  }

  void settle(std::size_t k) {
    Column& column = table_.columns[k];
    const Doubt& doubt = doubts_[k];
    for (const auto& [row, mark] : doubt.rows) {
      const auto ask = [&, at = row](std::string& question) {
        if (!question.empty() || table_.keys.decimal != 0) return;
        question = fmt::format("{}:{}: this may be {} or {:.0f}; {}", table_.file, table_.lines[at],
                               column.values[at], 1000 * column.values[at], remedy());
      };
      const bool is_open = mark == ',' ? doubt.whole_digits >= 0
                                       : doubt.whole_digits == 3 && dialect_.separator == ';';
      if (mark_ == 0 && is_open) ask(column.complaint);
      if (mark_ != other_mark(mark)) continue;
      // The column that shows the mark may have come from elsewhere.
      if (!doubt.has_mark && doubt.whole_digits < 3) ask(column.question);
      column.values[row] = std::round(1000 * column.values[row]);
      column.fixed_decimals = -1;
    }
  }

  std::string_view text_;  ///< what is left
  DataTable& table_;
  Dialect dialect_;
  Fields fields_;
  std::vector<std::optional<WrittenNumber>> numbers_;
  std::vector<Doubt> doubts_;
  std::uint32_t line_ = 0;
  char mark_;
  bool has_marks_ = true;
  bool is_under_header_ = false;
  std::size_t shortest_ = SIZE_MAX;
  std::size_t longest_ = 0;
};

}  // namespace

void parse_delimited(std::string_view text, DataTable& table) { TextReader(text, table).read(); }

}  // namespace weir::detail
