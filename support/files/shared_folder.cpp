#include "support/files/shared_folder.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "support/files/checksum.hpp"
#include "support/files/output_file.hpp"
#include "support/text/text.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

constexpr const char* kListName = ".weir-written";
constexpr std::string_view kListKind = "# The files that weir wrote here, format ";
constexpr std::size_t kMostShown = 8;

bool is_taken(const Path& path) {
  std::error_code ignored;
  return std::filesystem::exists(std::filesystem::symlink_status(path, ignored));
}

bool stays_inside(const Path& name) {
  return name.is_relative() && std::count(name.begin(), name.end(), Path("..")) == 0;
}

std::string text_of(const std::multimap<std::string, std::string>& list) {
  std::string text = fmt::format("{}1\n", kListKind);
  for (const auto& [name, sum] : list) text += fmt::format("{} {}\n", sum, name);
  return text;
}

std::string some_of(Names names) {
  if (names.size() <= kMostShown) return join(names);
  const std::size_t more = names.size() - kMostShown;
  names.resize(kMostShown);
  return fmt::format("{} and {} more", join(names), more);
}

}  // namespace

SharedFolder::SharedFolder(Path folder, const Names& names, bool replaces_any)
    : folder_(std::move(folder)), replaces_any_(replaces_any) {
  destination_of(folder_ / kListName);
  if (!is_taken(folder_)) return;
  const FolderLock for_now(folder_);
  const List list = read_list();
  std::set<std::string> expected;
  for (const std::string& name : names) {
    if (!name.ends_with('*')) {
      expected.insert(name);
      continue;
    }
    for (const auto& listed : list) {
      if (listed.first.starts_with(name.substr(0, name.size() - 1))) expected.insert(listed.first);
    }
  }
  for (const std::string& name : expected) reserve_output(folder_ / name);
  require_replaceable(list, expected);
}

void SharedFolder::lock() {
  if (!lock_) lock_.emplace(folder_);
}

SharedFolder::List SharedFolder::read_list() const {
  const Path file = folder_ / kListName;
  const std::string text = decode_text(read_earlier_output(file).value_or(""), file.string());
  if (text.starts_with(kListKind) && !text.starts_with(text_of({})))
    throw InputError(file.string() + ": its format needs a newer weir");
  List list;
  for (const std::string_view line : split(text, '\n')) {
    const std::size_t gap = line.find(' ');
    if (line.starts_with('#') || gap == 0 || gap == std::string_view::npos) continue;
    if (stays_inside(line.substr(gap + 1))) list.emplace(line.substr(gap + 1), line.substr(0, gap));
  }
  return list;
}

bool SharedFolder::is_unchanged(const List& list, const std::string& name) const {
  const auto [first, end] = list.equal_range(name);
  return first != end && std::ranges::count(first, end, checksum_of_file(folder_ / name),
                                            &List::value_type::second) > 0;
}

void SharedFolder::require_replaceable(const List& list, const std::set<std::string>& names) const {
  if (replaces_any_) return;
  Names changed;
  Names foreign;
  for (const std::string& name : names) {
    if (is_taken(folder_ / name) && !is_unchanged(list, name))
      (list.contains(name) ? changed : foreign).push_back((folder_ / name).string());
  }
  if (changed.empty() && foreign.empty()) return;
  std::string message = "nothing was written, since it would replace\n";
  if (!changed.empty())
    message += "  what was changed after weir wrote it: " + some_of(changed) + "\n";
  if (!foreign.empty())
    message += "  what weir has no record of writing: " + some_of(foreign) + "\n";
  message += "Move these away, choose another --output, or add --replace to give them up.";
  if (!foreign.empty())
    message += "\nRelease 0.2 kept no record, so its files need --replace once.";
  throw InputError(message);
}

std::optional<std::string> SharedFolder::read(const std::string& name) {
  lock();
  return read_earlier_output(folder_ / name);
}

void SharedFolder::add(const std::string& name, std::string contents) {
  added_[name] = std::move(contents);
}

void SharedFolder::commit(const Names& retired) {
  lock();
  const List before = read_list();
  std::set<std::string> names;
  for (const auto& file : added_) names.insert(file.first);
  require_replaceable(before, names);

  const auto is_stale = [&](const std::string& name) {
    const auto covers = [&](const std::string& prefix) { return name.starts_with(prefix); };
    return std::ranges::any_of(retired, covers) && is_unchanged(before, name);
  };
  Names stale;
  List after;
  for (const auto& [name, sum] : before) {
    if (names.contains(name) || !is_taken(folder_ / name)) continue;
    is_stale(name) ? stale.push_back(name) : void(after.emplace(name, sum));
  }
  List meanwhile = before;
  for (const auto& [name, contents] : added_)
    meanwhile.insert(*after.emplace(name, checksum(contents)));

  // Wherever a crash may stop this, the list knows each file that is there.
  const std::string first_list = text_of(meanwhile);
  const std::string last_list = text_of(after);
  std::vector<std::pair<Path, std::string_view>> files{{folder_ / kListName, first_list}};
  for (const auto& [name, contents] : added_) files.emplace_back(folder_ / name, contents);
  files.emplace_back(folder_ / kListName, last_list);
  write_together(files);
  for (const std::string& name : stale) remove_stale_output(folder_ / name);
  added_.clear();
  lock_.reset();
}

}  // namespace weir::detail
