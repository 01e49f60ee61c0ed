"""A whole figure as SVG: panels, axes and legend.

The pages' figures are written here and not by matplotlib, because a report holds thousands of them. With 300 specimens
and 300 probings, the whole report takes 0.09 of the time of a loop that only saves one plain matplotlib figure for each
(`make bench ONLY=report`, and docs/performance.md). Here, too, a point can link to its record.
"""

import re
from base64 import b64encode
from dataclasses import replace

from sondage.messages.numbers import Notation
from sondage.report.drawing import style as look
from sondage.report.drawing.layout import (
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
from sondage.report.drawing.model import MUTED, Contours, Figure, Points
from sondage.report.drawing.scales import Scale
from sondage.report.drawing.svg_marks import Canvas, hatches, paint, swatch
from sondage.report.drawing.text_width import lines_within, room_px

_SMALL = f' font-size="{look.SMALL_FONT_PX}"'
_SOFT = f' fill="{look.SOFT_INK}"{_SMALL}'
_SAMPLE_PX = 30  # Of an entry of the legend, with the space before its words.
_BETWEEN_ENTRIES_PX = 12
_HEADING = re.compile(r'<svg [^>]*viewBox="0 (-?\d+) \d+ (\d+)".*?<g class="heading">.*?</g>', re.DOTALL)


def draw(figure: Figure, number: Notation, prefix: str = "f") -> str:
    """The figure as a file of its own, which may also stand inside a page if `prefix` is unique there."""
    if any(panel.contours for panel in figure.panels):
        return _by_matplotlib(figure, number)
    layout = lay_out(figure, number)
    parts = [hatches((mark for panel in figure.panels for mark in panel.marks), prefix)]
    for index, placed in enumerate(layout.panels):
        parts += [_panel(placed, layout, prefix, index), _x_axis(placed, layout)]
    parts.append(_y_axis(layout))
    legend, height = _legend(figure, min(layout.left, 50), prefix)
    if figure.stamp:
        height += STAMP_PX
        parts.append(look.text_at(figure.width - RIGHT_PX, height - 5, figure.stamp, "end", _SOFT))
    return _document(figure, height, "".join(parts) + legend)


def without_heading(drawn: str, figure: Figure) -> str:
    """What `draw` gave for a figure with a place, as it stands in a page, where a caption heads it."""
    found = _HEADING.match(drawn)
    return _opening(figure, 0, int(found[1]) + int(found[2])) + drawn[found.end() :] if found else drawn


def _document(figure: Figure, height: int, content: str) -> str:
    """The heading lies above y = 0, so that the rest is the same with it and without."""
    lines, above = heading_of(figure)
    texts = (
        look.text_at(
            HEADING_LEFT_PX,
            line.baseline_px - above,
            line.text,
            extra=f' font-size="{line.font_px}" fill="{look.INK if line.is_title else look.SOFT_INK}"',
        )
        for line in lines
    )
    heading = f'<g class="heading">{"".join(texts)}</g>' if lines else ""
    return f"{_opening(figure, -above, height)}{heading}{content}</svg>\n"


def _opening(figure: Figure, top: int, bottom: int) -> str:
    """Without `geometricPrecision`, a browser rounds the letters of a reduced figure to whole pixels."""
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 {top} {figure.width} {bottom - top}" '
        f'width="{figure.width}" height="{bottom - top}" font-family="{look.FONT}" font-size="{look.FONT_PX}" '
        f'fill="{look.INK}" stroke-linejoin="round" text-rendering="geometricPrecision" '
        f'aria-label="{look.safe(figure.title)}"><path d="M0 {top}H{figure.width}V{bottom}H0z" fill="#fff"/>'
    )


def _by_matplotlib(figure: Figure, number: Notation) -> str:
    """A figure with contours is an image within the SVG, so that its size does not grow with the mesh."""
    from sondage.report.drawing import plotting

    bare = replace(figure, place="")
    image = b64encode(plotting.rendered(bare, number, "png")).decode()
    height = plotting.height_px(bare)
    return _document(
        figure, height, f'<image width="{figure.width}" height="{height}" href="data:image/png;base64,{image}"/>'
    )


