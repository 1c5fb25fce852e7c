// Cases from a seed. A recipe is the few numbers that make one, and is what a search shrinks.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>

#include "solvers/grid/problem.hpp"

namespace weir::detail {

/// Lengths along the flow lie in [0, 10] and depths are near 1, until the exponents scale them.
struct Recipe {
  /// The first five are steady.
  enum class Flow {
    still,
    subcritical,
    supercritical,
    transcritical,
    jump,
    wave,
    dam,
    riemann,
    shear
  };
  enum class Bottom { level, smooth, pointed, parabolic, block, step, steep, rippled, beach };
  enum class Centre { anywhere, on_edge, on_node };

  Flow flow{};
  bool is_gas = false;
  double constant = 10;     ///< g or gamma
  double depth = 1;         ///< or density, over the bottom's top; negative where that emerges
  double film = 0;          ///< on top of a lake, and too thin for the digits of its surface
  double froude = 0.5;      ///< or the Mach number, there
  double ratio = 0.5;       ///< the height of a wave, a dam or the right state, over the depth
  double other_froude = 0;  ///< of the right state, or across the flow
  double jump = 0.5;        ///< behind the centre, in widths
  bool is_backward = false;

  Bottom bottom{};
  double height = 0.5;
  double centre = 5;
  Centre snap{};
  double width = 1;
  double wavenumber = 3;
  double datum = 0;
  bool has_true_height = false;  ///< the scheme is given the datum too

  int cells = 20;
  int rows = 1;  ///< across the flow; more than 1 in two dimensions
  double breadth = 5;
  bool is_along_y = false;
  std::array<BoundaryType, 2> ends{BoundaryType::fixed, BoundaryType::fixed};  ///< upstream first
  BoundaryType sides = BoundaryType::wall;
  double crossings = 10;  ///< of the domain by the fastest wave

  int length_exponent = 0;
  int depth_exponent = 0;
  int velocity_exponent = 0;

  bool is_steady() const { return flow <= Flow::jump; }
  bool operator==(const Recipe&) const = default;
};

inline constexpr std::uint32_t kLargestSeed = 999'999'999;

/// The same on every machine.
Recipe draw_recipe(std::uint32_t seed, std::uint32_t number);

/// A lake that is meant to have dry land.
Recipe draw_shore(std::uint32_t seed, std::uint32_t number);

/// "generated-SEED-NUMBER", or "shore-SEED-NUMBER", which works as the name of a case.
std::string generated_name(std::uint32_t seed, std::uint32_t number, bool is_shore = false);
std::optional<Recipe> recipe_named(const std::string& name);

/// Whether its flow, its bottom and its boundaries make a well-posed problem.
bool is_consistent(const Recipe& recipe);

/// "a subcritical flow".
std::string flow_name(const Recipe& recipe);

/// "level", "smooth", "kinked", "stepped" or "rippled".
std::string bottom_name(const Recipe& recipe);

std::string case_text(const Recipe& recipe);

/// To so many significant digits.
double rounded_to(double value, int digits);

}  // namespace weir::detail
