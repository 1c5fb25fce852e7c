// Makes a reference for a user, and has an unrelated method confirm one that goes to the cache.
#pragma once

#include "verification/measure/error_reference.hpp"

namespace weir::detail {

struct MadeReference {
  Path path;
  Names variables;
  std::vector<Norms> errors;
  std::string confirmed_by;  ///< a scheme; empty if none was asked, or none agrees
};

/// Writes the solution of `spec`, reduced to `stored` cells, to `path`, or to the cache if that is
/// empty. It warns if one in the cache is not confirmed, since no study then takes it unasked.
Plan<MadeReference> plan_reference(Scheduler& scheduler, const RunSpec& spec,
                                   const GridSize& stored, const Path& path = {});

}  // namespace weir::detail
