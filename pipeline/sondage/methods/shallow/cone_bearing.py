"""Bearing resistance of a shallow footing from the cone, by NF P94-261: qnet = kc qce iδ iβ."""

import numpy as np
from numpy.typing import ArrayLike

from sondage.methods.shallow.nf261_curves import factor_on_curves
from sondage.numerics.arguments import Quantity, between, broadcasting, in_kind, one_of, positive

CLIP_OVER_MEAN = 1.3
EMBEDMENT_CAP = 2.0

# kc0, then a, b and c of a strip and of a square.
_FINE = (0.27, (0.07, 0.007, 1.3), (0.1, 0.007, 1.5))
_COARSE = (0.09, (0.04, 0.006, 2.0), (0.03, 0.02, 5.0))
_ROCKY = (0.11, (0.04, 0.03, 3.0), (0.05, 0.04, 3.0))
_FACTORS = {
    "clay": _FINE,
    "silt": _FINE,
    "sand": _COARSE,
    "gravel": _COARSE,
    "chalk": _ROCKY,
    "marl": _ROCKY,
    "rock": _ROCKY,
}
SOILS = tuple(_FACTORS)


@broadcasting
def equivalent_cone_resistance_mpa(qc_mpa: ArrayLike, *, thickness_m: ArrayLike) -> Quantity:
    """The equivalent cone resistance qce: the mean of qc, once it is clipped at 1.3 times its own mean.

    The last axis runs through the layers within 1.5 B under the base, and `thickness_m` weighs them.

    Source: open transcriptions of NF P94-261 and of its Cerema guide. The standard was not consulted.

    Range: ground of one kind, with no much weaker layer in it.

    The guide's second example, a strip 3 m wide:

    >>> round(equivalent_cone_resistance_mpa([2.5, 4], thickness_m=[2, 2.5]), 2)
    3.33
    """
    qc, thickness = np.broadcast_arrays(
        np.atleast_1d(between("qc_mpa", qc_mpa, 0)), positive("thickness_m", thickness_m)
    )
    mean = np.average(qc, weights=thickness, axis=-1, keepdims=True)
    return in_kind(np.asarray(np.average(np.minimum(qc, CLIP_OVER_MEAN * mean), weights=thickness, axis=-1)))


@broadcasting
def nf_p94_261_cone_bearing_factor(
    soil: ArrayLike, *, relative_embedment: ArrayLike, width_over_length: ArrayLike
) -> Quantity:
    """The cone's bearing factor of NF P94-261, kc = kc0 + (a + b x) (1 − exp(−c x)), with x = min(De/B, 2).

    `soil` is clay, silt, sand, gravel, chalk, marl or rock. `relative_embedment` is De/B, where De is the integral of
    qc down to the base, over qce. `width_over_length` is 0 for a strip and 1 for a square or a circle; kc is linear
    between the two.

    Source: open transcriptions of NF P94-261 and of its Cerema guide. The standard was not consulted.

    Range: shallow footings, De/B up to 1.5.

    The guide's second example, a strip 3 m wide:

    >>> round(nf_p94_261_cone_bearing_factor("clay", relative_embedment=0.3 / 3, width_over_length=0), 3)
    0.279
    """
    names = one_of("soil", soil, SOILS)
    return factor_on_curves(_FACTORS, names, relative_embedment, width_over_length, EMBEDMENT_CAP)


@broadcasting
def cone_net_resistance_kpa(
    qce_mpa: ArrayLike,
    *,
    bearing_factor: ArrayLike,
    inclination_factor: ArrayLike = 1.0,
    slope_factor: ArrayLike = 1.0,
) -> Quantity:
    """The unfactored net resistance of the ground under a footing, qnet = kc qce iδ iβ.

    `qce_mpa` is the equivalent cone resistance, and `bearing_factor` is kc. The `inclination_factor` iδ and the
    `slope_factor` iβ are those of the pressuremeter. The pressure at failure is qnet plus the overburden.

    Source: open transcriptions of NF P94-261 and of its Cerema guide. The standard was not consulted.

    Range: shallow footings, De/B up to 1.5, on natural ground other than peat.

    >>> round(cone_net_resistance_kpa(10 / 3, bearing_factor=0.2786))
    929
    """
    return in_kind(
        between("bearing_factor", bearing_factor, 0)
        * 1000
        * between("qce_mpa", qce_mpa, 0)
        * between("inclination_factor", inclination_factor, 0, 1)
        * between("slope_factor", slope_factor, 0, 1)
    )
