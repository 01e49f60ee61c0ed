"""The part of a case's page that shows its schedule: the types, the plan, then the columns."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from sondage.messages.report import schedule as say
from sondage.messages.report import sites as say_of_sites
from sondage.report.context import Report
from sondage.report.document import Fold, Gallery, PageBlock, PageGrid, PageSection, Paragraph, link, page_href
from sondage.report.drawing import Figure, FigureAxis, Mark, Panel, Points, Polyline
from sondage.report.drawing.model import MUTED
from sondage.report.grids import folded, grid
from sondage.report.names import natural_order, slug
from sondage.report.pages.worked_column import WorkedColumn
from sondage.report.queries import Row, column, having
from sondage.store.tables.schedules import (
    COLUMN_LOADS,
    COLUMN_PAIRS,
    FOUNDATION_SCHEDULE,
    FOUNDATION_TYPES,
    SCHEDULE_LOCATIONS,
)
from sondage.store.tables.verifications import VERIFICATIONS

_TABLES = (FOUNDATION_TYPES, FOUNDATION_SCHEDULE, COLUMN_PAIRS, SCHEDULE_LOCATIONS, VERIFICATIONS)
_PLACE = ("case_name", "site")
_MOST_SITES = 12
_MOST_LOCATIONS_OPEN = 30
_LEAST_MARGIN_M = 15
_FEWEST_PAIRS = 10  # Shown besides those at fault.
_LOADS = ("permanent_kn", "variable_kn")
# The schedule is too wide for one table: the first part is what to build, and the second why.
_WHAT = (
    "verdict",
    "type_name",
    "width_m",
    "length_m",
    "piles",
    "location",
    "limit_state",
    "combination",
    "utilisation",
)
_WHY = ("least_size_m", "method", "passing_locations", "failing_locations", "unjudged_locations", "failing_location")


def sites_of(report: Report, case_name: str) -> list[str]:
    """Those with the most columns sized come first."""
    sql = "SELECT site FROM foundation_schedule WHERE case_name = ? GROUP BY site ORDER BY count(type_name) DESC, site"
    return [site for (site,) in report.query.db.rows(sql, [case_name])]


def sections(report: Report, case_name: str, with_working: bool = True) -> Iterator[PageSection]:
    t = report.t
    if not (sites := sites_of(report, case_name)):
        yield PageSection("", [Paragraph(link(t(say.NO_SCHEDULE), page_href("problems")))])
    shown = [site for site in sites if report.contents.sites.href(site)][:_MOST_SITES]
    for site in shown:
        title = t(say.SCHEDULE_OF_SITE, site=site) if len(sites) > 1 else t(say.SCHEDULE)
        yield PageSection(title, _of_site(report, case_name, site, with_working), slug("schedule", site))
    if len(shown) < len(sites):
        yield PageSection("", [Paragraph(t(say.SITES_CUT, shown=len(shown), total=len(sites)))])
    loads = report.query.first(COLUMN_LOADS, report.most_rows, case_name=case_name)
    hidden = ("case_name", "x_heading", "moment_heading", "warnings")
    yield PageSection(t(COLUMN_LOADS.title_words), [folded(report, COLUMN_LOADS, loads, hidden, 0)], COLUMN_LOADS.name)


def _of_site(report: Report, case_name: str, site: str, with_working: bool) -> list[PageBlock | None]:
    t = report.t
    types, columns, pairs, locations, checks = (
        report.query.first(one, case_name=case_name, site=site) for one in _TABLES
    )
    locations.sort(key=lambda row: natural_order(row["location"]))
    checks.sort(key=lambda row: natural_order(str(row["context"])))
    # The locations then say what they lack.
    is_thin = "no answer" in column(columns, "verdict") or _mostly_unjudged(locations)
    in_detail = grid(report, FOUNDATION_SCHEDULE, columns, (*_PLACE, *_LOADS, *_WHAT, "settlement_mm", "warnings"))
    return [
        grid(report, FOUNDATION_TYPES, types, _PLACE, t(FOUNDATION_TYPES.title_words)),
        _plan(report, case_name, site, types, columns, pairs, locations),
        grid(report, FOUNDATION_SCHEDULE, columns, (*_PLACE, *_WHY, "x_m", "y_m"), t(say.COLUMNS)),
        in_detail and Fold(t(say.COLUMNS_IN_DETAIL), [in_detail]),
        _worst_pairs(report, pairs),
        folded(report, SCHEDULE_LOCATIONS, locations, _PLACE, _MOST_LOCATIONS_OPEN if is_thin else 0),
        folded(report, VERIFICATIONS, checks, _PLACE, 0) if with_working else None,
        _working(report, case_name, site) if with_working else None,
    ]


def _mostly_unjudged(locations: Sequence[Row]) -> bool:
    return sum(column(locations, "unjudged_columns")) > sum(column(locations, "column_count")) / 2


def _working(report: Report, case_name: str, site: str) -> Fold | None:
    if not (worked := WorkedColumn.at(report, case_name, site)):
        return None
    checks, *methods = worked.sections(report)
    return Fold(worked.title, [*checks.content, *(Fold(one.title, one.content, open=True) for one in methods)])


def _is_at_fault(pair: Row) -> bool:
    return bool(pair["overlap"] or (pair["utilisation"] or 0) > 1)


def _worst_pairs(report: Report, pairs: Sequence[Row]) -> PageGrid | None:
    ranked = sorted(pairs, key=lambda pair: (not _is_at_fault(pair), -(pair["utilisation"] or 0)))
    worst = ranked[: min(max(sum(map(_is_at_fault, pairs)), _FEWEST_PAIRS), report.most_rows)]
    shown = grid(report, COLUMN_PAIRS, worst, _PLACE, report.t(COLUMN_PAIRS.title_words))
    if shown and len(worst) < len(pairs):
        return replace(shown, remark=report.t(say.WORST_PAIRS, shown=len(worst), total=len(pairs)))
    return shown


def _plan(
    report: Report,
    case_name: str,
    site: str,
    types: Sequence[Row],
    columns: Sequence[Row],
    pairs: Sequence[Row],
    locations: Sequence[Row],
) -> Gallery | None:
    t = report.t
    placed = [row for row in having(columns, "x_m", "y_m") if row["verdict"] != "not designed"]
    if not placed:
        return None
    at = {row["column_ref"]: row for row in placed}
    ends = [end for one in filter(_is_at_fault, pairs) for end in (at[one["column_ref"]], at[one["other_column"]], {})]
    marks: list[Mark] = [
        Polyline([end.get("x_m") for end in ends], [end.get("y_m") for end in ends], t(say.PAIR_AT_FAULT), 1)
    ]
    for style, kind in enumerate(types):
        sides = " × ".join(t.number(kind[name]) for name in ("width_m", "length_m") if kind[name])
        marks.append(
            _points(
                [row for row in placed if row["type_name"] == kind["type_name"]],
                f"{kind['type_name']} · {sides} m",
                style,
            )
        )
    marks.append(
        replace(
            _points([row for row in placed if not row["type_name"]], t(say.NO_FOUNDATION), 1),
            shape="cross",
            hollow=True,
        )
    )
    marks.append(_locations(report, site, locations, placed))
    panel = Panel(FigureAxis(t(say_of_sites.EASTING_AXIS), grouped=False), marks)
    figure = Figure(t(say.PLAN), FigureAxis(t(say_of_sites.NORTHING_AXIS), grouped=False), [panel], 820, 480, True)
    caption = t(say.NOT_ON_THE_PLAN, count=len(columns) - len(placed)) if len(placed) < len(columns) else ""
    return Gallery(
        [report.picture(figure, "schedule", case_name, site, caption=caption, synthetic=report.is_synthetic(site))]
    )


def _points(rows: Sequence[Row], label: str, style: int) -> Points:
    names = column(rows, "column_ref")
    return Points(column(rows, "x_m"), column(rows, "y_m"), label, style, names=names, tips=names)


def _locations(report: Report, site: str, locations: Sequence[Row], placed: Sequence[Row]) -> Points:
    """Those that the columns use, unless they lie so far off that the columns would shrink to a dot."""
    used = {row["location"] for row in locations if row["column_count"]}
    spans = {axis: (min(column(placed, axis)), max(column(placed, axis))) for axis in ("x_m", "y_m")}
    margin_m = max(_LEAST_MARGIN_M, *((high - low) / 2 for low, high in spans.values()))
    rows = [
        row
        for row in having(report.query.rows("SELECT * FROM locations WHERE site = ? ORDER BY location", site), *spans)
        if row["location"] in used
        and all(low - margin_m <= row[axis] <= high + margin_m for axis, (low, high) in spans.items())
    ]
    names = column(rows, "location")
    links = [report.contents.locations.href(site, name) for name in names]
    return Points(
        column(rows, "x_m"),
        column(rows, "y_m"),
        report.t(say.LOCATION_USED),
        MUTED,
        True,
        "circle",
        names,
        names,
        links,
    )
