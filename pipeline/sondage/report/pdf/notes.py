"""The calculation notes of the governing locations, narrowed to the methods that decide there."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from functools import partial

from sondage.catalogue.schedule import SCHEDULE
from sondage.messages.report import common
from sondage.messages.report import pdf as say
from sondage.report.contents import case_tables
from sondage.report.context import Report
from sondage.report.document import Facts, Fold, Formulas, Gallery, PageBlock, PageSection, Paragraph, Verdicts
from sondage.report.grids import grid
from sondage.report.names import natural_order, slug
from sondage.report.pages import design, notes
from sondage.report.pages.worked_column import WorkedColumn
from sondage.report.pdf.abridging import unfolded, without_repeats
from sondage.report.pdf.conclusions import opening_of
from sondage.report.pdf.manuscript import Manuscript
from sondage.report.queries import FirstRows, Key, Row, column, grouped
from sondage.store.tables.conclusions import LOCATION_ANSWERS
from sondage.store.tables.finite_elements import METHOD_NAME
from sondage.store.tables.verifications import VERIFICATIONS

_SAID_WITH_THE_CONCLUSION = ("hazards", "assumptions", "missing", "inputs", "skipped")
_ASKED_FOR = METHOD_NAME  # It runs only if the case asks for it, so it is printed even where it does not decide.
_MOST_CURVES = 2
_MOST_ROWS = 60
_MOST_CHECKS_OF_A_SCHEDULE = 100
Found = dict[str, FirstRows]
Printed = dict[tuple[str, ...], str]  # The section in which each method's title and formulas stand.


def add_chapter(paper: Manuscript) -> None:
    t = paper.t
    report = paper.report
    places = {name: paper.noted_places(name) for name in report.contents.kinds if name not in report.contents.scheduled}
    if not (any(places.values()) or report.contents.scheduled):
        return
    paper.body.heading(t(say.CALCULATION_NOTES), 1)
    paper.add(Paragraph(t(say.WHICH_NOTES), quiet=True))
    printed: Printed = {}
    for case in report.contents.cases:
        name = case["case_name"]
        if name in report.contents.scheduled:
            _add_schedule(paper, name, printed)
            continue
        for place in places[name]:
            _add_note(paper, case, place, printed)


def _add_note(paper: Manuscript, case: Row, place: Key, printed: Printed) -> None:
    name = case["case_name"]
    report = paper.report.citing(opening_of(paper, name).numbers)
    idle = _idle(report, name, _deciding(report, name, place))
    [page] = [draft(report) for draft in notes.pages(report, case, [place], partial(_narrowed, idle))]
    number = paper.body.heading(f"{page.title} ({place[0]})" if len(paper.scope.sites) > 1 else page.title, 2)
    unwanted = {*_SAID_WITH_THE_CONCLUSION, *(slug("method", method) for method in idle)}
    sections = [
        _once(paper, _for_paper(paper, one), printed, number) for one in page.sections if one.anchor not in unwanted
    ]
    paper.sections(without_repeats(sections), 3, _MOST_ROWS)


def _add_schedule(paper: Manuscript, name: str, printed: Printed) -> None:
    """The worst checks of every column, one column worked through, and the formulas of the other methods named."""
    t = paper.t
    report = paper.report
    number = paper.body.heading(name, 2)
    used = {SCHEDULE.name}
    shown = set()
    for site in paper.scope.sites:
        rows = _of_columns(report.query.first(VERIFICATIONS, case_name=name, site=site))
        used |= set(column(rows, "method"))
        title = t(common.LABELLED, label=t(VERIFICATIONS.title_words), text=site)
        checks = grid(report, VERIFICATIONS, rows, ("case_name", "site", "selected"))
        checks = checks and replace(checks, remark=t(say.WORST_CHECKS))
        paper.sections([PageSection(title, [checks])], 3, _MOST_CHECKS_OF_A_SCHEDULE)
        if worked := WorkedColumn.at(report, name, site):
            idle = _idle(report, name, set(column(_worst(worked.checks, "limit_state"), "method")))
            sections = [_once(paper, one, printed, number) for one in worked.sections(report, idle)]
            shown |= {one.title for one in sections}
            paper.sections(sections, 3, _MOST_ROWS)
    folds = [one for one in design.methods(report, name, used).content if isinstance(one, Fold)]
    others = (PageSection(fold.title, fold.blocks) for fold in folds if fold.title not in shown)
    paper.sections([_once(paper, one, printed, number) for one in others], 3)


def _of_columns(checks: Sequence[Row]) -> list[Row]:
    """Those that fail, and the worst of each limit state. The pairs that distort most stand with the schedule."""
    own = [row for row in checks if row["limit_state"] != "distortion"]
    worst = {id(row) for row in _worst(own, "context", "location", "limit_state")}
    rows = [row for row in checks if id(row) in worst or not row["passes"]]
    return sorted(rows, key=lambda row: natural_order(str(row["context"])))


def _idle(report: Report, case_name: str, deciding: set[str]) -> set[str]:
    """The methods that are there for comparison alone. None is, where none decides."""
    offered = {method.name for method in report.kind_of(case_name).methods if method.selectable}
    return offered - deciding - {_ASKED_FOR} if deciding else set()


def _narrowed(idle: Collection[str], found: Found) -> Found:
    """The checks and the curves keep every method. So does a table of results in which no method decides."""
    narrowed = dict(found)
    for table in case_tables("result"):
        if kept := FirstRows(row for row in found.get(table.name, ()) if row.get("method") not in idle):
            narrowed[table.name] = kept
    return narrowed


def _deciding(report: Report, case_name: str, place: Key) -> set[str]:
    """The method of the answer, and that of the worst deciding check of each limit state."""
    site, location = place
    checks, answers = (
        report.query.first(table, case_name=case_name, site=site, location=location)
        for table in (VERIFICATIONS, LOCATION_ANSWERS)
    )
    worst = _worst([row for row in checks if row["selected"]], "limit_state")
    return {row["method"] for row in (*worst, *answers) if row["method"]}


def _worst(checks: Sequence[Row], *alike: str) -> list[Row]:
    """One for each group of checks that are alike in these columns."""
    return [max(rows, key=_gravity) for rows in grouped(checks, *alike).values()]


def _gravity(check: Row) -> tuple[bool, float]:
    return check["passes"] is False, check["utilisation"] or 0


def _for_paper(paper: Manuscript, section: PageSection) -> PageSection:
    blocks: Sequence[PageBlock] = section.content
    if section.anchor == "conclusion":
        blocks = [block for block in blocks if isinstance(block, Verdicts | Facts)]
    elif section.anchor == VERIFICATIONS.name:
        blocks = unfolded(section).content
    elif section.anchor == "curves":
        blocks = [_main_curves(paper, block) if isinstance(block, Gallery) else block for block in blocks]
    return replace(section, blocks=blocks)


def _main_curves(paper: Manuscript, gallery: Gallery) -> Gallery:
    """The first two, and the last of the wide ones, which is the profile against depth under the greatest load."""
    main = [
        *[one for one in gallery.items if not one.wide][:_MOST_CURVES],
        *[one for one in gallery.items if one.wide][-1:],
    ]
    return paper.abridger.only(main, gallery)


def _once(paper: Manuscript, section: PageSection, printed: Printed, number: str) -> PageSection:
    """A method's formulas and source are printed in the first note that uses it, which has this `number` or less."""
    match section.content:
        case [Formulas(lines=lines), Facts(), *working] if (key := (section.title, *lines)) in printed:
            reference = Paragraph(paper.t(say.FORMULAS_ABOVE, section=printed[key]), quiet=True)
            return replace(section, blocks=[reference, *working])
        case [Formulas(lines=lines), *_]:
            printed[section.title, *lines] = number
    return section
