"""One workbook: a sheet of contents, a sheet for each table, and a sheet that describes every column."""

import io
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

import pyarrow as pa
import xlsxwriter
from xlsxwriter.format import Format
from xlsxwriter.worksheet import Worksheet

from sondage.export.tables import batches, exported_tables, synthetic_sites
from sondage.export.xlsx_rows import SheetRows, fill
from sondage.store import Database
from sondage.store.schema import Table

FOLDER = False
HEADER_ROWS = 2  # Names, then units.
ROWS_PER_SHEET = 1_048_576 - HEADER_ROWS
MAX_NAME_LENGTH = 31
CREATED = datetime(2000, 1, 1)  # Fixed, so that the same database gives the same bytes.


@dataclass(frozen=True)
class TablePart:
    """The rows of a table that go on one sheet."""

    table: Table
    sheet: str
    rows: int


def write(db: Database, path: Path) -> None:
    parts = {table: list(_parts(db, table)) for table in exported_tables()}
    layout = io.BytesIO()
    with xlsxwriter.Workbook(layout, {"in_memory": True}) as book:
        book.set_properties({"title": "sondage export", "created": CREATED})
        bold = book.add_format({"bold": True})
        sheets = [_contents(book.add_worksheet("contents"), parts.values(), synthetic_sites(db), bold)]
        for table, its_parts in parts.items():
            rows = _cut_at_sheets(db, table)
            for part in its_parts:
                _head(book.add_worksheet(part.sheet), part, bold)
                sheets.append(SheetRows(HEADER_ROWS, part.rows, len(table.columns), _first(part.rows, rows)))
        sheets.append(_columns(book.add_worksheet("columns"), parts, bold))
    fill(layout, sheets, path)


def _parts(db: Database, table: Table) -> Iterator[TablePart]:
    [(count,)] = db.rows(f'SELECT count(*) FROM "{table.name}"')
    for number, start in enumerate(range(0, max(count, 1), ROWS_PER_SHEET), start=1):
        suffix = f" ({number})" if number > 1 else ""
        yield TablePart(table, table.name[: MAX_NAME_LENGTH - len(suffix)] + suffix, min(count - start, ROWS_PER_SHEET))


def _cut_at_sheets(db: Database, table: Table) -> Iterator[pa.RecordBatch]:
    """The table's rows, in batches of which none runs from one sheet onto the next."""
    done = 0
    for batch in batches(db, table):
        rest = batch
        while len(rest):
            piece = rest.slice(0, ROWS_PER_SHEET - done % ROWS_PER_SHEET)
            rest = rest.slice(len(piece))
            done += len(piece)
            yield piece


def _first(count: int, rows: Iterator[pa.RecordBatch]) -> Iterator[pa.RecordBatch]:
    while count:
        batch = next(rows)
        count -= len(batch)
        yield batch


def _contents(sheet: Worksheet, parts: Iterable[list[TablePart]], synthetic: list[str], bold: Format) -> SheetRows:
    lines: list[Sequence[object]] = [(p.sheet, p.rows, p.table.description) for table in parts for p in table]
    if synthetic:
        lines.insert(0, ("SYNTHETIC DATA", None, f"The records of these sites are made up: {', '.join(synthetic)}"))
    return _list(sheet, {"sheet": 32, "rows": 10, "description": 110}, lines, bold)


def _columns(sheet: Worksheet, tables: Iterable[Table], bold: Format) -> SheetRows:
    lines = [(table.name, column.name, column.unit, column.description) for table in tables for column in table.columns]
    return _list(sheet, {"table": 28, "column": 30, "unit": 10, "description": 110}, lines, bold)


def _list(sheet: Worksheet, widths: dict[str, int], lines: Sequence[Sequence[object]], bold: Format) -> SheetRows:
    for index, width in enumerate(widths.values()):
        sheet.set_column(index, index, width)
    sheet.freeze_panes(1, 0)
    sheet.write_row(0, 0, list(widths), bold)
    rows = pa.record_batch([pa.array(cells) for cells in zip(*lines, strict=True)], list(widths))
    return SheetRows(1, len(lines), len(widths), [rows])


def _head(sheet: Worksheet, part: TablePart, bold: Format) -> None:
    columns = part.table.columns
    for index, column in enumerate(columns):
        sheet.set_column(index, index, max(len(column.name) + 3, 18 if column.sql_type == "VARCHAR" else 10))
    sheet.freeze_panes(HEADER_ROWS, 0)
    sheet.autofilter(HEADER_ROWS - 1, 0, HEADER_ROWS - 1 + part.rows, len(columns) - 1)
    sheet.write_row(0, 0, part.table.names, bold)
    sheet.write_row(1, 0, [column.unit for column in columns])
