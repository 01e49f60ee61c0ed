"""Rows as the XML of a worksheet, made a column at a time, and put into a workbook that XlsxWriter laid out.

XlsxWriter takes a Python call for each cell, which is ten times as slow on the millions of cells of an archive.
"""

import re
import shutil
import tempfile
import zipfile
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import IO
from xml.sax.saxutils import escape

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from xlsxwriter.utility import xl_col_to_name, xl_range

MAX_CELL_LENGTH = 32_767
CUT_MARK = " [cut here: see the CSV export]"
BATCH_ROWS = 10_000
LARGEST_WITHOUT_ZIP64 = 2_000_000_000
END_OF_ROWS = b"</sheetData>"
_DIMENSION = re.compile(rb'(?<=<dimension ref=")[^"]*')
# XML cannot hold these, so a workbook spells them `_x001B_`. Text that looks like such a spelling has its `_` spelt.
_TO_SPELL = re.compile(r"[\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4})")


@dataclass(frozen=True)
class SheetRows:
    """The rows that go below those which a sheet has."""

    first_row: int  # From 0.
    count: int
    width: int
    batches: Iterable[pa.RecordBatch]  # Read only when the sheet's turn comes.


def fill(layout: IO[bytes], sheets: Iterable[SheetRows], path: Path) -> None:
    """Write the workbook `layout` to `path`, with rows added to each of its sheets in turn."""
    with zipfile.ZipFile(layout) as source, zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as book:
        added = {f"xl/worksheets/sheet{number}.xml": rows for number, rows in enumerate(sheets, start=1)}
        for name in source.namelist():
            # By way of a file, since a member's size must be known beforehand, and may exceed the memory.
            with tempfile.TemporaryFile(dir=path.parent) as xml:
                xml.writelines(_with_rows(source.read(name), added[name]) if name in added else [source.read(name)])
                is_large = xml.tell() > LARGEST_WITHOUT_ZIP64
                xml.seek(0)
                with book.open(name, "w", force_zip64=is_large) as member:
                    shutil.copyfileobj(xml, member)


def _with_rows(sheet: bytes, rows: SheetRows) -> Iterable[bytes]:
    extent = xl_range(0, 0, rows.first_row + rows.count - 1, rows.width - 1)
    head, _, tail = _DIMENSION.sub(extent.encode(), sheet, count=1).partition(END_OF_ROWS)
    yield head
    row = rows.first_row
    for batch in rows.batches:
        for start in range(0, len(batch), BATCH_ROWS):
            yield _rows_xml(batch.slice(start, BATCH_ROWS), row + start)
        row += len(batch)
    yield END_OF_ROWS + tail


def _rows_xml(batch: pa.RecordBatch, first_row: int) -> bytes:
    numbers = pa.array(np.arange(len(batch)) + first_row + 1).cast(pa.string())
    cells = [
        _end_to_end(f'<c r="{xl_col_to_name(index)}', numbers, _rest_of_cells(column)).fill_null("")
        for index, column in enumerate(batch.columns)
        if column.null_count < len(column)
    ]
    return "".join(_end_to_end('<row r="', numbers, '">', *cells, "</row>").to_pylist()).encode()


def _rest_of_cells(column: pa.Array) -> pa.Array:
    """What follows each cell's address; null for an empty cell. No text ever becomes a formula, a link or a number."""
    if pa.types.is_boolean(column.type):
        return pc.if_else(column, '" t="b"><v>1</v></c>', '" t="b"><v>0</v></c>')
    distinct = column.dictionary_encode()
    values = distinct.dictionary
    if pa.types.is_integer(column.type) or pa.types.is_floating(column.type):
        digits = values.cast(pa.string())
        as_text = _end_to_end('" t="inlineStr"><is><t>', digits, "</t></is></c>")
        cells = pc.if_else(pc.is_finite(values), _end_to_end('"><v>', digits, "</v></c>"), as_text)
    else:
        cells = pa.array([_rest_of_text_cell(str(value)) for value in values.to_pylist()], pa.string())
    return cells.take(distinct.indices)


def _rest_of_text_cell(text: str) -> str | None:
    if not text:
        return None
    if len(text) > MAX_CELL_LENGTH:
        text = text[: MAX_CELL_LENGTH - len(CUT_MARK)] + CUT_MARK
    space = ' xml:space="preserve"' if text != text.strip() else ""
    spelt = _TO_SPELL.sub(lambda found: f"_x{ord(found[0]):04X}_", escape(text))
    return f'" t="inlineStr"><is><t{space}>{spelt}</t></is></c>'


def _end_to_end(*parts: pa.Array | str) -> pa.Array:
    """Null where any part is."""
    return pc.binary_join_element_wise(*parts, "")
