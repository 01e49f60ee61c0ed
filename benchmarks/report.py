"""The report stage against a plain matplotlib loop, after one change, and on large archives."""

import multiprocessing
import os
import time
from concurrent.futures import ProcessPoolExecutor
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import pandas as pd
import psutil

import sondage

INCREMENTS = 50
STRESSES_KPA = 12.5 * 2.0 ** np.arange(8)
FOOTING = '[[footing]]\nname = "F"\nwidth_m = 1.5\ndepth_m = 1.0\npressures_kpa = [150]\nmethods = ["dpt"]\n'


def write_project(root: Path, probings: int, specimens: int, settings: str = "") -> None:
    """Synthetic logs of 10 m and curves of eight steps, 50 to a site."""
    rng, raw = np.random.default_rng(5), root / "data" / "raw"
    raw.mkdir(parents=True)
    (root / "sondage.toml").write_text(settings, encoding="utf-8")
    number, step = np.divmod(np.arange(probings * INCREMENTS), INCREMENTS)
    logs = {"site": number // 50, "location": number, "top_m": step / 5, "base_m": (step + 1) / 5}
    qd_mpa = rng.lognormal(1.2, 0.4, len(step)).round(2)
    pd.DataFrame(logs | {"qd_mpa": qd_mpa}).to_csv(raw / "probings.csv", index=False)
    if specimens:
        number, step = np.divmod(np.arange(specimens * len(STRESSES_KPA)), len(STRESSES_KPA))
        stress, yields = STRESSES_KPA[step], rng.uniform(120, 300, specimens)[number]
        void_ratio = 0.9 - 0.03 * np.log10(stress) - 0.1 * np.log10(1 + (stress / yields) ** 2)
        curves = {"site": number // 50, "location": number, "sample": "U1", "top_m": 2.0, "stress_kpa": stress}
        pd.DataFrame(curves | {"void_ratio": void_ratio.round(4)}).to_csv(raw / "oedometer.csv", index=False)
    sondage.run(root, stage="design")


def report_seconds(root: Path) -> float:
    from sondage import report
    from sondage.settings import load_settings
    from sondage.store import Database

    with Database.open(root / "data" / "processed" / "sondage.duckdb") as db:
        start = time.perf_counter()
        report.run(db, load_settings(root / "sondage.toml"), root / "reports")
        return time.perf_counter() - start


def matplotlib_seconds(root: Path, suffix: str) -> float:
    import matplotlib

    matplotlib.use("agg")
    import matplotlib.pyplot as plt

    logs, curves = sondage.table("dpt", root), sondage.table("oedometer_points", root)
    start = time.perf_counter()
    for table, x, y, scale in ((logs, "qd_mpa", "base_m", "linear"), (curves, "stress_kpa", "void_ratio", "log")):
        for location, rows in table.groupby("location"):
            figure, axes = plt.subplots()
            axes.plot(rows[x], rows[y])
            axes.set(xlabel=x, ylabel=y, xscale=scale)
            figure.savefig(root / f"{x}-{location}.{suffix}")
            plt.close(figure)
    return time.perf_counter() - start


def seconds_and_peak_mb(root: Path) -> tuple[float, float]:
    """In a process of its own, so that the earlier stages do not count in its memory. Its workers do."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        worker = pool.submit(os.getpid).result()
        process, job, peak = psutil.Process(worker), pool.submit(report_seconds, root), 0
        while not job.done():
            with suppress(psutil.NoSuchProcess):  # A worker of the report has just ended.
                peak = max(peak, sum(one.memory_info().rss for one in (process, *process.children(recursive=True))))
            time.sleep(0.05)
        return job.result(), peak / 1e6


def figure_times(root: Path) -> dict[Path, int]:
    return {file: file.stat().st_mtime_ns for file in (root / "reports" / "figures").iterdir()}


def against_matplotlib(root: Path, count: int) -> None:
    write_project(root, count, count)
    ours, before = report_seconds(root), figure_times(root)
    loop = matplotlib_seconds(root, "svg")
    logs = root / "data" / "raw" / "probings.csv"
    logs.write_text(logs.read_text().rstrip().rpartition(",")[0] + ",20\n")
    sondage.run(root, stage="design")
    again = report_seconds(root)
    redrawn = sum(before.get(file) != written for file, written in figure_times(root).items())
    print(f"| {count} probings and {count} specimens | figures drawn | seconds | share of the loop |")
    print("| --- | --- | --- | --- |")
    print(f"| plain matplotlib loop, SVG | {2 * count} | {loop:.1f} | 1 |")
    print(f"| the whole report | {len(before)} | {ours:.1f} | {ours / loop:.2f} |")
    print(f"| the report after one reading changed | {redrawn} | {again:.1f} | {again / loop:.2f} |\n")


def main(count: int = 300, archives: tuple[int, ...] = (10_000, 100_000)) -> None:
    with TemporaryDirectory() as folder:
        against_matplotlib(Path(folder), count)
    print("| probings, with one footing | seconds | peak MB | summary page, kB | whole report, MB |")
    print("| --- | --- | --- | --- | --- |")
    for probings in archives:
        with TemporaryDirectory() as folder:
            root = Path(folder)
            write_project(root, probings, 0, FOOTING)
            seconds, peak_mb = seconds_and_peak_mb(root)
            summary_kb = (root / "reports" / "index.html").stat().st_size / 1e3
            whole_mb = sum(file.stat().st_size for file in (root / "reports").rglob("*.*")) / 1e6
            print(f"| {probings:,} | {seconds:.1f} | {peak_mb:.0f} | {summary_kb:.0f} | {whole_mb:.0f} |")


if __name__ == "__main__":
    main()
