import os
import subprocess
import sys
import weakref

import duckdb
import numpy as np
import pandas as pd
import pyarrow as pa
import pytest

from sondage import SondageError
from sondage.store import Database, database
from sondage.store.tables.records import DPT

pytestmark = pytest.mark.slow


ROWS = pd.DataFrame({"site": ["a", "b'; DROP TABLE dpt; --"], "qd_mpa": [1.0, np.nan]})


@pytest.fixture
def path(tmp_path):
    path = tmp_path / "sondage.duckdb"
    with Database.open(path) as db, db.transaction():
        db.insert(DPT, ROWS)
    return path


def sql(path, statement):
    with duckdb.connect(str(path)) as connection:
        return connection.execute(statement).fetchall()


def test_a_missing_number_is_null_and_only_the_named_sites_are_replaced(db):
    db.insert(DPT, ROWS)
    db.replace(DPT, pd.DataFrame({"site": ["a"], "qd_mpa": [2.0]}), ["a"])
    assert db.rows("SELECT qd_mpa FROM dpt ORDER BY site") == [(2.0,), (None,)]


def test_an_interrupted_transaction_changes_nothing(path):
    with Database.open(path) as db:
        with pytest.raises(KeyboardInterrupt), db.transaction():
            db.delete(DPT)
            raise KeyboardInterrupt
        assert len(db.read(DPT)) == 2


def test_a_lack_of_memory_gives_a_message_and_changes_nothing(path):
    with Database.open(path) as db:
        db.execute("SET memory_limit = '30MB'")
        with pytest.raises(SondageError, match="ran out of memory"), db.transaction():
            db.delete(DPT)
            db.rows("SELECT len(list(range)) FROM range(100000000)")
        assert len(db.read(DPT)) == 2


def test_every_table_and_column_has_a_comment(path):
    assert sql(path, "SELECT table_name FROM duckdb_tables() WHERE comment IS NULL") == []
    assert sql(path, "SELECT column_name FROM duckdb_columns() WHERE NOT internal AND comment IS NULL") == []


def test_a_newer_schema_is_refused_untouched(path):
    sql(path, "UPDATE sondage_format SET schema_version = 99")
    before = path.read_bytes()
    with pytest.raises(SondageError, match="schema version 99"):
        Database.open(path)
    assert path.read_bytes() == before


def test_what_an_older_layout_lacks_is_added_and_the_rows_stay(path):
    sql(path, "ALTER TABLE dpt DROP COLUMN rig; DROP TABLE cpt; CREATE INDEX mine ON dpt (site)")
    with Database.open(path) as db:
        assert len(db.read(DPT)) == 2
        assert db.rows("SELECT count(*) FROM cpt") == [(0,)]
        assert db.rows("SELECT index_name FROM duckdb_indexes()") == [("mine",)]


def test_someone_elses_database_and_a_damaged_file_are_refused(tmp_path):
    sql(tmp_path / "other.duckdb", "CREATE TABLE layers AS SELECT 1 AS mine")
    with pytest.raises(SondageError, match="did not make this database"):
        Database.open(tmp_path / "other.duckdb")
    (tmp_path / "damaged.duckdb").write_bytes(b"no database" * 1000)
    with pytest.raises(SondageError, match="cannot be opened"):
        Database.open(tmp_path / "damaged.duckdb")


@pytest.mark.parametrize("read_only", [False, True])
def test_a_database_held_by_another_program_says_what_to_close(path, read_only):
    hold = f"import duckdb, sys; c = duckdb.connect(sys.argv[1], read_only={read_only}); print(flush=True); input()"
    with subprocess.Popen([sys.executable, "-c", hold, path], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as holder:
        holder.stdout.readline()
        with pytest.raises(SondageError, match=r"open in another program.*Close"):
            Database.open(path)
        holder.communicate(b"\n")


def test_a_duckdb_1_client_opens_the_file(path):
    python = os.environ.get("SONDAGE_DUCKDB1_PYTHON")
    if not python:
        pytest.skip("set SONDAGE_DUCKDB1_PYTHON to an interpreter that has duckdb 1.x")
    read = "import duckdb, sys; c = duckdb.connect(sys.argv[1]); print(duckdb.__version__[0], len(c.sql('FROM dpt')))"
    assert subprocess.check_output([python, "-c", read, path], text=True).split() == ["1", "2"]


@pytest.mark.parametrize(("cores", "threads"), [(32, 4), (1, 1)])
def test_a_large_machine_does_not_share_the_memory_among_all_its_cores(tmp_path, monkeypatch, cores, threads):
    monkeypatch.setitem(database.FILE_CONFIG, "threads", cores)
    for read_only in (False, True):
        with Database.open(tmp_path / "db.duckdb", read_only=read_only) as db:
            assert db.rows("SELECT current_setting('threads')") == [(threads,)]


def test_inserted_rows_are_let_go_before_the_transaction_ends(path):
    with Database.open(path) as db, db.transaction():
        qd_mpa = np.arange(1000.0)
        in_memory = weakref.ref(qd_mpa)
        db.insert(DPT, pa.table({"qd_mpa": qd_mpa}))
        del qd_mpa
        assert db.rows("SELECT sum(qd_mpa) FROM dpt") == [(1 + 999 * 1000 / 2,)]
        assert in_memory() is None
