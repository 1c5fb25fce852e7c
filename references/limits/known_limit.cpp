#include "references/limits/known_limit.hpp"

#include "references/case/embedded.hpp"
#include "support/text/text.hpp"
#include "support/toml/toml_tree.hpp"

namespace weir::detail {
namespace {

// A limit's file is its case, followed by the table [limit].
KnownLimit read_limit(const EmbeddedFile& file) {
  const TomlNode whole = parse_toml(file.text, file.name);
  const TomlNode& table = whole.at("limit");
  table.allow_only({"title", "schemes", "check", "cause", "evidence", "cure", "also"});
  return {file.name,
          table.at("title").text(),
          table.texts("schemes"),
          table.at("check").text(),
          table.text_or("cause"),
          std::string(trim(table.at("evidence").text())),
          table.options("cure"),
          table.options("also"),
          std::string(trim(file.text.substr(0, file.text.find("[limit]"))))};
}

}  // namespace

const std::vector<KnownLimit>& known_limits() {
  static const auto all = [] {
    std::vector<KnownLimit> limits;
    for (const EmbeddedFile& file : embedded_limits()) limits.push_back(read_limit(file));
    return limits;
  }();
  return all;
}

const KnownLimit* find_known_limit(const std::string& scheme, const std::string& id) {
  for (const KnownLimit& limit : known_limits()) {
    if (contains(limit.schemes, scheme) &&
        (id == limit.check + "/" + limit.case_name || limit.also.contains(id)))
      return &limit;
  }
  return nullptr;
}

}  // namespace weir::detail
