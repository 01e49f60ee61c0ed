"""Time and memory on the public archive: each stage, each export of tables, and its AGS 4 files beside python-ags4.

Each figure is a process of its own, timed whole, imports included.
"""

import json
import shutil
import subprocess
import tempfile
from pathlib import Path

from benchmarks import peers, public_data
from benchmarks.ags import PEER, beside_peer
from benchmarks.ground_model import SETTINGS
from benchmarks.measuring import measure, median
from benchmarks.scale import STAGES, stage
from sondage.ingest.formats.ags import FILE_GROUPS, RECORD_GROUPS

REPEATS = 5
# Prints the files that it could read, which leaves out AGS 3 and those that break the rules of AGS 4.
PEER_SCRIPT = """
import json, sys
from python_ags4 import AGS4
groups, read = sys.argv[1].split(), []
for file in sys.argv[2:]:
    try:
        tables, _ = AGS4.AGS4_to_dataframe(file)
        if [AGS4.convert_to_numeric(table) for name, table in tables.items() if name in groups]:
            read.append(file)
    except Exception:
        pass
print(json.dumps(read))
"""
GROUPS = " ".join(sorted(RECORD_GROUPS | FILE_GROUPS))


def by_stage(root: Path) -> None:
    print(f"| {' | '.join(STAGES)} |\n{'| --- ' * len(STAGES)}|")
    print(f"| {' | '.join(str(stage(name, root)) for name in STAGES)} |\n", flush=True)


def exports(root: Path) -> None:
    costs = {}
    for name, output in {"csv": "csv", "parquet": "parquet", "xlsx": "all.xlsx"}.items():
        command = ("-m", "sondage", "export", "-C", root, "--format", name, "--output", root / output)
        costs[name] = median([measure(*command) for _ in range(3)])
        print(f"- Export to {name}: {costs[name]}.")
    print(f"\nThe workbook takes {costs['xlsx'].seconds / costs['csv'].seconds:.1f} times the CSV (target: under 5).\n")


def ags4_beside_peer(root: Path) -> None:
    everything = sorted(path for path in (root / "data" / "raw").rglob("*") if path.is_file())
    trial = subprocess.run(
        [peers.python(PEER), "-c", PEER_SCRIPT, GROUPS, *everything], capture_output=True, check=True
    )
    files = [Path(name) for name in json.loads(trial.stdout.splitlines()[-1])]
    megabytes = sum(file.stat().st_size for file in files) / 1e6
    print(f"The {len(files)} files ({megabytes:.0f} MB) that {PEER} reads, median of {REPEATS} runs. Target: 1 time.\n")
    print(f"| | {PEER} | `sondage ingest` | times as fast |\n| --- | --- | --- | --- |")
    smallest = min(files, key=lambda file: file.stat().st_size)
    for label, chosen in {"all of them": files, "the smallest alone": [smallest]}.items():
        with tempfile.TemporaryDirectory() as folder:
            raw = Path(folder, "data", "raw")
            raw.mkdir(parents=True)
            for file in chosen:
                shutil.copy(file, raw)
            theirs, ours = beside_peer(Path(folder), [PEER_SCRIPT, GROUPS, *chosen], REPEATS)
        print(f"| {label} | {theirs} | {ours} | {theirs.seconds / ours.seconds:.2f} |", flush=True)


def main() -> None:
    with public_data.project(SETTINGS) as root:
        by_stage(root)
        exports(root)
        ags4_beside_peer(root)
