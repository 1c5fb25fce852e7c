// Lines are copied in tiles of neighbours. A tile of columns is then read and written by whole
// cache lines, and every kernel works on memory that is contiguous and near.
#include "solvers/sweeps/sweep_2d.hpp"

#include <utility>

#include "solvers/numbers/simd.hpp"
#include "solvers/reconstruction/weno5_interior.hpp"
#include "solvers/sweeps/threads.hpp"
#include "solvers/sweeps/transpose.hpp"

namespace weir::detail {
namespace {

constexpr int kSize = 3;
constexpr Index kColumnsPerTile = 16;

template <class Real>
struct LineBottom {
  Field<Real> precomputed;
  Field<Real> deepening;  ///< the cell's mean bottom less the line's; for cell averages only

  bool operator==(const LineBottom&) const = default;
};

// One thread's tile and kernel, for one axis.
template <class Real>
struct Workspace {
  Sweep<Real> sweep;
  Field<Real> states;  ///< a line's rates replace a line that is no longer needed
  Field<Real> gauss_states;
  Field<Real> gauss_rates;
  Real speed = Real(0);
};

template <class Real>
class Direction {
 public:
  Direction(const Mesh<Real>& mesh, int axis, const Options& options,
            Field<Real> (*precompute_bottom)(const Line<Real>&))
      : mesh_(mesh),
        axis_(axis),
        cells_(mesh.cells(axis)),
        ghosts_(mesh.ghosts(axis)),
        lines_(mesh.cells(1 - axis)),
        // Gauss lines come from WENO, so a scheme without its weights runs on the averages.
        averages_(mesh.sampling() != Sampling::point && options.contains("epsilon")),
        margin_(averages_ ? 2 : 0),
        spare_(std::max<Index>(margin_, 1)),
        tile_(axis == 0 && !averages_ ? 1 : kColumnsPerTile),
        epsilon_(averages_ ? from_decimal<Real>(options.at("epsilon")) : Real(0)),
        simd_(options.at("simd") == "on" && cells_ >= kWidth<BatchOf<Real>>) {
    for (std::vector<Real>& side : side_fluxes_) side.resize(lines_);
    for (Index n = 0; n < lines_; ++n) {
      for (const Node<Real>& node : cell_rule<Real>(mesh.sampling(), averages_))
        add_line_bottom(precompute_bottom, {n, node.offset});
    }
  }

  void add_workspaces(int threads,
                      const std::function<Sweep<Real>(const Line<Real>&)>& make_sweep) {
    while (std::ssize(workspaces_) < threads) {
      const Index gauss_lines = averages_ ? 3 : 0;
      workspaces_.push_back(
          {make_sweep(Line<Real>(mesh_, axis_, {})),
           Field<Real>(kSize + (averages_ ? 1 : 0), cells_, ghosts_, tile_, spare_),
           Field<Real>(kSize, cells_, ghosts_, gauss_lines),
           Field<Real>(kSize, cells_, ghosts_, gauss_lines)});
    }
  }

  /// Along x it sets the rate, and along y it adds to it. Returns this axis's frequency.
  Real sweep(const Stage<Real>& stage, const Field<Real>& state, Field<Real>& rate) {
    // Equal shares for the threads, even where that makes the tiles narrower.
    const Index rounds = (lines_ + tile_ * stage.threads - 1) / (tile_ * stage.threads);
    const Index tiles = rounds * stage.threads;
    for (Workspace<Real>& workspace : workspaces_) workspace.speed = Real(0);
    share_out(stage.threads, tiles, [&](int thread, Index tile) {
      const Index first = lines_ * tile / tiles;
      sweep_tile(stage, workspaces_[thread], first, lines_ * (tile + 1) / tiles - first, state,
                 rate);
    });
    Real speed = Real(0);
    for (const Workspace<Real>& workspace : workspaces_) speed = larger(workspace.speed, speed);
    return speed / mesh_.width(axis_);
  }

  std::span<const Real> side_flux(int side) const { return side_fluxes_[side]; }

 private:
  // Lines over the same bottom share their data.
  void add_line_bottom(Field<Real> (*precompute_bottom)(const Line<Real>&),
                       const Spot<Real>& across) {
    const Line<Real> line(mesh_, axis_, across);
    LineBottom<Real> bottom_data{precompute_bottom(line), line.make_field(averages_ ? 1 : 0)};
    for (Index i = -ghosts_; averages_ && i < cells_ + ghosts_; ++i) {
      bottom_data.deepening(0, i) = line.cell_bottom(i) - line.mean_bottom(i);
    }
    const bool is_known = !line_bottoms_.empty() && *line_bottoms_.back() == bottom_data;
    line_bottoms_.push_back(is_known
                                ? line_bottoms_.back()
                                : std::make_shared<const LineBottom<Real>>(std::move(bottom_data)));
  }

