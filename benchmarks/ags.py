"""An AGS 4 file of a million rows: sondage, from the file to stored rows, beside python-ags4's numeric DataFrames.

Each run is a process of its own, timed whole, imports included. Memory is its peak resident size.
"""

import argparse
import tempfile
from collections.abc import Iterator
from dataclasses import astuple
from pathlib import Path

import numpy as np

from benchmarks import peers
from benchmarks.measuring import measure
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


def ags_lines(probings: int) -> Iterator[str]:
    """Probings of 20 m, with the columns that contractors' programs write, the empty ones included."""
    rng = np.random.default_rng(4)
    names = [f"DP{number:05}" for number in range(probings)]
    yield from _header("PROJ", PROJ_ID=("", "ID"))
    yield '"DATA","synthetic"'
    yield from _header("LOCA", LOCA_ID=("", "ID"), LOCA_NATE=("m", "2DP"), LOCA_NATN=("m", "2DP"))
    yield from (f'"DATA","{name}","{rng.uniform(4e5, 5e5):.2f}","{rng.uniform(1e5, 2e5):.2f}"' for name in names)
    key = {"LOCA_ID": ("", "ID"), "DPRG_TESN": ("", "X")}
    yield from _header("DPRG", **key, DPRG_TYPE=("", "PA"), DPRG_MASS=("kg", "1DP"), DPRG_DROP=("mm", "0DP"))
    yield from (f'"DATA","{name}","1","DPSH-B","63.5","750"' for name in names)
    counts = {"DPRB_BLOW": ("", "0DP"), "DPRB_CBLW": ("", "0DP"), "DPRB_TORQ": ("Nm", "0DP")}
    rest = {"DPRB_DEL": ("hh:mm", "T"), "DPRB_INC": ("mm", "0DP"), "DPRB_REM": ("", "X"), "FILE_FSET": ("", "X")}
    yield from _header("DPRB", **key, DPRB_DPTH=("m", "2DP"), **counts, **rest)
    for name in names:
        blows = rng.integers(1, 40, ROWS_PER_PROBING)
        for step, (count, total) in enumerate(zip(blows.tolist(), blows.cumsum().tolist(), strict=True)):
            yield f'"DATA","{name}","1","{step / 10:.2f}","{count}","{total}","","","100","",""'


def _header(name: str, **headings: tuple[str, str]) -> Iterator[str]:
    units, types = zip(*headings.values(), strict=True)
    if name != "PROJ":
        yield ""
    for row in (("GROUP", name), ("HEADING", *headings), ("UNIT", *units), ("TYPE", *types)):
        yield ",".join(f'"{field}"' for field in row)


def main(rows: int = 1_000_000, repeats: int = 5) -> None:
    peer, probings = str(peers.python(PEER)), rows // ROWS_PER_PROBING
    rows = probings * ROWS_PER_PROBING
    runs: dict[str, list[tuple[float, float]]] = {"peer": [], "ours": []}
    with tempfile.TemporaryDirectory() as folder:
        file, database = Path(folder, "data/raw/large.ags"), Path(folder, "data/processed/sondage.duckdb")
        file.parent.mkdir(parents=True)
        file.write_text("\r\n".join(ags_lines(probings)) + "\r\n", encoding="ascii", newline="")
        megabytes = file.stat().st_size / 1e6
        for _ in range(repeats):
            database.unlink(missing_ok=True)
            runs["peer"].append(astuple(measure("-c", PEER_SCRIPT, file, rows, python=peer)))
            runs["ours"].append(astuple(measure("-m", "sondage", "ingest", "-C", folder)))
        with Database.open(database, read_only=True) as db:
            if db.rows("SELECT count(qd_mpa) FROM dpt") != [(rows,)]:
                raise RuntimeError("not every row was stored with its qd")
    (peer_s, peer_mb), (our_s, our_mb) = (np.median(runs[name], axis=0) * (1, 1000) for name in ("peer", "ours"))
    print(f"AGS 4 file of {rows:,} blow rows ({megabytes:.0f} MB), median of {repeats} runs\n")
    print("| | seconds | peak MB |\n| --- | --- | --- |")
    print(f"| {PEER}, to numeric DataFrames | {peer_s:.2f} | {peer_mb:.0f} |")
    print(f"| `sondage ingest`, to stored rows with qd | {our_s:.2f} | {our_mb:.0f} |")
    print(f"\n{peer_s / our_s:.1f} times as fast (target 3), in {our_mb / peer_mb:.0%} of the memory (target 100 %).")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=1_000_000)
    parser.add_argument("--repeats", type=int, default=5)
    main(**vars(parser.parse_args()))
