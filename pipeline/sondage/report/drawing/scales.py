"""From data units to pixels, with round limits and ticks."""

import math
from dataclasses import dataclass

import numpy as np

from sondage.messages.numbers import Notation
from sondage.numerics.ragged import Floats
from sondage.report.drawing.model import FigureAxis, Values

_LARGEST = 1e100  # Beyond it a value is a fault, and would overflow the arithmetic of the scale.


@dataclass(frozen=True)
class Scale:
    low: float
    high: float
    start_px: float
    end_px: float
    log: bool = False
    ticks: tuple[tuple[float, str], ...] = ()  # A tick with no text is a minor one.

    def __call__(self, values: Values | Floats) -> Floats:
        """Pixels; NaN for what cannot be placed."""
        data = placeable(values, self.log)
        low, high = self.low, self.high
        if self.log:
            data = np.log10(data)
            low, high = math.log10(low), math.log10(high)
        return self.start_px + (data - low) / (high - low) * (self.end_px - self.start_px)

    def value_at(self, px: float) -> float:
        share = (px - self.start_px) / (self.end_px - self.start_px)
        return self.low * (self.high / self.low) ** share if self.log else self.low + (self.high - self.low) * share


def placeable(values: Values | Floats, log: bool) -> Floats:
    data = np.asarray(values, dtype=np.float64)
    usable = np.abs(data) < _LARGEST
    return np.where(usable & (data > 1 / _LARGEST) if log else usable, data, np.nan)


def extent(axis: FigureAxis, values: Floats) -> tuple[float, float]:
    if axis.limits:
        return axis.limits
    data = placeable(values, axis.log)
    data = data[~np.isnan(data)]
    if not data.size:
        return (1.0, 10.0) if axis.log else (0.0, 1.0)
    low, high = float(data.min()), float(data.max())
    return (min(low, 0.0), max(high, 0.0)) if axis.zero and not axis.log else (low, high)


def fit_scale(
    axis: FigureAxis, limits: tuple[float, float], pixels: tuple[float, float], spacing_px: float, number: Notation
) -> Scale:
    """A scale that holds `limits`, with ticks at least about `spacing_px` apart."""
    if axis.categories:
        return Scale(-0.6, len(axis.categories) - 0.4, *pixels, ticks=tuple(enumerate(axis.categories)))
    most = max(abs(pixels[1] - pixels[0]) / spacing_px, 2)
    if axis.log:
        low, high, ticks = _log_ticks(*limits, most, number)
    else:
        low, high, ticks = _linear_ticks(axis, *limits, most, number)
    return Scale(low, high, *pixels, axis.log, tuple(ticks))


def _linear_ticks(
    axis: FigureAxis, low: float, high: float, most: float, number: Notation
) -> tuple[float, float, list[tuple[float, str]]]:
    if high - low <= max(1e-9 * abs(high), 1e-12):
        margin = max(abs(high) * 0.1, 1e-9) if high else 1.0
        low, high = low - (margin if low else 0), high + margin
    elif not axis.limits and not axis.downwards:
        margin = 0.025 * (high - low)  # Keeps markers off the frame, but never pushes an axis through zero.
        low, high = max(low - margin, 0) if low >= 0 else low - margin, high + margin
    power = math.floor(math.log10((high - low) / most))
    step = next(size * 10.0**power for size in (1, 2, 5, 10) if (high - low) / (size * 10.0**power) <= most * 1.2)
    if not axis.limits:
        low, high = math.floor(2 * low / step) * step / 2, math.ceil(2 * high / step) * step / 2
    values = [index * step for index in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)]
    return low, high, [(value, number.on_scale(value, step, grouped=axis.grouped)) for value in values]


def _log_ticks(low: float, high: float, most: float, number: Notation) -> tuple[float, float, list[tuple[float, str]]]:
    powers = range(math.floor(math.log10(low)) - 1, math.ceil(math.log10(high)) + 2)
    rounds = [size * 10.0**power for power in powers for size in (1, 2, 5)]
    low = max(value for value in rounds if value <= low / 1.05)
    high = min(value for value in rounds if value >= high * 1.05)
    decades = math.log10(high / low)
    labelled = (1, 2, 5) if 3 * decades <= most * 1.4 or decades < 1.5 else (1,)
    every = math.ceil(decades / (most * 1.4))
    ticks = []
    for power in powers:
        for size in range(1, 10) if decades <= 6 else (1,):
            value = size * 10.0**power
            if low * 0.999 <= value <= high * 1.001:
                ticks.append((value, number(value) if size in labelled and power % every == 0 else ""))
    return low, high, ticks
