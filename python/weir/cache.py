"""The solver files that the package writes for its functions, and how long they stay."""

import contextlib
import os
import shutil
import tempfile
import time
from pathlib import Path

from .program import InputError

FUNCTION = "function.pickle"
SMALL_FUNCTION = 1 << 18  # bytes
BYTES_FOR_FUNCTIONS = 1 << 25
SECONDS_TO_STAY = 30 * 24 * 3600


def solvers_folder() -> Path:
    """In the program's own cache."""
    if own := os.environ.get("WEIR_CACHE"):
        return Path(own).resolve() / "solvers"
    for folder in (os.environ.get("XDG_CACHE_HOME", ""), os.path.expanduser("~/.cache")):
        if os.path.isabs(folder):
            return Path(folder).resolve() / "weir" / "solvers"
    raise InputError("this needs a cache, and there is no home; set WEIR_CACHE")


def write_whole(path: Path, data: bytes) -> None:
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=path.parent) as folder:
            draft = Path(folder) / path.name
            draft.touch(0o600)
            draft.write_bytes(data)
            draft.replace(path)
    except OSError as error:
        raise InputError(f"cannot write {path}: {error.strerror}; WEIR_CACHE moves the cache") \
            from error


def prune() -> None:
    """Removes what was not used for a month, and the oldest functions if all are too large."""
    folders = []
    for file in solvers_folder().glob("*/serve.py"):
        with contextlib.suppress(OSError):  # another process may prune too
            folders.append((file.stat().st_mtime, file.parent))
    held = 0
    for used, folder in sorted(folders, reverse=True):
        with contextlib.suppress(OSError):
            if time.time() - used > SECONDS_TO_STAY:
                shutil.rmtree(folder)
                continue
            is_newest = held == 0
            held += (folder / FUNCTION).stat().st_size
            if held > BYTES_FOR_FUNCTIONS and not is_newest:
                (folder / FUNCTION).unlink()
