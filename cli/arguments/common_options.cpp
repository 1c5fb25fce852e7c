#include "cli/arguments/common_options.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <cstdio>

#include "cli/arguments/progress.hpp"
#include "support/files/files.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

constexpr int kMostThreads = 1024;

Options read_pairs(const Arguments& arguments, const std::string& name) {
  Options pairs;
  for (const std::string& pair : arguments.all(name)) {
    const std::size_t equals = pair.find('=');
    if (equals == std::string::npos)
      throw InputError(fmt::format("{} needs NAME=VALUE, not '{}'", name, pair));
    pairs[pair.substr(0, equals)] = pair.substr(equals + 1);
  }
  return pairs;
}

}  // namespace

std::vector<Parameter> parameters(const Names& shared, const std::vector<Parameter>& own) {
  using Count = Parameter::Count;
  static const std::vector<Parameter> known{
      {"CASE", "", "A built-in case (see 'weir list cases'), or a case file", Count::required},
      {"--scheme", "NAME", "A scheme (see 'weir list schemes')", Count::required},
      {"--cells", "N[xM]", "The grid; the case's own by default"},
      {"--precision", "P", "single, double (the default) or quad"},
      {"--time", "T", "The end time; the case's own by default"},
      {"--cfl", "C", "The CFL number; the scheme's own by default"},
      {"--set", "NAME=VALUE", "An option of the scheme; may be repeated", Count::any},
      {"--define", "NAME=VALUE", "A value for a name in the case's [define]", Count::any},
      {"--checkpoint", "SECONDS", "The time between checkpoints; 60 by default"},
      {"--keep", "", "Keep the finished runs in the cache, as --full does"},
      {"--threads", "K", "The threads to use; all cores by default"}};
  std::vector<Parameter> all;
  for (const std::string& name : shared)
    all.push_back(*std::ranges::find(known, name, &Parameter::name));
  all.insert(all.end(), own.begin(), own.end());
  all.push_back({"--format", "F", "text (the default), markdown, latex, csv or json"});
  all.push_back({"--json", "", "Short for --format json"});
  return all;
}

CasePtr read_case(const Arguments& arguments) {
  if (arguments.has("CASE") || arguments.has("--case")) {
    CasePtr test_case = load_case(arguments.text("CASE", arguments.text("--case")),
                                  read_pairs(arguments, "--define"));
    for (const std::string& note : test_case->notes)
      fmt::print(stderr, "weir: warning: {}\n", note);
    return test_case;
  }
  for (const char* name : {"--define", "--cells"}) {
    if (arguments.has(name)) throw InputError(fmt::format("{} needs a case", name));
  }
  return nullptr;
}

RunSettings read_settings(const Arguments& arguments) {
  return {.scheme = arguments.text("--scheme"),
          .precision = precision_named(arguments.text("--precision", "double")),
          .cfl = arguments.text("--cfl"),
          .options = read_pairs(arguments, "--set")};
}

RunSpec read_run(const Arguments& arguments) {
  RunSpec spec{read_case(arguments), read_settings(arguments), arguments.text("--time")};
  spec.settings.cells = arguments.has("--cells")
                            ? parse_cells(arguments.text("--cells"), spec.test_case->dimensions)
                            : spec.test_case->cells;
  return spec;
}

std::vector<GridSize> read_grids(const Arguments& arguments, int dimensions) {
  return parse_grids(arguments.text("--cells"), dimensions);
}

std::optional<double> read_positive(const Arguments& arguments, const std::string& name) {
  if (!arguments.has(name)) return {};
  const std::string text = arguments.text(name);
  if (!is_positive_decimal(text))
    throw InputError(fmt::format("{} needs a positive number, not '{}'", name, text));
  return std::strtod(text.c_str(), nullptr);
}

int read_count(const Arguments& arguments, const std::string& name, int fallback, int most) {
  const double count = read_positive(arguments, name).value_or(fallback);
  if (count != std::floor(count) || count > most) {
    throw InputError(fmt::format("{} needs a whole number up to {}", name, most));
  }
  return static_cast<int>(count);
}

bool means_averages(const std::string& sampling) {
  return index_of("sampling", sampling, {"point", "average"}) == 1;
}

SchedulerOptions scheduler_options(const Arguments& arguments) {
  return {read_count(arguments, "--threads", 0, kMostThreads),
          progress_display(),
          {(cache_folder() / "runs").string(),
           read_positive(arguments, "--checkpoint").value_or(CheckpointOptions{}.interval),
           arguments.has("--full") || arguments.has("--keep")}};
}

Format read_format(const Arguments& arguments) {
  const Format format =
      format_named(arguments.text("--format", arguments.has("--json") ? "json" : "text"));
  if (arguments.has("--json") && format != Format::json)
    throw InputError("--json contradicts --format");
  return format;
}

void print(const std::string& text) {
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0) {
    throw InputError("cannot write to standard output");
  }
}

}  // namespace weir::detail
