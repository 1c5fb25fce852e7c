// A TOML file as a tree whose every value knows where it was written.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "support/text/names.hpp"
#include "weir/error.hpp"

namespace weir::detail {

/// Calls `read`, and puts `origin` before the message of any InputError from another file.
template <class Read>
auto blamed_on(const std::string& origin, const Read& read) {
  try {
    return read();
  } catch (const InputError& error) {
    if (std::string_view(error.what()).starts_with(origin.substr(0, origin.find(':') + 1))) throw;
    throw InputError(origin + ": " + error.what());
  }
}

struct TomlNode {
  enum class Kind { string, number, boolean, array, table };

  Kind kind = Kind::table;
  std::string name;             ///< its key in the table that holds it
  std::string origin;           ///< "file:line: full.key", for messages
  std::string value;            ///< of a scalar; a number keeps the digits that were written
  std::vector<TomlNode> items;  ///< of an array or a table, in the order of the file

  // All of these throw InputError, with the origin, if the node is not what they need.
  const TomlNode* find(const std::string& key) const;
  const TomlNode& at(const std::string& key) const;
  void allow_only(const Names& keys) const;
  const std::vector<TomlNode>& list() const;
  const std::string& text() const;  ///< of a string or a number
  std::string text_or(const std::string& key, const std::string& fallback = "") const;
  Names texts(const std::string& key) const;          ///< of an array; none if the key is absent
  NamedValues options(const std::string& key) const;  ///< of a table; none if the key is absent
  int count() const;                                  ///< a positive whole number
  double number() const;
  bool flag(const std::string& key) const;  ///< false if the key is absent
  int choice(const std::string& kind_of_name, const Names& valid) const;

  /// Refuses a file whose `format` is missing or is newer than `newest`.
  void require_format(int newest) const;

  /// This table with the keys of `other` laid over it. Inner tables are merged likewise.
  TomlNode overlaid(const TomlNode& other) const;
  TomlNode without(const Names& keys) const;

  /// The content, whatever its layout, comments and order of keys.
  std::string canonical() const;

  [[noreturn]] void fail(const std::string& message) const;

  template <class Read>
  auto blamed_for(const Read& read) const {
    return blamed_on(origin, read);
  }
};

/// `file` names the text in messages.
TomlNode parse_toml(std::string_view text, const std::string& file);

/// The same for a file that someone wrote. A word processor curls the quotes, and a copy from the
/// manual may bring its fence along. Text keeps its own signs wherever the file parses.
TomlNode parse_as_typed(std::string_view text, const std::string& name);

}  // namespace weir::detail
