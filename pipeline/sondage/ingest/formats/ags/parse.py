"""The bytes of one group become a table of text, with the line of each row and a report of each malformed one.

Stretches that follow the AGS 4 rules to the letter go through Arrow's CSV reader. Anything else is read line by line.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from pyarrow import csv

from sondage.ingest.contract import FileReading, FileRejected
from sondage.ingest.formats.ags.group import DeliveredGroup
from sondage.ingest.formats.ags.lines import Dialect, GroupBytes, ParsedRow, count_byte, rows
from sondage.ingest.limits import MAX_COLUMNS
from sondage.messages import Text
from sondage.messages.formats import ags as say
from sondage.problems import Severity

STRETCH_BYTES = 4_000_000  # One malformed row slows only the stretch that holds it.
MIN_ARROW_BYTES = 20_000  # Less is read line by line before Arrow has started.
BLOCK_BYTES = 1 << 20  # What Arrow hands to one thread.
BATCH_ROWS = 50_000
DATA_LINE = b'\n"DATA",'
AGS3_HEADING = re.compile(r"\s*\*\??[^\W_]+_\w+\s*")


class GroupBuilder:
    """Collects the rows of one group and what is wrong with them."""

    def __init__(self, block: GroupBytes, dialect: Dialect, keep: bool) -> None:
        self.block = block
        self.dialect = dialect
        self.keep = keep
        self.headings: list[str] = []
        self.units: list[str] = []
        self.heading_line = block.line
        self.padded_width = 0
        self.closed = False  # A second, different heading row was met, so later rows cannot be placed.
        self.count = 0
        self.faults: dict[Text, list[int]] = defaultdict(list)
        self.stray_quotes: list[int] = []
        self._pending: list[ParsedRow] = []
        self._tables: list[pa.Table] = []
        self._lines: list[np.ndarray] = []

    def set_headings(self, fields: list[str], line: int) -> None:
        names = [field.strip().lstrip("*?").upper() for field in fields]
        if len(names) > MAX_COLUMNS:
            raise FileRejected(say.TOO_MANY_HEADINGS(group=self.block.name, limit=MAX_COLUMNS), row=line)
        while names and not names[-1]:
            names.pop()
        if not self.headings:
            self.headings = names
            self.padded_width = len(fields)
            self.heading_line = line
        elif names != self.headings:
            self.closed = True

    def fitted(self, row: ParsedRow) -> list[str] | None:
        """The row's fields, one for each heading; None, with the fault recorded, if they cannot be matched."""
        name = self.block.name
        fields = row.fields
        width = len(self.headings)
        if self.closed or not width:
            fault = say.ROW_WITHOUT_HEADINGS(group=name)
        elif len(fields) == width or self._only_padded(row):
            if row.stray_quote:
                self.stray_quotes.append(row.line)
            return fields[:width]
        else:
            descriptor = self.dialect.edition == 4  # The word DATA counts as a field.
            miscounted = say.STRAY_QUOTE_MISCOUNTS if row.stray_quote else say.FIELDS_MISCOUNTED
            fault = miscounted(group=name, count=len(fields) + descriptor, expected=width + descriptor)
        self.faults[fault].append(row.line)
        return None

    def _only_padded(self, row: ParsedRow) -> bool:
        extra = row.fields[len(self.headings) :]
        like_headings = len(row.fields) == self.padded_width and not row.stray_quote
        return bool(extra) and not any(extra) and (len(extra) <= row.padding or like_headings)

    def add_row(self, fields: list[str], line: int) -> None:
        if not any(map(str.strip, fields)):
            return
        self.count += 1
        if self.keep:
            self._pending.append(ParsedRow(line, fields))
            if len(self._pending) >= BATCH_ROWS:
                self._flush()

    def add_table(self, table: pa.Table, first_line: int) -> None:
        self.count += table.num_rows
        if self.keep:
            self._flush()
            self._tables.append(table)
            self._lines.append(np.arange(first_line, first_line + table.num_rows))

    def _flush(self) -> None:
        if self._pending:
            columns = zip(*(row.fields for row in self._pending), strict=True)
            self._tables.append(pa.table({str(i): pa.array(cells, pa.string()) for i, cells in enumerate(columns)}))
            self._lines.append(np.array([row.line for row in self._pending]))
            self._pending = []

    def finish(self, reading: FileReading, severity: Severity) -> DeliveredGroup | None:
        self._flush()
        name = self.block.name
        for fault, lines in self.faults.items():
            reading.report(severity, fault, rows=lines)
        if self.stray_quotes and self.keep:
            reading.report("note", say.QUOTE_NOT_DOUBLED(group=name), rows=self.stray_quotes)
        repeated = [heading for heading, times in Counter(self.headings).items() if heading and times > 1]
        for heading in repeated:
            reading.report(
                severity, say.HEADING_REPEATED(heading=heading, group=name), rows=[self.heading_line], column=heading
            )
        if not self._tables:
            return None
        table = pa.concat_tables(self._tables)
        usable = {heading: i for i, heading in enumerate(self.headings) if heading and heading not in repeated}
        columns = {heading: table[str(i)] for heading, i in usable.items()}
        units = {heading: self.units[i].strip() for heading, i in usable.items() if self.units}
        return DeliveredGroup(name, self.dialect.edition, np.concatenate(self._lines), columns, units, reading)


