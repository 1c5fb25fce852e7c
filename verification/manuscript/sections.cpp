#include "verification/manuscript/sections.hpp"

#include <algorithm>

#include "references/exact/lost_features.hpp"
#include "references/exact/make_problem.hpp"
#include "support/toml/toml_tree.hpp"
#include "verification/manuscript/overlay.hpp"
#include "verification/manuscript/rivals.hpp"
#include "verification/outside/registration.hpp"

namespace weir::detail {
namespace {

// For each case and scheme, on the section's finest grid.
std::vector<RunSpec> runs_of(const Section& section) {
  std::vector<RunSpec> specs;
  for (const CasePtr& test_case : section.cases) {
    for (RunSettings settings :
         settings_of_rivals(section.schemes, section.precision, section.cfl, section.options)) {
      settings.cells = section.cells.empty()
                           ? chosen_grid(*test_case, "")
                           : std::ranges::max(chosen_grids(*test_case, join(section.cells, ",")));
      key_of(specs.emplace_back(RunSpec{test_case, settings, section.time}));
    }
  }
  return specs;
}

Plan<std::optional<ErrorReference>> plan_truth(Scheduler& scheduler, const Section& section) {
  const RunSpec spec = runs_of(section)[0];
  if (section.reference)
    return plan_fine_grid_reference(scheduler, {spec.test_case, *section.reference, spec.time},
                                    section.reference->cells);
  if (section.study != Study::run) return [] { return std::nullopt; };
  return [spec] { return reference_to_show(spec, ""); };
}

Plan<SectionResult> plan_section(Scheduler& scheduler, const Section& section,
                                 const std::optional<ErrorReference>& reference) {
  const std::vector<RunSpec> specs = runs_of(section);
  if (section.study == Study::run) {
    for (const RunSpec& spec : specs) scheduler.request(spec);
    return [=, &scheduler] {
      SectionResult result{.section = section, .runs = summarise_runs(scheduler, specs)};
      result.figure = overlay(result.runs, section.view, reference);
      return result;
    };
  }
  std::vector<Plan<Convergence>> studies;
  std::vector<Plan<BalanceRow>> rows;
  for (const RunSpec& spec : specs) {
    if (section.study == Study::balance) {
      Names left_out;
      rows.push_back(
          plan_balances(scheduler, {spec.test_case, spec.settings, spec.time}, left_out).at(0));
    } else {
      studies.push_back(plan_convergence(
          scheduler, {.run = spec,
                      .grids = chosen_grids(*spec.test_case, join(section.cells, ",")),
                      .given_reference = reference}));
    }
  }
  return [=] { return SectionResult{section, gather(studies), gather(rows)}; };
}

}  // namespace

Verdict SectionResult::verdict() const {
  if (!studies.empty()) return verdict_on(studies);
  const auto broke_down = [](const RunSummary& run) { return run.result.solution == nullptr; };
  return std::ranges::any_of(runs, broke_down) ? Verdict::fail : verdict_on(balance);
}

bool SectionResult::tests_claim() const {
  return section.study == Study::converge || std::ranges::any_of(balance, &BalanceRow::claimed);
}

Judgement judgement_on(const std::vector<SectionResult>& sections) {
  Judgement all;
  for (const SectionResult& result : sections) {
    if (result.tests_claim() || result.verdict() != Verdict::none)
      all.add(result.section.name, result.verdict());
  }
  return all;
}

bool only_draws(const std::vector<SectionResult>& sections) {
  return std::ranges::all_of(sections, [](const SectionResult& result) {
    const Study study = result.section.study;
    return (study == Study::run || study == Study::cost) && !result.has_failure();
  });
}

std::vector<SectionResult> run_sections(const Manuscript& manuscript, Scheduler& together) {
  Scheduler alone({1, together.options().progress});
  std::vector<Section> sections = manuscript.sections;
  const auto for_each_section = [&](const auto& body) {
    for (std::size_t k = 0; k < sections.size(); ++k)
      blamed_on(sections[k].origin, [&] { body(sections[k], k); });
  };
  std::vector<Plan<std::optional<ErrorReference>>> references;
  for_each_section([&](Section& section, std::size_t /*k*/) {
    const Path folder = manuscript.path.parent_path();
    for (std::string& scheme : section.schemes) scheme = scheme_named(scheme, folder);
    if (section.reference)
      section.reference->scheme = scheme_named(section.reference->scheme, folder);
    references.push_back(plan_truth(together, section));
  });
  std::vector<Plan<SectionResult>> plans;
  const std::vector<std::optional<ErrorReference>> truths = gather(references);
  for_each_section([&](const Section& section, std::size_t k) {
    plans.push_back(
        plan_section(section.study == Study::cost ? alone : together, section, truths[k]));
  });
  std::vector<SectionResult> results;
  for_each_section(
      [&](const Section& /*section*/, std::size_t k) { results.push_back(plans[k]()); });
  return results;
}

}  // namespace weir::detail
