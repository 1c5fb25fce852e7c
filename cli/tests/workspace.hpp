// Runs the program as a user would, in a folder and with a cache of its own.
#pragma once

#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "support/files/output_file.hpp"
#include "support/system/process.hpp"
#include "support/text/text.hpp"

namespace weir::detail {

using testing::HasSubstr;

class Workspace : public testing::Test {
 protected:
  /// `line` is split at its spaces, and `more` follows as it is.
  Outcome weir(const std::string& line, const Names& more = {}) const {
    Names words{"env", "WEIR_CACHE=" + path("cache").string()};
    words.insert(words.end(), environment_.begin(), environment_.end());
    words.push_back(program_);
    for (const std::string_view word : split(line, ' ')) words.emplace_back(word);
    words.insert(words.end(), more.begin(), more.end());
    return run_program({words, folder_.path()});
  }

  static int status(const Outcome& outcome) {
    if (outcome.failure.empty()) return 0;
    return outcome.failure.starts_with("exited") ? outcome.failure.back() - '0' : -1;
  }

  nlohmann::json json(const std::string& line, int expected = 0, const Names& more = {}) const {
    const Outcome outcome = weir(line + " --json", more);
    EXPECT_EQ(status(outcome), expected) << line << "\n" << outcome.errors;
    nlohmann::json document = nlohmann::json::parse(outcome.output);
    EXPECT_EQ(document.at("format"), 1);
    return document;
  }

  void expect_error(const std::string& line, const std::string& message, int expected = 2,
                    const Names& more = {}) const {
    const Outcome outcome = weir(line, more);
    EXPECT_EQ(status(outcome), expected) << line;
    EXPECT_THAT(outcome.errors, HasSubstr(message)) << line;
  }

  Path path(const std::string& name) const { return folder_.path() / name; }
  bool exists(const std::string& name) const { return std::filesystem::exists(path(name)); }
  std::string read(const std::string& name) const { return read_bytes(path(name), 1 << 28); }
  void write(const std::string& name, const std::string& text) const {
    write_whole(path(name), text);
  }

  std::string program_ = WEIR_PROGRAM;
  Names environment_;

 private:
  ScratchFolder folder_;
};

}  // namespace weir::detail
