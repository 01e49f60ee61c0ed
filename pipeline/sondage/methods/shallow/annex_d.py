"""Bearing and sliding resistance of a footing by EN 1997-1:2004, on whatever strengths are given."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from sondage.methods.shallow.shear_bearing import STEEPEST_FRICTION_DEG, UNDRAINED_NC, bearing_capacity_factors
from sondage.numerics.arguments import Quantity, between, broadcasting, in_kind, positive
from sondage.numerics.ragged import Floats

GAP_SHARE = 0.4  # Of the vertical load: all that clay holds once water or air gets under the base.
LEAST_FRICTION_DEG = 1e-6  # The drained factors are ratios of terms that vanish with φ', and have a limit there.


@dataclass(frozen=True)
class AnnexDResistance:
    """`pressure_kpa` is R/A'. The others are its bearing (n), shape (s) and inclination (i) factors."""

    pressure_kpa: Quantity
    nq: Quantity
    nc: Quantity
    ngamma: Quantity
    sq: Quantity
    sc: Quantity
    sgamma: Quantity
    iq: Quantity
    ic: Quantity
    igamma: Quantity


@broadcasting
def annex_d_undrained_resistance(
    cu_kpa: ArrayLike, *, overburden_kpa: ArrayLike, width_over_length: ArrayLike, shear_kpa: ArrayLike = 0.0
) -> AnnexDResistance:
    """The undrained bearing resistance of a footing, over its effective area A' = B' L'.

        R/A' = (π + 2) cu sc ic + q0        sc = 1 + 0.2 B'/L'        ic = ½ (1 + √(1 − H/(A' cu)))

    `overburden_kpa` is q0, the total stress beside the base. `width_over_length` is B'/L', and 0 for a strip.
    `shear_kpa` is H/A', the horizontal load over the effective area. Above cu the base slides, and bears nothing.

    Source: EN 1997-1:2004, annex D.3, from open transcriptions. The example is an exercise of HTW Dresden.

    Range: a level base on level, uniform, saturated fine soil.

    >>> width_m, length_m = 3 - 2 * 200 / 595, 5 - 2 * 150 / 595
    >>> base = {"width_over_length": width_m / length_m, "shear_kpa": 158.114 / (width_m * length_m)}
    >>> round(annex_d_undrained_resistance(90, overburden_kpa=27, **base).pressure_kpa * width_m * length_m)
    5392
    """
    cu = between("cu_kpa", cu_kpa, 0)
    overburden = between("overburden_kpa", overburden_kpa, 0)
    shear = between("shear_kpa", shear_kpa, 0)
    sc = 1 + 0.2 * between("width_over_length", width_over_length, 0, 1)
    ic = (1 + np.sqrt(1 - _share(shear, cu))) / 2
    pressure_kpa = np.where(shear > cu, 0.0, UNDRAINED_NC * cu * sc * ic + overburden)
    return _resistance(pressure_kpa, 1.0, UNDRAINED_NC, 0.0, 1.0, sc, 1.0, 1.0, ic, 1.0)


