"""The list of sites, and a page for each with its plan."""

from collections.abc import Iterator, Sequence
from functools import partial

from sondage.messages.report import common
from sondage.messages.report import sites as say
from sondage.messages.report.design import HAZARDS
from sondage.report.cells import marked_origin, numbers
from sondage.report.context import Draft, Report
from sondage.report.document import (
    Facts,
    Gallery,
    GridHeading,
    PageBlock,
    PageGrid,
    PageSection,
    Paragraph,
    ReportPage,
    badge,
    link,
    page_href,
)
from sondage.report.drawing import Figure, FigureAxis, Mark, Panel, Points, Polyline
from sondage.report.drawing.model import MUTED
from sondage.report.grids import cut_remark, folded, grid, plain_grid
from sondage.report.language import Locale
from sondage.report.names import natural_order
from sondage.report.pages import load_tests, parameters, sections
from sondage.report.pages.pressuremeter import curve_links
from sondage.report.queries import FirstRows, Key, Row, column, grouped, having, said
from sondage.report.section_lines import SectionLine
from sondage.report.site_ground import SiteGround, read_grounds
from sondage.store.schema import Table
from sondage.store.tables import all_tables
from sondage.store.tables.load_test_fits import LOAD_TEST_FITS
from sondage.store.tables.pairs import PAIRS
from sondage.store.tables.records import LOCATIONS

_HOLDINGS = """
    SELECT site, location, 'probings' AS what, count(DISTINCT coalesce(probe, '')) AS n, max(base_m) AS depth_m,
        bool_or(refusal) AS refusal FROM dpt GROUP BY ALL
    UNION ALL SELECT site, location, 'layers', count(*), max(base_m), false FROM layers GROUP BY ALL
    UNION ALL SELECT site, location, 'samples', count(*), max(top_m), false FROM samples GROUP BY ALL
    UNION ALL SELECT site, location, 'pmt', count(*), max(depth_m), false FROM pmt GROUP BY ALL
    UNION ALL SELECT site, location, 'cpt', 1, max(depth_m), false FROM cpt GROUP BY ALL
    UNION ALL SELECT site, location, 'spt', count(*), max(depth_m), false FROM spt GROUP BY ALL"""
_KINDS = ("probings", "layers", "samples", "pmt", "cpt", "spt")
_COUNTS = ", ".join(f"sum(n) FILTER (what = '{kind}')::BIGINT AS {kind}" for kind in _KINDS)


def pages(report: Report) -> Iterator[ReportPage | Draft]:
    t = report.t
    series = report.contents.sites
    yield ReportPage("sites", "sites", t(common.SITES), [PageSection("", [*_left_out(report), _site_list(report)])])
    holdings = _holdings(report)
    curves: dict[str, list[tuple[str, str]]] = {}
    for (site, location), links in curve_links(report).items():
        curves.setdefault(site, []).append((location, links))
    others = [
        table
        for table in all_tables().values()
        if table.role == "record" and {"site", "path"} <= set(table.names) and "location" not in table.names
    ]
    records = report.query.by_page([LOCATIONS, PAIRS, LOAD_TEST_FITS, *others], ("site",), series.keys)
    hazards = _hazards_of_the_strata(report)
    grounds = read_grounds(report.query, [site for (site,) in series.keys])
    for ((site,), found), ground in zip(records, grounds, strict=True):
        places = [place | holdings.get((site, place["location"]), {}) for place in found["locations"]]
        places.sort(key=lambda place: natural_order(place["location"]))
        yield partial(_page, site, places, curves.get(site, []), others, found, ground, hazards.get((site,), []))


def _hazards_of_the_strata(report: Report) -> dict[Key, list[Row]]:
    """By site. Few have any."""
    sql = f"SELECT DISTINCT site, {said('warnings')} FROM strata WHERE warnings <> '' ORDER BY ALL"
    return grouped(report.query.rows(sql), "site")


