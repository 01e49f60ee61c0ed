"""Work shared out among the machine's cores. Workers take and return plain values: only the run holds the database."""

import os
import signal
import warnings
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import BrokenExecutor, Future, ThreadPoolExecutor
from contextlib import suppress
from multiprocessing import Pipe
from threading import Thread
from typing import Any, TypeVar

from sondage import ctrl_c
from sondage.errors import SondageError

Job = TypeVar("Job")
Result = TypeVar("Result")

ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")


def cores() -> int:
    """Those that this process may use. The variable LOKY_MAX_CPU_COUNT lowers it."""
    from joblib import cpu_count

    return int(cpu_count())


def in_workers(
    work: Callable[[Job], Result], jobs: Iterable[Job], *, at_most: int, queued: int = 1
) -> Generator[Result, None, None]:
    """`map`, in other processes. Jobs are drawn in the caller's thread, `queued` ahead for each worker."""
    count = min(cores(), at_most) if at_most > 1 else 1
    if count < 2:
        yield from map(work, jobs)
        return
    # Unlike the standard library's, these workers do not run the user's script again, on any system.
    from joblib.externals.loky import ProcessPoolExecutor

    warnings.filterwarnings("ignore", "A worker stopped while some jobs")  # One that has grown is replaced.
    lifeline, our_end = Pipe(duplex=False)
    pool = ProcessPoolExecutor(count, initializer=_end_with, initargs=(lifeline,), env=ONE_THREAD)

    def submit(job: Job) -> Future[Result]:
        with ctrl_c.held():  # Submitting a job is what starts the workers.
            future: Future[Result] = pool.submit(work, job)
        return future

    interrupted = True
    try:
        yield from _ahead(submit, jobs, count * queued)
        interrupted = False
    except BrokenExecutor as error:
        raise SondageError(
            "A worker process stopped, most likely for lack of memory. The database holds the last finished stage. "
            "Close other programs, or set the environment variable LOKY_MAX_CPU_COUNT to 1, then run again."
        ) from error
    finally:
        pool.shutdown(kill_workers=interrupted)
        our_end.close()
        lifeline.close()


def one_ahead(work: Callable[[Job], Result], jobs: Iterable[Job]) -> Iterator[Result]:
    """`map`, in a thread that does the next job while the caller stores the last result."""
    with ThreadPoolExecutor(1) as pool:
        yield from _ahead(lambda job: pool.submit(work, job), jobs, 1)


def _end_with(lifeline: Any) -> None:
    """Exit once the pipe's other end closes. After a kill, a worker would wait for ever to hand in its result."""

    def watch() -> None:
        with suppress(EOFError, OSError):
            lifeline.recv()
        os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the run, which then stops its workers.
    Thread(target=watch, daemon=True).start()


def _ahead(submit: Callable[[Job], Future[Result]], jobs: Iterable[Job], count: int) -> Iterator[Result]:
    pending: deque[Future[Result]] = deque()
    for job in jobs:
        pending.append(submit(job))
        if len(pending) > count:
            yield pending.popleft().result()
    while pending:
        yield pending.popleft().result()
