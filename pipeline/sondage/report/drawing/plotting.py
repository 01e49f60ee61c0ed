"""A whole figure by matplotlib, for PNG, PDF and Python. It has the layout, the ticks and the look of the SVG.

pyplot is never imported, so no window opens and no figure outlives its last reference. The artists hold the data in
their own units, so that a figure can be worked on further.
"""

import math
from functools import partial
from io import BytesIO
from pathlib import Path
from typing import Literal

import matplotlib.style
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.figure import Figure as MatplotlibFigure
from matplotlib.transforms import ScaledTranslation

from sondage.messages.numbers import Notation
from sondage.report.drawing import style as look
from sondage.report.drawing.layout import (
    COLOUR_BAR_PX,
    HEADING_LEFT_PX,
    LEGEND_LINE_PX,
    RIGHT_PX,
    STAMP_PX,
    TEXT_LINE_PX,
    FigureLayout,
    PlacedPanel,
    heading_of,
    lay_out,
    legend_entries,
    legible_ticks,
    point_names,
)
from sondage.report.drawing.model import Contours, Figure
from sondage.report.drawing.plotting_marks import POINTS_A_PIXEL, add_mark, contour_bands, font, handle, levels_of
from sondage.report.drawing.scales import Scale
from sondage.report.drawing.text_width import lines_within, room_px

_DPI = 96  # A pixel is then that of the SVG.
_PNG_DPI = 2 * _DPI
_UNDATED: dict[str, dict[str, str | None]] = {"png": {}, "pdf": {"CreationDate": None}}
_LEGEND_LEFT_PX = 40
_HANDLE_PX = 42  # A legend's sample, with the space on each side of it.


class Sheet(MatplotlibFigure):
    """A figure that a notebook shows, although pyplot does not know of it."""

    def _repr_png_(self) -> tuple[bytes, dict[str, int]]:
        content = BytesIO()
        self.savefig(content, format="png", dpi=_PNG_DPI)
        return content.getvalue(), {"width": round(self.get_figwidth() * _DPI)}


def plotted(figure: Figure, number: Notation) -> MatplotlibFigure:
    """One `Axes` for each panel, in their order, and then those of the colour bars."""
    layout = lay_out(figure, number)
    sheet = Sheet((figure.width / _DPI, height_px(figure) / _DPI), _DPI, facecolor="white")
    sheet.set_layout_engine("none")
    sheet.set_label(figure.title)
    heading, above_px = heading_of(figure)
    for line in heading:
        start = (HEADING_LEFT_PX / figure.width, 1 - line.baseline_px / height_px(figure))
        sheet.text(*start, line.text, **font(line.font_px, soft=not line.is_title))
    add_axes = partial(_add_axes, sheet, above_px + layout.top, above_px + layout.bottom)
    panels = [add_axes(placed.x.start_px, placed.x.end_px) for placed in layout.panels]
    for axes, placed in zip(panels, layout.panels, strict=True):
        _add_scales(axes, placed, layout)
        _add_marks(axes, placed)
        for index, contours in enumerate(placed.panel.contours):
            left = placed.x.end_px + 12 + index * COLOUR_BAR_PX
            _add_contours(axes, add_axes(left, left + 12), contours, number)
    _add_legend(sheet, figure)
    if figure.stamp:
        corner = (1 - RIGHT_PX / figure.width, 5 / height_px(figure))
        sheet.text(*corner, look.printable(figure.stamp), ha="right", **font(soft=True))
    return sheet


def rendered(figure: Figure, number: Notation, file_format: Literal["png", "pdf"]) -> bytes:
    """The same figure always gives the same bytes, whatever the date and the user's settings of matplotlib."""
    content = BytesIO()
    metadata = {"Title": look.printable(figure.title), **_UNDATED[file_format]}
    with matplotlib.style.context(["default", {"pdf.fonttype": 42}]):  # With TrueType fonts, the text can be searched.
        plotted(figure, number).savefig(content, format=file_format, dpi=_PNG_DPI, metadata=metadata)
    return content.getvalue()


def save(figure: Figure, number: Notation, path: Path) -> None:
    """Write a PNG or a PDF, as the suffix of `path` says."""
    match path.suffix.lower():
        case ".png":
            path.write_bytes(rendered(figure, number, "png"))
        case ".pdf":
            path.write_bytes(rendered(figure, number, "pdf"))
        case _:
            raise ValueError(f"{path}: a figure is saved as .png or .pdf.")


def height_px(figure: Figure) -> int:
    """With the heading, the legend and the stamp."""
    labels, columns = _legend_labels(figure)
    second_lines = sum(label.count("\n") for label in labels)
    legend_px = math.ceil(len(labels) / columns) * LEGEND_LINE_PX + second_lines * TEXT_LINE_PX + 4 if labels else 0
    return heading_of(figure)[1] + figure.height + legend_px + (STAMP_PX if figure.stamp else 0)


