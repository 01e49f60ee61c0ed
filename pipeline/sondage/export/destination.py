"""An export appears whole or not at all."""

import os
import secrets
import shutil
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path

from sondage.disk import move

_DRAFT_PREFIX = ".sondage-export-"
_ABANDONED_AFTER_S = 24 * 3600


def write_whole(write: Callable[[Path], None], output: Path, *, folder: bool) -> list[Path]:
    """Have `write` fill a draft of the file or folder, then move it to `output`. Other files in a folder stay."""
    destination = output if folder else output.parent
    # Beside the output, since a rename is atomic only within one file system. Not made by `tempfile`: on Windows the
    # files would inherit its private rights, and colleagues could not open them.
    scratch = destination / f"{_DRAFT_PREFIX}{secrets.token_hex(4)}"
    scratch.mkdir(parents=True)
    _remove_abandoned_drafts(destination)
    try:
        write(scratch if folder else scratch / output.name)
        drafts = sorted(scratch.iterdir()) if folder else [scratch / output.name]
        for draft in drafts:
            with draft.open("rb+") as opened:
                os.fsync(opened.fileno())
        files = [destination / draft.name for draft in drafts]
        # The old tables all leave first, so that one which Excel holds never ends up among newer ones.
        aside = [(file, scratch / f"{file.name}.old") for file in files if folder and file.is_file()]
        _move_all([*aside, *zip(drafts, files, strict=True)])
        return files
    finally:
        shutil.rmtree(scratch, ignore_errors=True)


def _remove_abandoned_drafts(destination: Path) -> None:
    """Those that a killed export left. One that holds files set aside stays, since they may be the only copies."""
    for draft in destination.glob(f"{_DRAFT_PREFIX}{'[0-9a-f]' * 8}"):
        with suppress(OSError):
            files = list(draft.iterdir())
            idle_s = time.time() - max(path.stat().st_mtime for path in (draft, *files))
            if idle_s > _ABANDONED_AFTER_S and not any(file.suffix == ".old" for file in files):
                shutil.rmtree(draft)


def _move_all(moves: Sequence[tuple[Path, Path]]) -> None:
    done = []
    try:
        for source, target in moves:
            move(source, target)
            done.append((source, target))
    except BaseException:
        for source, target in reversed(done):
            with suppress(OSError):
                move(target, source)
        raise
