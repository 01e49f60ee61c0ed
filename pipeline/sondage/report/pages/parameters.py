"""The ground model's parameters: those of each stratum of a site, and those of one location."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache

from sondage.messages.ground_model import PARAMETERS
from sondage.messages.report import common
from sondage.messages.report import ground as say
from sondage.report import cells
from sondage.report.context import Report
from sondage.report.document import Facts, Fold, Gallery, GridHeading, Notices, PageGrid, PageSection, Paragraph
from sondage.report.grids import cut_remark, plain_grid
from sondage.report.language import Locale
from sondage.report.pages.parameter_figures import location_figure, stratum_figure
from sondage.report.queries import Row, column, grouped
from sondage.report.site_ground import MOST_DERIVED_POINTS, SiteGround
from sondage.report.weights import Footnotes, notices_of
from sondage.store.schema import Table
from sondage.store.tables.ground_parameters import GROUND_PARAMETERS
from sondage.store.tables.ground_water import GROUND_WATER
from sondage.store.tables.strata import STRATA
from sondage.store.tables.stratum_parameters import STRATUM_PARAMETERS, STRATUM_PROFILES

_MOST_OPEN_ROWS = 60
_POSITIONS = {name: position for position, name in enumerate(PARAMETERS)}
Cells = tuple[GridHeading, Sequence[str]]  # A column of a table, under its heading.


def of_site(report: Report, site: str, ground: SiteGround) -> list[PageSection]:
    t = report.t
    figures = {name: stratum_figure(report, site, ground, name) for name in ground.plotted}
    synthetic = report.is_synthetic(site)
    pictures = [report.picture(one, "stratum", site, name, synthetic=synthetic) for name, one in figures.items() if one]
    remarks = []
    if len(pictures) < (total := len(set(column(ground.parameters, "stratum")))):
        remarks.append(t(say.STRATA_CUT, shown=len(pictures), total=total))
    if any(len(rows) >= MOST_DERIVED_POINTS for rows in grouped(ground.values, "stratum", "parameter").values()):
        remarks.append(t(say.DERIVED_CUT, count=MOST_DERIVED_POINTS))
    table = _parameter_table(report, ground)
    return [
        PageSection(t(STRATA.title_words), [_strata_table(report, ground)], "strata"),
        PageSection(
            t(STRATUM_PARAMETERS.title_words),
            [Paragraph(t(say.HOW_TO_READ_PARAMETERS), quiet=True), table] if table else [],
            "parameters",
        ),
        PageSection(
            t(STRATUM_PROFILES.title_words),
            [Paragraph(" ".join(remarks), quiet=True) if remarks else None, Gallery(pictures)],
            "profiles",
        ),
    ]


def of_location(report: Report, site: str, location: str, steps: Sequence[Row], water: Sequence[Row]) -> PageSection:
    """`steps` are its rows of `ground_parameters`, and `water` its row of `ground_water` if it has one."""
    t = report.t
    figure = location_figure(t, steps, t(say.PARAMETERS_AT, location=location))
    pictures = [report.picture(figure, "model", site, location, synthetic=report.is_synthetic(site))] if figure else []
    table = _step_table(report, steps)
    return PageSection(
        t(say.GROUND_MODEL),
        [
            *(_water_facts(report, row) for row in water),
            warnings_of(t, water),
            Gallery(pictures),
            table and Fold(t(say.PARAMETERS_AND_ORIGINS), [table], open=len(table.rows) <= _MOST_OPEN_ROWS),
        ],
        "model",
    )


def warnings_of(t: Locale, rows: Sequence[Row]) -> Notices | None:
    """Each once."""
    notices = dict.fromkeys(notice for row in rows for notice in notices_of(t, row["warnings"]))
    return Notices(list(notices)) if notices else None


def _water_facts(report: Report, row: Row) -> Facts:
    t = report.t
    items = [(t(say.DESIGN_WATER), f"{t.number.fixed(row['design_depth_m'], 2)}\u00a0m")]
    for name in ("origin", "from_location"):
        heading, [text] = _declared(report, GROUND_WATER, name, [row])
        items += [(heading.label, text)] if text else []
    return Facts(items)


def _strata_table(report: Report, ground: SiteGround) -> PageGrid | None:
    t = report.t
    rows = list(ground.strata.values())[: report.most_rows]
    classes = [row | {"soil_class": None} if row["soil_class"] == "unknown" else row for row in rows]
    areas = [_declared(report, STRATA, "area", rows)] if len(set(column(rows, "area"))) > 1 else []
    return _table(
        _names(t, rows),
        _declared(report, STRATA, "soil_class", classes),
        *areas,
        (GridHeading(t(common.LOCATIONS), kind="number"), [t.number(row["locations"]) for row in rows]),
        _heights(t, t(say.DEPTHS), rows, "top_m", "base_m"),
        _heights(t, t(say.LEVELS), rows, "top_level_m", "base_level_m"),
        remark=cut_remark(t, len(rows), len(ground.strata), STRATA.name),
    )


def _parameter_table(report: Report, ground: SiteGround) -> PageGrid | None:
    t = report.t
    table = STRATUM_PARAMETERS
    order = {name: position for position, name in enumerate(ground.strata)}
    rows = sorted(ground.parameters, key=lambda row: (order[row["stratum"]], _POSITIONS[row["parameter"]]))
    rows = rows[: report.most_rows]
    runs = [[row] for row in rows]
    return _table(
        _names(t, rows),
        _heights(t, t(say.DEPTHS), rows, "top_m", "base_m"),
        _declared(report, table, "parameter", rows),
        _values(t, table, "value", runs),
        _bands(t, runs),
        _values(t, table, "characteristic", runs),
        _values(t, table, "least_characteristic", runs),
        _declared(report, table, "tests", rows),
        _declared(report, table, "origins", rows),
        remark=cut_remark(t, len(rows), len(ground.parameters), table.name),
    )


def _step_table(report: Report, steps: Sequence[Row]) -> PageGrid | None:
    t = report.t
    table = GROUND_PARAMETERS
    every = list(_runs(sorted(steps, key=lambda row: _POSITIONS[row["parameter"]])))
    runs = every[: report.most_rows]
    rows = [run[0] | {"base_m": run[-1]["base_m"]} for run in runs]
    notices = {notes: notices_of(t, notes) for notes in column(rows, "warnings")}
    footnotes = Footnotes(t, [], (notice for found in notices.values() for notice in found), report.stated)
    numbers = {notes: footnotes.cite(found, pointing=False) for notes, found in notices.items()}
    joined = t(say.STEPS_JOINED, table=table.name) if len(every) < len(steps) else ""
    shown = _table(
        _declared(report, table, "parameter", rows),
        _heights(t, t(say.DEPTHS), rows, "top_m", "base_m"),
        _names(t, rows),
        _values(t, table, "value", runs),
        _bands(t, runs),
        _values(t, table, "characteristic", runs),
        _declared(report, table, "origin", rows),
        _declared(report, table, "rule", rows),
        (GridHeading(t(table.column("warnings").label_words)), [numbers[row["warnings"]] for row in rows]),
        remark=cut_remark(t, len(runs), len(every), table.name) or joined,
    )
    return shown and replace(shown, notices=footnotes.notices)


def _runs(steps: Sequence[Row]) -> Iterator[list[Row]]:
    """Steps that touch and differ only in their values. Each measured value stands alone."""
    run: list[Row] = []
    for step in steps:
        same = ("parameter", "stratum", "origin", "rule", "warnings", *["value"] * (step["origin"] == "measured"))
        if run and (run[-1]["base_m"] != step["top_m"] or any(run[-1][name] != step[name] for name in same)):
            yield run
            run = []
        run.append(step)
    if run:
        yield run


def _table(*columns: Cells, remark: str) -> PageGrid | None:
    return plain_grid(
        [heading for heading, _ in columns], list(zip(*(texts for _, texts in columns), strict=True)), remark
    )


def _declared(report: Report, table: Table, name: str, rows: Sequence[Row]) -> Cells:
    texts = cells.shown(report, table, table.column(name), rows)
    return cells.heading(report.t, table.column(name), texts), texts


def _names(t: Locale, rows: Sequence[Row]) -> Cells:
    names = column(rows, "stratum")
    return cells.text_heading(t(say.STRATUM), names), names


def _heights(t: Locale, label: str, rows: Sequence[Row], top: str, base: str) -> Cells:
    texts = [
        "" if row[top] is None else _range(t, t.number.fixed(row[top], 2), t.number.fixed(row[base], 2)) for row in rows
    ]
    return GridHeading(label, "m", kind="number"), texts


def _values(t: Locale, table: Table, name: str, runs: Sequence[Sequence[Row]]) -> Cells:
    return cells.heading(t, table.column(name), []), [_span(t, column(run, name), 3) for run in runs]


def _bands(t: Locale, runs: Sequence[Sequence[Row]]) -> Cells:
    heading = GridHeading(t(say.SHORT_BAND), tip=t(say.BAND), kind="number")
    ends = [[*column(run, "lower"), *column(run, "upper")] for run in runs]
    return heading, [_span(t, found, 2) if len(set(found)) > 1 else "" for found in ends]


def _span(t: Locale, values: Sequence[float | None], digits: int) -> str:
    """From the least to the greatest. A modulus is rounded too, since its last figures mean nothing."""
    known = [value for value in values if value is not None]
    return (
        _range(t, *(t.number.significant(_rounded(end(known), digits), digits) for end in (min, max))) if known else ""
    )


def _rounded(value: float, digits: int) -> float:
    return float(f"{value:.{digits}g}") if value >= 1000 else value


@lru_cache(maxsize=20_000)
def _range(t: Locale, start: str, end: str) -> str:
    return start if start == end else t(common.SPAN, low=start, high=end)
