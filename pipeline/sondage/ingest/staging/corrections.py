"""Corrections kept as data: the slip stays in its file, and its cell is swapped as the file is read."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from sondage.ingest.contract import FileReading, RawTable
from sondage.ingest.convert.cells import Labels, labels, parse_cell
from sondage.ingest.convert.chunks import unpacked
from sondage.messages.ingest import files as say
from sondage.store.database import Database
from sondage.store.tables.records import CORRECTIONS_KIND
from sondage.store.tables.records.sources import corrected_path


@dataclass(frozen=True, order=True)
class Correction:
    file: str  # Under the raw folder.
    row: int
    column: str
    printed: str
    corrected: str
    stated_in: str


def files_with_corrections(db: Database) -> set[str]:
    query = "SELECT file FROM staged_files JOIN staged_chunks USING (path) WHERE kind = ?"
    return {file for (file,) in db.rows(query, [CORRECTIONS_KIND.kind])}


def applied_corrections(db: Database) -> list[Correction]:
    found = []
    for path, data in db.rows("SELECT path, data FROM staged_chunks WHERE kind = ?", [CORRECTIONS_KIND.kind]):
        rows = unpacked(CORRECTIONS_KIND, path, None, data)
        lines = np.nan_to_num(rows.number("file_row"))
        for row in np.flatnonzero(rows.number("applied") == 1).tolist():
            file, column, printed, new = (
                rows.text(n).name(row) for n in ("file", "file_column", "printed", "corrected")
            )
            found.append(Correction(corrected_path(path, file), int(lines[row]), column, printed, new, path))
    return sorted(found)


def corrected(reading: FileReading, corrections: Sequence[Correction]) -> list[RawTable]:
    """The file's tables with the corrections made. One that does not find its printed value is an error."""
    tables = reading.tables
    for correction in {replace(one, stated_in=""): one for one in corrections}.values():
        mended = [_mended(table, correction) for table in tables]
        tables = [new or old for new, old in zip(mended, tables, strict=True)]
        if any(mended):
            cause = say.CORRECTION_APPLIED(
                printed=correction.printed, corrected=correction.corrected, stated_in=correction.stated_in
            )
            reading.report("note", cause, rows=[correction.row], column=correction.column)
        else:
            cause = say.CORRECTION_CELL_NOT_FOUND(printed=correction.printed, stated_in=correction.stated_in)
            reading.report("error", cause, rows=[correction.row], column=correction.column)
    return tables


def _mended(table: RawTable, correction: Correction) -> RawTable | None:
    rows = np.flatnonzero(table.rows == correction.row)
    for name, cells in table.columns.items() if len(rows) and table.kind != CORRECTIONS_KIND.kind else ():
        if correction.column.casefold() in (cells.heading.casefold(), name):
            column = labels(cells)
            if _same(column.name(rows[0]), correction.printed, cells.decimal):
                codes = column.codes.copy()
                codes[rows] = len(column.names)
                values = Labels.of(codes, [*column.names, correction.corrected]).arrow()
                return replace(table, columns={**table.columns, name: replace(cells, values=values)})
    return None


def _same(cell: str, printed: str, decimal: str | None) -> bool:
    return cell == printed or math.isclose(parse_cell(cell, decimal, "").value, parse_cell(printed, None, "").value)
