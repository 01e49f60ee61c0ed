"""The first page. It has a line for each case, and does not grow with the records."""

from collections.abc import Iterator

from sondage.messages import Weight
from sondage.messages.fit.calibration import CALIBRATION_UNDERESTIMATES
from sondage.messages.fit.soil_models import SOIL_MODELS_UNSAFE_HERE
from sondage.messages.report import common
from sondage.messages.report import summary as say
from sondage.report import cells
from sondage.report.contents import case_page
from sondage.report.context import Report
from sondage.report.document import (
    Columns,
    Facts,
    Gallery,
    Notice,
    Notices,
    PageBlock,
    PageSection,
    Paragraph,
    ReportPage,
    link,
    page_href,
)
from sondage.report.pages import answers, correlation_figures, correlations, soil_models
from sondage.report.pages.findings import findings
from sondage.report.pages.side_by_side import disagreements
from sondage.report.queries import Row, said
from sondage.report.weights import by_gravity, weighed
from sondage.store.relevance import has_pairs_to_make, rests_on_calibration
from sondage.store.tables.correlations import CORRELATION_SUBJECTS

_MOST_ERRORS = 3
_MOST_DISAGREEMENTS = 2
_COUNTS = """SELECT
    (SELECT count(*) FROM sources WHERE rows > 0) AS files,
    (SELECT count(*) FROM sites) AS sites,
    (SELECT count(*) FROM locations) AS locations,
    (SELECT count(*) FROM (SELECT DISTINCT site, location, probe FROM dpt)) AS probings,
    (SELECT count(*) FROM (SELECT DISTINCT site, location, probe FROM dpt WHERE refusal)) AS refusals,
    (SELECT count(*) FROM (SELECT 1 FROM dpt GROUP BY site, location, probe HAVING count(qd_mpa) = 0)) AS without_qd,
    (SELECT max(base_m) FROM dpt) AS deepest_m,
    (SELECT count(*) FROM samples) AS samples,
    (SELECT count(*) FROM pmt) AS pmt,
    (SELECT count(*) FROM (SELECT DISTINCT site, location FROM cpt)) AS cpt,
    (SELECT count(*) FROM spt) AS spt,
    (SELECT count(*) FROM (SELECT DISTINCT site, stratum FROM strata)) AS strata,
    (SELECT count(*) FROM (SELECT DISTINCT site, location FROM strata)) AS modelled,
    (SELECT count(*) FROM settlement_pairs) AS comparisons,
    (SELECT coalesce(max(sites), 0) FROM correlation_subjects) AS correlated_sites,
    (SELECT count(*) FROM problems WHERE severity = 'error') AS errors,
    (SELECT count(*) FROM problems WHERE severity = 'warning') AS warnings,
    (SELECT count(*) FROM corrections) AS corrections"""


def pages(report: Report) -> Iterator[ReportPage]:
    t = report.t
    [counts] = report.query.rows(_COUNTS)
    attention = PageSection(t(say.WHAT_NEEDS_ATTENTION), [Notices(_attention(report, counts))], "attention")
    found = PageSection(t(say.WHAT_WAS_FOUND), [Notices(_found(report, counts))], "found")
    records = PageSection("", [Columns([attention, found]), _read(report, counts)])
    concluded = PageSection(
        t(say.CONCLUSIONS), [_rejections(report, counts), answers.of_project(report)], "conclusions"
    )
    fitted = [correlations.overview(report, fitted_only=True), _main_correlation(report)]
    related = PageSection(t(common.CORRELATIONS), fitted, "correlations")
    # The first screen is what the project is for: its cases, else its correlations, else its records.
    is_database = not report.contents.cases and counts["correlated_sites"] > 1
    sections = [related, records] if is_database else [concluded, records, related]
    sections += [_calibration(report), PageSection(t(common.SOIL_MODELS), [soil_models.overview(report)])]
    synthetic = 0 < len(report.contents.synthetic) == counts["sites"]
    yield ReportPage("index", "index", report.title, sections, synthetic=synthetic)


def _rejections(report: Report, counts: Row) -> Notices | None:
    """Above the conclusions, since they rest on the records that were read."""
    if not (counts["errors"] and report.contents.cases):
        return None
    return Notices([Notice("error", report.t(say.CONCLUDED_DESPITE_ERRORS, count=counts["errors"]), "#attention")])


def _calibration(report: Report) -> PageSection:
    t = report.t
    found = findings(report, "calibration", most=3)
    more = Paragraph(link(t(say.CALIBRATION_IN_FULL) + " ›", page_href("correlations", "calibration")), quiet=True)
    is_shown = found.items and rests_on_calibration(report.query.db)
    return PageSection(t(say.CALIBRATION_RELIABILITY), [found, more] if is_shown else [], "calibration")


def totals(report: Report) -> PageBlock:
    return _read(report, report.query.rows(_COUNTS)[0])


def _read(report: Report, counts: Row) -> PageBlock:
    t = report.t
    if not counts["sites"]:
        return Paragraph(t(say.NO_RECORD_READ))
    tiles = [
        ("files", "files", t(say.FILES_COUNTED, count=counts["files"])),
        ("sites", "sites", t(say.SITES_COUNTED, count=counts["sites"])),
        ("locations", "sites", t(say.LOCATIONS_COUNTED, count=counts["locations"])),
        ("probings", "sites", t(say.PROBINGS_COUNTED, count=counts["probings"])),
        ("samples", "specimens", t(say.SAMPLES_COUNTED, count=counts["samples"])),
        ("pmt", "sites", t(say.PRESSUREMETER_TESTS_COUNTED, count=counts["pmt"])),
        ("cpt", "sites", "CPT"),
        ("spt", "sites", "SPT"),
        ("comparisons", "correlations", t(say.SETTLEMENT_PAIRS_COUNTED, count=counts["comparisons"])),
    ]
    items = [(label, link(t.number(counts[name]), page_href(page))) for name, page, label in tiles if counts[name]]
    return Facts(items, large=True)


