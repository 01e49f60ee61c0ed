"""Replacing and removing files, on any system."""

import os
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

_WAITS_S = (0.02, 0.1, 0.3, 0.6, 1.0)


def write_whole(path: Path, content: bytes) -> None:
    """The file has its old content or the new, whatever interrupts this."""
    draft = path.with_name(f".{path.name}.{os.getpid()}.part")
    try:
        with draft.open("wb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())  # Or a power cut could keep the new name and lose the content.
        move(draft, path)
    finally:
        remove(draft)


def move(source: Path, target: Path) -> None:
    _patiently(lambda: source.replace(target))


def remove(file: Path) -> None:
    _patiently(lambda: file.unlink(missing_ok=True))


def _patiently(action: Callable[[], object]) -> None:
    """On Windows, an antivirus or an indexer holds each new file for a moment."""
    for wait_s in _WAITS_S:
        with suppress(PermissionError):
            action()
            return
        time.sleep(wait_s)
    action()
