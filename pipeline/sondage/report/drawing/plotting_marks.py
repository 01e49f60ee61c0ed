"""Each kind of mark as matplotlib's artists, in a panel and in the legend."""

from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.colors import to_rgba
from matplotlib.contour import ContourSet
from matplotlib.lines import Line2D
from matplotlib.patches import Patch, Polygon, Rectangle
from matplotlib.tri import Triangulation

from sondage.messages.numbers import Notation
from sondage.report.drawing import style as look
from sondage.report.drawing.layout import HATCH_PX, PlacedPanel, placed_labels, stick_width_px, stratum_lines
from sondage.report.drawing.model import (
    MUTED,
    Area,
    Contours,
    FigureAxis,
    Intervals,
    Labels,
    LegendMark,
    Points,
    Polyline,
    ReferenceLine,
    Sticks,
    StrataColumn,
)
from sondage.report.drawing.scales import extent, fit_scale, placeable

POINTS_A_PIXEL = 0.75
_FONT = "DejaVu Sans"  # It comes with matplotlib, so that every machine draws the same.
_FONT_SCALE = 0.88  # Its letters are wider than those for which the layout leaves room.
_COLOUR_MAP = "viridis"  # Its lightness rises evenly, for grey print and colour-blind readers.
_MOST_BANDS = 10
# matplotlib's marker for each shape, and its size in pixels.
_MARKERS = {
    "circle": ("o", 6.4),
    "square": ("s", 6),
    "triangle": ("^", 7.5),
    "diamond": ("D", 6.2),
    "down": ("v", 7.5),
    "cross": ("X", 8),
    "right": (">", 8.2),
    "dot": ("s", 3.5),
}
# Of matplotlib's own hatches, the nearest to each of `style.HATCHES`.
_HATCHES = {
    "clay": "---",
    "silt": "x..",
    "sand": "..",
    "gravel": "oo",
    "peat": "||.",
    "marl": "---|",
    "chalk": "--||",
    "rock": "+++",
    "fill": "xxx",
}
# From the bottom up. The grid lies at 0.5 and the frame at 2.5.
_FIELD_LEVEL = 0.4
_MUTED_POINTS_LEVEL = 1
_LINES_LEVEL = 2
_POINTS_LEVEL = 3


def font(size_px: float = look.SMALL_FONT_PX, *, soft: bool = False) -> dict[str, Any]:
    """The properties of a text. It is never read as a formula, since a name may hold dollar signs."""
    return {
        "fontfamily": _FONT,
        "fontsize": size_px * POINTS_A_PIXEL * _FONT_SCALE,
        "color": look.SOFT_INK if soft else look.INK,
        "parse_math": False,
        "usetex": False,
    }


def add_mark(axes: Axes, mark: LegendMark | StrataColumn | Labels, placed: PlacedPanel) -> None:
    log_x, log_y = placed.x.log, placed.y.log
    match mark:
        case Polyline() | Points():
            axes.add_line(Line2D(placeable(mark.x, log_x), placeable(mark.y, log_y), **_line_look(mark)))
        case Area():
            outline = np.column_stack([placeable(mark.x, log_x), placeable(mark.y, log_y)])
            if len(known := outline[~np.isnan(outline).any(axis=1)]):
                axes.add_patch(Polygon(known, **_area_look(mark)))
        case Intervals():
            heights = placeable(mark.y, log_y)
            gaps = np.full(len(heights), np.nan)
            x = np.column_stack([placeable(mark.low, log_x), placeable(mark.high, log_x), gaps]).ravel()
            y = np.column_stack([heights, heights, gaps]).ravel()
            axes.add_line(Line2D(x, y, **_line_look(mark)))
        case ReferenceLine(x=None):
            axes.axhline(placeable([mark.y], log_y)[0], **_line_look(mark))
        case ReferenceLine():
            axes.axvline(placeable([mark.x], log_x)[0], **_line_look(mark))
        case StrataColumn():
            _add_strata(axes, mark, placed)
        case Sticks():
            half_px = stick_width_px(mark) / 2
            for px, top, base in zip(placed.x(mark.x), mark.top, mark.base, strict=True):
                left, right = placed.x.value_at(px - half_px), placed.x.value_at(px + half_px)
                axes.add_patch(Rectangle((left, top), right - left, base - top, **_stick_look(mark)))
        case Labels():
            side = {"start": "left", "middle": "center", "end": "right"}[mark.anchor]
            for index, (px, py) in placed_labels(mark, placed.x, placed.y).items():
                text = look.printable(mark.texts[index])
                axes.text(placed.x.value_at(px), placed.y.value_at(py), text, ha=side, **font(soft=mark.soft))


def handle(mark: LegendMark) -> Artist:
    """Its sample in the legend."""
    if isinstance(mark, Sticks):
        return Patch(**_stick_look(mark))
    return Patch(**_area_look(mark)) if isinstance(mark, Area) else Line2D([], [], **_line_look(mark))


def levels_of(contours: Contours, number: Notation) -> dict[float, str]:
    """The limits of the bands, each with its text."""
    if contours.levels:
        return {level: number(level) for level in contours.levels}
    low, high = extent(FigureAxis(), np.asarray(contours.values, dtype=np.float64))
    ticks = fit_scale(FigureAxis(), (low, high), (0, _MOST_BANDS), 1, number).ticks
    step = float(f"{ticks[1][0] - ticks[0][0]:.1g}")
    first = int(np.floor(low / step + 1e-9))
    last = max(int(np.ceil(high / step - 1e-9)), first + 1)
    return {index * step: number.on_scale(index * step, step) for index in range(first, last + 1)}


