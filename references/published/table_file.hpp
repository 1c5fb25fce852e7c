// The papers' tables and users' own, with the settings that produce them.
#pragma once

#include <optional>
#include <vector>

#include "references/case/case.hpp"
#include "references/solution/run_settings.hpp"
#include "support/files/files.hpp"
#include "support/toml/toml_tree.hpp"

namespace weir::detail {

struct PublishedNumber {
  std::string variable;  ///< empty for CPU seconds
  std::string quantity;  ///< L1, Linf, order (in L1), Linf_order or cpu_seconds
  double value = 0;
  std::optional<double> explained{};  ///< the measured value that the table's explanation covers
  bool is_round_off = false;          ///< as its row says

  bool is_order() const { return quantity.ends_with("order"); }
};

struct PublishedRow {
  std::string origin;     ///< for messages
  std::string case_name;  ///< as it was written
  CasePtr test_case;
  RunSettings settings;        ///< the scheme may be a solver's file
  bool has_precision = false;  ///< or else it is the scheme's own
  std::string time;            ///< a formula; empty for the case's end time
  double end_time = 0;
  bool needs_full = false;  ///< too long for the default report

  std::vector<PublishedNumber> numbers;
};

/// What errors are measured against.
enum class Against { initial, steady, exact, reference };

struct PublishedTable {
  std::string id;
  std::string paper;  ///< the part of the id before the dash; empty for a user's table
  std::string label;  ///< "Table 3"
  std::string title;
  Against against = Against::initial;
  bool l1_is_integral = false;
  double round_off_below = 0;  ///< a smaller published error is round-off
  std::string explanation;     ///< the evidence for why some numbers are known to differ
  std::optional<RunSettings> reference;
  std::vector<PublishedRow> rows;
  Path folder{};  ///< in which a user's table finds its cases and solvers
};

inline constexpr std::size_t kLargestTableFile = 1 << 20;

/// A user's table. Throws InputError with the file, line and key.
PublishedTable parse_table_file(std::string_view text, const Path& path);

/// A built-in case, or else a case file in `folder`. Throws InputError with the node's origin.
CasePtr case_named_by(const TomlNode& node, const Options& defined, const Path& folder);

const std::vector<PublishedTable>& published_tables();
Names table_ids();

/// Throws InputError, with the nearest id, if there is no such table.
const PublishedTable& find_table(const std::string& id);

}  // namespace weir::detail
