#include "verification/measure/norms.hpp"

#include <algorithm>

#include "references/solution/solution.hpp"
#include "verification/measure/verdict_rules.hpp"

namespace weir::detail {

namespace {

// How far a derived quantity moves in the deepest cell, when a variable moves by its scale.
double inherited_scale(const Solution& solution, const std::string& name) {
  constexpr double kNudge = 1e-9;
  const auto value = solution.law().quantity(name).value;
  if (value == nullptr) return 0;
  const Values& mass = solution.variables[0];
  const State<Quad> state = solution.state(std::ranges::max_element(mass) - mass.begin());
  const std::vector<double> scales = scales_of(solution);
  double largest = 0;
  for (std::size_t c = 0; c < scales.size(); ++c) {
    State<Quad> moved = state;
    moved[c] += kNudge * scales[c];
    const Quad change = value(solution.constant, moved, 0) - value(solution.constant, state, 0);
    largest = std::max(largest, std::abs(to_double(change)) / kNudge);
  }
  return largest;
}

}  // namespace

Norms difference(const Solution& a, const Solution& b, const std::string& name) {
  const Values first = quantity(a, name);
  const Values second = quantity(b, name);
  if (first.size() != second.size()) throw std::logic_error("two solutions differ in size");
  Norms norms;
  for (std::size_t i = 0; i < first.size(); ++i) {
    const double error = abs(to_double(first[i] - second[i]));
    norms.l1 += error;
    if (error > norms.linf) norms = {norms.l1, error, static_cast<Index>(i)};
  }
  norms.l1 /= to_double(first.size());
  if (std::isnan(norms.l1)) norms.linf = norms.l1;
  return norms;
}

std::vector<Norms> differences(const Solution& a, const Solution& b) {
  const Names names = a.names();
  std::vector<Norms> all(a.variables.size());
  for (std::size_t c = 0; c < all.size(); ++c) all[c] = difference(a, b, names[c]);
  return all;
}

std::vector<double> scales_of(const Solution& solution) {
  const Physics<double>& physics = solution.law().physics<double>();
  std::vector<double> scales(solution.variables.size());
  for (Index n = 0; n < solution.size(); ++n) {
    State<double> state{};
    std::ranges::transform(solution.state(n), state.begin(), to_double<Quad>);
    const State<double> own = physics.scales(to_double(solution.constant), state);
    for (std::size_t c = 0; c < scales.size(); ++c) scales[c] = std::max(scales[c], own[c]);
  }
  return scales;
}

double scale_of(const Solution& solution, const std::string& name) {
  if (contains(solution.names(), name))
    return scales_of(solution)[index_of("variable", name, solution.names())];
  double scale = 0;
  for (const Quad& value : quantity(solution, name)) scale = std::max(scale, abs(to_double(value)));
  const double inherited = inherited_scale(solution, name);
  return 10 * scale < inherited ? inherited : scale;
}

double height_factor(const Solution& solution, double datum) {
  if (!solution.law().has_surface) return 1;
  double depth = 0;
  double height = 0;
  for (std::size_t n = 0; n < solution.bottom.size(); ++n) {
    const double h = to_double(solution.variables[0][n]);
    depth = std::max(depth, h);
    if (h > 0) height = std::max(height, abs(to_double(solution.bottom[n]) - datum) + h);
  }
  return depth > 0 ? height / depth : 1;
}

Deviation epsilons_apart(const Solution& a, const Solution& b) {
  std::optional<Deviation> largest;
  for (const std::string& name : a.names()) {
    const Norms norms = difference(a, b, name);
    const double own = in_epsilons(norms.linf, scale_of(b, name), a.precision);
    if (!largest || is_worse(own, largest->size)) largest = {own, locate(a, norms.worst, name)};
  }
  return *largest;
}

double domain_size(const Solution& solution) {
  return to_double(solution.axes[0].width * solution.axes[1].width * solution.size());
}

}  // namespace weir::detail
