// A workspace for solver files, in which `python3` has numpy and the package of this checkout.
#pragma once

#include <cstdlib>
#include <map>

#include "cli/tests/workspace.hpp"

namespace weir::detail {

class SolverWorkspace : public Workspace {
 protected:
  using Verdicts = std::map<std::string, std::string>;

  SolverWorkspace() {
    environment_ = {"PATH=" + Path(WEIR_PYTHON).parent_path().string() + ":" + std::getenv("PATH"),
                    "PYTHONPATH=" + source("python").string(), "PYTHONDONTWRITEBYTECODE=1"};
  }

  static Path source(const std::string& name) { return Path(WEIR_SOURCE) / name; }
  static Path built(const std::string& name) { return Path(WEIR_MUSCL).parent_path() / name; }

  /// solver.toml, with the claims of the examples. `command` is the inside of a TOML list.
  void describe(const std::string& mode, const std::string& command,
                const std::string& more = "") const {
    write("solver.toml", "format = 1\nname = 'mine'\nmode = '" + mode + "'\ncommand = [" + command +
                             "]\norder = 2\nsampling = 'average'\npreserves = 'still'\n" +
                             (mode == "rate" ? "stepper = 'ssp-rk2'\ncfl = 0.45\n" : "") + more);
  }

  /// By the checks' ids.
  static Verdicts verdicts_of(const nlohmann::json& result) {
    Verdicts verdicts;
    for (const auto& check : result.at("checks")) verdicts[check.at("id")] = check.at("verdict");
    return verdicts;
  }
};

}  // namespace weir::detail
