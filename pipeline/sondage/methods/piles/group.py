"""The efficiency of a group of piles: its limit load over the sum of those of its piles."""

import numpy as np
from numpy.typing import ArrayLike

from sondage.numerics.arguments import Quantity, between, broadcasting, in_kind, positive
from sondage.numerics.ragged import Floats


@broadcasting
def converse_labarre_efficiency(
    spacing_m: ArrayLike, *, diameter_m: ArrayLike, rows: ArrayLike, columns: ArrayLike
) -> Quantity:
    """The efficiency of a group by the Converse-Labarre formula: Ce = 1 − (2/π) atan(B/S) (2 − 1/m − 1/n).

    `spacing_m` is the distance S between axes and `diameter_m` the diameter B. The group has m `rows` and n `columns`;
    give infinity for a grid without end.

    Source: Goudjil and Mersel (2024), section II.6.3. In the example, 18.43°/90° × 4/3 is a loss of 0.273.

    Range: a square grid of piles that do not overlap. The formula is geometric, and ignores the soil.

    >>> round(converse_labarre_efficiency(3, diameter_m=1, rows=3, columns=3), 3)
    0.727
    """
    neighbours = 2 - 1 / between("rows", rows, 1) - 1 / between("columns", columns, 1)
    return in_kind(1 - 2 / np.pi * np.arctan(1 / _spacing_widths(spacing_m, diameter_m, least=1)) * neighbours)


@broadcasting
def cohesive_group_efficiency(spacing_m: ArrayLike, *, diameter_m: ArrayLike) -> Quantity:
    """The efficiency of a group in cohesive soil: 0.7 at a spacing of 3 B, rising in a straight line to 1 at 8 B.

    `spacing_m` is the distance between axes, and `diameter_m` the diameter B.

    Source: Goudjil and Mersel (2024), section II.6.3.

    Range: a spacing of 3 B or more.

    >>> round(cohesive_group_efficiency(4.4, diameter_m=0.8), 2)
    0.85
    """
    return in_kind(np.interp(_spacing_widths(spacing_m, diameter_m, least=3), (3, 8), (0.7, 1.0)))


@broadcasting
def dense_sand_group_efficiency(spacing_m: ArrayLike, *, diameter_m: ArrayLike) -> Quantity:
    """The efficiency of a group in dense sand: 0.7 at a spacing of 3 B to 6 B, rising in a straight line to 1 at 8 B.

    `spacing_m` is the distance between axes, and `diameter_m` the diameter B.

    Source: Goudjil and Mersel (2024), section II.6.3.

    Range: piles that displace soil, at a spacing of 3 B or more.

    >>> round(dense_sand_group_efficiency(7, diameter_m=1), 2)
    0.85
    """
    return in_kind(np.interp(_spacing_widths(spacing_m, diameter_m, least=3), (3, 6, 8), (0.7, 0.7, 1.0)))


def _spacing_widths(spacing_m: ArrayLike, diameter_m: ArrayLike, least: float) -> Floats:
    """S/B. It is rounded for the check, since 2.4 / 0.8 falls just short of 3 in floating point."""
    ratio = positive("spacing_m", spacing_m) / positive("diameter_m", diameter_m)
    between("spacing_m / diameter_m", np.round(ratio, 9), least)
    return ratio
