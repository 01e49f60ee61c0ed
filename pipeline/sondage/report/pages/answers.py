"""What a case and a note open with: the conclusion, the hazards, then the assumptions, each said once."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from markupsafe import Markup

from sondage.messages import Weight
from sondage.messages import conclusion as concluding
from sondage.messages.report import common
from sondage.messages.report import design as say
from sondage.messages.store import WEIGHTS
from sondage.report import cells
from sondage.report.contents import case_page
from sondage.report.context import Report
from sondage.report.document import (
    Fold,
    GridHeading,
    Notice,
    Notices,
    PageBlock,
    PageGrid,
    PageSection,
    Paragraph,
    Tone,
    Verdict,
    Verdicts,
    badge,
    link,
    page_href,
)
from sondage.report.grids import cut_remark, grid, plain_grid
from sondage.report.names import natural_order
from sondage.report.queries import Row
from sondage.report.weights import by_gravity, notices_of, weighed
from sondage.store import answers, sentences
from sondage.store.answers import Conclusion
from sondage.store.cautions import Caution
from sondage.store.tables.conclusions import CASE_CONCLUSIONS, LOCATION_ANSWERS

_MOST_SITES_SAID = 3  # A case with more has a table of them.
_MOST_LOCATIONS_OPEN = 6
_MOST_ASSUMPTIONS_OPEN = 12
_WORST_FIRST = ("fails", "no answer", "passes", answers.ANSWERED)


@dataclass(frozen=True)
class Opening:
    """The sections of hazards and assumptions, and the number by which the tables below them cite each."""

    sections: Sequence[PageSection]
    numbers: dict[Notice, int]


def of_project(report: Report) -> Verdicts:
    """A line for each case, those that fail first. The worst site of a case speaks for it."""
    t = report.t
    db = report.query.db
    lines = []
    for name in report.contents.kinds:
        counts = answers.verdict_counts(db, name)
        line = Verdict("warning", t(concluding.VERDICTS["no answer"]), t(say.CASE_WITHOUT_RESULT))
        for worst in answers.conclusions(db, name, 1):
            line = _verdict(report, worst.verdict, t(worst.sentence))
            if sum(counts.values()) > 1:
                at_site = t(say.AT_WORST_SITE, site=worst.site, sentence=worst.sentence)
                line = replace(line, text=f"{t(answers.tally(counts))} {at_site}")
        hazards = sum(one.decides and one.weight is Weight.HAZARD for one in report.cautions_of(name))
        href = page_href(case_page(name))
        mark = link(badge(t(say.HAZARD_COUNT, count=hazards), "hazard"), href + "#hazards") if hazards else ""
        line = replace(line, subject=link(name, href), aside=t(report.kind_of(name).title), mark=mark)
        lines.append((_WORST_FIRST.index(next(iter(counts), "no answer")), line))
    return Verdicts([line for _, line in sorted(lines, key=lambda ranked: ranked[0])])


def conclusion(report: Report, case_name: str) -> list[PageBlock | None]:
    """The sentence of each site, the worst first. One site has its own warnings under it."""
    t = report.t
    counts = answers.verdict_counts(report.query.db, case_name)
    found = answers.conclusions(report.query.db, case_name, report.most_rows)
    sites = sum(counts.values())
    if not found:
        return [Paragraph(t(say.CASE_WITHOUT_RESULT))]
    if sites > _MOST_SITES_SAID:
        whole = _verdict(report, found[0].verdict, t(answers.tally(counts)))
        return [Verdicts([whole], large=True), _sites(report, found, sites)]
    blocks: list[PageBlock | None] = []
    for one in found:
        line = _verdict(report, one.verdict, t(one.sentence))
        blocks.append(Verdicts([replace(line, subject=report.site_link(one.site)) if sites > 1 else line], large=True))
        blocks.append(Notices(_warnings(report, one)))
    return blocks


def locations(report: Report, case_name: str) -> Fold | None:
    """The answer at each location, those that fail first, so that none hides behind a range."""
    t = report.t
    rows = report.query.first(
        LOCATION_ANSWERS, report.most_rows, "true", "verdict <> 'fails', verdict DESC", case_name=case_name
    )
    if rows.total < 2:
        return None
    rows.sort(key=lambda row: (row["verdict"] != "fails", row["site"], natural_order(row["location"])))
    hidden = ["case_name", "quantity", "unit", "partial_factor", "method"]
    if answers.ANSWERED in answers.verdict_counts(report.query.db, case_name):
        hidden.append("verdict")
    quantity = t(concluding.CAPITALISED(text=concluding.QUANTITIES[rows[0]["quantity"]]))
    table = cells.relabelled(LOCATION_ANSWERS, answer=(quantity, rows[0]["unit"]))
    shown = grid(report, table, rows, hidden, sharing=("site", "check_unit", "combination", "context"))
    title = f"{t(LOCATION_ANSWERS.title_words)} ({t.number(rows.total)})"
    return Fold(title, [shown], open=rows.total <= _MOST_LOCATIONS_OPEN) if shown else None


def at_location(report: Report, rows: Sequence[Row], verifies: bool) -> Verdicts:
    """The conclusion of a note, from its row of `location_answers`."""
    lines = []
    for row in rows:
        verdict = answers.ANSWERED if row["verdict"] == "passes" and not verifies else row["verdict"]
        lines.append(_verdict(report, verdict, report.t(sentences.of_location(row))))
    return Verdicts(lines, large=True)


def opening(report: Report, found: Sequence[Caution], warnings: Sequence[Notice] = (), tried: int = 1) -> Opening:
    """`warnings` go with the hazards. Where several locations were `tried`, each caution says where it holds.

    The assumptions of methods that do not decide are left to their tables.
    """
    t = report.t
    numbers: dict[Notice, int] = {}

    def numbered(weight: Weight, decides: bool) -> list[Notice]:
        notices = []
        for one in (one for one in found if one.weight is weight and one.decides == decides):
            plain = weighed(t, weight, t(one.text))
            number = numbers.setdefault(plain, len(numbers) + 1)
            notices.append(replace(plain, number=number, place=where(report, one, tried)))
        return notices

    hazards = numbered(Weight.HAZARD, True)
    others = numbered(Weight.HAZARD, False)
    assumed = numbered(Weight.ASSUMPTION, True)
    first, further = assumed[:_MOST_ASSUMPTIONS_OPEN], assumed[_MOST_ASSUMPTIONS_OPEN:]
    lacking = numbered(Weight.MISSING, True)
    sections = [
        PageSection(
            t(say.HAZARDS),
            [
                Notices([*hazards, *warnings]),
                Fold(t(say.OTHER_HAZARDS, count=len(others)), [Notices(others)]) if others else None,
            ],
            "hazards",
        ),
        PageSection(
            t(say.ASSUMPTIONS),
            [
                Notices(first),
                Fold(t(say.MORE_ASSUMPTIONS, count=len(further)), [Notices(further)]) if further else None,
            ],
            "assumptions",
        ),
        PageSection(t(say.WHAT_IS_MISSING), [Notices(lacking)], "missing"),
    ]
    return Opening(sections, numbers)


def opening_of_case(report: Report, case_name: str, warnings: Sequence[Notice] = ()) -> Opening:
    tried = report.query.value("SELECT count(*) FROM location_answers WHERE case_name = ?", case_name)
    return opening(report, report.cautions_of(case_name), warnings, tried)


def where(report: Report, caution: Caution, tried: int) -> str:
    t = report.t
    if caution.in_table_only:
        return f"{t(say.IN_THE_PRESSURE_TABLE)} {where(report, replace(caution, in_table_only=False), tried)}".strip()
    example = ""
    if caution.varies:
        named = tried > 1 and caution.places
        example = t(say.FIGURES_OF_ONE, location=caution.places[0][1]) if named else t(say.FIGURES_VARY)
    if tried < 2 or not caution.count:
        return example
    if caution.count == tried:
        held = t(say.AT_EVERY_LOCATION)
    elif not example and caution.count == len(caution.places) and len({site for site, _ in caution.places}) == 1:
        held = t(say.AT_NAMED_LOCATIONS, names=", ".join(location for _, location in caution.places))
    else:
        held = t(say.AT_COUNTED_LOCATIONS, count=caution.count, total=tried)
    return f"{held} {example}".strip()


def _verdict(report: Report, verdict: str, text: str) -> Verdict:
    tone: Tone = cells.VERDICT_TONES.get(verdict, "note")
    return Verdict(tone, report.t(answers.verdict_words(verdict)), text)


def _warnings(report: Report, conclusion: Conclusion) -> list[Notice]:
    """Less the one that only points to the hazards, which follow."""
    parts = (part for part in conclusion.warnings.parts if not part.says(concluding.PASSES_WITH_HAZARD))
    return by_gravity(notice for part in parts for notice in notices_of(report.t, part))


def _sites(report: Report, found: Sequence[Conclusion], total: int) -> PageGrid | None:
    t = report.t
    body = []
    for one in found:
        line = _verdict(report, one.verdict, t(one.sentence))
        hazards = [notice.text for notice in notices_of(t, one.warnings) if notice.tone == "hazard"]
        marked = (Markup("<br>{} {}").format(badge(t(WEIGHTS[Weight.HAZARD]), "hazard"), text) for text in hazards)
        body.append([report.site_link(one.site), badge(line.word, line.tone), Markup().join([line.text, *marked])])
    headings: list[GridHeading | str] = [
        t(common.SITE),
        t(CASE_CONCLUSIONS.column("verdict").label_words),
        GridHeading(t(say.CONCLUSION), kind="prose"),
    ]
    return plain_grid(headings, body, cut_remark(t, len(found), total, CASE_CONCLUSIONS.name))
