"""Where the parts of a figure lie, in pixels from its top left corner. Both renderers follow it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

import numpy as np

from sondage.messages.numbers import Notation
from sondage.numerics.ragged import Floats
from sondage.report.drawing import style as look
from sondage.report.drawing.model import (
    Area,
    Contours,
    Figure,
    FigureAxis,
    Intervals,
    Labels,
    LegendMark,
    Mark,
    Panel,
    Points,
    Polyline,
    ReferenceLine,
    Sticks,
    StrataColumn,
    Values,
)
from sondage.report.drawing.scales import Scale, extent, fit_scale
from sondage.report.drawing.text_width import lines_within

RIGHT_PX = 16
LEGEND_LINE_PX = 17
STAMP_PX = 14
HATCH_PX = 26  # The width of the hatched strip of a column of strata.
STICK_PX = 16
NARROW_STICK_PX = 7
TEXT_LINE_PX = 13
COLOUR_BAR_PX = 84  # With its ticks and its label.
HEADING_LEFT_PX = 10
_TITLE_FONT_PX = 14
_GAP_PX = 18
_AXIS_PX = 44
_EDGE_PX = 10
_OVERHANG_PX = 7  # Of a label beyond its panel, to keep clear of the next one.
_LETTER_PX = 9.5  # The height of a small figure, with a little space.
_MOST_NAMES = 120


@dataclass(frozen=True)
class PlacedPanel:
    panel: Panel
    x: Scale
    y: Scale

    @property
    def label(self) -> str:
        """That of its horizontal axis, or its heading, cut to its width."""
        room_px = (self.x.end_px - self.x.start_px + _GAP_PX) * 1.15
        return look.shortened(self.panel.x.label if self.panel.x else self.panel.heading, room_px)


@dataclass(frozen=True)
class FigureLayout:
    panels: Sequence[PlacedPanel]
    y: Scale
    y_label: str
    left: float
    top: float
    bottom: float
    scale_on_top: bool


class PlacedName(NamedTuple):
    name: str
    x: float
    y: float  # Of its baseline.
    anchor: Literal["start", "end"]


class HeadingLine(NamedTuple):
    text: str
    baseline_px: int  # From the top of the heading.
    font_px: int
    is_title: bool


def heading_of(figure: Figure) -> tuple[list[HeadingLine], int]:
    """The title and the place above a figure that stands alone, and the height that they take."""
    if not figure.place:
        return [], 0
    lines = []
    baseline_px = 4
    for text, font_px, is_title in ((figure.title, _TITLE_FONT_PX, True), (figure.place, look.FONT_PX, False)):
        for line in lines_within(look.printable(text), figure.width - 2 * HEADING_LEFT_PX, font_px, 3):
            baseline_px += font_px + 4
            lines.append(HeadingLine(line, baseline_px, font_px, is_title))
    return lines, baseline_px + 6


def lay_out(figure: Figure, number: Notation) -> FigureLayout:
    scale_on_top = figure.y.downwards and not figure.y.categories  # As on every log.
    top, bottom = (_AXIS_PX, figure.height - _EDGE_PX) if scale_on_top else (_EDGE_PX, figure.height - _AXIS_PX)
    y_axis = replace(figure.y, categories=[look.shortened(name, figure.width * 0.5) for name in figure.y.categories])
    y_pixels = (top, bottom) if y_axis.downwards else (bottom, top)
    y = fit_scale(y_axis, _extent(y_axis, figure.panels, 1), y_pixels, 42, number)
    left = max((look.width_px(text) for _, text in y.ticks), default=0) + (32 if y_axis.label else 12)
    panels = []
    for panel, pixels in zip(figure.panels, _columns(figure, left), strict=True):
        x = fit_scale(panel.x, _extent(panel.x, [panel], 0), pixels, 62, number) if panel.x else Scale(0, 1, *pixels)
        if figure.equal_scales and panel.x:
            x, y = _equalised(panel.x, x, y_axis, y, number)
        panels.append(PlacedPanel(panel, x, y))
    y_label = look.shortened(y_axis.label, (bottom - top) * 1.2)
    return FigureLayout(panels, y, y_label, left, top, bottom, scale_on_top)


def legend_entries(figure: Figure) -> dict[str, LegendMark]:
    """Each label once, with the first mark that bears it and has something to show."""
    entries: dict[str, LegendMark] = {}
    for panel in figure.panels:
        for mark in panel.marks:
            empty = isinstance(mark, Polyline | Points | Area | Sticks) and not len(mark.x)
            if not isinstance(mark, Contours | StrataColumn | Labels) and mark.label and not empty:
                entries.setdefault(mark.label, mark)
    return entries


def legible_ticks(x: Scale) -> dict[float, tuple[float, str]]:
    """The centre and the text of each label of a horizontal scale that keeps clear of the one before."""
    pixels = x([value for value, _ in x.ticks]).tolist()
    legible = {}
    free_from = -np.inf
    for px, (value, text) in zip(pixels, x.ticks, strict=True):
        half = look.width_px(text) / 2
        if text and px - half >= free_from:
            centre = min(max(px, x.start_px - _OVERHANG_PX + half), x.end_px + _OVERHANG_PX - half)
            legible[value] = (centre, text)
            free_from = px + half + 2
    return legible


def placed_points(x_px: Floats, y_px: Floats) -> dict[int, tuple[float, float]]:
    """The points that have a place, by their index."""
    known = np.flatnonzero(~np.isnan(x_px + y_px))
    return {int(index): (float(x_px[index]), float(y_px[index])) for index in known}


def point_names(placed: PlacedPanel) -> list[PlacedName]:
    """Each name in the first place beside its point where it covers no other name or point."""
    named = [
        (look.shortened(mark.names[index], 130), x, y)
        for mark in placed.panel.marks
        if isinstance(mark, Points) and mark.names
        for index, (x, y) in placed_points(placed.x(mark.x), placed.y(mark.y)).items()
    ]
    if len(named) > _MOST_NAMES:
        return []
    top, bottom = sorted((placed.y.start_px, placed.y.end_px))
    taken = [(x - 3, y - 3, x + 3, y + 3) for _, x, y in named]
    for mark in (mark for mark in placed.panel.marks if isinstance(mark, Labels)):
        taken += [(x - 7, y - 10, x + 7, y) for x, y in placed_labels(mark, placed.x, placed.y).values()]
    names = []
    for name, x, y in named:
        width = look.width_px(name) * 0.92
        for left, base in ((left, y + down) for down in (4, -5, 14) for left in (x + 7, x - 7 - width)):
            box = (left, base - 10, left + width, base)
            inside = placed.x.start_px <= left and box[2] <= placed.x.end_px and top <= box[1] and base <= bottom
            if inside and not any(box[0] < o[2] and o[0] < box[2] and box[1] < o[3] and o[1] < box[3] for o in taken):
                taken.append(box)
                names.append(
                    PlacedName(name, left, base, "start") if left > x else PlacedName(name, x - 7, base, "end")
                )
                break
    return names


def placed_labels(mark: Labels, x: Scale, y: Scale) -> dict[int, tuple[float, float]]:
    """The anchor and the baseline of each text that is written, by its index."""
    right_px, down_px = mark.shift_px
    share_before = {"start": 0, "middle": 0.5, "end": 1}[mark.anchor]
    taken: list[tuple[float, float, float]] = []
    places = {}
    for index, (px, py) in placed_points(x(mark.x) + right_px, y(mark.y) + down_px).items():
        width = look.width_px(mark.texts[index]) * 0.92
        left = px - share_before * width
        if not any(abs(py - at) < _LETTER_PX and left < end and start < left + width for start, end, at in taken):
            taken.append((left, left + width, py))
            places[index] = (px, py + 4)
    return places


def stick_width_px(mark: Sticks) -> float:
    return NARROW_STICK_PX if mark.narrow else STICK_PX


def stratum_lines(name: str, x: Scale, thickness_px: float) -> list[str]:
    """As much of a layer's name as fits beside its hatching."""
    return look.wrapped(name, (x.end_px - x.start_px - HATCH_PX - 8) * 1.1, int(thickness_px / TEXT_LINE_PX))


