#pragma once

namespace weir::detail {

struct BuildFacts {
  const char* version;
  const char* commit;
  const char* compiler;
  const char* flags;
  const char* code;  ///< a hash of the compiler, its flags and all source that a result depends on
};

/// cmake/BuildFacts.cmake defines it.
extern const BuildFacts kBuild;

}  // namespace weir::detail
