"""The calibration in use, the pairing, and a page for each correlation."""

from collections.abc import Iterator

from sondage.messages.fit.correlations import (
    CORRELATION_FEW_SITES,
    CORRELATION_ONE_SITE,
    CORRELATION_PROFILES_AS_SITES,
    CORRELATION_WITHOUT_VALUES,
)
from sondage.messages.report import common
from sondage.messages.report import correlations as say
from sondage.report.cells import relabelled
from sondage.report.context import Report
from sondage.report.document import (
    Fold,
    Gallery,
    GridHeading,
    Notice,
    Notices,
    PageBlock,
    PageGrid,
    PageSection,
    Paragraph,
    ReportPage,
    badge,
    link,
    page_href,
)
from sondage.report.grids import folded, grid, plain_grid
from sondage.report.names import slug
from sondage.report.pages import correlation_figures as figures
from sondage.report.pages import soil_models
from sondage.report.pages.correlation_figures import symbol
from sondage.report.pages.findings import findings
from sondage.report.queries import FirstRows, Row, said
from sondage.store.schema import Table
from sondage.store.tables import correlations as tables
from sondage.store.tables.calibrations import CALIBRATIONS, INDIRECT_RATIOS, SETTLEMENT_COMPARISONS
from sondage.store.tables.correlation_checks import (
    CORRELATION_LAWS,
    CORRELATION_OUTLIERS,
    CORRELATION_PEAKS,
    VALIDATION,
)
from sondage.store.tables.pairs import PAIR_CRITERIA, PAIR_RADII, PAIRS_BY_TEST, RATIOS

_MOST_EXCLUDED_OPEN = 30
_WHY_UNPAIRED = ("site", "location", "sample", "depth_m", "soil_class", "excluded")
# The findings that limit what a line of the overview says of a new site, with the words for each there.
_LIMITS = {
    CORRELATION_ONE_SITE: say.ONE_SITE,
    CORRELATION_FEW_SITES: say.FEW_SITES,
    CORRELATION_PROFILES_AS_SITES: say.PROFILES_AS_SITES,
}
# The models that share a table, with its title and the heading of their estimate.
_FORMS = (
    (("lognormal", "gaussian_peak"), say.RATIO_MODEL, say.RATIO),
    (("power",), say.POWER_MODEL, say.EXPONENT),
    (("linear",), say.LINEAR_MODEL, say.SLOPE),
    (("multiple",), say.MULTIPLE_MODEL, say.EXPONENT),
)


def pages(report: Report) -> Iterator[ReportPage]:
    t = report.t
    subjects = report.query.first(tables.CORRELATION_SUBJECTS)
    calibrations = report.query.first(CALIBRATIONS, report.most_rows)
    calibrations.sort(key=lambda row: row["site"] is not None)
    calibration = [
        findings(report, "calibration"),
        grid(report, CALIBRATIONS, calibrations, ("document",)),
        *_described(report, INDIRECT_RATIOS, report.query.first(INDIRECT_RATIOS)),
        _folded(report, SETTLEMENT_COMPARISONS),
    ]
    more = Paragraph(link(t(say.SOIL_MODELS_IN_FULL) + " ›", page_href(soil_models.NAME)), quiet=True)
    models = [findings(report, "soil models"), soil_models.overview(report), more]
    sections = [
        PageSection(
            t(say.ESTIMATES),
            [overview(report) or Paragraph(t(say.NOTHING_TO_RELATE)), _unfound(report)],
        ),
        PageSection(t(say.CALIBRATION_TITLE), calibration, "calibration"),
        PageSection(t(common.SOIL_MODELS), models, "soil-models"),
        PageSection(t(say.PAIRS_TITLE), _pairing(report), "pairs"),
    ]
    yield ReportPage("correlations", "correlations", t(common.CORRELATIONS), sections)
    for subject in subjects:
        yield _page(report, subject)


def page_name(name: str) -> str:
    return slug("correlation", name)


