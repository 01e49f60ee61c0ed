"""The calculation note of one case at one location, built from the declarations of the design tables alone."""

import math
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial

from sondage.catalogue import Method
from sondage.messages import NOTHING, Text
from sondage.messages.report import common
from sondage.messages.report import design as say
from sondage.report import cells
from sondage.report.contents import case_page, case_tables
from sondage.report.context import Draft, Report
from sondage.report.document import (
    Facts,
    Fold,
    Formulas,
    Gallery,
    GridHeading,
    PageBlock,
    PageSection,
    Paragraph,
    Picture,
    ReportPage,
    dotted,
    link,
    page_href,
)
from sondage.report.grids import grid, plain_grid
from sondage.report.language import Locale
from sondage.report.names import natural_order, slug
from sondage.report.pages import answers, charts, finite_elements, pressure_table, skipped, verdicts
from sondage.report.pages.inputs import inputs, is_factored, main_inputs
from sondage.report.pages.side_by_side import headline, pivot
from sondage.report.queries import FirstRows, Key, Row, column, grouped, having
from sondage.report.weights import by_gravity
from sondage.store import cautions
from sondage.store.answers import ANSWERED, verdict_counts
from sondage.store.schema import RESULT_ORDER, Table
from sondage.store.tables.conclusions import LOCATION_ANSWERS
from sondage.store.tables.design import DESIGN_VALUES, SKIPPED
from sondage.store.tables.finite_elements import FINITE_ELEMENT_FIELDS
from sondage.store.tables.footings_working import SETTLEMENT_SLICES
from sondage.store.tables.pressure_table import PRESSURE_TABLE
from sondage.store.tables.verifications import VERIFICATIONS

_PLACE = ("case_name", "site", "location")
_LINE = ("symbol", "description", "unit")
_MOST_CONTEXTS_ACROSS = 8
_FEWEST_ROWS_OF_A_PART = 3


@dataclass(frozen=True)
class NoteFrame:
    """What all the notes of a case share."""

    case: Row
    tables: Sequence[Table]
    brief: Facts
    inputs: PageSection
    factored: bool
    verifies: bool


def own_tables(*roles: str) -> Sequence[Table]:
    """Those of these roles whose rows belong to one case at one location."""
    return [table for table in case_tables(*roles) if set(_PLACE) <= set(table.names)]


def pages(
    report: Report,
    case: Row,
    keys: Sequence[Key] | None = None,
    narrowed: Callable[[dict[str, FirstRows]], dict[str, FirstRows]] = dict,
) -> Iterator[Draft]:
    """The notes at these locations; by default, at all that have a page. `narrowed` chooses among a note's rows."""
    name = case["case_name"]
    keys = report.contents.notes[name].keys if keys is None else keys
    own = own_tables("result", "detail", "curve")
    verifies = ANSWERED not in verdict_counts(report.query.db, name)
    frame = NoteFrame(case, own, main_inputs(report, name), inputs(report, name), is_factored(report, name), verifies)
    with report.query.viewing_keys("wanted_notes", ("site", "location"), keys):
        said = cautions.by_location(report.query.db, name, "wanted_notes")
    tables = [*own, LOCATION_ANSWERS, VERIFICATIONS, PRESSURE_TABLE, DESIGN_VALUES, SKIPPED, FINITE_ELEMENT_FIELDS]
    for key, found in report.query.by_page(tables, ("site", "location"), keys, name):
        yield partial(_page, frame, key, narrowed(found), said.get(key, []))


