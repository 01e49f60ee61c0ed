"""The time and memory of a whole process, imports included."""

import statistics
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import suppress
from dataclasses import dataclass
from itertools import count

import psutil

SAMPLE_S = 0.05


@dataclass(frozen=True)
class Cost:
    seconds: float
    peak_gb: float  # Resident, of the process and its workers together.

    def __str__(self) -> str:
        return f"{self.seconds:.1f} s, {self.peak_gb:.2f} GB"


def median(costs: list[Cost]) -> Cost:
    return Cost(statistics.median(one.seconds for one in costs), statistics.median(one.peak_gb for one in costs))


def measure(*arguments: object, python: object = sys.executable) -> Cost:
    with tempfile.TemporaryFile() as log, ThreadPoolExecutor(1) as clock:
        start, peak = time.perf_counter(), 0
        process = subprocess.Popen([str(python), *map(str, arguments)], stdout=log, stderr=log)
        watched = [psutil.Process(process.pid)]
        end = clock.submit(lambda: (process.wait(), time.perf_counter()))
        for sample in count():
            if wait([end], SAMPLE_S).done:
                break
            with suppress(psutil.NoSuchProcess):
                if sample % 10 == 0:  # Looking for workers more often would take a share of a core from them.
                    watched[1:] = watched[0].children(recursive=True)
                peak = max(peak, sum(one.memory_info().rss for one in watched))
        status, ended = end.result()
        if status:
            log.seek(0)
            raise SystemExit(log.read().decode(errors="replace"))
    return Cost(ended - start, peak / 1e9)
