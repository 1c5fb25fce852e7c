"""weir's commands as functions.

A solver is a decorated function, the name of a built-in scheme, or the path of a solver file.
Further keywords are the command's flags, as in `cells=200`, `full=True`, `only=["mass"]` and
`set={"flux": "roe"}`.
"""

import math
import os
import tempfile
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from . import loading
from .program import InputError, call, for_shell
from .protocol import Array
from .results import Balance, Check, Convergence, Examination, Search, Solution, Stability
from .solvers import Solver, described

Name = str | os.PathLike[str]
AnySolver = Solver[Any] | Name


def flag_words(flags: Mapping[str, Any]) -> list[str]:
    words = []
    for key, value in flags.items():
        flag = "--" + key.replace("_", "-")
        if isinstance(value, Mapping):
            words += [f"{flag}={name}={own}" for name, own in value.items()]
        elif isinstance(value, (list, tuple, range, np.ndarray)):
            texts = [str(own) for own in value]
            words += [f"{flag}={own}" for own in ([",".join(texts)] if key == "cells" else texts)]
        elif value is not None and value is not False:
            words.append(flag if value is True else f"{flag}={value}")
    return words


def study(command: str, case: Name | None, solver: AnySolver,
          flags: Mapping[str, Any]) -> dict[str, Any]:
    if loading.is_loading:
        raise loading.Loaded
    words = flag_words(flags) + ([] if case is None else ["--", os.fspath(case)])
    if isinstance(solver, Solver):
        with described(solver) as description:
            data = call([command, f"--solver={description.file}", *words], description.environment)
        description.keep_function(has_failure=data.get("verdict") == "fail")
        return data
    if not isinstance(solver, (str, os.PathLike)):
        raise InputError(f"{solver!r} is no solver: decorate it with @weir.solver(...)")
    is_file = not isinstance(solver, str) or solver.endswith(".toml")
    return call([command, f"--{'solver' if is_file else 'scheme'}={os.fspath(solver)}", *words], {})


def number(value: float | None) -> float:
    return math.nan if value is None else value


def check(data: dict[str, Any]) -> Check:
    command = for_shell(data["command"])
    return Check(data["verdict"], data, data["id"], number(data["measured"]), number(data["bound"]),
                 data["finding"], command,
                 data.get("explanation", "").replace(data["command"], command))


def examination(data: dict[str, Any]) -> Examination:
    return Examination(data["verdict"], data, [check(one) for one in data["checks"]])


def verify(solver: AnySolver, **flags: Any) -> Examination:
    """Every check that the solver's claims call for. A failure is also in `str` of the result."""
    return examination(study("verify", None, solver, flags))


def report(solver: AnySolver, output: Name = "report", **flags: Any) -> Examination:
    """The same, written to a folder with plots and with the built-in schemes beside it."""
    return examination(study("report", None, solver, {"output": os.fspath(output), **flags}))


def run(case: Name, solver: AnySolver, **flags: Any) -> Solution:
    """Solve one case. Values are rounded to double. Raises Breakdown if the solver does."""
    if "output" in flags:
        raise InputError("run returns its solution, and takes no output")
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "solution.csv"
        data = study("run", case, solver, {"output": file, **flags})
        names, *rows = file.read_text().splitlines()
    shape = (data["cells_y"], data["cells"]) if "cells_y" in data else (data["cells"],)
    values = np.loadtxt(rows, delimiter=",", ndmin=2).T
    return Solution({name: own.reshape(shape) for name, own in zip(names.split(","), values)},
                    data["time"], data["steps"], data["sampling"], data.get("errors", {}),
                    data.get("warnings", []))


def converge(case: Name, solver: AnySolver, **flags: Any) -> Convergence:
    """Errors and orders over a sequence of grids."""
    data = study("converge", case, solver, flags)
    rows = data["rows"]

    def gathered(key: str) -> dict[str, dict[str, Array]]:
        return {name: {norm: np.array([number(row[key][name][norm]) for row in rows])
                       for norm in norms} for name, norms in rows[0][key].items()}

    return Convergence(data["verdict"], data, number(data["order"]), data["reason"],
                       [row["cells"] for row in rows], gathered("errors"), gathered("orders"))


def balance(case: Name | None, solver: AnySolver, **flags: Any) -> Balance:
    """The drift from one steady state, or with None from every built-in one."""
    data = study("balance", case, solver, flags)
    lost = [row["case"] for row in data["rows"]
            if row["claimed"] and row["verdict"] == "not balanced"]
    return Balance(data["verdict"], data, data["rows"], lost)


def search(solver: AnySolver, **flags: Any) -> Search:
    """Look for a generated case that breaks a claim."""
    data = study("search", None, solver, flags)
    return Search(data["verdict"], data, data["tried"], data["findings"])


def stability(case: Name, solver: AnySolver, **flags: Any) -> Stability:
    """The growth rate of small disturbances about a steady state."""
    data = study("stability", case, solver, flags)
    return Stability(data["verdict"], data, number(data["growth_rate"]),
                     data["largest_stable_cfl"], data["reason"])
