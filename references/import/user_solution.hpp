// Another program's result, read as a solution of a case.
#pragma once

#include <optional>

#include "references/case/case.hpp"
#include "references/import/reading.hpp"
#include "references/solution/solution.hpp"
#include "solvers/numbers/precision.hpp"
#include "support/files/files.hpp"

namespace weir::detail {

struct ReadingSpec {
  ReadingKeys keys{};
  std::string time{};                    ///< a formula; empty for the case's end time
  int frame = 0;                         ///< of a file with several times, from 1; -1 for the last
  std::optional<Precision> precision{};  ///< of the solver; else single if all values fit it
};

struct UserSolution {
  std::string file;
  std::shared_ptr<const Solution> solution;  ///< it has a bottom only if the file does
  GridSize cells{1, 1};
  std::optional<bool> averages;  ///< where the file shows it
  int digits = 0;                ///< that the file carries
  std::vector<double> rounding;  ///< the largest error from writing each variable
  double bottom_rounding = 0;
  std::string failure;  ///< where the solution is not finite
  Reading reading{};
  bool has_assumed_columns = false;
  bool shows_precision = true;  ///< or else double was assumed

  /// Where the file has a surface but no bottom: for each variable, the quantity that stood for it
  /// and its values. `solution` then lies over the case's bottom at the points.
  std::vector<std::pair<const Quantity*, Values>> stand_ins{};

  bool needs_bottom() const { return !stand_ins.empty(); }

  /// `solution`, had the solver used this discrete form of the bottom.
  Solution over_bottom(const Values& bottom) const;
};

/// Throws InputError, with the file, the line and the cause.
UserSolution parse_user_solution(std::string bytes, const std::string& file, const Case& test_case,
                                 const ReadingSpec& spec);

/// For a Clawpack frame, it also reads the time from the file beside it.
UserSolution read_user_solution(const Path& file, const Case& test_case, const ReadingSpec& spec);

}  // namespace weir::detail
