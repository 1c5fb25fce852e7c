// A command as data: its arguments, its help and its action.
#pragma once

#include <functional>
#include <map>
#include <optional>

#include "support/text/names.hpp"
#include "verification/measure/verdict_rules.hpp"

namespace weir::detail {

struct Parameter {
  enum class Count { optional, required, any, some };

  std::string name;   ///< "--cells", or "CASE" for a positional one
  std::string value;  ///< what it takes, for the help; empty for a switch
  std::string help;
  Count count = Count::optional;
};

class Arguments {
 public:
  explicit Arguments(std::map<std::string, Names> values) : values_(std::move(values)) {}

  bool has(const std::string& name) const { return values_.contains(name); }
  Names all(const std::string& name) const { return has(name) ? values_.at(name) : Names{}; }
  std::string text(const std::string& name, const std::string& fallback = "") const {
    return has(name) ? values_.at(name).back() : fallback;
  }

 private:
  std::map<std::string, Names> values_;
};

/// What a command returns that only computes or draws.
inline constexpr Verdict kNothingToJudge = Verdict::skipped;

struct Command {
  std::string name;  ///< one word, or two
  std::string summary;
  std::string example;
  std::vector<Parameter> parameters;
  std::function<Verdict(const Arguments&)> action;
};

/// Prints the help instead, if that was asked for. Throws InputError for bad usage.
std::optional<Arguments> parse_arguments(const Command& command, const Names& words);

// Each file of commands gives its own.
Command run_command();
Command converge_command();
std::vector<Command> solving_commands();
std::vector<Command> study_commands();
std::vector<Command> search_commands();
std::vector<Command> check_commands();
std::vector<Command> speed_commands();

}  // namespace weir::detail
