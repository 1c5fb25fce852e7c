// The result of `weir stability`.
#pragma once

#include "reports/document/presentation.hpp"
#include "verification/disturbances/stability.hpp"
#include "verification/papers/figure.hpp"

namespace weir::detail {

Document describe(const Stability& result);
std::string to_json(const Stability& result);

/// The spectrum, or else the growth of the noise, beside the fastest mode.
Figure stability_figure(const Stability& result, const std::string& name);

}  // namespace weir::detail
