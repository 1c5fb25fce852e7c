"""Format 1 of the problem file: Rusanov's scheme on a periodic domain. Never edit it."""

import json
import runpy
import sys

import numpy as np

problem = json.load(open(sys.argv[1]))
assert (problem["format"], problem["equations"]) == (1, "shallow-water")
assert problem["precision"] == sys.argv[3] == "double"
assert problem["boundary"] == {"left": {"type": "periodic"}, "right": {"type": "periodic"}}
((low, high),), (n,) = problem["domain"], problem["cells"]
g, x, edges, dx = problem["gravity"], problem["x"], problem["edge_bottom"], (high - low) / n
assert len(problem["bottom"]) == len(edges) - 1 == n
forcing = runpy.run_path(problem["forcing"])["forcing"]
friction = problem.get("friction", {"law": "linear", "coefficient": [0] * n})
assert friction["law"] == "linear"
cells, time = list(zip(problem["initial"]["h"], problem["initial"]["hu"])), 0.0
while time < problem["end_time"]:
    speed = max(abs(q / h) + (g * h) ** 0.5 for h, q in cells)
    dt = min(problem["cfl"] * dx / speed, problem["end_time"] - time)
    fluxes = [(q, q * q / h + g * h * h / 2) for h, q in cells]
    sources = zip(*forcing(np.array(x), time))
    cells = [[cells[i][c] + dt * (source[c] - c * tau * cells[i][1]) + dt / dx * (
        (fluxes[i - 1][c] - fluxes[i + 1 - n][c]) / 2
        + speed * (cells[i - 1][c] - 2 * cells[i][c] + cells[i + 1 - n][c]) / 2
        - c * g * cells[i][0] * (edges[i + 1] - edges[i])) for c in (0, 1)]
        for i, (source, tau) in enumerate(zip(sources, friction["coefficient"]))]
    time += dt
with open(sys.argv[2], "w") as file:
    file.writelines(f"{q:.17e} {h:.17e} {place:.17e}\n" for place, (h, q) in zip(x, cells))