def _found(report: Report, counts: Row) -> list[Notice]:
    t = report.t
    notices = []
    if counts["strata"]:
        sites = report.contents.sites
        href = sites.href(*sites.keys[0]) if sites.total == len(sites.keys) == 1 else page_href("sites")
        notices.append(Notice("note", t(say.STRATA_FOUND, count=counts["strata"], locations=counts["modelled"]), href))
    if counts["probings"]:
        text = t(say.PROBING_REACH, depth_m=round(counts["deepest_m"], 2))
        if counts["refusals"]:
            text += " " + t(say.PROBINGS_REFUSED, count=counts["refusals"])
        notices.append(Notice("note", text, page_href("sites")))
    notices += findings(report, "specimens", page_href("specimens"), most=1).items
    if has_pairs_to_make(report.query.db):
        notices += findings(report, "pairs", page_href("correlations", "pairs"), most=1).items
    notices += findings(report, "soil models", page_href(soil_models.NAME), most=1).items
    return notices


def _attention(report: Report, counts: Row) -> list[Notice]:
    t = report.t
    contents = report.contents
    errors = report.query.rows(
        f"SELECT path, {said('cause')} FROM problems WHERE severity = 'error' "
        "ORDER BY path, row_number, message LIMIT ?",
        _MOST_ERRORS,
    )
    causes = [
        t(common.LABELLED, label=row["path"], text=t(row["cause"])) if row["path"] else t(row["cause"])
        for row in errors
    ]
    notices = [Notice("error", cause, page_href("problems", "error")) for cause in causes]
    if further := counts["errors"] - len(errors):
        text = t(say.MORE_ERRORS, count=further)
        notices.append(Notice("error", text, page_href("problems", "error")))
    if number := counts["without_qd"]:
        text = t(say.PROBINGS_WITHOUT_QD, count=number)
        notices.append(Notice("warning", text, page_href("problems")))
    if number := counts["warnings"]:
        text = t(say.INPUT_WARNINGS, count=number)
        notices.append(Notice("warning", text, page_href("problems", "warning")))
    notices += _unsafe_fits(report)
    notices += _disagreements(report)
    if number := counts["corrections"]:
        text = t(say.SLIPS_LISTED, count=number)
        notices.append(Notice("note", text, page_href("published", "errata")))
    if 0 < len(contents.synthetic) < counts["sites"]:
        text = t(say.SYNTHETIC_SITES, count=len(contents.synthetic), total=counts["sites"])
        notices.append(Notice("warning", text, page_href("sites")))
    if contents.unknown_sites:
        text = t(say.UNKNOWN_SITES, sites=", ".join(contents.unknown_sites))
        notices.append(Notice("warning", text))
    every = contents.series
    if any(series.cut for series in every):
        written = sum(len(series.names) for series in every)
        total = sum(series.total for series in every)
        cut = t(say.PAGES_CUT, shown=written, total=total)
        notices.append(Notice("note", f"{cut} {report.how_to_see_more}"))
    return by_gravity(notices) or ([Notice("good", t(say.ALL_CLEAR))] if counts["sites"] else [])


def _unsafe_fits(report: Report) -> list[Notice]:
    """A calibration or soil models that the project's own records show to err on the unsafe side."""
    hrefs = {"calibration": page_href("correlations", "calibration"), "soil models": page_href(soil_models.NAME)}
    return [
        weighed(report.t, Weight.HAZARD, report.t(row["finding"]), hrefs[row["subject"]])
        for row in report.query.rows(f"SELECT subject, {said('finding')} FROM findings ORDER BY position")
        if row["subject"] in hrefs and row["finding"].says(CALIBRATION_UNDERESTIMATES, SOIL_MODELS_UNSAFE_HERE)
    ]


def _disagreements(report: Report) -> list[Notice]:
    t = report.t
    apart = disagreements(report)
    notices = []
    for factor, case_name, table, value in apart[:_MOST_DISAGREEMENTS]:
        text = t(
            say.CASE_DISAGREES, case=case_name, factor=t.number.significant(factor, 2), quantity=cells.title(t, value)
        )
        notices.append(Notice("warning", text, page_href(case_page(case_name), table.name)))
    if others := len(apart[_MOST_DISAGREEMENTS:]):
        text = t(say.OTHER_CASES_DISAGREE, count=others)
        notices.append(Notice("warning", text, page_href("design")))
    return notices


def _main_correlation(report: Report) -> Gallery | None:
    """The figures of the factor F, on which every DPT settlement rests; else of the best-documented ratio."""
    subjects = [row for row in report.query.first(CORRELATION_SUBJECTS) if row["n"] >= 10]
    if not subjects:
        return None
    subject = max(subjects, key=lambda row: (row["name"] == "F", row["name"] == "E0/qd", row["n"]))
    name = subject["name"]
    pictures = []
    for kind in ("scatter", "histogram"):
        if figure := correlation_figures.BY_KIND[kind](report, subject):
            pictures.append(report.picture(figure, kind, name, synthetic=bool(subject["synthetic"])))
    return Gallery(pictures)
