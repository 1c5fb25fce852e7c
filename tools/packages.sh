# shellcheck shell=bash
# For ./run: finds or installs the packages that a job needs. It sets `environment` to the active
# conda environment if that has weir's libraries, and then installs nothing for a build or a test.

package_list=$(dirname "${BASH_SOURCE[0]}")/../cmake/packages.txt

environment=
if [[ -d ${CONDA_PREFIX:-/nowhere}/include/xsimd && -d $CONDA_PREFIX/include/toml++ ]]; then
  environment=$CONDA_PREFIX
fi

advise_environment() {
  cat >&2 <<'END'
run: conda-forge has all that weir needs, for any Linux or Mac and with no root:

  conda env create --file environment.yml    # or mamba, or micromamba
  conda activate weir

Then repeat this command. Miniforge provides conda: https://conda-forge.org/download/
END
}

give_up() {
  echo "run: $1" >&2
  advise_environment
  exit 2
}

# Lines of a package and its oldest release that serves, for the given jobs.
packages_for() {
  local job
  for job in "$@"; do
    [[ -n $environment && ($job == build || $job == test) ]] ||
      awk -v job="$job" '$1 == job { print $2, $3 }' "$package_list"
  done
}

# Another build of gnuplot serves too, and installing this one would remove it.
is_provided_otherwise() {
  case $1 in
    g++) [[ -n ${CXX:-} ]] ;;
    gnuplot-nox) command -v gnuplot >/dev/null ;;
    *) false ;;
  esac
}

# Each prints nothing if there is none.
installed_release() {
  dpkg-query -W -f='${db:Status-Status} ${Version}\n' "$1" 2>/dev/null |
    awk '$1 == "installed" { print $2; exit }' || true
}

offered_release() {
  LC_ALL=C apt-cache policy "$1" | awk -v name="$1:" \
    '/^[^ ]/ { is_it = $1 == name } is_it && $1 == "Candidate:" && $2 != "(none)" { print $2 }'
}

serves() {
  local release=$1 oldest=$2
  [[ -n $release ]] || return 1
  [[ -z $oldest ]] || dpkg --compare-versions "${release#*:}" ge "$oldest"
}

as_root() {
  if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

install_with_apt() {
  local package oldest missing='' too_old=''
  while read -r package oldest; do
    [[ -n $package ]] || continue
    is_provided_otherwise "$package" || serves "$(installed_release "$package")" "$oldest" ||
      missing+="$package $oldest"$'\n'
  done <<<"$(packages_for "$@")"
  [[ -n $missing ]] || return 0

  local names
  names=$(awk '{ print $1 }' <<<"$missing" | xargs)
  echo "run: these packages are needed: $names" >&2
  ((EUID == 0)) || command -v sudo >/dev/null ||
    give_up "sudo is missing. As root, run: apt-get install $names"
  as_root apt-get update -qq >&2 || give_up "apt-get could not fetch its lists"
  while read -r package oldest; do
    [[ -z $package ]] || serves "$(offered_release "$package")" "$oldest" ||
      too_old+="${too_old:+, }$package${oldest:+ $oldest}"
  done <<<"$missing"
  [[ -z $too_old ]] || give_up "this system's packages are too old. It does not offer: $too_old"
  # shellcheck disable=SC2086 # one word for each package
  as_root env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends --no-remove $names >&2 ||
    give_up "apt-get could not install them"
}

install_packages() {
  if command -v apt-get >/dev/null && command -v dpkg-query >/dev/null; then
    install_with_apt "$@"
  fi
  # CMake names the libraries that are missing.
  command -v cmake >/dev/null || give_up "CMake is missing"
}
