"""Changes the kernels one line at a time, and counts the changes that `weir verify` catches."""

import argparse
import contextlib
import functools
import hashlib
import json
import os
import queue
import shlex
import statistics
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import asdict, dataclass
from pathlib import Path

from builder import Builder
from mutants import Mutant, drawn
from witness import Witness

ROOT = Path(__file__).resolve().parents[2]

# Several times what a correct scheme takes on one thread.
LONGEST_EXAMINATION = 180
NO_VERDICT = 3  # an exit status


@dataclass
class Result:
    key: str
    seed: int
    program: str  # a hash of the program that was mutated
    place: str
    before: str
    after: str
    outcome: str = "equivalent"  # or caught, survived or invalid
    detail: str = ""  # the check that failed, or a run that changed
    seconds: float = 0


@functools.cache
def passes(program: Path, command: str) -> bool:
    words = [str(program), *shlex.split(command)[1:], "--threads", "1"]
    return subprocess.run(words, capture_output=True, check=False).returncode == 0


def first_failure(mutated: Path, original: Path, scheme: str) -> str | None:
    words = [str(mutated), "verify", "--scheme", scheme, "--first-failure", "--threads", "1"]
    try:
        done = subprocess.run([*words, "--json"], capture_output=True, text=True, check=False,
                              timeout=LONGEST_EXAMINATION)
    except subprocess.TimeoutExpired:
        return "no end"
    if done.returncode in (0, NO_VERDICT):
        return None
    if not done.stdout:
        return "crash" if done.returncode < 0 else "error"
    check = next(one for one in json.loads(done.stdout)["checks"] if one["verdict"] == "fail")
    if not passes(original, check["command"]):
        sys.exit(f"mutate: this fails with no mutant too: {check['command']}")
    return f"{check['check']}/{check['case']}"


def examine(mutant: Mutant, result: Result, builder: Builder, witness: Witness,
            folder: Path) -> None:
    """The first affected scheme is always examined, and the others if their results change."""
    units = builder.units_of(mutant)
    if not units:
        result.outcome = "invalid"
    for unit in units:
        program = builder.make(mutant, unit, folder)
        if program is None:
            result.outcome = "invalid"
            return
        for scheme in unit.schemes:
            change = witness.first_change(program, scheme)
            if change is None and scheme != units[0].schemes[0]:
                continue
            if failure := first_failure(program, witness.program, scheme):
                result.outcome, result.detail = "caught", f"{scheme}: {failure}"
                return
            if change is not None:
                result.outcome, result.detail = "survived", change


def summary(results: list[Result]) -> str:
    def those(outcome: str) -> list[Result]:
        return [result for result in results if result.outcome == outcome]

    caught, survivors = len(those("caught")), those("survived")
    lines = [
        f"\nSurvived: {one.place}\n  - {one.before}\n  + {one.after}\n  weir run {one.detail}"
        for one in survivors
    ]
    seconds = [result.seconds for result in results if result.outcome != "invalid"]
    changed = caught + len(survivors)
    score = f" ({100 * caught / changed:.1f}%)" if changed else ""
    lines.append(f"\n{caught} of {changed} mutants that change a result are caught{score}.")
    lines.append(f"{len(those('equivalent'))} more change nothing beyond round-off, and "
                 f"{len(those('invalid'))} did not compile or lie in no scheme.")
    if seconds:
        lines.append(f"A mutant took {statistics.median(seconds):.0f} s in the median, and "
                     f"{sum(value > 60 for value in seconds)} took over a minute.")
    return "\n".join(lines)


def read_results(log: Path) -> list[Result]:
    """A line that an interruption cut off is left out."""
    results = []
    for line in log.read_text().splitlines() if log.exists() else []:
        with contextlib.suppress(json.JSONDecodeError):
            results.append(Result(**json.loads(line)))
    return results


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="./run mutate", description=__doc__)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--count", type=int, default=100, help="of mutants that compile")
    parser.add_argument("--jobs", type=int, default=1, help="./run gives one for each core")
    parser.add_argument("--new", action="store_true",
                        help="leave out the mutants that were tried under another seed")
    parser.add_argument("--file", default="", help="only the files whose path has this in it")
    parser.add_argument("--retry", action="store_true",
                        help="after a change to weir, try only the survivors again")
    parser.add_argument("--build", type=Path, default=ROOT / "build", help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    if arguments.count < 1 or arguments.jobs < 1:
        parser.error("--count and --jobs must be positive")
    return arguments


def main() -> None:
    arguments = parse_arguments()
    build = arguments.build.resolve()
    work = build / "mutate"
    work.mkdir(exist_ok=True)
    # A mutant has the same cache key as the program, and must not resume another's runs.
    os.environ["WEIR_CACHE"] = os.devnull
    witness = Witness(build / "weir")
    dimensions = {name: scheme["dimensions"] for name, scheme in witness.schemes.items()}
    builder = Builder(ROOT, build, work, dimensions)
    program = hashlib.sha256(witness.program.read_bytes()).hexdigest()[:10]
    log = work / "results.jsonl"
    past = read_results(log)
    settled = {
        one.key: one for one in past
        if one.program == program or (arguments.retry and one.outcome != "survived")
    }
    used = {one.key for one in past if arguments.new and one.seed != arguments.seed}
    waiting = [mutant for mutant in drawn(ROOT / "solvers", arguments.seed)
               if mutant.key not in used and arguments.file in mutant.file]
    folders: queue.Queue[Path] = queue.Queue()
    for job in range(arguments.jobs):
        folders.put(work / f"job-{job}")

    def result_of(mutant: Mutant) -> Result:
        if mutant.key in settled:
            return settled[mutant.key]
        result = Result(mutant.key, arguments.seed, program, f"solvers/{mutant.file}:{mutant.line}",
                        mutant.before.strip(), mutant.after.strip())
        folder, start = folders.get(), time.monotonic()
        try:
            examine(mutant, result, builder, witness, folder)
        finally:
            folders.put(folder)
        result.seconds = round(time.monotonic() - start, 1)
        with log.open("a") as file:
            file.write("\n" + json.dumps(asdict(result)))
        print(f"{result.outcome:10} {result.seconds:4.0f} s  {result.place}  {result.detail}",
              file=sys.stderr, flush=True)
        return result

    results: list[Result] = []
    pool = ThreadPoolExecutor(arguments.jobs)
    try:
        list(pool.map(builder.find_lines, builder.units))
        while missing := arguments.count - sum(one.outcome != "invalid" for one in results):
            batch, waiting = waiting[:missing], waiting[missing:]
            if not batch:
                break
            results += pool.map(result_of, batch)
    except subprocess.CalledProcessError as error:
        sys.exit(f"mutate: {error.cmd[0]} failed:\n{error.stderr}")
    except KeyboardInterrupt:
        # The interruption kills the examinations under way, which must not pass for catches.
        os._exit(130)
    finally:
        pool.shutdown(wait=False, cancel_futures=True)
    print(summary(results))


if __name__ == "__main__":
    main()
