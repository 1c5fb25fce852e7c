"""Finds whether a mutant changes any result beyond round-off, with no help from the checks."""

import json
import math
import subprocess
from decimal import Decimal, localcontext
from pathlib import Path

# Of a variable's largest value. Shocks amplify rounding, so these lie well above epsilon.
TOLERANCES = {"single": Decimal("1e-3"), "double": Decimal("1e-10"), "quad": Decimal("1e-26")}

# A change of the CFL number by a few roundings.
NUDGES = {"single": Decimal("2e-7"), "double": Decimal("4e-16"), "quad": Decimal("4e-34")}

LINES = (
    ("smooth-periodic", "0.05"), ("dam-break-bump", "15"), ("dam-break-step", "1"),
    ("hump-shock", "10"), ("bump-subcritical-pulse", "1.5"), ("bump-supercritical-pulse", "1"),
    ("bump-transcritical-pulse", "1.5"), ("bump-shock-pulse", "3"), ("lake-pulse-big", "0.2"),
    ("step-transcritical-pulse", "1.5"), ("spinup-transcritical", "10"), ("riemann", "0.8"),
    ("probe-torrent", "1"), ("thacker-1d", "1"), ("ritter", "3"), ("draining-hill", "0.5"),
    ("euler-supersonic-pulse", "0.2"), ("euler-hydrostatic-pulse", "0.5"),
    ("probe-gas-wind", "0.4"), ("probe-gas-tube", "0.4"), ("probe-gas-blast", "0.012"),
    ("probe-rough-inlet", "20"), ("film-on-slope", "3"),
)
PLANES = (("probe-oblong", "0.2"), ("probe-level-plane", "0.15"), ("probe-shear-y", "0.3"),
          ("thacker-2d-planar", "1"))
FEW = (("probe-torrent", "0.2"), ("bump-subcritical-pulse", "0.5"), ("probe-gas-wind", "0.1"),
       ("thacker-1d", "0.3"))

Table = list[list[Decimal]]


def solve(program: Path, words: list[str], output: Path) -> Table | None:
    """The columns of the result, or None if there is none."""
    try:
        subprocess.run([program, "run", *words, "--threads", "1", "--output", output],
                       check=True, capture_output=True, timeout=20)
    except subprocess.SubprocessError:
        return None
    rows = [line.split(",") for line in output.read_text().splitlines()[1:]]
    return [[Decimal(value) for value in column] for column in zip(*rows)]


def runs_of(scheme: str, choices: list[str]) -> list[list[str]]:
    """`choices` are the scheme's other options, each as NAME=VALUE."""
    def words(case: str, time: str, *more: str) -> list[str]:
        return [case, "--scheme", scheme, "--time", time, *more]

    fine = ("--cells", "100")
    return [
        *(words(*run, *fine) for run in LINES),
        *(words(*run) for run in PLANES),
        *(words(*run, *fine, "--set", choice) for choice in choices for run in FEW),
        *(words(*run, *fine, "--precision", "single") for run in FEW),
        *(words(*run, "--cells", "25", "--precision", "quad") for run in FEW),
    ]


def differ(first: Table, second: Table | None, tolerance: Decimal) -> bool:
    if second is None:
        return True
    for old, new in zip(first, second):
        allowed = tolerance * max(abs(value) for value in old)
        if any(not math.isfinite(b) or abs(a - b) > allowed for a, b in zip(old, new)):
            return True
    return False


class Witness:
    def __init__(self, program: Path) -> None:
        self.program = program
        listed = subprocess.run([program, "list", "schemes", "--json"], check=True,
                                capture_output=True, text=True)
        self.schemes = {scheme["name"]: scheme for scheme in json.loads(listed.stdout)["schemes"]}
        self.known: dict[tuple[str, ...], Table | None] = {}

    def choices(self, scheme: str) -> list[str]:
        return [
            f"{name}={word}"
            for name, words in self.schemes[scheme]["choices"].items()
            for word in words
            if word != self.schemes[scheme]["options"][name]
        ]

    def reliable(self, words: list[str], scheme: str, precision: str, output: Path) -> Table | None:
        """The result, unless rounding alone comes near the tolerance in this run."""
        first = solve(self.program, words, output)
        cfl = Decimal(str(self.schemes[scheme]["cfl"]))
        with localcontext() as context:
            context.prec = 40
            nudged = solve(self.program, [*words, "--cfl", str(cfl + NUDGES[precision])], output)
        if first is None or differ(first, nudged, TOLERANCES[precision] / 10):
            return None
        return first

    def first_change(self, mutated: Path, scheme: str) -> str | None:
        """The arguments of a run whose result has changed."""
        output = mutated.parent / "result.csv"
        for words in runs_of(scheme, self.choices(scheme)):
            precision = words[-1] if "--precision" in words else "double"
            tolerance = TOLERANCES[precision]
            if tuple(words) not in self.known:
                self.known[tuple(words)] = self.reliable(words, scheme, precision, output)
            first = self.known[tuple(words)]
            if first is not None and differ(first, solve(mutated, words, output), tolerance):
                return " ".join(words)
        return None
