// What a result was made with.
#pragma once

#include <string>

namespace weir::detail {

struct Provenance {
  std::string version;
  std::string commit;
  std::string compiler;
  std::string flags;
  std::string cpu;
  int cores = 0;
  std::string time;  ///< UTC, in ISO 8601
};

Provenance current_provenance();

}  // namespace weir::detail