def _page(
    site: str,
    places: Sequence[Row],
    curves: Sequence[tuple[str, str]],
    others: Sequence[Table],
    found: dict[str, FirstRows],
    ground: SiteGround | None,
    hazards: Sequence[Row],
    report: Report,
) -> ReportPage:
    t = report.t
    series = report.contents.sites
    lines = sections.lines_of(places, ground, report.crowding) if ground else []
    model = [sections.section(report, site, ground, lines), *parameters.of_site(report, site, ground)] if ground else []
    return ReportPage(
        series.names[site,],
        "sites",
        site,
        [
            PageSection("", _plan(report, site, places, found["pairs"], lines)),
            PageSection(t(HAZARDS), [parameters.warnings_of(t, hazards)], "hazards"),
            *model,
            PageSection(t(common.LOCATIONS), [_location_list(report, places, found["locations"].total)], "locations"),
            load_tests.of_site(report, found[LOAD_TEST_FITS.name]),
            PageSection(t(say.PRESSUREMETER_CURVES), [Facts(curves)]),
            PageSection(t(say.PAIRS), [grid(report, PAIRS, found["pairs"], ("site", "failed", "probe_test"))]),
            PageSection(
                t(say.OTHER_RECORDS),
                [folded(report, table, found[table.name], ("site",), report.most_rows) for table in others],
                "records",
            ),
        ],
        trail=[link(t(common.SITES), page_href("sites"))],
        synthetic=report.is_synthetic(site),
        neighbours=series.neighbours[site,],
    )


def _left_out(report: Report) -> list[Paragraph]:
    t = report.t
    contents = report.contents
    limited = [
        (contents.sites, t(say.SITES_CUT, shown=len(contents.sites.names), total=contents.sites.total)),
        (
            contents.locations,
            t(say.LOCATIONS_CUT, shown=len(contents.locations.names), total=contents.locations.total),
        ),
        (
            contents.tests,
            t(say.CURVES_CUT, shown=len(contents.tests.names), total=contents.tests.total),
        ),
    ]
    cuts = [text for series, text in limited if series.cut]
    return [Paragraph(" ".join([*cuts, report.how_to_see_more]))] if cuts else []


def _count_headings(t: Locale) -> list[GridHeading]:
    labels = (t(say.PROBINGS), t(say.LAYERS), t(say.SAMPLES), t(say.PRESSUREMETER_TESTS), "CPT", "SPT")
    return [GridHeading(label, kind="number") for label in labels]


def _counts(t: Locale, row: Row, names: Sequence[str]) -> list[str]:
    return [t.number(row[name]) if row.get(name) else "" for name in names]


def _site_list(report: Report) -> PageBlock:
    t = report.t
    rows = report.query.rows(
        f"""SELECT * FROM sites
        LEFT JOIN (SELECT site, {_COUNTS} FROM ({_HOLDINGS}) GROUP BY site) USING (site)
        LEFT JOIN (SELECT site, count(*) AS locations FROM locations GROUP BY site) USING (site)
        LEFT JOIN (SELECT site, count(*) AS pairs FROM pairs WHERE excluded IS NULL GROUP BY site) USING (site)
        LEFT JOIN (SELECT site, count(*) AS comparisons FROM settlement_pairs GROUP BY site) USING (site)
        ORDER BY NOT list_contains(?::VARCHAR[], site), site LIMIT ?""",
        [site for (site,) in report.contents.sites.keys],
        report.most_rows,
    )
    rows.sort(key=lambda row: natural_order(row["site"]))
    last = [GridHeading(label, kind="number") for label in (t(say.PAIRS), t(say.SETTLEMENT_PAIRS))]
    headings: list[GridHeading | str] = [
        t(common.SITE),
        GridHeading(t(common.LOCATIONS), kind="number"),
        *_count_headings(t),
        *last,
        t(common.DATA),
    ]
    body = [
        [
            report.site_link(row["site"]),
            *_counts(t, row, ("locations", *_KINDS, "pairs", "comparisons")),
            badge(t(common.SYNTHETIC), "warning") if row["synthetic"] else "",
        ]
        for row in rows
    ]
    remark = cut_remark(t, len(rows), report.contents.sites.total, "sites")
    return plain_grid(headings, body, remark=remark) or Paragraph(t(say.NO_SITE))


