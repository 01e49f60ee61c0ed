"""The statistical report: data, exclusions, each correlation with its distribution and validation, and the models."""

from dataclasses import replace

from sondage.messages.report import common
from sondage.messages.report import pdf as say
from sondage.messages.report.design import REASON
from sondage.messages.report.soil_models import EQUATIONS_TITLE
from sondage.report.document import Fold, Gallery, GridHeading, PageGrid, PageSection, Paragraph, ReportPage
from sondage.report.grids import plain_grid
from sondage.report.pages import correlations, model_factors, sites, soil_models, summary
from sondage.report.pages.correlation_figures import symbol
from sondage.report.pages.findings import findings
from sondage.report.pdf.abridging import unfolded
from sondage.report.pdf.manuscript import Manuscript
from sondage.report.queries import CODES_OF
from sondage.store import relevance
from sondage.store.tables.correlations import CORRELATION_VALUES
from sondage.store.tables.soil_models import SOIL_OBSERVATIONS

_MOST_ROWS_OF_A_LIST = 120
_MOST_ROWS = 25
_PARTS_OF_A_CORRELATION = ("distribution", "estimates", "validation", "sites", "values")


def add_chapters(paper: Manuscript) -> None:
    t = paper.t
    report = paper.report
    overview, *each = correlations.pages(report)
    parts = {section.anchor: section for section in overview.sections}
    paper.body.heading(t(common.DATA), 1)
    site_list = next(paper.finished(sites.pages(report))).sections[0].content[-1]
    paper.add(summary.totals(report), findings(report, "specimens"), site_list, most_rows=_MOST_ROWS_OF_A_LIST)
    paper.body.heading(t(say.EXCLUSIONS), 1)
    paper.add(_exclusions(paper), most_rows=_MOST_ROWS_OF_A_LIST)
    if relevance.has_pairs_to_make(report.query.db):
        paper.sections([parts["pairs"]], 2)
    wanted = set(map(correlations.page_name, paper.scope.correlations))
    if wanted:
        paper.body.heading(t(common.CORRELATIONS), 1)
    for page in each:
        if page.name in wanted:
            _add_correlation(paper, page)
    if relevance.rests_on_calibration(report.query.db):
        paper.sections([parts["calibration"]], 1, _MOST_ROWS)
    if soil_models.overview(report):
        [models] = soil_models.pages(report)
        own = t(EQUATIONS_TITLE, models="project")
        _add_page(paper, replace(models, sections=[unfolded(section, [own]) for section in models.sections]))


def add_model_factors(paper: Manuscript) -> None:
    """What the project's own load tests say of each method. Beside a design, only the factors and their hazards."""
    for page in model_factors.pages(paper.report):
        sections = page.sections if paper.scope.is_statistical else [_factors(paper, one) for one in page.sections]
        _add_page(paper, replace(page, sections=sections))


def _factors(paper: Manuscript, section: PageSection) -> PageSection:
    """The rest concerns the foundations that were tested, and not those of the design."""
    for block in section.content:
        if isinstance(block, Fold):
            paper.abridger.leave_out(block.title)
    return replace(section, blocks=[block for block in section.content if not isinstance(block, Fold | Gallery)])


def _add_page(paper: Manuscript, page: ReportPage) -> None:
    paper.body.heading(page.title, 1)
    paper.add(Paragraph(page.lead))
    paper.sections(page.sections, 2, _MOST_ROWS)


def _add_correlation(paper: Manuscript, page: ReportPage) -> None:
    paper.body.heading(paper.t(common.LABELLED, label=page.title, text=page.lead), 2)
    parts = {section.anchor: section for section in page.sections}
    paper.add(*(block for block in parts[""].content if not isinstance(block, Paragraph)))  # That one is a link.
    paper.sections([parts[anchor] for anchor in _PARTS_OF_A_CORRELATION], 3, _MOST_ROWS)


def _exclusions(paper: Manuscript) -> PageGrid | Paragraph:
    """How many values each kind of reason keeps out of each correlation and soil model."""
    t = paper.t
    titles = soil_models.titles(t)
    body = []
    for table, key in ((CORRELATION_VALUES, "name"), (SOIL_OBSERVATIONS, "parameter")):
        for row in paper.report.query.rows(
            f"""SELECT {key} AS subject, min(excluded_coded) AS reason_coded, count(DISTINCT excluded) AS wordings,
                count(*) AS n, count(DISTINCT site) AS sites
            FROM {table.name} WHERE excluded IS NOT NULL GROUP BY {key}, {CODES_OF.format("excluded_coded")}
            ORDER BY {key}, n DESC, reason_coded"""
        ):
            subject = titles.get(row["subject"]) or symbol(t, row["subject"])
            reason = t(say.SUCH_AS, example=row["reason"]) if row["wordings"] > 1 else t(row["reason"])
            body.append([subject, t.number(row["n"]), t.number(row["sites"]), reason])
    counts = [GridHeading(t(label), kind="number") for label in (common.VALUES, common.SITES)]
    return plain_grid([t(common.QUANTITY), *counts, t(REASON)], body) or Paragraph(t(say.NOTHING_EXCLUDED))
