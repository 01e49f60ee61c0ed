"""Time and peak memory of each stage on synthetic archives, and the cost of a run with little or nothing changed.

SONDAGE_SCALE lists the numbers of probing rows, as in "100000,1000000".
"""

import os
import statistics
import tempfile
from pathlib import Path

from benchmarks.ags import ROWS_PER_PROBING, ags_lines
from benchmarks.archive import SETTINGS, write_archive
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
            cells = " | ".join(map(str, costs))
            growth = f"{seconds / before:.1f}" if before else ""
            print(f"| {rows:,} | {len(files):,} | {cells} | {seconds:.0f} s | {growth} |", flush=True)
            before = seconds


def whole_runs() -> None:
    """In one process, where each stage may inherit memory from the last."""
    print()
    with tempfile.TemporaryDirectory() as folder:
        write_archive(Path(folder), SIZES[-1], "few")
        cost = stage("run", Path(folder))
    print(f"{SIZES[-1]:,} rows in 5 files, in one run: {cost.seconds:.0f} s, {cost.peak_gb:.2f} GB.", flush=True)
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "data", "raw", "one.ags")
        file.parent.mkdir(parents=True)
        Path(folder, "sondage.toml").write_text(SETTINGS, encoding="utf-8")
        with file.open("w", encoding="ascii", newline="\r\n") as lines:
            lines.writelines(f"{line}\n" for line in ags_lines(SIZES[-1] // ROWS_PER_PROBING))
        size_mb, cost = file.stat().st_size / 1e6, stage("run", Path(folder))
    print(f"As many at one site, in one AGS file of {size_mb:.0f} MB: {cost.seconds:.0f} s, {cost.peak_gb:.2f} GB.")


def small_changes(calibration: str) -> None:
    with tempfile.TemporaryDirectory() as folder:
        root = Path(folder)
        files = write_archive(root, 1_000_000, "many")
        (root / "sondage.toml").write_text(f'calibration = "{calibration}"\n{SETTINGS}', encoding="utf-8")
        full = stage("design", root).seconds
        lines = files[0].read_bytes().splitlines(keepends=True)
        files[0].write_bytes(b"".join(lines[:-1]))
        one = stage("design", root).seconds
        stage("run", root)
        pairs = [(stage("run", root).seconds, measure("-c", "import duckdb").seconds) for _ in range(7)]
    nothing, duckdb = (statistics.median(times) for times in zip(*pairs, strict=True))
    print(f"With the {calibration} calibration:")
    print(f"- One changed file among {len(files):,}, up to design: {one:.1f} s, {one / full:.2f} of {full:.1f} s.")
    print(f"- Nothing changed: {nothing:.2f} s, {nothing / duckdb:.1f} times `import duckdb` ({duckdb:.2f} s).\n")


def main() -> None:
    small_changes("published")
    small_changes("project")
    full_runs()
    whole_runs()
