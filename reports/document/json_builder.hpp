// What every JSON document of weir has in common.
#pragma once

#include <algorithm>
#include <nlohmann/json.hpp>
#include <optional>

#include "references/solution/run_settings.hpp"
#include "support/text/names.hpp"
#include "support/text/warnings.hpp"

namespace weir::detail {

using Json = nlohmann::ordered_json;

/// The object `body` as text, with the format's version first and the command's warnings last.
/// NaN becomes null.
inline std::string json_document(const Json& body) {
  Json document{{"format", 1}};
  document.update(body);
  for (const std::string& warning : warnings()) {
    Json& said = document["warnings"];
    if (std::find(said.begin(), said.end(), warning) == said.end()) said.push_back(warning);
  }
  return document.dump(1, ' ', false, Json::error_handler_t::replace) + "\n";
}

inline Json or_null(const std::optional<double>& value) { return value ? Json(*value) : Json(); }

/// Null norms for each variable where `norms` is empty.
inline Json by_variable(const Names& variables, const std::vector<Norms>& norms) {
  Json object = Json::object();
  for (std::size_t c = 0; c < variables.size(); ++c) {
    object[variables[c]] = {{"L1", norms.empty() ? Json() : Json(norms[c].l1)},
                            {"Linf", norms.empty() ? Json() : Json(norms[c].linf)}};
  }
  return object;
}

inline void put_cells(Json& object, const GridSize& cells) {
  object["cells"] = cells[0];
  if (cells[1] > 1) object["cells_y"] = cells[1];
}

template <class Items, class Convert>
Json json_list(const Items& items, const Convert& convert) {
  Json list = Json::array();
  for (const auto& item : items) list.push_back(convert(item));
  return list;
}

}  // namespace weir::detail
