"""./run and its helpers, on made-up systems."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
PLAIN = {key: value for key, value in os.environ.items()
         if not key.startswith(("SLURM_", "CONDA_", "OMP_", "WEIR_", "CXX", "CMAKE_"))}


def write(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text)


@pytest.fixture
def system(tmp_path):
    """Runs a command in which some programs are scripts. They note their calls in `calls`."""
    def run(words, programs, **variables):
        for name, script in programs.items():
            write(tmp_path / "bin" / name,
                  f'#!/bin/sh\necho {name} "$@" >> "{tmp_path}/calls"\n{script}\n')
            (tmp_path / "bin" / name).chmod(0o755)
        path = f"{tmp_path}/bin:{PLAIN['PATH']}"
        return subprocess.run(words, env={**PLAIN, "PATH": path, **variables}, text=True,
                              capture_output=True)

    return run


@pytest.mark.parametrize("groups, files, variables, jobs", [
    ("0::/\n", {}, {}, 64),
    ("0::/a/b\n", {"a/cpu.max": "250000 100000", "a/b/cpu.max": "max 100000"}, {}, 3),
    ("0::/a/b\n", {"a/memory.max": "8000000000", "a/b/memory.max": "max"}, {}, 5),
    ("0::/\n", {"memory.max": "1000"}, {}, 1),
    ("2:cpu,cpuacct:/docker/abc\n1:memory:/\n",
     {"cpu,cpuacct/cpu.cfs_quota_us": "400000", "cpu,cpuacct/cpu.cfs_period_us": "100000",
      "memory/memory.limit_in_bytes": "9223372036854771712"}, {}, 4),
    ("", {}, {"SLURM_CPUS_ON_NODE": "8", "SLURM_CPUS_PER_TASK": "6"}, 6),
    ("", {}, {"SLURM_CPUS_ON_NODE": "8", "SLURM_MEM_PER_CPU": "400"}, 2),
    ("", {}, {"SLURM_MEM_PER_NODE": "0"}, 64),
])
def test_the_jobs_keep_to_the_limits(system, tmp_path, groups, files, variables, jobs):
    write(tmp_path / "proc/self/cgroup", groups)
    for name, text in files.items():
        write(tmp_path / "sys/fs/cgroup" / name, text + "\n")
    done = system([ROOT / "tools/jobs.sh", tmp_path], {"nproc": "echo 64", "sysctl": "exit 1"},
                  **variables)
    assert (done.stdout, done.stderr) == (f"{jobs}\n", "")


@pytest.fixture
def build(system, tmp_path):
    """`./run build` in a copy, where nothing is installed and apt offers the given releases."""
    if not shutil.which("dpkg"):
        pytest.skip("dpkg compares the releases")
    for name in ("tools", "cmake"):
        shutil.copytree(ROOT / name, tmp_path / name)
    shutil.copy(ROOT / "run", tmp_path)

    def run(offers="", **variables):
        policy = f'case $2 in {offers} *) r=99;; esac; printf "$2:\\n  Candidate: $r\\n"'
        done = system([tmp_path / "run", "build"],
                      {"dpkg-query": "exit 1", "apt-get": "", "apt-cache": policy, "gnuplot": "",
                       "cmake": f'touch "{tmp_path}/build/CMakeCache.txt"', "sudo": '"$@"'},
                      **variables)
        calls = (tmp_path / "calls").read_text()
        (tmp_path / "calls").unlink()
        return done, calls

    return run


def test_a_user_gets_packages_and_no_errors_for_warnings(build):
    done, calls = build("libfmt-dev) r=0~1048;;")  # which is before release 0
    assert done.returncode == 0, done.stderr
    assert "--no-remove g++ cmake" in calls and "gnuplot-nox" not in calls
    assert "-DWEIR_WERROR=OFF" in calls
    assert "-DWEIR_WERROR=ON" in build(WEIR_WERROR="ON")[1]


def test_old_packages_are_not_installed_and_the_way_out_is_named(build):
    done, calls = build('g++) r=4:11.2.0-1;; libtomlplusplus-dev) r="(none)";;')
    assert done.returncode == 2 and "apt-get install" not in calls
    assert "g++ 12, libtomlplusplus-dev\n" in done.stderr and "environment.yml" in done.stderr


def test_an_active_environment_serves_if_it_has_the_libraries(build, tmp_path):
    prefix = tmp_path / "conda"
    done, calls = build(CONDA_PREFIX=str(prefix))
    assert "apt-get install" in calls and f"-DCMAKE_IGNORE_PREFIX_PATH={prefix}" in calls
    for name in ("xsimd", "toml++"):
        (prefix / "include" / name).mkdir(parents=True)
    done, calls = build(CONDA_PREFIX=str(prefix))
    assert done.returncode == 0 and "apt-get" not in calls and "IGNORE" not in calls
    assert "configuring anew" in done.stderr
    assert "configuring anew" not in build(CONDA_PREFIX=str(prefix))[0].stderr
