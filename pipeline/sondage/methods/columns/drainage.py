"""Radial consolidation towards an ideal drain, under equal vertical strain (Barron, 1948)."""

import numpy as np
from numpy.typing import ArrayLike

from sondage.methods.columns.arguments import checked_area_ratio
from sondage.numerics.arguments import Quantity, between, broadcasting, in_kind, positive, under
from sondage.numerics.ragged import Floats


def barron_drain_factor(area_ratio: ArrayLike) -> Quantity:
    """Barron's factor of drain spacing, F = n² ln(n) / (n² − 1) − (3n² − 1) / (4n²).

    n is the diameter of the unit cell over that of the column, so n² = 1 / `area_ratio`.

    Source: Barron (1948), the solution for equal strain. The paper was not consulted.

    Range: an ideal drain, with no smear and no resistance to flow.

    With n = 5, F = 25 ln 5 / 24 − 0.74:

    >>> round(barron_drain_factor(1 / 25), 3)
    0.936
    """
    ratio = checked_area_ratio(area_ratio)
    return in_kind(-np.log(ratio) / (2 * (1 - ratio)) - (3 - ratio) / 4)


@broadcasting
def radial_consolidation_degree(
    time_years: ArrayLike, *, area_ratio: ArrayLike, diameter_m: ArrayLike, ch_m2_year: ArrayLike
) -> Quantity:
    """The mean degree of consolidation by drainage into the columns, U = 1 − exp(−8 ch t / (De² F)).

    `time_years` is the time t since loading, and `ch_m2_year` the coefficient of horizontal consolidation. The unit
    cell has the diameter De = `diameter_m` / √`area_ratio`, and F is `barron_drain_factor`.

    Source: Barron (1948), the solution for equal strain. The paper was not consulted.

    Range: a load applied at once, and ideal drains. Smear, vertical drainage and the load that the stone takes are
    left out.

    >>> round(radial_consolidation_degree(1.0, area_ratio=1 / 25, diameter_m=0.8, ch_m2_year=2), 2)
    0.66
    """
    time = between("time_years", time_years, 0)
    return in_kind(-np.expm1(-time / time_constant_years(area_ratio, diameter_m, ch_m2_year)))


@broadcasting
def radial_consolidation_time_years(
    degree: ArrayLike, *, area_ratio: ArrayLike, diameter_m: ArrayLike, ch_m2_year: ArrayLike
) -> Quantity:
    """The time to a mean degree of consolidation by drainage into the columns, t = −ln(1 − U) De² F / (8 ch).

    `degree` is U as a fraction, and `ch_m2_year` the coefficient of horizontal consolidation. The unit cell has the
    diameter De = `diameter_m` / √`area_ratio`, and F is `barron_drain_factor`.

    Source: Barron (1948), the solution for equal strain. The paper was not consulted.

    Range: a load applied at once, and ideal drains. Smear, vertical drainage and the load that the stone takes are
    left out.

    >>> round(radial_consolidation_time_years(0.9, area_ratio=1 / 25, diameter_m=0.8, ch_m2_year=2), 2)
    2.16
    """
    return in_kind(-np.log1p(-under("degree", degree, 1)) * time_constant_years(area_ratio, diameter_m, ch_m2_year))


def time_constant_years(area_ratio: ArrayLike, diameter_m: ArrayLike, ch_m2_year: ArrayLike) -> Floats:
    """The time τ in U = 1 − exp(−t/τ). It is 0 in ground that drains freely, where ch is infinite."""
    ratio = checked_area_ratio(area_ratio)
    diameter = positive("diameter_m", diameter_m)
    return diameter**2 / ratio * barron_drain_factor(ratio) / (8 * positive("ch_m2_year", ch_m2_year))