def _add_axes(sheet: MatplotlibFigure, top: float, bottom: float, left: float, right: float) -> Axes:
    width, height = sheet.bbox.size
    box = (left / width, 1 - bottom / height, (right - left) / width, (bottom - top) / height)
    axes = sheet.add_axes(box, facecolor="white", axisbelow=True)
    for spine in axes.spines.values():
        spine.set(visible=True, color=look.FRAME, linewidth=POINTS_A_PIXEL)
    return axes


def _add_scales(axes: Axes, placed: PlacedPanel, layout: FigureLayout) -> None:
    x, y = placed.x, placed.y
    is_first = placed is layout.panels[0]
    axes.set(xscale="log" if x.log else "linear", yscale="log" if y.log else "linear")
    if layout.scale_on_top:
        axes.xaxis.tick_top()
        axes.xaxis.set_label_position("top")
    legible = legible_ticks(x)
    _add_ticks(axes.xaxis, x, {value: text for value, (_, text) in legible.items()}, ruled=True)
    for value, label in zip(axes.get_xticks(), axes.get_xticklabels(), strict=True):
        if value in legible:  # One at an end of the scale moves inwards.
            inches = (legible[value][0] - x([value])[0]) / _DPI
            label.set_transform(label.get_transform() + ScaledTranslation(inches, 0, axes.figure.dpi_scale_trans))
    _add_ticks(axes.yaxis, y, dict(y.ticks) if is_first else {}, ruled=placed.panel.x is not None)
    axes.set_xlim(x.low, x.high)
    axes.set_ylim((y.low, y.high) if y.start_px > y.end_px else (y.high, y.low))
    # A heading with no scale under it stands at the height of its neighbours' labels.
    axes.set_xlabel(look.printable(placed.label), labelpad=4 if x.ticks else 16, **font(look.FONT_PX))
    if is_first:
        axes.set_ylabel(look.printable(layout.y_label), **font(look.FONT_PX))


def _add_ticks(axis: Axis, scale: Scale, texts: dict[float, str], *, ruled: bool) -> None:
    major = [value for value, text in scale.ticks if text]
    minor = [value for value, text in scale.ticks if not text]
    axis.set_tick_params(which="both", length=0, pad=4.5)
    axis.set_ticks(major, [look.printable(texts.get(value, "")) for value in major], **font(soft=True))
    axis.set_ticks(minor, [""] * len(minor), minor=True)
    axis.grid(False, "both")
    if ruled:
        axis.grid(True, "major", color=look.GRID, linewidth=POINTS_A_PIXEL, linestyle="-")
        axis.grid(True, "minor", color=look.FAINT_GRID, linewidth=POINTS_A_PIXEL, linestyle="-")


def _add_marks(axes: Axes, placed: PlacedPanel) -> None:
    for mark in placed.panel.marks:
        if not isinstance(mark, Contours):
            add_mark(axes, mark, placed)
    for name, x, y, anchor in point_names(placed):
        at = (placed.x.value_at(x), placed.y.value_at(y))
        axes.text(*at, look.printable(name), ha="left" if anchor == "start" else "right", **font())


def _add_contours(axes: Axes, bar_axes: Axes, contours: Contours, number: Notation) -> None:
    levels = levels_of(contours, number)
    bands = contour_bands(axes, contours, list(levels))
    if bands is None:
        bar_axes.remove()
        return
    bar = axes.figure.colorbar(bands, cax=bar_axes)
    bar.set_ticks(list(levels), labels=list(levels.values()), **font(soft=True))
    bar.set_label(look.printable(contours.quantity), **font(look.FONT_PX))
    bar_axes.tick_params(length=0)
    bar_axes.spines["outline"].set(edgecolor=look.FRAME, linewidth=POINTS_A_PIXEL)


def _legend_labels(figure: Figure) -> tuple[list[str], int]:
    """The labels, each on three lines at most, and the number of columns in which they fit."""
    width_px = figure.width - _LEGEND_LEFT_PX
    font_px = font()["fontsize"] / POINTS_A_PIXEL
    labels = map(look.printable, legend_entries(figure))
    wrapped = [lines_within(label, width_px - _HANDLE_PX, font_px, 3) for label in labels]
    widest_px = max((room_px(line, font_px) for lines in wrapped for line in lines), default=0)
    return ["\n".join(lines) for lines in wrapped], max(int(width_px / (widest_px + _HANDLE_PX)), 1)


def _add_legend(sheet: MatplotlibFigure, figure: Figure) -> None:
    labels, columns = _legend_labels(figure)
    if not labels:
        return
    legend = sheet.legend(
        [handle(mark) for mark in legend_entries(figure).values()],
        ["?"] * len(labels),  # They are set below, since matplotlib drops a label that starts with an underscore.
        loc="upper left",
        bbox_to_anchor=(
            _LEGEND_LEFT_PX / figure.width,
            1 - (heading_of(figure)[1] + figure.height + 3) / height_px(figure),
        ),
        ncols=columns,
        fontsize=font()["fontsize"],
        frameon=False,
        borderpad=0,
        borderaxespad=0,
        labelspacing=0.6,
        handlelength=2.4,
        handletextpad=0.6,
        columnspacing=1.2,
    )
    for text, label in zip(legend.get_texts(), labels, strict=True):
        text.set(text=label, **font(soft=True))
