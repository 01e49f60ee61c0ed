import io
import math

import numpy as np
import openpyxl
import pyarrow as pa
import xlsxwriter
from openpyxl.utils.escape import unescape

from sondage.export import xlsx_rows
from sondage.export.xlsx_rows import SheetRows, fill


def written(path, **columns):
    layout = io.BytesIO()
    with xlsxwriter.Workbook(layout, {"in_memory": True}) as book:
        book.add_worksheet().write_row(0, 0, list(columns))
    rows = pa.table(columns)
    fill(layout, [SheetRows(1, len(rows), len(columns), rows.to_batches(5))], path)
    return path


def cells(path):
    """In its quick mode, openpyxl trusts the extent that the sheet states."""
    book = openpyxl.load_workbook(path, read_only=True)
    rows = list(book.active.iter_rows(min_row=2, values_only=True))
    book.close()
    return rows


def test_numbers_come_back_to_the_last_digit_in_their_rows(tmp_path, monkeypatch):
    monkeypatch.setattr(xlsx_rows, "BATCH_ROWS", 3)
    rng = np.random.default_rng(1)
    numbers = (rng.normal(size=40) * 10.0 ** rng.integers(-30, 30, 40)).tolist()
    counts = [None if n % 3 else n for n in range(40)]
    flags = [(True, False, None, True)[n % 4] for n in range(40)]
    path = written(tmp_path / "a.xlsx", number=numbers, nothing=pa.nulls(40, pa.string()), count=counts, flag=flags)
    assert cells(path) == list(zip(numbers, [None] * 40, counts, flags, strict=True))


def test_a_number_that_a_workbook_cannot_hold_is_text(tmp_path):
    assert cells(written(tmp_path / "a.xlsx", value=[math.inf, -math.inf, 0.0])) == [("inf",), ("-inf",), (0,)]


def test_any_text_comes_back_whole(tmp_path):
    texts = ["<r>a</r>", "a & b", " padded ", "two\r\nlines", "\x1b[0m", "_x0041_", "_x0041\x01", "=1+1", "001", "é 土"]
    assert [unescape(text) for (text,) in cells(written(tmp_path / "a.xlsx", text=texts))] == texts


def test_a_text_too_long_for_a_cell_says_that_it_was_cut(tmp_path):
    [(text,)] = cells(written(tmp_path / "a.xlsx", text=["&" * 40_000]))
    assert len(text) == 32_767
    assert text.endswith("& [cut here: see the CSV export]")
