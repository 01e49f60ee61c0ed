"""The one plot on a sheet: its frame, axes and units."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import chain
from typing import Literal

from numpy.typing import NDArray

from sondage.digitize import titles
from sondage.digitize.axes import Axis, calibrate, find_marks, from_limits, parse_number
from sondage.digitize.frames import Box, find_frames, square_up
from sondage.digitize.lettering import Label, Margin, find_glyphs, left_margin, level_margin
from sondage.digitize.refusal import NoAxes, NoPlot, Refusal
from sondage.digitize.sheet import Sheet
from sondage.settings.digitize import Hints

MAX_FRAMES = 6
SIDES: tuple[Literal["top", "bottom"], ...] = ("top", "bottom")


@dataclass(frozen=True)
class Plot:
    sheet: Sheet
    frame: Box
    text_px: float  # The height of a digit: the yardstick for everything drawn.
    x: Axis
    x_unit: str
    x_title: str
    y: Axis
    y_unit: str

    @property
    def reading_px(self) -> float:
        """A position is good to a pixel of the file or of the sheet, whichever is coarser."""
        return max(1.0, self.sheet.source_px)


def find_plot(sheet: Sheet, hints: Hints) -> Plot:
    """A page may lie on any side, unless the user's limits say which way is up."""
    try:
        return _upright_plot(sheet, hints)
    except (NoAxes, NoPlot) as refusal:
        if hints.x_limits or hints.y_limits:
            raise
        for _ in range(3):
            sheet = sheet.turned()
            try:
                return _upright_plot(sheet, hints)
            except (NoAxes, NoPlot):
                continue
        raise refusal from None


def _upright_plot(sheet: Sheet, hints: Hints) -> Plot:
    frames = find_frames(sheet.ink)
    glyphs = find_glyphs(sheet.ink)
    lettered = [frame for frame in frames if _is_lettered(glyphs, frame)]
    if not lettered and hints.x_limits and hints.y_limits:
        lettered = frames[:1]
    if not lettered:
        remedy = "Check the file; for a plot without labels, give `crop`, `x_limits` and `y_limits`"
        raise NoPlot("No plot was found: nothing has two straight axes with labels", remedy)
    plots: list[Plot] = []
    refusals = []
    for frame in lettered[:MAX_FRAMES]:
        if not any(frame.overlaps(plot.frame) for plot in plots):
            try:
                plots.append(_read_axes(*square_up(sheet, frame), hints))
            except Refusal as refusal:
                refusals.append(refusal)
    if len(plots) > 1:
        raise Refusal(f"The page holds {len(plots)} plots", "Give `crop` around the one to read")
    if not plots:
        raise min(refusals, key=lambda refusal: isinstance(refusal, NoAxes))
    return plots[0]


def _is_lettered(glyphs: NDArray, frame: Box) -> bool:
    left = left_margin(glyphs, frame)
    return left is not None and any(level_margin(glyphs, frame, side, left.text_px, 0.45) for side in SIDES)


def _read_axes(sheet: Sheet, frame: Box, hints: Hints) -> Plot:
    ink = sheet.ink
    glyphs = find_glyphs(ink)
    left = left_margin(glyphs, frame)
    text_px = left.text_px if left else 0.013 * max(ink.shape)
    if hints.y_limits:
        y = from_limits(hints.y_limits, (frame.top, frame.bottom), log=False)
    elif left:
        y = calibrate(left.labels(ink), find_marks(ink.T, frame.transposed(), frame.left), text_px, (False,), "y")
    else:
        raise NoAxes("The vertical axis has no labels", "Give `y_limits`")
    x, x_unit, x_title = _horizontal_axis(ink, glyphs, frame, text_px, hints)
    y_unit = hints.y_unit or _vertical_unit(left.title_readings(ink) if left else (), hints.kind)
    return Plot(sheet, frame, text_px, x, x_unit, x_title, y, y_unit)


def _vertical_unit(readings: Iterable[str], kind: str) -> str:
    unit, title = _first_unit(readings, lambda title: titles.y_unit(title, kind))
    if unit is None:
        choices = "m, cm or ft" if kind == "dpt" else "void_ratio or strain_pct"
        cause = f"The vertical axis's title{_quoted(title)} does not say that it is in {choices}"
        raise Refusal(cause, "Check `kind`, or give `y_unit`")
    return unit


def _horizontal_axis(ink: NDArray, glyphs: NDArray, frame: Box, text_px: float, hints: Hints) -> tuple[Axis, str, str]:
    """The axis at the top or bottom, its unit and its title. Where both are graduated they must agree."""
    found: list[tuple[Axis, str | None, str]] = []
    refusals = []
    for side in SIDES:
        # Wide spacing keeps `1 000` whole; narrow spacing parts crowded labels.
        margins = [m for gap in (0.85, 0.45) if (m := level_margin(glyphs, frame, side, text_px, gap))]
        for margin in {len(margin.words): margin for margin in margins}.values():
            labels = margin.labels(ink)
            try:
                found.append(_graduation(ink, margin, labels, frame, hints))
                break
            except NoAxes as refusal:
                refusals.append((sum(parse_number(label.text) is not None for label in labels), refusal))
    if not found and hints.x_limits:
        found = [(_given_x(frame, hints), None, "")]
    if not found:
        default = (0, NoAxes("The horizontal axis has no labels", "Give `x_limits` and `x_scale`"))
        raise max(refusals, key=lambda refusal: refusal[0], default=default)[1]
    if len(found) == 2 and abs(found[0][0].pixel(found[1][0].ticks) - found[1][0].pixel(found[1][0].ticks)).max() > 3:
        found = [graduation for graduation in found if hints.x_unit and graduation[1] == hints.x_unit]
        if len(found) != 1:
            raise Refusal("The top and bottom axes have different scales", "Give the `x_unit` of the one to read")
    axis, unit, title = max(found, key=lambda graduation: graduation[1] is not None)
    unit = hints.x_unit or unit
    if unit is None:
        raise Refusal(f"The horizontal axis's title{_quoted(title)} gives no known unit", "Give `x_unit`")
    if axis.slope < 0:
        raise Refusal("The horizontal axis decreases to the right", "Check that the picture is not mirrored")
    return axis, unit, title


def _graduation(
    ink: NDArray, margin: Margin, labels: list[Label], frame: Box, hints: Hints
) -> tuple[Axis, str | None, str]:
    if hints.x_limits:
        axis = _given_x(frame, hints)
    else:
        marks = find_marks(ink, frame, frame.top if margin.side == "top" else frame.bottom)
        scales = (hints.x_scale == "log",) if hints.x_scale else (False, True)
        axis = calibrate(labels, marks, margin.text_px, scales, "x")
    words = [label.text for label in labels if parse_number(label.text) is None and titles.x_unit(label.text)]
    return axis, *_first_unit(chain(margin.title_readings(ink), words), titles.x_unit)


def _given_x(frame: Box, hints: Hints) -> Axis:
    assert hints.x_limits is not None
    return from_limits(hints.x_limits, (frame.left, frame.right), hints.x_scale == "log")


def _first_unit(readings: Iterable[str], unit_of: Callable[[str], str | None]) -> tuple[str | None, str]:
    """The first unit named and the text up to it; else no unit and the first reading."""
    seen = []
    for title in filter(None, readings):
        seen.append(title)
        if unit := unit_of(title):
            return unit, " ".join(seen)
    return None, seen[0] if seen else ""


def _quoted(title: str) -> str:
    return f", read as '{title}'," if title else ""
