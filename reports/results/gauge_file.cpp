#include "reports/results/gauge_file.hpp"

#include <fmt/format.h>

#include <cerrno>

#include "references/solution/solution.hpp"

namespace weir::detail {
namespace {

constexpr std::chrono::milliseconds kLongestUnwritten(50);
constexpr std::size_t kBytesHeldForGauge = 1 << 14;

}  // namespace

GaugeFile::GaugeFile(Path path, std::vector<std::array<double, 2>> places)
    : path_(std::move(path)), places_(std::move(places)), bytes_of_gauge_(places_.size()) {
  reserve_output(path_);
}

void GaugeFile::start(const Solution& readings) {
  const BalanceLaw& law = readings.law();
  file_.emplace(path_);
  file_->write(fmt::format("gauge,x,{}t,{},{},{}\n", readings.dimensions == 2 ? "y," : "",
                           law.bottom.name, join(readings.names(), ","), law.derived[0].name));
  file_->publish();
  if (!file_->is_stream()) written_.open(path_);
}

void GaugeFile::add(const Solution& readings) {
  if (!file_) start(readings);
  const Values derived = quantity(readings, readings.law().derived[0].name);
  std::string rows;
  for (std::size_t k = 0; k < places_.size(); ++k) {
    const std::size_t before = rows.size();
    const auto add_value = [&](const Quad& value) {
      rows += ',' + to_decimal(value, readings.precision);
    };
    rows += fmt::format("{},{},{}{}", k + 1, places_[k][0],
                        readings.dimensions == 2 ? fmt::format("{},", places_[k][1]) : "",
                        to_double(readings.time));
    add_value(readings.bottom[k]);
    for (const Values& values : readings.variables) add_value(values[k]);
    add_value(derived[k]);
    rows += '\n';
    bytes_of_gauge_[k] += rows.size() - before;
  }
  file_->write(rows);
  if (std::chrono::steady_clock::now() - last_flush_ > kLongestUnwritten) flush();
}

void GaugeFile::flush() {
  if (file_) file_->flush();
  last_flush_ = std::chrono::steady_clock::now();
}

void GaugeFile::finish() {
  if (!file_) return;
  file_->close();
  if (places_.size() == 1 || !written_.is_open()) return;
  OutputFile sorted(path_);
  std::string line;
  std::getline(written_, line);
  sorted.write_at(0, line + '\n');
  std::vector<std::uintmax_t> next{line.size() + 1};
  for (const std::uintmax_t bytes : bytes_of_gauge_) next.push_back(next.back() + bytes);
  const std::uintmax_t size = next.back();

  std::vector<std::string> held(places_.size());
  const auto release = [&](std::size_t k) {
    sorted.write_at(next[k], held[k]);
    next[k] += held[k].size();
    held[k].clear();
  };
  for (std::size_t k = 0; std::getline(written_, line); k = (k + 1) % held.size()) {
    held[k] += line + '\n';
    if (held[k].size() > kBytesHeldForGauge) release(k);
  }
  for (std::size_t k = 0; k < held.size(); ++k) release(k);
  if (next[held.size() - 1] != size) fail_to("read", path_, EIO);
  sorted.commit();
}

}  // namespace weir::detail
