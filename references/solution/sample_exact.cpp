#include "references/solution/sample_exact.hpp"

#include <algorithm>

#include "references/exact/make_problem.hpp"
#include "references/formula/evaluator.hpp"
#include "references/formula/numeric_function.hpp"
#include "references/solution/cell_average.hpp"
#include "references/solution/smooth_averages.hpp"

namespace weir::detail {
namespace {

// Formulas that change their sign wherever the case's own jump or have a kink.
std::vector<Formula> switches_of(const Case& test_case, KnownState which) {
  std::vector<Formula> formulas{test_case.bottom};
  const auto add = [&](const std::optional<StateFormulas>& state) {
    if (state) formulas.insert(formulas.end(), state->begin(), state->end());
  };
  add(which == KnownState::initial && test_case.initial ? test_case.initial : test_case.exact);
  if (which == KnownState::initial) add(test_case.perturbation);
  std::vector<Formula> all = find_switches(formulas);
  if (test_case.equilibrium && test_case.equilibrium->surface)
    all.push_back(test_case.equilibrium->surface - variable_formula(Variable::b));
  return all;
}

template <class Real>
class Sampler {
 public:
  Sampler(const Case& test_case, KnownState which, const Solution& grid)
      : problem_(make_problem<Real>(test_case, grid.cells())),
        state_(known_state(test_case, *problem_, which)),
        time_(which == KnownState::initial ? Real(0) : static_cast<Real>(grid.time)),
        grid_(grid),
        widths_{static_cast<Real>(grid.axes[0].width), static_cast<Real>(grid.axes[1].width)},
        cuts_(problem_->breaks),
        switch_formulas_(grid.averages ? switches_of(test_case, which) : std::vector<Formula>()),
        all_switches_(switch_formulas_) {
    if (!grid.averages) return;
    for (const Formula& formula : switch_formulas_) switches_.emplace_back(formula);
    if (test_case.bottom) {
      for (const auto& point : test_case.bottom.root->points) cuts_[0].emplace_back(point[0]);
      for (int axis = 0; axis < 2; ++axis) {
        if (const auto& function = test_case.bottom.root->function)
          cuts_[axis].insert(cuts_[axis].end(), function->knots[axis].begin(),
                             function->knots[axis].end());
        std::ranges::sort(cuts_[axis]);
      }
    }
    find_sizes();
  }

  const Real& datum() const { return problem_->datum; }

  /// Calls `take(n, sample)` for each cell. Without the state, only the bottom is found.
  template <class Take>
  void for_each_cell(bool with_state, const Take& take) const {
    constexpr Index kCellsAtOnce = 1024;
    for (Index first = 0; first < grid_.size(); first += kCellsAtOnce) {
      std::vector<std::array<Real, 2>> centres;
      for (Index n = first; n < std::min(first + kCellsAtOnce, grid_.size()); ++n)
        centres.push_back(centre(n));
      const std::vector<Sample<Real>> samples =
          grid_.averages ? means_around(centres, with_state) : values_at(centres, with_state);
      for (Index k = 0; k < std::ssize(samples); ++k) take(first + k, samples[k]);
    }
  }

 private:
  std::vector<Sample<Real>> values_at(const std::vector<std::array<Real, 2>>& centres,
                                      bool with_state) const {
    const Index count = std::ssize(centres);
    Places<Real> places(count);
    for (Index n = 0; n < count; ++n)
      std::tie(places.x[n], places.y[n]) = std::tuple_cat(centres[n]);
    places.b = problem_->bottom.at(places, Real(0));
    const std::vector<Real> u =
        with_state ? state_.at(places, time_) : std::vector<Real>(3 * count);
    std::vector<Sample<Real>> samples;
    for (Index n = 0; n < count; ++n)
      samples.push_back({u[n], u[count + n], u[2 * count + n], places.b[n]});
    return samples;
  }

  std::vector<Sample<Real>> means_around(const std::vector<std::array<Real, 2>>& centres,
                                         bool with_state) const {
    std::vector<std::array<Real, 2>> uncut;
    std::ranges::remove_copy_if(centres, std::back_inserter(uncut),
                                [&](const auto& middle) { return is_cut(middle); });
    const auto smooth = smooth_averager(with_state)(uncut);
    auto next = smooth.begin();
    std::vector<Sample<Real>> means;
    for (const auto& [x, y] : centres) {
      const std::optional<Sample<Real>> mean = is_cut({x, y}) ? std::nullopt : *next++;
      if (mean && !(with_state && is_dry_with_water(x, y, *mean))) {
        means.push_back(*mean);
      } else {
        means.push_back(with_state ? rough_mean(x, y) : rough_bottom(x, y));
      }
    }
    return means;
  }

  bool is_cut(const std::array<Real, 2>& middle) const {
    return std::ranges::any_of(std::array{0, 1}, [&](int axis) {
      if (cuts_[axis].empty() || axis >= grid_.dimensions) return false;
      const Real half = widths_[axis] / Real(2);
      const auto next = std::ranges::upper_bound(cuts_[axis], Real(middle[axis] - half));
      return next != cuts_[axis].end() && *next < middle[axis] + half;
    });
  }

  // A lake's dry land, on which a perturbation has put water.
  bool is_dry_with_water(const Real& x, const Real& y, const Sample<Real>& mean) const {
    return problem_->lake && mean[0] != 0 && problem_->lake({x, y, time_, mean[3]})[0] == 0;
  }

