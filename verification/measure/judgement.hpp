// One verdict from many.
#pragma once

#include <map>

#include "support/text/names.hpp"
#include "verification/measure/verdict_rules.hpp"

namespace weir::detail {

/// It passes if nothing failed, something was judged, and so was every claim that a check was made
/// of. A check that was skipped counts for nothing. A failure at a known limit counts as judged.
class Judgement {
 public:
  void add(const std::string& claim, Verdict verdict) {
    if (verdict == Verdict::skipped) return;
    has_failure_ = has_failure_ || verdict == Verdict::fail;
    is_judged_[claim] |= verdict != Verdict::none;
  }

  /// The claims of which no check has a verdict.
  Names unjudged() const {
    Names claims;
    for (const auto& [claim, is_judged] : is_judged_) {
      if (!is_judged) claims.push_back(claim);
    }
    return claims;
  }

  /// `pass`, `fail` or `none`.
  Verdict verdict() const {
    if (has_failure_) return Verdict::fail;
    return is_judged_.empty() || !unjudged().empty() ? Verdict::none : Verdict::pass;
  }

 private:
  bool has_failure_ = false;
  std::map<std::string, bool> is_judged_;
};

}  // namespace weir::detail
