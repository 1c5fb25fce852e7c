// The committed report is what people cite, so it must be whole, and the README must agree with it.
#include <algorithm>
#include <set>

#include "cli/tests/workspace.hpp"
#include "references/published/paper_file.hpp"

namespace weir::detail {
namespace {

Path published() { return Path(WEIR_SOURCE) / "reports" / "published"; }

std::string text_of(const Path& file) { return read_text(file, 1 << 24); }

// The files to which a Markdown page links.
std::vector<Path> links_of(const Path& page) {
  const std::string text = text_of(page);
  std::vector<Path> files;
  for (auto at = text.find("]("); at != std::string::npos; at = text.find("](", at + 2)) {
    const std::string target = text.substr(at + 2, text.find_first_of("#)", at) - at - 2);
    if (!target.empty() && !target.starts_with("https:"))
      files.push_back(page.parent_path() / target);
  }
  return files;
}

TEST(PublishedReport, RanEveryTableInFullFromACommit) {
  const auto report = nlohmann::json::parse(text_of(published() / "report.json"));
  EXPECT_EQ(report.at("full"), true);
  EXPECT_EQ(report.at("verdict"), "pass");
  EXPECT_THAT(report.at("commit").get<std::string>(), testing::MatchesRegex("[0-9a-f]+"));
  std::set<std::string> tables;
  for (const auto& entry : report.at("entries")) {
    tables.insert(entry.at("table").get<std::string>());
    EXPECT_THAT(entry.at("verdict"), testing::AnyOf("reproduced", "explained", nullptr)) << entry;
  }
  EXPECT_EQ(tables.size(), 18);
}

TEST(PublishedReport, ShowsEveryFigureOfThePapers) {
  for (const Paper& paper : papers()) {
    const std::string page = text_of(published() / (paper.id + ".md"));
    for (const FigurePlan& figure : figure_plans(paper))
      EXPECT_THAT(page, HasSubstr("![" + paper.id + "-figure-" + figure.number + "]"));
    EXPECT_THAT(page, testing::Not(HasSubstr("need --full")));
  }
}

TEST(PublishedReport, FitsInFifteenMegabytes) {
  std::uintmax_t bytes = 0;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(published()))
    bytes += entry.is_regular_file() ? entry.file_size() : 0;
  EXPECT_LE(bytes, 15'000'000);
}

TEST(PublishedReport, HasTheHeadlineThatTheReadmeQuotes) {
  std::string readme = text_of(Path(WEIR_SOURCE) / "README.md");
  std::ranges::replace(readme, '\n', ' ');
  const std::string index = text_of(published() / "index.md");
  std::size_t end = 0;
  for (int sentence = 0; sentence < 2; ++sentence) {
    const std::size_t start = index.find("**", end) + 2;
    end = index.find("**", start) + 2;
    EXPECT_THAT(readme, HasSubstr(index.substr(start, end - start - 2)));
  }
}

TEST(Pages, LinkOnlyToFilesThatExist) {
  for (const Path& folder : {Path(WEIR_SOURCE), Path(WEIR_SOURCE) / "docs", published()}) {
    int links = 0;
    for (const auto& entry : std::filesystem::directory_iterator(folder)) {
      if (entry.path().extension() != ".md") continue;
      for (const Path& file : links_of(entry.path())) {
        EXPECT_TRUE(std::filesystem::exists(file)) << file << " from " << entry.path();
        ++links;
      }
    }
    EXPECT_GT(links, 0) << folder;
  }
}

}  // namespace
}  // namespace weir::detail
