"""The figures of a correlation."""

from bisect import bisect_left
from collections.abc import Callable, Sequence
from itertools import accumulate

from sondage.messages.fit import terms
from sondage.messages.fit.correlations import FITTED_CURVES
from sondage.messages.report import common
from sondage.messages.report import correlations as say
from sondage.report.context import Report
from sondage.report.drawing import Area, Figure, FigureAxis, Intervals, Mark, Panel, Points, Polyline, ReferenceLine
from sondage.report.drawing.model import MUTED
from sondage.report.language import Locale
from sondage.report.queries import Row, column, grouped, having
from sondage.store.tables import correlations as tables
from sondage.store.tables.correlation_checks import CORRELATION_CLASSES, CORRELATION_OUTLIERS, CORRELATION_QUANTILES

_WIDTH, _HEIGHT = 500, 350
_MOST_SITES = 60
_BULK = 0.95  # A histogram ends at twice the ratio below which this share of the values lies.
# The column of each law in the classes of a histogram, with the words for it.
_LAWS = {
    **{law: terms.LAWS[law] for law in ("lognormal", "normal", "gamma")},
    "gaussian_peak": terms.MODELS["gaussian_peak"],
}
# The first that is there shows its band.
_BANDED = [(FITTED_CURVES[name], False) for name in ("regression", "lognormal")]


def scatter(report: Report, subject: Row) -> Figure | None:
    t = report.t
    name = subject["name"]
    values = report.query.sample(tables.CORRELATION_VALUES, "excluded IS NULL AND name = ?", name)
    if not values:
        return None
    curves = grouped(report.query.first(tables.CORRELATION_CURVES, name=name), "curve", "published")
    banded = next((key for key in _BANDED if key in curves), None)
    marks: list[Mark] = []
    if banded and (rows := having(curves[banded], "y_low", "y_high")):
        label = t(say.NEW_SITE_BAND if subject["sites"] > 1 else say.THIS_SITE_BAND, model=t(banded[0]))
        marks.append(Area.between(column(rows, "x"), column(rows, "y_low"), column(rows, "y_high"), label))
    for style, ((curve, published), rows) in enumerate(sorted(curves.items(), key=lambda item: item[0] != banded)):
        label = t(say.PUBLISHED_RULE, rule=t(curve)) if published else t(curve)
        marks.append(Polyline(column(rows, "x"), column(rows, "y"), label, style, guide=(curve, published) != banded))
    shown = (
        t(common.VALUES)
        if len(values) == values.total
        else t(say.VALUES_SAMPLED, shown=len(values), total=values.total)
    )
    outliers = report.query.first(CORRELATION_OUTLIERS, report.most_rows, name=name)
    marks += [_values(report, values, shown, MUTED), _values(report, outliers, t(say.OUTLIERS_KEPT), 1)]
    panel = Panel(FigureAxis(t(subject["x_label"]), log=True), marks)
    return Figure(t(subject["title"]), FigureAxis(t(subject["y_label"]), log=True), [panel], _WIDTH, _HEIGHT)


def _values(report: Report, rows: Sequence[Row], label: str, style: int) -> Points:
    contents = report.contents
    tips = [", ".join(filter(None, (row["site"], row["location"], row["item"]))) for row in rows]
    links = [
        contents.specimens.href(row["site"], row["location"], row["item"])
        or contents.locations.href(row["site"], row["location"])
        or contents.sites.href(row["site"])
        for row in rows
    ]
    return Points(column(rows, "x"), column(rows, "y"), label, style, tips=tips, links=links)


def histogram(report: Report, subject: Row) -> Figure | None:
    t = report.t
    every = report.query.first(CORRELATION_CLASSES, name=subject["name"])
    if not every:
        return None
    bulk = bisect_left(list(accumulate(column(every, "count"))), _BULK * subject["n"]) + 1
    classes = every[: 2 * bulk]
    beyond = subject["n"] - sum(column(classes, "count"))
    label = t(say.VALUES_BEYOND_AXIS, count=beyond) if beyond else t(common.VALUES)
    x = [row[side] for row in classes for side in ("low", "low", "high", "high")]
    y = [height for row in classes for height in (0, row["count"], row["count"], 0)]
    marks: list[Mark] = [Area(x, y, label, MUTED, outlined=True)]
    middles = [(row["low"] + row["high"]) / 2 for row in classes]
    for style, law in enumerate(_LAWS):
        if having(classes, law):
            marks.append(Polyline(middles, column(classes, law), t(_LAWS[law]), style).smoothed())
    panel = Panel(FigureAxis(_ratio_label(t, subject)), [*marks, *_published(t, subject)])
    return Figure(
        t(say.HISTOGRAM_TITLE, ratio=symbol(t, subject["name"])),
        FigureAxis(t(say.COUNT), zero=True),
        [panel],
        _WIDTH,
        _HEIGHT,
    )


