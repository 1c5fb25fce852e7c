"""The scheme of muscl.py as a whole program, with its own boundaries and time steps."""

import json
import runpy
import sys
from pathlib import Path

import numpy as np
from muscl import muscl
from weir import Array, Grid

problem = json.loads(Path(sys.argv[1]).read_text())
((lower, upper),), (cells,) = problem["domain"], problem["cells"]
x, dx = np.array(problem["x"]), (upper - lower) / cells
left, right = (problem["boundary"][side]["type"] for side in ("left", "right"))
forcing = runpy.run_path(problem["forcing"])["forcing"] if "forcing" in problem else None

# The cell that each cell or ghost cell copies, and the sign that its discharge gets.
before = {"periodic": [-2, -1], "wall": [1, 0], "open": [0, 0]}[left]
after = {"periodic": [0, 1], "wall": [-1, -2], "open": [-1, -1]}[right]
source = np.array([*before, *range(cells), *after])
sign = np.ones((2, cells + 4))
sign[1, :2], sign[1, -2:] = (-1 if side == "wall" else 1 for side in (left, right))
grid = Grid(problem["gravity"], dx, np.array(problem["bottom"])[source])


def rate(state: Array, time: float) -> tuple[Array, float]:
    change, speed = muscl(sign * state[:, source], grid)
    return change + np.array(forcing(x, time)) if forcing else change, speed


state = np.array([problem["initial"]["h"], problem["initial"]["hu"]])
time, end = 0.0, problem["end_time"]
while time < end:
    first, speed = rate(state, time)
    dt = min(0.45 * dx / speed, end - time)
    second, _ = rate(state + dt * first, time + dt)
    state = state + dt / 2 * (first + second)
    time = end if dt == end - time else time + dt
np.savetxt(sys.argv[2], np.array([x, *state]).T, header="x h hu")
