#include "verification/checks/verify.hpp"

#include <algorithm>

#include "solvers/driver/registry.hpp"
#include "verification/checks/reference_checks.hpp"

namespace weir::detail {
namespace {

// A check catches a fault only on a case where it does not also fail the host.
Names new_failures(const Examination& faulty, const Examination& host) {
  Names names;
  for (const Check& check : faulty.checks) {
    const bool host_fails = std::ranges::any_of(host.checks, [&](const Check& other) {
      return !other.passed && other.name == check.name && other.case_name == check.case_name;
    });
    if (!check.passed && !host_fails && !contains(names, check.name)) names.push_back(check.name);
  }
  return names;
}

}  // namespace

std::vector<Check> Verification::checks() const {
  std::vector<Check> all;
  for (const Examination& scheme : schemes)
    all.insert(all.end(), scheme.checks.begin(), scheme.checks.end());
  all.insert(all.end(), references.begin(), references.end());
  return all;
}

bool Verification::passes() const {
  return std::ranges::all_of(checks(), &Check::passed) &&
         std::ranges::none_of(faults,
                              [](const FaultResult& fault) { return fault.caught_by.empty(); });
}

Plan<Verification> plan_verification(Scheduler& scheduler, const RunSettings& settings, bool full) {
  const bool everything = settings.scheme.empty();
  const std::vector<SeededFault>& seeded = seeded_faults();
  const auto examine = [&](const std::string& scheme, Coverage coverage) {
    RunSettings own = settings;
    own.scheme = scheme;
    return plan_examination(scheduler, own, coverage);
  };
  std::vector<Plan<Examination>> schemes;
  for (const std::string& scheme : everything ? scheme_names() : Names{settings.scheme}) {
    schemes.push_back(examine(scheme, full ? Coverage::full : Coverage::usual));
  }
  if (!everything) return [schemes] { return Verification{gather(schemes)}; };

  std::vector<std::array<Plan<Examination>, 2>> faults;
  faults.reserve(seeded.size());
  for (const SeededFault& fault : seeded)
    faults.push_back(
        {examine(fault.scheme, Coverage::brief), examine(fault.host, Coverage::brief)});
  return [schemes, faults, &seeded, references = plan_reference_checks(scheduler, full)] {
    Verification result{gather(schemes)};
    for (const std::vector<Check>& checks : gather(references))
      result.references.insert(result.references.end(), checks.begin(), checks.end());
    std::map<std::string, Examination> hosts;
    for (std::size_t k = 0; k < faults.size(); ++k) {
      const std::string& host = seeded[k].host;
      if (!hosts.contains(host)) hosts[host] = faults[k][1]();
      result.faults.push_back({seeded[k], new_failures(faults[k][0](), hosts[host])});
    }
    return result;
  };
}

}  // namespace weir::detail
