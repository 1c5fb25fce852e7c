// A folder in which weir's files lie among the user's.
#pragma once

#include <map>
#include <set>

#include "support/files/folder_lock.hpp"
#include "support/text/names.hpp"

namespace weir::detail {

/// A hidden list in the folder has the checksum of each file that weir wrote. Only a file that
/// still has it is replaced or removed. Names are relative to the folder.
class SharedFolder {
 public:
  /// `names` are the files that the command may write. One that ends in '*' stands for all of the
  /// list that begin so. Throws InputError, with their names, if any is in the way, unless
  /// `replaces_any`.
  SharedFolder(Path folder, const Names& names, bool replaces_any);

  const Path& path() const { return folder_; }

  /// What lies there now. From the first call on, other commands wait for `commit`.
  std::optional<std::string> read(const std::string& name);

  /// Nothing is written before `commit`.
  void add(const std::string& name, std::string contents);

  /// Writes all or nothing, and throws InputError as the constructor does. It then removes weir's
  /// other unchanged files whose names begin with one of `retired`.
  void commit(const Names& retired = {});

 private:
  /// A file has two checksums while it is being replaced.
  using List = std::multimap<std::string, std::string>;

  void lock();
  List read_list() const;
  bool is_unchanged(const List& list, const std::string& name) const;
  void require_replaceable(const List& list, const std::set<std::string>& names) const;

  Path folder_;
  bool replaces_any_;
  std::optional<FolderLock> lock_;
  NamedValues added_;
};

}  // namespace weir::detail
