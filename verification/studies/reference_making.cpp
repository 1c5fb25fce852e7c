#include "verification/studies/reference_making.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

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

// On a quarter of the cells, or on up to as many if it needs them to be more accurate. Null if it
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
    if (kAgreementFactor * other->errors[0].l1 <= own.errors[0].l1) break;
  }
  return other;
}

// How far a reference lies from a witness in one variable, in L1.
struct Gap {
  double distance;
  double allowed;    ///< by the errors of both
  double its_error;  ///< the least that the reference must then have
};

std::vector<Gap> gaps_between(const Reference& own, const Reference& other) {
  const std::vector<Norms> apart = distances(own.solution, other.solution);
  const std::vector<double> scales = scales_of(other.solution);
  std::vector<Gap> gaps;
  for (std::size_t c = 0; c < apart.size(); ++c) {
    const double of_witness =
        kAgreementFactor * other.errors[c].l1 + kRoundOffEpsilons * epsilon<double>() * scales[c];
    gaps.push_back(
        {apart[c].l1, kAgreementFactor * own.errors[c].l1 + of_witness, apart[c].l1 - of_witness});
  }
  return gaps;
}

// Returns why not, or nothing. Methods may differ among themselves, as they do at a step. So once
// one has objected, another may still confirm, but only if it is sharp enough to show a gap of that
// size.
std::string confirm(Scheduler& scheduler, const RunSpec& spec, Reference& own) {
  std::string objection;
  std::vector<double> objected(own.errors.size(), HUGE_VAL);
  for (const std::string& scheme : witnesses_of(spec)) {
    const ReferencePtr other = solve_again(scheduler, spec, scheme, own);
    if (!other) continue;
    const std::vector<Gap> gaps = gaps_between(own, *other);
    bool confirms = true;
    for (std::size_t c = 0; c < gaps.size(); ++c) {
      const Gap& gap = gaps[c];
      confirms = confirms && gap.distance <= gap.allowed && gap.allowed < objected[c];
      if (gap.distance <= gap.allowed || !objection.empty()) continue;
      objected[c] = gap.distance;
      objection =
          fmt::format("its {} lies {:.2e} from that of {} in L1, where their errors allow {:.2e}",
                      own.solution.names()[c], gap.distance, other->describe(), gap.allowed);
    }
    if (!confirms) continue;
    for (std::size_t c = 0; c < gaps.size(); ++c)
      own.errors[c].l1 = std::max(own.errors[c].l1, gaps[c].its_error);
    own.confirmed_by = scheme;
    return "";
  }
  return objection.empty() ? "no unrelated built-in scheme can solve this case" : objection;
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
