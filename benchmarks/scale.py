"""Time and peak memory of each stage on synthetic archives, and the cost of a run with little or nothing changed.

SONDAGE_SCALE lists the numbers of probing rows, as in "100000,1000000".
"""

import os
import statistics
import tempfile
from pathlib import Path

from benchmarks.archive import write_archive
from benchmarks.measuring import Cost, measure

STAGES = ("ingest", "fit", "design", "report")
SIZES = [int(rows) for rows in os.environ.get("SONDAGE_SCALE", "100000,1000000,10000000").split(",")]


def stage(name: str, root: Path) -> Cost:
    return measure("-m", "sondage", name, "-C", root)


def full_runs() -> None:
    print("| probing rows | files | " + " | ".join(STAGES) + " | all | times the size before |")
    print("| --- " * (len(STAGES) + 4) + "|")
    for layout in ("few", "many"):
        before = None
        for rows in SIZES:
            with tempfile.TemporaryDirectory() as folder:
                files = write_archive(Path(folder), rows, layout)
                costs = [stage(name, Path(folder)) for name in STAGES]
            seconds = sum(cost.seconds for cost in costs)
            cells = " | ".join(f"{cost.seconds:.1f} s, {cost.peak_gb:.2f} GB" for cost in costs)
            growth = f"{seconds / before:.1f}" if before else ""
            print(f"| {rows:,} | {len(files):,} | {cells} | {seconds:.0f} s | {growth} |", flush=True)
            before = seconds


def small_changes() -> None:
    with tempfile.TemporaryDirectory() as folder:
        root = Path(folder)
        files = write_archive(root, 1_000_000, "many")
        full = stage("design", root).seconds
        lines = files[0].read_bytes().splitlines(keepends=True)
        files[0].write_bytes(b"".join(lines[:-1]))
        one = stage("design", root).seconds
        stage("run", root)
        pairs = [(stage("run", root).seconds, measure("-c", "import duckdb").seconds) for _ in range(7)]
    nothing, duckdb = (statistics.median(times) for times in zip(*pairs, strict=True))
    print(f"One changed file among {len(files):,}, up to design: {one:.1f} s, {one / full:.2f} of {full:.1f} s.")
    print(
        f"Nothing changed: {nothing:.2f} s, {nothing / duckdb:.1f} times `import duckdb` ({duckdb:.2f} s).\n",
        flush=True,
    )


def main() -> None:
    small_changes()
    full_runs()
