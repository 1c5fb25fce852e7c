// Timings of the tracked benchmarks, with what they were made on, and their file format.
#pragma once

#include <map>

#include "benchmarks/regression/statistics.hpp"
#include "support/files/files.hpp"
#include "verification/run/provenance.hpp"

namespace weir::detail {

struct Record {
  Provenance provenance;
  /// Nanoseconds for each cell and stage, one from each process, by the benchmark's name.
  std::map<std::string, Samples> times;

  void add(const Record& other);
};

/// JSON.
std::string format_record(const Record& record);

/// Throws InputError, naming `file`.
Record parse_record(const std::string& text, const std::string& file);
Record read_record(const Path& file);

/// Whether the file's name is that of a record.
bool names_record(const Path& file);

/// As a new file with a name of its own, so that neither an interruption nor a second writer can
/// harm the history.
Path add_to_history(const Record& record, const Path& folder);

/// Oldest first.
std::vector<Record> read_history(const Path& folder);

}  // namespace weir::detail
