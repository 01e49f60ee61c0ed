"""One AGS group as columns of text, and the ways to take values out of it."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
import pyarrow as pa
from numpy.typing import ArrayLike, NDArray

from sondage.ingest.contract import Cells, FileReading
from sondage.ingest.convert import cells, units
from sondage.ingest.convert.cells import CellState, Labels
from sondage.messages import Text
from sondage.messages.formats import ags as say
from sondage.numerics.ragged import Floats, Mask
from sondage.problems import Severity
from sondage.settings.files import FileRule

DECIMAL_COMMA = re.compile(r"-?(?:\d+,(?:\d{1,2}|\d{4,})|0,\d+)")  # Unlike 1,600, these hold no thousands mark.
DECIMAL_POINT = re.compile(r"-?\d+\.\d+")
LOWER_BOUND = r"^(?:>=?|≥)\s*|(?<=\d)\s*\+$"
SAMPLED_ROWS = 50
MAX_NUMBER = 1e12  # No measurement is larger, and arithmetic on smaller ones cannot overflow.
# Files give these in several units, a thousand times apart, so AGS 4, which has no default units, must state them.
UNITS_TO_STATE = frozenset({"kPa", "MPa"})


@dataclass
class DeliveredGroup:
    """Wherever a method takes several headings, they are one quantity's spellings, and the first present is used."""

    name: str
    edition: int
    lines: NDArray[np.int64]
    columns: Mapping[str, pa.ChunkedArray]
    units: Mapping[str, str]
    reading: FileReading
    decimal: str | None = None  # The decimal mark, if a setting gives it.
    assumed_units: dict[str, str] = field(default_factory=dict)
    used: set[str] = field(default_factory=set)  # The headings that were read, here or in a part of the group.
    _labels: dict[str, Labels] = field(default_factory=dict, init=False)

    def __len__(self) -> int:
        return len(self.lines)

    def find(self, *headings: str) -> str | None:
        return next(filter(self.columns.__contains__, headings), None)

    def cells(self, *headings: str, unit: str | None = None) -> Cells | None:
        """A column as written. `unit` is the one that the AGS dictionary gives it, for a file that states none."""
        heading = self.find(*headings)
        if heading is None:
            return None
        self.used.add(heading)
        return Cells(self.columns[heading], heading, self._unit(heading, unit) if unit else None, self._decimal_mark)

    def labels(self, *headings: str) -> Labels:
        heading = self.find(*headings)
        if heading is None:
            return Labels.constant(None, len(self))
        if heading not in self._labels:
            self.used.add(heading)
            self._labels[heading] = cells.labels(Cells(self.columns[heading], heading))
        return self._labels[heading]

    def numbers(self, *headings: str, unit: str | None = None) -> Floats:
        """A column in `unit`, its unit in the dictionary. Whatever is not a plain number is NaN, and is reported."""
        column = self.cells(*headings, unit=unit)
        if column is None:
            return np.full(len(self), np.nan)
        parsed = cells.parse(column, unit or "")
        scale = units.factor(column.unit or "", unit) if unit else 1.0
        plain = (parsed.states == CellState.PLAIN) | (parsed.states == CellState.THOUSANDS)
        plain &= np.abs(parsed.values) < MAX_NUMBER
        scales = np.where(np.isnan(parsed.scales), scale or np.nan, parsed.scales)
        values = (np.where(plain, parsed.values, np.nan) * scales).round(12)[parsed.codes]
        written = parsed.states[parsed.codes] != CellState.BLANK
        if scale is None:
            if column.unit:
                unusable = say.UNIT_UNCONVERTIBLE(heading=column.heading, given=column.unit, unit=unit)
            else:
                unusable = say.UNIT_MISSING(heading=column.heading)
            self.report("warning", unusable, written, column.heading)
        elif (lost := written & np.isnan(values)).any():
            self.report(
                "warning",
                say.NOT_A_NUMBER(heading=column.heading, cell=parsed.text(int(lost.argmax()))),
                lost,
                column.heading,
            )
        return values

    def measured(self, *headings: str, unit: str | None = None) -> Floats:
        """As `numbers`, for a quantity that cannot be 0. Some logging programs write 0 where nothing was measured."""
        values = self.numbers(*headings, unit=unit)
        heading = self.find(*headings)
        self.report("note", say.ZERO_NOT_MEASURED(heading=heading), values == 0, heading)
        return np.where(values == 0, np.nan, values)

    def at_least(self, *headings: str, unit: str) -> tuple[Floats, Mask]:
        """As `measured`, where `>80` is 80. The mask marks such lower bounds."""
        heading = self.find(*headings)
        is_bound = matches(self.labels(*headings), LOWER_BOUND)
        if heading is None or not is_bound.any():
            return self.measured(*headings, unit=unit), is_bound
        bare = self.labels(heading).renamed(lambda text: re.sub(LOWER_BOUND, "", text))
        plain = replace(self, columns={**self.columns, heading: pa.chunked_array([pa.array(bare.texts())])})
        return plain.measured(heading, unit=unit), is_bound

    def unread(self) -> list[str]:
        """The headings that hold a value which nothing has asked for."""
        idle = (heading for heading in self.columns if heading not in self.used)
        return [heading for heading in idle if any(text.strip() for text in self._distinct(heading))]

    def _distinct(self, heading: str) -> list[str]:
        return self.columns[heading].unique().drop_null().to_pylist()

    def report(self, severity: Severity, cause: Text, where: ArrayLike, column: str | None = None) -> None:
        """One problem for the rows that `where` selects, if there are any."""
        if len(lines := self.lines[np.asarray(where)]):
            self.reading.report(severity, cause, rows=lines, column=column)

    def under(self, rule: FileRule) -> "DeliveredGroup":
        """With the units and the decimal mark that the settings give where the file does not."""
        given = {heading.upper(): unit for heading, unit in rule.units.items()}
        stated = {heading: self.units.get(heading) or given.get(heading, "") for heading in self.columns}
        return replace(self, units=stated, decimal=rule.decimal)

    def quiet(self) -> "DeliveredGroup":
        """The same rows, for a second look that must not repeat the problems of the first."""
        return replace(self, reading=FileReading(self.reading.path, self.reading.format))

    def where(self, keep: Mask) -> "DeliveredGroup":
        if keep.all():
            return self
        chosen = pa.array(keep)
        return replace(self, lines=self.lines[keep], columns={h: c.filter(chosen) for h, c in self.columns.items()})

    def ordered(self, rows: NDArray[np.intp]) -> "DeliveredGroup":
        return replace(self, lines=self.lines[rows], columns={h: c.take(rows) for h, c in self.columns.items()})

    def joined(self, other: "DeliveredGroup") -> "DeliveredGroup | None":
        """This group followed by a second of the same name; None if they give one heading in different units."""
        shared = self.columns.keys() & other.columns.keys()
        if any(units.factor(self.units.get(h, ""), other.units.get(h, "")) != 1 for h in shared):
            return None
        tables = [pa.table(dict(group.columns)) for group in (self, other)]
        table = pa.concat_tables(tables, promote_options="default")
        columns = {heading: table[heading] for heading in table.column_names}
        return replace(self, lines=np.r_[self.lines, other.lines], columns=columns, units={**other.units, **self.units})

    def _unit(self, heading: str, dictionary_unit: str) -> str:
        if stated := self.units.get(heading, ""):
            return stated
        if self.edition == 4 and dictionary_unit in UNITS_TO_STATE:
            return ""
        # The dictionary itself gives the plasticity index no unit.
        if dictionary_unit != "%" and self.labels(heading).names:
            self.assumed_units[heading] = dictionary_unit
        return dictionary_unit

    @cached_property
    def _decimal_mark(self) -> str:
        if self.decimal:
            return self.decimal
        sample = [cell for column in self.columns.values() for cell in column[:SAMPLED_ROWS].to_pylist() if cell]
        commas = sum(bool(DECIMAL_COMMA.fullmatch(cell)) for cell in sample if "," in cell)
        return "," if commas and commas > sum(map(bool, map(DECIMAL_POINT.fullmatch, sample))) else "."


