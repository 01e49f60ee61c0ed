"""Cells to values. Each distinct text of a column is parsed once, however many rows repeat it."""

import math
import re
import unicodedata
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from enum import IntEnum
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from sondage.ingest.contract import Cells
from sondage.ingest.convert import units
from sondage.ingest.convert.words import words

MANY_TEXTS = 500  # Above it, Arrow parses the plain numbers; below it, Python is the quicker to start.
BLANKS = frozenset(
    re.split(", ?", ",n a, na, nan, n d, nd, n r, nr, n m, nm, np, n p, null, none, nil, neant, dry, sec")
    + re.split(", ", "not encountered, not measured, non rencontre, non rencontree, non mesure, non mesuree")
)
UNSAVED_FORMULA = "#FORMULA"  # What a workbook's formula is read as, if no value was saved with it.
IN_DOUBT = "N? "  # Put before a blow count that would otherwise pass for a refusal, so that it is unreadable.
ERROR_CELL = re.compile(r"#(?:[^\W\d]{3,8}(?:/0)?[!?]|[¡¿][^\W\d]{3,8}(?:/0)?[!?]|FORMULA|#+)|Err:\d{3}")
REFUSAL = re.compile(r"\(?\b(?:refus(?:al|ed)?|ref|r|bouncing|rechazo|rifiuto|nega)\b\.?\)?", re.IGNORECASE)
YES = frozenset(
    ("true", "vrai", "yes", "y", "oui", "o", "x", "1", "1 0", "r", "ref", "refus", "refusal", "si", "sim", "ja")
)
NO = frozenset(("false", "faux", "no", "n", "non", "nao", "nein", "0", "0 0"))
_INVISIBLE = re.compile(r"\x1b\[[\d;]*m|[\x00-\x08\x0e-\x1b\x7f\u200b\ufeff]")
_TIDY = re.compile(r"(?:[!-<>-~]++(?: [!-~]++)*+)?")  # Most cells: nothing to clean.
_ASCII_FORMS = {0xFF01 + offset: 0x21 + offset for offset in range(94)} | {ord("−"): ord("-")}  # Of full-width signs.
_NUMBER = r"[+-]?(?:\d{1,3}(?:[ '’]\d{3})+(?:[.,]\d*)?|[.,]?\d[\d.,]*)(?:[eE][+-]?\d{1,3})?"
_CELL = re.compile(rf"(?P<bound>[<>]=?|[≤≥])? ?(?P<number>{_NUMBER}) ?(?P<rest>.*)", re.ASCII)
_ADVANCE = re.compile(rf"(?:/|for|pour|sur) ?(?P<number>{_NUMBER}) ?(?P<unit>.*)", re.ASCII | re.IGNORECASE)
_THOUSANDS = r"[+-]?[1-9]\d{{0,2}}(?:\{0}\d{{3}})+"
_GROUPED = {mark: re.compile(_THOUSANDS.format(mark)) for mark in ".,"}


class CellState(IntEnum):
    PLAIN = 0
    BLANK = 1
    AT_LEAST = 2
    AT_MOST = 3
    REFUSAL = 4  # With or without a count.
    UNREADABLE = 5
    AMBIGUOUS = 6  # `1,250`, with nothing to tell a decimal comma from a thousands mark.
    THOUSANDS = 7  # The same, read as 1250 because the other numbers use the other mark for decimals.


class ParsedCell(NamedTuple):
    value: float = math.nan
    state: CellState = CellState.BLANK
    advance_m: float = math.nan  # The 75 mm of `50/75mm`.
    scale: float = math.nan  # To the target unit, where the cell has a unit of its own.


_BLANK_CELL = np.array(ParsedCell(), dtype=np.float64)


@dataclass(frozen=True)
class Labels:
    """A column of text: each row's index in `names`, or -1 for a blank."""

    codes: NDArray[np.int32]
    names: Sequence[str]

    @classmethod
    def constant(cls, name: str | None, length: int) -> "Labels":
        return cls(np.full(length, 0 if name else -1, dtype=np.int32), [name or ""])

    @classmethod
    def of(cls, codes: NDArray[Any], texts: Iterable[str | None]) -> "Labels":
        """From texts that may repeat or be blank."""
        index: dict[str, int] = {}
        return cls(_numbered(texts, index)[codes], list(index))

    @classmethod
    def joined(cls, *columns: "Labels") -> "Labels":
        index: dict[str, int] = {}
        codes = [_numbered(column.names, index)[column.codes] for column in columns]
        return cls(np.concatenate(codes), list(index))

    def compacted(self) -> "Labels":
        """Without the names that no row has."""
        used = np.bincount(self.codes + 1, minlength=len(self.names) + 1)[1:] > 0
        return (
            self
            if used.all()
            else Labels.of(self.codes, (n if u else None for n, u in zip(self.names, used, strict=True)))
        )

    def __getitem__(self, rows: Any) -> "Labels":
        return Labels(self.codes[rows], self.names)

    def name(self, row: int) -> str:
        return self.names[self.codes[row]] if self.codes[row] >= 0 else ""

    def texts(self) -> list[str]:
        """The text of every row; "" for a blank."""
        names = [*self.names, ""]
        return [names[code] for code in self.codes.tolist()]

    def renamed(self, rename: Callable[[str], str | None]) -> "Labels":
        return Labels.of(self.codes, map(rename, self.names))

    def otherwise(self, other: "Labels") -> "Labels":
        """These labels, with the other's where they are blank."""
        fallback = np.where(other.codes < 0, -1, other.codes + len(self.names))
        return Labels.of(np.where(self.codes < 0, fallback, self.codes), [*self.names, *other.names])

    def arrow(self) -> pa.Array:
        return pa.array(self.names, pa.string()).take(pa.array(self.codes, mask=self.codes < 0))


