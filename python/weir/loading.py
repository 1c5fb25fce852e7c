"""Loads a solver in the process that serves it."""

import os
import pickle
import sys
from pathlib import Path
from types import ModuleType

from .cache import FUNCTION
from .protocol import Rate, serve, take_output
from .solvers import SNAPSHOT, Solver

is_loading = False


class Loaded(BaseException):
    """Ends a script that is loaded for its solver, where it starts a study of its own."""


def from_file(file: Path, name: str | None = None) -> Rate:
    global is_loading
    module = ModuleType(file.stem if file.stem not in sys.modules else f"{file.stem}_solver")
    module.__file__ = str(file)
    sys.modules[module.__name__] = module
    sys.path.insert(0, str(file.resolve().parent))
    is_loading = True
    try:
        exec(compile(file.read_bytes(), file, "exec"), vars(module))
    except Loaded:
        pass
    is_loading = False
    solvers = [key for key, one in vars(module).items() if isinstance(one, Solver)]
    names = [name] if name else solvers
    if len(names) != 1:
        sys.exit(f"{file} has {len(names)} functions with @weir.solver; name one after the file")
    if not callable(found := getattr(module, names[0], None)):
        sys.exit(f"{file} has no function {names[0]}")
    function: Rate = found.function if isinstance(found, Solver) else found
    return function


def main(place: list[str], folder: str = ".") -> None:
    """`place` is a file and perhaps a name in it. With none, the function lies in this folder."""
    take_output()
    snapshot = os.environ.get(SNAPSHOT) or ("" if place else FUNCTION)
    if snapshot and not os.path.exists(snapshot):
        sys.exit("the cache no longer holds this function; examine it from Python again")
    data = Path(snapshot).read_bytes() if snapshot else b""
    if os.path.isdir(folder):
        os.chdir(folder)
    serve(pickle.loads(data) if data else from_file(Path(place[0]), *place[1:]))