def matches(labels: Labels, pattern: str) -> Mask:
    """The rows whose text holds the pattern, in any letter case."""
    search = re.compile(pattern, re.IGNORECASE).search
    return np.array([*(bool(search(name)) for name in labels.names), False])[labels.codes]


def inherited(labels: Labels, parent: NDArray[np.int64]) -> Labels:
    """For each child, the text of its row in `parent`; blank where that is -1."""
    return Labels(np.append(labels.codes, np.int32(-1))[parent], labels.names)


def key_codes(*columns: Labels | np.ndarray) -> NDArray[np.int64]:
    """A number from 0 for each distinct combination of the columns' values. Blanks equal one another."""
    key = np.zeros(1, dtype=np.int64)
    for column in columns:
        codes = column.codes + 1 if isinstance(column, Labels) else _ranks(column)
        if key.max(initial=0) > np.iinfo(np.int32).max:  # The product below could overflow.
            key = _ranks(key)
        key = key * (int(codes.max(initial=0)) + 1) + codes
    return _ranks(key)


def _ranks(values: np.ndarray) -> NDArray[np.int64]:
    return np.unique(values, return_inverse=True)[1]


def first_rows(key: NDArray[np.integer]) -> NDArray[np.int64]:
    """The first row of each key, in the order of the keys."""
    return np.unique(key, return_index=True)[1]


def parent_rows(children: NDArray[np.int64], parents: NDArray[np.int64]) -> NDArray[np.int64]:
    """For each child's key, the first parent row that has it, or -1."""
    rows = np.full(max(children.max(initial=0), parents.max(initial=0)) + 1, -1)
    keys, first = np.unique(parents, return_index=True)
    rows[keys] = first
    return rows[children]