def _reach(mark: Mark) -> tuple[Values, Values]:
    """The x and y values that the axes must hold."""
    match mark:
        case Polyline(guide=True):
            return (), ()
        case Polyline() | Points() | Area() | Contours() | Labels():
            return mark.x, mark.y
        case Intervals():
            return [*mark.low, *mark.high], mark.y
        case ReferenceLine():
            return [mark.x], [mark.y]
        case Sticks():
            return mark.x, [*mark.top, *mark.base]
        case StrataColumn():
            return (), [*mark.top, *mark.base]


def _extent(axis: FigureAxis, panels: Sequence[Panel], dimension: int) -> tuple[float, float]:
    values = [np.asarray(_reach(mark)[dimension], dtype=np.float64) for panel in panels for mark in panel.marks]
    return extent(axis, np.concatenate([np.empty(0), *values]))


def _columns(figure: Figure, left: float) -> list[tuple[float, float]]:
    bars_px = [COLOUR_BAR_PX * len(panel.contours) for panel in figure.panels]
    room = figure.width - left - RIGHT_PX - _GAP_PX * (len(figure.panels) - 1) - sum(bars_px)
    columns = []
    for panel, bar_px in zip(figure.panels, bars_px, strict=True):
        right = left + room * panel.weight / sum(panel.weight for panel in figure.panels)
        columns.append((left, right))
        left = right + bar_px + _GAP_PX
    return columns


def _equalised(x_axis: FigureAxis, x: Scale, y_axis: FigureAxis, y: Scale, number: Notation) -> tuple[Scale, Scale]:
    """The two scales of a map, widened to the same length per pixel."""
    per_px = 1.08 * max((scale.high - scale.low) / abs(scale.end_px - scale.start_px) for scale in (x, y))

    def widened(axis: FigureAxis, scale: Scale) -> Scale:
        middle = (scale.low + scale.high) / 2
        half = per_px * abs(scale.end_px - scale.start_px) / 2
        limits = (middle - half, middle + half)
        return fit_scale(replace(axis, limits=limits), limits, (scale.start_px, scale.end_px), 90, number)

    return widened(x_axis, x), widened(y_axis, y)
