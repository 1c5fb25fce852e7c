#include "verification/search/search.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <mutex>

#include "solvers/driver/registry.hpp"
#include "solvers/numbers/real.hpp"
#include "verification/run/run_estimates.hpp"
#include "verification/studies/balance.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

// Rough seconds, for the scheduler.
constexpr double kTrialWork = 0.1;

// A search ends when so many cases running lie outside the scheme's claims.
constexpr int kMostPassedOver = 500;

constexpr std::uint32_t kCasesPerShore = 3;

// Results arrive in any order, and are taken in that of their numbers.
template <class Result>
class InOrder {
 public:
  template <class Take>
  void add(std::size_t number, Result result, const Take& take) {
    ahead_.emplace(number, std::move(result));
    while (auto next = ahead_.extract(taken_)) take(taken_++, next.mapped());
  }

 private:
  std::map<std::size_t, Result> ahead_;
  std::size_t taken_ = 0;
};

// The state of a search, which its threads share. It does not depend on their timing.
class Searcher {
 public:
  Searcher(const RunSettings& settings, std::uint32_t seed, Journal& journal,
           const std::function<void(Finding&)>& on_finding)
      : settings_(settings), journal_(journal), on_finding_(on_finding) {
    result_.scheme = settings.scheme;
    result_.seed = seed;
  }

  int tried() const { return result_.tried; }
  bool is_in_vain() const { return passed_over_running_ >= kMostPassedOver; }

  // It also shrinks what that case, or any other meanwhile, has found.
  void try_one(std::size_t number, const Draw& draw) {
    TriedCase trial = try_or_recall(draw, settings_, journal_);
    std::unique_lock lock(mutex_);
    trials_.add(number, std::move(trial),
                [&](std::size_t /*number*/, const TriedCase& next) { count(next); });
    while (begun_ < groups_.size()) {
      const std::size_t group = begun_++;
      Finding finding = groups_[group];
      finding.cases.resize(1);
      lock.unlock();
      finding = shrunk(finding, settings_, journal_);
      lock.lock();
      small_.add(group, finding, [&](std::size_t /*group*/, const Finding& next) { file(next); });
    }
  }

  Search finish() {
    for (Finding& finding : result_.findings) finding.cases.clear();
    for (std::size_t group = 0; group < groups_.size(); ++group)
      std::ranges::copy(groups_[group].cases,
                        std::back_inserter(result_.findings[finding_of_group_[group]].cases));
    std::ranges::stable_partition(result_.findings, &Check::failed, &Finding::check);
    return result_;
  }

 private:
  static std::size_t place_among(const std::vector<Finding>& all, const Finding& one) {
    const auto is_its = [&](const Finding& other) { return belong_together(other, one); };
    return std::ranges::find_if(all, is_its) - all.begin();
  }

  void count(const TriedCase& trial) {
    const bool is_tried = trial.checks > 0;
    passed_over_running_ = is_tried ? 0 : passed_over_running_ + 1;
    ++(is_tried ? result_.tried : result_.passed_over);
    if (is_tried)
      ++result_.flows[trial.name.starts_with("shore") ? "a lake with dry land"
                                                      : flow_name(trial.recipe)];
    result_.checks += trial.checks;
    for (const Check& failure : trial.failures) {
      const Finding found{failure, trial.recipe};
      const std::size_t group = place_among(groups_, found);
      if (group == groups_.size()) groups_.push_back(found);
      groups_[group].cases.push_back(trial.name);
    }
  }

  // Groups that shrink to the same kind of case are one finding.
  void file(const Finding& small) {
    const std::size_t place = finding_of_group_.emplace_back(place_among(result_.findings, small));
    if (place < result_.findings.size()) return;
    result_.findings.push_back(small);
    if (on_finding_) on_finding_(result_.findings.back());
  }

  const RunSettings& settings_;
  Journal& journal_;
  const std::function<void(Finding&)>& on_finding_;
  std::mutex mutex_;
  Search result_;
  int passed_over_running_ = 0;
  InOrder<TriedCase> trials_;
  std::vector<Finding> groups_;  ///< of failures, before they are shrunk
  std::size_t begun_ = 0;        ///< the groups whose shrinking has begun
  InOrder<Finding> small_;
  std::vector<std::size_t> finding_of_group_;
};

