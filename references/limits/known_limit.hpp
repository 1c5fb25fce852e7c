// Checks that a built-in scheme fails for a reason that lies in its published method.
#pragma once

#include <vector>

#include "support/text/names.hpp"

namespace weir::detail {

struct KnownLimit {
  std::string case_name;  ///< of its smallest case, which is built in
  std::string title;
  Names schemes;
  std::string check;
  std::string cause;  ///< empty for a failure that has none of the causes of imbalance
  std::string evidence;
  NamedValues cure;  ///< options with which the check passes; may be empty
  NamedValues also;  ///< the ids of other checks that fail for the same reason, with their causes
  std::string case_text;

  const std::string& cause_of(const std::string& id) const {
    return also.contains(id) ? also.at(id) : cause;
  }
};

const std::vector<KnownLimit>& known_limits();

/// `id` is a check's, such as "balance/waterfall". Null if no limit lists it for this scheme.
const KnownLimit* find_known_limit(const std::string& scheme, const std::string& id);

}  // namespace weir::detail