def _page(
    frame: NoteFrame, key: Key, found: dict[str, FirstRows], said: Sequence[cautions.Caution], report: Report
) -> ReportPage:
    t = report.t
    name = frame.case["case_name"]
    series = report.contents.notes[name]
    site, location = key
    opening = answers.opening(report, said)
    report = report.citing(report.stated or opening.numbers)  # In the PDF, the case has stated them.
    ground = [(t(common.SITE), report.site_link(site)), (t(say.GROUND_RECORDS), _ground(report, site, location, found))]
    answered = found[LOCATION_ANSWERS.name]
    head: list[PageBlock | None] = [
        answers.at_location(report, answered, frame.verifies),
        Facts([*ground, *frame.brief.items]),
        Paragraph(t.users_text(frame.case["note"])) if frame.case["note"] else None,
    ]
    results = [
        _result(report, one, found[one.name]) for one in frame.tables if one.role == "result" and found[one.name]
    ]
    checks = verdicts.checks(report, found[VERIFICATIONS.name], _PLACE)
    working = [
        *results[:1],
        PageSection(t(VERIFICATIONS.title_words), checks, VERIFICATIONS.name),
        pressure_table.of_location(report, found[PRESSURE_TABLE.name]),
        PageSection(t(say.CURVES), [curves(report, frame.tables, found)], "curves"),
        finite_elements.section(report, found[FINITE_ELEMENT_FIELDS.name]),
        *results[1:],
        frame.inputs,
        *by_method(report, name, frame.factored, found),
        skipped.of_location(report, name, found[SKIPPED.name]),
    ]
    has_answer = any(row["verdict"] != "no answer" for row in answered)
    return ReportPage(
        series.names.get(key) or slug("note", name, *key),
        "design",
        t(say.NOTE_TITLE, case=name, location=location),
        [PageSection("", head, "conclusion"), *opening.sections, *folded_away(working, has_answer)],
        lead=t(say.NOTE_LEAD, kind=t(report.kind_of(name).title)),
        trail=[link(t(common.DESIGN), page_href("design")), link(name, page_href(case_page(name)))],
        synthetic=report.is_synthetic(site),
        neighbours=series.neighbours.get(key, {}),
    )


def folded_away(working: Sequence[PageSection], has_answer: bool) -> list[PageSection]:
    """With no answer above it, the first part of the working stays open, since it is all that the reader has."""
    filled = [section for section in working if section.content]
    return [replace(section, folded=True, opened=not has_answer and at == 0) for at, section in enumerate(filled)]


def method_blocks(t: Locale, method: Method) -> list[PageBlock]:
    formulas = t(method.formulas).splitlines()
    about = [(t(common.SOURCE), t(method.source)), (t(say.RANGE_OF_VALIDITY), t(method.validity))]
    return [*([Formulas(formulas)] if formulas else []), Facts([(label, text) for label, text in about if text])]


def result_blocks(report: Report, table: Table, rows: FirstRows, hide: Collection[str]) -> list[PageBlock | None]:
    """The methods side by side where there are several, with the full table under them."""
    places = grouped(rows, *(name for name in ("site", "location") if name in table.names)).values()
    rows[:] = [row for place in places for row in sorted(place, key=report.method_position)]
    pivots = [shown for value in headline(table) if (shown := pivot(report, table, value, rows, hide))]
    full = grid(report, table, rows, hide)
    if not (pivots and full):
        return [full]
    if "location" in hide and len(pivots[0].rows) == 1:  # The full table has the methods one under the other.
        alerts = [replace(one, text=f"{shown.title} · {one.text}") for shown in pivots for one in shown.notices]
        return [replace(full, notices=by_gravity([*alerts, *full.notices]))]
    everywhere = [notice for notice in full.notices if not notice.number]
    last = replace(pivots[-1], notices=by_gravity([*pivots[-1].notices, *everywhere]))
    others = [replace(shown, remark="") if shown.remark == last.remark else shown for shown in pivots[:-1]]
    full = replace(full, notices=[notice for notice in full.notices if notice.number])
    return [*others, last, Fold(report.t(say.FULL_TABLE), [full], open="location" in hide)]


def _ground(report: Report, site: str, location: str, found: dict[str, FirstRows]) -> str:
    """The location, and those that lent it records."""
    warnings = {row["warnings"] for rows in found.values() for row in rows if row.get("warnings")}
    lenders = {lender for notes in warnings for message in notes.messages for lender in _lenders(message)}
    return dotted([report.location_link(site, name) for name in (location, *sorted(lenders - {location}))])


def _lenders(message: Text) -> Iterator[str]:
    """A message names a lender in its parameter `lender`, or in that of a message that it quotes."""
    for name, value in message.parameters.items():
        if name == "lender":
            yield str(value)
        elif isinstance(value, Text):
            yield from (lender for quoted in value.messages or (value,) for lender in _lenders(quoted))


def _result(report: Report, table: Table, rows: FirstRows) -> PageSection:
    pictures = list(charts.pictures(report, table, rows, *(rows[0][name] for name in _PLACE)))
    blocks = [Gallery(pictures), *result_blocks(report, table, rows, _PLACE)]
    return PageSection(report.t(table.title_words), blocks, table.name)


def curves(report: Report, tables: Sequence[Table], found: dict[str, FirstRows]) -> Gallery:
    pictures: list[Picture] = []
    for table in tables:
        if table.role != "result" and (rows := found[table.name]):
            pictures += charts.pictures(report, table, rows, *(rows[0][name] for name in _PLACE))
    return Gallery(sorted(pictures, key=lambda picture: picture.wide))


