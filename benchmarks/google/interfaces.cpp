// Google Benchmarks of whole commands and Python calls, each in a new process with an empty cache.
#include <benchmark/benchmark.h>

#include <boost/algorithm/string/split.hpp>

#include "support/system/process.hpp"

namespace weir::detail {
namespace {

struct Request {
  const char* name;
  const char* text;
  const char* preparation = nullptr;  ///< a command that is not timed
};

const std::vector<Request> kCommands{
    {"list", "list schemes"},
    {"init/small", "init smooth-periodic --cells 200 --output start.csv"},
    {"init/large", "init smooth-periodic-2d --cells 500x500 --sampling average --output start.csv"},
    {"run/small", "run bump-subcritical --scheme fv-weno5-moving --cells 100 --output end.csv"},
    {"run/large",
     "run thacker-2d-radial --scheme hydrostatic-still --cells 200x200 --time 1 --output end.csv"},
    {"converge/small", "converge manufactured-channel --scheme fv-weno5 --cells 20,40,80"},
    {"converge/large", "converge vortex --scheme fv-weno5-still"},
    {"balance/small", "balance lake-step --scheme fd-weno5-still"},
    {"balance/large", "balance bump-subcritical --scheme fv-weno5-moving --cells 100"},
    {"stability/small", "stability lake-smooth --scheme fd-weno5-still --cells 50"},
    {"stability/large", "stability bump-subcritical --scheme aweno5-moving --cells 200"},
    {"verify", "verify --scheme fd-weno5-still"},
    {"search", "search --scheme hydrostatic-still --cases 50"},
    {"reproduce", "reproduce xs05-3"},
    {"report", "report --only nxs07 --output report"},
    {"forcing", "forcing manufactured-2d --language c"},
    {"check/small", "check smooth-periodic end.csv",
     "run smooth-periodic --scheme fv-weno5 --output end.csv"},
    {"check/large", "check vortex end.csv",
     "run vortex --scheme fd-weno5 --cells 300x300 --output end.csv"},
    {"diff", "diff report report", "report --only xs05 --output report"}};

// The first is the cost of starting Python, which the others have too.
const std::vector<Request> kCalls{
    {"import", "weir.Solver"},
    {"run/small", "weir.run('bump-subcritical', 'fv-weno5-moving', cells=100)"},
    {"run/large",
     "weir.run('smooth-periodic-2d', 'hydrostatic-still', cells='500x500', time=0.001)"},
    {"converge", "weir.converge('manufactured-channel', 'fv-weno5', cells=[20, 40, 80])"},
    {"balance", "weir.balance('lake-step', 'fd-weno5-still')"},
    {"stability", "weir.stability('lake-smooth', 'fd-weno5-still', cells=50)"},
    {"search", "weir.search('hydrostatic-still', cases=50)"},
    {"verify", "weir.verify('fd-weno5-still')"},
    {"report", "weir.report('" WEIR_SOURCE "/examples/muscl/numpy.toml')"}};

Names command_of(const std::string& text) {
  Names words;
  boost::split(words, text, [](char c) { return c == ' '; });
  words.insert(words.begin(), WEIR_PROGRAM);
  return words;
}

// False if it did not succeed.
bool run_in(const Path& folder, const Names& words, benchmark::State& state) {
  Names all{"env", "WEIR_CACHE=" + (folder / "cache").string(),
            std::string("WEIR_PROGRAM=") + WEIR_PROGRAM,
            std::string("PYTHONPATH=") + WEIR_SOURCE + "/python", "PYTHONDONTWRITEBYTECODE=1"};
  all.insert(all.end(), words.begin(), words.end());
  const Outcome outcome = run_program({.arguments = all, .folder = folder});
  if (!outcome.failure.empty())
    state.SkipWithError((outcome.failure + ": " + outcome.errors).c_str());
  return outcome.failure.empty();
}

void time_program(benchmark::State& state, const Names& words, const char* preparation) {
  const ScratchFolder scratch;
  if (preparation != nullptr && !run_in(scratch.path(), command_of(preparation), state)) return;
  while (state.KeepRunning() && run_in(scratch.path(), words, state))
    std::filesystem::remove_all(scratch.path() / "cache");
}

void add_program(const std::string& name, const Names& words, const char* preparation) {
  benchmark::RegisterBenchmark(name.c_str(), time_program, words, preparation)
      ->UseRealTime()
      ->Unit(benchmark::kMillisecond);
}

bool register_all() {
  for (const auto& [name, text, preparation] : kCommands)
    add_program(std::string("command/") + name, command_of(text), preparation);
  for (const auto& [name, text, preparation] : kCalls)
    add_program(std::string("python/") + name,
                {WEIR_PYTHON, "-c", std::string("import weir; ") + text}, preparation);
  return true;
}

const bool kRegistered = register_all();

}  // namespace
}  // namespace weir::detail