def _holdings(report: Report) -> dict[Key, Row]:
    rows = report.query.rows(
        f"""SELECT site, location, {_COUNTS}, max(depth_m) AS depth_m, bool_or(refusal) AS refusal
        FROM ({_HOLDINGS}) WHERE site IN (SELECT unnest(?::VARCHAR[])) GROUP BY site, location""",
        [site for (site,) in report.contents.sites.keys],
    )
    return {(row["site"], row["location"]): row for row in rows}


def _location_list(report: Report, places: Sequence[Row], total: int) -> PageGrid | None:
    t = report.t
    places = places[: report.most_rows]
    declared = [LOCATIONS.column(name) for name in ("x_m", "y_m", "ground_level_m", "water_depth_m")]
    values = [numbers(t, item, column(places, item.name)) for item in declared]
    headings: list[GridHeading | str] = [t(say.LOCATION)]
    headings += [
        GridHeading(label, "m", kind="number")
        for label in ("x", "y", t(say.GROUND_LEVEL), t(say.WATER_DEPTH), t(say.DEEPEST_RECORD))
    ]
    headings += [t(say.END_OF_LOG), *_count_headings(t), t(common.SOURCE)]
    body = [
        [
            report.location_link(place["site"], place["location"]),
            *(texts[index] for texts in values),
            "" if place.get("depth_m") is None else t.number.fixed(place["depth_m"], 2),
            t(say.ENDED_IN_REFUSAL) if place.get("refusal") else "",
            *_counts(t, place, _KINDS),
            marked_origin(report, place, short=True),
        ]
        for index, place in enumerate(places)
    ]
    return plain_grid(headings, body, remark=cut_remark(t, len(places), total, "locations"))


def _plan(
    report: Report, site: str, places: Sequence[Row], pairs: Sequence[Row], lines: Sequence[SectionLine]
) -> list[PageBlock]:
    t = report.t
    placed = having(places, "x_m", "y_m")
    if not placed:
        return [Paragraph(t(say.NO_PLAN), quiet=True)] if places else []
    marks = [_pair_lines(t, placed, pairs), *sections.plan_marks(t, lines), *_symbols(report, placed)]
    panel = Panel(FigureAxis(t(say.EASTING_AXIS), grouped=False), marks)
    figure = Figure(
        t(say.SITE_PLAN, site=site), FigureAxis(t(say.NORTHING_AXIS), grouped=False), [panel], 820, 480, True
    )
    absent = len(places) - len(placed)
    caption = t(say.WITHOUT_COORDINATES, count=absent) if absent else ""
    return [Gallery([report.picture(figure, "plan", site, caption=caption, synthetic=report.is_synthetic(site))])]


def _pair_lines(t: Locale, placed: Sequence[Row], pairs: Sequence[Row]) -> Polyline:
    at = {place["location"]: place for place in placed}
    joined = grouped((pair for pair in pairs if pair["excluded"] is None), "location", "probe")
    ends = [end for one, other in joined if one in at and other in at for end in (at[one], at[other], {})]
    return Polyline([end.get("x_m") for end in ends], [end.get("y_m") for end in ends], t(say.PAIR), 0)


def _symbols(report: Report, placed: Sequence[Row]) -> list[Mark]:
    t = report.t
    labels = {
        (False, False): (t(say.NO_RECORDS), MUTED, "circle"),
        (False, True): (t(say.BOREHOLE_OR_OTHER_TEST), 0, "circle"),
        (True, True): (t(say.PROBING_AND_BOREHOLE), 2, "square"),
        (True, False): (t(say.DYNAMIC_PROBING), 1, "down"),
    }
    marks: list[Mark] = []
    for kind, (label, style, shape) in labels.items():
        rows = [row for row in placed if (bool(row.get("probings")), any(map(row.get, _KINDS[1:]))) == kind]
        names = column(rows, "location")
        links = [report.contents.locations.href(row["site"], row["location"]) for row in rows]
        marks.append(
            Points(column(rows, "x_m"), column(rows, "y_m"), label, style, style == MUTED, shape, names, names, links)
        )
    return marks
