"""What a figure shows, in data units and in the reader's language. None and NaN leave a gap."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from sondage.inputs import code_fingerprint, fingerprint

Values = Sequence[float | None]
MUTED = -1  # The style of what is only context: left-out points, construction lines.


@dataclass(frozen=True)
class Axis:
    label: str = ""
    log: bool = False
    downwards: bool = False
    zero: bool = False  # Include zero.
    limits: tuple[float, float] | None = None
    categories: Sequence[str] = ()  # Names of the positions 0, 1, 2...
    grouped: bool = True  # False for map coordinates, which are written without spaces.


@dataclass(frozen=True)
class Line:
    x: Values
    y: Values
    label: str = ""
    style: int = 0
    markers: bool = False
    guide: bool = False  # Thin, and does not stretch the axes.

    def smoothed(self, steps: int = 8) -> "Line":
        """A round curve through few values, in the order of x. A spline of their square roots is never negative."""
        x, y = np.array([self.x, self.y], dtype=np.float64)
        if len(x) < 3 or not (np.isfinite(y) & (y >= 0)).all():
            return self
        from scipy.interpolate import CubicSpline

        between = np.linspace(x[0], x[-1], steps * (len(x) - 1) + 1)
        roots = CubicSpline(x, np.sqrt(y))(between)
        return replace(self, x=between.tolist(), y=(np.maximum(roots, 0) ** 2).tolist())


@dataclass(frozen=True)
class Points:
    x: Values
    y: Values
    label: str = ""
    style: int = 0
    hollow: bool = False
    shape: str = ""  # By default, the style's own.
    names: Sequence[str] = ()  # Written beside the points, where there is room.
    tips: Sequence[str] = ()
    links: Sequence[str] = ()


@dataclass(frozen=True)
class Area:
    """A filled outline: a band, the bars of a histogram, the body of a log."""

    x: Values
    y: Values
    label: str = ""
    style: int = 0
    outlined: bool = False

    @classmethod
    def between(cls, x: Values, low: Values, high: Values, label: str = "", style: int = 0) -> "Area":
        known = [point for point in zip(x, low, high, strict=True) if None not in point]
        outline = [(at, low) for at, low, _ in known] + [(at, high) for at, _, high in reversed(known)]
        return cls([point[0] for point in outline], [point[1] for point in outline], label, style)


@dataclass(frozen=True)
class Intervals:
    """Horizontal ranges, each at its own height."""

    low: Values
    high: Values
    y: Values
    label: str = ""
    style: int = 0
    width: float = 1.5


@dataclass(frozen=True)
class Rule:
    """A line across the whole panel, at `x` or at `y`."""

    x: float | None = None
    y: float | None = None
    label: str = ""
    style: int = MUTED


@dataclass(frozen=True)
class Strata:
    """A column of hatched layers. `hatches` are soil classes; `names` are written in the layers."""

    top: Sequence[float]
    base: Sequence[float]
    hatches: Sequence[str]
    names: Sequence[str]
    label: str = ""


Mark = Line | Points | Area | Intervals | Rule | Strata


@dataclass(frozen=True)
class Panel:
    x: Axis | None  # None for a column with no scale, which has only a heading.
    marks: Sequence[Mark]
    heading: str = ""
    weight: float = 1.0


@dataclass(frozen=True)
class Figure:
    """Panels side by side that share their vertical axis."""

    title: str
    y: Axis
    panels: Sequence[Panel]
    width: int = 460
    height: int = 320  # Without the legend.
    equal_scales: bool = False
    stamp: str = ""  # Written on the figure itself, so that it follows the file: "Synthetic data".

    def key(self, language: str) -> str:
        """Changes whenever the drawing would."""
        return fingerprint(code_fingerprint(), language, self)
