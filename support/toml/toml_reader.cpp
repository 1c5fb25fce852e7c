// Builds a tree of nodes with toml++.
#include <fmt/format.h>
#include <toml++/toml.h>

#include <algorithm>
#include <cmath>

#include "support/text/text.hpp"
#include "support/toml/toml_tree.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

constexpr int kDeepest = 16;
constexpr std::ptrdiff_t kMostDotsInKey = 64;

class Reader {
 public:
  Reader(std::string_view text, const std::string& file) : lines_(split(text, '\n')), file_(file) {}

  // toml++ frees a chain of dotted keys by recursion, so a very long one must not reach it.
  void refuse_long_keys() const {
    for (std::size_t n = 0; n < lines_.size(); ++n) {
      std::ptrdiff_t dots = 0;
      for (const char c : lines_[n]) {
        dots = c == '=' || c == ',' || c == '(' ? 0 : dots + (c == '.' ? 1 : 0);
        if (dots > kMostDotsInKey && !trim(lines_[n]).starts_with('#')) {
          throw InputError(fmt::format("{}:{}: a key has too many parts", file_, n + 1));
        }
      }
    }
  }

  TomlNode convert(const toml::node& node, const std::string& key, int depth) const {
    TomlNode converted;
    converted.origin =
        key.empty() ? file_ : fmt::format("{}:{}: {}", file_, node.source().begin.line, key);
    if (depth > kDeepest) converted.fail(fmt::format("nested more than {} deep", kDeepest));
    if (const toml::table* table = node.as_table()) {
      for (const auto& [name, item] : in_order(*table)) {
        converted.items.push_back(
            convert(*item, fmt::format("{}{}{}", key, key.empty() ? "" : ".", name), depth + 1));
        converted.items.back().name = name;
      }
    } else if (const toml::array* array = node.as_array()) {
      converted.kind = TomlNode::Kind::array;
      for (const toml::node& item : *array)
        converted.items.push_back(convert(item, key, depth + 1));
    } else {
      read_scalar(node, converted);
    }
    return converted;
  }

 private:
  using Item = std::pair<std::string, const toml::node*>;

  static std::vector<Item> in_order(const toml::table& table) {
    std::vector<Item> items;
    for (const auto& [name, item] : table) items.emplace_back(name.str(), &item);
    std::ranges::stable_sort(items, [](const Item& a, const Item& b) {
      return a.second->source().begin < b.second->source().begin;
    });
    return items;
  }

  void read_scalar(const toml::node& node, TomlNode& converted) const {
    converted.kind = TomlNode::Kind::number;
    if (const auto* text = node.as_string()) {
      converted.kind = TomlNode::Kind::string;
      converted.value = text->get();
    } else if (const auto* flag = node.as_boolean()) {
      converted.kind = TomlNode::Kind::boolean;
      converted.value = flag->get() ? "true" : "false";
    } else if (const auto* whole = node.as_integer()) {
      converted.value = std::to_string(whole->get());
    } else if (const auto* real = node.as_floating_point(); real && std::isfinite(real->get())) {
      converted.value = digits_at(node.source().begin);
    } else {
      converted.fail("needs a finite number or a text in quotes");
    }
  }

  // toml++ has rounded the number to a double, which would cap a quad run at 16 digits.
  std::string digits_at(const toml::source_position& position) const {
    const std::string_view line = lines_.at(position.line - 1);
    std::size_t at = 0;
    for (toml::source_index column = 1; column < position.column; ++column) {
      do {
        ++at;
      } while (at < line.size() && (line[at] & 0xC0) == 0x80);  // columns count characters
    }
    std::string digits(line.substr(at, line.find_first_not_of("0123456789+-._eE", at) - at));
    std::erase(digits, '_');
    return digits;
  }

  std::vector<std::string_view> lines_;
  const std::string& file_;
};

}  // namespace

TomlNode parse_toml(std::string_view text, const std::string& file) {
  const Reader reader(text, file);
  reader.refuse_long_keys();
  try {
    return reader.convert(toml::parse(text), "", 0);
  } catch (const toml::parse_error& error) {
    const auto lines = split(text, '\n');
    const std::size_t line = std::clamp<std::size_t>(error.source().begin.line, 1, lines.size());
    throw InputError(fmt::format("{}:{}: not valid TOML in '{}': {}", file, line,
                                 trim(lines[line - 1]).substr(0, 60), error.description()));
  }
}

}  // namespace weir::detail
