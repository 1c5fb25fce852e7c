#include "references/columns/units.hpp"

#include <map>
#include <vector>

#include "support/text/names.hpp"
#include "support/text/text.hpp"

namespace weir::detail {
namespace {

using Sizes = std::vector<std::pair<Names, double>>;
using Spellings = std::map<std::string, WrittenUnit>;

const Names& datums() {
  static const Names all{"asl",    "amsl", "msl", "aod",   "od",       "ahd",
                         "nap",    "nn",   "nhn", "navd",  "navd88",   "ngvd",
                         "ngvd29", "mllw", "cd",  "datum", "sealevel", "chartdatum"};
  return all;
}

void add_powers_of(const std::string& length, double size, Spellings& all) {
  all[length] = {kLength, size};
  for (const std::string& datum : datums()) {
    for (const char* link : {"", "above"}) all[length + link + datum] = {kLength, size, true};
  }
  for (const std::string per_second : {"/s", "s-1", "/sec", "/second", "persecond", "ps", "s"}) {
    if (per_second != "s") all[length + per_second] = {kVelocity, size};
    for (const std::string& area : {length + "2", "square" + length})
      all[area + per_second] = {kUnitDischarge, size * size};
    for (const std::string& volume : {length + "3", "cubic" + length, "cu" + length}) {
      all[volume + per_second] = {kWholeDischarge, size * size * size};
      all[volume + per_second + "/" + length] = {kUnitDischarge, size * size};
    }
  }
}

Spellings spell_all() {
  constexpr double kGallon = 3.785411784e-3;
  Spellings all;
  const auto add = [&](Dimension dimension, const Sizes& sizes) {
    for (const auto& [names, size] : sizes) {
      for (const std::string& name : names) all[name] = {dimension, size};
    }
  };
  for (const auto& [names, size] : Sizes{{{"m", "metre", "metres", "meter", "meters"}, 1},
                                         {{"km", "kilometres", "kilometers"}, 1e3},
                                         {{"cm", "centimetres", "centimeters"}, 1e-2},
                                         {{"mm", "millimetres", "millimeters"}, 1e-3},
                                         {{"ft", "feet", "foot"}, kFoot},
                                         {{"inch", "inches"}, kFoot / 12},
                                         {{"mi", "mile", "miles"}, 5280 * kFoot}}) {
    for (const std::string& name : names) add_powers_of(name, size, all);
  }
  add(kDuration, {{{"s", "sec", "secs", "second", "seconds"}, 1},
                  {{"min", "mins", "minute", "minutes"}, 60},
                  {{"h", "hr", "hrs", "hour", "hours"}, 3600},
                  {{"d", "day", "days"}, 86400},
                  {{"week", "weeks"}, 7 * 86400},
                  {{"ms", "msec", "millisecond", "milliseconds"}, 1e-3}});
  add(kWholeDischarge, {{{"cms", "cumec", "cumecs"}, 1},
                        {{"cfs", "cusec", "cusecs"}, kFoot * kFoot * kFoot},
                        {{"kcfs"}, 1000 * kFoot * kFoot * kFoot},
                        {{"l/s", "ls-1", "lps", "litres/s", "liters/s"}, 1e-3},
                        {{"m3/h", "m3h", "m3/hr"}, 1. / 3600},
                        {{"m3/d", "m3d", "m3/day"}, 1. / 86400},
                        {{"ml/d", "ml/day"}, 1e3 / 86400},
                        {{"gpm"}, kGallon / 60},
                        {{"mgd"}, 1e6 * kGallon / 86400}});
  add(kAngle, {{{"deg", "degree", "degrees", "°", "°e", "°n", "°w", "°s", "dd"}, 1}});
  return all;
}

}  // namespace

std::optional<WrittenUnit> parse_unit(const std::string& text) {
  static const Spellings all = spell_all();
  std::string plain = text;
  for (const auto& [from, to] : NamedValues{
           {"²", "2"}, {"³", "3"}, {"⁻¹", "-1"}, {"**", ""}, {".", ""}, {",", ""}, {"·", ""}})
    plain = replaced(plain, from, to);
  const auto found = all.find(plain);
  return found == all.end() ? std::nullopt : std::optional(found->second);
}

bool is_datum(const std::string& text) { return contains(datums(), replaced(text, ".", "")); }

}  // namespace weir::detail