  SmoothAverager<Real> smooth_averager(bool with_state) const {
    SmoothAverager<Real> averager{grid_.dimensions, widths_, sizes_};
    averager.bottom = [&](const Places<Real>& places) {
      return problem_->bottom.at(places, Real(0));
    };
    averager.switches = [&](const Places<Real>& given) {
      std::vector<Real> values(switches_.size() * given.size());
      if (values.empty()) return values;
      Places<Real> places = given;
      for (Real& b : places.b) b += datum();
      all_switches_.at(places)(time_, {values.data(), places.size()});
      return values;
    };
    if (with_state)
      averager.state = [&](const Places<Real>& places) { return state_.at(places, time_); };
    return averager;
  }

  Sample<Real> rough_mean(const Real& x, const Real& y) const {
    bool is_shore = false;
    const Sample<Real> mean = average(x, y, [&](const Real& along, const Real& across) {
      const Real b = problem_->bottom({along, across});
      is_shore = is_shore || (problem_->lake && problem_->lake({along, across, time_, b})[0] == 0);
      return at(along, across, b);
    });
    if (!is_shore) return mean;
    // The true mean depth over the mean bottom would stand above the lake's surface.
    return average(
        x, y, [&](const Real& along, const Real& across) { return at(along, across, mean[3]); });
  }

  Sample<Real> rough_bottom(const Real& x, const Real& y) const {
    const auto bottom = [&](const Real& along, const Real& across) {
      return Sample<Real>{0, 0, 0, problem_->bottom({along, across})};
    };
    return average(x, y, bottom);
  }

  std::array<Real, 2> centre(Index n) const {
    return {static_cast<Real>(grid_.axes[0].position(n % grid_.axes[0].count)),
            static_cast<Real>(grid_.axes[1].position(n / grid_.axes[0].count))};
  }

  Sample<Real> at(const Real& x, const Real& y, const Real& b) const {
    const State<Real> u = state_({x, y, time_, b});
    return {u[0], u[1], u[2], b};
  }

  // Round-off is set by the whole solution, not by the little that a cell at the shore holds.
  void find_sizes() {
    constexpr Index kSamples = 211;
    for (Index k = 0; k < kSamples; ++k) {
      const auto along = [&](int axis, Index m) {
        return static_cast<Real>(grid_.axes[axis].position(m * grid_.axes[axis].count / kSamples));
      };
      const Real x = along(0, k);
      const Real y = along(1, 80 * k % kSamples);
      const Sample<Real> u = at(x, y, problem_->bottom({x, y}));
      const State<Real> scales = problem_->physics().scales(problem_->constant, {u[0], u[1], u[2]});
      for (int c = 0; c < 3; ++c) sizes_[c] = std::max(sizes_[c], scales[c]);
      sizes_[3] = std::max<Real>({sizes_[3], abs(u[3]) + abs(datum()), u[0]});
    }
  }

  Real switch_at(int k, const Real& x, const Real& y) const {
    const bool uses_bottom = switch_formulas_[k].uses(Variable::b);
    return switches_[k]({x, y, time_, uses_bottom ? problem_->bottom({x, y}) + datum() : Real(0)});
  }

  template <class Function>
  Sample<Real> average(const Real& x, const Real& y, const Function& f) const {
    const int count = static_cast<int>(switches_.size());
    const Real& dx = widths_[0];
    const auto along_x = [&](const Real& across) {
      const auto sample = [&](const Real& along) { return f(along, across); };
      const auto sign = [&](int k, const Real& along) { return switch_at(k, along, across); };
      return Averager(sample, sign, count, cuts_[0], sizes_).mean(x, dx);
    };
    if (grid_.dimensions == 1) return along_x(y);
    // The means along x have a kink where a switch crosses either side of the cell.
    const auto sign = [&](int k, const Real& across) {
      return switch_at(k / 2, x + dx * Real(k % 2 == 0 ? -1 : 1) / Real(2), across);
    };
    return Averager(along_x, sign, 2 * count, cuts_[1], sizes_).mean(y, widths_[1]);
  }

  std::shared_ptr<const Problem<Real>> problem_;
  const StateFunction<Real>& state_;
  Real time_;
  const Solution& grid_;
  std::array<Real, 2> widths_;
  std::array<std::vector<Real>, 2> cuts_;
  std::vector<Formula> switch_formulas_;
  Evaluator<Real> all_switches_;
  std::vector<Evaluator<Real>> switches_;
  Sample<Real> sizes_{};
};

template <class Real>
void fill(const Case& test_case, KnownState which, Solution& grid) {
  const Sampler<Real> sampler(test_case, which, grid);
  const auto rounded = [&](const Real& value) {
    if (grid.precision == Precision::double_double) return Quad(DoubleDouble(value));
    return grid.precision == Precision::single ? Quad(static_cast<float>(value)) : Quad(value);
  };
  sampler.for_each_cell(true, [&](Index n, const Sample<Real>& value) {
    for (std::size_t c = 0; c < grid.variables.size(); ++c)
      grid.variables[c][n] = rounded(value[c]);
    grid.bottom[n] = rounded(value[3] + sampler.datum());
  });
}

template <class Real>
Values bottom_in(const Case& test_case, const Solution& grid) {
  const Sampler<Real> sampler(test_case, KnownState::initial, grid);
  Values bottom(grid.size());
  sampler.for_each_cell(
      false, [&](Index n, const Sample<Real>& value) { bottom[n] = value[3] + sampler.datum(); });
  return bottom;
}

}  // namespace

Values sample_bottom(const Case& test_case, const Solution& grid) {
  return (exceeds_double(grid.precision) ? bottom_in<Quad> : bottom_in<double>)(test_case, grid);
}

Solution sample_exact(const Case& test_case, KnownState which, Solution grid) {
  grid.bottom.resize(grid.size());
  grid.variables.assign(grid.names().size(), grid.bottom);
  (exceeds_double(grid.precision) ? fill<Quad> : fill<double>)(test_case, which, grid);
  return grid;
}

}  // namespace weir::detail
