"""For each case: its answer, all its hazards and assumptions, and its schedule."""

import json
from dataclasses import replace

from sondage.messages.report import common
from sondage.messages.report import pdf as say
from sondage.report.document import Facts, Fold, PageBlock, PageGrid, PageSection, Paragraph
from sondage.report.pages import answers, design, pressure_table, schedule, skipped
from sondage.report.pages.inputs import inputs
from sondage.report.pdf.abridging import unfolded
from sondage.report.pdf.manuscript import Manuscript
from sondage.report.pdf.runs import plain
from sondage.report.pdf.scope import MOST_SITES
from sondage.report.queries import Row
from sondage.store.answers import verdict_counts
from sondage.store.tables.design import CASE_INPUTS

_MOST_LOCATIONS = 25
_FEWEST_PASSING = 8
_MOST_SCHEDULE_ROWS = 1000


def add_chapter(paper: Manuscript) -> None:
    paper.body.heading(paper.t(say.CONCLUSIONS), 1)
    for case in paper.report.contents.cases:
        _add_case(paper, case)


def opening_of(paper: Manuscript, case_name: str) -> answers.Opening:
    return answers.opening_of_case(paper.report, case_name, design.disagreement(paper.report, case_name))


def _add_case(paper: Manuscript, case: Row) -> None:
    t = paper.t
    report = paper.report
    name = case["case_name"]
    counts = verdict_counts(report.query.db, name)
    opening = opening_of(paper, name)
    paper.body.heading(f"{name} ({t(report.kind_of(name).title).lower()})", 2)
    paper.add(*answers.conclusion(report, name), Paragraph(t.users_text(case["note"])) if case["note"] else None)
    paper.sections(map(unfolded, opening.sections), 3)
    paper.sections([_inputs(paper, name)], 3)
    if sum(counts.values()) <= MOST_SITES:  # Else the table of sites counts and names the locations that fail.
        places = unfolded(PageSection("", [answers.locations(report, name)]))
        paper.sections([places], 3, _MOST_LOCATIONS, _telling(paper, name))
    if name in report.contents.scheduled:
        *sites, loads = schedule.sections(report.citing(opening.numbers), name, with_working=False)
        paper.sections(sites, 3, _MOST_SCHEDULE_ROWS)
        paper.add(*unfolded(loads).content)
    paper.sections([pressure_table.of_sites(report.citing(opening.numbers), name)], 3)
    if not counts.keys() - {"no answer"}:
        paper.sections([skipped.of_case(report, name)], 3, _MOST_LOCATIONS)


def _telling(paper: Manuscript, case_name: str) -> set[str]:
    """The locations that govern or give the answer, and the most utilised of those that pass."""
    rows = paper.report.query.db.rows(
        f"""SELECT unnest([governing_location, answer_location]) FROM case_conclusions WHERE case_name = $1
        UNION (SELECT location FROM location_answers WHERE case_name = $1 AND verdict = 'passes'
            ORDER BY utilisation DESC, site, location LIMIT {_FEWEST_PASSING})""",
        [case_name],
    )
    return {location for (location,) in rows}


def _inputs(paper: Manuscript, case_name: str) -> PageSection:
    """The page's two tables, set closer: what was given side by side, and the defaults as one paragraph."""
    section = inputs(paper.report, case_name)
    blocks: list[PageBlock] = []
    for block in section.content:
        match block:
            case PageGrid(rows=rows):
                blocks.append(Facts([(label, value) for label, value in rows]))
            case Fold(title=title, blocks=[PageGrid(rows=rows)]):
                stored = paper.report.query.first(CASE_INPUTS, case_name=case_name, origin="default")
                entries = [
                    paper.t(common.LABELLED, label=plain(label), text=plain(value))
                    for (label, value), row in zip(rows, stored, strict=True)
                    if row["value_json"] is None or json.loads(row["value_json"])
                ]
                others = paper.t(say.OTHER_DEFAULTS) if len(entries) < len(rows) else ""
                blocks.append(Paragraph(f"{title}. {' · '.join(entries)}. {others}", quiet=True))
    return replace(section, blocks=blocks)
