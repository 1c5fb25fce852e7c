// Short cases of water, their runs and their volumes.
#pragma once

#include "references/solution/solution.hpp"
#include "solvers/driver/registry.hpp"
#include "verification/run/run.hpp"
#include "weir/error.hpp"
#include "weir/scheme.hpp"

namespace weir::detail {

inline constexpr double kG = 9.81;

inline CasePtr channel(const std::string& keys, const Path& folder = "") {
  return parse_case("format = 1\ngravity = 9.81\n" + keys, (folder / "case.toml").string());
}

inline RunResult solved(const CasePtr& test_case, const std::string& scheme = "hydrostatic-still",
                        const std::string& cfl = "", Precision precision = Precision::double_) {
  RunResult result = execute({test_case, {scheme, test_case->cells, precision, cfl}});
  if (!result.solution) throw Breakdown(result.failure);
  return result;
}

// Of the cells for which `counts(x, y)` holds.
template <class Counts>
double volume_in(const Solution& state, const Counts& counts) {
  const auto& [x, y] = state.axes;
  Quad sum = 0;
  for (Index n = 0; n < state.size(); ++n) {
    if (counts(to_double(x.position(n % x.count)), to_double(y.position(n / x.count))))
      sum += state.variables[0][n];
  }
  return to_double(sum * x.width * (state.dimensions == 2 ? y.width : 1));
}

inline double volume_of(const RunResult& result) {
  return volume_in(*result.solution, [](double, double) { return true; });
}

// A built-in scheme that tells no flux, as a solver in another process does not.
template <class Real>
class Silent final : public Scheme<Real> {
 public:
  explicit Silent(std::unique_ptr<Scheme<Real>> host) : host_(std::move(host)) {}
  Real rate(const Stage<Real>& stage, const Field<Real>& state, Field<Real>& rate) override {
    return host_->rate(stage, state, rate);
  }

 private:
  std::unique_ptr<Scheme<Real>> host_;
};

inline std::string silent(const std::string& host) {
  Claims claims = claims_of(host);
  claims.name = "silent-" + host;
  claims.precisions = {};
  std::erase_if(claims.options,
                [](const Option& own) { return contains({"stepper", "dt"}, own.name); });
  if (!contains(scheme_names(), claims.name)) {
    register_scheme({claims, [host](const Mesh<double>& mesh, const Options& options) {
                       return std::make_unique<Silent<double>>(
                           find_scheme(host).make(mesh, options));
                     }});
  }
  return claims.name;
}

}  // namespace weir::detail
