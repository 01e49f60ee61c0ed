"""Files that a release wrote must open whole in every later one. Never write these fixtures again: add new ones."""

import json
import lzma
import shutil
from pathlib import Path

import duckdb
import pytest

import sondage
from sondage.ground import calibration
from sondage.ground.calibration import Calibration
from sondage.ground.soil_models import SoilModels
from sondage.ground.soil_models import model as soil_model
from sondage.store import Database
from sondage.store.fields import MeshField
from sondage.store.layout import SCHEMA_VERSION
from sondage.store.tables import all_tables
from tests.interface.stored import assert_opens_whole, assert_reads_whole

pytestmark = pytest.mark.slow


FIXTURES = Path(__file__).parent
DATABASES = ["format-1", "format-1-ground-model"]
DOCUMENTS = {
    "format-1/calibration.json": Calibration,
    "calibration-2/synthetic-spt.json": Calibration,
    "soil-models-1/synthetic.json": SoilModels,
    "format-1-ground-model/soil-models.json": SoilModels,
}
each_database = pytest.mark.parametrize("project", DATABASES, indirect=True)


@pytest.fixture
def project(tmp_path, request):
    """The records and settings of a small synthetic project, with the database that a release built from them."""
    fixture = FIXTURES / getattr(request, "param", "format-1")
    root = shutil.copytree(fixture / "project", tmp_path / "project")
    (root / "data" / "processed").mkdir()
    (root / "data/processed/sondage.duckdb").write_bytes(lzma.decompress((fixture / "sondage.duckdb.xz").read_bytes()))
    return root


@each_database
def test_a_stored_database_opens_with_every_row_and_column(project):
    assert_opens_whole(project)


@each_database
def test_released_columns_keep_their_positions(project):
    with duckdb.connect(str(project / "data/processed/sondage.duckdb"), read_only=True) as old:
        for name in {name for (name,) in old.sql("SHOW TABLES").fetchall()} - {"site_diary"}:
            released = [column for column in old.table(name).columns if not column.endswith("_coded")]
            assert all_tables()[name].names[: len(released)] == released


@pytest.mark.parametrize("project", ["format-1-ground-model"], indirect=True)
def test_stored_fields_are_still_read(project):
    fields = [MeshField.from_bytes(bytes(data)) for data in sondage.table("finite_element_fields", project)["data"]]
    assert len(fields) > 0
    assert all(len(field.stress_kpa) == len(field.material) > 0 for field in fields)


def test_every_table_of_a_format_1_database_is_read_before_any_run(project):
    tables = {name: sondage.table(name, project) for name in all_tables()}
    assert all(list(rows) == all_tables()[name].names for name, rows in tables.items())
    assert len(tables["layers"]) > 0
    assert tables["layers"]["geology"].isna().all()
    assert tables["water_readings"].empty


def test_a_users_table_gives_way_whole_to_a_newly_declared_name(project):
    path = str(project / "data/processed/sondage.duckdb")
    with duckdb.connect(path) as connection:
        connection.execute(
            'CREATE TABLE Water_Readings (id INTEGER PRIMARY KEY, site VARCHAR, "my note" VARCHAR);'
            "INSERT INTO water_readings VALUES (1, 'synthetic-01', 'mine'), (2, NULL, 'too');"
            'CREATE UNIQUE INDEX by_note ON water_readings ("my note", site);'
            "CREATE TABLE water_readings_user AS SELECT 7 AS taken; CREATE VIEW cpt_tests AS SELECT 42 AS answer"
        )
    assert sondage.table("water_readings", project).empty
    causes = sondage.run(project, stage="ingest").query("severity == 'warning'")["cause"]
    assert sum("'Water_Readings_user_2'" in cause or "'cpt_tests_user'" in cause for cause in causes) == 2
    with duckdb.connect(path) as connection:
        assert connection.sql("FROM water_readings_user_2").fetchall() == [
            (1, "synthetic-01", "mine"),
            (2, None, "too"),
        ]
        assert connection.sql("FROM water_readings_user, cpt_tests_user").fetchall() == [(7, 42)]
        assert connection.table("water_readings").columns == all_tables()["water_readings"].names
        with pytest.raises(duckdb.ConstraintException):
            connection.execute("INSERT INTO water_readings_user_2 VALUES (3, 'synthetic-01', 'mine')")


def test_a_users_table_that_cannot_be_renamed_stops_the_run_and_stays(project):
    with duckdb.connect(path := str(project / "data/processed/sondage.duckdb")) as connection:
        connection.execute(
            "CREATE TABLE cpt_tests (id INT PRIMARY KEY); CREATE TABLE mine (id INT REFERENCES cpt_tests)"
        )
    with pytest.raises(sondage.SondageError, match="your table 'cpt_tests'"):
        sondage.run(project, stage="ingest")
    with duckdb.connect(path) as connection:
        assert connection.table("cpt_tests").columns == ["id"]


def test_a_users_column_gives_way_to_a_newly_declared_one(project):
    with duckdb.connect(path := str(project / "data/processed/sondage.duckdb")) as connection:
        connection.execute("ALTER TABLE samples ADD COLUMN condition INTEGER DEFAULT 3")
    with Database.open(Path(path)) as db:
        assert db.rows("SELECT DISTINCT condition_user, typeof(condition) FROM samples") == [(3, "VARCHAR")]


@each_database
def test_a_stored_project_runs_on_and_keeps_the_users_table(project):
    stored = sondage.table("settlements", project)
    assert "error" not in set(sondage.run(project, stage="design")["severity"])
    assert len(sondage.table("settlements", project)) >= len(stored) > 0
    with duckdb.connect(str(project / "data/processed/sondage.duckdb")) as connection:
        assert connection.sql("FROM site_diary").fetchall() == [("Synthetic entry",)]


def test_each_format_version_has_a_fixture():
    stated = {(kind, json.loads((FIXTURES / file).read_bytes())["format_version"]) for file, kind in DOCUMENTS.items()}
    newest = {Calibration: calibration.FORMAT_VERSION, SoilModels: soil_model.FORMAT_VERSION}
    assert stated == {(kind, version) for kind, last in newest.items() for version in range(1, last + 1)}
    assert {f"format-{version}" for version in range(1, SCHEMA_VERSION + 1)} <= set(DATABASES)


@pytest.mark.parametrize(("file", "kind"), DOCUMENTS.items())
def test_a_stored_file_opens_whole(file, kind):
    assert_reads_whole(kind, FIXTURES / file)
