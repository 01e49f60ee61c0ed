"""Lateral capacity: limit equilibrium on any Pu profile, and the methods of Ménard, Broms and Zhang."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from sondage.methods.lateral.arguments import checked_friction_deg, for_each_pile, pile_fields
from sondage.methods.lateral.coefficients import lookup
from sondage.methods.lateral.pile import Mesh, Pile, ToeSpring
from sondage.numerics.arguments import Quantity, between, broadcasting, finite, positive
from sondage.numerics.ragged import Floats

Mode = Literal["rotation", "translation", "one hinge", "two hinges", "softening"]


@dataclass(frozen=True)
class LateralCapacity:
    """An ultimate load, unfactored, and how the pile fails. It is not positive if the head moment alone is too much.

    `depth_m` is that of the centre of rotation, or of the hinge below ground.
    """

    load_kn: float
    mode: Mode
    depth_m: float | None = None


@broadcasting
def broms_clay_capacity_kn(
    cu_kpa: ArrayLike,
    *,
    diameter_m: ArrayLike,
    length_m: ArrayLike,
    fixed_head: ArrayLike = False,
    load_height_m: ArrayLike = 0.0,
    yield_moment_knm: ArrayLike = np.inf,
) -> Quantity:
    """Broms's ultimate lateral load in clay, which resists with nothing down to 1.5 B, and with Pu = 9 cu B below.

    It is the least load over the mechanisms of a short pile and, with a `yield_moment_knm`, those with one or two
    hinges. `length_m` is the embedded length, and `load_height_m` the height of the load above the ground.

    Source: Broms (1964), as given by Haouari (2014), chapter 1. The least mechanism takes the place of his classes of
    rigidity.

    Range: uniform clay, in the short term. With no yield moment it is the capacity of the soil alone, which a long
    pile never reaches.

    A short pile with a fixed head carries 9 cu B (D − 1.5 B):

    >>> round(broms_clay_capacity_kn(40, diameter_m=0.5, length_m=5, fixed_head=True))
    765
    """
    piles = pile_fields(
        diameter_m, length_m, fixed_head=fixed_head, load_height_m=load_height_m, yield_moment_knm=yield_moment_knm
    )
    return _loads_kn(broms_clay, piles, positive("cu_kpa", cu_kpa))


@broadcasting
def broms_sand_capacity_kn(
    friction_angle_deg: ArrayLike,
    *,
    effective_unit_weight_kn_m3: ArrayLike,
    diameter_m: ArrayLike,
    length_m: ArrayLike,
    fixed_head: ArrayLike = False,
    load_height_m: ArrayLike = 0.0,
    yield_moment_knm: ArrayLike = np.inf,
) -> Quantity:
    """Broms's ultimate lateral load in sand, which resists with Pu = 3 Kp σ'v B.

    It is the least load over the mechanisms of a short pile, which turns about its toe, and, with a
    `yield_moment_knm`, those with one or two hinges. `length_m` is the embedded length, and `load_height_m` the height
    of the load above the ground.

    Source: Broms (1964), as given by Haouari (2014), chapter 1. The least mechanism takes the place of his classes of
    rigidity.

    Range: uniform sand. With no yield moment it is the capacity of the soil alone, which a long pile never reaches.

    >>> round(broms_sand_capacity_kn(42, effective_unit_weight_kn_m3=16.5, diameter_m=0.5, length_m=5))
    520
    """
    piles = pile_fields(
        diameter_m, length_m, fixed_head=fixed_head, load_height_m=load_height_m, yield_moment_knm=yield_moment_knm
    )
    weight_kn_m3 = positive("effective_unit_weight_kn_m3", effective_unit_weight_kn_m3)
    return _loads_kn(broms_sand, piles, checked_friction_deg(friction_angle_deg), weight_kn_m3)


@broadcasting
def menard_lateral_capacity_kn(
    pl_net_mpa: ArrayLike,
    *,
    diameter_m: ArrayLike,
    length_m: ArrayLike,
    critical_depth_m: ArrayLike,
    load_height_m: ArrayLike = 0.0,
    moment_knm: ArrayLike = 0.0,
) -> Quantity:
    """Ménard's ultimate lateral load H on a rigid pile, from H / (α1 B D pl*) + M / (α2 B D² pl*) = 1.

    α1 and α2 are tabulated against zc/D, where `critical_depth_m` is zc: 2 B in cohesive soil, and 4 B in granular
    soil. M is the moment at ground level: that of H at `load_height_m`, plus `moment_knm` of either sign. The answer is
    0 where `moment_knm` alone is too much for the pile.

    Source: Ménard (1962), as given by Haouari (2014), table 1.15.

    Range: a rigid pile with a free head, in uniform ground. Ménard allows a third of this load.

    Here α1 = 0.36, so H = 0.36 × 0.5 × 5 × 1000:

    >>> round(menard_lateral_capacity_kn(1, diameter_m=0.5, length_m=5, critical_depth_m=1.25))
    900
    """
    piles = pile_fields(diameter_m, length_m, load_height_m=load_height_m, moment_knm=moment_knm)
    pressure_kpa = 1000 * finite("pl_net_mpa", positive("pl_net_mpa", pl_net_mpa))
    return _loads_kn(menard_rigid, piles, pressure_kpa, between("critical_depth_m", critical_depth_m, 0))


@broadcasting
def zhang_capacity_kn(
    friction_angle_deg: ArrayLike,
    *,
    effective_unit_weight_kn_m3: ArrayLike,
    diameter_m: ArrayLike,
    length_m: ArrayLike,
    k_over_k0: ArrayLike,
    delta_over_phi: ArrayLike,
    load_height_m: ArrayLike = 0.0,
) -> Quantity:
    """Zhang's ultimate lateral load on a rigid pile in sand, Hu = 0.3 (0.8 Kp² + K tan δ) γ' zr B (2.7 zr − 1.7 D).

    The depth of rotation zr follows from the embedded length D and the height of the load. `k_over_k0` is the earth
    pressure on the shaft over that at rest: 0.5 to 0.7 if jacked, and 1 to 2 if driven. `delta_over_phi` is the
    friction angle of the shaft over that of the sand: 0.5 for smooth steel, and 1 for rough concrete.

    Source: Zhang, Silva and Grismala (2005), as given by Haouari (2014), chapter 1.

    Range: a rigid round pile with a free head, in uniform sand.

    >>> pile = dict(diameter_m=0.5, length_m=5, k_over_k0=0.6, delta_over_phi=0.6)
    >>> round(zhang_capacity_kn(42, effective_unit_weight_kn_m3=16.5, **pile), 1)
    431.4
    """
    return _loads_kn(
        zhang,
        pile_fields(diameter_m, length_m, load_height_m=load_height_m),
        checked_friction_deg(friction_angle_deg),
        positive("effective_unit_weight_kn_m3", effective_unit_weight_kn_m3),
        between("k_over_k0", k_over_k0, 0),
        between("delta_over_phi", delta_over_phi, 0, 1),
    )


def _loads_kn(method: Callable[..., LateralCapacity], piles: dict[str, np.ndarray], *soil: Floats) -> Quantity:
    (load_kn,) = for_each_pile(lambda *arguments: max(method(*arguments).load_kn, 0.0), piles, *soil)
    return load_kn


def limit_equilibrium(pile: Pile, depth_m: Floats, limit_kn: Floats) -> LateralCapacity:
    """The least load over all rigid-plastic mechanisms, with resistances `limit_kn` at increasing depths.

    Without a yield moment this is Brinch Hansen's (1961) equilibrium of a rigid pile; with one it adds the hinges
    of Broms (1964). Each mechanism equates the work of the load with that of the soil and the hinges.
    """
    depth_m = np.append(depth_m, pile.length_m)
    limit_kn = np.append(limit_kn, pile.toe_shear.limit if pile.toe_shear else 0.0)
    above_knm = _moment_of_preceding(depth_m, limit_kn)
    below_knm = _moment_of_preceding(-depth_m[::-1], limit_kn[::-1])[::-1]
    turning_knm = above_knm + below_knm + (pile.toe_moment.limit if pile.toe_moment else 0.0)
    hinge_knm = pile.yield_moment_knm
    mechanisms: dict[Mode, Floats] = (
        {"one hinge": turning_knm + hinge_knm, "two hinges": above_knm + 2 * hinge_knm}
        if pile.fixed_head
        else {"rotation": turning_knm - pile.moment_knm, "one hinge": above_knm + hinge_knm - pile.moment_knm}
    )
    candidates = [LateralCapacity(float(limit_kn.sum()), "translation")]
    for mode, resisting_knm in mechanisms.items():
        load_kn = resisting_knm / (depth_m + pile.load_height_m)
        candidates.append(LateralCapacity(float(load_kn.min()), mode, float(depth_m[load_kn.argmin()])))
    return min(candidates, key=lambda candidate: candidate.load_kn)


def _moment_of_preceding(position_m: Floats, force_kn: Floats) -> Floats:
    """The moment about each position of the forces before it."""
    return np.append(0.0, np.cumsum(np.cumsum(force_kn)[:-1] * np.diff(position_m)))


def passive_coefficient(friction_angle_deg: float) -> float:
    """Rankine's coefficient of passive earth pressure, Kp = tan²(45° + φ/2)."""
    return float(np.tan(np.radians(45 + friction_angle_deg / 2)) ** 2)


