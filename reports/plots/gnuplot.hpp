// Draws figures with gnuplot.
#pragma once

#include <span>

#include "support/files/files.hpp"
#include "verification/papers/figure.hpp"

namespace weir::detail {

/// Throws InputError unless the name ends in a known type and the place can be written.
void require_drawable(const Path& picture);

/// Writes the picture with its script and data beside it. Returns why there is no picture, or
/// nothing after success.
std::string draw(const Figure& figure, const Path& picture);

/// The same with nothing beside it. Several frames need a name that ends in .gif.
std::string draw_alone(std::span<const Figure> frames, const Path& picture);

/// Throws InputError if either gave a reason.
void require_drawn(const std::string& trouble, const Path& picture);

}  // namespace weir::detail
