"""`python -m weir FILE.py [FUNCTION]` is the command of a solver file in mode "rate"."""

import sys

from .loading import main

if len(sys.argv) not in (2, 3) or sys.argv[1].startswith("-") or sys.stdin.isatty():
    sys.exit(__doc__)
main(sys.argv[1:])