def broms_clay(pile: Pile, cu_kpa: float) -> LateralCapacity:
    """Broms (1964a), uniform clay: no resistance down to 1.5 B, then 9 cu B."""
    gap_m = 1.5 * pile.diameter_m
    mesh = Mesh.of(pile.length_m, 1000, [gap_m])
    limit_kn_m = np.where(mesh.depth_m > gap_m, 9 * cu_kpa * pile.diameter_m, 0.0)
    return limit_equilibrium(replace(pile, toe_shear=None, toe_moment=None), mesh.depth_m, limit_kn_m * mesh.weight_m)


def broms_sand(pile: Pile, friction_angle_deg: float, effective_weight_kn_m3: float) -> LateralCapacity:
    """Broms (1964b), uniform sand: 3 B Kp σ'v, with a short pile turning about its toe."""
    mesh = Mesh.of(pile.length_m, 1000)
    gradient = 3 * pile.diameter_m * passive_coefficient(friction_angle_deg) * effective_weight_kn_m3
    limit_kn = gradient * mesh.depth_m * mesh.weight_m
    pinned = limit_equilibrium(replace(pile, toe_shear=ToeSpring(np.inf), toe_moment=None), mesh.depth_m, limit_kn)
    return pinned if pinned.load_kn < limit_kn.sum() else LateralCapacity(float(limit_kn.sum()), "translation")


