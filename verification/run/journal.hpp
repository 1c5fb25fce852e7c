// The checkpoint of work that consists of many small results.
#pragma once

#include <cstring>
#include <fstream>
#include <map>
#include <mutex>

#include "verification/run/run.hpp"

namespace weir::detail {

/// Each result is added to a file as soon as it is known, and a repeated command finds it there.
/// For an outside solver, which may have changed meanwhile, nothing is stored. Any thread may use
/// it.
class Journal {
 public:
  /// `key` names all that the results depend on, but for the code and their own names.
  Journal(const CheckpointOptions& store, const std::string& scheme, const std::string& key);

  /// What an earlier command added. Empty if there is nothing, or it is damaged.
  template <class Value>
    requires std::is_trivially_copyable_v<Value>
  std::vector<Value> find(const std::string& name) const {
    const auto found = earlier_.find(name);
    if (found == earlier_.end()) return {};
    std::vector<Value> values(found->second.size() / sizeof(Value));
    std::memcpy(values.data(), found->second.data(), values.size() * sizeof(Value));
    return values;
  }

  template <class Value>
    requires std::is_trivially_copyable_v<Value>
  void add(const std::string& name, const std::vector<Value>& values) {
    append(name, {reinterpret_cast<const char*>(values.data()), values.size() * sizeof(Value)});
  }

 private:
  void append(const std::string& name, std::string_view bytes);

  Path path_;  ///< empty if nothing is stored
  std::map<std::string, std::string> earlier_;
  std::mutex mutex_;
  std::ofstream file_;
};

}  // namespace weir::detail
