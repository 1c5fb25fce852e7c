#include "verification/examination/error_plots.hpp"

#include <fmt/format.h>

#include "references/solution/resample.hpp"
#include "references/solution/sample_exact.hpp"
#include "verification/studies/peers.hpp"

namespace weir::detail {

void find_error(Check& check) {
  constexpr double kSecondsForPeer = 0.5;
  if (!check.failed() || check.error || !check.solution) return;
  const Solution& end = *check.solution;
  const RunSpec& run = check.run;
  const std::string name = check.worst && !check.worst->variable.empty()
                               ? check.worst->variable
                               : end.names()[check.kind == CheckKind::momentum ? 1 : 0];
  if (const auto reference =
          find_error_reference(run.test_case, run.time, end.cells(), kBuiltInReference)) {
    const Solution* stored = reference->solution();
    check.error =
        error_between(end,
                      stored != nullptr ? resample(*stored, end)
                                        : sample_exact(*run.test_case, KnownState::exact, end),
                      name, stored != nullptr ? "the reference" : "the exact solution");
    return;
  }
  for (const std::string& scheme : peer_schemes(*run.test_case, check.scheme)) {
    const RunSpec peer =
        peer_run(run.test_case, run.time, scheme, refined(run).settings.cells, kSecondsForPeer);
    const SolutionPtr other = execute(peer).solution;
    if (!other) continue;
    check.error =
        error_between(end, resample(*other, end), name,
                      fmt::format("that of {} on {} cells", scheme, name_of(other->cells())));
    return;
  }
}

}  // namespace weir::detail
