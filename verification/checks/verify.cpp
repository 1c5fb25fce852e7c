#include "verification/checks/verify.hpp"

#include <algorithm>

#include "solvers/driver/registry.hpp"
#include "support/system/machine.hpp"
#include "verification/checks/reference_checks.hpp"

namespace weir::detail {
namespace {

// A check catches a fault only on a case where it does not also fail the host.
Names new_failures(const Examination& faulty, const Examination& host) {
  Names names;
  for (const Check& check : faulty.checks) {
    const bool host_fails = std::ranges::any_of(host.checks, [&](const Check& other) {
      return other.failed() && other.id() == check.id();
    });
    const std::string name = name_of(check.kind);
    if (check.failed() && !host_fails && !contains(names, name)) names.push_back(name);
  }
  return names;
}

// `settings` names no scheme for the checks of the reference solutions.
void add_commands(std::vector<Check>& checks, const RunSettings& settings, bool full) {
  // A plug-in's scheme is known only to its own program.
  const bool is_plug_in =
      contains(scheme_names(), settings.scheme) && !is_built_in(settings.scheme);
  Names words{is_plug_in ? program_name() : "weir", "verify"};
  if (!settings.scheme.empty()) words.insert(words.end(), {"--scheme", settings.scheme});
  for (const auto& [option, value] : settings.options)
    words.insert(words.end(), {"--set", option + "=" + value});
  if (full) words.emplace_back("--full");
  for (Check& check : checks) {
    check.command = words;
    check.command.insert(check.command.end(), {"--only", check.id()});
  }
}

}  // namespace

std::vector<Check> Verification::checks() const {
  std::vector<Check> all;
  for (const Examination& scheme : schemes)
    all.insert(all.end(), scheme.checks.begin(), scheme.checks.end());
  all.insert(all.end(), references.begin(), references.end());
  return all;
}

Verdict Verification::verdict() const {
  const std::vector<Check> all = checks();
  const auto is_missed = [](const FaultResult& fault) { return fault.caught_by.empty(); };
  if (std::ranges::any_of(all, &Check::failed) || std::ranges::any_of(faults, is_missed))
    return Verdict::fail;
  return std::ranges::count(all, Verdict::pass, &Check::verdict) > 0 ? Verdict::pass
                                                                     : Verdict::none;
}

Plan<Verification> plan_verification(Scheduler& scheduler, const RunSettings& settings, bool full,
                                     const Names& only) {
  const bool every_scheme = settings.scheme.empty();
  const std::vector<SeededFault>& seeded = seeded_faults();
  Selection selection(only);
  const auto examine = [&](const std::string& scheme, Coverage coverage) -> Plan<Examination> {
    RunSettings own = settings;
    own.scheme = scheme;
    return [own, full, plan = plan_examination(scheduler, own, coverage, selection)] {
      Examination result = plan();
      add_commands(result.checks, own, full);
      return result;
    };
  };
  std::vector<Plan<Examination>> schemes;
  for (const std::string& scheme : every_scheme ? scheme_names() : Names{settings.scheme})
    schemes.push_back(examine(scheme, full ? Coverage::full : Coverage::usual));
  std::vector<Plan<std::vector<Check>>> references;
  if (every_scheme) references = plan_reference_checks(scheduler, full, selection);
  selection.require_every_word_used();

  std::vector<std::array<Plan<Examination>, 2>> faults;
  for (const SeededFault& fault : seeded) {
    if (every_scheme && only.empty())
      faults.push_back(
          {examine(fault.scheme, Coverage::brief), examine(fault.host, Coverage::brief)});
  }
  return [schemes, faults, references, full, &seeded, is_whole = only.empty()] {
    Verification result{.schemes = gather(schemes), .is_whole = is_whole};
    for (const std::vector<Check>& checks : gather(references))
      result.references.insert(result.references.end(), checks.begin(), checks.end());
    add_commands(result.references, {}, full);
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
