"""Finishing the pages on every core. Only the main process reads the database and writes the report's files."""

import os
import pickle
from collections import deque
from collections.abc import Generator, Iterable, Sequence
from concurrent.futures import Future
from contextlib import suppress
from functools import cache
from multiprocessing import Pipe
from pathlib import Path
from threading import Thread
from typing import Any

from sondage.report.context import Context, Draft
from sondage.report.document import Page
from sondage.report.html import File, page_files

MANY_PAGES = 600  # Fewer are written sooner than workers can start.
MAX_WORKERS = 4  # The main process has about a quarter of the work, so it cannot feed more.
PAGES_A_TASK = 25


def worker_count(pages: int) -> int:
    if pages < MANY_PAGES:
        return 1
    from joblib import effective_n_jobs

    return min(int(effective_n_jobs(-1)), MAX_WORKERS)


def finished(
    report: Context, pages: Iterable[Page | Draft], workers: int, scratch: Path
) -> Generator[list[File], None, None]:
    """The files of each page. A page always comes before the drafts that follow it."""
    if workers == 1:
        yield from (_files(report, page) for page in pages)
        return
    # Not `joblib.Parallel`, which would draw on `pages`, and so on the database, from a thread of its own.
    from joblib.externals.loky import ProcessPoolExecutor

    context = scratch / "context"  # Each worker reads it once. It grows with the number of pages.
    context.write_bytes(pickle.dumps(report))
    lifeline, our_end = Pipe(duplex=False)
    pool = ProcessPoolExecutor(workers, initializer=_end_with, initargs=(lifeline,))
    running: deque[Future[list[list[File]]]] = deque()
    drafts: list[Draft] = []
    try:
        for page in pages:
            if isinstance(page, Page):
                yield _files(report, page)
                continue
            drafts.append(page)
            if len(drafts) == PAGES_A_TASK:
                running.append(pool.submit(_task, context, drafts))
                drafts = []
            if len(running) > 4 * workers:  # Bounds the memory.
                yield from running.popleft().result()
        running.append(pool.submit(_task, context, drafts))
        while running:
            yield from running.popleft().result()
    finally:
        pool.shutdown(kill_workers=bool(running))
        our_end.close()
        lifeline.close()


def _end_with(lifeline: Any) -> None:
    """Exit once the pipe's other end closes. After a kill, a worker would wait for ever to hand in its pages."""

    def watch() -> None:
        with suppress(EOFError, OSError):
            lifeline.recv()
        os._exit(1)

    Thread(target=watch, daemon=True).start()


def _files(report: Context, page: Page | Draft) -> list[File]:
    return page_files(page if isinstance(page, Page) else page(report), report.title, report.tabs, report.t)


def _task(context: Path, drafts: Sequence[Draft]) -> list[list[File]]:
    return [_files(_loaded(context), draft) for draft in drafts]


@cache
def _loaded(context: Path) -> Context:
    report: Context = pickle.loads(context.read_bytes())
    return report
