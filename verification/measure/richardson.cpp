#include "verification/measure/richardson.hpp"

#include <boost/math/tools/roots.hpp>
#include <cmath>

namespace weir::detail {

double richardson_order(double coarse_change, double fine_change, double coarse_refinement,
                        double fine_refinement) {
  const auto misfit = [&](double p) {
    const double ratio =
        std::expm1(p * std::log(coarse_refinement)) / -std::expm1(-p * std::log(fine_refinement));
    return ratio - coarse_change / fine_change;
  };
  constexpr double kLowest = -10;
  constexpr double kHighest = 30.1;  // so that bisection never lands on p = 0
  if (!(misfit(kLowest) * misfit(kHighest) < 0)) return std::nan("");
  const boost::math::tools::eps_tolerance<double> close(40);
  std::uintmax_t iterations = 60;
  return boost::math::tools::bisect(misfit, kLowest, kHighest, close, iterations).first;
}

double richardson_error(double change, double refinement, double order) {
  if (change == 0) return 0;
  return order > 0 ? change / (std::pow(refinement, order) - 1) : std::nan("");
}

}  // namespace weir::detail
