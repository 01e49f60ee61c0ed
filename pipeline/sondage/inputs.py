"""What the runner hands to a stage: the files to read, and a way to show progress."""

import hashlib
import os
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from pathlib import Path

Progress = Callable[[str, int, int], None]  # What is being done, how many are done, how many there are.


def no_progress(task: str, done: int, total: int) -> None:
    """Show nothing."""


@dataclass(frozen=True)
class Input:
    """A file to read. `name` is its path under the raw folder, with forward slashes.

    `sha256` is empty where the file has not been hashed, or cannot be read.
    """

    path: Path
    name: str
    digitised_from: str | None = None
    sha256: str = ""


def file_hash(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def fingerprint(*parts: object) -> str:
    """A short key that changes when the text of any part does."""
    return hashlib.sha256(ascii(parts).encode()).hexdigest()[:32]


@cache
def code_fingerprint() -> str:
    """Changes with any file of the package, so that results of other code are never taken as current."""
    digest = hashlib.sha256()
    for folder, subfolders, names in os.walk(Path(__file__).parent):
        subfolders[:] = sorted(set(subfolders) - {"__pycache__"})
        for name in sorted(names):
            digest.update(Path(folder, name).read_bytes())
    return digest.hexdigest()[:32]
