#include "support/system/placeholders.hpp"

namespace weir::detail {
namespace {

std::string filled_word(const std::string& word, const NamedValues& values) {
  Names names;
  for (const auto& entry : values) names.push_back(entry.first);
  std::string text;
  for (std::size_t at = 0; at < word.size(); ++at) {
    const std::size_t end =
        word[at] == '{' ? word.find_first_not_of("abcdefghijklmnopqrstuvwxyz_", at + 1) : at;
    if (end == std::string::npos || end < at + 2 || word[end] != '}') {
      text += word[at];
      continue;
    }
    text += values.at(names[index_of("placeholder", word.substr(at + 1, end - at - 1), names)]);
    at = end;
  }
  return text;
}

}  // namespace

Names filled(Names words, const NamedValues& values) {
  for (std::string& word : words) word = filled_word(word, values);
  return words;
}

bool mentions(const Names& words, const std::string& placeholder) {
  return join(words).find("{" + placeholder + "}") != std::string::npos;
}

}  // namespace weir::detail
