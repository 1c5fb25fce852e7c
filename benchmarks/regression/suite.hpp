// The tracked benchmarks: every scheme on the smooth test, in one dimension and in two.
#pragma once

#include "benchmarks/regression/record.hpp"
#include "support/text/names.hpp"

namespace weir::detail {

/// Times them in this process. `only` may name schemes or benchmarks. With `counted`, each takes
/// one iteration inside `weir_counted_lap`, in the order of their names, for callgrind to count.
Record sample_suite(const Names& only, bool counted);

/// The same in a new process of `program`, which `launcher` may start.
Record sample_in_process(const Path& program, const Names& only, const Names& launcher = {});

/// In so many processes of this program.
Record record_suite(const Names& only, int processes);

}  // namespace weir::detail
