// Looking up the words that users type.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace weir::detail {

using Names = std::vector<std::string>;
using NamedValues = std::map<std::string, std::string>;

std::string join(const Names& names, const std::string& separator = ", ");

bool contains(const Names& names, const std::string& name);

/// "unknown KIND 'name'; did you mean 'nearest'?", with all the names if they are few.
std::string unknown_name(const std::string& kind, const std::string& name, const Names& valid);

/// The position of `name` in `valid`. Throws InputError with `unknown_name` if it is not there.
int index_of(const std::string& kind, const std::string& name, const Names& valid);

/// The value of an unsigned decimal number, such as 2, 0.5 or 1e-6, that `double` can hold.
std::optional<double> read_decimal(const std::string& text);

bool is_decimal(const std::string& text);

bool is_positive_decimal(const std::string& text);

/// The items between commas, trimmed. A comma in brackets belongs to its item.
Names items_of(const std::string& list);

/// Such a list of decimal numbers with any signs. Throws InputError, which names `what`.
std::vector<double> read_numbers(const std::string& what, const std::string& list);

/// Lower-case letters, digits and single dashes, for the name of a file or a label.
std::string slug_of(const std::string& text);

}  // namespace weir::detail