  int swapped(int component) const {
    return axis_ == 1 && component > 0 ? kSize - component : component;
  }

  void sweep_tile(const Stage<Real>& stage, Workspace<Real>& workspace, Index first, Index count,
                  const Field<Real>& state, Field<Real>& rate) {
    if (count == 0) return;
    // Returns the mass flux through both ends.
    const auto run = [&](Index bottom_data, const LineView<const Real>& from,
                         const LineView<Real>& to) {
      const SweptLine<Real> line =
          workspace.sweep(stage, view(line_bottoms_[bottom_data]->precomputed), from, to);
      workspace.speed = larger(line.speed, workspace.speed);
      return std::array{line.mass_flux[0], line.mass_flux[cells_]};
    };
    const auto keep = [&](Index line, const std::array<Real, 2>& fluxes) {
      for (int side = 0; side < 2; ++side) side_fluxes_[side][line] = fluxes[side];
    };
    if (tile_ == 1) return keep(first, run(first, view(state, first), view(rate, first)));
    for (int c = 0; c < kSize; ++c) gather(state, swapped(c), first, count, workspace.states, c);
    if (averages_) gather(mesh_.cell_bottom(), 0, first, count, workspace.states, kSize);
    for (Index n = 0; n < count; ++n) {
      if (!averages_) {
        keep(first + n, run(first + n, view(std::as_const(workspace.states), n),
                            view(workspace.states, n - spare_)));
        continue;
      }
      simd_ ? find_gauss_lines<BatchOf<Real>>(workspace, n, first + n)
            : find_gauss_lines<Real>(workspace, n, first + n);
      std::array<Mean<Real>, 2> fluxes;
      for (int q = 0; q < 3; ++q) {
        const auto own = run(3 * (first + n) + q, view(std::as_const(workspace.gauss_states), q),
                             view(workspace.gauss_rates, q));
        for (int side = 0; side < 2; ++side) fluxes[side].add(gauss3<Real>()[q].weight, own[side]);
      }
      keep(first + n, {fluxes[0].value(), fluxes[1].value()});
      average_rates(workspace, n);
    }
    for (int c = 0; c < kSize; ++c) scatter(workspace.states, c, first, count, rate, swapped(c));
  }

  void gather(const Field<Real>& from, int component, Index first, Index count, Field<Real>& tile,
              int to) const {
    if (axis_ == 0) {
      for (Index n = -margin_; n < count + margin_; ++n) {
        std::copy_n(from.row(component, first + n) - ghosts_, cells_ + 2 * ghosts_,
                    tile.row(to, n) - ghosts_);
      }
      return;
    }
    transpose<false>(
        LineView<const Real>{from.row(component, -ghosts_) + first - margin_, row_step(from)},
        cells_ + 2 * ghosts_, count + 2 * margin_,
        LineView<Real>{tile.row(to, -margin_) - ghosts_, row_step(tile)});
  }

  void scatter(const Field<Real>& tile, int from, Index first, Index count, Field<Real>& rate,
               int component) const {
    if (axis_ == 0) {
      for (Index n = 0; n < count; ++n)
        std::copy_n(tile.row(from, n - spare_), cells_, rate.row(component, first + n));
      return;
    }
    transpose<true>(LineView<Real>{rate.row(component) + first, row_step(rate)}, cells_, count,
                    LineView<const Real>{tile.row(from, -spare_), row_step(tile)});
  }

  static Index row_step(const Field<Real>& field) { return field.row(0, 1) - field.row(0, 0); }

