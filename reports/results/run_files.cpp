#include "reports/results/run_files.hpp"

#include <fmt/format.h>

#include "references/solution/solution.hpp"
#include "reports/document/json_builder.hpp"
#include "reports/results/solution_files.hpp"
#include "support/files/checksum.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

// Empty for a snapshot that has none.
Names checksums_in(const Path& series) {
  Names sums;
  try {
    const Json list = Json::parse(read_earlier_output(series).value_or(""));
    for (const Json& file : list.at("files")) sums.push_back(file.value("checksum", ""));
  } catch (const Json::exception&) {
    return {};
  }
  return sums;
}

}  // namespace

Path with_part(const Path& path, const std::string& part) {
  return path.parent_path() / (path.stem().string() + "-" + part + path.extension().string());
}

void require_place_beside(const Path& output) {
  if (destination_of(output).is_stream)
    throw InputError(output.string() +
                     " takes one solution; snapshots, gauges and several schemes need files");
}

RunFiles::RunFiles(Path end, std::size_t snapshots,
                   const std::vector<std::array<double, 2>>& gauges)
    : end_(std::move(end)), planned_snapshots_(snapshots) {
  reserve_output(end_);
  if (snapshots > 0 || !gauges.empty()) require_place_beside(end_);
  for (std::size_t n = 0; n < snapshots; ++n) reserve_output(numbered(n));
  if (snapshots > 0) {
    reserve_output(series());
    earlier_checksums_ = checksums_in(series());
  }
  if (!gauges.empty()) gauges_.emplace(with_part(end_, "gauges").replace_extension(".csv"), gauges);
}

Path RunFiles::numbered(std::size_t n) const { return with_part(end_, fmt::format("{:04}", n)); }

void RunFiles::remove_earlier_snapshots(std::size_t first) {
  for (; earlier_checksums_.size() > first; earlier_checksums_.pop_back()) {
    const Path file = numbered(earlier_checksums_.size() - 1);
    if (!earlier_checksums_.back().empty() && earlier_checksums_.back() == checksum_of_file(file))
      remove_stale_output(file);
  }
}

void RunFiles::add_snapshot(const Solution& snapshot) {
  const Path file = numbered(snapshots_.size());
  Checksum sum;
  write_streamed(file, [&](const Sink& sink) {
    write_solution_as(file, snapshot, [&](std::string_view piece) {
      sum.add(piece);
      sink(piece);
    });
  });
  remove_earlier_snapshots(planned_snapshots_);
  snapshots_.push_back({to_double(snapshot.time), sum.digits()});
  if (Clock::now() >= next_listing_) write_series();
}

// Writing the whole list after each of many small snapshots would take longer than they do.
void RunFiles::write_series() {
  constexpr int kRestPerWork = 10;
  const Clock::time_point start = Clock::now();
  Json files = Json::array();
  for (const Snapshot& one : snapshots_) {
    files.push_back({{"name", numbered(files.size()).filename().string()},
                     {"time", one.time},
                     {"checksum", one.checksum}});
  }
  write_whole(series(), json_document({{"file-series-version", "1.0"}, {"files", files}}));
  next_listing_ = Clock::now() + kRestPerWork * (Clock::now() - start);
}

void RunFiles::finish(const RunResult& result) {
  // These come first, in case the state does not fit.
  if (gauges_) gauges_->flush();
  if (!snapshots_.empty()) write_series();
  if (result.solution) write_solution(*result.solution, end_);
  if (gauges_) gauges_->finish();
  if (!snapshots_.empty()) remove_earlier_snapshots(snapshots_.size());
}

}  // namespace weir::detail