def by_method(report: Report, case_name: str, factored: bool, found: dict[str, FirstRows]) -> Iterator[PageSection]:
    """A section for each method: its formulas, then its values, then its slices."""
    t = report.t
    tables = [table for table in case_tables("result", "detail", "curve") if found.get(table.name)]
    details = [table for table in tables if table.role == "detail"]
    used = [row.get("method") for table in (*tables, VERIFICATIONS, DESIGN_VALUES) for row in found.get(table.name, ())]
    declared = {method.name: method for method in report.kind_of(case_name).methods}
    for name in dict.fromkeys([*(name for name in declared if name in used), *used]):
        method = declared.get(name or "")
        blocks: list[PageBlock | None] = [
            *(method_blocks(t, method.factored if factored else method) if method else ())
        ]
        blocks += _values(t, [row for row in found[DESIGN_VALUES.name] if row["method"] == name])
        for table in details:
            rows = [row for row in found[table.name] if row.get("method") == name]
            blocks += _details(report, _in_symbols_of(method, table), rows)
        title = cells.method_title(report, case_name, name) if name else t(common.WORKING)
        yield PageSection(title, blocks, slug("method", name))


def _in_symbols_of(method: Method | None, table: Table) -> Table:
    if method is None or table is not SETTLEMENT_SLICES:
        return table
    return cells.relabelled(table, modulus_kpa=(method.modulus_symbol, table.column("modulus_kpa").unit))


def _values(t: Locale, rows: Sequence[Row]) -> list[PageBlock | None]:
    """A table of the values that hold throughout, then tables with a column for each load or length."""
    contexts = sorted({row["context"] for row in rows if row["context"]}, key=natural_order)
    bunches = [contexts[at : at + _MOST_CONTEXTS_ACROSS] for at in range(0, len(contexts), _MOST_CONTEXTS_ACROSS)]
    grids: list[PageBlock | None] = []
    for bunch in [[NOTHING], *bunches]:
        chosen = sorted((row for row in rows if (row["context"] or NOTHING) in bunch), key=lambda row: row["position"])
        body = []
        lines = grouped(chosen, *_LINE)
        for symbol, description, unit in _order_of_lines(chosen, bunch):
            line = lines[symbol, description, unit]
            by_context = grouped(line, "context")
            values = [column(by_context.get((context,), []), "value") for context in bunch]
            texts = [" ; ".join(t.number(value, 4) for value in cell) for cell in values]
            body.append([t(description), symbol, *texts, t.unit(unit)])
        across = [GridHeading(t(context or say.VALUE), kind="number") for context in bunch]
        grids.append(plain_grid([t(common.QUANTITY), t(say.SYMBOL), *across, t(common.UNIT)], body))
    return grids


def _order_of_lines(rows: Sequence[Row], contexts: Sequence[Text]) -> list[Key]:
    """Each column keeps its own order. A line that only a later column has goes after the one before it there."""
    order: list[Key] = []
    for context in contexts:
        at = 0
        for line in grouped([row for row in rows if (row["context"] or NOTHING) == context], *_LINE):
            if line not in order:
                order.insert(at, line)
            at = order.index(line) + 1
    return order


def _details(report: Report, table: Table, rows: Sequence[Row]) -> list[PageBlock]:
    """If the table's key holds a load or a length, each of these gets a table of its own. Only the last is unfolded."""
    by = [name for name in table.key if name not in RESULT_ORDER][:-1]
    while by and len(rows) < _FEWEST_ROWS_OF_A_PART * len(grouped(rows, *by)):
        by.pop()
    parts = list(grouped(rows, *by).values())
    folds: list[PageBlock] = []
    for part in parts:
        title = " · ".join(filter(None, (report.t(table.title_words), charts.describe(report, table, by, part[0]))))
        if shown := grid(report, table, part, (*RESULT_ORDER, *by)):
            folds.append(Fold(title, [shown, *_totals(report, table, part)], open=part is parts[-1]))
    return folds


def _totals(report: Report, table: Table, rows: Sequence[Row]) -> Iterator[Paragraph]:
    """In a table of slices, a column that has the name of a result holds the terms of its sum."""
    if not {"top_m", "base_m"} <= set(table.names):
        return
    results = {value.name for other in case_tables("result") for value in headline(other)}
    for item in (item for item in table.columns if item.name in results and item.unit in ("mm", "kN")):
        if terms := column(having(rows, item.name), item.name):
            total = f"{report.t.number.significant(math.fsum(terms), 4)} {item.unit}"
            yield Paragraph(report.t(say.IN_ALL, quantity=report.t(item.label_words), total=total))