def _numbered(texts: Iterable[str | None], index: dict[str, int]) -> NDArray[np.int32]:
    """Each text's number in `index`, to which new texts are added, or -1 for a blank.

    A last -1 is appended, so that the code -1 looks up a blank too.
    """
    return np.array([*(index.setdefault(text, len(index)) if text else -1 for text in texts), -1], dtype=np.int32)


@dataclass(frozen=True)
class Parsed:
    """A column of numbers: the arrays hold one entry for each distinct cell, and `codes` leads from rows to them."""

    codes: NDArray[np.int32]
    texts: pa.Array
    values: NDArray[np.float64]
    states: NDArray[np.int8]
    advances_m: NDArray[np.float64]
    scales: NDArray[np.float64]

    def text(self, row: int) -> str:
        cell = self.texts[int(self.codes[row])].as_py()
        return f"{cell:g}" if isinstance(cell, float) else str(cell).removeprefix(IN_DOUBT).strip()[:60]


def distinct(values: Any) -> tuple[NDArray[np.int32], pa.Array]:
    """The distinct cells of a column, and each row's index among them."""
    array = values if isinstance(values, pa.Array | pa.ChunkedArray) else pa.array(values, from_pandas=True)
    if isinstance(array, pa.ChunkedArray):
        array = array.chunk(0) if array.num_chunks == 1 else array.combine_chunks()
    if pa.types.is_null(array.type):
        array = array.cast(pa.string())
    if pa.types.is_dictionary(array.type):
        used = array.indices.dictionary_encode(null_encoding="encode")
        return used.indices.to_numpy(), array.dictionary.take(used.dictionary)
    encoded = array.dictionary_encode(null_encoding="encode")
    return encoded.indices.to_numpy(), encoded.dictionary


def labels(cells: Cells) -> Labels:
    codes, texts = distinct(cells.values)
    return Labels.of(codes, (None if cell is None else as_text(cell) for cell in texts.to_pylist()))


def as_text(cell: object) -> str:
    """A cell as it was typed: 1.0 in a workbook is the id `1`."""
    if isinstance(cell, float):
        return "" if math.isnan(cell) else f"{cell:.15g}"
    if isinstance(cell, str) and _TIDY.fullmatch(cell):
        return cell
    text = " ".join(unicodedata.normalize("NFC", _INVISIBLE.sub("", str(cell))).split())
    return text[2:-1] if text.startswith('="') and text.endswith('"') else text  # How exports protect `001`.


def flags(cells: Cells) -> tuple[NDArray[np.float64], Labels]:
    """1 for yes, 0 for no and NaN for a blank; and the cells that are none of these."""
    column = labels(cells)
    keys = [words(name) for name in column.names]
    meaning = [1.0 if key in YES or key.startswith("refus") else 0.0 if key in NO else math.nan for key in keys]
    odd = (
        n if math.isnan(m) and k not in BLANKS else None for n, k, m in zip(column.names, keys, meaning, strict=True)
    )
    return np.array([*meaning, math.nan])[column.codes], Labels.of(column.codes, odd)


def numbers(cells: Cells, unit: str = "") -> NDArray[np.float64]:
    """The plain numbers of a column in `unit`; NaN for all else, and throughout if the column's unit is unknown."""
    parsed = parse(cells, unit)
    scale = 1.0 if cells.unit is None or not unit else units.factor(cells.unit, unit) or math.nan
    values = parsed.values * np.where(np.isnan(parsed.scales), scale, parsed.scales)
    return np.where(parsed.states == CellState.PLAIN, values, np.nan)[parsed.codes]


def parse(cells: Cells, unit: str) -> Parsed:
    """Read every cell of a column whose values are wanted in `unit`. They are not converted yet."""
    codes, texts = distinct(cells.values)
    is_share = not unit and cells.unit == "%"  # A pure number, such as Cc, written in per cent.
    table = np.full((len(texts), len(_BLANK_CELL)), _BLANK_CELL)
    if pa.types.is_large_string(texts.type) or pa.types.is_string_view(texts.type):
        texts = texts.cast(pa.string())
    if pa.types.is_string(texts.type):
        _parse_texts(texts, cells.decimal, "fraction" if is_share else unit, table)
    else:
        values = texts.cast(pa.float64()).to_numpy(zero_copy_only=False)
        table[:, 0] = np.where(np.isinf(values), np.nan, values)
        table[:, 1] = np.select(
            [np.isnan(values), np.isinf(values)], [CellState.BLANK, CellState.UNREADABLE], CellState.PLAIN
        )
    if is_share:
        table[:, 3] = 0.01
    return Parsed(codes, texts, table[:, 0], table[:, 1].astype(np.int8), table[:, 2], table[:, 3])


