#include "references/columns/moments.hpp"

#include <time.h>  // NOLINT(modernize-deprecated-headers): strptime is POSIX's

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>

#include "references/columns/number_text.hpp"
#include "support/text/text.hpp"

namespace weir::detail {
namespace {

constexpr std::size_t kLongestMoment = 48;

// As pandas writes the time that has passed: "2 days 06:00:00".
constexpr std::string_view kDays = " days";

// The empty one is for a time alone.
const Names& date_formats() {
  static const Names all{"%Y-%m-%d",  "%Y/%m/%d", "%Y.%m.%d",         "%d/%m/%Y", "%m/%d/%Y",
                         "%d/%m/%y",  "%m/%d/%y", "%d.%m.%Y",         "%d.%m.%y", "%d-%m-%Y",
                         "%m-%d-%Y",  "%d-%b-%Y", "%d-%b-%y",         "%d %b %Y", "%b %d %Y",
                         "%b %d, %Y", "%Y%m%d",   std::string(kDays), ""};
  return all;
}

// These remove what they have read.
bool take(std::string_view& text, const char* format, std::tm& fields) {
  const std::string whole(text);
  const char* rest = ::strptime(whole.c_str(), format, &fields);
  if (rest != nullptr) text.remove_prefix(rest - whole.c_str());
  return rest != nullptr;
}

std::optional<double> take_days(std::string_view& text) {
  const std::size_t word = text.find(kDays);
  const std::optional<WrittenNumber> days =
      word == std::string_view::npos ? std::nullopt : parse_number(text.substr(0, word));
  if (!days) return {};
  text = trim(text.substr(word + kDays.size()));
  return days->value * 86400;
}

std::optional<double> take_date(std::string_view& text, const std::string& format) {
  using namespace std::chrono;
  if (format.empty()) return 0;
  if (format == kDays) return take_days(text);
  std::tm fields{};
  // %Y takes a year of two digits too, as the first century's.
  if (!take(text, format.c_str(), fields) || 1900 + fields.tm_year < 1000) return {};
  const year_month_day date = year(1900 + fields.tm_year) / (fields.tm_mon + 1) / fields.tm_mday;
  if (!date.ok() || (!text.empty() && text.find_first_of("T ,_") != 0)) return {};
  text.remove_prefix(std::min(text.find_first_not_of("T ,_"), text.size()));
  return duration<double>(sys_days(date).time_since_epoch()).count();
}

// Not by strptime, which has no fractions, no 24:00 and no 36:00 for the time that has passed.
std::optional<double> take_clock(std::string_view& text) {
  const std::string_view clock = text.substr(0, text.find_first_not_of("0123456789:.,"));
  const std::vector<std::string_view> parts = split(clock, ':');
  if (parts.size() < 2 || parts.size() > 3) return {};
  double seconds = 0;
  for (std::size_t k = 0; k < parts.size(); ++k) {
    const std::optional<WrittenNumber> number = parse_number(parts[k]);
    if (!number || (k > 0 && number->value > 60) || (k < 2 && number->mark != 0)) return {};
    seconds += number->value * std::array{3600, 60, 1}[k];
  }
  text = trim(text.substr(clock.size()));
  const std::string half = lower_case(text.substr(0, 2));
  if (half != "am" && half != "pm") return seconds;
  text = trim(text.substr(2));
  return std::fmod(seconds, 12 * 3600) + (half == "pm" ? 12 * 3600 : 0);
}

std::optional<double> seconds_of(std::string_view text, const std::string& format) {
  const std::optional<double> date = take_date(text, format);
  if (!date) return {};
  if (text.empty() && !format.empty()) return date;
  const std::optional<double> clock = take_clock(text);
  if (!clock) return {};
  if (text == "Z" || text == "UTC" || text == "GMT") text = "";
  std::tm zone{};
  if (!text.empty() && (!take(text, "%z", zone) || !text.empty())) return {};
  return *date + *clock - static_cast<double>(zone.tm_gmtoff);
}

}  // namespace

bool is_moment(std::string_view text) {
  if (text.size() > kLongestMoment || text.find_first_of("0123456789") == std::string_view::npos)
    return false;
  return std::ranges::any_of(date_formats(), [&](const std::string& format) {
    return seconds_of(text, format).has_value();
  });
}

std::vector<MomentReading> read_moments(const Names& texts) {
  std::vector<MomentReading> readings;
  for (const std::string& format : date_formats()) {
    MomentReading reading{format, {}};
    for (const std::string& text : texts) {
      const std::optional<double> seconds = seconds_of(text, format);
      if (!seconds) break;
      reading.seconds.push_back(*seconds);
    }
    if (reading.seconds.empty()) continue;
    const double earliest = std::ranges::min(reading.seconds);
    for (double& seconds : reading.seconds) seconds -= earliest;
    readings.push_back(std::move(reading));
  }
  return readings;
}

}  // namespace weir::detail