def parse_group(
    data: bytes, block: GroupBytes, dialect: Dialect, reading: FileReading, *, keep: bool, severity: Severity
) -> tuple[DeliveredGroup | None, int]:
    """The group, if it is to be kept and has rows, and the count of its sound rows."""
    builder = GroupBuilder(block, dialect, keep)
    if dialect.edition == 4:
        _parse_ags4(data, builder)
    else:
        _parse_ags3(rows(data[block.start : block.end].decode(), block.line + 1, dialect), builder)
    return builder.finish(reading, severity), builder.count


def _parse_ags4(data: bytes, builder: GroupBuilder) -> None:
    line = builder.block.line + 1
    for start, end in _stretches(data, builder.block):
        line_ends = count_byte(data, b"\n", start, end)
        if (table := _regular_table(data, start, end, line_ends, builder)) is not None:
            builder.add_table(table, line)
        else:
            for row in rows(data[start:end].decode(), line, builder.dialect):
                _add_ags4_row(row, builder)
        line += line_ends


def _stretches(data: bytes, block: GroupBytes) -> Iterator[tuple[int, int]]:
    """The header rows, then the data rows a few megabytes at a time; each stretch starts on a row."""
    start = search_from = block.start
    while start < block.end:
        end = data.find(DATA_LINE, search_from, block.end) + 1 or block.end
        yield start, end
        start = end
        search_from = end + STRETCH_BYTES


def _regular_table(data: bytes, start: int, end: int, line_ends: int, builder: GroupBuilder) -> pa.Table | None:
    """The stretch as a table, if each of its lines is one DATA row with every field quoted and no quote inside."""
    if end - start < MIN_ARROW_BYTES or not builder.headings or builder.closed:
        return None
    tail = data[end - 64 : end]
    blank_tail = tail[len(tail.rstrip(b"\r\n")) :]
    lines = line_ends - blank_tail.count(b"\n") + 1
    names = ["descriptor", *map(str, range(len(builder.headings)))]
    if count_byte(data, b'"', start, end) != 2 * len(names) * lines:
        return None
    options = csv.ConvertOptions(
        column_types=dict.fromkeys(names, pa.string()), include_columns=names if builder.keep else names[:1]
    )
    try:
        source = pa.BufferReader(pa.py_buffer(data)[start:end])
        table = csv.read_csv(
            source, csv.ReadOptions(column_names=names, use_threads=end - start > BLOCK_BYTES), convert_options=options
        )
    except pa.ArrowInvalid:
        return None
    descriptors = pc.unique(table["descriptor"]).to_pylist()
    return table.drop_columns("descriptor") if table.num_rows == lines and descriptors == ["DATA"] else None


