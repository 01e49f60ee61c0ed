"""Keeps the table `notes` in step with the worded columns: a row for each message, wherever it is said."""

import json
from collections.abc import Collection, Iterable, Iterator

import pyarrow as pa

from sondage.messages import decoded
from sondage.store.database import Database
from sondage.store.layout import literal
from sondage.store.schema import Table
from sondage.store.tables.core import NOTE_PLACES, NOTES

BATCH_SITES = 500  # The notes of thousands of sites at once are more than DuckDB can tell apart within its memory.


def refresh(db: Database, tables: Iterable[Table], sites: Collection[str] | None = None) -> None:
    """Write the notes of these tables anew; with `sites`, only those of these sites."""
    subjects = [table for table in tables if (table.worded or table.failures) and table.role != "internal"]
    if subjects and sites is None:
        _refresh(db, subjects, None)
    elif subjects and sites:
        in_order = sorted(sites)
        for start in range(0, len(in_order), BATCH_SITES):
            _refresh(db, subjects, in_order[start : start + BATCH_SITES])


def _refresh(db: Database, subjects: list[Table], sites: Collection[str] | None) -> None:
    with db.filter(sites, {}, few=0) as (chosen, _):
        names = ", ".join(literal(table.name) for table in subjects)
        db.execute(f"DELETE FROM {NOTES.name} WHERE subject IN ({names}) AND {chosen}")
        cells = " UNION ALL ".join(query for table in subjects for query in _cells(table, chosen))
        lines = db.rows(
            f"SELECT DISTINCT unnest(string_split(coded, chr(10))) FROM (SELECT DISTINCT coded FROM ({cells}))"
        )
        with db.viewing("said", _messages(line for (line,) in lines)):
            db.execute(
                f"INSERT INTO {NOTES.name} BY NAME SELECT DISTINCT * EXCLUDE (line) "
                f"FROM (SELECT * EXCLUDE (coded), unnest(string_split(coded, chr(10))) AS line FROM ({cells})) "
                "JOIN said USING (line)"
            )


def _cells(table: Table, chosen: str) -> Iterator[str]:
    """Queries for the codes of each worded column, and for those of each verdict that is a failure."""
    places = ", ".join(place if place in table.names else f"NULL::VARCHAR AS {place}" for place in NOTE_PLACES)
    columns = [table.column(name).coded.name for name in table.worded]
    said = [(f"{column} <> ''", column) for column in columns]
    said += [(condition, literal(note.coded())) for condition, note in table.failures]
    for condition, coded in said:
        yield (
            f"SELECT DISTINCT {literal(table.name)} AS subject, {places}, {coded} AS coded "
            f'FROM "{table.name}" WHERE ({condition}) AND {chosen}'
        )


def _messages(lines: Iterable[str]) -> pa.Table:
    rows = [
        {
            "line": line,
            "code": said.code,
            "weight": said.weight,
            "message": str(said),
            "parameters": json.dumps(said.plain()[1], ensure_ascii=False) if said.parameters else None,
        }
        for line in lines
        for said in decoded(line).messages
    ]
    names = ("line", "code", "weight", "message", "parameters")
    return pa.Table.from_pylist(rows, pa.schema([(name, pa.string()) for name in names]))
