#include "solvers/driver/given_end.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "solvers/equations/depth_from_energy.hpp"
#include "solvers/equations/hydraulics.hpp"
#include "solvers/grid/discretise.hpp"
#include "solvers/numbers/quadrature.hpp"
#include "weir/error.hpp"
#include "weir/wide.hpp"

namespace weir::detail {
namespace {

// The last cell shows only to first order how much can reach the side.
constexpr double kSupplySlack = 1.1;

// A bend in a given value does not count below this part of the last cell's depth or discharge.
constexpr double kNegligibleBend = 1e-7;

// On dry land, the depth of that cell counts as this part of its width.
constexpr double kLeastDepth = 1e-6;

// Water that leaves freely is critical at the side. Its waves have this speed there, since u + 2c
// keeps its value through the rarefaction that leads to it.
template <class Real>
Real celerity_at_brink(const Real& g, const Real& depth, const Real& outflow) {
  return depth > Real(0) ? Real((outflow / depth + Real(2) * sqrt(g * depth)) / Real(3)) : Real(0);
}

}  // namespace

template <class Real>
GivenEnd<Real>::GivenEnd(const Problem<Real>& problem, const Mesh<Real>& mesh, const LineEnd& end)
    : problem_(&problem),
      mesh_(&mesh),
      boundary_(&end.boundary(problem)),
      end_(end),
      g_(problem.constant) {
  if (boundary_->depth) add_cell_nodes();
  if (boundary_->discharge) add_face_nodes();

  const auto [i, j] = end.cell(mesh);
  const State<Real> first = discretise_cell(problem, mesh, problem.initial, Real(0), i, j);
  if (first[0] <= Real(0)) return;
  first_inflow_speed_ = end.inward(first[end.normal()]) / first[0];
  // Twice, since the flow may be faster at the side than in the cell.
  if (const Real froude = first_inflow_speed_ / sqrt(g_ * first[0]); froude > Real(1))
    highest_froude_ = Real(2) * froude;
}

template <class Real>
Place<Real> GivenEnd<Real>::place_on_side(const Real& offset_across) const {
  const auto [i, j] = end_.cell(*mesh_);
  std::array<Spot<Real>, 2> at{{{i, offset_across}, {j, offset_across}}};
  at[end_.axis].offset = end_.inward(Real(Real(-1) / Real(2)));
  // Half of the first cell of a periodic axis lies at its other end.
  if (const int other = 1 - end_.axis;
      mesh_->on_nodes(other) && end_.across == 0 && offset_across < Real(0))
    at[other].cell = mesh_->cells(other);
  return {mesh_->position(0, at[0]), mesh_->position(1, at[1]), Real(0),
          mesh_->bottom(at[0], at[1])};
}

template <class Real>
void GivenEnd<Real>::add_cell_nodes() {
  const Mesh<Real>& mesh = *mesh_;
  const auto [i, j] = end_.cell(mesh);
  const bool flat = mesh.sampling() == Sampling::average_edge_bottom;
  for (const auto& y : cell_rule<Real>(mesh.sampling(), mesh.dimensions() == 2)) {
    for (const auto& x : cell_rule<Real>(mesh.sampling(), !flat)) {
      cell_nodes_.push_back(
          {place_on_side(end_.axis == 0 ? y.offset : x.offset),
           flat ? mesh.cell_bottom()(0, i, j) : mesh.bottom({i, x.offset}, {j, y.offset}),
           x.weight * y.weight});
    }
  }
}

// Gauss's rule between the breaks, so that an inlet has its true width on any grid.
template <class Real>
void GivenEnd<Real>::add_face_nodes() {
  if (!boundary_->varies_along) return face_nodes_.push_back({place_on_side(Real(0)), Real(1)});
  const int other = 1 - end_.axis;
  const Real half = Real(1) / Real(2);
  std::vector<Real> cuts{-half, half};
  const auto add_cuts_of = [&](Index cell) {
    for (const Real& place : boundary_->breaks) {
      const Real offset = (place - mesh_->position(other, {cell})) / mesh_->width(other);
      if (abs(offset) < half) cuts.push_back(offset);
    }
  };
  add_cuts_of(end_.across);
  if (mesh_->on_nodes(other) && end_.across == 0) {
    add_cuts_of(mesh_->cells(other));
    cuts.emplace_back(0);
  }
  std::ranges::sort(cuts);
  for (std::size_t k = 1; k < cuts.size(); ++k) {
    const Real length = cuts[k] - cuts[k - 1];
    for (const Node<Real>& node : gauss3<Real>())
      face_nodes_.push_back(
          {place_on_side(cuts[k - 1] + length * (half + node.offset)), length * node.weight});
  }
}

template <class Real>
Real GivenEnd<Real>::discharge(const Real& time) const {
  const Real when = boundary_->discharge_course ? time : Real(0);
  if (known_[0].time == when) return known_[0].discharge;
  std::swap(known_[0], known_[1]);
  if (known_[0].time == when) return known_[0].discharge;
  Mean<Real> mean;
  for (const FaceNode& node : face_nodes_)
    mean.add(node.weight, boundary_->discharge({node.side.x, node.side.y, when, node.side.b}));
  known_[0] = {when, mean.value()};
  return known_[0].discharge;
}

// A depth is given at the side itself, while the ghost cells stand on the last cell's bottom.
// Carrying it there at constant energy keeps every steady state, whatever the slope.
template <class Real>
auto GivenEnd<Real>::carried(const CellNode& node, const Water& given) const -> Water {
  if (node.bottom == node.side.b || given.depth == Real(0)) return given;
  const DepthMap<Real> map(g_);
  const Real u = given.inflow / given.depth;
  const Real head = map.head(given.depth, u, node.side.b);
  if (!boundary_->discharge && u > Real(0) && map.is_critical(given.inflow, head, node.bottom)) {
    const Real depth = larger(Real(Real(2) * (head - node.bottom) / Real(3)), Real(0));
    return {depth, critical_discharge(g_, depth)};  // all that this head can lift onto that bottom
  }
  const bool is_supercritical =
      (boundary_->discharge || (u > Real(0) && highest_froude_ > Real(1))) &&
      map.is_supercritical(given.depth, u);
  return {map.depth(given.inflow, head, node.bottom, is_supercritical), given.inflow};
}

template <class Real>
auto GivenEnd<Real>::beside_depth(const Real& time, const Water& last) const -> Water {
  Mean<Real> at_side;
  Mean<Real> depth;
  Mean<Real> inflow;
  bool is_shore = false;
  std::optional<Real> surface;
  Real sill = cell_nodes_[0].side.b;
  Real given(0);
  for (const CellNode& node : cell_nodes_) {
    if (boundary_->varies_along || &node == cell_nodes_.data())
      given = boundary_->depth({node.side.x, node.side.y, time, node.side.b});
    const Real most = critical_discharge(g_, given);
    const Water water =
        carried(node, {given, std::clamp<Real>(last.inflow, -most, highest_froude_ * most)});
    at_side.add(node.weight, given);
    depth.add(node.weight, water.depth);
    inflow.add(node.weight, water.inflow);
    is_shore = is_shore || water.depth == Real(0);
    if (given > Real(0)) surface = given + node.side.b;
    sill = smaller(sill, node.side.b);
  }
  Water ghost{depth.value(), last.inflow > Real(0) ? inflow.value() : last.inflow};
  if (is_shore) {
    // As in any shore cell, the water stands over the mean bottom. Dry ground holds it back.
    const auto [i, j] = end_.cell(*mesh_);
    const Real& bottom = mesh_->cell_bottom()(0, i, j);
    ghost.depth = larger(
        surface ? Real(*surface - bottom) : smaller(Real(sill - bottom), last.depth), Real(0));
    ghost.inflow = smaller(last.inflow, critical_discharge(g_, ghost.depth));
  }

  const Real outflow = -last.inflow;
  if (outflow > critical_discharge(g_, last.depth)) {
    const bool is_drowned =
        smaller(at_side.value(), ghost.depth) > conjugate_depth(g_, last.depth, outflow);
    return is_drowned ? ghost : last;
  }
  const Real brink = celerity_at_brink(g_, last.depth, outflow);
  const bool is_free = brink > Real(0) && g_ * ghost.depth < square(brink);
  return is_free ? Water{square(brink) / g_, -cube(brink) / g_} : ghost;
}

// A discharge alone cannot drive supercritical water in. Into a dry or shallow channel it enters at
// the critical depth, unless the inflow was supercritical from the start.
template <class Real>
auto GivenEnd<Real>::beside_discharge(const Real& time, const Water& last) const -> Water {
  const Real inflow = end_.inward(discharge(time));
  if (inflow <= critical_discharge(g_, last.depth)) return {last.depth, inflow};
  Real least =
      square(Real(cbrt(inflow))) / cbrt(g_);  // the square of a pulse's tail would underflow
  if (first_inflow_speed_ * least > inflow) least = inflow / first_inflow_speed_;
  return {larger(last.depth, least), inflow};
}

template <class Real>
auto GivenEnd<Real>::beside_inflow(const Real& time) const -> Water {
  const Real inflow = end_.inward(discharge(time));
  Mean<Real> depth;
  for (const CellNode& node : cell_nodes_) {
    const Real given = boundary_->depth({node.side.x, node.side.y, time, node.side.b});
    depth.add(node.weight, carried(node, {given, inflow}).depth);
  }
  if (depth.value() > Real(0) || inflow <= Real(0)) return {depth.value(), inflow};
  // An inlet may cover so little of the face that the cell's own nodes miss it.
  Mean<Real> on_face;
  for (const FaceNode& node : face_nodes_)
    on_face.add(node.weight, boundary_->depth({node.side.x, node.side.y, time, node.side.b}));
  if (on_face.value() > Real(0)) return {on_face.value(), inflow};
  throw InputError(
      fmt::format("at t = {:.6g} an inflow has a discharge but no depth", to_double(time)));
}

template <class Real>
State<Real> GivenEnd<Real>::ghost(const Real& time, const State<Real>& last) const {
  const Water own{last[0], last[0] > Real(0) ? end_.inward(last[end_.normal()]) : Real(0)};
  const Water water = !boundary_->discharge ? beside_depth(time, own)
                      : !boundary_->depth   ? beside_discharge(time, own)
                                            : beside_inflow(time);
  State<Real> state{water.depth};
  state[end_.normal()] = end_.inward(water.inflow);
  if (boundary_->type == BoundaryType::inflow) return state;
  // The flow along the side is copied, but not into less water, where it would be faster.
  const int along = 2 - end_.axis;
  state[along] = water.depth < last[0] ? Real(last[along] * (water.depth / last[0])) : last[along];
  return state;
}

template <class Real>
void GivenEnd<Real>::require_supply(const Real& time, const State<Real>& last) const {
  const Real wanted = -end_.inward(discharge(time));
  if (wanted <= Real(0)) return;
  const Real outflow = -end_.inward(last[end_.normal()]);
  const Real most = outflow > critical_discharge(g_, last[0])
                        ? outflow
                        : Real(cube(larger(celerity_at_brink(g_, last[0], outflow), Real(0))) / g_);
  if (to_double(wanted) <= kSupplySlack * to_double(most)) return;
  const Place<Real> at = place_on_side(Real(0));
  throw InputError(fmt::format(
      "at t = {:.6g}, {}, a side is to let out a discharge of {:.3g}, but no more than {:.3g} can "
      "reach it. Give it less, or for a free outfall the type 'depth' with the value 0",
      to_double(time),
      describe_place(problem_->origin[0] + to_double(at.x), problem_->origin[1] + to_double(at.y),
                     problem_->dimensions),
      to_double(wanted), to_double(most)));
}

template <class Real>
double GivenEnd<Real>::straight_until(double from, double until, Straightness straightness,
                                      const State<Real>& last) const {
  // At the middle node of each Gauss rule.
  const auto follow = [&](const Course& course, const auto& nodes, std::size_t stride,
                          double size) {
    straightness.negligible = kNegligibleBend * size;
    for (std::size_t k = stride / 2; course && k < nodes.size(); k += stride) {
      const Place<Real>& at = nodes[k].side;
      until = course({problem_->origin[0] + to_double(at.x), problem_->origin[1] + to_double(at.y),
                      from, to_double(Real(at.b + problem_->datum))},
                     until, straightness);
    }
  };
  const double depth =
      std::max(to_double(last[0]), kLeastDepth * to_double(mesh_->width(end_.axis)));
  follow(boundary_->depth_course, cell_nodes_, cell_nodes_.size(), depth);
  follow(boundary_->discharge_course, face_nodes_, boundary_->varies_along ? 3 : 1,
         critical_discharge(to_double(g_), depth));
  return until;
}

#define WEIR_INSTANTIATE(Real) template class GivenEnd<Real>;
WEIR_FOR_EACH_REAL(WEIR_INSTANTIATE)
WEIR_INSTANTIATE(Wide)
#undef WEIR_INSTANTIATE

}  // namespace weir::detail
