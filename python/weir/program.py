"""Finds the program `weir`, and runs it."""

import json
import os
import shlex
import shutil
import subprocess
import warnings
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

PASS, FAIL, BAD_INPUT, NO_VERDICT = range(4)  # the exit statuses


class InputError(Exception):
    """The request or one of its files is wrong."""


class Breakdown(Exception):
    """A solver could not go on."""


class StudyWarning(UserWarning):
    """What a command has to say beside its result."""


def checkouts() -> Iterator[Path]:
    """The one that this package lies in, and the one that pip took it from."""
    from importlib import metadata
    from urllib.parse import unquote, urlparse

    yield Path(__file__).resolve().parents[2]
    for package in metadata.distributions(name="weir"):
        origin = urlparse(json.loads(package.read_text("direct_url.json") or "{}").get("url", ""))
        if origin.scheme == "file":
            yield from (Path(unquote(origin.path)), Path(unquote(origin.path)).parent)


def find_program() -> str:
    """$WEIR_PROGRAM, or `weir` on the path, or the one that was built in the checkout."""
    if named := os.environ.get("WEIR_PROGRAM"):
        if found := shutil.which(named):
            return found
        raise InputError(f"WEIR_PROGRAM names {named}, which is no program")
    if found := shutil.which("weir"):
        return found
    for folder in checkouts():
        if found := shutil.which(str(folder / "build" / "weir")):
            return found
    raise InputError("cannot find the program weir: install it, run './run build' in the "
                     "checkout, or set WEIR_PROGRAM")


def for_shell(command: str) -> str:
    """With the program's path, if the shell would not find it as `weir`."""
    program = find_program()
    if not command.startswith("weir ") or shutil.which("weir") == program:
        return command
    return shlex.quote(os.path.abspath(program)) + command.removeprefix("weir")


def call(words: list[str], environment: Mapping[str, str]) -> dict[str, Any]:
    """The JSON document of a command, whatever its verdict."""
    done = subprocess.run([find_program(), words[0], "--json", *words[1:]], capture_output=True,
                          env={**os.environ, **environment}, check=False, encoding="utf-8",
                          errors="replace")
    if done.returncode in (PASS, FAIL, NO_VERDICT) and done.stdout:
        document: dict[str, Any] = json.loads(done.stdout)
        for text in document.get("warnings", []):
            warnings.warn(text, StudyWarning, stacklevel=4)
        return document
    message = done.stderr.strip().removeprefix("weir: ") or f"weir ended with {done.returncode}"
    raise InputError(message) if done.returncode == BAD_INPUT else Breakdown(message)
