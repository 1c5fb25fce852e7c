"""Lists the small mechanical changes that can be made to the kernels."""

import hashlib
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

# The code that computes a rate. The driver and the grid belong to the harness.
KERNELS = (
    "schemes/*/*.?pp",
    "fluxes/*.hpp",
    "reconstruction/*.hpp",
    "equations/shallow_water.hpp",
    "equations/euler.hpp",
    "equations/de*.hpp",
    "sweeps/sweep_2d.cpp",
)

# The kind of change, what it matches, and what takes its place.
OPERATORS = (
    ("sign", r" \+ ", " - "),
    ("sign", r" - ", " + "),
    ("sign", r"(?<=[({ ])-(?=[a-z(])", ""),
    ("product", r" \* ", " / "),
    ("product", r" / ", " * "),
    ("comparison", r" <=? ", " > "),
    ("comparison", r" >=? ", " < "),
    ("logic", r" && ", " || "),
    ("logic", r" \|\| ", " && "),
    ("logic", r"\bany\(", "all("),
    ("extremum", r"\blarger\(", "smaller("),
    ("extremum", r"\bsmaller\(", "larger("),
    ("function", r"\b(?:abs|sqrt|square)\(", "("),
    ("constant", r"(?<=ratio<V>\()(\d+)", r"1 + \1"),
    ("index", r"\[0\]", "[1]"),
    ("index", r"\[1\]", "[0]"),
    ("index", r"\bi [-+] 1\b", "i"),
    ("side", r"\bleft(?=[.\[])", "right"),
    ("side", r"\bright(?=[.\[])", "left"),
    ("gravity", r"(?<![.\w])g_?(?= \*)", "ratio<V>(981, 100)"),
)

# Lines that declare things or steer loops compute nothing.
INERT = re.compile(
    r"\s*(#|template|using|enum|concept|requires|static constexpr|for \(|k[A-Z])|.*\""
)


@dataclass(frozen=True)
class Mutant:
    file: str  # below solvers/
    line: int
    kind: str
    before: str
    after: str

    @property
    def key(self) -> str:
        """A name that outlasts changes elsewhere in the file."""
        text = "\n".join((self.file, self.before.strip(), self.after.strip()))
        return hashlib.sha256(text.encode()).hexdigest()[:10]

    def applied_to(self, source: str) -> str:
        lines = source.split("\n")
        lines[self.line - 1] = self.after
        return "\n".join(lines)


def mutants_of(file: str, source: str) -> Iterator[Mutant]:
    for number, line in enumerate(source.split("\n"), 1):
        code = line.split("//")[0]
        if INERT.match(code):
            continue
        for kind, pattern, replacement in OPERATORS:
            for found in re.finditer(pattern, code):
                after = code[: found.start()] + found.expand(replacement) + code[found.end():]
                yield Mutant(file, number, kind, code, after)


def drawn(solvers: Path, seed: int) -> list[Mutant]:
    """Every mutant, in an order that the seed decides."""
    mutants = {
        mutant.key: mutant
        for pattern in KERNELS
        for path in sorted(solvers.glob(pattern))
        for mutant in mutants_of(path.relative_to(solvers).as_posix(), path.read_text())
    }
    order = sorted(mutants, key=lambda key: hashlib.sha256(f"{seed} {key}".encode()).digest())
    return [mutants[key] for key in order]
