"""Bearing pressure of a shallow footing from qde, the equivalent dynamic resistance under its base."""

import numpy as np
from numpy.typing import ArrayLike

from sondage.methods.codes.soil_classes import class_from_cone_resistance
from sondage.numerics.arguments import Quantity, between, broadcasting, in_kind, one_of

CLIP_OVER_MEAN = 1.3  # The source clips high readings without giving a level. This is the level used for the CPT.
SANGLERAT_EMBEDMENT = (1.0, 4.0)
RAHMANI_ULTIMATE_OVER_ALLOWABLE = 3.0  # Of the net pressures.

# For the classes A, B and C of Fascicule 62.
_RAHMANI_DIVISORS = {
    "clay": (15.0, 24.0, 30.0),
    "silt": (15.0, 24.0, 30.0),
    "sand": (60.0, 42.0, 30.0),
    "gravel": (60.0, 42.0, 30.0),
}
RAHMANI_SOILS = tuple(_RAHMANI_DIVISORS)


def sanglerat_allowable_pressure_kpa(qde_mpa: ArrayLike) -> Quantity:
    """The allowable pressure under a footing by Sanglerat's rule, qde / 20.

    `qde_mpa` is the mean dynamic point resistance over 1.5 B under the base, once its peaks are clipped.

    Source: Sanglerat, as given by Rahmani (2012), section 1.6.

    Range: a vertical, centred load on level ground, with D/B from 1 to 4; not in saturated fine soil.

    >>> sanglerat_allowable_pressure_kpa(4)
    200.0
    """
    return in_kind(1000 * between("qde_mpa", qde_mpa, 0) / 20)


def dtu_13_12_ultimate_pressure_kpa(qde_mpa: ArrayLike) -> Quantity:
    """The pressure at failure under a footing, qde / 7: the safe end of the range from qde / 7 to qde / 5.

    `qde_mpa` is the mean dynamic point resistance over 1.5 B under the base, once its peaks are clipped.

    Source: DTU 13.12, as given by Rahmani (2012), section 1.6. The standard was not consulted.

    Range: a vertical, centred load on level ground; not in saturated fine soil.

    >>> dtu_13_12_ultimate_pressure_kpa(7)
    1000.0
    """
    return in_kind(1000 * between("qde_mpa", qde_mpa, 0) / 7)


@broadcasting
def rahmani_allowable_pressure_kpa(qde_mpa: ArrayLike, *, soil: ArrayLike, overburden_kpa: ArrayLike = 0.0) -> Quantity:
    """The allowable pressure under a strip by Rahmani's rule, q0 + qde / n. With no overburden it is the net one.

    In clay and silt, n is 15 for qde under 3 MPa, 24 from 3 MPa and 30 from 6 MPa. In sand and gravel it is 60 under
    8 MPa, 42 from 8 MPa and 30 from 20 MPa. `qde_mpa` is the mean dynamic point resistance over 1.5 B under the base,
    once its peaks are clipped, and `overburden_kpa` is q0. The net pressure at failure is three times the allowable
    one.

    Source: Rahmani (2012), equations 3.20 to 3.27. In a gap between his classes of sand, the looser one is taken.

    Range: a vertical, centred load on level ground; not in saturated fine soil. The rule comes from a numerical
    model, and its author left it to be validated.

    >>> round(rahmani_allowable_pressure_kpa(4.8, soil="clay", overburden_kpa=20))  # 20 + 4800 / 24
    220
    """
    qde = between("qde_mpa", qde_mpa, 0)
    net_kpa = 1000 * qde / rahmani_divisor(one_of("soil", soil, RAHMANI_SOILS), qde)
    return in_kind(between("overburden_kpa", overburden_kpa, 0) + net_kpa)


def rahmani_divisor(soil: ArrayLike, qde_mpa: ArrayLike) -> np.ndarray:
    """The divisor n of Rahmani's rule; NaN in a soil that the rule does not cover."""
    index = class_from_cone_resistance(soil, qde_mpa).index
    names = np.broadcast_to(np.asarray(soil), index.shape)
    divisor = np.full(index.shape, np.nan)
    for name, divisors in _RAHMANI_DIVISORS.items():
        here = (names == name) & (index >= 0)
        divisor[here] = np.array(divisors)[index[here]]
    return divisor
