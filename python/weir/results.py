"""What the studies return. Each verdict is true only if something was judged and held."""

from dataclasses import dataclass, field
from typing import Any

from .protocol import Array


@dataclass(frozen=True)
class Solution:
    """`columns` are those of `weir run --output`. In 2D each has the shape (ny, nx)."""

    columns: dict[str, Array] = field(repr=False)
    time: float
    steps: int | None
    sampling: str
    errors: dict[str, dict[str, float]]  # by variable and norm, if the case has a known solution
    warnings: list[str] = field(default_factory=list)

    def __getitem__(self, name: str) -> Array:
        return self.columns[name]


@dataclass(frozen=True)
class Judged:
    verdict: str
    data: dict[str, Any] = field(repr=False)  # the command's whole JSON

    @property
    def warnings(self) -> list[str]:
        return list(self.data.get("warnings", []))

    def __bool__(self) -> bool:
        return self.verdict in ("pass", "stable")


@dataclass(frozen=True)
class Check(Judged):
    id: str
    measured: float
    bound: float
    finding: str
    command: str  # that reruns it
    explanation: str = field(repr=False)  # of a failure


@dataclass(frozen=True, repr=False)
class Examination(Judged):
    checks: list[Check]

    @property
    def failures(self) -> list[Check]:
        return [check for check in self.checks if check.verdict == "fail"]

    def __repr__(self) -> str:
        verdicts = [check.verdict for check in self.checks]
        counts = ", ".join(f"{verdicts.count(word)} {word}" for word in dict.fromkeys(verdicts))
        failed = ", ".join(check.id for check in self.failures)
        return f"<{self.verdict}: {counts}{': ' if failed else ''}{failed}>"

    def __str__(self) -> str:
        """With the first failure of each kind in full."""
        first = {str(check.data["usual_causes"]): check for check in reversed(self.failures)}
        shown = [check.explanation for check in self.failures if check in first.values()]
        return "\n".join([*shown, repr(self)[1:-1]])


@dataclass(frozen=True)
class Convergence(Judged):
    order: float  # that was judged; NaN if none was
    reason: str
    cells: list[int]
    errors: dict[str, dict[str, Array]] = field(repr=False)  # by variable and norm, for each grid
    orders: dict[str, dict[str, Array]] = field(repr=False)


@dataclass(frozen=True)
class Balance(Judged):
    """It passes if some claimed state was judged, and none is lost but at a known limit."""

    rows: list[dict[str, Any]] = field(repr=False)
    lost: list[str]  # the claimed cases that are not balanced


@dataclass(frozen=True)
class Search(Judged):
    tried: int
    findings: list[dict[str, Any]]


@dataclass(frozen=True)
class Stability(Judged):
    growth_rate: float
    largest_stable_cfl: float | None
    reason: str
