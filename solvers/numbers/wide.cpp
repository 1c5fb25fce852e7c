#include "weir/wide.hpp"

#include <boost/multiprecision/cpp_bin_float.hpp>
#include <cstring>

namespace weir {

using Inner = boost::multiprecision::cpp_bin_float_50;
static_assert(std::numeric_limits<Inner>::digits == std::numeric_limits<Wide>::digits);

// A number of fixed precision owns no memory, so its bytes are the whole of it.
struct WideAccess {
  static Inner open(const Wide& wide) {
    static_assert(sizeof(Inner) <= sizeof wide.bytes_);
    Inner value;
    std::memcpy(static_cast<void*>(&value), wide.bytes_.data(), sizeof value);
    return value;
  }

  static Wide close(const Inner& value) {
    Wide wide(Wide::Raw{});
    std::memcpy(wide.bytes_.data(), static_cast<const void*>(&value), sizeof value);
    return wide;
  }
};

namespace {
constexpr auto open = WideAccess::open;
constexpr auto close = WideAccess::close;
}  // namespace

Wide::Wide(const std::string& decimal) : Wide(close(Inner(decimal))) {}
Wide Wide::from(double value) { return close(Inner(value)); }
Wide::operator double() const { return static_cast<double>(open(*this)); }

Wide operator+(const Wide& a, const Wide& b) { return close(open(a) + open(b)); }
Wide operator-(const Wide& a, const Wide& b) { return close(open(a) - open(b)); }
Wide operator*(const Wide& a, const Wide& b) { return close(open(a) * open(b)); }
Wide operator/(const Wide& a, const Wide& b) { return close(open(a) / open(b)); }
Wide operator-(const Wide& a) { return close(-open(a)); }

bool operator==(const Wide& a, const Wide& b) { return open(a) == open(b); }

std::partial_ordering operator<=>(const Wide& a, const Wide& b) {
  if (isnan(a) || isnan(b)) return std::partial_ordering::unordered;
  return open(a).compare(open(b)) <=> 0;
}

bool isfinite(const Wide& a) { return boost::multiprecision::isfinite(open(a)); }
bool isnan(const Wide& a) { return boost::multiprecision::isnan(open(a)); }
Wide pow(const Wide& a, const Wide& b) { return close(pow(open(a), open(b))); }

// One Newton step removes the error of the rounded exponent.
Wide cbrt(const Wide& a) {
  if (a == 0 || !isfinite(a)) return a;
  const Wide root = pow(abs(a), Wide(1) / 3) * (a < 0 ? -1 : 1);
  return root + (a / (root * root) - root) / 3;
}

#define WEIR_FORWARD(name) \
  Wide name(const Wide& a) { return close(name(open(a))); }
WEIR_FORWARD(abs)
WEIR_FORWARD(floor)
WEIR_FORWARD(sqrt)
WEIR_FORWARD(exp)
WEIR_FORWARD(log)
WEIR_FORWARD(sin)
WEIR_FORWARD(cos)
WEIR_FORWARD(tan)
WEIR_FORWARD(asin)
WEIR_FORWARD(acos)
WEIR_FORWARD(atan)
WEIR_FORWARD(sinh)
WEIR_FORWARD(cosh)
WEIR_FORWARD(tanh)

}  // namespace weir
