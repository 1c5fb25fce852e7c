#include "verification/examination/selection.hpp"

#include "weir/error.hpp"

namespace weir::detail {

bool Selection::takes(CheckKind kind, const std::string& case_name, const std::string& variant) {
  bool taken = is_everything();
  const std::string id = Check{"", case_name, kind, variant}.id();
  if (!offered_.contains(id)) ids_.push_back(id);
  for (const std::string& name : {name_of(kind), id.substr(0, id.find('/')), case_name,
                                  case_name.substr(0, case_name.find('+')), id}) {
    offered_.insert(name);
    taken = taken || contains(words_, name);
  }
  return taken;
}

void Selection::require_every_word_used() const {
  for (const std::string& word : words_) {
    if (offered_.contains(word)) continue;
    if (contains(check_names(), word) || contains(case_names(), word) ||
        contains(probe_names(), word)) {
      throw InputError("--only " + word +
                       " selects no check: the claims call for none, or it needs --full");
    }
    throw InputError(unknown_name("check or case", word, {offered_.begin(), offered_.end()}));
  }
}

}  // namespace weir::detail