def _parse_texts(texts: pa.Array, decimal: str | None, unit: str, table: NDArray[np.float64]) -> None:
    left = np.arange(len(texts))
    if len(texts) > MANY_TEXTS:
        mark = decimal or "."
        plain = pc.match_substring_regex(texts, rf"^-?\d{{1,15}}(\{mark}\d+)?$").fill_null(False)
        is_plain = plain.to_numpy(zero_copy_only=False)
        table[is_plain, 0] = pc.replace_substring(texts.filter(plain), mark, ".").cast(pa.float64()).to_numpy()
        table[is_plain, 1] = CellState.PLAIN
        left = left[~is_plain]
        texts = texts.take(left)
    cells = [cell or "" for cell in texts.to_pylist()]
    # A column's own unmistakable numbers say more about it than the rest of the file does.
    decimal = decimal_mark(cells) or decimal if len(left) == len(table) else decimal
    if cells:
        table[left] = [parse_cell(cell, decimal, unit) for cell in cells]


def decimal_mark(cells: Iterable[str]) -> str | None:
    """The decimal mark, if the cells that can be read only one way all agree on it."""
    marks = {mark for cell in cells if (mark := _decimal_mark_of(cell))}
    return marks.pop() if len(marks) == 1 else None


@lru_cache(maxsize=65_536)
def _decimal_mark_of(cell: str) -> str | None:
    match = _CELL.fullmatch(" ".join(cell.split()))
    if not match or (match["rest"] and not units.is_unit(match["rest"])):
        return None
    number = match["number"]
    last = max(".,", key=number.rfind)
    return last if number.count(last) == 1 and not _GROUPED[last].fullmatch(number) else None


@lru_cache(maxsize=65_536)
def parse_cell(cell: str, decimal: str | None, unit: str) -> ParsedCell:
    """One of `3,5`, `1 250.5`, `2.4 MPa`, `>50`, `50+`, `50/75mm`, `refus`, `50 (R)`, `-` and `n/a`."""
    text = as_text(cell).translate(_ASCII_FORMS).lstrip("'")
    unmarked, refusals = REFUSAL.subn("", text)
    match = _CELL.fullmatch(unmarked.strip())
    if not match:
        if refusals and not text.startswith("#") and (not words(unmarked) or text.lower().startswith("refus")):
            return ParsedCell(state=CellState.REFUSAL)
        return ParsedCell(state=CellState.BLANK if words(text) in BLANKS else CellState.UNREADABLE)
    value, state = _number(match["number"], decimal)
    rest = match["rest"]
    if math.isnan(value):
        return ParsedCell(state=state)
    if advance := _ADVANCE.fullmatch(rest):
        length = _number(advance["number"], decimal)[0] * (units.factor(advance["unit"], "m") or math.nan)
        return ParsedCell(value, CellState.REFUSAL, length if length >= 0 else math.nan)
    if refusals or rest.upper() == "R":
        return (
            ParsedCell(value, CellState.REFUSAL)
            if rest.upper() in ("", "R")
            else ParsedCell(state=CellState.UNREADABLE)
        )
    if match["bound"] or rest == "+":
        state = CellState.AT_MOST if (match["bound"] or ">")[0] in "<≤" else CellState.AT_LEAST
    if rest in ("", "+"):
        return ParsedCell(value, state)
    scale = units.factor(rest, unit or "fraction") if unit or rest == "%" else None
    return ParsedCell(value, state, scale=scale) if scale else ParsedCell(state=CellState.UNREADABLE)


def _number(text: str, decimal: str | None) -> tuple[float, CellState]:
    state = CellState.PLAIN
    for mark in ".,":
        if _GROUPED[mark].fullmatch(text):
            if text.count(mark) > 1 or decimal not in (mark, None):
                state = CellState.THOUSANDS if text.count(mark) == 1 else state
                text = text.replace(mark, "")
            elif decimal is None and mark == ",":
                return math.nan, CellState.AMBIGUOUS
    if "." in text and "," in text:
        first, last = sorted(".,", key=text.rfind)
        whole, _, fraction = text.rpartition(last)
        text = f"{whole.replace(first, '')}.{fraction}" if _GROUPED[first].fullmatch(whole) else ""
    try:
        value = float(re.sub(r"[ '’]", "", text).replace(",", "."))
    except ValueError:
        return math.nan, CellState.UNREADABLE
    return (value, state) if math.isfinite(value) else (math.nan, CellState.UNREADABLE)
