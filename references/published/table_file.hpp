// The papers' tables, with the settings that produce them.
#pragma once

#include <optional>
#include <vector>

#include "references/case/case.hpp"
#include "references/solution/run_settings.hpp"

namespace weir::detail {

struct PublishedNumber {
  std::string variable;  ///< empty for CPU seconds
  std::string quantity;  ///< L1, Linf, order or cpu_seconds
  double value = 0;
  std::optional<double> explained{};  ///< the measured value that the table's explanation covers
};

struct PublishedRow {
  std::string case_name;
  RunSettings settings;
  std::string time;
  bool needs_full = false;  ///< too long for the default report

  std::vector<PublishedNumber> numbers;
};

/// What errors are measured against.
enum class Against { initial, steady, exact, reference };

struct PublishedTable {
  std::string id;
  std::string paper;  ///< the part of the id before the dash
  std::string label;  ///< "Table 3"
  std::string title;
  Against against = Against::initial;
  bool l1_is_integral = false;
  double round_off_below = 0;  ///< a smaller published error is round-off
  std::string explanation;     ///< the evidence for why some numbers are known to differ
  std::optional<RunSettings> reference;
  std::vector<PublishedRow> rows;
};

const std::vector<PublishedTable>& published_tables();
Names table_ids();

/// Throws InputError, with the nearest id, if there is no such table.
const PublishedTable& find_table(const std::string& id);

}  // namespace weir::detail
