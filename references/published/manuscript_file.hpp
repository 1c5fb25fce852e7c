// A user's own report: the studies and figures of the numerical section of a paper.
#pragma once

#include "references/solution/run_settings.hpp"
#include "references/solution/view.hpp"
#include "support/files/files.hpp"

namespace weir::detail {

enum class Study { converge, cost, balance, run };

struct Section {
  std::string origin;  ///< for messages
  std::string name;    ///< of its files
  std::string title;
  Study study{};
  std::vector<CasePtr> cases{};  ///< only `balance` takes several
  Names schemes{};               ///< or solvers' files
  Names cells{};                 ///< none for the case's own
  std::string time{};
  std::string cfl{};
  std::string precision{};
  Options options{};
  std::optional<RunSettings> reference{};
  View view{};
};

struct Manuscript {
  Path path;
  std::string title;
  std::vector<Section> sections{};
};

inline constexpr std::size_t kLargestManuscript = 256 << 10;

/// Cases and solvers are looked for beside the file. Throws InputError with the file, line and key.
Manuscript parse_manuscript(std::string_view text, const Path& path);

}  // namespace weir::detail
