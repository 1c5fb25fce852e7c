// Draws figures with gnuplot.
#pragma once

#include <span>

#include "support/files/files.hpp"
#include "verification/papers/figure.hpp"

namespace weir::detail {

struct Drawing {
  NamedValues sources;  ///< the script and its data, by name
  std::string picture{};
  std::string trouble{};  ///< why there is no picture
};

/// For a picture of this name, whose end gives its type. Several frames need a GIF.
Drawing drawing_of(std::span<const Figure> frames, const std::string& name);

/// Before the work. Throws InputError unless gnuplot is there, the name ends in a type that it
/// draws, and the picture, its script and its data may be written.
void reserve_picture(const Path& picture);
void reserve_animation(const Path& film);

/// Writes the picture with its script and data beside it, or nothing. Throws InputError.
void draw(const Figure& figure, const Path& picture);

/// The same with nothing beside it.
void draw_animation(std::span<const Figure> frames, const Path& film);

}  // namespace weir::detail
