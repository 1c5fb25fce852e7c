#include "verification/studies/convergence.hpp"

#include <algorithm>

#include "references/solution/resample.hpp"
#include "verification/measure/norms.hpp"
#include "verification/measure/richardson.hpp"

namespace weir::detail {
namespace {

using Kind = OrderRuling::Kind;

constexpr std::array kNorms{&Norms::l1, &Norms::linf};

class Judge {
 public:
  Judge(const std::vector<GridResult>& grid_results, Convergence& study)
      : grid_results_(grid_results),
        study_(study),
        rows_(study.rows),
        count_(study.variables.size()) {
    for (const GridResult& grid_result : grid_results)
      rows_.push_back({grid_result.cells, grid_result.cfl, grid_result.failure});
    marks_.assign(grid_results.size(), std::vector<std::optional<Mark>>(count_));
  }

  void measure_against(const ErrorReference& reference) {
    study_.against = reference.describe();
    for (std::size_t k = 0; k < rows_.size(); ++k) {
      if (!grid_results_[k].solution) continue;
      const Comparison comparison = reference.compare(*grid_results_[k].solution);
      rows_[k].errors = comparison.errors;
      for (std::size_t c = 0; c < count_; ++c) {
        if (comparison.is_doubtful(c)) marks_[k][c] = Mark::reference;
        mark_limits(k, c, rows_[k].errors[c].l1);
      }
      if (k == 0 || rows_[k - 1].errors.empty()) continue;
      rows_[k].orders.resize(count_);
      for_each_norm([&](std::size_t c, auto norm) {
        rows_[k].orders[c].*norm =
            observed_order(rows_[k - 1].errors[c].*norm, rows_[k].errors[c].*norm, refinement(k));
      });
    }
  }

  // The order of a row comes from its grid and the two before it.
  void estimate() {
    if (!std::ranges::all_of(grid_results_,
                             [](const GridResult& grid_result) { return !!grid_result.solution; }))
      return;
    std::vector<std::vector<Norms>> changes(rows_.size());
    for (std::size_t k = 1; k < rows_.size(); ++k) {
      const Solution& coarser = *grid_results_[k - 1].solution;
      changes[k] = differences(coarser, resample(*grid_results_[k].solution, coarser));
      for (std::size_t c = 0; c < count_; ++c) mark_limits(k, c, changes[k][c].l1);
      if (k < 2) continue;
      rows_[k].orders.resize(count_);
      for_each_norm([&](std::size_t c, auto norm) {
        rows_[k].orders[c].*norm = richardson_order(changes[k - 1][c].*norm, changes[k][c].*norm,
                                                    refinement(k - 1), refinement(k));
      });
    }
    for (std::size_t k = 0; k < rows_.size() && rows_.size() > 2; ++k) {
      const std::size_t pair = std::max<std::size_t>(k, 1);
      rows_[k].errors = rows_[k].gci = changes[pair];
      for_each_norm([&](std::size_t c, auto norm) {
        const double order = rows_[std::max<std::size_t>(k, 2)].orders[c].*norm;
        const double change = changes[pair][c].*norm;
        const double error =
            richardson_error(change, refinement(pair), order) + (k == 0 ? change : 0);
        rows_[k].errors[c].*norm = error;
        rows_[k].gci[c].*norm = kGciFactor * error;
      });
    }
  }

  void conclude() {
    mark_rows();
    study_.least_order = study_.claimed_order ? *study_.claimed_order - kOrderTolerance : 0;
    for (std::size_t k = 0; k < rows_.size(); ++k) {
      if (rows_[k].failure.empty()) continue;
      study_.worst = grid_results_[k].failed_at;
      return fail({.kind = Kind::failure, .row = k});
    }
    std::optional<std::pair<std::size_t, std::size_t>> worst;  // a row and a variable
    for (std::size_t c = 0; c < count_; ++c) {
      const std::size_t k = finest_usable(c);
      if (k == 0 && (rows_.size() < 2 || !is_exact(c))) return fail(why_no_order(c));
      if (k > 0 && (!worst || !(order(k, c) >= *study_.order))) {
        worst = {k, c};
        study_.order = order(k, c);
        if (std::isnan(order(k, c))) break;
      }
    }
    if (!worst) return fail({Kind::round_off});
    const auto [k, c] = *worst;
    const bool holds =
        study_.claimed_order ? reaches_order(order(k, c), *study_.claimed_order) : order(k, c) > 0;
    study_.verdict = verdict_of(holds);
    study_.ruling = {.variable = c, .row = k, .is_rising = !holds && is_rising(k - 1, c)};
    // Richardson's estimate lies on the coarser grid.
    study_.worst = locate(*grid_results_[study_.against.empty() ? k - 1 : k].solution,
                          rows_[k].errors[c].worst, study_.variables[c]);
  }

