"""The first release's own code, taken from git, writes projects that today's code must open and run."""

import io
import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import duckdb
import pandas as pd
import pytest

import sondage
from sondage.ground.calibration import Calibration
from tests.interface.stored import assert_opens_whole, assert_reads_whole

pytestmark = pytest.mark.slow

RELEASE = "33916d1"
CHECKOUT = Path(__file__).parents[2]
DATABASE = "data/processed/sondage.duckdb"
CALIBRATION = "example/data/processed/calibration.json"
FOOTING = {"width_m": 2, "depth_m": 1, "pressures_kpa": [60, 150], "unit_weight_kn_m3": 19, "calibration": CALIBRATION}
LOG = "top_m,base_m,qd_mpa\n0,3,2.5\n3,12,6\n"
# Eight sites of the example are enough for its cases and its calibration.
WRITE_PROJECTS = f"""
import pathlib, shutil, sondage
assert pathlib.Path(sondage.__file__).resolve().is_relative_to(pathlib.Path.cwd().resolve())
sondage.init("example", example=True)
for site in sorted(pathlib.Path("example/data/raw").glob("synthetic-*"))[8:]:
    shutil.rmtree(site)
sondage.run("example", stage="design")
sondage.run("published")
sondage.settle("log.csv", **{FOOTING}).to_csv("settled.csv")
"""
# The answers of each kind of case: the table, what tells its rows apart within a location, and the value.
ANSWERS = [
    ("settlements", ["method", "pressure_kpa"], "settlement_mm"),
    ("bearing", ["method"], "allowable_kpa"),
    ("footing_sizes", [], "width_m"),
    ("pile_capacity", ["method", "length_m"], "total_kn"),
    ("lateral_response", ["method", "load_kn"], "deflection_mm"),
    ("column_improvement", ["method", "pressure_kpa"], "improvement_factor"),
]


@pytest.fixture(scope="module")
def release(tmp_path_factory):
    """A folder with the release's source, and the two projects that it has run: its example and its published cases."""
    command = ["git", "-C", CHECKOUT, "archive", "--format=zip", RELEASE]
    if not shutil.which("git") or (archive := subprocess.run(command, capture_output=True)).returncode:
        pytest.skip(f"this checkout lacks the history of commit {RELEASE}")
    folder = tmp_path_factory.mktemp("release")
    zipfile.ZipFile(io.BytesIO(archive.stdout)).extractall(folder)
    shutil.copytree(folder / "data", folder / "published/data")
    shutil.copy(folder / "sondage.toml", folder / "published")
    (folder / "log.csv").write_text(LOG)
    environment = os.environ | {"PYTHONPATH": str(folder / "pipeline")}
    subprocess.run([sys.executable, "-c", WRITE_PROJECTS], cwd=folder, env=environment, check=True)
    return folder


def answers(root, table, keys, value):
    with duckdb.connect(root / DATABASE, read_only=True) as connection:
        rows = connection.sql(f"FROM {table} WHERE {value} IS NOT NULL").df().round(dict.fromkeys(keys, 6))
    return rows.set_index(["case_name", "site", "location", *keys])[value]


def test_every_promise_of_the_release_is_still_listed(release):
    then, now = (
        (root / "tests/interface/promised.txt").read_text("utf-8").splitlines() for root in (release, CHECKOUT)
    )
    assert set(then) - set(now) == set()


@pytest.mark.parametrize("name", ["example", "published"])
def test_its_database_opens_whole(release, tmp_path, name):
    assert_opens_whole(shutil.copytree(release / name, tmp_path / name))


def test_its_calibration_opens_whole_and_gives_the_same_settlements(release, monkeypatch):
    assert_reads_whole(Calibration, release / CALIBRATION)
    monkeypatch.chdir(release)
    columns = ["settlement_mm", "lower_mm", "upper_mm"]
    expected = pd.read_csv("settled.csv")[columns].to_numpy()
    assert sondage.settle("log.csv", **FOOTING)[columns].to_numpy() == pytest.approx(expected, rel=1e-6)


# The example derives its calibration anew, from specimens whose fits have since been improved.
@pytest.mark.parametrize(("name", "stage", "tolerance"), [("published", "report", 1e-3), ("example", "design", 0.05)])
def test_its_project_runs_unchanged_and_keeps_its_answers(release, tmp_path, name, stage, tolerance):
    root = shutil.copytree(release / name, tmp_path / name)
    assert "error" not in set(sondage.run(root, stage=stage)["severity"])
    for answer in ANSWERS:
        then = answers(release / name, *answer)
        assert len(then) > 0
        now = answers(root, *answer).reindex(then.index)
        assert now.to_dict() == pytest.approx(then.to_dict(), rel=tolerance), answer
