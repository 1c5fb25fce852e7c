"""A decorated function as a solver."""

import contextlib
import hashlib
import json
import os
import sys
import tempfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Generic, TypeVar

from . import cache, snapshot
from .program import InputError
from .protocol import Array, Grid

Result = TypeVar("Result")

SNAPSHOT = "WEIR_SNAPSHOT"


@dataclass(frozen=True)
class Solver(Generic[Result]):
    """A function with its claims. It can still be called."""

    function: Callable[[Array, Grid], Result]
    claims: dict[str, Any]

    def __call__(self, state: Array, grid: Grid) -> Result:
        return self.function(state, grid)

    def __repr__(self) -> str:
        return f"<solver {self.claims['name']}>"


def solver(*, order: int, sampling: str,
           **claims: Any) -> Callable[[Callable[[Array, Grid], Result]], Solver[Result]]:
    """Make `function(state, grid)`, which returns a rate and a speed, a solver.

    The claims are the keys of a solver file, such as `preserves`, `stepper` and `cfl`.
    """
    def decorate(function: Callable[[Array, Grid], Result]) -> Solver[Result]:
        name = getattr(function, "__name__", "solver")
        return Solver(function, {"name": name, "order": order, "sampling": sampling, **claims})

    return decorate


def place_in_file(one: Solver[Any]) -> list[str]:
    """The file and the name under which the solver can be found again, if there are any."""
    module = sys.modules.get(getattr(one.function, "__module__", ""))
    file = Path(getattr(module, "__file__", None) or "")
    names = [name for name, value in vars(module).items() if value is one] if module else []
    return [str(file.resolve()), names[0]] if names and file.is_file() else []


def toml_value(value: Any) -> str:
    return json.dumps(value, ensure_ascii=False, default=lambda other: other.item())


@dataclass(frozen=True)
class Description:
    """A solver file, and the environment in which it runs the function as it is now."""

    file: Path
    environment: dict[str, str]
    fileless_function: bytes  # empty if the function can be read from its own file

    def keep_function(self, has_failure: bool) -> None:
        """So that the commands in a result work later. Large arrays stay only for a failure."""
        size = len(self.fileless_function)
        if size > 0 and (has_failure or size <= cache.SMALL_FUNCTION):
            cache.write_whole(self.file.with_name(cache.FUNCTION), self.fileless_function)
        cache.prune()


@contextlib.contextmanager
def described(one: Solver[Any]) -> Iterator[Description]:
    """The file stays in the cache. Later it reads the function's own file anew, if any."""
    place = place_in_file(one)
    try:
        data = snapshot.save(one.function)
    except Exception as error:  # pickling raises whatever the user's objects do
        if not place:
            raise InputError(f"{one.claims['name']} cannot be sent to another process ({error}); "
                             "define it at the top level of a file") from error
        data = b""
    keys = {"format": 1, "mode": "rate", "command": [sys.executable, "serve.py"], **one.claims}
    text = "".join(f"{key} = {toml_value(value)}\n" for key, value in keys.items()).encode()
    script = (f"import sys\nsys.path[:] = {[os.path.abspath(entry) for entry in sys.path]!r}\n"
              f"from weir.loading import main\nmain({place!r}, {os.getcwd()!r})\n").encode()
    key = hashlib.sha256(text + script + (b"" if place else data)).hexdigest()[:12]
    folder = cache.solvers_folder() / key
    cache.write_whole(folder / "solver.toml", text)
    cache.write_whole(folder / "serve.py", script)
    with tempfile.NamedTemporaryFile() as file:
        file.write(data)
        file.flush()
        yield Description(folder / "solver.toml", {SNAPSHOT: file.name if data else ""},
                          b"" if place else data)
