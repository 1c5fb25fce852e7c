#include "reports/document/presentation.hpp"

#include <algorithm>

#include "reports/document/json_builder.hpp"
#include "reports/document/latex.hpp"
#include "support/text/names.hpp"
#include "support/text/text.hpp"
#include "support/text/warnings.hpp"
#include "weir/claims.hpp"

namespace weir::detail {
namespace {

std::string quoted(std::string text) {
  // A spreadsheet would take these as the start of a formula.
  if (text.find_first_of("=+-@\t\r") == 0) text.insert(0, "'");
  if (text.find_first_of(",\"\n\r") == std::string::npos) return text;
  std::string field = "\"";
  for (const char c : text) field.append(c == '"' ? 2 : 1, c);
  return field + '"';
}

std::string scalar(const Json& value) {
  return value.is_null() ? "" : value.is_string() ? value.get<std::string>() : value.dump();
}

void flatten(const Json& value, const std::string& key, Names& columns, Options& fields) {
  if (value.is_object() || (value.is_array() && !value.empty() && value[0].is_object())) {
    for (const auto& item : value.items()) {
      flatten(item.value(), key + (key.empty() ? "" : ".") + item.key(), columns, fields);
    }
    return;
  }
  if (value.is_null() && key.find('.') != std::string::npos) return;
  if (!contains(columns, key)) columns.push_back(key);
  Names parts;
  for (const Json& item : value) parts.push_back(scalar(item));
  fields[key] = value.is_number() ? value.dump() : quoted(join(parts, "; "));
}

Json rows_of_studies(const Json& studies) {
  Json rows = Json::array();
  for (const Json& study : studies) {
    for (const Json& row : study.at("rows"))
      rows.emplace_back(Json{{"scheme", study.at("scheme")}}).update(row);
  }
  return rows;
}

std::string to_csv(const Json& document) {
  const auto list = std::find_if(document.begin(), document.end(), [](const Json& value) {
    return value.is_array() && !value.empty() && value[0].is_object();
  });
  Names columns;
  std::vector<Options> rows;
  Json objects = list != document.end() ? *list : Json::array({document});
  if (document.contains("studies")) objects = rows_of_studies(document.at("studies"));
  for (const Json& row : objects) {
    flatten(row, "", columns, rows.emplace_back());
  }
  std::string text = join(columns, ",") + "\n";
  for (Options& fields : rows) {
    Names line;
    for (const std::string& column : columns) line.push_back(fields[column]);
    text += join(line, ",") + "\n";
  }
  return text;
}

// As comments, since the tables go into a paper.
std::string warnings_in_latex() {
  std::string text;
  for (const std::string& warning : warnings())
    text += "% Warning: " + replaced(replaced(warning, "\n", " "), "\r", " ") + ".\n";
  return text;
}

}  // namespace

Format format_named(const std::string& name) {
  return static_cast<Format>(
      index_of("format", name, {"text", "markdown", "latex", "csv", "json", "junit"}));
}

std::string render(const Presentation& presentation, Format format) {
  switch (format) {
    case Format::text:
      return to_terminal(with_warnings(presentation.document));
    case Format::markdown:
      return to_markdown(with_warnings(presentation.document));
    case Format::latex:
      return to_latex(presentation.document) + warnings_in_latex();
    case Format::csv:
      return to_csv(Json::parse(presentation.json));
    case Format::junit:
      return to_junit(presentation.tests);
    default:
      return presentation.json;
  }
}

}  // namespace weir::detail
