"""The account of a table: what became of each of its columns, and of each line around it."""

from dataclasses import dataclass
from enum import StrEnum


class Use(StrEnum):
    READ = "read"
    NOT_NEEDED = "not needed"
    UNKNOWN = "unknown"


@dataclass(frozen=True)
class ColumnAccount:
    index: int  # From 0, in the grid that the table was found in.
    heading: str
    use: Use
    read_as: tuple[tuple[str, str], ...] = ()  # Each kind of record that it serves, and its column there.
    unit: str = ""  # As the file or the settings spell it.


@dataclass(frozen=True)
class TitleAccount:
    line: int
    text: str
    use: Use


@dataclass(frozen=True)
class TableAccount:
    sheet: str | None
    header_line: int | None  # None if the table has no header.
    columns: tuple[ColumnAccount, ...]
    titles: tuple[TitleAccount, ...]
