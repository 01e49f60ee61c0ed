"""Many short series held end to end in flat arrays, with the number of its series beside each value."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]
Mask = NDArray[np.bool_]
Values = Floats | float


@dataclass(frozen=True)
class Groups:
    """`of[i]` is the group of value i, from 0 to `size` - 1. A group may be empty."""

    of: Indices
    size: int

    @classmethod
    def numbered(cls, group: ArrayLike, size: int | None = None) -> "Groups":
        of = np.asarray(group, dtype=np.intp)
        return cls(of, int(of.max(initial=-1)) + 1 if size is None else size)

    def where(self, keep: NDArray[np.bool_] | Indices) -> "Groups":
        return Groups(self.of[keep], self.size)

    def count(self) -> Indices:
        return np.bincount(self.of, minlength=self.size)

    def sum(self, values: ArrayLike) -> Floats:
        return np.bincount(self.of, np.asarray(values, dtype=np.float64), self.size).astype(np.float64, copy=False)

    def mean(self, values: ArrayLike) -> Floats:
        return divide(self.sum(values), self.count())

    def max(self, values: Floats) -> Floats:
        """NaN values are passed over; NaN for a group with no others."""
        largest = np.full(self.size, np.nan)
        np.fmax.at(largest, self.of, values)
        return largest

    def min(self, values: Floats) -> Floats:
        return -self.max(-values)

    def first(self, where: NDArray[np.bool_]) -> Indices:
        """Index of each group's first value for which `where` holds, or -1."""
        found = np.full(self.size, len(self.of), dtype=np.intp)
        np.minimum.at(found, self.of[where], np.flatnonzero(where))
        return np.where(found < len(self.of), found, -1)

    def last(self, where: NDArray[np.bool_]) -> Indices:
        found = np.full(self.size, -1, dtype=np.intp)
        np.maximum.at(found, self.of[where], np.flatnonzero(where))
        return found

    def argmax(self, values: Floats) -> Indices:
        return self.first(values == self.max(values)[self.of])

    def line(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        """Intercept and slope of each group's least-squares line; NaN where x does not vary."""
        x_mean, y_mean = self.mean(x), self.mean(y)
        dx = x - x_mean[self.of]
        slope = divide(self.sum(dx * (y - y_mean[self.of])), self.sum(dx * dx))
        return y_mean - slope * x_mean, slope


def divide(top: ArrayLike, bottom: ArrayLike) -> Floats:
    """NaN where the divisor is 0."""
    divisor = np.asarray(bottom, dtype=np.float64)
    return np.asarray(top, dtype=np.float64) / np.where(divisor == 0, np.nan, divisor)


def pick(values: Floats, index: Indices) -> Floats:
    """`values[index]`, with NaN where the index is -1."""
    return np.append(values, np.nan)[index]


def first_given(*columns: Floats) -> Floats:
    """Element by element, the first value that is not NaN."""
    values = columns[0]
    for column in columns[1:]:
        if not (missing := np.isnan(values)).any():
            break
        values = np.where(missing, column, values)
    return values


def expand(start: Indices, stop: Indices) -> tuple[Indices, Indices]:
    """Lays the ranges start[i]:stop[i] end to end. Returns the i of each element's range, and the elements."""
    sizes = np.maximum(stop - start, 0)
    owner = np.repeat(np.arange(len(sizes)), sizes)
    return owner, np.arange(len(owner)) - (np.cumsum(sizes) - sizes - start)[owner]


def total(values: Floats) -> Floats:
    """The sum over the last axis, term by term, so that slices of no thickness cannot alter its rounding."""
    return np.cumsum(values, axis=-1)[..., -1]
