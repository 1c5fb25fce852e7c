#include "support/toml/toml_tree.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cstdlib>

#include "support/text/text.hpp"
#include "weir/error.hpp"

namespace weir::detail {

void TomlNode::fail(const std::string& message) const { throw InputError(origin + ": " + message); }

const TomlNode* TomlNode::find(const std::string& key) const {
  if (kind != Kind::table) fail("needs a table of keys and values");
  const auto found = std::ranges::find(items, key, &TomlNode::name);
  return found == items.end() ? nullptr : &*found;
}

const TomlNode& TomlNode::at(const std::string& key) const {
  if (const TomlNode* item = find(key)) return *item;
  fail(fmt::format("the key '{}' is missing", key));
}

void TomlNode::allow_only(const Names& keys) const {
  if (kind != Kind::table) fail("needs a table with the keys " + join(keys));
  for (const TomlNode& item : items) {
    if (!contains(keys, item.name)) item.fail(unknown_name("key", item.name, keys));
  }
}

const std::vector<TomlNode>& TomlNode::list() const {
  if (kind != Kind::array) fail("needs a list in square brackets");
  return items;
}

const std::string& TomlNode::text() const {
  if (kind != Kind::string && kind != Kind::number) fail("needs a number or a text in quotes");
  return value;
}

std::string TomlNode::text_or(const std::string& key, const std::string& fallback) const {
  const TomlNode* item = find(key);
  return item != nullptr ? item->text() : fallback;
}

Names TomlNode::texts(const std::string& key) const {
  Names all;
  if (const TomlNode* array = find(key)) {
    for (const TomlNode& item : array->list()) all.push_back(item.text());
  }
  return all;
}

NamedValues TomlNode::options(const std::string& key) const {
  NamedValues all;
  if (const TomlNode* table = find(key)) {
    if (table->kind != Kind::table) table->fail("needs a table of names and values");
    for (const TomlNode& item : table->items) all[item.name] = item.text();
  }
  return all;
}

int TomlNode::count() const {
  int whole = 0;
  const char* end = value.data() + value.size();
  if (std::from_chars(value.data(), end, whole).ptr != end || whole < 1) {
    fail("needs a positive whole number");
  }
  return whole;
}

double TomlNode::number() const {
  if (kind != Kind::number) fail("needs a number");
  return std::strtod(value.c_str(), nullptr);
}

bool TomlNode::flag(const std::string& key) const {
  const TomlNode* item = find(key);
  if (item != nullptr && item->kind != Kind::boolean) item->fail("needs true or false");
  return item != nullptr && item->value == "true";
}

int TomlNode::choice(const std::string& kind_of_name, const Names& valid) const {
  const auto found = std::ranges::find(valid, lower_case(trim(text())), lower_case);
  if (found == valid.end()) fail(unknown_name(kind_of_name, value, valid));
  return static_cast<int>(found - valid.begin());
}

void TomlNode::require_format(int newest) const {
  const TomlNode* format = find("format");
  if (format == nullptr) fail(fmt::format("the line 'format = {}' is missing", newest));
  if (format->count() > newest) {
    format->fail(fmt::format("format {} needs a newer weir; this one reads up to format {}",
                             format->value, newest));
  }
}

TomlNode TomlNode::overlaid(const TomlNode& other) const {
  if (kind != Kind::table || other.kind != Kind::table) return other;
  TomlNode merged = *this;
  merged.origin = other.origin;
  for (const TomlNode& item : other.items) {
    const auto old = std::ranges::find(merged.items, item.name, &TomlNode::name);
    if (old == merged.items.end()) {
      merged.items.push_back(item);
    } else {
      *old = old->overlaid(item);
    }
  }
  return merged;
}

TomlNode TomlNode::without(const Names& keys) const {
  TomlNode rest = *this;
  std::erase_if(rest.items, [&](const TomlNode& item) { return contains(keys, item.name); });
  return rest;
}

std::string TomlNode::canonical() const {
  if (kind != Kind::array && kind != Kind::table) {
    std::string compact = value;
    std::erase_if(compact, [](char c) { return c == ' ' || c == '\t' || c == '\n'; });
    return compact;
  }
  Names parts;
  for (const TomlNode& item : items) parts.push_back(item.name + "=" + item.canonical());
  if (kind == Kind::table) std::ranges::sort(parts);
  return "{" + join(parts, ";") + "}";
}

TomlNode parse_as_typed(std::string_view text, const std::string& name) {
  try {
    return parse_toml(text, name);
  } catch (const InputError&) {
    std::string plain = in_plain_signs(text);
    for (std::size_t at = 0; (at = plain.find("```", at)) != std::string::npos; at += 3)
      plain[at] = '#';
    if (plain == text) throw;
    return parse_toml(plain, name);
  }
}

}  // namespace weir::detail
