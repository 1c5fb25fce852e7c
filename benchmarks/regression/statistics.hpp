// Decides whether one set of timings is slower than another.
#pragma once

#include <string>
#include <vector>

namespace weir::detail {

using Samples = std::vector<double>;

double median(Samples values);

struct Shift {
  double ratio = 1;  ///< Hodges and Lehmann's estimate of after / before
  double low = 1;    ///< of its 95% confidence interval
  double high = 1;
  double p = 1;  ///< two-sided, from the exact distribution of Mann and Whitney's statistic
};

Shift compare_samples(const Samples& before, const Samples& after);

/// Holm's correction for making many comparisons.
std::vector<double> adjust_for_many(const std::vector<double>& p_values);

enum class Change { faster, slower, unchanged, inconclusive };

std::string name_of(Change change);

/// A change must be significant at 5% and larger than `least_effect`. No change needs the whole
/// interval to lie within that.
Change judge_shift(const Shift& shift, double least_effect);

}  // namespace weir::detail
