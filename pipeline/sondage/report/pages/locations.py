"""A page for each location: its logs, and each record with its file and row."""

from collections.abc import Iterator, Sequence
from functools import partial

from sondage.messages.report import common
from sondage.messages.report import sites as say
from sondage.report.cells import marked_origin
from sondage.report.contents import location_records
from sondage.report.context import Draft, Report
from sondage.report.document import (
    Facts,
    Gallery,
    PageBlock,
    PageSection,
    Paragraph,
    ReportPage,
    dotted,
    link,
    page_href,
)
from sondage.report.grids import facts, folded
from sondage.report.pages import load_tests, parameters
from sondage.report.pages.logs import log_figure
from sondage.report.pages.pressuremeter import curve_links
from sondage.report.queries import FirstRows, Key
from sondage.store.schema import Table
from sondage.store.tables import all_tables
from sondage.store.tables.ground_parameters import GROUND_PARAMETERS
from sondage.store.tables.ground_water import GROUND_WATER
from sondage.store.tables.records import DPT, LOCATIONS
from sondage.store.tables.strata import STRATA

_ON_THEIR_OWN_PAGES = ("oedometer_points", "pmt_readings")
_MODEL = (STRATA, GROUND_WATER, GROUND_PARAMETERS)
_KEY = ("site", "location")
_ELSEWHERE = (*_KEY, "path", "sheet", "row_number")


def pages(report: Report, keys: Sequence[Key] | None = None) -> Iterator[Draft]:
    """Those of these locations; by default, of all that have a page."""
    keys = report.contents.locations.keys if keys is None else keys
    shown_here = [table for table in location_records() if table.name not in _ON_THEIR_OWN_PAGES]
    tables = [table for table in all_tables().values() if table in shown_here]  # In the order of the dictionary.
    curves = curve_links(report)
    partners = _partners(report)
    own = report.query.by_page([LOCATIONS, *tables, *_MODEL, *load_tests.TABLES], _KEY, keys)
    lent = report.query.by_page([DPT], _KEY, [(site, partners.get((site, name), "")) for site, name in keys])
    for (key, records), (_, beside) in zip(own, lent, strict=True):
        yield partial(_page, key, tables, records, beside[DPT.name], curves.get(key, ""))


def _page(
    key: Key, tables: Sequence[Table], records: dict[str, FirstRows], beside: FirstRows, curves: str, report: Report
) -> ReportPage:
    t = report.t
    series = report.contents.locations
    site, location = key
    hazards = parameters.warnings_of(t, records[STRATA.name])
    return ReportPage(
        series.names[key],
        "sites",
        location,
        [
            PageSection("", [_links(report, key, curves), hazards, *_overview(report, key, records, beside)]),
            *load_tests.of_location(report, records),
            parameters.of_location(report, site, location, records[GROUND_PARAMETERS.name], records[GROUND_WATER.name]),
            PageSection(
                t(common.RECORDS), [folded(report, table, records[table.name], _KEY) for table in tables], "records"
            ),
        ],
        trail=[link(t(common.SITES), page_href("sites")), report.site_link(site)],
        synthetic=report.is_synthetic(site),
        neighbours=series.neighbours[key],
    )


def _partners(report: Report) -> dict[Key, str]:
    """The probing that each borehole declares, else the one that its specimens are paired with."""
    with report.query.viewing_keys("shown_locations", _KEY, report.contents.locations.keys):
        rows = report.query.db.rows(
            """SELECT site, location, coalesce(any_value(paired_probe), min(probe)) AS partner
            FROM locations SEMI JOIN shown_locations USING (site, location)
            LEFT JOIN (SELECT site, location, probe FROM pairs WHERE excluded IS NULL) USING (site, location)
            GROUP BY site, location HAVING partner <> location"""
        )
    return {(site, location): partner for site, location, partner in rows}


def _overview(report: Report, key: Key, records: dict[str, FirstRows], beside: FirstRows) -> list[PageBlock]:
    t = report.t
    place = next(iter(records["locations"]), {})
    if beside:
        place = place | {"paired_probe": beside[0]["location"]}
    blocks: list[PageBlock] = []
    if place:
        known = facts(report, LOCATIONS, place, [name for name in LOCATIONS.names if name not in _ELSEWHERE])
        blocks.append(Facts([*known.items, (t(common.SOURCE), marked_origin(report, place))] if known.items else []))
    if figure := log_figure(report, place, records, beside, t(say.LOGS_TITLE, location=key[1])):
        blocks.append(Gallery([report.picture(figure, "log", *key, synthetic=report.is_synthetic(key[0]))]))
    if any(len(rows) < rows.total for rows in records.values()):
        blocks.append(Paragraph(t(say.RECORDS_CUT)))
    return blocks


def _links(report: Report, key: Key, curves: str) -> Facts:
    notes = [link(case, series.href(*key)) for case, series in report.contents.notes.items() if key in series.names]
    groups = {report.t(say.CALCULATION_NOTES): dotted(notes), report.t(say.PRESSUREMETER_CURVES): curves}
    return Facts([(label, links) for label, links in groups.items() if links])
