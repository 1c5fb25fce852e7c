// What is released keeps working. The files in release-0.1/ are never edited: a later release gets
// a folder of its own.
#include "cli/tests/workspace.hpp"
#include "weir/claims.hpp"

namespace weir::detail {
namespace {

// `key` is a path such as /rows/*/cells.
bool has_key(const nlohmann::json& value, std::string_view key) {
  if (key.empty()) return true;
  const std::string name(key.substr(1, key.find('/', 1) - 1));
  const std::string_view rest = key.substr(name.size() + 1);
  if (name != "*") return value.contains(name) && has_key(value.at(name), rest);
  return value.is_array() && std::any_of(value.begin(), value.end(),
                                         [&](const auto& item) { return has_key(item, rest); });
}

class Released : public Workspace {
 protected:
  /// Returns how many flags and keys the release lists.
  int expect_interface(const std::string& release) const;
};

int Released::expect_interface(const std::string& release) const {
  const Path tests = Path(WEIR_SOURCE) / "cli/tests";
  std::filesystem::copy(tests / "format-1", path(""), std::filesystem::copy_options::recursive);
  write("worse.json", R"({"format": 1, "verdict": "fail"})");
  const std::string list = read_text(tests / release / "interface.txt", 1 << 20);
  std::string command;
  std::string output;
  int words = 0;
  for (const std::string_view line : split(trim(list), '\n')) {
    if (line.starts_with('#')) continue;
    if (!line.starts_with(' ')) {
      command = line;
      output = weir(command).output;
      continue;
    }
    const auto document = nlohmann::json::parse(output, nullptr, false);
    for (const std::string_view word : split(trim(line), ' ')) {
      EXPECT_TRUE(word.starts_with("--")
                      ? output.find("  " + std::string(word) + " ") != std::string::npos
                      : has_key(document, word))
          << word << " of " << command;
      ++words;
    }
  }
  return words;
}

TEST_F(Released, EveryFlagAndKeyIsStillThere) { EXPECT_EQ(expect_interface("release-0.1"), 500); }

TEST_F(Released, SoAreThoseOfTheSecondRelease) { EXPECT_GE(expect_interface("release-0.2"), 50); }

// A plug-in gives these by position too, so new members come last.
static_assert(Unit{2, 1}.depth == 2 && Unit{2, 1}.velocity == 1);
static_assert(std::is_same_v<decltype(Option::unit), Unit>);
static_assert(std::is_same_v<decltype(Claims::declares_units), bool>);

TEST_F(Released, ItsPlugInGetsEveryStudy) {
  program_ = WEIR_RELEASED_PLUG_IN;
  for (const std::string name : {"manufactured-periodic", "manufactured-euler", "manufactured-2d"})
    EXPECT_NEAR(json("converge " + name + " --scheme rusanov").at("order").get<double>(), 1, 0.3);
  json("run stoker --scheme rusanov --precision quad --cells 20 --set viscosity=2");
  expect_error("run stoker --scheme rusanov --set viscosity=0.5", "at least 1");
  json("balance lake-step --scheme copy-of-fd-weno5-still");
  const auto check = json("verify --scheme copy-of-central-upwind-moving").at("checks").at(0);
  EXPECT_THAT(check.at("command").get<std::string>(), HasSubstr("weir-released"));
}

}  // namespace
}  // namespace weir::detail