@broadcasting
def annex_d_drained_resistance(
    cohesion_kpa: ArrayLike,
    friction_angle_deg: ArrayLike,
    *,
    unit_weight_kn_m3: ArrayLike,
    overburden_kpa: ArrayLike,
    width_m: ArrayLike,
    width_over_length: ArrayLike,
    normal_kpa: ArrayLike = 0.0,
    shear_kpa: ArrayLike = 0.0,
    direction_deg: ArrayLike = 0.0,
) -> AnnexDResistance:
    """The drained bearing resistance of a footing, over its effective area A' = B' L'.

        R/A' = c' Nc sc ic + q'0 Nq sq iq + ½ γ' B' Nγ sγ iγ
        sq = 1 + ρ sin φ'        sγ = 1 − 0.3 ρ        sc = (sq Nq − 1) / (Nq − 1)        ρ = B'/L'
        iq = k^m        iγ = k^(m + 1)        ic = iq − (1 − iq) / (Nq − 1)        k = 1 − H / (V + A' c' / tan φ')

    The N are those of `bearing_capacity_factors`. `unit_weight_kn_m3` and `overburden_kpa` are effective. `width_m` is
    B', and `width_over_length` is 0 for a strip. `normal_kpa` is V/A', less any uplift, and `shear_kpa` is H/A'.
    `direction_deg` is the angle of H from the width. m is (2 + ρ) / (1 + ρ) at 0°, and the same in 1/ρ at 90°; between
    them the two weigh by the squares of the cosine and the sine. A load too inclined to be borne gives 0.

    Source: EN 1997-1:2004, annex D.4, from open transcriptions. The example is a strip of the CSTB's worked sheets.

    Range: a level, rough base on level, uniform ground.

    >>> strip = {"unit_weight_kn_m3": 11, "overburden_kpa": 26.5, "width_m": 2.332, "width_over_length": 0}
    >>> load = {"normal_kpa": 337.9 / 2.332, "shear_kpa": 64.5 / 2.332}
    >>> round(annex_d_drained_resistance(5, 25, **strip, **load).pressure_kpa)
    322
    """
    cohesion = between("cohesion_kpa", cohesion_kpa, 0)
    phi_deg = between("friction_angle_deg", friction_angle_deg, 0, STEEPEST_FRICTION_DEG)
    weight = between("unit_weight_kn_m3", unit_weight_kn_m3, 0)
    overburden = between("overburden_kpa", overburden_kpa, 0)
    width = positive("width_m", width_m)
    ratio = between("width_over_length", width_over_length, 0, 1)
    normal = between("normal_kpa", normal_kpa, 0)
    shear = between("shear_kpa", shear_kpa, 0)
    along = np.sin(np.radians(between("direction_deg", direction_deg, 0, 90))) ** 2

    phi_deg = np.maximum(phi_deg, LEAST_FRICTION_DEG)
    tangent = np.tan(np.radians(phi_deg))
    n = bearing_capacity_factors(phi_deg)
    excess = n.nc * tangent  # Nq − 1
    sq = 1 + ratio * np.sin(np.radians(phi_deg))
    sc = sq + (sq - 1) / excess
    sgamma = 1 - 0.3 * ratio
    m = ((1 - along) * (2 + ratio) + along * (1 + 2 * ratio)) / (1 + ratio)
    k = 1 - _share(shear, normal + cohesion / tangent)
    iq = k**m
    ic = iq - (1 - iq) / excess
    igamma = iq * k
    pressure_kpa = cohesion * n.nc * sc * ic + overburden * n.nq * sq * iq
    pressure_kpa = pressure_kpa + 0.5 * weight * width * n.ngamma * sgamma * igamma
    return _resistance(np.maximum(pressure_kpa, 0), n.nq, n.nc, n.ngamma, sq, sc, sgamma, iq, ic, igamma)


@broadcasting
def drained_sliding_resistance_kn(vertical_kn: ArrayLike, friction_angle_deg: ArrayLike) -> Quantity:
    """The horizontal load at which a base slides on drained ground: R = V' tan δ. Any cohesion is left out.

    `vertical_kn` is V', less any uplift. `friction_angle_deg` is δ: the critical-state angle of the soil under concrete
    that is cast in place, and two thirds of it under a precast base.

    Source: EN 1997-1:2004, 6.5.3, from open transcriptions; example 1 of the Cerema guide to NF P94-261.

    Range: a level base, with no help from the ground beside it.

    >>> round(drained_sliding_resistance_kn(174, 25) / (1.1 * 1.1), 1)  # With the two French factors.
    67.1
    """
    delta = np.radians(between("friction_angle_deg", friction_angle_deg, 0, STEEPEST_FRICTION_DEG))
    return in_kind(between("vertical_kn", vertical_kn, 0) * np.tan(delta))


@broadcasting
def undrained_sliding_resistance_kn(
    vertical_kn: ArrayLike, cu_kpa: ArrayLike, *, area_m2: ArrayLike, factor: ArrayLike = 1.0
) -> Quantity:
    """The horizontal load that a base on undrained ground holds: R = A' cu / γR, and at most 0.4 V.

    `area_m2` is the effective area A', and `factor` is γR. The limit is for water or air that gets under the base.

    Source: EN 1997-1:2004, 6.5.3, from open transcriptions.

    Range: a level base on saturated fine soil, with no help from the ground beside it.

    >>> undrained_sliding_resistance_kn(500, [30, 90], area_m2=4).tolist()
    [120.0, 200.0]
    """
    adhesion_kn = between("area_m2", area_m2, 0) * between("cu_kpa", cu_kpa, 0) / positive("factor", factor)
    return in_kind(np.minimum(adhesion_kn, GAP_SHARE * between("vertical_kn", vertical_kn, 0)))


def _share(part: Floats, whole: Floats) -> Floats:
    """At most 1, and 0 for no part of nothing."""
    return np.minimum(part, whole) / np.where(whole == 0, 1.0, whole) + ((whole == 0) & (part > 0))


def _resistance(*values: ArrayLike) -> AnnexDResistance:
    return AnnexDResistance(*map(in_kind, np.broadcast_arrays(*values)))
