"""What it means for a file of an earlier release to open whole."""

import json

import duckdb

from sondage.store import Database
from sondage.store.tables import all_tables

# Opening a database records its layout and its tables anew, and marks its stages as stale.
BOOKKEEPING = {"sondage_format", "sondage_tables", "stages", "stage_parts"}


def assert_opens_whole(root):
    """Every table, column and row of a project's database is kept, whether it is only read or brought up to date."""
    path = root / "data/processed/sondage.duckdb"
    with duckdb.connect(path, read_only=True) as old:
        names = [name for (name,) in old.sql("SHOW TABLES").fetchall()]
        columns = {name: [row[:2] for row in old.sql(f'DESCRIBE "{name}"').fetchall()] for name in names}
        rows = {name: old.sql(f'FROM "{name}" ORDER BY ALL').fetchall() for name in set(names) - BOOKKEEPING}
    assert sum(map(bool, rows.values())) > 20
    with Database.open(path, read_only=True) as db:
        for name in rows.keys() & all_tables().keys():
            assert len(db.read_as_stored(all_tables()[name])) == len(rows[name]), name
    with Database.open(path) as db:
        for name in names:
            assert [row[:2] for row in db.rows(f'DESCRIBE "{name}"')][: len(columns[name])] == columns[name], name
        for name in rows:
            fields = ", ".join(f'"{column}"' for column, _ in columns[name])
            assert db.rows(f'SELECT {fields} FROM "{name}" ORDER BY ALL') == rows[name], name


def assert_reads_whole(kind, file):
    """Every entry of a calibration, or of a set of soil models, is written back as it was read."""
    text = file.read_text(encoding="utf-8")
    assert _entries(json.loads(text)) <= _entries(json.loads(kind.from_json(text).to_json()))


def _entries(value, path=""):
    if isinstance(value, dict):
        return {entry for key in value if key != "format_version" for entry in _entries(value[key], f"{path}/{key}")}
    if isinstance(value, list):
        return {entry for at, item in enumerate(value) for entry in _entries(item, f"{path}/{at}")}
    return {(path, json.dumps(value))}
