"""Examine a well-balanced scheme that is written in numpy, or run weir's studies on any solver."""

from .program import Breakdown, InputError, StudyWarning
from .protocol import Array, Grid, serve
from .results import Balance, Check, Convergence, Examination, Search, Solution, Stability
from .solvers import Solver, solver
from .studies import balance, converge, report, run, search, stability, verify

__all__ = [
    "Array", "Balance", "Breakdown", "Check", "Convergence", "Examination", "Grid", "InputError",
    "Search", "Solution", "Solver", "Stability", "StudyWarning", "balance", "converge", "report",
    "run", "search", "serve", "solver", "stability", "verify",
]
