#include "support/system/limits.hpp"

#include <sched.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <fstream>

#include "support/system/environment.hpp"
#include "support/text/text.hpp"

namespace weir::detail {
namespace {

constexpr double kMebibyte = 1 << 20;

// "max", -1 and a missing file all mean that there is no limit.
void lower(double& limit, double stated) {
  if (stated > 0) limit = std::min(limit, stated);
}

std::array<double, 2> numbers_in(const Path& file) {
  std::array<double, 2> numbers{};
  std::ifstream(file) >> numbers[0] >> numbers[1];
  return numbers;
}

void lower_to_group(Limits& limits, const Path& group) {
  for (const char* name : {"memory.max", "memory.high", "memory.limit_in_bytes"})
    lower(limits.bytes, numbers_in(group / name)[0]);
  const auto [quota, period] = numbers_in(group / "cpu.max");
  lower(limits.cores, quota / period);
  lower(limits.cores,
        numbers_in(group / "cpu.cfs_quota_us")[0] / numbers_in(group / "cpu.cfs_period_us")[0]);
}

// 0 unless it begins with a number that fits.
double whole_variable(const char* name) {
  const std::string setting = environment_variable(name);
  const std::string_view text = trim(setting);
  int number = 0;
  std::from_chars(text.data(), text.data() + text.size(), number);
  return number;
}

double cores_to_run_on() {
#ifdef CPU_COUNT
  if (cpu_set_t set; sched_getaffinity(0, sizeof set, &set) == 0) return CPU_COUNT(&set);
#endif
  return static_cast<double>(sysconf(_SC_NPROCESSORS_ONLN));
}

const Limits& own_control_groups() {
  static const Limits limits = limits_of_control_groups();
  return limits;
}

}  // namespace

Limits limits_of_control_groups(const Path& root) {
  Limits limits;
  std::ifstream list(root / "proc/self/cgroup");
  // Each line is NUMBER:CONTROLLERS:GROUP. Version 2 names no controllers.
  for (std::string number, controllers, group; std::getline(list, number, ':') &&
                                               std::getline(list, controllers, ':') &&
                                               std::getline(list, group);) {
    // A container may have its own group mounted at the top, and then the others do not exist.
    Path folder = root / "sys/fs/cgroup" / controllers;
    lower_to_group(limits, folder);
    for (const Path& name : Path(group).relative_path()) lower_to_group(limits, folder /= name);
  }
  return limits;
}

Limits limits_of_job() {
  Limits limits;
  const double cores_on_node = whole_variable("SLURM_CPUS_ON_NODE");
  lower(limits.cores, cores_on_node);
  lower(limits.cores, whole_variable("SLURM_CPUS_PER_TASK"));
  lower(limits.bytes, kMebibyte * whole_variable("SLURM_MEM_PER_NODE"));
  lower(limits.bytes, kMebibyte * whole_variable("SLURM_MEM_PER_CPU") * cores_on_node);
  return limits;
}

double available_memory() {
  double bytes = std::min(own_control_groups().bytes, limits_of_job().bytes);
  lower(bytes,
        static_cast<double>(sysconf(_SC_PHYS_PAGES)) * static_cast<double>(sysconf(_SC_PAGESIZE)));
  for (const auto resource : {RLIMIT_AS, RLIMIT_DATA}) {
    if (rlimit limit{}; getrlimit(resource, &limit) == 0)
      lower(bytes, static_cast<double>(limit.rlim_cur));
  }
  return bytes;
}

int usable_cores() {
  const double cores =
      std::min({cores_to_run_on(), own_control_groups().cores, limits_of_job().cores});
  return static_cast<int>(std::max(std::ceil(cores), 1.0));
}

int available_cores() {
  const double asked = whole_variable("OMP_NUM_THREADS");
  return asked > 0 ? static_cast<int>(asked) : usable_cores();
}

}  // namespace weir::detail
