"""Ctrl-C stops the work with no traceback, whatever is running when it comes."""

import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from threading import current_thread, main_thread
from types import FrameType


@contextmanager
def never_lost() -> Iterator[None]:
    """A block that Ctrl-C interrupts ends in a KeyboardInterrupt, even if the code within made something else of it.

    DuckDB and the imports of compiled libraries turn it into errors of their own. Those would show a traceback, or be
    taken for a fault of the file that was being read, and stored as such.
    """
    usual = signal.getsignal(signal.SIGINT)
    if current_thread() is not main_thread() or not callable(usual):
        yield
        return
    interrupted = False

    def note(number: int, frame: FrameType | None) -> None:
        nonlocal interrupted
        try:
            usual(number, frame)
        except KeyboardInterrupt:
            interrupted = True
            raise

    signal.signal(signal.SIGINT, note)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, usual)
        if interrupted:
            raise KeyboardInterrupt from None


@contextmanager
def held() -> Iterator[None]:
    """Ctrl-C waits until the block ends, and never reaches a process started in it.

    The terminal sends it to every process. A worker that was still importing would print a traceback, and so would one
    that the run left half started.
    """
    if sys.platform == "win32" or current_thread() is not main_thread() or signal.getsignal(signal.SIGINT) is None:
        yield
        return
    from multiprocessing import resource_tracker

    resource_tracker.ensure_running()  # Its start would lift the mask below.
    pressed: list[int] = []
    handler = signal.signal(signal.SIGINT, lambda number, _: pressed.append(number))
    mask = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, mask)
        signal.signal(signal.SIGINT, handler)
        if pressed:
            signal.raise_signal(signal.SIGINT)
