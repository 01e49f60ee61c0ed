"""P-Y curves from the prebored pressuremeter and the cone, as given by Haouari (2014), chapter 1."""

import numpy as np
from numpy.typing import ArrayLike

from sondage.methods.lateral.curves import elastic_plastic, hyperbola, linear
from sondage.methods.lateral.pile import PyCurves
from sondage.numerics.arguments import Quantity, between, broadcasting, in_kind, numeric, positive
from sondage.numerics.ragged import Floats, Values

_REFERENCE_DIAMETER_M = 0.6
_GILBERT_FACTOR = 4.5


@broadcasting
def menard_reaction_modulus_kpa(em_mpa: ArrayLike, *, alpha: ArrayLike, diameter_m: ArrayLike) -> Quantity:
    """Ménard's initial slope of a P-Y curve, Eti = 18 EM / (4 (2.65 r)^α / r + 3 α), with r = max(B / 0.6 m, 1).

    `em_mpa` is the pressuremeter modulus, and `alpha` Ménard's rheological factor.

    Source: Ménard, Bourdon and Gambin (1969), as given by Haouari (2014), chapter 1.

    Range: prebored tests and lasting static loads. A pile thinner than 0.6 m takes the modulus of a 0.6 m pile.

    >>> round(menard_reaction_modulus_kpa(10, alpha=1 / 2, diameter_m=1.0))
    27507
    """
    ratio = np.maximum(positive("diameter_m", diameter_m) / _REFERENCE_DIAMETER_M, 1.0)
    factor = between("alpha", positive("alpha", alpha), 0, 1)
    return in_kind(18_000 * positive("em_mpa", em_mpa) / (4 * (2.65 * ratio) ** factor / ratio + 3 * factor))


@broadcasting
def menard_surface_factor(depth_m: ArrayLike, *, critical_depth_m: ArrayLike) -> Quantity:
    """The share of the soil's reaction that is left near the free surface, min(0.5 (1 + z/zc), 1).

    `critical_depth_m` is zc: 2 B in cohesive soil, and 4 B in granular soil. The factor scales a whole P-Y curve,
    both its slope and its plateau.

    Source: Ménard, Bourdon and Gambin (1969), as given by Haouari (2014), chapter 1.

    Range: level ground.

    >>> menard_surface_factor(1.0, critical_depth_m=2.0)
    0.75
    """
    share = between("depth_m", depth_m, 0) / positive("critical_depth_m", critical_depth_m)
    return in_kind(np.minimum(0.5 * (1 + share), 1.0))


@broadcasting
def menard_reaction_kn_m(
    deflection_m: ArrayLike,
    *,
    initial_modulus_kpa: ArrayLike,
    pf_net_mpa: ArrayLike,
    pl_net_mpa: ArrayLike,
    diameter_m: ArrayLike,
) -> Quantity:
    """Ménard's P-Y curve, P = min(Eti y, (pf* B + Eti y) / 2, pl* B).

    `initial_modulus_kpa` is Eti, from `menard_reaction_modulus_kpa`. The slope halves at the net creep pressure pf*,
    and ends at the net limit pressure pl*. Near the surface, multiply the answer by `menard_surface_factor`.

    Source: Ménard, Bourdon and Gambin (1969), as given by Haouari (2014), chapter 1. The break at pf* B is not in that
    thesis, and was not checked against the original.

    Range: prebored tests, lasting static loads, and the frontal reaction only.

    >>> pressures = dict(pf_net_mpa=0.4, pl_net_mpa=1)
    >>> menard_reaction_kn_m(0.02, initial_modulus_kpa=20_000, diameter_m=0.5, **pressures)
    300.0
    """
    creep_kpa = 1000 * positive("pf_net_mpa", pf_net_mpa)
    limit_kpa = 1000 * positive("pl_net_mpa", pl_net_mpa)
    if (creep_kpa > limit_kpa).any():
        raise ValueError("pf_net_mpa cannot exceed pl_net_mpa.")
    curves = menard(
        positive("initial_modulus_kpa", initial_modulus_kpa),
        creep_kpa,
        limit_kpa,
        positive("diameter_m", diameter_m),
        surface=1.0,
    )
    return in_kind(curves.reaction_kn_m(numeric("deflection_m", deflection_m)))