  // WENO across the lines, by components, gives the averages along each Gauss line. The surface
  // stands in for the depth, so that every line of a lake is a lake.
  template <class V>
  void find_gauss_lines(Workspace<Real>& workspace, Index n, Index line) const {
    static const Weno5Gauss<V> gauss;
    const Index step = row_step(workspace.states);
    const Real* bottom = workspace.states.row(kSize, n);
    for (int c = 0; c < kSize; ++c) {
      const Real* values = workspace.states.row(c, n);
      const LineView<Real> out{workspace.gauss_states.row(c), row_step(workspace.gauss_states)};
      const std::array deepening{line_bottoms_[3 * line]->deepening.row(0),
                                 line_bottoms_[3 * line + 1]->deepening.row(0),
                                 line_bottoms_[3 * line + 2]->deepening.row(0)};
      for_lanes<V>(-ghosts_, cells_ + ghosts_, [=, epsilon = V(epsilon_)](Index i) {
        const auto across = [&](const Real* at) {
          return Vec<V, 4>::generate([&](int k) {
            return load<V>(at + i + (k - 1) * step) - load<V>(at + i + (k - 2) * step);
          });
        };
        const V mean = load<V>(values + i);
        const Vec<V, 2> outer =
            gauss(c == 0 ? across(values) + across(bottom) : across(values), epsilon);
        const Vec<V, 3> changes{outer[0], Weno5Gauss<V>::middle(outer), outer[1]};
        auto lines = Vec<V, 3>::generate([&](int q) {
          return V(mean + (c == 0 ? V(changes[q] + load<V>(deepening[q] + i)) : changes[q]));
        });
        // Thin moving water follows the bottom, so its surface may put a line under ground.
        if (c == 0)
          lines = select_each(smaller(lines[0], smaller(lines[1], lines[2])) > ratio<V>(0), lines,
                              Vec<V, 3>{mean, mean, mean});
        store_vec(out, i, lines);
      });
    }
  }

  void average_rates(Workspace<Real>& workspace, Index n) const {
    const Real weight = gauss3<Real>()[0].weight;
    for (int c = 0; c < kSize; ++c) {
      const LineView<const Real> rates{workspace.gauss_rates.row(c),
                                       row_step(workspace.gauss_rates)};
      Real* out = workspace.states.row(c, n - spare_);
      for_each_once<Real>(cells_, [=]<class V>(Index i) {
        const Vec<V, 3> own = load_vec<V, 3>(rates, i);
        store_at(out + i, V(own[1] + V(weight) * ((own[0] - own[1]) + (own[2] - own[1]))));
      });
    }
  }

  const Mesh<Real>& mesh_;
  int axis_;
  Index cells_;
  Index ghosts_;
  Index lines_;
  bool averages_;  ///< whether they need Gauss lines
  Index margin_;   ///< the lines beside a tile that its Gauss lines need
  Index spare_;    ///< how many lines before its state a line's rates are put
  Index tile_;     ///< lines in a tile; 1 where rows are used as they lie
  Real epsilon_;
  bool simd_;
  std::vector<std::shared_ptr<const LineBottom<Real>>> line_bottoms_;
  std::vector<Workspace<Real>> workspaces_;
  std::array<std::vector<Real>, 2> side_fluxes_;  ///< of each line
};

template <class Real>
class Scheme2D final : public Scheme<Real> {
 public:
  Scheme2D(const Mesh<Real>& mesh, const Options& options,
           Field<Real> (*precompute_bottom)(const Line<Real>&),
           std::function<Sweep<Real>(const Line<Real>&)> make_sweep)
      : make_sweep_(std::move(make_sweep)),
        x_(mesh, 0, options, precompute_bottom),
        y_(mesh, 1, options, precompute_bottom) {
    add_workspaces(1);
  }

  Real rate(const Stage<Real>& stage, const Field<Real>& state, Field<Real>& rate) override {
    add_workspaces(stage.threads);  // allocates once, when more threads first come
    const Real along_x = x_.sweep(stage, state, rate);
    return along_x + y_.sweep(stage, state, rate);
  }

  std::span<const Real> side_flux(int axis, int side) const override {
    return (axis == 0 ? x_ : y_).side_flux(side);
  }

 private:
  void add_workspaces(int threads) {
    x_.add_workspaces(threads, make_sweep_);
    y_.add_workspaces(threads, make_sweep_);
  }

  std::function<Sweep<Real>(const Line<Real>&)> make_sweep_;
  Direction<Real> x_;
  Direction<Real> y_;
};

}  // namespace

template <class Real>
std::unique_ptr<Scheme<Real>> make_scheme_2d(
    const Mesh<Real>& mesh, const Options& options,
    Field<Real> (*precompute_bottom)(const Line<Real>&),
    std::function<Sweep<Real>(const Line<Real>&)> make_sweep) {
  return std::make_unique<Scheme2D<Real>>(mesh, options, precompute_bottom, std::move(make_sweep));
}

#define WEIR_INSTANTIATE(Real)                                               \
  template std::unique_ptr<Scheme<Real>> make_scheme_2d(                     \
      const Mesh<Real>&, const Options&, Field<Real> (*)(const Line<Real>&), \
      std::function<Sweep<Real>(const Line<Real>&)>);
WEIR_FOR_EACH_REAL(WEIR_INSTANTIATE)

}  // namespace weir::detail
