"""Unit resistances for a pile through mixed ground: one rule for each soil, for bored piles and for driven ones."""

import numpy as np
from numpy.typing import ArrayLike

from sondage.methods.piles.resistance import UnitFriction, unit_friction
from sondage.methods.piles.spt import MOST_BLOWS
from sondage.methods.piles.strength import DEEP_NC
from sondage.numerics.arguments import Quantity, between, broadcasting, flags, in_kind, positive
from sondage.numerics.ragged import divide

GREATEST_FRICTION_KPA = 110.0
GREATEST_CLAY_TIP_KPA = 3_800.0
FULL_PENETRATION_WIDTHS = 10.0
_BORED_ADHESION = 0.5
_BORED_EARTH_PRESSURE = 0.7
_DENSITY_BLOWS = (10, 30, 50)  # Sand is medium dense, dense and very dense from these counts on.
_DRIVEN_BETA = np.array([0.37, 0.37, 0.46, 0.56])
_DRIVEN_CAP_KPA = np.array([81.0, 96.0, 115.0])
_WIDEST_BORED_TIP_M = 1.27
_CHALK_BETA = 0.45
_DRIVEN_IN_CHALK_KPA = 20.0


@broadcasting
def clay_friction(cu_kpa: ArrayLike, *, sigma_v0_kpa: ArrayLike, driven: ArrayLike) -> UnitFriction:
    """The limit friction in clay: qs = α cu, up to 110 kPa. The `factor` of the result is α.

    α is 0.5 for a bored pile. For a `driven` one it is 0.5/√ψ up to ψ = 1 and 0.5/ψ^0.25 beyond, and at most 1, where
    ψ is `cu_kpa` over the vertical effective stress `sigma_v0_kpa`.

    Source: London practice for bored piles, and API RP 2GEO for driven ones, both from open implementations. London
    practice limits the mean along the shaft to 110 kPa, which is unverified. We hold every depth to it.

    Range: saturated clay. An α of 0.5 is on the safe side in soft clay.

    >>> clay_friction([60, 300, 25], sigma_v0_kpa=100, driven=[False, False, True]).qs_kpa.tolist()
    [30.0, 110.0, 25.0]
    """
    cu = between("cu_kpa", cu_kpa, 0)
    inverse_psi = between("sigma_v0_kpa", sigma_v0_kpa, 0) / np.maximum(cu, 1e-9)
    of_driven = np.minimum(0.5 * inverse_psi ** np.where(inverse_psi >= 1, 0.5, 0.25), 1.0)
    alpha = np.where(flags("driven", driven), of_driven, _BORED_ADHESION)
    return unit_friction(np.minimum(alpha * cu, GREATEST_FRICTION_KPA), alpha, GREATEST_FRICTION_KPA)


@broadcasting
def bored_sand_friction(sigma_v0_kpa: ArrayLike, *, friction_angle_deg: ArrayLike) -> UnitFriction:
    """The limit friction on a bored pile in sand: qs = β σ'v up to 110 kPa, with β = 0.7 tan φ' as its `factor`.

    `sigma_v0_kpa` is the vertical effective stress beside the shaft, and `friction_angle_deg` is φ'.

    Source: British practice, from an open implementation. The coefficient of 0.7 and the limit are unverified.

    Range: bored and CFA piles whose concrete is cast against sand or gravel.

    >>> round(bored_sand_friction(100, friction_angle_deg=34).qs_kpa, 1)
    47.2
    """
    beta = _BORED_EARTH_PRESSURE * np.tan(np.radians(between("friction_angle_deg", friction_angle_deg, 0, 60)))
    qs_kpa = beta * between("sigma_v0_kpa", sigma_v0_kpa, 0)
    return unit_friction(np.minimum(qs_kpa, GREATEST_FRICTION_KPA), beta, GREATEST_FRICTION_KPA)


