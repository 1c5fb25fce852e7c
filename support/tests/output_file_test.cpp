#include "support/files/output_file.hpp"

#include <fcntl.h>
#include <gmock/gmock.h>
#include <sys/resource.h>
#include <sys/stat.h>

#include <csignal>

#include "support/files/command_files.hpp"
#include "support/files/shared_folder.hpp"
#include "support/system/process.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

namespace fs = std::filesystem;
using testing::ElementsAre;
using testing::HasSubstr;

auto is_refused(const std::string& reason) {
  return testing::ThrowsMessage<InputError>(HasSubstr(reason));
}

class Files : public testing::Test {
 protected:
  Path path(const std::string& name) const { return folder_.path() / name; }
  std::string read(const std::string& name) const {
    return read_earlier_output(path(name)).value();
  }

  std::set<std::string> listing() const {
    std::set<std::string> names;
    for (const auto& entry : fs::directory_iterator(folder_.path()))
      names.insert(entry.path().filename().string());
    return names;
  }

  ScratchFolder folder_;
};

TEST_F(Files, AnInputIsNeverReplacedUnderAnyName) {
  write_whole(path("survey"), "mine");
  fs::create_symlink("survey", path("soft"));
  fs::create_hard_link(path("survey"), path("hard"));
  const CommandFiles command;
  read_bytes(path("survey"), 100);
  for (const char* name : {"survey", "./survey", "soft", "hard"}) {
    EXPECT_THAT([&] { reserve_output(path(name)); }, is_refused("an input")) << name;
    EXPECT_THAT([&] { write_whole(path(name), ""); }, is_refused("an input")) << name;
  }
  EXPECT_EQ(read("survey"), "mine");
}

TEST_F(Files, AnOutputIsNoInputAndNoOtherOutput) {
  write_whole(path("old"), "");
  const CommandFiles command;
  reserve_output(path("old"));
  reserve_output(path("new"));
  EXPECT_THAT([&] { read_bytes(path("old"), 100); }, is_refused("an input"));
  EXPECT_THAT([&] { reserve_output(path("./new")); }, is_refused("two outputs"));
}

TEST_F(Files, KeepTheirModeAndStayIfReadOnly) {
  write_whole(path("a"), "first");
  for (const int mode : {0600, 0640, 0775}) {
    fs::permissions(path("a"), static_cast<fs::perms>(mode));
    write_whole(path("a"), "second");
    EXPECT_EQ(static_cast<int>(fs::status(path("a")).permissions()), mode);
  }
  fs::permissions(path("a"), static_cast<fs::perms>(0444));
  EXPECT_THAT([&] { write_whole(path("a"), "third"); }, is_refused("read-only"));
  EXPECT_EQ(read("a"), "second");
}

TEST_F(Files, ALinkStaysEvenIfItLeadsNowhereYet) {
  fs::create_symlink("elsewhere/a", path("link"));
  write_whole(path("link"), "text");
  EXPECT_TRUE(fs::is_symlink(path("link")));
  EXPECT_EQ(read("elsewhere/a"), "text");
}

TEST_F(Files, TwoDraftsOfOneFileDoNotMeet) {
  OutputFile first(path("a"));
  OutputFile second(path("a"));
  first.write("the first");
  second.write("two");
  first.close();
  second.commit();
  EXPECT_EQ(read("a"), "two");
  first.commit();
  EXPECT_EQ(read("a"), "the first");
}

TEST_F(Files, AGivenDescriptorIsAppendedToAndWeirsOwnIsRefused) {
  write_whole(path("log"), "before\n");
  const Descriptor log(::open(path("log").c_str(), O_WRONLY | O_APPEND));
  const std::string name = "/dev/fd/" + std::to_string(log.number());
  write_whole(name, "after\n");
  EXPECT_EQ(read("log"), "before\nafter\n");
  ::fcntl(log.number(), F_SETFD, FD_CLOEXEC);
  EXPECT_THROW(write_whole(name, "more"), InputError);
}

class FullDisk : public Files {
 protected:
  static constexpr std::size_t kRoom = 1000;

