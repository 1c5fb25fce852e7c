"""The solver's side of mode "rate"."""

import functools
import math
import os
import struct
import sys
from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, BinaryIO

import numpy as np
from numpy.typing import ArrayLike, NDArray

if TYPE_CHECKING:
    Array = NDArray[np.floating[Any]]
else:
    Array = NDArray[np.floating]  # numpy 1.21 cannot evaluate the other

VERSION = 1
REQUEST = struct.Struct("=9i")
ANSWER = struct.Struct("=2i")
LAWS = (None, "manning", "darcy-weisbach", "chezy", "linear")


@dataclass
class Grid:
    """All that a scheme knows of a problem. Arrays have their ghost cells, and x comes last."""

    g: float  # or gamma
    dx: float
    bottom: Array  # or the potential
    dy: float = 1.0
    edge_bottom: Array | None = None  # in 1D
    ghosts: int = 0
    equations: str = "shallow-water"
    cfl: float = math.inf
    longest_step: float = math.inf
    friction_law: str | None = None  # if the scheme is to apply it
    friction: Array | None = None  # its coefficient

    @property
    def gamma(self) -> float:
        return self.g

    def step(self, speed_x: float, speed_y: float = 0) -> float:
        """The length of the time step, for a one-step scheme that returns these speeds."""
        frequency = speed_x / self.dx + speed_y / self.dy
        fits = frequency * self.longest_step <= self.cfl
        return self.longest_step if fits else self.cfl / frequency


Rate = Callable[[Array, Grid], tuple[ArrayLike, ArrayLike]]


@functools.cache
def take_output() -> BinaryIO:
    """Keep standard output for the answers, and send what is printed to the error output."""
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    sys.stdout.flush()
    sys.stdout = sys.stderr
    return answers


def serve(function: Rate) -> None:
    """Answer weir's requests with `function(state, grid)` until there are no more."""
    requests, answers = sys.stdin.buffer, take_output()
    while head := requests.read(REQUEST.size):
        version, size, equations, dimensions, variables, nx, ny, ghosts, law = REQUEST.unpack(head)
        if version != VERSION or size not in (4, 8):
            sys.exit(f"this package serves version {VERSION} in single and double, "
                     f"not version {version} with numbers of {size} bytes")
        real = np.float64 if size == 8 else np.float32
        inner = (nx,) if dimensions == 1 else (ny, nx)
        padded = (nx + 2 * ghosts,) if dimensions == 1 else (ny + 2 * ghosts, nx + 2 * ghosts)
        cells = math.prod(padded)
        bed = 3 + cells + (cells + 1 if dimensions == 1 else 0)
        fixed = bed + (cells if law else 0)
        given: Array = np.empty(fixed + 2 + variables * cells, real)
        if requests.readinto(given) != given.nbytes:  # type: ignore[attr-defined]
            return
        grid = Grid(given[0], given[1], given[3:3 + cells].reshape(padded), given[2],
                    given[3 + cells:bed] if dimensions == 1 else None, ghosts,
                    ("shallow-water", "euler-gravity")[equations], given[fixed], given[fixed + 1],
                    LAWS[law], given[bed:fixed].reshape(padded) if law else None)
        result = function(given[fixed + 2:].reshape(variables, *padded), grid)
        if not isinstance(result, tuple) or len(result) != 2:
            sys.exit("the function must return the rate and the speed of the fastest wave")
        rate, speed = np.asarray(result[0], real), np.asarray(result[1], real)
        if rate.shape != (variables, *inner):
            sys.exit(f"the rate has the shape {rate.shape}, where {(variables, *inner)} is due: "
                     f"that of the state without its {ghosts} ghost cells on each side")
        if speed.size != dimensions:
            sys.exit(f"the speed has {speed.size} numbers, where one for each axis is due")
        answers.write(ANSWER.pack(VERSION, speed.size + rate.size) + speed.tobytes()
                      + rate.tobytes())
        answers.flush()
