// The checks that `verify --only` asks for.
#pragma once

#include <set>

#include "verification/checks/check.hpp"

namespace weir::detail {

class Selection {
 public:
  /// Each word is the name of a check, that of a case, or the id of one check. With none, all
  /// checks are selected.
  explicit Selection(Names words = {}) : words_(std::move(words)) {}

  bool is_everything() const { return words_.empty(); }

  /// Asked of every check that could be made.
  bool takes(CheckKind kind, const std::string& case_name, const std::string& variant = "");

  /// Of all that were asked about, in that order.
  const Names& ids() const { return ids_; }

  /// Throws InputError, with the nearest name, for a word that has selected nothing.
  void require_every_word_used() const;

 private:
  Names words_;
  std::set<std::string> offered_;
  Names ids_;
};

}  // namespace weir::detail
