// The data files that are built into the program.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace weir::detail {

struct EmbeddedFile {
  std::string name;  ///< without its folder and extension
  std::string_view text;
};

// cmake/Embed.cmake defines these, one for each folder, sorted by name.
const std::vector<EmbeddedFile>& embedded_cases();
const std::vector<EmbeddedFile>& embedded_limits();
const std::vector<EmbeddedFile>& embedded_papers();
const std::vector<EmbeddedFile>& embedded_probes();
const std::vector<EmbeddedFile>& embedded_solutions();
const std::vector<EmbeddedFile>& embedded_tables();

}  // namespace weir::detail