 private:
  template <class Visit>
  void for_each_norm(const Visit& visit) const {
    for (std::size_t c = 0; c < count_; ++c) {
      for (const auto norm : kNorms) visit(c, norm);
    }
  }

  double refinement(std::size_t k) const {
    const auto width = [&](std::size_t n) {
      const auto& axes = grid_results_[n].solution->axes;
      return pow(to_double(axes[0].width * axes[1].width),
                 1.0 / grid_results_[n].solution->dimensions);
    };
    return width(k - 1) / width(k);
  }

  double order(std::size_t k, std::size_t c) const { return rows_[k].orders[c].l1; }

  void mark_limits(std::size_t k, std::size_t c, double error) {
    const GridResult& grid_result = grid_results_[k];
    if (!grid_result.time_step_error.empty() &&
        grid_result.time_step_error[c].l1 > kTimeStepShare * error) {
      marks_[k][c] = Mark::time_step;
    }
    if (error <= kNoiseEpsilons * grid_result.epsilon *
                     scale_of(*grid_result.solution, study_.variables[c])) {
      marks_[k][c] = Mark::round_off;
    }
  }

  bool is_usable(std::size_t k, std::size_t c) const {
    return k > 0 && k < rows_.size() && !rows_[k].orders.empty() && !marks_[k][c] &&
           !marks_[k - 1][c];
  }

  bool is_rising(std::size_t k, std::size_t c) const {
    return is_usable(k, c) && is_usable(k + 1, c) &&
           order(k + 1, c) > order(k, c) + kOrderTolerance;
  }

  // Finer pairs than a limited one do not count: past a limit, errors wander.
  std::size_t finest_usable(std::size_t c) const {
    std::size_t finest = 0;
    for (std::size_t k = 1; k < rows_.size() && (finest == 0 || is_usable(k, c)); ++k) {
      if (is_usable(k, c)) finest = k;
    }
    return finest;
  }

  // A variable that the scheme gets right on every grid, such as a discharge that stays zero.
  bool is_exact(std::size_t c) const {
    return std::all_of(marks_.begin() + (study_.against.empty() ? 1 : 0), marks_.end(),
                       [&](const auto& marks) { return marks[c] == Mark::round_off; });
  }

  OrderRuling why_no_order(std::size_t c) const {
    const std::size_t needed = study_.against.empty() ? 3 : 2;
    if (rows_.size() < needed) return {Kind::too_few_grids};
    const auto limited =
        std::ranges::find_if(marks_, [&](const auto& m) { return m[c].has_value(); });
    return {.kind = Kind::limited, .variable = c, .limit = *(*limited)[c]};
  }

  void mark_rows() {
    for (std::size_t k = 0; k < rows_.size(); ++k) {
      for (std::size_t c = 0; c < count_; ++c) {
        std::optional<Mark> mark = is_exact(c) && c > 0 ? std::nullopt : marks_[k][c];
        if (is_usable(k, c) && is_usable(k + 1, c) &&
            abs(order(k, c) - order(finest_usable(c), c)) > kOrderTolerance) {
          mark = Mark::pre_asymptotic;
        }
        if (mark && std::ranges::count(rows_[k].marks, *mark) == 0) rows_[k].marks.push_back(*mark);
      }
    }
  }

  void fail(const OrderRuling& ruling) {
    study_.order.reset();
    study_.ruling = ruling;
  }

  const std::vector<GridResult>& grid_results_;
  Convergence& study_;
  std::vector<ConvergenceRow>& rows_;
  std::size_t count_;
  std::vector<std::vector<std::optional<Mark>>> marks_;  ///< of each row and variable
};

}  // namespace

std::string name_of(Mark mark) {
  return std::array{"pre-asymptotic", "limited by round-off", "limited by the time step",
                    "limited by the reference"}[static_cast<int>(mark)];
}

void judge_convergence(const std::vector<GridResult>& grid_results,
                       const std::optional<ErrorReference>& reference, Convergence& study) {
  Judge judge(grid_results, study);
  if (reference) {
    judge.measure_against(*reference);
  } else {
    judge.estimate();
  }
  judge.conclude();
}

}  // namespace weir::detail
