"""An AGS 4 file of a million rows: sondage, from the file to stored rows, beside python-ags4's numeric DataFrames.

Each run is a process of its own, timed whole, imports included. Memory is its peak resident size.
"""

import argparse
import shutil
import tempfile
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

import numpy as np

from benchmarks import peers
from benchmarks.measuring import Cost, measure, median
from sondage.store import Database

PEER = "python-ags4==1.2.0"
PEER_SCRIPT = """
import sys
from python_ags4 import AGS4
tables, _ = AGS4.AGS4_to_dataframe(sys.argv[1])
numeric = {name: AGS4.convert_to_numeric(table) for name, table in tables.items()}
assert len(numeric["DPRB"]) == int(sys.argv[2])
"""
ROWS_PER_PROBING = 200
BLOW_HEADINGS = {
    "DPRB_DPTH": ("m", "2DP"),
    "DPRB_BLOW": ("", "0DP"),
    "DPRB_CBLW": ("", "0DP"),
    "DPRB_TORQ": ("Nm", "0DP"),
    "DPRB_DEL": ("hh:mm", "T"),
    "DPRB_INC": ("mm", "0DP"),
    "DPRB_REM": ("", "X"),
    "FILE_FSET": ("", "X"),
}
# What follows the depth and the count in a row of blows. Contractors' programs write the usual ones, empty or not.
OPTIONAL_COLUMNS = {
    "none": "",
    "usual": ',"{total}","","","100","",""',
    "all filled": ',"{total}","{torque}","00:0{delay}","100","Rods turned {delay} times","FS1"',
}


def ags_lines(probings: int, optional: str = "usual") -> Iterator[str]:
    """Probings of 20 m."""
    rng = np.random.default_rng(4)
    names = [f"DP{number:05}" for number in range(probings)]
    yield from _header("PROJ", PROJ_ID=("", "ID"))
    yield '"DATA","synthetic"'
    yield from _header("LOCA", LOCA_ID=("", "ID"), LOCA_NATE=("m", "2DP"), LOCA_NATN=("m", "2DP"))
    yield from (f'"DATA","{name}","{rng.uniform(4e5, 5e5):.2f}","{rng.uniform(1e5, 2e5):.2f}"' for name in names)
    key = {"LOCA_ID": ("", "ID"), "DPRG_TESN": ("", "X")}
    yield from _header("DPRG", **key, DPRG_TYPE=("", "PA"), DPRG_MASS=("kg", "1DP"), DPRG_DROP=("mm", "0DP"))
    yield from (f'"DATA","{name}","1","DPSH-B","63.5","750"' for name in names)
    rest = OPTIONAL_COLUMNS[optional]
    yield from _header("DPRB", **key, **dict(islice(BLOW_HEADINGS.items(), None if rest else 2)))
    for name in names:
        blows = rng.integers(1, 40, ROWS_PER_PROBING)
        for step, (count, total) in enumerate(zip(blows.tolist(), blows.cumsum().tolist(), strict=True)):
            others = rest.format(total=total, torque=total % 90 + 5, delay=step % 7)
            yield f'"DATA","{name}","1","{step / 10:.2f}","{count}"{others}'


def _header(name: str, **headings: tuple[str, str]) -> Iterator[str]:
    units, types = zip(*headings.values(), strict=True)
    if name != "PROJ":
        yield ""
    for row in (("GROUP", name), ("HEADING", *headings), ("UNIT", *units), ("TYPE", *types)):
        yield ",".join(f'"{field}"' for field in row)


def beside_peer(root: Path, peer_arguments: list[object], repeats: int) -> tuple[Cost, Cost]:
    """The median costs of python-ags4 and of ingesting the project from nothing. The two take turns."""
    peer, theirs, ours = peers.python(PEER), [], []
    for _ in range(repeats):
        shutil.rmtree(root / "data" / "processed", ignore_errors=True)
        theirs.append(measure("-c", *peer_arguments, python=peer))
        ours.append(measure("-m", "sondage", "ingest", "-C", root))
    return median(theirs), median(ours)


def main(rows: int = 1_000_000, repeats: int = 5) -> None:
    probings = rows // ROWS_PER_PROBING
    rows = probings * ROWS_PER_PROBING
    print(f"An AGS 4 file of {rows:,} blow rows, median of {repeats} runs. Target: 3 times, in no more memory.\n")
    print(f"| optional columns | MB | {PEER} | `sondage ingest` | times as fast |\n| --- | --- | --- | --- | --- |")
    for optional in OPTIONAL_COLUMNS:
        with tempfile.TemporaryDirectory() as folder:
            file = Path(folder, "data/raw/large.ags")
            file.parent.mkdir(parents=True)
            file.write_text("\r\n".join(ags_lines(probings, optional)) + "\r\n", encoding="ascii", newline="")
            megabytes = file.stat().st_size / 1e6
            theirs, ours = beside_peer(Path(folder), [PEER_SCRIPT, file, rows], repeats)
            with Database.open(Path(folder, "data/processed/sondage.duckdb"), read_only=True) as db:
                if db.rows("SELECT count(qd_mpa) FROM dpt") != [(rows,)]:
                    raise RuntimeError("not every row was stored with its qd")
        print(f"| {optional} | {megabytes:.0f} | {theirs} | {ours} | {theirs.seconds / ours.seconds:.1f} |", flush=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=1_000_000)
    parser.add_argument("--repeats", type=int, default=5)
    main(**vars(parser.parse_args()))
