#!/usr/bin/env bash
# Prints how many compilers or tests may run at once: one for each core that this process may use,
# as far as its memory goes. support/system/limits.cpp has the same rules for the program.
# The argument, for tests, is where /proc and /sys lie.
set -euo pipefail

system=${1:-}
bytes_per_job=1500000000 # the most that the compiler takes for one file

jobs=$(nproc 2>/dev/null || getconf _NPROCESSORS_ONLN)

# "max", -1 and nothing all mean that there is no limit. So does a number that overflows.
is_limit() { [[ $1 =~ ^[1-9][0-9]{0,17}$ ]]; }

lower_to_cores() {
  if is_limit "$1" && (($1 < jobs)); then jobs=$1; fi
}

lower_to_bytes() {
  local count=$1 unit=${2:-1}
  is_limit "$count" || return 0
  lower_to_cores $((count * unit < bytes_per_job ? 1 : count * unit / bytes_per_job))
}

lower_to_quota() {
  local quota=${1:-} period=${2:-}
  if is_limit "$quota" && is_limit "$period"; then
    lower_to_cores $(((quota + period - 1) / period))
  fi
}

contents() { cat "$@" 2>/dev/null || true; }

lower_to_group() {
  local name quota period
  for name in memory.max memory.high memory.limit_in_bytes; do
    lower_to_bytes "$(contents "$1/$name")"
  done
  read -r quota period <<<"$(contents "$1/cpu.max")"
  lower_to_quota "$quota" "$period"
  lower_to_quota "$(contents "$1/cpu.cfs_quota_us")" "$(contents "$1/cpu.cfs_period_us")"
}

while IFS=: read -r _ controllers group; do
  until [[ $group != */* ]]; do
    lower_to_group "$system/sys/fs/cgroup/$controllers$group"
    group=${group%/*}
  done
  lower_to_group "$system/sys/fs/cgroup/$controllers"
done <<<"$(contents "$system/proc/self/cgroup")"

lower_to_bytes "$(contents "$system/proc/meminfo" | awk '/^MemTotal:/ { print $2 }')" 1024
lower_to_bytes "$(sysctl -n hw.memsize 2>/dev/null || true)"

lower_to_cores "${SLURM_CPUS_ON_NODE:-}"
lower_to_cores "${SLURM_CPUS_PER_TASK:-}"
lower_to_bytes "${SLURM_MEM_PER_NODE:-}" $((1 << 20))
if is_limit "${SLURM_CPUS_ON_NODE:-}"; then
  lower_to_bytes "${SLURM_MEM_PER_CPU:-}" $((SLURM_CPUS_ON_NODE << 20))
fi

echo "$jobs"
