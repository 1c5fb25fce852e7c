"""Functions as solvers, from wherever users define them."""

import shlex
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
import weir

EXAMPLE = Path(__file__).parents[2] / "examples" / "muscl" / "muscl.py"
MASS = {"only": ["mass/probe-slosh"]}
first_order = weir.solver(order=1, sampling="average")


def leaking(leak):
    @first_order
    def scheme(state, grid):
        print("this must not disturb the answers")
        return -leak * state[:, 1:-1], 1.0

    return scheme


def python(*words, cwd, text=None):
    return subprocess.run([sys.executable, *words], cwd=cwd, input=text, text=True,
                          capture_output=True)


def test_a_closure_is_examined_with_its_own_values():
    assert weir.verify(leaking(0), **MASS)
    result = weir.verify(leaking(1e-6), **MASS)
    assert not result and [check.id for check in result.failures] == MASS["only"]
    assert "mass/probe-slosh" in repr(result) and "Usual causes" in str(result)


def test_a_warning_reaches_python(tmp_path):
    case = tmp_path / "late.toml"
    case.write_text("format = 1\nextends = 'stoker'\nend_time = 90\n"
                    "boundary = { left = 'wall', right = 'wall' }")
    with pytest.warns(weir.StudyWarning, match="holds only before"):
        result = weir.run(case, "hydrostatic-still")
    assert len(result.warnings) == 1 and not result.errors


def test_the_command_of_a_failure_works_later():
    (failure,) = weir.verify(leaking(1e-6), **MASS).failures
    again = subprocess.run(shlex.split(failure.command), text=True, capture_output=True)
    assert again.returncode == 1 and failure.finding in again.stdout


def test_an_exception_comes_back_with_its_place():
    @first_order
    def broken(state, grid):
        return state[7], 1.0

    (failure,) = weir.verify(broken, **MASS).failures
    assert "IndexError" in failure.finding and "test_solvers.py" in failure.explanation
    with pytest.raises(weir.Breakdown, match="IndexError"):
        weir.run("stoker", broken)


@pytest.mark.parametrize("function, message", [
    (lambda state, grid: (state, 1.0), "without its 1 ghost cells"),
    (lambda state, grid: state[:, 1:-1], "must return the rate and the speed"),
    (lambda state, grid: (state[:, 1:-1], np.ones(5)), "one for each axis"),
])
def test_a_wrong_answer_is_named(function, message):
    assert message in weir.verify(first_order(function), **MASS).failures[0].finding


def test_single_precision_comes_as_float32():
    @weir.solver(order=1, sampling="point", precisions=["single"])
    def scheme(state, grid):
        assert state.dtype == grid.bottom.dtype == np.float32
        return 0 * state[:, 1:-1], 1.0

    assert weir.run("stoker", scheme, cells=10)["h"].size == 10


def test_bad_input_is_named(monkeypatch):
    with pytest.raises(weir.InputError, match="preserve"):
        weir.verify(weir.solver(order=1, sampling="point", preserve="still")(lambda state, grid: 0))
    with pytest.raises(weir.InputError, match="decorate"):
        weir.verify(lambda state, grid: 0)
    with pytest.raises(weir.InputError, match="stoker"):
        weir.run("stocker", "fd-weno5")
    monkeypatch.setenv("WEIR_PROGRAM", "absent")
    with pytest.raises(weir.InputError, match="WEIR_PROGRAM"):
        weir.verify("fd-weno5")


def test_nothing_judged_is_no_pass():
    assert not weir.balance("probe-sub", "fd-weno5-still")
    assert not weir.verify(leaking(0), only=["agreement"])


def test_a_script_needs_no_main_guard(tmp_path):
    text = EXAMPLE.read_text().split("if __name__")[0]
    text += "assert weir.verify(muscl, only=['mass'])\nprint('ok')"
    (tmp_path / "mine.py").write_text(text)
    assert python("mine.py", cwd=tmp_path).stdout == "ok\n"
    assert python("-", cwd=tmp_path, text=text).stdout == "ok\n"


def test_one_assert_in_pytest_shows_the_failure(tmp_path):
    (tmp_path / "mine.py").write_text(EXAMPLE.read_text().replace("- mass[1:]", "- 0.9 * mass[1:]"))
    (tmp_path / "test_mine.py").write_text(
        "import weir, mine\ndef test():\n    assert weir.verify(mine.muscl, only=['mass'])\n")
    done = python("-m", "pytest", "-p", "no:cacheprovider", cwd=tmp_path)
    assert done.returncode == 1 and "mass/probe-slosh" in done.stdout, done.stdout


def test_the_example_of_the_manual():
    page = (Path(__file__).parents[2] / "docs" / "any-language.md").read_text()
    scope = {"__name__": "__main__"}
    exec(page.split("```python\n")[1].split("```")[0], scope)
    scope["test_mine"]()


def test_no_verdict_is_a_result_and_no_exception():
    for result in (weir.converge("stoker", "fv-weno5", cells=[20, 40]),
                   weir.stability("probe-sub", "fd-weno5"), weir.balance("probe-sub", "fd-weno5")):
        assert result.verdict == "no verdict" and not result


def test_the_cache_keeps_large_arrays_only_for_the_latest_failures(tmp_path, monkeypatch):
    monkeypatch.setenv("WEIR_CACHE", str(tmp_path))
    monkeypatch.setattr(weir.cache, "BYTES_FOR_FUNCTIONS", 2_000_000)

    def verify(leak):
        leaks = np.full(100_000, leak)
        return weir.verify(first_order(lambda state, grid: (-leaks[0] * state[:, 1:-1], 1)), **MASS)

    assert verify(0.0) and not list(tmp_path.rglob("*.pickle"))
    failures = [verify(leak).failures[0] for leak in (1e-6, 2e-6, 3e-6)]
    assert len(list(tmp_path.rglob("*.pickle"))) == 2
    first, _, last = (subprocess.run(shlex.split(one.command), text=True, capture_output=True)
                      for one in failures)
    assert "no longer holds" in first.stdout and failures[2].finding in last.stdout