  FullDisk() : handler_(std::signal(SIGXFSZ, SIG_IGN)) {
    ::getrlimit(RLIMIT_FSIZE, &before_);
    const rlimit small{kRoom, before_.rlim_max};
    ::setrlimit(RLIMIT_FSIZE, &small);
  }
  ~FullDisk() override {
    ::setrlimit(RLIMIT_FSIZE, &before_);
    std::signal(SIGXFSZ, handler_);
  }

 private:
  void (*handler_)(int);
  rlimit before_{};
};

TEST_F(FullDisk, LeavesEveryFileAsItWas) {
  write_whole(path("a"), "old");
  const std::string large(kRoom + 1, 'x');
  EXPECT_THROW(write_together({{path("a"), "new"}, {path("b"), large}}), InputError);
  EXPECT_EQ(read("a"), "old");
  EXPECT_THAT(listing(), ElementsAre("a"));
}

TEST_F(FullDisk, LeavesWholePiecesInAPublishedFile) {
  OutputFile file(path("a"));
  file.write("head\n");
  file.publish();
  file.write(std::string(kRoom, 'x'));
  EXPECT_THROW(file.flush(), InputError);
  EXPECT_EQ(read("a"), "head\n");
}

class Shared : public Files {
 protected:
  void write_pages(const NamedValues& pages, bool replaces_any = false) const {
    Names names;
    for (const auto& page : pages) names.push_back(page.first);
    SharedFolder folder(folder_.path(), names, replaces_any);
    for (const auto& [name, text] : pages) folder.add(name, text);
    folder.commit();
  }
};

TEST_F(Shared, ReplacesOnlyItsOwnUnchangedFiles) {
  write_pages({{"a", "1"}, {"sub/b", "1"}});
  write_pages({{"a", "2"}});
  write_pages({{"sub/b", "2"}});
  write_whole(path("sub/b"), "edited");
  write_whole(path("c"), "theirs");
  EXPECT_THAT([&] { SharedFolder(folder_.path(), {"sub/*"}, false); }, is_refused("sub/b"));
  EXPECT_THAT([&] { SharedFolder(folder_.path(), {"a", "c"}, false); },
              is_refused("no record of writing: " + path("c").string()));
  write_pages({{"a", "3"}});
  EXPECT_EQ(read("a") + read("sub/b") + read("c"), "3editedtheirs");
  write_pages({{"c", "ours"}}, true);
  write_pages({{"c", "again"}});
  EXPECT_THAT(listing(), ElementsAre(".weir-written", "a", "c", "sub"));
}

TEST_F(Shared, AnEditDuringTheWorkStopsAllWriting) {
  write_pages({{"a", "1"}, {"z", "1"}});
  SharedFolder folder(folder_.path(), {"a", "z"}, false);
  folder.add("a", "2");
  folder.add("z", "2");
  write_whole(path("z"), "edited");
  EXPECT_THAT([&] { folder.commit(); }, is_refused("changed after weir wrote it"));
  EXPECT_EQ(read("a") + read("z"), "1edited");
}

TEST_F(Shared, RetiresOnlyWhatIsUnchanged) {
  write_pages({{"old-1", ""}, {"old-2", ""}, {"old-3", ""}, {"other", ""}});
  write_whole(path("old-2"), "edited");
  SharedFolder folder(folder_.path(), {"old-3"}, true);
  folder.add("old-3", "new");
  folder.commit({"old-"});
  EXPECT_THAT(listing(), ElementsAre(".weir-written", "old-2", "old-3", "other"));
}

TEST_F(Shared, ReadsFormatOneOfItsListAndNoLaterOne) {
  write_whole(path("a"), "123456789");
  write_whole(path(".weir-written"),
              "# The files that weir wrote here, format 1\n995dc9bbdf1939fa a\n");
  write_pages({{"a", "new"}});
  EXPECT_EQ(read("a"), "new");
  write_whole(path(".weir-written"), "# The files that weir wrote here, format 12\n");
  EXPECT_THAT([&] { write_pages({{"b", ""}}); }, is_refused("newer weir"));
}

}  // namespace
}  // namespace weir::detail
