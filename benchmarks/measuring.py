"""The time and memory of a whole process, imports included."""

import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import suppress
from dataclasses import dataclass

import psutil

SAMPLE_S = 0.05


@dataclass(frozen=True)
class Cost:
    seconds: float
    peak_gb: float  # Resident, of the process and its workers together.


def measure(*arguments: object, python: object = sys.executable) -> Cost:
    with tempfile.TemporaryFile() as log, ThreadPoolExecutor(1) as clock:
        start, peak = time.perf_counter(), 0
        process = subprocess.Popen([str(python), *map(str, arguments)], stdout=log, stderr=log)
        watched = psutil.Process(process.pid)
        end = clock.submit(lambda: (process.wait(), time.perf_counter()))
        while not wait([end], SAMPLE_S).done:
            with suppress(psutil.NoSuchProcess):
                peak = max(peak, sum(one.memory_info().rss for one in [watched, *watched.children(recursive=True)]))
        status, ended = end.result()
        if status:
            log.seek(0)
            raise SystemExit(log.read().decode(errors="replace"))
    return Cost(ended - start, peak / 1e9)
