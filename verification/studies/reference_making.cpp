#include "verification/studies/reference_making.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "references/solution/reference_file.hpp"
#include "solvers/driver/registry.hpp"
#include "support/system/environment.hpp"
#include "support/text/warnings.hpp"
#include "verification/measure/norms.hpp"
#include "verification/measure/verdict_rules.hpp"
#include "verification/studies/peers.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

// Its own error comes from a quarter of these.
constexpr Index kFewestWitnessCells = 16;

// "fd" of "fd-weno9", and "aweno5" of "aweno5-moving". Schemes of one method share most of their
// code.
std::string method_of(const std::string& scheme) { return scheme.substr(0, scheme.find('-')); }

Names witnesses_of(const RunSpec& spec) {
  Names schemes{"fd-weno5-still", "fv-weno5-still",    "fd-weno5",
                "aweno5",         "hydrostatic-still", "central-upwind-still"};
  std::erase_if(schemes, [&](const std::string& scheme) {
    return (is_built_in(spec.settings.scheme) &&
            method_of(scheme) == method_of(spec.settings.scheme)) ||
           !fits(claims_of(scheme), spec.test_case->equations, spec.test_case->dimensions);
  });
  return schemes;
}

// On a quarter of the cells, or on up to as many if it needs them to be as accurate. Null if it
// breaks down.
ReferencePtr solve_again(Scheduler& scheduler, const RunSpec& spec, const std::string& scheme,
                         const Reference& own) {
  ReferencePtr other;
  for (const Index divisor : {4, 2, 1}) {
    RunSpec run{spec.test_case, {scheme, spec.settings.cells}, spec.time};
    for (int axis = 0; axis < spec.test_case->dimensions; ++axis)
      run.settings.cells[axis] =
          std::max(spec.settings.cells[axis] / (4 * divisor) * 4, kFewestWitnessCells);
    try {
      other = plan_new_reference(scheduler, run, run.settings.cells)();
    } catch (const Breakdown&) {
      return nullptr;
    }
    if (other->errors[0].l1 <= own.errors[0].l1) break;
  }
  return other;
}

// Returns why not, or nothing. Its error is at least what the witness shows it to be.
std::string confirm(Scheduler& scheduler, const RunSpec& spec, Reference& own) {
  for (const std::string& scheme : witnesses_of(spec)) {
    const ReferencePtr other = solve_again(scheduler, spec, scheme, own);
    if (!other) continue;
    const std::vector<Norms> apart = distances(own.solution, other->solution);
    for (std::size_t c = 0; c < apart.size(); ++c) {
      const double noise = kRoundOffEpsilons * epsilon<double>() * scales_of(other->solution)[c];
      const double allowed = kAgreementFactor * (own.errors[c].l1 + other->errors[c].l1) + noise;
      if (!(apart[c].l1 <= allowed)) {
        return fmt::format(
            "its {} lies {:.2e} from that of {} in L1, where their errors allow {:.2e}",
            own.solution.names()[c], apart[c].l1, other->describe(), allowed);
      }
      own.errors[c].l1 =
          std::max(own.errors[c].l1, apart[c].l1 - kAgreementFactor * other->errors[c].l1 - noise);
    }
    own.confirmed_by = scheme;
    return "";
  }
  return "no unrelated built-in scheme can solve this case";
}

}  // namespace

Plan<MadeReference> plan_reference(Scheduler& scheduler, const RunSpec& spec,
                                   const GridSize& stored, const Path& path) {
  reserve_output(path.empty() ? required_cache_folder() / "references" / "new" : path);
  return [=, &scheduler, planned = plan_new_reference(scheduler, spec, stored)] {
    Reference reference = *planned();
    const std::string doubt = path.empty() ? confirm(scheduler, spec, reference) : "";
    const MadeReference made{path.empty() ? cache_path(reference) : path,
                             spec.test_case->variables(), reference.errors, reference.confirmed_by};
    write_streamed(made.path, [&](const Sink& sink) { write_reference(reference, sink); });
    if (!doubt.empty())
      warn(fmt::format(
          "this reference is not confirmed: {}. A study takes it only if --reference names it",
          doubt));
    return made;
  };
}

}  // namespace weir::detail
