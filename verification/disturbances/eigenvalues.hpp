// The one place that uses Eigen, which is slow to compile.
#pragma once

#include <complex>
#include <optional>
#include <vector>

namespace weir::detail {

struct Spectrum {
  std::vector<std::complex<double>> values;
  std::vector<std::vector<std::complex<double>>> vectors;
};

/// Of a square matrix, given by its columns. None if the iteration does not converge.
std::optional<Spectrum> spectrum_of(const std::vector<std::vector<double>>& columns);

}  // namespace weir::detail