def _panel(placed: PlacedPanel, layout: FigureLayout, prefix: str, index: int) -> str:
    canvas = Canvas(placed.x, placed.y, prefix, index)
    left, right = placed.x.start_px, placed.x.end_px
    lines = [(f"M{px:.1f} {layout.top}V{layout.bottom}", text) for px, text in _ticks(placed.x)]
    if placed.panel.x:
        lines += [(f"M{left:.1f} {px:.1f}H{right:.1f}", text) for px, text in _ticks(placed.y)]
    # Lines are cut at the frame; markers on it stay whole. A muted cloud lies under the lines.
    points = [mark for mark in placed.panel.marks if isinstance(mark, Points)]
    others = [mark for mark in placed.panel.marks if not isinstance(mark, Points | Contours)]
    frame = f"M{left:.1f} {layout.top}H{right:.1f}V{layout.bottom}H{left:.1f}z"
    return (
        look.stroke("".join(path for path, text in lines if not text), look.FAINT_GRID)
        + look.stroke("".join(path for path, text in lines if text), look.GRID)
        + f'<clipPath id="{prefix}{index}"><path d="{frame}"/></clipPath>'
        + "".join(paint(mark, canvas) for mark in points if mark.style == MUTED)
        + f'<g clip-path="url(#{prefix}{index})">{"".join(paint(mark, canvas) for mark in others)}</g>'
        + look.stroke(frame, look.FRAME)
        + "".join(paint(mark, canvas) for mark in points if mark.style != MUTED)
        + "".join(look.text_at(x, y, name, anchor, _SMALL) for name, x, y, anchor in point_names(placed))
    )


def _ticks(scale: Scale) -> list[tuple[float, str]]:
    pixels = scale([value for value, _ in scale.ticks]).tolist()
    return [(px, text) for px, (_, text) in zip(pixels, scale.ticks, strict=True)]


def _x_axis(placed: PlacedPanel, layout: FigureLayout) -> str:
    x = placed.x
    ticks_px = layout.top - 7 if layout.scale_on_top else layout.bottom + 16
    label_px = layout.top - 26 if layout.scale_on_top else layout.bottom + 35
    parts = [look.text_at(centre, ticks_px, text, "middle", _SOFT) for centre, text in legible_ticks(x).values()]
    return "".join(parts) + look.text_at((x.start_px + x.end_px) / 2, label_px, placed.label, "middle")


def _y_axis(layout: FigureLayout) -> str:
    parts = [look.text_at(layout.left - 6, px + 4, text, "end", _SOFT) for px, text in _ticks(layout.y) if text]
    middle = (layout.top + layout.bottom) / 2
    turned = f' transform="rotate(-90 15 {middle:.1f})"'
    return "".join(parts) + look.text_at(15, middle, layout.y_label, "middle", turned)


def _legend(figure: Figure, left: float, prefix: str) -> tuple[str, int]:
    """Entries in rows under the panels, and the height of the figure with them."""
    entries = legend_entries(figure)
    parts = []
    x, y = left, figure.height + 8
    for label, mark in entries.items():
        lines = lines_within(label, figure.width - left - _SAMPLE_PX, look.SMALL_FONT_PX, 3)
        width = _SAMPLE_PX + room_px(lines[0], look.SMALL_FONT_PX)
        if x > left and (x + width > figure.width or len(lines) > 1):
            x, y = left, y + LEGEND_LINE_PX
        texts = (
            look.text_at(x + _SAMPLE_PX, y + 4 + TEXT_LINE_PX * row, line, extra=_SOFT)
            for row, line in enumerate(lines)
        )
        parts.append(f'<g class="entry">{swatch(mark, x, y, prefix)}{"".join(texts)}</g>')
        x = x + width + _BETWEEN_ENTRIES_PX if len(lines) == 1 else figure.width
        y += TEXT_LINE_PX * (len(lines) - 1)
    return "".join(parts), y + 12 if entries else figure.height
