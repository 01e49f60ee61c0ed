import os
import shutil
import sys
from pathlib import Path

import pytest

import sondage
from sondage import workers
from sondage.design import stage as design_stage
from sondage.design.batch import SiteBatch
from sondage.ingest.staging import changes as staging
from sondage.store import Database, notes

pytestmark = pytest.mark.slow


ROOT = Path(__file__).parents[2]


@pytest.fixture(autouse=True)
def two_cores(monkeypatch):
    for module in (workers, design_stage):
        monkeypatch.setattr(module, "cores", lambda: 2)


def test_files_read_by_workers_give_the_same_tables(make_project, contents, monkeypatch):
    files = {f"s{i % 2}/P{i}.csv": f"top_m,base_m,qd_mpa\n0,1,{i + 1}\n1,2,x\n" for i in range(6)}
    alone, together = make_project(files, name="alone"), make_project(files, name="together")
    sondage.run(alone, stage="ingest")
    monkeypatch.setattr(staging, "MANY_FILES", 2)
    monkeypatch.setattr(staging, "FILES_PER_TASK", 1)
    sondage.run(together, stage="ingest")
    assert len(contents(together)["dpt"]) == 6
    assert contents(together) == contents(alone)


def test_every_kind_of_case_designed_by_workers_gives_the_same_tables(tmp_path, contents, monkeypatch):
    alone, together = tmp_path / "alone", tmp_path / "together"
    shutil.copytree(ROOT / "data" / "raw", alone / "data" / "raw")
    shipped = (ROOT / "sondage.toml").read_text(encoding="utf-8")
    (alone / "sondage.toml").write_text(
        shipped.replace("mesh_fineness = 0.6", "mesh_fineness = 0.25"), encoding="utf-8"
    )
    sondage.run(alone, stage="fit")
    shutil.copytree(alone, together)
    sondage.run(alone, stage="design")
    monkeypatch.setattr(design_stage, "BATCH_ROWS", 400)  # Each location counts for a hundred.
    monkeypatch.setattr(design_stage, "MANY_BATCHES", 1)
    monkeypatch.setattr(notes, "BATCH_SITES", 2)
    extracted, extract = [], SiteBatch.extract
    monkeypatch.setattr(SiteBatch, "extract", lambda batch, db: extracted.append(batch.sites) or extract(batch, db))
    sondage.run(together, stage="design")
    expected = contents(alone)
    assert all(expected[name] for name in ("settlements", "pile_capacity", "lateral_response", "foundation_options"))
    assert contents(together) == expected
    assert len(extracted) > 1
    assert ["bejaia" in sites for sites in extracted].count(True) == 1

    # A comparison alone is redone, from the stored results of the cases that it builds on.
    with Database.open(together / "data/processed/sondage.duckdb") as db:
        db.execute("DELETE FROM stage_parts WHERE part IN (SELECT case_name FROM cases WHERE kind = 'comparison')")
        db.execute("DELETE FROM foundation_options; UPDATE stages SET current = false WHERE stage = 'design'")
    sondage.run(together, stage="design")
    assert contents(together) == expected


def test_results_come_in_order_and_jobs_are_drawn_only_just_ahead():
    drawn = []
    results = workers.in_workers(abs, (drawn.append(job) or job for job in range(0, -9, -1)), at_most=2)
    assert (next(results), len(drawn)) == (0, 3)
    assert list(results) == list(range(1, 9))


def test_a_worker_that_dies_gives_a_message():
    with pytest.raises(sondage.SondageError, match="lack of memory"):
        list(workers.in_workers(os._exit, [1, 1], at_most=2))


CTRL_C_AS_WORKERS_START = """
import os, signal, sys, time
from joblib.externals.loky.backend.popen_loky_posix import Popen
from sondage import workers
os.setsid()  # So that the signal reaches this run and its workers alone.
signal.signal(signal.SIGINT, signal.default_int_handler)
workers.cores, launch = lambda: 2, Popen._launch
def interrupted(self, process):
    launch(self, process)
    time.sleep(float(sys.argv[1]))
    os.killpg(os.getpid(), signal.SIGINT)
Popen._launch = interrupted
try:
    list(workers.in_workers(time.sleep, [30] * 4, at_most=2))
except KeyboardInterrupt:
    print("stopped")
"""


@pytest.mark.skipif(sys.platform == "win32", reason="signals to a group of processes need POSIX")
@pytest.mark.parametrize("delay_s", [0.05, 0.3])
def test_ctrl_c_as_workers_start_stops_the_run_with_no_traceback(python, delay_s):
    done = python("-c", CTRL_C_AS_WORKERS_START, delay_s)
    assert (done.stdout, done.stderr) == ("stopped\n", "")
