"""Takes a function to another process as it is now, even one from a notebook or a closure."""

import builtins
import importlib
import io
import marshal
import pickle
import sys
from collections.abc import Iterator
from types import CellType, CodeType, FunctionType, ModuleType
from typing import Any


def names_in(code: CodeType) -> Iterator[str]:
    yield from code.co_names
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from names_in(constant)


def empty_function(code: bytes, scope: dict[str, Any], cells: Any) -> FunctionType:
    scope.setdefault("__builtins__", builtins)
    return FunctionType(marshal.loads(code), scope, closure=cells)


def fill_function(function: FunctionType, state: tuple[Any, ...]) -> None:
    used, function.__defaults__, function.__kwdefaults__ = state
    function.__globals__.update(used)


def empty_cell() -> CellType:
    return CellType()


def fill_cell(cell: CellType, state: tuple[Any]) -> None:
    (cell.cell_contents,) = state


def load_module(name: str, children: list[str]) -> ModuleType:
    """After `import scipy.linalg`, a function names only `scipy`."""
    for child in children:
        importlib.import_module(child)
    return importlib.import_module(name)


class Snapshot(pickle.Pickler):
    """Writes out the code of one module's functions, and of those that cannot be imported."""

    def __init__(self, file: io.BytesIO, home: str) -> None:
        super().__init__(file)
        self.homes = {home, "__main__"}
        self.scopes: dict[int, dict[str, Any]] = {}
        self.names: set[str] = set()

    def reducer_override(self, value: Any) -> Any:
        if isinstance(value, ModuleType):
            children = (f"{value.__name__}.{name}" for name in self.names)
            return load_module, (value.__name__, [one for one in children if one in sys.modules])
        if isinstance(value, CellType):
            return empty_cell, (), (value.cell_contents,), None, None, fill_cell
        if isinstance(value, FunctionType) and (value.__module__ in self.homes
                                                or "<" in value.__qualname__):
            names = set(names_in(value.__code__))
            self.names |= names
            used = {name: value.__globals__[name] for name in names if name in value.__globals__}
            scope = self.scopes.setdefault(id(value.__globals__), {"__name__": value.__module__})
            return (empty_function, (marshal.dumps(value.__code__), scope, value.__closure__),
                    (used, value.__defaults__, value.__kwdefaults__), None, None, fill_function)
        if isinstance(value, type) and value.__module__ == "__main__":
            raise pickle.PicklingError(f"the class {value.__name__} cannot be imported")
        if callable(value) and getattr(value, "__module__", None) == "__main__" \
                and hasattr(value, "__wrapped__"):
            raise pickle.PicklingError(f"{value!r} cannot be imported")
        return NotImplemented


def save(function: Any) -> bytes:
    file = io.BytesIO()
    Snapshot(file, getattr(function, "__module__", "__main__")).dump(function)
    return file.getvalue()