def menard_factors(critical_depth_ratio: float) -> tuple[float, float]:
    """α1 and α2 against zc/D. Past the table's last finite entry they are interpolated in D/zc."""
    ratio, alpha1, alpha2 = (lookup("menard_rigid_capacity", name) for name in ("zc_over_d", "alpha1", "alpha2"))
    if critical_depth_ratio <= ratio[-2]:
        at = critical_depth_ratio
        grid = ratio[:-1]
        rows = slice(None, -1)
    else:
        at = -1 / critical_depth_ratio
        grid = -1 / ratio[-2:]
        rows = slice(-2, None)
    return float(np.interp(at, grid, alpha1[rows])), float(np.interp(at, grid, alpha2[rows]))


def menard_rigid(pile: Pile, net_limit_pressure_kpa: float, critical_depth_m: float) -> LateralCapacity:
    """Ménard (1962), rigid free-head pile: H/Hu + M/Mu = 1, with Hu = α1 B D pl* and Mu = α2 B D² pl*."""
    alpha1, alpha2 = menard_factors(critical_depth_m / pile.length_m)
    face_kn = pile.diameter_m * pile.length_m * net_limit_pressure_kpa
    force_kn = alpha1 * face_kn
    moment_knm = alpha2 * face_kn * pile.length_m
    # The interaction line covers a moment that adds to the load; one that opposes it is given no credit.
    spare = 1 - abs(pile.moment_knm) / moment_knm
    return LateralCapacity(spare / (1 / force_kn + pile.load_height_m / moment_knm), "rotation")


def zhang(
    pile: Pile, friction_angle_deg: float, effective_weight_kn_m3: float, k_over_k0: float, delta_over_phi: float
) -> LateralCapacity:
    """Zhang et al. (2005), rigid round free-head pile in sand, under a force alone: front and side resistance."""
    phi = np.radians(friction_angle_deg)
    d = pile.length_m
    e = pile.load_height_m
    side = k_over_k0 * (1 - np.sin(phi)) * np.tan(delta_over_phi * phi)
    factor = 0.8 * passive_coefficient(friction_angle_deg) ** 2 + side
    centre_m = (np.sqrt(5.307 * d**2 + 7.29 * e**2 + 10.541 * e * d) - 0.567 * d - 2.7 * e) / 2.1996
    load_kn = 0.3 * factor * effective_weight_kn_m3 * centre_m * pile.diameter_m * (2.7 * centre_m - 1.7 * d)
    return LateralCapacity(float(load_kn), "rotation", float(centre_m))
