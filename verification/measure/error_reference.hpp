// What the errors of a solution are measured against.
#pragma once

#include <optional>

#include "support/files/files.hpp"
#include "verification/run/scheduler.hpp"

namespace weir::detail {

struct Reference;
using ReferencePtr = std::shared_ptr<const Reference>;

struct Comparison {
  std::vector<Norms> errors;       ///< of each variable
  std::vector<Norms> uncertainty;  ///< the error of the truth itself, on this grid

  /// Whether the truth is too coarse for the L1 error of variable c.
  bool is_doubtful(std::size_t c) const;
};

class Truth {
 public:
  /// The case's exact solution.
  explicit Truth(CasePtr source) : source_(std::move(source)) {}
  explicit Truth(ReferencePtr reference) : reference_(std::move(reference)) {}

  Comparison compare(const Solution& solution) const;
  std::string describe() const;

 private:
  CasePtr source_;
  ReferencePtr reference_;
};

/// The choice of truth that leaves out the references in the cache.
inline constexpr const char* kBuiltInTruth = "built-in";

/// The exact solution, or else the best stored reference for grids up to `cells`. `choice` may
/// name a reference file instead, or be "none" or `kBuiltInTruth`.
std::optional<Truth> find_truth(const CasePtr& source, const std::string& time, const Cells& cells,
                                const std::string& choice = "");

/// The solution of `spec` as a reference on at least `cells`: a built-in one, or else a new one.
Plan<Truth> plan_reference_truth(Runner& runner, const RunSpec& spec, const Cells& cells);

struct MadeReference {
  ReferencePtr reference;
  Path path;
  Names variables;
  std::vector<Norms> errors;
};

/// Runs `spec`, and also with a half and a quarter of its cells to estimate the error. Writes
/// the solution, reduced to `stored` cells, to `path`, or to the cache if that is empty.
Plan<MadeReference> plan_reference(Runner& runner, const RunSpec& spec, const Cells& stored,
                                   const Path& path = {});

}  // namespace weir::detail