def contour_bands(axes: Axes, contours: Contours, levels: list[float]) -> ContourSet | None:
    """A cell that has an unknown value stays blank. None if no value is known."""
    values = placeable(contours.values, log=False)
    unknown = np.isnan(values)
    if unknown.all():
        return None
    margin = 1e-9 * (levels[-1] - levels[0])
    below = bool(np.nanmin(values) < levels[0] - margin)
    above = bool(np.nanmax(values) > levels[-1] + margin)
    values = np.clip(values, -np.inf if below else levels[0], np.inf if above else levels[-1])  # Against rounding.
    extend = ("neither", "min", "max", "both")[below + 2 * above]  # What lies beyond the levels gets an arrow's tip.
    options: dict[str, Any] = {"levels": levels, "cmap": _COLOUR_MAP, "extend": extend, "zorder": _FIELD_LEVEL}
    x, y = placeable(contours.x, log=False), placeable(contours.y, log=False)
    axes.grid(False, "both")
    if contours.triangles is None:
        return axes.contourf(x, y, np.ma.masked_invalid(values.reshape(len(y), len(x))), **options)
    triangles = np.asarray(contours.triangles)
    blank = unknown[triangles].any(axis=1)
    return None if blank.all() else axes.tricontourf(Triangulation(x, y, triangles, blank), values, **options)


def _line_look(mark: Polyline | Points | Intervals | ReferenceLine) -> dict[str, Any]:
    style = look.style_of(mark.style)
    common = {"label": mark.label, "color": style.colour, "zorder": _LINES_LEVEL, "solid_capstyle": "butt"}
    match mark:
        case Polyline():
            markers = _marker_look(style.colour, style.shape, hollow=False) if mark.markers else {"marker": ""}
            return common | _stroke_look(look.line_width_px(mark), look.dash_of(mark)) | markers
        case Points():
            level = _MUTED_POINTS_LEVEL if mark.style == MUTED else _POINTS_LEVEL
            markers = _marker_look(style.colour, mark.shape or style.shape, hollow=mark.hollow)
            return common | markers | {"linestyle": "", "zorder": level, "clip_on": False}
        case Intervals():
            return common | _stroke_look(mark.width, "") | {"marker": ""}
        case ReferenceLine():
            return common | _stroke_look(look.REFERENCE_WIDTH_PX, style.dash) | {"marker": ""}


def _stroke_look(width_px: float, dash: str) -> dict[str, Any]:
    lengths = [float(length_px) / width_px for length_px in dash.split()]  # matplotlib counts them in line widths.
    return {"linewidth": width_px * POINTS_A_PIXEL, "linestyle": (0, lengths) if lengths else "-"}


def _marker_look(colour: str, shape: str, *, hollow: bool) -> dict[str, Any]:
    marker, size_px = _MARKERS[shape]
    return {
        "marker": marker,
        "markersize": size_px * POINTS_A_PIXEL,
        "markerfacecolor": "white" if hollow else colour,
        "markeredgecolor": colour if hollow else "white",
        "markeredgewidth": (1.2 if hollow else 0.6) * POINTS_A_PIXEL,
    }


def _area_look(mark: Area) -> dict[str, Any]:
    colour, opacity = look.area_paint(mark)
    return {
        "label": mark.label,
        "facecolor": to_rgba(colour, opacity),
        "edgecolor": colour if mark.outlined else "none",
        "linewidth": 0.8 * POINTS_A_PIXEL,
        "zorder": _LINES_LEVEL,
    }


def _stick_look(mark: Sticks) -> dict[str, Any]:
    return {
        "label": mark.label,
        "facecolor": mark.colour,
        "edgecolor": look.SOFT_INK,
        "hatch": _HATCHES.get(mark.hatch),
        "linewidth": 0.7 * POINTS_A_PIXEL,
        "zorder": _LINES_LEVEL,
    }


def _add_strata(axes: Axes, mark: StrataColumn, placed: PlacedPanel) -> None:
    across = axes.get_yaxis_transform()  # x is a share of the panel's width, and y is a depth.
    width_px = placed.x.end_px - placed.x.start_px
    thicknesses_px = placed.y(mark.base) - placed.y(mark.top)
    for top, base, thickness_px, soil, name in zip(
        mark.top, mark.base, thicknesses_px, mark.hatches, mark.names, strict=True
    ):
        if not thickness_px > 0:
            continue
        strip = Rectangle((0, top), HATCH_PX / width_px, base - top, transform=across, label=name)
        fill = look.HATCHES[soil][0] if soil in look.HATCHES else "white"
        strip.set(facecolor=fill, edgecolor=look.FRAME, linewidth=POINTS_A_PIXEL, hatch=_HATCHES.get(soil))
        axes.add_patch(strip)
        axes.axhline(base, color=look.FRAME, linewidth=0.6 * POINTS_A_PIXEL)
        text = "\n".join(stratum_lines(look.printable(name), placed.x, thickness_px))
        axes.text((HATCH_PX + 5) / width_px, (top + base) / 2, text, transform=across, va="center", **font())
