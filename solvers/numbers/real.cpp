#include "solvers/numbers/real.hpp"

#include <fmt/format.h>

#include <cstdlib>
#include <type_traits>

#include "support/text/names.hpp"
#include "weir/wide.hpp"

namespace weir {

template <class Real>
Real from_decimal(const std::string& text) {
  if constexpr (std::is_same_v<Real, float>) {
    return std::strtof(text.c_str(), nullptr);
  } else if constexpr (std::is_same_v<Real, double>) {
    return std::strtod(text.c_str(), nullptr);
  } else {
    return Real(text);
  }
}

#define WEIR_INSTANTIATE(Real) template Real from_decimal<Real>(const std::string&);
WEIR_FOR_EACH_REAL(WEIR_INSTANTIATE)
WEIR_INSTANTIATE(Wide)

namespace detail {
namespace {
Names precision_names() { return {"single", "double", "double-double", "quad"}; }
}  // namespace

std::string name_of(Precision precision) { return precision_names()[static_cast<int>(precision)]; }

Precision precision_named(const std::string& name) {
  return static_cast<Precision>(index_of("precision", name, precision_names()));
}

double epsilon_of(Precision precision) {
  return with_precision(precision, [](const auto& zero) {
    return to_double(epsilon<std::decay_t<decltype(zero)>>());
  });
}

std::string to_decimal(const Quad& value, Precision precision) {
  if (exceeds_double(precision)) return value.str(35, std::ios_base::scientific);
  if (precision == Precision::double_) return fmt::format("{:.16e}", to_double(value));
  return fmt::format("{:.8e}", static_cast<float>(value));
}

}  // namespace detail
}  // namespace weir
