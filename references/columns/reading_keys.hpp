#pragma once

#include <optional>
#include <string>

#include "support/text/names.hpp"

namespace weir::detail {

/// What a user has said of a file, to settle what it leaves open.
struct ReadingKeys {
  /// Where they are given.
  enum class Home { command_line, case_file, solver_file };

  Names columns{};   ///< in place of the header
  char decimal = 0;  ///< a point or a comma
  std::optional<double> nodata{};
  bool has_usual_gaps = true;  ///< false for `nodata = "none"`
  Home home = Home::command_line;

  /// For a message: "--columns", or "the key 'columns'".
  std::string name_of(const std::string& key) const {
    if (home == Home::command_line) return "--" + key;
    return (home == Home::solver_file ? "the solver file's key '" : "the key '") + key + "'";
  }
};

}  // namespace weir::detail
