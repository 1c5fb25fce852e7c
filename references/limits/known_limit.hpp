// The hardest known cases of the built-in schemes. One that fails whatever is done with the choices
// that the scheme's paper leaves open is a known limit. Any other shows what such a choice does.
#pragma once

#include <optional>
#include <vector>

#include "support/text/names.hpp"

namespace weir::detail {

/// Options of a scheme, and under `kSides` a type of boundary for every side.
using Variation = NamedValues;
inline constexpr const char* kSides = "sides";

struct HardCase {
  std::string case_name;  ///< which is built in
  std::string title;
  Names schemes;
  std::string check;
  std::string evidence;
  std::vector<Variation> fails_with;  ///< an empty one stands for the defaults
  std::vector<Variation> passes_with;
  std::string case_text;
};

/// Which failures of generated cases lie at a limit.
struct Tracing {
  std::string condition;  ///< that follows from its cause
  Names checks;
  Names causes;  ///< none for failures that have no cause
};

/// It fails with the defaults, and `fails_with` has the other choices that were tried.
struct KnownLimit : HardCase {
  std::string cause;  ///< empty for a failure that has none of the causes of imbalance
  std::string audit;  ///< what the paper prints, and what it leaves open
  NamedValues also;   ///< the ids of other checks that fail for the same reason, with their causes
  std::optional<Tracing> tracing;

  const std::string& cause_of(const std::string& id) const {
    return also.contains(id) ? also.at(id) : cause;
  }
};

const std::vector<KnownLimit>& known_limits();

/// The hard cases that are no limits.
const std::vector<HardCase>& open_choices();

/// The known limits, and then those.
std::vector<const HardCase*> hard_cases();

/// `id` is a check's, such as "order/probe-fast". Null if no limit lists it for this scheme.
const KnownLimit* find_known_limit(const std::string& scheme, const std::string& id);

}  // namespace weir::detail
