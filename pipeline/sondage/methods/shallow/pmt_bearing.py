"""Bearing resistance of a shallow footing from the pressuremeter: qnet = kp ple* iδ iβ."""

import numpy as np
from numpy.typing import ArrayLike

from sondage.methods.codes.soil_classes import CLASS_LETTERS
from sondage.methods.shallow.nf261_curves import factor_on_curves
from sondage.numerics.arguments import Quantity, between, broadcasting, flags, in_kind, one_of, positive

SHALLOW_EMBEDMENT = 1.5
NF_EMBEDMENT_CAP = 2.0
F62_EMBEDMENT_CAP = 2.5
SLOPE_REACH_IN_WIDTHS = 8  # A slope that is further away has no effect.

# kp0, then a, b and c of a strip and of a square.
_FINE = (0.8, (0.2, 0.02, 1.3), (0.3, 0.02, 1.5))
_COARSE = (1.0, (0.3, 0.05, 2.0), (0.22, 0.18, 5.0))
_ROCKY = (0.8, (0.2, 0.2, 3.0), (0.2, 0.3, 3.0))
_NF = {
    "clay": _FINE,
    "silt": _FINE,
    "sand": _COARSE,
    "gravel": _COARSE,
    "chalk": (0.8, (0.28, 0.22, 2.8), (0.35, 0.31, 3.0)),
    "marl": _ROCKY,
    "rock": _ROCKY,
}

# k0 and m of the classes A, B and C. Class C of the fine soils is for clay alone.
_F62_COARSE = ((1.0, 0.35), (1.0, 0.50), (1.0, 0.80))
_F62 = {
    "clay": ((0.8, 0.25), (0.8, 0.35), (0.8, 0.50)),
    "silt": ((0.8, 0.25), (0.8, 0.35), (0.8, 0.35)),
    "sand": _F62_COARSE,
    "gravel": _F62_COARSE,
    "chalk": ((0.8, 0.25), (1.3, 0.27), (1.3, 0.27)),
    "marl": ((1.0, 0.27),) * 3,
    "rock": ((1.0, 0.27),) * 3,
}
SOILS = tuple(_NF)


@broadcasting
def pmt_net_resistance_kpa(
    ple_net_mpa: ArrayLike,
    *,
    bearing_factor: ArrayLike,
    inclination_factor: ArrayLike = 1.0,
    slope_factor: ArrayLike = 1.0,
) -> Quantity:
    """The unfactored net resistance of the ground under a footing, qnet = kp ple* iδ iβ.

    `ple_net_mpa` is ple*, the geometric mean of the net limit pressure over 1.5 B under the base, and `bearing_factor`
    is kp. The `inclination_factor` iδ and the `slope_factor` iβ are 1 for a vertical load on level ground. The pressure
    at failure is qnet plus the overburden.

    Source: NF P94-261 and Fascicule 62 titre V, as given by Goudjil and Mersel (2024), chapter IV. The standards were
    not consulted. The example is that of their borehole E11-1, for which they print 14 bar.

    Range: shallow footings, De/B up to 1.5, on natural ground other than peat.

    >>> round(pmt_net_resistance_kpa(0.875, bearing_factor=1.6))
    1400
    """
    return in_kind(
        between("bearing_factor", bearing_factor, 0)
        * 1000
        * between("ple_net_mpa", ple_net_mpa, 0)
        * between("inclination_factor", inclination_factor, 0, 1)
        * between("slope_factor", slope_factor, 0, 1)
    )


@broadcasting
def nf_p94_261_bearing_factor(
    soil: ArrayLike, *, relative_embedment: ArrayLike, width_over_length: ArrayLike
) -> Quantity:
    """The pressuremeter bearing factor of NF P94-261, kp = kp0 + (a + b x) (1 − exp(−c x)), with x = min(De/B, 2).

    `soil` is clay, silt, sand, gravel, chalk, marl or rock. `relative_embedment` is De/B, where De is the equivalent
    embedment. `width_over_length` is 0 for a strip and 1 for a square or a circle; kp is linear between the two.

    Source: open transcriptions of NF P94-261 and of its Cerema guide. The standard was not consulted.

    Range: shallow footings, De/B up to 1.5.

    The guide's first example, a strip 3 m wide:

    >>> round(nf_p94_261_bearing_factor("clay", relative_embedment=0.805 / 3, width_over_length=0), 2)
    0.86
    """
    names = one_of("soil", soil, SOILS)
    return factor_on_curves(_NF, names, relative_embedment, width_over_length, NF_EMBEDMENT_CAP)


