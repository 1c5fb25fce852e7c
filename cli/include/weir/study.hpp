// weir's studies as functions with plain results. Each does what the command of its name does, for
// a built-in scheme or a registered one, and throws InputError for bad input. None prints, and
// none writes to the cache. Verdicts are the words that the commands give.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "weir/claims.hpp"
#include "weir/error.hpp"

namespace weir::study {

/// As the flags of these names. What is empty is the case's own, or the scheme's.
struct Settings {
  std::string cells{};  ///< "200" or "100x50"; for `converge`, a list such as "50,100,200"
  std::string precision = "double";
  std::string time{};
  std::string cfl{};
  Options set{};
  Options define{};
  int threads = 0;  ///< 0 for all cores
};

/// Values are rounded to double, and x runs fastest.
struct Solution {
  std::map<std::string, std::vector<double>> columns;  ///< those of `weir run --output`
  bool averages = false;
  double time = 0;
  std::int64_t steps = 0;
  std::vector<std::string> warnings{};  ///< on the case and its grid, as the command gives them
};

/// `test_case` is a built-in name or the path of a case file. Throws Breakdown if the scheme does.
Solution run(const std::string& test_case, const std::string& scheme, const Settings& = {});

struct Norms {
  double l1 = 0;
  double linf = 0;
};

struct Convergence {
  struct Row {
    std::string cells;
    std::map<std::string, Norms> errors;  ///< by variable; empty after a breakdown
    std::map<std::string, Norms> orders;  ///< empty where there is none
  };

  std::string verdict;
  std::string finding;
  double order = 0;  ///< that was judged; NaN if none was
  std::vector<Row> rows;
  std::vector<std::string> warnings{};
};

Convergence converge(const std::string& test_case, const std::string& scheme, const Settings& = {});

struct Balance {
  std::string verdict;
  bool claimed = false;
  std::map<std::string, double> drift;  ///< by precision, in units of epsilon times the scale
  std::vector<std::string> warnings{};
};

/// It runs in every precision that the scheme has, whatever the settings say.
Balance balance(const std::string& test_case, const std::string& scheme, const Settings& = {});

struct Check {
  std::string check;
  std::string test_case;
  std::string verdict;
  double measured = 0;
  double bound = 0;
  std::string finding;
  std::string command;  ///< that reruns it
  std::string id;
  std::string explanation;  ///< of a failure, with a plot in characters and its usual causes
};

/// Of the settings it takes `set` and `threads`. `only` is as the flag.
std::vector<Check> verify(const std::string& scheme, const Settings& = {},
                          const std::vector<std::string>& only = {});

/// Whether any check of the scheme has a verdict on the claim that this one tests.
bool judges_claim_of(const Check& check, const std::string& scheme, const Settings& = {});

/// The ids of the checks that `verify` would make, with nothing run. That of a generated case gives
/// no check if the claims do not cover it.
std::vector<std::string> check_ids(const std::string& scheme, const Settings& = {});

}  // namespace weir::study