@broadcasting
def fascicule_62_reaction_kn_m(
    deflection_m: ArrayLike, *, initial_modulus_kpa: ArrayLike, pf_net_mpa: ArrayLike, diameter_m: ArrayLike
) -> Quantity:
    """The P-Y curve of Fascicule 62, P = min(Eti y, pf* B).

    `initial_modulus_kpa` is Eti, from `menard_reaction_modulus_kpa`, and pf* the net creep pressure. Near the surface,
    multiply the answer by `menard_surface_factor`.

    Source: Fascicule 62 titre V (1993), as given by Haouari (2014), chapter 1. The code itself was not consulted.

    Range: prebored tests, lasting static loads, and the frontal reaction only.

    >>> fascicule_62_reaction_kn_m(0.02, initial_modulus_kpa=20_000, pf_net_mpa=0.4, diameter_m=0.5)
    200.0
    """
    curves = fascicule_62(
        positive("initial_modulus_kpa", initial_modulus_kpa),
        1000 * positive("pf_net_mpa", pf_net_mpa),
        positive("diameter_m", diameter_m),
        surface=1.0,
    )
    return in_kind(curves.reaction_kn_m(numeric("deflection_m", deflection_m)))


@broadcasting
def bouafia_reaction_kn_m(
    deflection_m: ArrayLike,
    *,
    em_mpa: ArrayLike,
    pl_net_mpa: ArrayLike,
    diameter_m: ArrayLike,
    relative_stiffness: ArrayLike,
) -> Quantity:
    """Bouafia's P-Y curve for sand: a hyperbola with Eti = 0.28 EM KR^−0.55 and Pu = 3 pl* B √KR.

    `em_mpa` and `pl_net_mpa` are EM and pl* at this depth. `relative_stiffness` is KR, from
    `pile_relative_stiffness` with the mean of EM over the embedded length.

    Source: Bouafia (2007), as given by Haouari (2014), chapter 1.

    Range: sand, with prebored tests. The range of KR is not known; Pu leaves 0.1 to 1 times pl* B where KR is outside
    about 0.001 to 0.1.

    >>> sand = dict(em_mpa=10, pl_net_mpa=1)
    >>> round(bouafia_reaction_kn_m(0.01, diameter_m=0.5, relative_stiffness=0.009056, **sand), 1)
    103.2
    """
    curves = bouafia(
        1000 * positive("em_mpa", em_mpa),
        1000 * positive("pl_net_mpa", pl_net_mpa),
        positive("diameter_m", diameter_m),
        positive("relative_stiffness", relative_stiffness),
    )
    return in_kind(curves.reaction_kn_m(numeric("deflection_m", deflection_m)))


def critical_depth_m(diameter_m: float, granular: ArrayLike) -> Floats:
    """The depth zc above which the free surface weakens the ground: 2 B in cohesive soil, 4 B in granular soil."""
    return np.where(granular, 4.0, 2.0) * diameter_m


def menard(modulus_kpa: Floats, creep_kpa: Floats, limit_kpa: Floats, diameter_m: Values, surface: Values) -> PyCurves:
    """Ménard et al. (1969): slope Eti up to pf* B, half that slope up to pl* B."""
    slope = surface * modulus_kpa
    creep = surface * creep_kpa * diameter_m
    limit = surface * limit_kpa * diameter_m
    return PyCurves(lambda y_m: np.minimum(np.minimum(slope * y_m, (creep + slope * y_m) / 2), limit), limit)


def fascicule_62(modulus_kpa: Floats, creep_kpa: Floats, diameter_m: Values, surface: Values) -> PyCurves:
    """Fascicule 62 (1993), frontal reaction under lasting loads: slope Eti up to pf* B."""
    return elastic_plastic(surface * modulus_kpa, surface * creep_kpa * diameter_m)


def dunand(em_kpa: Floats, limit_kpa: Floats, diameter_m: float, surface: Floats) -> PyCurves:
    """Dunand (1981), frontal reaction: slope EM up to pl B."""
    return elastic_plastic(surface * em_kpa, surface * limit_kpa * diameter_m)


def bouafia(em_kpa: Floats, net_limit_kpa: Floats, diameter_m: Values, relative_stiffness: Values) -> PyCurves:
    """Bouafia (2007), sand: a hyperbola whose slope and limit both depend on the relative stiffness of the pile."""
    limit_kn_m = 3 * net_limit_kpa * diameter_m * np.sqrt(relative_stiffness)
    return hyperbola(0.28 * em_kpa * relative_stiffness**-0.55, limit_kn_m)


def gilbert(qc_kpa: Floats) -> PyCurves:
    """Gilbert's linear springs from the cone: P = 4.5 qc y."""
    return linear(_GILBERT_FACTOR * qc_kpa)
