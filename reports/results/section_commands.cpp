#include "reports/results/section_commands.hpp"

#include <fmt/format.h>

#include "support/files/checksum.hpp"
#include "verification/checks/check.hpp"
#include "verification/outside/registration.hpp"

namespace weir::detail {
namespace {

constexpr std::uintmax_t kLargestInput = 1 << 28;

void add_flags(Names& words, const std::string& flag, const Options& pairs) {
  for (const auto& [name, value] : pairs) add_flag(words, flag, name + "=" + value);
}

std::string range_of(const std::vector<double>& ends) {
  return ends.empty() ? "" : fmt::format("{},{}", ends[0], ends[1]);
}

Names start_of(const std::string& command, const Case& test_case, const Section& section,
               const Names& schemes) {
  Names words{"weir", command, test_case.name};
  Names list;
  for (const std::string& scheme : schemes) {
    const OutsideSolver* solver = find_outside(scheme);
    if (solver == nullptr && words[0] == "weir") words[0] = command_words({}, {scheme})[0];
    list.push_back(solver != nullptr ? solver->file().path.string() : scheme);
  }
  // A path may have commas or brackets of its own.
  const std::string joined = join(list, ",");
  for (const std::string& value : items_of(joined) == list ? Names{joined} : list)
    add_flag(words, "--scheme", value);
  add_flags(words, "--define", test_case.defined);
  add_flag(words, "--time", section.time);
  return words;
}

}  // namespace

std::vector<Names> commands_of(const Section& section) {
  std::vector<Names> commands;
  const std::string reference = section.reference ? section.name + ".reference" : "";
  if (const std::optional<RunSettings>& fine = section.reference) {
    Names& words =
        commands.emplace_back(start_of("reference", *section.cases[0], section, {fine->scheme}));
    add_flag(words, "--cells", name_of(fine->cells));
    if (fine->precision != Precision::double_)
      add_flag(words, "--precision", name_of(fine->precision));
    add_flag(words, "--cfl", fine->cfl);
    add_flags(words, "--set", fine->options);
    add_flag(words, "--output", reference);
  }
  const Study study = section.study;
  for (const CasePtr& test_case : section.cases) {
    Names& words = commands.emplace_back(start_of(study == Study::balance ? "balance"
                                                  : study == Study::run   ? "run"
                                                                          : "converge",
                                                  *test_case, section, section.schemes));
    add_flag(words, "--cells", join(section.cells, ","));
    add_flag(words, "--precision", section.precision);
    add_flag(words, "--cfl", section.cfl);
    add_flags(words, "--set", section.options);
    add_flag(words, "--reference", reference);
    add_flag(words, "--show", join(section.view.shows, ","));
    add_flag(words, "--minus", section.view.minus);
    add_flag(words, "--x-range", range_of(section.view.x_range));
    add_flag(words, "--y-range", range_of(section.view.y_range));
    if (study != Study::balance)
      add_flag(words, study == Study::cost ? "--cost-plot" : "--plot", section.name + ".pdf");
  }
  return commands;
}

NamedValues inputs_of(const Manuscript& manuscript) {
  NamedValues sums;
  const auto add = [&](const Path& file) {
    std::error_code ignored;
    if (std::filesystem::is_regular_file(file, ignored) &&
        std::filesystem::file_size(file, ignored) <= kLargestInput)
      sums[file.lexically_normal().string()] = checksum(read_bytes(file, kLargestInput));
  };
  add(manuscript.path);
  for (const Section& section : manuscript.sections) {
    for (const CasePtr& test_case : section.cases) add(test_case->name);
    Names schemes = section.schemes;
    if (section.reference) schemes.push_back(section.reference->scheme);
    for (const std::string& scheme : schemes) {
      const OutsideSolver* solver = find_outside(scheme);
      if (solver == nullptr) continue;
      add(solver->file().path);
      for (const std::string& word : solver->file().command)
        add(solver->file().path.parent_path() / word);
    }
  }
  return sums;
}

}  // namespace weir::detail
