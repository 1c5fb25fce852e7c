// Turns a figure into a gnuplot script and its data.
#pragma once

#include <map>
#include <span>

#include "verification/papers/figure.hpp"

namespace weir::detail {

/// The script, STEM.gp, and its data files, by name. The script writes the picture to standard
/// output. `type` is "svg", "png" or "pdf", or for several frames "gif".
std::map<std::string, std::string> gnuplot_files(std::span<const Figure> frames,
                                                 const std::string& stem, const std::string& type);

/// Of such a script, by its checksum. One of release 0.2 has none.
enum class Restyled { no, yes, unknown };
Restyled is_restyled(const std::string& script);

/// "png" for a figure with maps, which would be large as vectors, or else "svg".
std::string best_type(const Figure& figure);

}  // namespace weir::detail
