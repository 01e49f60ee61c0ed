"""Draws the figures of the pages again by matplotlib, at a size at which their text can be read on A4."""

from collections.abc import Sequence
from dataclasses import dataclass, fields, is_dataclass, replace
from itertools import pairwise
from typing import Any

from sondage.messages.numbers import Notation
from sondage.report.drawing import Figure, Labels, Sticks
from sondage.report.drawing.plotting import height_px, rendered
from sondage.report.drawing.style import width_px
from sondage.report.pdf.fonts import Alphabet
from sondage.report.pdf.tables import TEXT_WIDTH_PT

CROWDING = 1.6  # Holes so much further apart than on a screen do not touch on an upright page.
_POINTS_A_PIXEL = 0.62  # The smallest text is then 6 points high.
_FULL_PX = int(TEXT_WIDTH_PT / _POINTS_A_PIXEL)
_HALF_PX = 390
_WIDEST_HALVED_PX = 570
_AXIS_PX = 70
_HOLE_PX = 56  # A borehole of a section, with its water and its blow counts.
_LANDSCAPE_PT = (738.0, 420.0)
_MOST_HEIGHT_PT = 620.0
_MOST_HEIGHT_PX = 320


@dataclass(frozen=True)
class Drawn:
    pdf: bytes
    width_pt: float


def is_small(figure: Figure) -> bool:
    """Two such figures stand side by side."""
    return figure.width <= _WIDEST_HALVED_PX and not figure.y.categories and len(figure.panels) == 1


def needs_landscape(figure: Figure) -> bool:
    """True of a section whose boreholes would touch on an upright page."""
    for panel in figure.panels if figure.width > _FULL_PX else ():
        places = sorted({x for mark in panel.marks if isinstance(mark, Sticks) for x in mark.x})
        if len(places) > 1 and panel.x:
            low, high = panel.x.limits or (places[0] - 0.6, places[-1] + 0.6)
            closest = min(after - before for before, after in pairwise(places))
            names_px = [width_px(text) for mark in panel.marks if isinstance(mark, Labels) for text in mark.texts]
            return closest / (high - low) * (_FULL_PX - _AXIS_PX) < max([_HOLE_PX, *names_px])
    return False


def drawn(figure: Figure, number: Notation, alphabet: Alphabet) -> Drawn:
    figure = _spelt(figure, alphabet)
    if needs_landscape(figure):
        width_pt, most_height_pt = _LANDSCAPE_PT
    else:
        # Rows of names and sections need their height. Any other figure may be lower than on a screen.
        height = figure.height if figure.y.categories or figure.y.limits else min(figure.height, _MOST_HEIGHT_PX)
        figure = replace(figure, width=min(figure.width, _HALF_PX if is_small(figure) else _FULL_PX), height=height)
        width_pt, most_height_pt = figure.width * _POINTS_A_PIXEL, _MOST_HEIGHT_PT
    width_pt = min(width_pt, most_height_pt * figure.width / height_px(figure))
    return Drawn(rendered(figure, number, "pdf"), round(width_pt, 1))


def _spelt(part: Any, alphabet: Alphabet) -> Any:
    """The same, with every text made printable."""
    if isinstance(part, str):
        return alphabet(part)
    if is_dataclass(part) and not isinstance(part, type):
        return replace(part, **{one.name: _spelt(getattr(part, one.name), alphabet) for one in fields(part)})
    if isinstance(part, Sequence) and part and not isinstance(part[0], int | float):
        return [_spelt(item, alphabet) for item in part]
    return part
