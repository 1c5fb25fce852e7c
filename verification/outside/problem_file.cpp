// It is written as text, since JSON libraries keep no number beyond double.
#include "verification/outside/problem_file.hpp"

#include <fmt/format.h>

#include "references/exact/make_problem.hpp"
#include "solvers/driver/registry.hpp"
#include "solvers/equations/friction_law.hpp"
#include "support/text/text.hpp"
#include "verification/outside/rate_protocol.hpp"

namespace weir::detail {
namespace {

constexpr int kProblemFormat = 1;

std::string member(const std::string& key, const std::string& value) {
  return string_literal(key) + ": " + value;
}

template <class Real>
class ProblemWriter {
 public:
  ProblemWriter(const Case& test_case, const Solution& start)
      : case_(test_case),
        start_(start),
        problem_(make_problem<Real>(test_case, start.cells())),
        mesh_(problem_, start.cells(), Sampling::point, 0) {}

  static std::string number(const Quad& value) { return to_decimal(value, kPrecisionOf<Real>); }

  static std::string list(const Values& values) {
    Names texts;
    for (const Quad& value : values) texts.push_back(number(value));
    return "[" + join(texts) + "]";
  }

  Names grid() const {
    Names domain;
    Names cells;
    Names sides;
    Names members;
    for (int axis = 0; axis < case_.dimensions; ++axis) {
      domain.push_back(list({Quad(problem_->domain[axis][0]), Quad(problem_->domain[axis][1])}));
      cells.push_back(std::to_string(start_.axes[axis].count));
      for (int side = 0; side < 2; ++side)
        sides.push_back(member(std::array{"left", "right", "bottom", "top"}[2 * axis + side],
                               boundary(axis, side)));
      Values places;
      const Index columns = start_.axes[0].count;
      for (Index n = 0; n < start_.size(); ++n)
        places.push_back(start_.axes[axis].position(axis == 0 ? n % columns : n / columns));
      members.push_back(member(axis == 0 ? "x" : "y", list(places)));
    }
    members.insert(members.begin(), {member("domain", "[" + join(domain) + "]"),
                                     member("cells", "[" + join(cells) + "]"),
                                     member("boundary", "{" + join(sides) + "}")});
    return members;
  }

  Names fields(Sampling sampling) const {
    Names members{member("bottom", list(start_.bottom))};
    if (case_.dimensions == 1) {
      Values edges;
      for (const Real& b :
           edge_bottom(Mesh<Real>(problem_, start_.cells(), sampling, 0), 0, start_.size() - 1))
        edges.emplace_back(Real(b + problem_->datum));
      members.push_back(member("edge_bottom", list(edges)));
    }
    if (problem_->friction) {
      Values coefficients;
      for (Index n = 0; n < start_.size(); ++n)
        coefficients.emplace_back(mesh_.friction(middle(0, n % mesh_.cells(0), sampling),
                                                 middle(1, n / mesh_.cells(0), sampling)));
      members.push_back(
          member("friction", "{" + member("law", string_literal(name_of(problem_->friction_law))) +
                                 ", " + member("coefficient", list(coefficients)) + "}"));
    }
    Names initial;
    for (std::size_t c = 0; c < start_.variables.size(); ++c)
      initial.push_back(member(start_.names()[c], list(start_.variables[c])));
    members.push_back(member("initial", "{" + join(initial, ",\n  ") + "}"));
    return members;
  }

 private:
  // The mesh is one of points, which along a periodic axis lie half a cell before the averages.
  Spot<Real> middle(int axis, Index cell, Sampling sampling) const {
    return {cell,
            sampling != Sampling::point && mesh_.on_nodes(axis) ? Real(1) / Real(2) : Real(0)};
  }

  std::string boundary(int axis, int side) const {
    const Boundary<Real>& given = problem_->boundaries[axis][side];
    Names members{member("type", string_literal(boundary_names()[static_cast<int>(given.type)]))};
    std::array<Spot<Real>, 2> at{};
    at[axis] = {side == 0 ? 0 : mesh_.cells(axis) - 1, Real(side == 0 ? -1 : 1) / Real(2)};
    const Place<Real> place{mesh_.position(0, at[0]), mesh_.position(1, at[1]), Real(0),
                            mesh_.bottom(at[0], at[1])};
    const bool has_both = given.depth && given.discharge;
    if (given.depth)
      members.push_back(member(has_both ? "depth" : "value", number(Quad(given.depth(place)))));
    if (given.discharge)
      members.push_back(
          member(has_both ? "discharge" : "value", number(Quad(given.discharge(place)))));
    return "{" + join(members) + "}";
  }

  const Case& case_;
  const Solution& start_;
  std::shared_ptr<const Problem<Real>> problem_;
  Mesh<Real> mesh_;
};

template <class Real>
std::string written(const Case& test_case, const RunSettings& settings, const Solution& start,
                    const Quad& end_time, const Path& forcing) {
  const ProblemWriter<Real> writer(test_case, start);
  Names members{member("format", std::to_string(kProblemFormat)),
                member("equations", string_literal(test_case.law().name)),
                member(test_case.law().keys.constant, writer.number(start.constant)),
                member("precision", string_literal(name_of(settings.precision))),
                member("end_time", writer.number(end_time))};
  if (!settings.cfl.empty())
    members.push_back(member("cfl", writer.number(from_decimal<Quad>(settings.cfl))));
  if (!forcing.empty()) members.push_back(member("forcing", string_literal(forcing.string())));
  for (const Names& more : {writer.grid(), writer.fields(claims_of(settings.scheme).sampling)})
    members.insert(members.end(), more.begin(), more.end());
  return "{\n " + join(members, ",\n ") + "\n}\n";
}

}  // namespace

// A program in single rounds for itself what it is given in double.
std::string problem_json(const Case& test_case, const RunSettings& settings, const Solution& start,
                         const Quad& end_time, const Path& forcing) {
  return (exceeds_double(settings.precision) ? written<Quad> : written<double>)(test_case, settings,
                                                                                start, end_time,
                                                                                forcing);
}

}  // namespace weir::detail
