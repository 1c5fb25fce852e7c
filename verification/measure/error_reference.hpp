// What the errors of a solution are measured against.
#pragma once

#include <optional>

#include "verification/run/scheduler.hpp"

namespace weir::detail {

struct Reference;
using ReferencePtr = std::shared_ptr<const Reference>;

struct Comparison {
  std::vector<Norms> errors;       ///< of each variable
  std::vector<Norms> uncertainty;  ///< the error of the reference itself, on this grid

  std::vector<double> scales;  ///< of the reference

  /// Whether the reference is too coarse for the L1 error of variable c.
  bool is_doubtful(std::size_t c) const;
};

class ErrorReference {
 public:
  /// The case's exact solution.
  explicit ErrorReference(CasePtr test_case);
  explicit ErrorReference(ReferencePtr reference) : reference_(std::move(reference)) {}

  Comparison compare(const Solution& solution) const;
  std::string describe() const;

  /// Null for the exact solution.
  const Solution* solution() const;

  /// That made the solution; none for the exact one.
  std::optional<RunSettings> settings() const;

  /// As against one that a user made.
  bool is_built_in() const;

 private:
  class Exact;

  std::shared_ptr<Exact> exact_;
  ReferencePtr reference_;
};

/// The choice of reference that leaves out the references in the cache.
inline constexpr const char* kBuiltInReference = "built-in";

/// The exact solution, or else the best stored reference for grids up to `cells`. `choice` may
/// name a reference file instead, or be "none" or `kBuiltInReference`. Throws InputError if the
/// exact solution has stopped being one by that time, and no reference takes its place.
std::optional<ErrorReference> find_error_reference(const CasePtr& test_case,
                                                   const std::string& time, const GridSize& cells,
                                                   const std::string& choice = "");

/// The solution of `spec` as a reference on at least `cells`: a built-in one, or else a new one.
Plan<ErrorReference> plan_fine_grid_reference(Scheduler& scheduler, const RunSpec& spec,
                                              const GridSize& cells);

/// Runs `spec`, and also with a half and a quarter of its cells to estimate the error. The solution
/// is reduced to `stored` cells. The plan throws Breakdown if the solver does.
Plan<ReferencePtr> plan_new_reference(Scheduler& scheduler, const RunSpec& spec,
                                      const GridSize& stored);

}  // namespace weir::detail
