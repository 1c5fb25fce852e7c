#include "benchmarks/regression/record.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "support/files/checksum.hpp"
#include "support/files/output_file.hpp"
#include "support/text/text.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

constexpr std::uintmax_t kLargestRecord = 16 << 20;
constexpr std::size_t kMostSamples = 200;

}  // namespace

void Record::add(const Record& other) {
  provenance = other.provenance;
  for (const auto& [name, samples] : other.times)
    times[name].insert(times[name].end(), samples.begin(), samples.end());
}

std::string format_record(const Record& record) {
  const Provenance& made = record.provenance;
  nlohmann::ordered_json benchmarks = nlohmann::ordered_json::array();
  for (const auto& [name, samples] : record.times)
    benchmarks.push_back({{"name", name}, {"nanoseconds", samples}});
  const nlohmann::ordered_json document{
      {"format", 1},           {"time", made.time},         {"version", made.version},
      {"commit", made.commit}, {"compiler", made.compiler}, {"flags", made.flags},
      {"cpu", made.cpu},       {"cores", made.cores},       {"benchmarks", benchmarks}};
  return document.dump(1, ' ', false, nlohmann::json::error_handler_t::replace) + "\n";
}

Record parse_record(const std::string& text, const std::string& file) {
  try {
    const auto document = nlohmann::json::parse(text);
    if (document.at("format").get<double>() != 1)
      throw InputError(file + ": its format needs a newer weir");
    Record record{{document.at("version"), document.at("commit"), document.at("compiler"),
                   document.at("flags"), document.at("cpu"), document.at("cores"),
                   document.at("time")}};
    for (const auto& benchmark : document.at("benchmarks")) {
      const Samples samples = benchmark.at("nanoseconds");
      if (samples.empty() || samples.size() > kMostSamples || std::ranges::min(samples) <= 0) {
        throw InputError(
            fmt::format("{}: a benchmark needs 1 to {} positive times", file, kMostSamples));
      }
      record.times[benchmark.at("name")] = samples;
    }
    return record;
  } catch (const nlohmann::json::exception& error) {
    throw InputError(fmt::format("{}: this is not a record of benchmarks: {}", file, error.what()));
  }
}

bool names_record(const Path& file) { return lower_case(file.extension().string()) == ".json"; }

Record read_record(const Path& file) {
  return parse_record(read_text(file, kLargestRecord), file.string());
}

Path add_to_history(const Record& record, const Path& folder) {
  const std::string text = format_record(record);
  std::string time = record.provenance.time;
  std::erase(time, ':');
  Path file = folder / fmt::format("{}-{}.json", time, checksum(text));
  write_whole(file, text);
  return file;
}

std::vector<Record> read_history(const Path& folder) {
  std::vector<Path> files;
  std::error_code error;
  for (const auto& entry : std::filesystem::directory_iterator(folder, error)) {
    if (names_record(entry.path())) files.push_back(entry.path());
  }
  if (files.empty()) {
    throw InputError(
        fmt::format("{} holds no records{}", folder.string(), error ? ": " + error.message() : ""));
  }
  std::ranges::sort(files);
  std::vector<Record> records(files.size());
  std::ranges::transform(files, records.begin(), read_record);
  std::ranges::stable_sort(records, {},
                           [](const Record& record) { return record.provenance.time; });
  return records;
}

}  // namespace weir::detail
