// The one interface behind which every scheme stands, and the registry of schemes.
#pragma once

#include <functional>
#include <memory>
#include <span>
#include <tuple>
#include <type_traits>
#include <utility>

#include "weir/claims.hpp"
#include "weir/double_double.hpp"
#include "weir/error.hpp"
#include "weir/field.hpp"
#include "weir/mesh.hpp"
#include "weir/number.hpp"
#include "weir/wide.hpp"

namespace weir {

/// One evaluation of the right-hand side within a time step.
template <class Real>
struct Stage {
  Real time = Real(0);
  Real cfl = Real(1);
  Real longest_step = Real(0);
  bool step_is_chosen = false;  ///< the step is `longest_step`, whatever the speeds
  int threads = 1;              ///< that the scheme may use

  /// The length of the time step, for a flux that depends on it. The first stage decides it, so
  /// pass the frequency that `Scheme::rate` is about to return.
  Real step(const Real& frequency) const {
    return step_is_chosen || frequency * longest_step <= cfl ? longest_step : Real(cfl / frequency);
  }
};

/// A discretisation in space. Boundaries and time stepping are done for it.
///
/// The rate must depend on the arguments of that call alone, to the last bit. A step may be taken
/// again, and a run that resumes from a checkpoint gets a new scheme.
template <class Real>
class Scheme {
 public:
  virtual ~Scheme() = default;

  /// Writes the time derivative of every interior cell, given a state with its ghost cells
  /// filled. Returns the frequency: the largest wave speed over the cell width, summed over the
  /// axes. It should not allocate.
  ///
  /// With the stepper "one-step", the rate is the change in a step of the length
  /// `stage.step(frequency)`, over that length.
  virtual Real rate(const Stage<Real>& stage, const Field<Real>& state, Field<Real>& rate) = 0;

  /// In one dimension, the mass flux through each cell edge in the last call of `rate`.
  /// Optional. Figures show it, and it saves a second rate where a side is given a discharge.
  virtual std::span<const Real> mass_flux() const { return {}; }

  /// In two dimensions, that along an axis through each cell's face on its lower (0) or upper (1)
  /// side. Optional, for the same saving.
  virtual std::span<const Real> side_flux(int /*axis*/, int /*side*/) const { return {}; }
};

/// Asks for a scheme to be compiled for `DoubleDouble` too.
struct WithDoubleDouble {};

/// A scheme's claims, with the means to make it in each precision.
class SchemeEntry {
 public:
  /// `make(mesh, options)` takes a `Mesh<Real>`, which outlives the scheme, and returns a
  /// `std::unique_ptr` to a `Scheme<Real>`. It may take any number type, or only some.
  template <class Make>
  SchemeEntry(Claims claims, const Make& make)
      : claims_(std::move(claims)), factories_(factories(make, {})) {
    settle_precisions();
  }
  template <class Make>
  SchemeEntry(Claims claims, const Make& make, WithDoubleDouble /*asked*/)
      : claims_(std::move(claims)), factories_(factories(make, factory<DoubleDouble>(make))) {
    settle_precisions();
  }

  const Claims& claims() const { return claims_; }

  template <class Real>
  bool can_make() const {
    return static_cast<bool>(std::get<Factory<Real>>(factories_));
  }

  /// Throws InputError unless the scheme has this number type.
  template <class Real>
  std::unique_ptr<Scheme<Real>> make(const Mesh<Real>& mesh, const Options& options) const {
    if (!can_make<Real>()) throw InputError(claims_.name + " does not have this precision");
    return std::get<Factory<Real>>(factories_)(mesh, options);
  }

 private:
  template <class Real>
  using Factory = std::function<std::unique_ptr<Scheme<Real>>(const Mesh<Real>&, const Options&)>;

  template <class Real, class Make>
  static Factory<Real> factory(const Make& make) {
    if constexpr (std::is_invocable_v<Make&, const Mesh<Real>&, const Options&>) return make;
    return {};
  }

  using Factories = std::tuple<Factory<float>, Factory<double>, Factory<DoubleDouble>,
                               Factory<Quad>, Factory<Wide>>;

  template <class Make>
  static Factories factories(const Make& make, const Factory<DoubleDouble>& asked) {
    return {factory<float>(make), factory<double>(make), asked, factory<Quad>(make),
            factory<Wide>(make)};
  }
  void settle_precisions();

  Claims claims_;
  Factories factories_;
};

/// Adds a scheme to the built-in ones. Call it before any study starts.
void register_scheme(SchemeEntry entry);

/// Throws InputError, with the nearest name, if there is no such scheme.
const SchemeEntry& find_scheme(const std::string& name);

}  // namespace weir
