// Fine-grid solutions: their file format, and the places where they are kept.
#pragma once

#include <optional>

#include "references/solution/run_settings.hpp"
#include "references/solution/solution.hpp"
#include "support/files/output_file.hpp"

namespace weir::detail {

struct Reference {
  std::string case_name;
  std::string fingerprint;
  RunSettings settings;       ///< with every option and the CFL number spelt out
  std::vector<Norms> errors;  ///< an estimate of its own error, for each variable
  Solution solution;          ///< on the grid of `settings`, or reduced to a coarser one

  bool is_built_in = false;
  std::string confirmed_by{};  ///< a scheme of an unrelated method that agrees with it, if any

  std::string describe() const;
};

inline constexpr std::uintmax_t kLargestReference = std::uintmax_t{2} << 30;

void write_reference(const Reference& reference, const Sink& sink);

/// Throws InputError if the text is damaged, or was not made for this case at this time.
Reference parse_reference(std::string_view text, const std::string& file, const Case& test_case,
                          const Quad& time);

/// The place in the cache for a reference.
Path cache_path(const Reference& reference);

/// A reference in the cache may come from other code. So only a user's own studies take one, and
/// only one that is confirmed.
enum class Among { built_in, all };

/// Among the references for a case and time, the most accurate one that was stored on at least
/// `cells`, or else the one stored on most. With `settings`, only one that was made that way and
/// stored on at least `cells`.
std::optional<Reference> find_reference(const Case& test_case, const Quad& time,
                                        const GridSize& cells, Among among,
                                        const RunSettings* settings = nullptr);

/// Those of a case that are built into the program.
std::vector<Reference> built_in_references(const Case& test_case, const Quad& time);

}  // namespace weir::detail
