// A result, ready for any output format.
#pragma once

#include "reports/document/document.hpp"
#include "reports/document/junit.hpp"

namespace weir::detail {

enum class Format { text, markdown, latex, csv, json, junit };

/// Throws InputError, with the nearest name, if there is no such format.
Format format_named(const std::string& name);

struct Presentation {
  Document document;
  std::string json;
  std::vector<TestCase> tests{};
};

/// CSV holds the JSON document's first list of objects, or else the document as one row, with
/// the keys of inner objects joined by dots.
std::string render(const Presentation& presentation, Format format);

}  // namespace weir::detail