std::string key_of(const RunSettings& settings) {
  return fmt::format("{} {} {}", name_of(settings.precision), settings.cfl,
                     describe(settings.options));
}

Check check_of(const std::string& scheme, const TriedCase& trial) {
  Check check =
      judged({scheme, trial.name, CheckKind::search}, to_double(trial.failures.size()), 0);
  check.evidence = std::int64_t{trial.checks};
  if (trial.failures.empty()) return check;
  // One that is excused must not hide one that is not.
  const auto plain = std::ranges::find_if(trial.failures, &Check::failed);
  const Check& first = plain != trial.failures.end() ? *plain : trial.failures.front();
  check.known_limit = first.known_limit;
  check.verdict = first.verdict;
  check.cause = first.cause;
  check.worst = first.worst;
  check.error = first.error;
  check.run = first.run;
  check.solution = first.solution;
  check.evidence = std::make_shared<const Check>(first);
  return check;
}

// Most of a steady case's time goes to its balance in double-double.
double work_of(const Draw& draw, const RunSettings& settings) {
  const std::string name = generated_name(draw.seed, draw.number, draw.is_shore);
  RunSpec spec = spec_of(*recipe_named(name), name, settings);
  if (!spec.test_case->is_equilibrium()) return kTrialWork;
  spec.settings.precision = Precision::double_double;
  spec.most_steps = quick_limits(*spec.test_case).double_double;
  return kTrialWork + estimate_work(spec);
}

}  // namespace

Verdict Search::verdict() const {
  if (tried == 0) return Verdict::none;
  return verdict_of(std::ranges::none_of(findings, &Check::failed, &Finding::check));
}

Search search(Scheduler& scheduler, const RunSettings& settings, std::uint32_t seed, int cases,
              bool only_shores, const std::function<void(Finding&)>& on_finding) {
  const Claims& claims = claims_of(settings.scheme);
  require_some_equations(claims);
  if (only_shores && !claims.shores)
    throw InputError(claims.name + " does not claim to keep shores");
  std::array<std::uint32_t, 2> numbers{};
  const auto next = [&] {
    const bool is_shore =
        only_shores || (claims.shores && numbers[0] > kCasesPerShore * numbers[1]);
    return Draw{seed, ++numbers[is_shore ? 1 : 0], is_shore};
  };
  Journal journal(scheduler.store(), settings.scheme,
                  fmt::format("search {} {} {} {}", seed, cases, only_shores, key_of(settings)));
  Searcher searcher(settings, seed, journal, on_finding);
  for (std::size_t drawn = 0; searcher.tried() < cases && !searcher.is_in_vain();) {
    std::vector<Draw> draws(cases - searcher.tried());
    std::ranges::generate(draws, next);
    scheduler.for_each(std::ssize(draws), kTrialWork,
                       [&](Index k) { searcher.try_one(drawn + k, draws[k]); });
    drawn += draws.size();
  }
  return searcher.finish();
}

Plan<std::vector<Check>> plan_trials(Scheduler& scheduler, const RunSettings& settings,
                                     const std::vector<Draw>& draws) {
  std::vector<Plan<TriedCase>> plans;
  if (!draws.empty()) {
    const auto journal =
        std::make_shared<Journal>(scheduler.store(), settings.scheme,
                                  fmt::format("verify {} {}", draws.size(), key_of(settings)));
    for (const Draw& draw : draws) {
      plans.push_back(scheduler.request_task(work_of(draw, settings), [=] {
        const TriedCase trial = try_or_recall(draw, settings, *journal);
        return trial.is_recalled && !trial.failures.empty() ? try_case(draw, settings) : trial;
      }));
    }
  }
  return [plans, scheme = settings.scheme] {
    std::vector<Check> checks;
    for (const TriedCase& trial : gather(plans)) {
      if (trial.checks > 0) checks.push_back(check_of(scheme, trial));
    }
    return checks;
  };
}

}  // namespace weir::detail
