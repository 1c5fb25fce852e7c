// A page as plain text with structure. The renderers escape all of it, so that nothing a user
// wrote can become markup.
#pragma once

#include <optional>
#include <string>
#include <vector>

namespace weir::detail {

struct Span {
  enum class Kind { plain, number, code, strong, link };
  Kind kind = Kind::plain;
  std::string text;
  std::string target{};  ///< of a link
};

struct Text {
  Text() = default;
  Text(std::string plain);
  Text(const char* plain);
  explicit Text(Span span);

  std::string plain() const;

  std::vector<Span> spans;
};

Text operator+(Text left, const Text& right);

Text code(const std::string& text);
Text strong(const std::string& text);
Text link(const std::string& text, const std::string& target);

/// Numbers. NaN and a missing value are shown as a dash.
Text scientific(std::optional<double> value);
Text fixed(std::optional<double> value, int decimals = 2);
Text rounded(std::optional<double> value, int digits = 2);
Text whole(long long value);
Text number(const std::string& digits);

using Row = std::vector<Text>;

struct Table {
  std::vector<std::string> header;
  std::vector<Row> rows{};
  bool has_groups = false;  ///< the first column names each group of rows, in its first row alone

  /// Drops the columns that are empty in every row.
  void drop_empty_columns();
};

struct Block {
  enum class Kind { heading, paragraph, item, table, command, listing, verbatim, image };
  Kind kind = Kind::paragraph;
  Text text{};
  int level = 0;  ///< of a heading
  Table table{};
  std::string target{};  ///< of an image; the lines of a listing, which must be weir's own; or any
                         ///< verbatim lines
};

class Document {
 public:
  void heading(int level, const Text& text);
  void paragraph(const Text& text);
  void item(const Text& text);
  void table(Table table);
  void command(const std::string& line);
  void listing(const std::string& toml);
  void verbatim(const std::string& lines);
  void image(const std::string& description, const std::string& target);

  /// With its headings `deeper` levels further down.
  void append(const Document& other, int deeper = 0);

  const std::vector<Block>& blocks() const { return blocks_; }

 private:
  std::vector<Block> blocks_;
};

/// With the warnings of the command so far at its end.
Document with_warnings(Document document);

std::string to_terminal(const Document& document);
std::string to_markdown(const Document& document);

}  // namespace weir::detail
