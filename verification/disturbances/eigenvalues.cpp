#include "verification/disturbances/eigenvalues.hpp"

// The result must not depend on the number of threads.
#define EIGEN_DONT_PARALLELIZE
#include <Eigen/Eigenvalues>

namespace weir::detail {

std::optional<Spectrum> spectrum_of(const std::vector<std::vector<double>>& columns) {
  const Eigen::Index size = std::ssize(columns);
  Eigen::MatrixXd matrix(size, size);
  for (Eigen::Index k = 0; k < size; ++k)
    matrix.col(k) = Eigen::Map<const Eigen::VectorXd>(columns[k].data(), size);
  const Eigen::EigenSolver<Eigen::MatrixXd> solver(matrix);
  if (solver.info() != Eigen::Success) return {};
  Spectrum spectrum{{solver.eigenvalues().begin(), solver.eigenvalues().end()}};
  const Eigen::MatrixXcd vectors = solver.eigenvectors();
  for (Eigen::Index k = 0; k < size; ++k)
    spectrum.vectors.emplace_back(vectors.col(k).begin(), vectors.col(k).end());
  return spectrum;
}

}  // namespace weir::detail
