// What the columns of a survey mean.
#pragma once

#include "references/case/data_file.hpp"

namespace weir::detail {

struct SurveyColumns {
  std::size_t x = 0;
  std::optional<std::size_t> y{};
  std::size_t elevation = 0;
  std::array<double, 3> factors{1, 1, 1};  ///< that give x, y and the elevation in the case's units
};

/// What was assumed is added to the table. Throws InputError.
SurveyColumns find_survey_columns(DataTable& table, const DataFile& file, const Case& test_case);

}  // namespace weir::detail