@broadcasting
def fascicule_62_bearing_factor(
    soil: ArrayLike,
    *,
    soil_class: ArrayLike,
    relative_embedment: ArrayLike,
    width_over_length: ArrayLike,
    embedment_cap: ArrayLike = F62_EMBEDMENT_CAP,
) -> Quantity:
    """The pressuremeter bearing factor of Fascicule 62, kp = k0 (1 + m (0.6 + 0.4 B/L) De/B).

    `soil` is clay, silt, sand, gravel, chalk, marl or rock. `soil_class` is "A", "B" or "C"; an empty one is a class
    that is not known, and gives NaN. `relative_embedment` is De/B, which counts up to `embedment_cap`.
    `width_over_length` is 0 for a strip and 1 for a square or a circle.

    Source: Fascicule 62 titre V, as given by Goudjil and Mersel (2024), table IV.1. The cap is general practice.

    Range: shallow footings, De/B up to 1.5.

    In clay A, k0 = 0.8 and m = 0.25:

    >>> round(fascicule_62_bearing_factor("clay", soil_class="A", relative_embedment=1, width_over_length=1), 2)
    1.0
    """
    embedment = np.minimum(
        between("relative_embedment", relative_embedment, 0), positive("embedment_cap", embedment_cap)
    )
    shape = 0.6 + 0.4 * between("width_over_length", width_over_length, 0, 1)
    letters = np.asarray(soil_class, dtype=np.str_)
    one_of("soil_class", letters[letters != ""], CLASS_LETTERS)
    names, letters, reach = np.broadcast_arrays(one_of("soil", soil, SOILS), letters, shape * embedment)
    kp = np.full(reach.shape, np.nan)
    for name, classes in _F62.items():
        of_soil = names == name
        for letter, (k0, m) in zip(CLASS_LETTERS, classes, strict=True):
            here = of_soil & (letters == letter)
            kp[here] = k0 * (1 + m * reach[here])
    return in_kind(kp)


@broadcasting
def pmt_inclination_factor(
    inclination_deg: ArrayLike, *, relative_embedment: ArrayLike, frictional: ArrayLike
) -> Quantity:
    """iδ, the reduction of the pressuremeter bearing resistance for a load at an angle δ from the vertical.

    On cohesive ground, iδ = (1 − δ/90°)². On `frictional` ground,
    iδ = (1 − δ/90°)² (1 − exp(−De/B)) + (1 − δ/45°)² exp(−De/B), where De/B is the `relative_embedment`.

    Source: open transcriptions of NF P94-261 and of its Cerema guide. The standard was not consulted.

    Range: δ under 45°. Sliding on the base needs a check of its own.

    The guide's first example:

    >>> round(pmt_inclination_factor(6.75, relative_embedment=0.805 / 3, frictional=True), 2)
    0.75
    """
    delta_deg = between("inclination_deg", inclination_deg, 0, 90)
    surface_share = np.exp(-between("relative_embedment", relative_embedment, 0))
    cohesive = (1 - delta_deg / 90) ** 2
    at_surface = np.maximum(1 - delta_deg / 45, 0) ** 2
    return in_kind(
        np.where(flags("frictional", frictional), cohesive * (1 - surface_share) + at_surface * surface_share, cohesive)
    )


@broadcasting
def pmt_slope_factor(
    slope_deg: ArrayLike, *, distance_m: ArrayLike, width_m: ArrayLike, embedment_m: ArrayLike, frictional: ArrayLike
) -> Quantity:
    """iβ, the reduction of the pressuremeter bearing resistance beside a slope that falls away at an angle β.

    On cohesive ground, iβ = 1 − (β/180°) (1 − d/8B)². On `frictional` ground,
    iβ = 1 − 0.9 tan β (2 − tan β) (1 − (d + De/tan β)/8B)². `distance_m` is d, from the edge of the base to the face
    of the slope, and `embedment_m` is the equivalent embedment De. It is 1 on level ground, and beyond 8 B.

    Source: open transcriptions of NF P94-261. The standard was not consulted.

    Range: β up to 45°. The stability of the slope needs a check of its own.

    >>> round(pmt_slope_factor(30, distance_m=0, width_m=2, embedment_m=0, frictional=False), 3)  # 1 − 30/180
    0.833
    """
    beta_deg = between("slope_deg", slope_deg, 0, 45)
    away_m = between("distance_m", distance_m, 0)
    reach_m = SLOPE_REACH_IN_WIDTHS * positive("width_m", width_m)
    cohesive = 1 - beta_deg / 180 * np.maximum(1 - away_m / reach_m, 0) ** 2
    tangent = np.tan(np.radians(beta_deg))
    run_m = between("embedment_m", embedment_m, 0) / np.where(tangent == 0, np.inf, tangent)
    nearness = np.maximum(1 - (away_m + run_m) / reach_m, 0)
    return in_kind(np.where(flags("frictional", frictional), 1 - 0.9 * tangent * (2 - tangent) * nearness**2, cohesive))