def quantiles(report: Report, subject: Row) -> Figure | None:
    t = report.t
    rows = report.query.first(CORRELATION_QUANTILES, name=subject["name"])
    if not rows:
        return None
    laws = grouped(rows, "law")
    observed = column(rows, "observed")
    ends = [min(observed), max(observed)]
    panels = []
    for style, law in enumerate(_LAWS):
        if points := laws.get((law,)):
            marks: list[Mark] = [
                Polyline(ends, ends, style=MUTED),
                Points(column(points, "expected"), column(points, "observed"), style=style, hollow=True),
            ]
            panels.append(Panel(FigureAxis(t(say.QUANTILE_AXIS, law=t(_LAWS[law]))), marks))
    return Figure(
        t(say.QUANTILE_PLOTS), FigureAxis(t(say.OBSERVED_AXIS, ratio=symbol(t, subject["name"]))), panels, 900, 300
    )


def by_site(report: Report, subject: Row) -> Figure | None:
    t = report.t
    name = subject["name"]
    rows = having(report.query.first(tables.CORRELATION_SITES, name=name), "observed")
    if len(rows) < 2:
        return None
    rows.sort(key=lambda row: row["observed"])
    title = t(say.ESTIMATES_BY_SITE)
    if len(rows) > _MOST_SITES:
        title = t(say.ESTIMATES_BY_SITE_CUT, shown=_MOST_SITES, total=len(rows))
        rows = [rows[round(index * (len(rows) - 1) / (_MOST_SITES - 1))] for index in range(_MOST_SITES)]
    y = list(range(len(rows)))
    marks: list[Mark] = [
        Intervals(column(rows, "ci_low"), column(rows, "ci_high"), y, t(say.CONFIDENCE_INTERVAL)),
        Points(column(rows, "observed"), y, t(say.OBSERVED), 3, hollow=True, shape="circle"),
        Points(column(rows, "estimate"), y, t(say.SHRUNK_TOWARDS_THE_MEAN)),
        *_published(t, subject),
    ]
    sites = FigureAxis(downwards=True, categories=[f"{row['site']} ({row['n']})" for row in rows])
    return Figure(
        title, sites, [Panel(FigureAxis(_ratio_label(t, subject), log=True), marks)], 640, 80 + 15 * len(rows)
    )


def losses(t: Locale, criteria: Sequence[Row]) -> Figure:
    y = list(range(len(criteria)))
    after = column(criteria, "remaining")
    before = [after[0] + criteria[0]["failing"], *after[:-1]]
    marks: list[Mark] = [
        Intervals([0] * len(y), after, y, t(say.SPECIMENS_THAT_REMAIN), 6, 12),
        Intervals(after, before, y, t(say.SPECIMENS_LOST), 3, 12),
    ]
    names = FigureAxis(downwards=True, categories=[t(row["requirement"]) for row in criteria])
    return Figure(
        t(say.LOSSES_TITLE),
        names,
        [Panel(FigureAxis(t(say.COUNT), zero=True), marks)],
        720,
        70 + 24 * len(y),
    )


def _published(t: Locale, subject: Row) -> list[Mark]:
    value = subject["published"]
    return [] if value is None else [ReferenceLine(x=value, label=t(say.PUBLISHED_RULE, rule=value), style=4)]


def _ratio_label(t: Locale, subject: Row) -> str:
    ratio = symbol(t, subject["name"])
    return f"{ratio} ({t.unit(subject['unit'])})" if subject["unit"] else ratio


def symbol(t: Locale, name: str) -> str:
    return t.term(terms.CORRELATION_NAMES, name)


BY_KIND: dict[str, Callable[[Report, Row], Figure | None]] = {
    "scatter": scatter,
    "histogram": histogram,
    "quantiles": quantiles,
    "by-site": by_site,
}
