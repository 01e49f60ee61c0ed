"""Burland and Burbidge's settlement of a footing on sand or gravel, from the SPT."""

import numpy as np
from numpy.typing import ArrayLike

from sondage.numerics.arguments import Quantity, between, broadcasting, finite, flag, flags, in_kind, positive
from sondage.numerics.ragged import Floats

CREEP_STARTS_YEARS = 3.0


@broadcasting
def burland_burbidge_settlement_mm(
    pressure_kpa: ArrayLike,
    *,
    width_m: ArrayLike,
    blow_count: ArrayLike,
    preconsolidation_kpa: ArrayLike,
    length_over_width: ArrayLike = 1.0,
    thickness_m: ArrayLike = np.inf,
    time_years: ArrayLike = 0.0,
    fluctuating: bool = False,
) -> Quantity:
    """The settlement on sand or gravel, s = fs fl ft (q' − ⅔ σ'p) B^0.7 · 1.71 / N^1.4, in mm.

    q' is the gross effective pressure and σ'p the greatest past overburden at the base. Where q' < σ'p, q'/3 replaces
    the bracket. N is the mean count over zI = B^0.75, or over 2 B if it falls with depth, with no correction for the
    overburden. fs = (1.25 L / (L + 0.25 B))², and a strip has an infinite `length_over_width`. fl = (H/zI) (2 − H/zI)
    if the sand's thickness H is under zI. ft is 1 at first, and 1.3 + 0.2 log10(t/3) from 3 years on, or
    1.7 + 0.8 log10(t/3) under a `fluctuating` load.

    Source: Burland and Burbidge (1985), which was not consulted.

    Range: sand and gravel, with D/B under 3. The standard error is a factor 1.5 above N = 25, and 1.8 below N = 10.

    >>> footing = {"width_m": 2, "length_over_width": 1.5, "blow_count": 15, "preconsolidation_kpa": 20}
    >>> round(burland_burbidge_settlement_mm(200, **footing), 2)
    13.43
    """
    width = finite("width_m", positive("width_m", width_m))
    factor = (
        shape_factor(between("length_over_width", length_over_width, 1))
        * thickness_factor(between("thickness_m", thickness_m, 0), width)
        * time_factor(between("time_years", time_years, 0), flag("fluctuating", fluctuating))
    )
    pressure = compressing_kpa(
        between("pressure_kpa", pressure_kpa, 0), between("preconsolidation_kpa", preconsolidation_kpa, 0)
    )
    return in_kind(factor * pressure * width**0.7 * compressibility_index(positive("blow_count", blow_count)))


@broadcasting
def burland_burbidge_blow_count(
    blow_count: ArrayLike, *, gravel: ArrayLike = False, submerged_fine_sand: ArrayLike = False
) -> Quantity:
    """The count that Burland and Burbidge average, N' = 1.25 N in gravel.

    In fine or silty sand under water, a count above 15 becomes 15 + (N − 15)/2. Any other count stays as it is.

    Source: Burland and Burbidge (1985), after Terzaghi and Peck (1948). Neither was consulted.

    Range: sand and gravel.

    >>> burland_burbidge_blow_count(25, submerged_fine_sand=True)
    20.0
    """
    count = between("blow_count", blow_count, 0)
    in_sand = np.where(flags("submerged_fine_sand", submerged_fine_sand), np.minimum(count, (count + 15) / 2), count)
    return in_kind(np.where(flags("gravel", gravel), 1.25 * count, in_sand))


def influence_depth_m(width_m: Floats) -> Floats:
    """zI."""
    return width_m**0.75


def compressibility_index(blow_count: Floats) -> Floats:
    """Ic."""
    return 1.71 / blow_count**1.4


def compressing_kpa(pressure_kpa: Floats, preconsolidation_kpa: Floats) -> Floats:
    """The pressure up to σ'p counts for a third, and the rest in full."""
    return pressure_kpa - 2 / 3 * np.minimum(pressure_kpa, preconsolidation_kpa)


def shape_factor(aspect: Floats | float) -> Floats:
    """fs."""
    return np.square(1.25 / (1 + 0.25 / aspect))


def thickness_factor(thickness_m: Floats, width_m: Floats) -> Floats:
    """fl."""
    share = np.minimum(thickness_m / influence_depth_m(width_m), 1)
    return share * (2 - share)


def time_factor(time_years: Floats | float, fluctuating: bool = False) -> Floats:
    """ft."""
    at_start, per_cycle = (1.7, 0.8) if fluctuating else (1.3, 0.2)
    cycles = np.log10(np.maximum(time_years / CREEP_STARTS_YEARS, 1))
    return np.where(time_years < CREEP_STARTS_YEARS, 1.0, at_start + per_cycle * cycles)


def standard_error(blow_count: Floats) -> Floats:
    """As a factor on the settlement. Between the two published values it is linear in N."""
    return np.interp(blow_count, [10, 25], [1.8, 1.5])
