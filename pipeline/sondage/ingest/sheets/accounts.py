"""Account for every column of a table and every line around it, and warn of those that should not be passed over."""

import re
from collections.abc import Sequence
from difflib import get_close_matches
from functools import lru_cache

from sondage.ingest.account import ColumnAccount, TableAccount, Use
from sondage.ingest.contract import FileReading, RawTable
from sondage.ingest.convert import units
from sondage.ingest.convert.likely import is_likely
from sondage.ingest.convert.spellings import CHANGES_THE_MEANING, Meaning, kinds, meaning
from sondage.ingest.convert.words import words
from sondage.ingest.sheets import unknown_columns
from sondage.ingest.sheets.columns import DEPTHS, Match
from sondage.ingest.sheets.model import SAMPLED_ROWS, SheetTable, Worksheet
from sondage.ingest.sheets.titles import Titles
from sondage.ingest.sheets.told import written_unit
from sondage.ingest.sheets.unread_titles import title_account
from sondage.ingest.sheets.vocabulary import mentions
from sondage.messages import Text, joined
from sondage.messages.ingest import accounts as say
from sondage.messages.ingest import sheets as layout
from sondage.messages.ingest.contract import EACH_OR
from sondage.numerics.ragged import Indices
from sondage.problems import Severity

MAX_TITLES_SHOWN = 8
MAX_TITLE_SHOWN = 60
CHANNELS = ("fs_kpa", "u2_kpa", "pf_mpa", "em_mpa")  # What a log may measure beside its main reading.


def describe_columns(sheet: Worksheet, table: SheetTable, reading: FileReading) -> None:
    """Say how the columns were read, and which were not."""
    plan = table.plan
    line = sheet.header_lines(table)
    for part in {part.kind: part for part in reversed(plan.parts)}.values():
        read = joined(
            layout.READ_AS(heading=table.headings[match.index].text, column=match.meaning.column)
            for match in sorted(part.matches, key=lambda match: match.index)
        )
        if (count := sum(other.kind == part.kind for other in plan.parts)) > 1:
            sheet.remark(reading, layout.COLUMN_GROUPS_READ(kind=part.kind, count=count, columns=read))
        else:
            sheet.remark(reading, layout.COLUMNS_READ(kind=part.kind, columns=read))
    for text in dict.fromkeys(table.headings[index].text for index in plan.repeated):
        severity: Severity = "warning" if plan.parts else "error"
        reading.report(severity, layout.HEADING_REPEATED(heading=text), rows=line, sheet=sheet.grid.sheet, column=text)
    if not plan.parts:
        return
    rows = sheet.records(table)
    unknown = unknown_columns.unknown(sheet, table, rows)
    used = plan.columns | set(plan.repeated)
    unread = [
        table.name_of(i)
        for i, h in enumerate(table.headings)
        if i in unknown or (i not in used and h.text and h.setting is None)
    ]
    if unread := [text for text in unread if not text.endswith("_precision")]:
        sheet.remark(reading, layout.COLUMNS_NOT_READ(headings=", ".join(unread)))
    for index in unknown:
        if cause := _doubt(sheet, table, rows, index):
            reading.report("warning", cause, rows=line, sheet=sheet.grid.sheet, column=table.name_of(index))


def _doubt(sheet: Worksheet, table: SheetTable, rows: Indices, index: int) -> Text | None:
    """The warning for an unknown column that may hold a value which the table lacks."""
    heading = table.headings[index]
    kind = kinds()[table.plan.parts[0].kind]
    given = {match.meaning.column for part in table.plan.parts for match in part.matches}
    if near := _resembled(kind.kind, heading.text):
        is_settled = near in given or words(heading.text) == "de"  # The change of void ratio.
        return None if is_settled else layout.HEADING_NOT_RECOGNISED(heading=heading.text, column=near)
    unit = written_unit(heading)
    if units.factor(unit or "m", "m"):
        free = ["water_depth_m"] if mentions("water", heading.name) and kind.kind != "samples" else []
    elif kind.priority:
        free = [name for name, field in kind.fields.items() if units.factor(unit, field.unit)]
    else:  # In a log, most columns beside the readings are worked out from them.
        free = [] if mentions("worked_out", heading.name) else [name for name in CHANNELS if name in kind.fields]
    fitting = []
    for name in (name for name in free if name not in given):
        own = kinds()["locations" if name == "water_depth_m" else kind.kind].fields[name].unit
        if is_likely(kind, name, sheet.values(rows[:SAMPLED_ROWS], Match(index, Meaning(name, 0, unit)), own, own)):
            fitting.append(name)
    return layout.HEADING_NOT_RECOGNISED(heading=heading.name, column=joined(fitting, EACH_OR)) if fitting else None


@lru_cache(maxsize=4096)
def _resembled(kind: str, heading: str) -> str | None:
    """The column that a heading misspells, or gives in a unit that does not suit."""
    if found := meaning(kind, re.split(r"[(\[]", heading)[0].strip()):
        return found.column
    first, _, rest = words(heading).partition(" ")
    is_variant = len(first) < 2 or len(rest) < 3 or CHANGES_THE_MEANING.search(rest)  # `gamma_d`, `w max`.
    if (
        kinds()[kind].priority
        and not is_variant
        and (found := meaning(kind, first))
        and kinds()[kind].fields[found.column].unit
        and found.column not in DEPTHS
    ):
        return found.column
    return next(iter(get_close_matches(heading.lower(), kinds()[kind].fields, 1, 0.85)), None)


def account_for(
    sheet: Worksheet,
    tables: Sequence[SheetTable],
    titles: Sequence[Titles],
    raw: Sequence[RawTable],
    reading: FileReading,
) -> None:
    """Add the account of each table, given the lines around it and the raw tables that its sheet gave."""
    labels = {cells.heading for one in raw for cells in one.columns.values()}
    names = {name for one in raw for name in one.names.values() if name}
    accounts = [
        TableAccount(
            sheet.grid.sheet,
            next(iter(sheet.header_lines(table)), None),
            _column_accounts(sheet, table),
            tuple(
                title_account(sheet, table, Titles([row]), labels, names, reading)
                for row in sorted(around.rows)
                if row[1]
            ),
        )
        for table, around in zip(tables, titles, strict=True)
        if table.plan.parts
    ]
    reading.accounts.extend(accounts)
    texts = dict.fromkeys(t.text[:MAX_TITLE_SHOWN] for one in accounts for t in one.titles if t.use is Use.UNKNOWN)
    if texts:
        shown = [f"'{text}'" for text in list(texts)[:MAX_TITLES_SHOWN]] + ["…"] * (len(texts) > MAX_TITLES_SHOWN)
        sheet.remark(reading, say.TITLES_NOT_READ(titles=", ".join(shown)))


def _column_accounts(sheet: Worksheet, table: SheetTable) -> tuple[ColumnAccount, ...]:
    unknown = unknown_columns.unknown(sheet, table, sheet.records(table))
    columns = []
    for index, heading in enumerate(table.headings):
        found = [
            (part.kind, match.meaning) for part in table.plan.parts for match in part.matches if match.index == index
        ]
        read_as = tuple(dict.fromkeys((kind, meant.column) for kind, meant in found))
        if found:
            columns.append(ColumnAccount(index, table.name_of(index), Use.READ, read_as, found[0][1].unit))
        elif index in unknown or heading.name:
            is_unknown = index in (*unknown, *table.plan.repeated, *table.plan.explained)
            columns.append(ColumnAccount(index, table.name_of(index), Use.UNKNOWN if is_unknown else Use.NOT_NEEDED))
    return tuple(columns)
