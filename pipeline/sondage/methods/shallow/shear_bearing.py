"""Bearing pressure of a shallow footing from cohesion and friction."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from sondage.numerics.arguments import Quantity, between, broadcasting, in_kind

UNDRAINED_NC = np.pi + 2
LOCAL_SHEAR_SHARE = 2 / 3
STEEPEST_FRICTION_DEG = 80  # No soil comes near it, and the factors overflow towards 90°.


@dataclass(frozen=True)
class BearingFactors:
    """The bearing capacity factors: `nq` on the overburden, `nc` on the cohesion and `ngamma` on the soil's weight."""

    nq: Quantity
    nc: Quantity
    ngamma: Quantity


@dataclass(frozen=True)
class LocalShearStrength:
    """The cohesion and the friction angle to use where the ground fails by local shear."""

    cohesion_kpa: Quantity
    friction_angle_deg: Quantity


def bearing_capacity_factors(friction_angle_deg: ArrayLike) -> BearingFactors:
    """The bearing capacity factors of a strip, from the friction angle φ.

    Nq = tan²(45° + φ/2) exp(π tan φ), Nc = (Nq − 1) / tan φ and Nγ = 2 (Nq − 1) tan φ. At φ = 0, Nc is π + 2.

    Source: Goudjil and Mersel (2024), chapter IV.

    Range: general shear failure of level, uniform ground.

    >>> factors = bearing_capacity_factors(30)
    >>> round(factors.nq, 2), round(factors.nc, 2), round(factors.ngamma, 2)
    (18.4, 30.14, 20.09)
    """
    phi = np.radians(between("friction_angle_deg", friction_angle_deg, 0, STEEPEST_FRICTION_DEG))
    tangent = np.tan(phi)
    # Written so that Nq − 1 keeps its digits as φ goes to 0, where Nc is a ratio of two vanishing terms.
    excess = np.expm1(np.pi * tangent + 2 * np.arctanh(np.sin(phi)))
    nc = np.divide(excess, tangent, out=np.full_like(phi, UNDRAINED_NC), where=tangent != 0)
    return BearingFactors(nq=in_kind(1 + excess), nc=in_kind(nc), ngamma=in_kind(2 * excess * tangent))


@broadcasting
def local_shear_strength(cohesion_kpa: ArrayLike, friction_angle_deg: ArrayLike) -> LocalShearStrength:
    """Terzaghi's reduced strength for a failure by local shear: two thirds of c and of tan φ.

    Source: Terzaghi, as given by Goudjil and Mersel (2024), chapter IV.

    Range: soft or loose ground.

    >>> reduced = local_shear_strength(30, 45)
    >>> round(reduced.cohesion_kpa), round(reduced.friction_angle_deg, 1)  # atan(2/3)
    (20, 33.7)
    """
    cohesion, phi_deg = np.broadcast_arrays(
        between("cohesion_kpa", cohesion_kpa, 0),
        between("friction_angle_deg", friction_angle_deg, 0, STEEPEST_FRICTION_DEG),
    )
    tangent = np.tan(np.radians(phi_deg))
    return LocalShearStrength(
        cohesion_kpa=in_kind(LOCAL_SHEAR_SHARE * cohesion),
        friction_angle_deg=in_kind(np.degrees(np.arctan(LOCAL_SHEAR_SHARE * tangent))),
    )


@broadcasting
def c_phi_ultimate_pressure_kpa(
    cohesion_kpa: ArrayLike,
    friction_angle_deg: ArrayLike,
    *,
    unit_weight_kn_m3: ArrayLike,
    overburden_kpa: ArrayLike,
    width_m: ArrayLike,
    width_over_length: ArrayLike,
    inclination_deg: ArrayLike = 0.0,
) -> Quantity:
    """The gross pressure at failure under a footing, from the cohesion c and the friction angle φ.

        qu = ½ γ B Nγ (1 − 0.2 B/L) (1 − δ/φ)² + (c Nc (1 + 0.2 B/L) + q0 Nq) (1 − δ/90°)²

    `unit_weight_kn_m3` is γ, of the ground under the base, and `overburden_kpa` is q0 at the base. Both are effective
    in the long term. For the short term, give cu, a friction angle of 0 and the total overburden. `width_over_length`
    is 0 for a strip. Under an eccentric load, B and L are those of the effective area, so `width_m` may be 0.
    `inclination_deg` is δ, the angle of the load from the vertical; at φ or beyond, the first term is 0.

    Source: Goudjil and Mersel (2024), chapter IV, whose shape factors are those of DTU 13.12, with Meyerhof's factors
    for an inclined load. The example is that of their borehole E11-3, recomputed with exact factors.

    Range: level, uniform ground.

    >>> square = {"unit_weight_kn_m3": 10.3, "overburden_kpa": 20.6, "width_m": 1, "width_over_length": 1}
    >>> round(c_phi_ultimate_pressure_kpa(23, 4.57, **square))
    207
    """
    cohesion = between("cohesion_kpa", cohesion_kpa, 0)
    phi_deg = between("friction_angle_deg", friction_angle_deg, 0, STEEPEST_FRICTION_DEG)
    weight = between("unit_weight_kn_m3", unit_weight_kn_m3, 0)
    overburden = between("overburden_kpa", overburden_kpa, 0)
    width = between("width_m", width_m, 0)
    shape = 0.2 * between("width_over_length", width_over_length, 0, 1)
    delta_deg = between("inclination_deg", inclination_deg, 0, 90)

    factors = bearing_capacity_factors(phi_deg)
    i_c = (1 - delta_deg / 90) ** 2
    i_gamma = np.maximum(1 - delta_deg / np.where(phi_deg > 0, phi_deg, np.inf), 0) ** 2
    weight_kpa = 0.5 * factors.ngamma * weight * width * (1 - shape) * i_gamma
    return in_kind(weight_kpa + (factors.nc * cohesion * (1 + shape) + factors.nq * overburden) * i_c)
