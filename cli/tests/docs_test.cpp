// Runs the commands that the README and the manual show, page by page.
#include <algorithm>

#include "cli/tests/solver_workspace.hpp"

namespace weir::detail {
namespace {

std::vector<std::string> pages() {
  std::vector<std::string> all{"README.md"};
  for (const auto& entry : std::filesystem::directory_iterator(Path(WEIR_SOURCE) / "docs")) {
    if (entry.is_directory()) continue;
    const bool has_commands = read_text(entry.path(), 1 << 20).find("```sh") != std::string::npos;
    if (has_commands) all.push_back("docs/" + entry.path().filename().string());
  }
  std::ranges::sort(all);
  return all;
}

class Manual : public SolverWorkspace, public testing::WithParamInterface<std::string> {
 protected:
  Manual() {
    std::filesystem::copy(source("examples/tutorial"), path(""));
    environment_[0].insert(std::string("PATH=").size(),
                           Path(program_).parent_path().string() + ":");
    program_ = "sh";
  }

  void run(const std::string& line) {
    const Outcome outcome = weir("-c", {line});
    EXPECT_EQ(status(outcome), line.ends_with("# fails") ? 1 : 0) << line << "\n" << outcome.errors;
    output_ += outcome.output;
    ++commands_;
  }

  // Another gnuplot would draw the same data with other bytes.
  void expect_figure(const std::string& name) const {
    const std::string shown = read_bytes(source("docs/figures") / name, 1 << 20);
    const std::string made = read(exists(name) ? name : "paper/figures/" + name);
    const auto maker = [](const std::string& svg) { return svg.substr(0, svg.find("</desc>")); };
    const bool has_same_gnuplot =
        maker(made).ends_with(maker(shown).substr(maker(shown).rfind('>')));
    EXPECT_TRUE(!has_same_gnuplot || made == shown) << "docs/figures/" << name << " is out of date";
  }

  std::string output_;  ///< of the last block of commands
  int commands_ = 0;
};

// A block of `text` after one of commands quotes their output, and "..." stands for what it leaves
// out.
TEST_P(Manual, ItsCommandsWorkAndGiveItsOutputAndFigures) {
  const std::string text = read_text(source(GetParam()), 1 << 20);
  std::string_view fence;
  std::string line;
  for (const std::string_view padded : split(text, '\n')) {
    line += trim(padded);
    if (fence == "```sh" && line.ends_with('\\')) {
      line.pop_back();
      continue;
    }
    if (line.starts_with("```")) {
      fence = trim(padded);
      if (fence == "```sh") output_.clear();
    } else if (fence == "```sh" && (line.starts_with("weir ") || line.starts_with("sed "))) {
      run(line);
    } else if (fence == "```text" && !output_.empty() && line != "...") {
      EXPECT_THAT(output_, HasSubstr(line));
    } else if (line.starts_with("![")) {
      line.pop_back();
      expect_figure(line.substr(line.rfind('/') + 1));
    }
    line.clear();
  }
  EXPECT_GT(commands_, 0);
}

TEST(Tutorial, ShowsTheFilesThatItUses) {
  const Path root = WEIR_SOURCE;
  const std::string text = read_text(root / "docs/tutorial.md", 1 << 20);
  for (const char* name : {"mine.py", "mine.toml", "paper.toml"})
    EXPECT_THAT(text, HasSubstr(read_text(root / "examples/tutorial" / name, 1 << 20))) << name;
}

INSTANTIATE_TEST_SUITE_P(All, Manual, testing::ValuesIn(pages()));

std::string first_listing(const std::string& page) {
  const std::string text = read_text(Path(WEIR_SOURCE) / "docs" / page, 1 << 20);
  const std::size_t start = text.find("```toml\n") + 8;
  return text.substr(start, text.find("```", start) - start);
}

using FileInTheManual = Workspace;

TEST_F(FileInTheManual, TheTableIsReproduced) {
  write("table.toml", first_listing("own-paper.md"));
  EXPECT_EQ(json("reproduce table.toml").at("entries").size(), 4);
}

TEST_F(FileInTheManual, TheCaseIsBalanced) {
  write("bump.toml", first_listing("cases.md"));
  EXPECT_EQ(
      json("balance bump.toml --scheme aweno5-moving --time 1").at("rows").at(0).at("verdict"),
      "balanced");
}

}  // namespace
}  // namespace weir::detail
