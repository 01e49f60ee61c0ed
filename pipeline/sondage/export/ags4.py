"""The records as one AGS 4.1 file, which `sondage` reads back to the same records."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from datetime import date
from pathlib import Path
from typing import TextIO

from sondage._version import __version__
from sondage.export.ags4_groups import PROJECT, Field, Group, record_groups
from sondage.export.tables import synthetic_sites
from sondage.store import Database

FOLDER = False
EDITION = "4.1.1"
MAX_DECIMALS = 10
JOINER = "+"  # Between two abbreviations in one field.
# AGS holds no line break and nothing beyond Latin-1. Checkers also take a quote next to a comma for the end of a field.
UNWRITABLE = re.compile(r'[^\x20-\x7e\xa1-\xff]|&(?=#)|"(?=[,|])|(?<=[,|])"')
TYPES = {"ID": "Unique identifier", "X": "Text", "PA": "Text listed in ABBR", "PT": "Text listed in TYPE"}
TYPES |= {"PU": "Text listed in UNIT", "YN": "Yes or no", "DT": "Date"}
ABBREVIATIONS = {
    "DICT_TYPE": {
        "GROUP": "Flag to indicate definition is a GROUP",
        "HEADING": "Flag to indicate definition is a HEADING",
    },
    "DICT_STAT": {"KEY": "Key field", "OTHER": "Other field"},
    "MONG_TYPE": {"SP": "Standpipe"},
    "MOND_TYPE": {"WDEP": "Depth to water"},
    "PMTG_TYPE": {"MPM": "Menard type pressuremeter"},
}
Row = Sequence[object]


class Writer:
    """Writes groups, and remembers the units, types and abbreviations that the file must then define."""

    def __init__(self, file: TextIO) -> None:
        self.file = file
        self.units: set[str] = set()
        self.types: set[str] = {"X"}
        self.codes: set[tuple[str, str]] = set()

    def group(self, name: str, fields: Sequence[Field], rows: Iterator[Row] | Sequence[Row]) -> None:
        self.units |= {field.unit for field in fields if field.unit}
        self.types |= {field.type for field in fields}
        self._line("GROUP", [name])
        self._line("HEADING", [field.heading for field in fields])
        self._line("UNIT", [field.unit for field in fields])
        self._line("TYPE", [field.type for field in fields])
        coded = [(index, field.heading) for index, field in enumerate(fields) if field.type == "PA"]
        for row in rows:
            cells = [_cell(value, field.type) for value, field in zip(row, fields, strict=True)]
            self.codes.update(
                (heading, code) for index, heading in coded for code in cells[index].split(JOINER) if code
            )
            self._line("DATA", cells)
        self.file.write("\r\n")

    def _line(self, descriptor: str, cells: Sequence[str]) -> None:
        self.file.write('"' + '","'.join([descriptor, *(cell.replace('"', '""') for cell in cells)]) + '"\r\n')


def write(db: Database, path: Path) -> None:
    groups = _with_keys_alike([fitted for group in record_groups(db) if (fitted := _fitted(db, group))])
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = Writer(file)
        _write_project(db, writer)
        for group in groups:
            writer.group(group.name, group.fields, _rows(db, group))
        _write_dictionary(groups, writer)
        _write_definitions(writer)


def _cell(value: object, type_: str) -> str:
    if value is None:
        return ""
    if isinstance(value, bool):
        return "Y" if value else "N"
    if type_.endswith("DP"):
        text = f"{value:.{type_[:-2]}f}"
        return text.lstrip("-") if float(text) == 0 else text
    return UNWRITABLE.sub(lambda found: f"&#{ord(found[0])};", str(value))


def _fitted(db: Database, group: Group) -> Group | None:
    """The group without its empty columns, each number with the decimals that keep it whole; None if it has no rows."""
    measures = [f"count({field.sql}), {_decimals_sql(field)}" for field in group.fields]
    [(count, *found)] = db.rows(f"SELECT count(*), {', '.join(measures)} FROM {group.source}")
    fields = [
        field.with_decimals(decimals or 0)
        for field, filled, decimals in zip(group.fields, found[::2], found[1::2], strict=True)
        if filled or field.key
    ]
    return group.with_fields(fields) if count else None


def _with_keys_alike(groups: list[Group]) -> list[Group]:
    """A row finds its parent by the text of its keys, so a heading has the same decimals in every group."""
    decimals: Counter[str] = Counter()
    for group in groups:
        decimals |= Counter({f.heading: int(f.type[:-2]) for f in group.fields if f.type.endswith("DP")})
    return [
        group.with_fields([field.with_decimals(decimals[field.heading]) for field in group.fields]) for group in groups
    ]


def _decimals_sql(field: Field) -> str:
    if not field.type.endswith("DP"):
        return "0"
    value = f"CAST({field.sql} AS DOUBLE)"
    exact = (
        f"WHEN abs({value} - round({value}, {n})) <= 1e-13 + 1e-14 * abs({value}) THEN {n}" for n in range(MAX_DECIMALS)
    )
    return f"max(CASE WHEN {value} IS NULL THEN 0 {' '.join(exact)} ELSE {MAX_DECIMALS} END)"


def _rows(db: Database, group: Group) -> Iterator[Row]:
    selected = ", ".join(f"{field.sql} AS {field.heading}" for field in group.fields)
    for batch in db.batches(f"SELECT {selected} FROM {group.source} ORDER BY {group.order}"):
        yield from zip(*(column.to_pylist() for column in batch.columns), strict=True)


def _write_project(db: Database, writer: Writer) -> None:
    [(project,)] = db.rows(f"SELECT {PROJECT.sql}")
    synthetic = synthetic_sites(db)
    memo = f"SYNTHETIC DATA: the records of these sites are made up: {', '.join(synthetic)}" if synthetic else ""
    writer.group("PROJ", [PROJECT, Field("PROJ_MEMO")], [(project, memo)])
    transfer = {
        Field("TRAN_ISNO"): "1",
        Field("TRAN_DATE", unit="yyyy-mm-dd", type="DT"): date.today().isoformat(),
        Field("TRAN_PROD"): f"sondage {__version__}",
        Field("TRAN_STAT"): "Export",
        Field("TRAN_AGS"): EDITION,
        Field("TRAN_RECV"): "Not stated",
        Field("TRAN_DLIM"): "|",
        Field("TRAN_RCON"): JOINER,
    }
    writer.group("TRAN", list(transfer), [list(transfer.values())])


def _write_dictionary(groups: list[Group], writer: Writer) -> None:
    """The remark of each definition is what lets the reader put the column back where it came from."""
    rows: list[Row] = []
    for group in groups:
        if group.description:
            rows.append(("GROUP", group.name, "", "", "", group.description, "", group.parent, ""))
        for field in group.fields:
            if field.column or group.description:
                status, remark = "KEY" if field.key else "OTHER", field.column and f"sondage column {field.column}"
                rows.append(
                    (
                        "HEADING",
                        group.name,
                        field.heading,
                        status,
                        field.type,
                        field.description,
                        field.unit,
                        "",
                        remark,
                    )
                )
    types = {"TYPE": "PA", "GRP": "X", "HDNG": "X", "STAT": "PA", "DTYP": "PT", "DESC": "X", "UNIT": "PU"}
    types |= {"PGRP": "X", "REM": "X"}
    if rows:
        writer.group("DICT", [Field(f"DICT_{name}", type=type_) for name, type_ in types.items()], rows)


def _write_definitions(writer: Writer) -> None:
    codes = [(heading, code, ABBREVIATIONS.get(heading, {}).get(code, code)) for heading, code in sorted(writer.codes)]
    if codes:
        writer.group("ABBR", [Field("ABBR_HDNG"), Field("ABBR_CODE"), Field("ABBR_DESC")], codes)
    writer.group("UNIT", [Field("UNIT_UNIT"), Field("UNIT_DESC")], [(unit, unit) for unit in sorted(writer.units)])
    types = [(type_, TYPES.get(type_, f"Value with {type_[:-2]} decimal places")) for type_ in sorted(writer.types)]
    writer.group("TYPE", [Field("TYPE_TYPE"), Field("TYPE_DESC")], types)
