#!/usr/bin/env bash
# A launcher for the compiler, which then gives its errors and warnings but makes no code.
set -euo pipefail

[[ " $* " != *" c++-header "* ]] || exec "$@"
"$@" -fsyntax-only
while [[ $1 != -o ]]; do shift; done
: >"$2"
