"""How a table is declared. Its SQL, the data dictionary and its place in a calculation note follow from that."""

from dataclasses import dataclass
from typing import Literal

SqlType = Literal["VARCHAR", "INTEGER", "BIGINT", "DOUBLE", "BOOLEAN", "BLOB"]
Stage = Literal["project", "ingest", "fit", "design"]
SEPARATOR = " | "  # Between the sentences that share a cell.

# record: what a file said. result: a stage's answers. detail: the working behind a result, shown as a table.
# curve: points that are only drawn. internal: bookkeeping, left out of the report and the exports.
Role = Literal["record", "result", "detail", "curve", "internal"]


@dataclass(frozen=True)
class Column:
    """`label` is the short heading in the report; `digits` the significant figures that the value deserves."""

    name: str
    sql_type: SqlType
    description: str
    unit: str = ""
    label: str = ""
    digits: int | None = None

    @property
    def comment(self) -> str:
        return f"{self.description} [{self.unit}]" if self.unit else self.description


@dataclass(frozen=True)
class Chart:
    """A figure of one case at one location, drawn from the columns of the table that declares it."""

    title: str
    x: str
    y: str
    series: tuple[str, ...] = ("method",)  # One line for each combination of these columns.
    panels: tuple[str, ...] = ()  # One figure for each combination of these.
    band: tuple[str, str] | None = None  # Lower and upper columns around y.
    y_down: bool = False  # Depths and settlements grow downwards.
    log_x: bool = False
    log_y: bool = False
    style: Literal["line", "points", "bars"] = "line"


@dataclass(frozen=True, eq=False)
class Table:
    """`key` names the columns that put the rows in their natural order.

    A new column goes last, since programs read the released ones by position too.
    """

    name: str
    stage: Stage
    role: Role
    title: str
    description: str
    columns: tuple[Column, ...]
    key: tuple[str, ...]
    charts: tuple[Chart, ...] = ()
    headline: tuple[str, ...] = ()  # Columns of a result that the report shows with the methods side by side.

    @property
    def names(self) -> list[str]:
        return [column.name for column in self.columns]

    def column(self, name: str) -> Column:
        return self.columns[self.names.index(name)]


def text(name: str, description: str, label: str = "") -> Column:
    return Column(name, "VARCHAR", description, label=label)


def number(name: str, description: str, unit: str = "", label: str = "", digits: int | None = None) -> Column:
    return Column(name, "DOUBLE", description, unit, label, digits)


def integer(name: str, description: str, label: str = "") -> Column:
    return Column(name, "INTEGER", description, label=label)


def flag(name: str, description: str, label: str = "") -> Column:
    return Column(name, "BOOLEAN", description, label=label)


SITE = text("site", "Site", "Site")
LOCATION = text("location", "Borehole or sounding, within its site", "Location")
CASE_NAME = text("case_name", "Name of the design case in the settings", "Case")
METHOD = text("method", "Design method", "Method")
WARNINGS = text("warnings", "Assumptions and breaches of the method's range, separated by ' | '", "Warnings")
RESULT_KEY = (CASE_NAME, SITE, LOCATION, METHOD)
RESULT_ORDER = tuple(column.name for column in RESULT_KEY)
PROVENANCE = (
    text("path", "File that the row came from, as in the table of sources", "File"),
    text("sheet", "Sheet of a workbook, or group of an AGS file", "Sheet"),
    integer("row_number", "Line of the file or row of the sheet, from 1", "Row"),
)
