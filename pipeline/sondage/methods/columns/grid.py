"""The geometry of a grid of columns."""

import math

import numpy as np
from numpy.typing import ArrayLike

from sondage.numerics.arguments import Quantity, broadcasting, floats, in_kind, one_of, positive
from sondage.numerics.ragged import Floats


@broadcasting
def grid_area_ratio(spacing_m: ArrayLike, *, diameter_m: ArrayLike, grid: ArrayLike) -> Quantity:
    """The share of the plan that is stone, a = (π D² / 4) / (k s²).

    `spacing_m` is the distance s between the axes of the columns, and `diameter_m` their diameter D. `grid` is
    "triangular", for which k = √3/2, or "square", for which k = 1.

    Source: the geometry of the unit cell, which has the area that one column serves (Six, 2006, chapter 1).

    Range: any spacing at which the columns do not overlap. Usual area ratios are 0.1 to 0.25.

    >>> round(grid_area_ratio(2.0, diameter_m=0.8, grid="triangular"), 3)
    0.145
    """
    spacing = positive("spacing_m", spacing_m)
    diameter = positive("diameter_m", diameter_m)
    if (spacing < diameter).any():
        raise ValueError("spacing_m must be at least diameter_m, or the columns overlap.")
    return in_kind(section_m2(diameter) / (_cell_area_factor(grid) * np.square(spacing)))


@broadcasting
def grid_spacing_m(area_ratio: ArrayLike, *, diameter_m: ArrayLike, grid: ArrayLike) -> Quantity:
    """The distance between the axes of the columns that gives an area ratio, s = √(π D² / (4 k a)).

    `diameter_m` is the diameter D of a column. `grid` is "triangular", for which k = √3/2, or "square", for which
    k = 1.

    Source: the geometry of the unit cell, which has the area that one column serves (Six, 2006, chapter 1).

    Range: up to the area ratio at which the columns touch: 0.907 on a triangular grid, and 0.785 on a square one.

    >>> round(grid_spacing_m(0.1257, diameter_m=0.8, grid="square"), 2)
    2.0
    """
    ratio = positive("area_ratio", area_ratio)
    factor = _cell_area_factor(grid)
    if (ratio > section_m2(1.0) / factor).any():
        raise ValueError("area_ratio is Ac/A, and cannot be so high that the columns overlap.")
    return in_kind(np.sqrt(section_m2(positive("diameter_m", diameter_m)) / factor / ratio))


def section_m2(diameter_m: ArrayLike) -> Quantity:
    """The area of the cross-section of one column."""
    return in_kind(math.pi / 4 * floats(diameter_m) ** 2)


def count_over(area_m2: ArrayLike, area_ratio: ArrayLike, diameter_m: float) -> Floats:
    """The number of columns that treat an area, rounded up."""
    return np.ceil(np.round(np.multiply(area_m2, area_ratio) / section_m2(diameter_m), 6))


def _cell_area_factor(grid: ArrayLike) -> Floats:
    """The area that one column serves, over the square of the spacing."""
    return np.where(one_of("grid", grid, ("triangular", "square")) == "square", 1.0, math.sqrt(3) / 2)