def overview(report: Report, fitted_only: bool = False) -> PageGrid | None:
    t = report.t
    rows = report.query.rows(
        f"""SELECT subject.name, {said("title")}, subject.n, subject.sites, published, synthetic, unit,
            estimate, ci_low, ci_high, pi_low, pi_high FROM correlation_subjects AS subject
        LEFT JOIN correlations AS fitted ON fitted.name = subject.name AND model = 'lognormal' AND scope = 'all'
        ORDER BY position"""
    )
    cautions = report.query.rows(f"SELECT subject, {said('finding')} FROM findings WHERE caution ORDER BY position")
    limits = {row["subject"]: words for row in cautions for code, words in _LIMITS.items() if row["finding"].says(code)}
    limits |= {row["name"]: common.SYNTHETIC for row in rows if row["synthetic"]}
    labels = (
        t(common.VALUES),
        t(common.SITES),
        t(common.PUBLISHED),
        t(say.ESTIMATE),
        t(say.CONFIDENCE_INTERVAL),
        t(say.PREDICTION_INTERVAL),
    )
    headings: list[GridHeading | str] = [
        t(say.RATIO),
        t(say.RATIO_OF),
        t(tables.CORRELATION_SUBJECTS.column("unit").label_words),
        *(GridHeading(label, kind="number") for label in labels),
        t(common.DATA),
    ]
    body = [
        [
            link(symbol(t, row["name"]), page_href(page_name(row["name"]))),
            t(row["title"]),
            t.unit(row["unit"] or ""),
            *("" if row[name] is None else t.number(row[name]) for name in ("n", "sites", "published")),
            t(say.TOO_FEW) if row["estimate"] is None else t.number.significant(row["estimate"]),
            t.span(row["ci_low"], row["ci_high"]),
            t.span(row["pi_low"], row["pi_high"]) if row["sites"] > 1 else "",
            badge(t(limits[row["name"]]), "warning") if row["name"] in limits else "",
        ]
        for row in rows
        if row["estimate"] is not None or not fitted_only
    ]
    return plain_grid(headings, body)


def _pairing(report: Report) -> list[PageBlock | None]:
    t = report.t
    criteria = report.query.first(PAIR_CRITERIA)
    if not report.query.value("SELECT count(*) FROM pairs"):
        return [findings(report, "pairs")]
    pictures = [report.picture(figures.losses(t, criteria), "pair-criteria")] if criteria else []
    return [
        findings(report, "pairs"),
        Gallery(pictures),
        grid(report, PAIR_CRITERIA, criteria, ("criterion",), t(PAIR_CRITERIA.title_words)),
        grid(report, PAIR_RADII, report.query.first(PAIR_RADII), title=t(PAIR_RADII.title_words)),
        *(_folded(report, table, ("failed", "probe_test")) for table in PAIRS_BY_TEST.values()),
    ]


def _unfound(report: Report) -> Fold | None:
    """Why each of the correlations that have no page found nothing."""
    rows = report.query.rows(
        f"SELECT {said('finding')} FROM findings WHERE subject NOT IN (SELECT name FROM correlation_subjects) "
        "ORDER BY position"
    )
    rows = [row for row in rows if row["finding"].says(CORRELATION_WITHOUT_VALUES)]
    notices = Notices([Notice("note", report.t(row["finding"])) for row in rows])
    return Fold(report.t(say.CORRELATIONS_WITHOUT_VALUES, count=len(rows)), [notices]) if rows else None


def _described(
    report: Report, table: Table, rows: FirstRows, hide: tuple[str, ...] = (), titled: bool = True
) -> list[PageBlock]:
    shown = grid(report, table, rows, hide, report.t(table.title_words) if titled else "")
    return [shown, Paragraph(report.t(table.description_words) + ".", quiet=True)] if shown else []


