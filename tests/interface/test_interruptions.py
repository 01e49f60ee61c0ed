"""A kill, Ctrl-C or a full disk loses nothing: in the soil models, the ground model, finite elements and exports."""

import json
import shutil
import sys
from pathlib import Path

import pytest

import sondage
from sondage.project.exporting import FORMATS

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="these signals and limits need POSIX")

PROJECT = Path(__file__).with_name("format-1-ground-model") / "project"
# A table of each part, in the order of a run, with the stages that are finished by then.
PARTS = {
    "soil_model_sets": {"ingest"},
    "ground_parameters": {"ingest", "fit"},
    "finite_element_fields": {"ingest", "fit"},
}
FAULTS = """
import os, resource, signal, sys, threading
from sondage.cli import main
signal.signal(signal.SIGINT, signal.default_int_handler)
signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
usual_limits = resource.getrlimit(resource.RLIMIT_FSIZE)
def kill(*_):
    os.kill(os.getpid(), signal.SIGKILL)
def full_disk(*_):
    resource.setrlimit(resource.RLIMIT_FSIZE, (300, usual_limits[1]))
def ctrl_c(db):
    threading.Timer(0.2, os.kill, [os.getpid(), signal.SIGINT]).start()
    while True:
        db.rows("SELECT sum(hash(range)) FROM range(20000000)")
"""
DESIGN = f"""{FAULTS}
from sondage.store import Database
fault, name, insert = globals()[sys.argv.pop()], sys.argv.pop(), Database.insert
def inserting(db, table, rows):
    insert(db, table, rows)
    if table.name == name:
        fault(db)
Database.insert = inserting
main()
"""
# A kill comes as the finished draft is about to be moved into place.
EXPORTS = f"""{FAULTS}
import json, pathlib
if sys.argv[1] == "kill":
    move = pathlib.Path.replace
    pathlib.Path.replace = lambda file, target: kill() if "exports" in file.parts else move(file, target)
else:
    import matplotlib.font_manager  # It may have a cache to write.
    full_disk()
for command in json.loads(sys.argv[2]):
    sys.argv = ["sondage", *command]
    try:
        main()
    except SystemExit as end:
        print(end.code)
"""


@pytest.fixture(scope="module")
def designed(tmp_path_factory):
    root = shutil.copytree(PROJECT, tmp_path_factory.mktemp("designed") / "project")
    sondage.run(root, stage="design")
    return root


@pytest.fixture(scope="module")
def softer(designed):
    """The same project, designed with another strength at the site of its cases."""
    root = shutil.copytree(PROJECT, designed.with_name("softer"))
    with (root / "data/raw/samples.csv").open("a") as file:
        file.write("synthetic-2,BH1,U2,2.5,35,UU,33\n")
    sondage.run(root, stage="design")
    return root


def files_in(folder):
    return {file: file.read_bytes() for file in folder.rglob("*") if file.is_file()}


@pytest.mark.parametrize(("fault", "status"), [("kill", -9), ("full_disk", 1), ("ctrl_c", 130)])
def test_an_interrupted_run_keeps_its_finished_stages(designed, softer, tmp_path, python, contents, fault, status):
    root = shutil.copytree(softer, tmp_path / "project")
    shutil.copy(designed / "data/raw/samples.csv", root / "data/raw")
    before = contents(root)
    expected = contents(designed)
    for table, finished in PARTS.items():
        done = python("-B", "-c", DESIGN, "design", "-C", root, table, fault)
        assert (done.returncode, "disk" in done.stderr) == (status, fault == "full_disk"), done.stderr
        after = contents(root)
        assert {stage for stage, current, *_ in after["stages"] if current} == finished
        assert after[table] == before[table] != expected[table]
        assert json.loads((root / "data/processed/soil-models.json").read_bytes())
    sondage.run(root, stage="design")
    assert contents(root) == expected
    assert len({(one / "data/processed/soil-models.json").read_bytes() for one in (root, designed)}) == 1


def export_command(root, name, exports):
    """Its output holds an earlier export already."""
    output = exports / name
    previous = output / "spt.csv" if name in ("csv", "parquet", "vtk", "figures") else output
    previous.parent.mkdir(parents=True, exist_ok=True)
    previous.write_text("The previous export")
    chosen = ["--file-type=svg", "--site=synthetic-1", "--location=BH1"] if name == "figures" else []
    return ["export", "-C", str(root), "--format", name, "--output", str(output), *chosen]


def test_each_export_to_a_full_disk_says_so_and_leaves_the_previous_one(designed, tmp_path, python):
    exports = tmp_path / "exports"
    commands = [export_command(designed, name, exports) for name in FORMATS]
    before = files_in(exports)
    done = python("-B", "-c", EXPORTS, "full_disk", json.dumps(commands))
    assert done.stdout.split() == ["1"] * len(FORMATS)
    assert done.stderr.count("disk's free space") == len(FORMATS), done.stderr
    assert files_in(exports) == before


@pytest.mark.parametrize("name", ["geojson", "csv", "pdf"])  # The others are delivered as the first two are.
def test_a_killed_export_leaves_the_previous_one(designed, tmp_path, python, name):
    exports = tmp_path / "exports"
    command = export_command(designed, name, exports)
    before = files_in(exports)
    assert python("-c", EXPORTS, "kill", json.dumps([command])).returncode == -9
    after = files_in(exports)
    drafts = {file for file in after if any(part.startswith(".") for part in file.relative_to(exports).parts)}
    assert {file: after[file] for file in after.keys() - drafts} == before
