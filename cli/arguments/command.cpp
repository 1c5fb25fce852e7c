#include "cli/arguments/command.hpp"

#include <fmt/format.h>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include "cli/arguments/messages.hpp"
#include "support/text/text.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

void declare(CLI::App& app, const Parameter& parameter, Names& values) {
  using Count = Parameter::Count;
  const bool is_positional = !parameter.name.starts_with("--");
  if (!is_positional && parameter.value.empty()) {
    app.add_flag(parameter.name)->description(parameter.help)->disable_flag_override();
    return;
  }
  const bool repeats = parameter.count == Count::any || parameter.count == Count::some;
  CLI::Option* option = app.add_option(
      parameter.name,
      [&values](const Names& given) {
        values = given;
        return true;
      },
      parameter.help);
  option->type_name(parameter.value)
      ->required(parameter.count == Count::required || parameter.count == Count::some);
  if (repeats) option->take_all();
  if (repeats && is_positional) option->expected(-1)->allow_extra_args();
}

void refuse_unknown_flags(const Command& command, const Names& words) {
  Names flags{"--help"};
  for (const Parameter& parameter : command.parameters) {
    if (parameter.name.starts_with("--")) flags.push_back(parameter.name);
  }
  for (const std::string& word : words) {
    if (word == "--") return;
    if (word.starts_with("--")) index_of("option", word.substr(0, word.find('=')), flags);
  }
}

}  // namespace

std::optional<Arguments> parse_arguments(const Command& command, const Names& words) {
  refuse_unknown_flags(command, words);
  CLI::App app(command.summary, "weir " + command.name);
  std::map<std::string, Names> values;
  for (const Parameter& parameter : command.parameters)
    declare(app, parameter, values[parameter.name]);
  try {
    app.parse(Names(words.rbegin(), words.rend()));
  } catch (const CLI::CallForHelp&) {
    // As a footer, newer releases of CLI11 would break the example into lines.
    print(fmt::format("{}\n\nExample:\n  {}\n", trim(app.help()), command.example));
    return {};
  } catch (const CLI::ParseError& error) {
    throw InputError(fmt::format("{}; see 'weir {} --help'", error.what(), command.name));
  }
  for (auto entry = values.begin(); entry != values.end();) {
    if (contains(entry->second, ""))
      throw InputError(entry->first + " needs a value that is not empty");
    entry = app.count(entry->first) == 0 ? values.erase(entry) : std::next(entry);
  }
  return Arguments(values);
}

}  // namespace weir::detail