def _page(report: Report, subject: Row) -> ReportPage:
    t = report.t
    name = subject["name"]

    def table(declared: Table, titled: bool = False) -> list[PageBlock]:
        return _described(
            report, declared, report.query.first(declared, report.most_rows, name=name), ("name",), titled
        )

    def gallery(*kinds: str) -> Gallery:
        drawn = {kind: figures.BY_KIND[kind](report, subject) for kind in kinds}
        synthetic = bool(subject["synthetic"])
        return Gallery([report.picture(item, kind, name, synthetic=synthetic) for kind, item in drawn.items() if item])

    axes = {"x": (t(subject["x_label"]), ""), "y": (t(subject["y_label"]), "")}
    laws = [*table(CORRELATION_LAWS, True), *table(CORRELATION_PEAKS, True)]
    outliers = table(relabelled(CORRELATION_OUTLIERS, **axes, ratio=(symbol(t, name), "")), True)
    values = relabelled(tables.CORRELATION_VALUES, **axes)
    excluded = _excluded(report, name, values)
    used = report.query.first(values, report.most_rows, "excluded IS NULL", name=name)
    way = Paragraph(link(t(say.SEE_WHAT_WAS_LEFT_OUT) + " ›", "#excluded"), quiet=True) if excluded else None
    sections = [
        PageSection("", [findings(report, name), way, gallery("scatter", "histogram")]),
        PageSection(t(say.ESTIMATES), [*_models(report, subject), *table(tables.CORRELATION_TERMS, True)], "estimates"),
        PageSection(t(say.VALIDATION), table(VALIDATION), "validation"),
        PageSection(t(say.DISTRIBUTION), [gallery("quantiles"), *laws], "distribution"),
        PageSection(
            t(say.BY_SITE),
            [gallery("by-site"), _folded(report, tables.CORRELATION_SITES, ("name",), name=name)],
            "sites",
        ),
        PageSection(t(common.VALUES), [*outliers, folded(report, values, used, ("name",), 0)], "values"),
        PageSection(t(say.LEFT_OUT), excluded, "excluded"),
    ]
    trail = [link(t(common.CORRELATIONS), page_href("correlations"))]
    lead = t(subject["title"])
    synthetic = bool(subject["synthetic"])
    return ReportPage(page_name(name), "correlations", symbol(t, name), sections, lead, trail, synthetic)


def _models(report: Report, subject: Row) -> list[PageBlock | None]:
    """A table for each form of model, since its estimate is a ratio, an exponent or a slope."""
    t = report.t
    rows = report.query.first(tables.CORRELATIONS, name=subject["name"])
    labels = {"x": t(subject["x_label"]), "y": t(subject["y_label"])}
    grids: list[PageBlock | None] = []
    band = (
        {"pi_low": (t(say.THIS_SITE_FROM), ""), "pi_high": (t(say.THIS_SITE_TO), "")} if subject["sites"] == 1 else {}
    )
    for models, title, estimate in _FORMS:
        table = relabelled(tables.CORRELATIONS, estimate=(t(estimate), ""), **band)
        chosen = [row for row in rows if row["model"] in models]
        hidden = ("name",) if len(models) > 1 else ("name", "model")
        grids.append(grid(report, table, chosen, hidden, t(title, **labels)))
    return grids


def _excluded(report: Report, name: str, values: Table) -> list[PageBlock]:
    """The values that may not enter, and for a ratio of paired specimens those that found no partner."""
    t = report.t
    own = report.query.first(values, report.most_rows, "excluded IS NOT NULL", name=name)
    found = [(say.VALUES_LEFT_OUT, values, own, ["name"])]
    for test, pairs in PAIRS_BY_TEST.items():
        if name in RATIOS[test]:
            rows = report.query.first(pairs, report.most_rows, "excluded IS NOT NULL")
            found.append(
                (say.SPECIMENS_LEFT_OUT, pairs, rows, [one for one in pairs.names if one not in _WHY_UNPAIRED])
            )
    return [
        Fold(t(title, count=rows.total), [shown], open=rows.total <= _MOST_EXCLUDED_OPEN)
        for title, table, rows, hidden in found
        if (shown := grid(report, table, rows, hidden))
    ]


def _folded(report: Report, table: Table, hide: tuple[str, ...] = (), **where: str) -> Fold | None:
    return folded(report, table, report.query.first(table, report.most_rows, **where), hide, most_open=0)
