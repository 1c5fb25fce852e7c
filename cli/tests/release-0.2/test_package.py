"""The Python package as release 0.2 has it. Never edit it."""

import math
from pathlib import Path

import numpy as np
import pytest
import weir


@weir.solver(order=1, sampling="average", dimensions=2, stepper="one-step", name="pinned")
def rusanov(state, grid):
    inner = (..., *[slice(1, -1)] * (state.ndim - 1))
    assert (grid.ghosts, grid.equations, grid.gamma) == (1, "shallow-water", grid.g)
    assert state.ndim == 3 or grid.edge_bottom.size == grid.bottom.size + 1
    assert grid.friction_law is grid.friction is None
    rate, speeds = 0 * state, []
    for axis, width in enumerate([grid.dx, grid.dy][:state.ndim - 1]):
        u = state[1 + axis] / state[0]
        speeds.append((abs(u) + np.sqrt(grid.g * state[0]))[inner].max())
        for side in (-1, 1):
            flux, other, w = (np.roll(own, -side, -1 - axis)
                              for own in (state * u, state, state[0] + grid.bottom))
            flux[1 + axis] += grid.g * state[0] * w
            rate += (speeds[-1] * (other - state) - side * flux) / (2 * width)
    assert grid.step(*speeds) <= min(grid.longest_step, grid.cfl * grid.dx / speeds[0] * 1.001)
    return rate[inner], speeds


def test_names():
    assert isinstance(rusanov, weir.Solver) and callable(weir.serve) and weir.Array
    assert weir.Grid(9.81, 0.1, np.zeros(3)).step(1) == math.inf
    assert issubclass(weir.InputError, Exception) and issubclass(weir.Breakdown, Exception)


def test_run():
    end = weir.run("manufactured-2d", rusanov, cells="12x8", time=0.01)
    assert isinstance(end, weir.Solution) and end["hv"].shape == end.columns["x"].shape == (8, 12)
    assert (end.time, end.sampling) == (0.01, "average") and end.steps > 0
    assert 0 < end.errors["h"]["L1"] < 0.1


def test_converge():
    study = weir.converge("manufactured-2d", rusanov, cells=[20, 40, 80])
    assert isinstance(study, weir.Convergence) and study and study.verdict == "pass"
    assert study.order == pytest.approx(1, abs=0.3) and study.reason and len(study.cells) == 3
    assert study.errors["h"]["L1"].shape == study.orders["hu"]["Linf"].shape == (3,)


def test_verify():
    result = weir.verify(rusanov, only=["mass/probe-slosh"])
    assert isinstance(result, weir.Examination) and result and result.failures == []
    (check,) = result.checks
    assert isinstance(check, weir.Check) and check and check.id == "mass/probe-slosh"
    assert check.measured <= check.bound and check.finding and check.command
    assert check.explanation == "" and result.data["format"] == 1


def test_balance_search_and_stability():
    kept = weir.balance("probe-lake", "central-upwind-still")
    assert isinstance(kept, weir.Balance) and kept and kept.lost == [] and len(kept.rows) == 1
    found = weir.search("central-upwind-still", cases=2, seed=1)
    assert isinstance(found, weir.Search) and found and (found.tried, found.findings) == (2, [])
    growth = weir.stability("probe-lake", "fd-weno5-still", set={"splitting": "lf"})
    assert isinstance(growth, weir.Stability) and growth and growth.reason
    assert growth.growth_rate < 1e-3 and growth.largest_stable_cfl > 0.5


def test_a_solver_file_and_the_report(tmp_path):
    file = Path(__file__).with_name("rate.toml")
    assert weir.run("euler-travelling-wave", file, cells=20)["rho"].size == 20
    assert weir.report("central-upwind-still", output=tmp_path / "pages")
    assert "fd-weno5-still" in (tmp_path / "pages" / "index.md").read_text()
