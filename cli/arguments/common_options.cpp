#include "cli/arguments/common_options.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <mutex>

#include "cli/arguments/messages.hpp"
#include "cli/arguments/progress.hpp"
#include "references/exact/lost_features.hpp"
#include "solvers/driver/registry.hpp"
#include "support/files/output_file.hpp"
#include "support/system/environment.hpp"
#include "support/text/warnings.hpp"
#include "verification/manuscript/rivals.hpp"
#include "verification/outside/registration.hpp"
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

// The solvers come first.
Names read_schemes(const Arguments& arguments) {
  const std::string limit =
      read_positive(arguments, "--time-limit") ? arguments.text("--time-limit") : "";
  Names schemes;
  for (const std::string& path : arguments.all("--solver"))
    schemes.push_back(register_solver_file(path, limit));
  for (const std::string& list : arguments.all("--scheme")) {
    std::error_code ignored;
    const bool is_one =
        contains(scheme_names(), list) || std::filesystem::is_regular_file(list, ignored);
    for (const std::string& word : is_one ? Names{list} : items_of(list))
      schemes.push_back(scheme_named(word, {}, limit));
  }
  if (arguments.has("--time-limit") && std::ranges::none_of(schemes, find_outside))
    throw InputError("--time-limit needs a --solver");
  return schemes;
}

// The draft is never committed. It finds a full disk too.
void require_room_in(const Path& folder) {
  OutputFile draft(folder / "trial");
  draft.write("weir");
  draft.close();
}

CheckpointOptions read_store(const Arguments& arguments) {
  const bool keeps = arguments.has("--keep");
  const Path cache = keeps ? required_cache_folder() : cache_folder();
  CheckpointOptions store{cache.empty() ? cache : cache / "runs",
                          read_positive(arguments, "--checkpoint"),
                          keeps || arguments.has("--full")};
  store.warn = [once = std::make_shared<std::once_flag>()](const std::string& reason) {
    std::call_once(*once, warn, reason + ". Runs that are not in the cache will be made anew");
  };
  try {
    if (keeps) require_room_in(store.folder);
  } catch (const InputError& error) {
    throw InputError(
        fmt::format("--keep needs the cache, which WEIR_CACHE moves: {}", error.what()));
  }
  return store;
}

}  // namespace

std::vector<Parameter> parameters(const Names& shared, const std::vector<Parameter>& own) {
  using Count = Parameter::Count;
  static const std::vector<Parameter> known{
      {"CASE", "", "A built-in case (see 'weir list cases'), or a case file", Count::required},
      {"--scheme", "NAME", "A scheme (see 'weir list schemes')"},
      {"--cells", "N[xM]", "The grid; the case's own by default"},
      {"--precision", "P", "single, double (the default), double-double or quad"},
      {"--time", "T", "The end time; the case's own by default"},
      {"--cfl", "C", "The CFL number; the scheme's own by default"},
      {"--set", "NAME=VALUE", "An option of the scheme; may be repeated", Count::any},
      {"--define", "NAME=VALUE", "A value for a name in the case's [define]", Count::any},
      {"--checkpoint", "SECONDS", "The time between checkpoints; at most 60 by default"},
      {"--keep", "", "Keep the finished runs in the cache, as --full does"},
      {"--threads", "K", "The threads to use; all cores by default"}};
  std::vector<Parameter> all;
  for (const std::string& name : shared)
    all.push_back(*std::ranges::find(known, name, &Parameter::name));
  all.insert(all.end(), own.begin(), own.end());
  if (const auto scheme = std::ranges::find(all, "--scheme", &Parameter::name);
      scheme != all.end()) {
    all.insert(scheme + 1,
               {{"--solver", "FILE",
                 scheme->count == Count::any
                     ? "A file that describes your own program, and runs it; may be repeated"
                     : "In place of --scheme: a file that describes your own program, and runs it",
                 scheme->count},
                {"--time-limit", "SECONDS", "For each run or rate of that program"}});
  }
  all.push_back(
      {"--format", "F", "text (the default), markdown, latex, csv, json, or for verdicts junit"});
  all.push_back({"--json", "", "Short for --format json"});
  return all;
}

Parameter several_schemes() {
  return {"--scheme", "S[,S...]", "Schemes (see 'weir list schemes'), or solvers' .toml files",
          Parameter::Count::any};
}

CasePtr read_case(const Arguments& arguments) {
  if (arguments.has("CASE") || arguments.has("--case")) {
    return load_case(arguments.text("CASE", arguments.text("--case")),
                     read_pairs(arguments, "--define"));
  }
  for (const char* name : {"--define", "--cells"}) {
    if (arguments.has(name)) throw InputError(fmt::format("{} needs a case", name));
  }
  return nullptr;
}

std::vector<RunSettings> read_rivals(const Arguments& arguments, Naming naming) {
  const Names schemes = read_schemes(arguments);
  const Options options = read_pairs(arguments, "--set");
  if (!schemes.empty())
    return settings_of_rivals(schemes, arguments.text("--precision"), arguments.text("--cfl"),
                              options);
  if (naming == Naming::required) throw InputError("--scheme is required, or else --solver");
  return {{.precision = precision_named(arguments.text("--precision", "double")),
           .cfl = arguments.text("--cfl"),
           .options = options}};
}

RunSettings read_settings(const Arguments& arguments, Naming naming) {
  if (arguments.has("--scheme") && arguments.has("--solver"))
    throw InputError("give --scheme or --solver, but not both");
  const std::vector<RunSettings> all = read_rivals(arguments, naming);
  if (all.size() > 1)
    throw InputError("this command takes one scheme; run, converge and balance take several");
  return all[0];
}

std::vector<RunSpec> read_runs(const Arguments& arguments, Naming naming) {
  const CasePtr test_case = read_case(arguments);
  std::vector<RunSpec> specs;
  for (RunSettings settings : read_rivals(arguments, naming)) {
    if (test_case) settings.cells = chosen_grid(*test_case, arguments.text("--cells"));
    specs.push_back({test_case, settings, arguments.text("--time")});
  }
  return specs;
}

RunSpec read_run(const Arguments& arguments, Naming naming) {
  RunSpec spec{read_case(arguments), read_settings(arguments, naming), arguments.text("--time")};
  spec.settings.cells = chosen_grid(*spec.test_case, arguments.text("--cells"));
  return spec;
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
  const int threads = read_count(arguments, "--threads", 0, kMostThreads);
  return {threads, progress_display(), read_store(arguments)};
}

}  // namespace weir::detail
