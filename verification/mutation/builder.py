"""Builds weir with one kernel compiled from a copy of the solvers' source."""

import json
import re
import shlex
import shutil
import subprocess
from dataclasses import dataclass
from pathlib import Path

from mutants import Mutant


@dataclass(frozen=True)
class Unit:
    """A source file that instantiates kernels, and the schemes that run its code."""

    file: str  # below solvers/
    schemes: tuple[str, ...]


class Builder:
    def __init__(self, root: Path, build: Path, work: Path, schemes: dict[str, int]) -> None:
        """`schemes` gives the dimensions of each built-in scheme."""
        self.root, self.build, self.work = root, build, work
        self.units = [
            Unit(path.relative_to(root / "solvers").as_posix(), (path.stem.replace("_", "-"),))
            for path in sorted((root / "solvers/schemes").glob("*/*.cpp"))
        ]
        planar = tuple(name for name, dimensions in schemes.items() if dimensions == 2)
        self.units.append(Unit("sweeps/sweep_2d.cpp", planar))
        entries = json.loads((build / "compile_commands.json").read_text())
        command = next(entry["command"] for entry in entries if "/sweeps/" in entry["file"])
        words = shlex.split(command)
        # Less optimisation gives the same bits, since nothing is contracted or reordered.
        self.compiler = [*words[: words.index("-o")], "-O1", "-w", "-fno-gnu-unique"]
        link = self.run(["ninja", "-t", "commands", "weir"]).splitlines()[-1]
        self.linker = [word for word in shlex.split(link) if word not in (":", "&&")]
        self.lines: dict[Unit, set[tuple[str, int]]] = {}

    def run(self, words: list[str]) -> str:
        return subprocess.run(
            words, cwd=self.build, check=True, capture_output=True, text=True
        ).stdout

    def find_lines(self, unit: Unit) -> None:
        """Notes the lines of which the unit has code, from the debugging table of its object."""
        table = self.work / "lines" / (Path(unit.file).stem + ".json")
        newest = max(path.stat().st_mtime for path in (self.root / "solvers").rglob("*pp"))
        if not table.exists() or table.stat().st_mtime < newest:
            table.parent.mkdir(parents=True, exist_ok=True)
            target = str(table.with_suffix(".o"))
            source = str(self.root / "solvers" / unit.file)
            self.run([*self.compiler, "-O0", "-g1", "-c", source, "-o", target])
            listing = self.run(["objdump", "--dwarf=decodedline", "--wide", target])
            found = set(re.findall(r"^(\S+pp) +(\d+) ", listing, re.MULTILINE))
            table.with_suffix(".part").write_text(json.dumps(sorted(found)))
            table.with_suffix(".part").replace(table)
            Path(target).unlink()
        self.lines[unit] = {(name, int(line)) for name, line in json.loads(table.read_text())}

    def units_of(self, mutant: Mutant) -> list[Unit]:
        """Those with code of the mutant's line, or else of the statement that it continues."""
        for distance in (0, -1, 1, -2, 2, -3, 3):
            place = (Path(mutant.file).name, mutant.line + distance)
            if units := [unit for unit in self.units if place in self.lines[unit]]:
                return units
        return []

    def make(self, mutant: Mutant, unit: Unit, folder: Path) -> Path | None:
        """The program, or None if the mutant does not compile."""
        copy = folder / "solvers"
        shutil.rmtree(copy, ignore_errors=True)
        shutil.copytree(self.root / "solvers", copy, ignore=shutil.ignore_patterns("tests"))
        changed = copy / mutant.file
        changed.write_text(mutant.applied_to(changed.read_text()))
        target, program = str(folder / "mutant.o"), folder / "weir"
        try:
            self.run([*self.compiler, "-iquote", str(folder), "-c", str(copy / unit.file),
                      "-o", target])
        except subprocess.CalledProcessError:
            return None
        self.keep_to_itself(target)
        # What the first object defines takes the place of its namesake in the library.
        output = self.linker.index("-o")
        self.run([*self.linker[:output], "-Wl,--allow-multiple-definition", target,
                  "-o", str(program), *self.linker[output + 2:]])
        return program

    def keep_to_itself(self, target: str) -> None:
        """Makes its inline functions local, or the exact solutions would use the mutant's too."""
        rows = [line.split() for line in self.run(["nm", "--defined-only", target]).splitlines()]
        names = [name for _, kind, name in rows if kind == "W" and "make_scheme_2d" not in name]
        Path(target + ".names").write_text("\n".join(names))
        self.run(["ld", "-r", "--force-group-allocation", target, "-o", target + ".whole"])
        self.run(["objcopy", f"--localize-symbols={target}.names", target + ".whole", target])
