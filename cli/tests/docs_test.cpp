// Runs the commands that the README and the manual show, page by page.
#include <algorithm>

#include "cli/tests/workspace.hpp"

namespace weir::detail {
namespace {

std::vector<std::string> pages() {
  std::vector<std::string> all{"README.md"};
  for (const auto& entry : std::filesystem::directory_iterator(Path(WEIR_SOURCE) / "docs")) {
    const bool has_commands = read_text(entry.path(), 1 << 20).find("```sh") != std::string::npos;
    if (has_commands) all.push_back("docs/" + entry.path().filename().string());
  }
  std::ranges::sort(all);
  return all;
}

class Manual : public Workspace, public testing::WithParamInterface<std::string> {};

TEST_P(Manual, ItsCommandsWork) {
  const std::string text = read_text(Path(WEIR_SOURCE) / GetParam(), 1 << 20);
  bool in_commands = false;
  int commands = 0;
  for (const std::string_view padded : split(text, '\n')) {
    const std::string_view line = trim(padded);
    if (line.starts_with("```")) in_commands = line == "```sh";
    if (!in_commands || !line.starts_with("weir ")) continue;
    const Outcome outcome = weir(std::string(trim(line.substr(5, line.find('#') - 5))));
    EXPECT_EQ(status(outcome), line.ends_with("# fails") ? 1 : 0) << line << "\n" << outcome.errors;
    ++commands;
  }
  EXPECT_GT(commands, 0);
}

INSTANTIATE_TEST_SUITE_P(All, Manual, testing::ValuesIn(pages()));

using CaseInTheManual = Workspace;

TEST_F(CaseInTheManual, IsBalanced) {
  const std::string text = read_text(Path(WEIR_SOURCE) / "docs" / "cases.md", 1 << 20);
  const std::size_t start = text.find("```toml\n") + 8;
  write("bump.toml", text.substr(start, text.find("```", start) - start));
  EXPECT_EQ(
      json("balance bump.toml --scheme aweno5-moving --time 1").at("rows").at(0).at("verdict"),
      "balanced");
}

}  // namespace
}  // namespace weir::detail
