"""Terzaghi's one-dimensional consolidation, for an excess pore pressure that starts uniform over the layer."""

import numpy as np
from numpy.typing import ArrayLike

from sondage.numerics.arguments import Quantity, between, broadcasting, in_kind, positive
from sondage.numerics.ragged import Floats, divide, total

# Below this time factor U = √(4 Tv / π), and above it ten terms of the series, are both exact to rounding.
_EARLY_TIME_FACTOR = 0.03
_ROOTS = np.pi * (np.arange(10) + 0.5)


def consolidation_degree(time_factor: ArrayLike) -> Quantity:
    """The mean degree of consolidation, from 0 to 1: U = 1 − Σ 2/M² exp(−M² Tv), with M = π (m + 1/2).

    The time factor is Tv = cv t / Hd². The drainage path Hd is the thickness of the layer, or half of it if both
    faces drain.

    Source: Terzaghi's theory of one-dimensional consolidation.

    Range: saturated soil, vertical drainage, and a load that is applied at once and is uniform with depth.

    >>> round(consolidation_degree(0.197), 2)
    0.5
    """
    return in_kind(_degree(between("time_factor", time_factor, 0)))


def consolidation_time_factor(degree: ArrayLike) -> Quantity:
    """The time factor Tv = cv t / Hd² at which a mean degree of consolidation is reached.

    It is the inverse of `consolidation_degree`. The `degree` is a share, from 0 to just under 1.

    Source: Terzaghi's theory of one-dimensional consolidation.

    Range: saturated soil, vertical drainage, and a load that is applied at once and is uniform with depth.

    >>> round(consolidation_time_factor(0.9), 3)
    0.848
    """
    u = between("degree", degree, 0, 1)
    if (u == 1).any():
        raise ValueError("degree must be under 1, which is never quite reached.")
    # Both one-term forms fall short of the root and U is concave, so Newton's steps climb to it without overshoot.
    early = np.pi / 4 * u**2
    tv = np.maximum(early, -np.log((1 - u) * _ROOTS[0] ** 2 / 2) / _ROOTS[0] ** 2)
    for _ in range(4):
        rate = 2 * np.exp(-(_ROOTS**2) * tv[..., None]).sum(axis=-1)
        tv = tv + (u - _degree(tv)) / rate
    return in_kind(np.where(early < _EARLY_TIME_FACTOR, early, tv))


@broadcasting
def equivalent_cv_m2_year(thickness_m: ArrayLike, cv_m2_year: ArrayLike) -> Quantity:
    """The coefficient of consolidation of one layer that stands for several, cv = (Σ H)² / (Σ H / √cv)².

    The layers lie along the last axis of both arguments. One of no thickness is ignored, and a stack with no
    thickness at all has no cv, so it gives NaN.

    Source: the usual rule of equivalent thicknesses, which gives each layer the same time factor as before.

    Range: an approximation, for layers in contact that differ little in compressibility.

    >>> round(equivalent_cv_m2_year([2, 2], [1, 4]), 3)  # 4² / (2/1 + 2/2)²
    1.778
    """
    h, cv = np.broadcast_arrays(
        np.atleast_1d(between("thickness_m", thickness_m, 0)), positive("cv_m2_year", cv_m2_year)
    )
    slowness = total(np.where(h > 0, h / np.sqrt(cv), 0))
    return in_kind(divide(total(h), slowness) ** 2)


def _degree(tv: Floats) -> Floats:
    late = 1 - (2 / _ROOTS**2 * np.exp(-(_ROOTS**2) * tv[..., None])).sum(axis=-1)
    return np.where(tv < _EARLY_TIME_FACTOR, np.sqrt(4 * tv / np.pi), late)