def _add_ags4_row(row: ParsedRow, builder: GroupBuilder) -> None:
    if not row.fields:
        builder.faults[say.QUOTE_BROKEN(group=builder.block.name)].append(row.line)
        return
    if not any(row.fields):
        return
    descriptor = row.fields[0].strip().upper()
    row = ParsedRow(row.line, row.fields[1:], row.padding, row.stray_quote)
    if descriptor == "DATA":
        if (fields := builder.fitted(row)) is not None:
            builder.add_row(fields, row.line)
    elif descriptor == "HEADING":
        builder.set_headings(row.fields, row.line)
    elif descriptor == "UNIT":
        _set_units(row, builder)
    elif descriptor != "TYPE":
        builder.faults[say.DESCRIPTOR_UNKNOWN(group=builder.block.name)].append(row.line)


def _set_units(row: ParsedRow, builder: GroupBuilder) -> None:
    units = builder.fitted(row)
    if units and builder.units and units != builder.units:
        builder.closed = True
    elif units:
        builder.units = units


def _parse_ags3(physical: Iterator[ParsedRow], builder: GroupBuilder) -> None:
    held: list[ParsedRow] = []  # The last data row, and the <CONT> rows that extend it.
    for row in _unwrapped(physical, builder):
        first = row.fields[0].strip().upper() if row.fields else ""
        if row.fields and not any(map(str.strip, row.fields)):
            continue
        if first == "<CONT>":
            _hold_continuation(held, row, builder)
            continue
        _release(held, builder)
        if not row.fields:
            builder.faults[say.QUOTE_BROKEN(group=builder.block.name)].append(row.line)
        elif _is_heading_row(row):
            builder.set_headings(row.fields, row.line)
        elif first == "<UNITS>":
            _set_units(replace(row, fields=["", *row.fields[1:]]), builder)
        elif (fields := builder.fitted(row)) is not None:
            held.append(ParsedRow(row.line, fields))
    _release(held, builder)


def _hold_continuation(held: list[ParsedRow], row: ParsedRow, builder: GroupBuilder) -> None:
    # Writers often leave out the empty fields that end a <CONT> row.
    missing = [""] * (len(builder.headings) - len(row.fields))
    if not held:
        builder.faults[say.CONTINUATION_ORPHANED(group=builder.block.name)].append(row.line)
    elif fields := builder.fitted(replace(row, fields=["", *row.fields[1:], *missing])):
        held.append(ParsedRow(row.line, fields))


def _release(held: list[ParsedRow], builder: GroupBuilder) -> None:
    if len(held) == 1:
        builder.add_row(held[0].fields, held[0].line)
    elif held:
        builder.add_row(["".join(parts) for parts in zip(*(row.fields for row in held), strict=True)], held[0].line)
    held.clear()


def _is_heading_row(row: ParsedRow) -> bool:
    return bool(row.fields and AGS3_HEADING.fullmatch(row.fields[0]))


def _unwrapped(physical: Iterator[ParsedRow], builder: GroupBuilder) -> Iterator[ParsedRow]:
    """AGS 3 limits a line to 240 characters, so a long row stops after a comma and goes on below."""
    held: ParsedRow | None = None
    for row in physical:
        if held and _wraps_onto(held, row, len(builder.headings)):
            start = held.fields[: len(held.fields) - held.padding]
            held = ParsedRow(held.line, start + row.fields, row.padding, held.stray_quote or row.stray_quote)
            continue
        if held:
            yield held
        held = row
    if held:
        yield held


def _wraps_onto(row: ParsedRow, following: ParsedRow, width: int) -> bool:
    if not following.fields or len(row.fields) > MAX_COLUMNS:
        return False
    if _is_heading_row(row):
        unstarred = row.padding == 1 and all(re.fullmatch(r"\*?\??[A-Z]{4}_\w+|", name) for name in following.fields)
        return _is_heading_row(following) or unstarred
    joined = len(row.fields) - row.padding + len(following.fields) - following.padding
    return row.padding > 0 and joined <= width and not following.fields[0].startswith("<")