@broadcasting
def driven_sand_friction(sigma_v0_kpa: ArrayLike, *, n60: ArrayLike) -> UnitFriction:
    """The limit friction on a driven pile in sand: qs = β σ'v, up to a limit. The `factor` of the result is β.

        medium dense, from N60 = 10     β = 0.37     81 kPa
        dense, from 30                  β = 0.46     96 kPa
        very dense, from 50             β = 0.56    115 kPa

    `sigma_v0_kpa` is the vertical effective stress beside the shaft. The table has no row for loose sand, which takes
    that of medium dense sand with Meyerhof's 2 N60 as its limit.

    Source: API RP 2GEO, from the package groundhog. The rule for loose sand is our own.

    Range: silica sand. The table is for open steel tubes, and is on the safe side for a closed pile.

    >>> driven_sand_friction(100, n60=[4, 25, 40]).qs_kpa.tolist()
    [8.0, 37.0, 46.0]
    """
    blows = between("n60", n60, 0)
    density = np.searchsorted(_DENSITY_BLOWS, np.nan_to_num(blows), side="right")
    beta = np.where(np.isnan(blows), np.nan, _DRIVEN_BETA[density])
    cap_kpa = np.where(density > 0, _DRIVEN_CAP_KPA[density - 1], 2 * blows)
    return unit_friction(np.minimum(beta * between("sigma_v0_kpa", sigma_v0_kpa, 0), cap_kpa), beta, cap_kpa)


@broadcasting
def chalk_friction(sigma_v0_kpa: ArrayLike, *, driven: ArrayLike) -> UnitFriction:
    """The limit friction in chalk of unknown grade: qs = 0.45 σ'v, up to 110 kPa if bored and 20 kPa if `driven`.

    `sigma_v0_kpa` is the vertical effective stress beside the shaft. The `factor` of the result is β.

    Source: the lowest values of CIRIA report C574, for CFA piles and for driven piles in chalk of low density. The
    report was not consulted, and they are unverified.

    Range: chalk with no cavities. Dense chalk gives several times more.

    >>> chalk_friction(100, driven=[False, True]).qs_kpa.tolist()
    [45.0, 20.0]
    """
    cap_kpa = np.where(flags("driven", driven), _DRIVEN_IN_CHALK_KPA, GREATEST_FRICTION_KPA)
    qs_kpa = _CHALK_BETA * between("sigma_v0_kpa", sigma_v0_kpa, 0)
    return unit_friction(np.minimum(qs_kpa, cap_kpa), _CHALK_BETA, cap_kpa)


def clay_tip_kpa(cu_kpa: ArrayLike) -> Quantity:
    """The net unit tip resistance in clay: qb = 9 cu, up to 3,800 kPa.

    `cu_kpa` is the undrained shear strength. The overburden is left out, as it is taken to cancel the pile's weight.

    Source: Skempton's factor. The limit is that of O'Neill and Reese (1999), and is unverified.

    Range: a tip at least three diameters deep.

    >>> clay_tip_kpa(150)
    1350.0
    """
    return in_kind(np.minimum(DEEP_NC * between("cu_kpa", cu_kpa, 0), GREATEST_CLAY_TIP_KPA))


@broadcasting
def oneill_reese_tip_kpa(n60: ArrayLike, *, diameter_m: ArrayLike) -> Quantity:
    """The unit tip resistance of a bored pile in sand: qb = 57.5 N60, with `n60` up to 50.

    A pile whose `diameter_m` is above 1.27 m takes 1.27/B of that, so as to settle no more.

    Source: O'Neill and Reese (1999), from the package geotech-staff-engineer. The reduction is unverified.

    Range: a clean base in sand or gravel. It is the resistance at a settlement of 5 % of the diameter.

    >>> oneill_reese_tip_kpa(25, diameter_m=0.6)
    1437.5
    """
    share = np.minimum(_WIDEST_BORED_TIP_M / positive("diameter_m", diameter_m), 1.0)
    return in_kind(57.5 * np.minimum(between("n60", n60, 0), MOST_BLOWS) * share)


@broadcasting
def meyerhof_tip_kpa(n60: ArrayLike, *, anchorage_m: ArrayLike, diameter_m: ArrayLike) -> Quantity:
    """The unit tip resistance of a driven pile in sand: qb = 40 N60 Lb/B, up to 400 N60, with `n60` up to 50.

    `anchorage_m` is the length Lb of pile inside that sand, and `diameter_m` is B.

    Source: Meyerhof (1976), from an open implementation. The limit on N60 is our own.

    Range: a closed tip in sand or gravel.

    >>> meyerhof_tip_kpa(25, anchorage_m=[1, 6], diameter_m=0.5).tolist()
    [2000.0, 10000.0]
    """
    widths = divide(between("anchorage_m", anchorage_m, 0), positive("diameter_m", diameter_m))
    return in_kind(40 * np.minimum(between("n60", n60, 0), MOST_BLOWS) * np.minimum(widths, FULL_PENETRATION_WIDTHS))
