"""A chapter for the ground model of each site."""

from collections.abc import Sequence
from dataclasses import replace

from sondage.messages import Weight, gathered
from sondage.messages.report import ground as say_of_ground
from sondage.messages.report import pdf as say
from sondage.report.document import Gallery, Notices, PageSection, Paragraph
from sondage.report.drawing import Figure, Labels
from sondage.report.grids import grid
from sondage.report.names import natural_order
from sondage.report.pages import answers, locations, sites
from sondage.report.pdf.abridging import MOST_ROWS
from sondage.report.pdf.manuscript import Manuscript
from sondage.report.weights import weighed
from sondage.store import cautions
from sondage.store.tables.ground_water import GROUND_WATER
from sondage.store.tables.strata import STRATA

_PRINTED = ("sections", "strata", "parameters", "load-tests")
_PRINTED_WITHOUT_A_DESIGN = ("locations", "profiles")
_SAID_WITH_THE_REST = "hazards"  # Those of the strata are among the hazards that end the chapter.
_MOST_SECTIONS = 2
_MOST_LOGS = 4
# Beside a design. The rows of the locations that have a note, and of their strata, are always printed.
_MOST_ROWS = {"strata": 16, "parameters": 45, "water": 20}
_MOST_ROWS_WITHOUT_A_DESIGN = 300


def add_chapters(paper: Manuscript) -> None:
    pages = paper.finished(sites.pages(paper.report))
    next(pages)  # The list of sites.
    for (site,), page in zip(paper.report.contents.sites.keys, pages, strict=True):
        paper.body.heading(paper.t(say.GROUND_MODEL_OF, site=site), 1)
        printed = _PRINTED if paper.scope.has_cases else (*_PRINTED, *_PRINTED_WITHOUT_A_DESIGN)
        paper.leave_out(one for one in page.sections if one.title and one.anchor not in (*printed, _SAID_WITH_THE_REST))
        sections = [one for one in page.sections if not one.title or one.anchor in printed]
        if not any(one.anchor == "sections" and one.content for one in sections):
            sections.append(_logs(paper, site))
        sections += [_water(paper, site), hazards(paper, [site])]
        if paper.scope.has_cases:
            _add_beside_a_design(paper, site, sections)
        else:
            paper.sections(sections, 2, _MOST_ROWS_WITHOUT_A_DESIGN)


def _noted_locations(paper: Manuscript, site: str) -> set[str]:
    """Those that have a note, or govern a column."""
    noted = {
        location for case in paper.report.contents.kinds for at, location in paper.noted_places(case) if at == site
    }
    sql = "SELECT DISTINCT location FROM foundation_schedule WHERE site = ? AND location IS NOT NULL"
    return noted | {location for (location,) in paper.report.query.db.rows(sql, [site])}


def _logs(paper: Manuscript, site: str) -> PageSection:
    """Where no section shows the tests. Beside a design, only the locations that decide."""
    report = paper.report
    noted = _noted_locations(paper, site)
    keys = [key for key in report.contents.locations.keys if key[0] == site and (key[1] in noted or not noted)]
    pictures = [
        picture
        for page in paper.finished(locations.pages(report, keys[:_MOST_LOGS]))
        for block in page.sections[0].content
        if isinstance(block, Gallery)
        for picture in block.items
    ]
    return PageSection(paper.t(say.LOGS), [Gallery(pictures) if pictures else None], "logs")


def _add_beside_a_design(paper: Manuscript, site: str, sections: Sequence[PageSection]) -> None:
    noted = _noted_locations(paper, site)
    strata = {row["stratum"] for row in paper.report.query.first(STRATA, site=site) if row["location"] in noted}
    for section in sections:
        if section.anchor == "sections":
            section = _with_fewer_sections(paper, section, noted)
        paper.sections([section], 2, _MOST_ROWS.get(section.anchor, MOST_ROWS), noted | strata)


def hazards(paper: Manuscript, names: Sequence[str], *, elsewhere: bool = False) -> PageSection:
    """Those that belong to no case. Any that an answer rests on is said again with that answer."""
    query = paper.report.query
    found = cautions.of_the_ground(query.db, names, elsewhere=elsewhere)
    places = query.value(
        "SELECT count(*) FROM locations WHERE list_contains(?::VARCHAR[], site) <> ?", names, elsewhere
    )
    notices = [
        replace(weighed(paper.t, one.weight, paper.t(one.text)), place=answers.where(paper.report, one, places))
        for one in found
    ]
    return PageSection(paper.t(say.HAZARDS_OF_THE_GROUND), [Notices(notices)])


def _with_fewer_sections(paper: Manuscript, section: PageSection, noted: set[str]) -> PageSection:
    """Of many sections, those through the locations that have a note; else the first."""
    match section.content:
        case [key, *_, Gallery(items=pictures) as gallery] if len(pictures) > _MOST_SECTIONS:
            through = [one for one in pictures if noted & _labels(paper.figure_of(one))]
            chosen = through[:_MOST_SECTIONS] or pictures[:1]
            count = Paragraph(paper.t(say.SECTIONS_SHOWN, shown=len(chosen), total=len(pictures)))
            return replace(section, blocks=[key, count, paper.abridger.only(chosen, gallery)])
    return section


def _labels(figure: Figure) -> set[str]:
    return {text for panel in figure.panels for mark in panel.marks if isinstance(mark, Labels) for text in mark.texts}


def _water(paper: Manuscript, site: str) -> PageSection:
    """The origin of a level says in a word what its assumption would, so only hazards are cited."""
    rows = paper.report.query.first(GROUND_WATER, site=site)
    rows.sort(key=lambda row: natural_order(row["location"]))
    for row in rows:
        row |= {name: row[name] and round(row[name], 2) for name in ("likely_depth_m", "design_depth_m")}
        parts = row["warnings"].parts if row["warnings"] else ()
        row["warnings"] = gathered(*(part for part in parts if part.weight is Weight.HAZARD)) or None
    return PageSection(
        paper.t(say_of_ground.DESIGN_WATER), [grid(paper.report, GROUND_WATER, rows, ("site",))], "water"
    )
