"""The values of a declared column as the reader sees them."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from markupsafe import Markup, escape

from sondage.messages import joined
from sondage.messages.numbers import typed_decimals
from sondage.messages.report import common
from sondage.report.contents import case_page, file_anchor
from sondage.report.context import Report
from sondage.report.document import GridHeading, Notice, Tone, badge, link, longest, page_href
from sondage.report.language import Locale
from sondage.report.queries import Row
from sondage.report.weights import in_a_cell, pointer
from sondage.store.schema import Column, Table
from sondage.store.tables.records import CORRECTIONS

_DEPTHS = frozenset({"top_m", "base_m", "depth_m", "water_depth_m", "ground_level_m"})
_COORDINATES = frozenset({"x_m", "y_m"})
_COUNTERS = frozenset({"row_number", "file_row"})
UTILISATION = "utilisation"  # Demand over resistance: above 1, a check fails.
_MUST_HOLD = frozenset({"in_range", "passed", "passes"})
VERDICT_TONES: dict[str, Tone] = {
    **dict.fromkeys(("passes", "accepted"), "good"),
    **dict.fromkeys(("incomplete", "inconclusive", "no answer"), "warning"),
    **dict.fromkeys(
        (
            "fails",
            "rejected",
            "no width works",
            "no size works",
            "fails in places",
            "not designed",
            "unsuitable ground",
        ),
        "error",
    ),
}
_LONGEST_NAME = 24


def title(t: Locale, column: Column) -> str:
    """The label, unless it is only a symbol."""
    return t(column.description_words if column.label_is_symbol else column.label_words)


def relabelled(table: Table, **labels: tuple[str, str]) -> Table:
    """The table with another label and unit, already translated, for some of its columns."""
    columns = [
        replace(
            one, label=labels[one.name][0], unit=labels[one.name][1], fr=(one.description_words.fr, labels[one.name][0])
        )
        if one.name in labels
        else one
        for one in table.columns
    ]
    return replace(table, columns=tuple(columns))


def axis_label(t: Locale, column: Column) -> str:
    return f"{t(column.label_words)} ({t.unit(column.unit)})" if column.unit else t(column.label_words)


def heading(t: Locale, column: Column, cells: Sequence[str]) -> GridHeading:
    if column.sql_type in ("DOUBLE", "INTEGER", "BIGINT"):
        return GridHeading(t(column.label_words), t.unit(column.unit), t(column.description_words), "number")
    return text_heading(t(column.label_words), cells, t(column.description_words))


def text_heading(title: str, cells: Sequence[str], tip: str = "") -> GridHeading:
    """Long texts wrap; short ones do not."""
    return GridHeading(title, "", tip, "prose" if longest(cells) > _LONGEST_NAME else "name")


def numbers(t: Locale, column: Column, values: Sequence[Any], *, recorded: bool = False) -> list[str]:
    """Values with the digits that their column declares.

    They get fewer if all of them are round, and `recorded` ones keep up to two more if the file has them.
    """
    distinct = [value for value in dict.fromkeys(values) if value is not None]
    decimals = typed_decimals(distinct)
    if column.name in _COORDINATES or (column.name in _DEPTHS and (decimals is None or decimals < 2)):
        decimals = 2
    elif column.name == "unit_weight_kn_m3" and decimals:  # Often a density times 9.81, which only looks typed.
        decimals = min(decimals, 2)
    elif decimals is not None and column.digits:
        largest = max(map(abs, distinct), default=0)
        if decimals and largest * 10**decimals >= 10 ** (column.digits + 2 * recorded):
            decimals = None
    if decimals is None:
        texts = {value: t.number.significant(value, column.digits or 3) for value in distinct}
    else:
        grouped = column.name not in _COORDINATES | _COUNTERS
        texts = {value: t.number.fixed(value, decimals, grouped=grouped) for value in distinct}
    return [texts.get(value, "") for value in values]


def shown(report: Report, table: Table, column: Column, rows: Sequence[Row]) -> list[str]:
    t = report.t
    values = [row[column.name] for row in rows]
    if column.sql_type == "BOOLEAN":
        no = badge(t(common.NO), "error") if column.name in _MUST_HOLD else t(common.NO)
        return ["" if value is None else t(common.YES) if value else no for value in values]
    if column.name == UTILISATION:
        both = zip(numbers(t, column, values), values, strict=True)
        return [badge(text, "error") if (value or 0) > 1 else text for text, value in both]
    if column.sql_type != "VARCHAR":
        return numbers(t, column, values, recorded=table.role == "record")
    texts: dict[object, str] = {}  # Most columns repeat a few values. A value's link depends on its row's place.
    keys = [
        (value, row.get("case_name"), row.get("site"), row.get("location"))
        for value, row in zip(values, rows, strict=True)
    ]
    for key, row in zip(keys, rows, strict=True):
        if key not in texts:
            texts[key] = "" if key[0] is None else _text(report, table, column, row)
    return [texts[key] for key in keys]


def _text(report: Report, table: Table, column: Column, row: Row) -> str:
    t = report.t
    name = column.name
    value = row[name]
    if column.worded:
        return in_a_cell(t, value)
    if name == "site":
        return report.site_link(value)
    if name == "case_name":
        return link(value, page_href(case_page(value)))
    if name == "path":
        return file_link(report, value)
    if name == "sample" or (name == "item" and row.get("depth_m") is not None):
        return link(value, report.contents.specimens.href(row.get("site"), row.get("location"), value))
    if name.endswith("location") or name in ("probe", "paired_probe", "ground_from", "lender"):
        notes = report.contents.notes.get(row.get("case_name", ""))
        note = notes.href(row.get("site"), value) if notes else ""
        return link(value, note) if note else report.location_link(row.get("site", ""), value)
    if column.terms and value in column.terms:
        words = t(column.terms[value])
        return badge(words, VERDICT_TONES[value]) if value in VERDICT_TONES else words
    if column.terms and all(item in column.terms for item in value.split(", ")):
        return t(joined(column.terms[item] for item in value.split(", ")))
    if name.endswith("method") and "case_name" in row:
        return method_title(report, row["case_name"], value)
    if name in ("unit", "check_unit"):
        return t.unit(value)
    return t.users_text(value) if table.name == CORRECTIONS.name else value


def method_title(report: Report, case_name: str, name: str) -> str:
    method = report.method(case_name, name)
    return report.t(method.title) if method else name


def file_link(report: Report, path: str, *, short: bool = True) -> str:
    text = path.rpartition("/")[2] if short else path
    if path not in report.contents.listed_files:
        return path
    return Markup(f'<a href="{page_href("files", file_anchor(path))}" title="{escape(path)}">{escape(text)}</a>')


def unlinked(text: str) -> str:
    return text.striptags() if isinstance(text, Markup) else text


def corrections(report: Report, row: Row) -> list[Notice]:
    """What the project's corrections say of the file and row of a record."""
    t = report.t
    notices = []
    for slip in report.corrections.get((row.get("path"), row.get("row_number")), ()):
        word, phrase = (
            (common.CORRECTED, common.WAS_CORRECTED) if slip["applied"] else (common.DOUBTED, common.IS_DOUBTED)
        )
        values = {name: t.figures(slip[name] or "") for name in ("printed", "corrected")}
        text = t(phrase, row=str(slip["file_row"]), column=slip["file_column"] or "", **values)
        notices.append(Notice("warning", f"{text} {t.users_text(slip['reason'])}".strip(), label=t(word)))
    return notices


def origin(t: Locale, row: Row, *, short: bool = False) -> str:
    """The file and the row of a record, in words."""
    path = row.get("path") or ""
    place = [
        path.rpartition("/")[2] if short else path,
        row.get("sheet"),
        row.get("row_number") and t(common.ROW_NUMBERED, row=str(row["row_number"])),
    ]
    return ", ".join(part for part in place if part)


def marked_origin(report: Report, row: Row, *, short: bool = False) -> str:
    """The same, with a mark for each correction of that row."""
    marks = (pointer(report.t, badge(one.label, "warning"), [one]) for one in corrections(report, row))
    return Markup(" ").join([origin(report.t, row, short=short), *marks])
