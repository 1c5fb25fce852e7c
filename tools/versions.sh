#!/usr/bin/env bash
# `./run versions`: checks weir with releases other than the system's, all from conda-forge.
# The arguments are the build folder, which has the program and its tests, and the number of jobs.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
build=$1
jobs=$2
work=$root/build-versions

conda=$(type -P micromamba mamba conda | sed -n 1p) || true
[[ -n $conda ]] || { echo "run: this needs micromamba, mamba or conda" >&2; exit 2; }

make_environment() {
  local name=$1
  shift
  [[ ! -d $work/$name/conda-meta ]] || return 0
  "$conda" create --yes --quiet --prefix "$work/$name" --override-channels --channel conda-forge "$@"
}

# The compilers of environment.yml are conda-forge's default ones, and not its newest.
libraries=$(sed -n '/^dependencies:/,$ s/^  - \([^ ]*\).*/\1/p' "$root/environment.yml" |
  grep -v -e -compiler)
# shellcheck disable=SC2086 # one word for each package
make_environment newest gcc gxx gfortran "sysroot_linux-64=2.28" $libraries
newest=$work/newest/bin

echo "run: compiling with $("$newest/g++" --version | sed -n 1p), against glibc 2.28"
CC=$newest/gcc CXX=$newest/g++ FC=$newest/gfortran \
  "$newest/cmake" -S "$root" -B "$work/syntax" -G Ninja --log-level=WARNING \
  -DCMAKE_PREFIX_PATH="$work/newest" -DWEIR_TESTS=ON -DWEIR_WERROR=ON \
  -DCMAKE_CXX_COMPILER_LAUNCHER="$root/tools/syntax-only.sh" -DCMAKE_CXX_LINKER_LAUNCHER=true
"$newest/cmake" --build "$work/syntax" --parallel "$jobs"

echo "run: drawing with $("$newest/gnuplot" --version)"
mkdir -p "$work/gnuplot"
ln -sf "$newest/gnuplot" "$work/gnuplot/"
PATH=$work/gnuplot:$PATH ctest --test-dir "$build" --parallel "$jobs" --output-on-failure \
  --no-tests=error --tests-regex 'Gnuplot|Rivals'

python=$(sed -n 's/^requires-python = ">=\(.*\)"/\1/p' "$root/python/pyproject.toml")
numpy=$(sed -n 's/^dependencies = \["numpy>=\(.*\)"\]/\1/p' "$root/python/pyproject.toml")
echo "run: testing the package with Python $python and numpy $numpy"
make_environment oldest "python=$python" "numpy=$numpy" pytest
WEIR_PROGRAM=$build/weir WEIR_CACHE=$work/cache PYTHONPATH=$root/python PYTHONDONTWRITEBYTECODE=1 \
  "$work/oldest/bin/python" -m pytest -q -p no:cacheprovider "$root/python/tests"
