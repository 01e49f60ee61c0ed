"""What a cone says of the soil: how it behaves, what it weighs, and the friction and stiffness of a sand.

A real log has readings of 0, and readings that a drift of the zero takes below it. The rules that need their logarithm
give NaN there, so that one such reading does not stop a whole log.
"""

import numpy as np
from numpy.typing import ArrayLike

from sondage.methods.constants import ATMOSPHERE_KPA, WATER_KN_M3
from sondage.numerics.arguments import Quantity, between, broadcasting, in_kind, numeric
from sondage.numerics.ragged import Floats

GREATEST_STRESS_FACTOR = 1.7
ITERATIONS = 25  # Of the stress exponent. A test of convergence would make each value depend on its batch.
FINE_SOIL_INDEX = 2.6  # Above this Ic, the soil is sheared undrained.
GREATEST_INDEX_OF_SOIL = {"gravel": 1.31, "sand": FINE_SOIL_INDEX, "silt": 2.95, "clay": 3.6, "peat": np.inf}


@broadcasting
def cone_behaviour_index(
    qt_mpa: ArrayLike, *, fs_kpa: ArrayLike, total_stress_kpa: ArrayLike, sigma_v0_kpa: ArrayLike
) -> Quantity:
    """The soil behaviour type index, Ic = √((3.47 − log Qtn)² + (1.22 + log Fr)²).

    With pa = 100 kPa and the net resistance qn = qt − σv0, Fr = 100 fs/qn and Qtn = qn/pa × min(1.7, (pa/σ'v0)^n).
    The exponent n = min(1, 0.381 Ic + 0.05 σ'v0/pa − 0.15) is found by iteration. σv0 is `total_stress_kpa`, and σ'v0
    is `sigma_v0_kpa`. The result is NaN where qn, fs or σ'v0 is not above 0.

    Source: Robertson (2009), which was not consulted.

    Range: uncemented soil.

    >>> round(cone_behaviour_index(1.06, fs_kpa=40, total_stress_kpa=150, sigma_v0_kpa=90), 2)
    3.09
    """
    net_kpa = _above_zero(1000 * numeric("qt_mpa", qt_mpa) - numeric("total_stress_kpa", total_stress_kpa))
    stress = _above_zero(numeric("sigma_v0_kpa", sigma_v0_kpa)) / ATMOSPHERE_KPA
    friction_term = 1.22 + np.log10(100 * _above_zero(numeric("fs_kpa", fs_kpa)) / net_kpa)
    log_net = np.log10(net_kpa / ATMOSPHERE_KPA)
    log_stress = np.log10(stress)
    exponent = np.ones(())
    for _ in range(ITERATIONS):
        log_qtn = log_net + np.minimum(np.log10(GREATEST_STRESS_FACTOR), -exponent * log_stress)
        index = np.sqrt(np.square(3.47 - log_qtn) + np.square(friction_term))
        exponent = np.minimum(1, 0.381 * index + 0.05 * stress - 0.15)
    return in_kind(index)


def cone_soil_class(ic: ArrayLike) -> Quantity:
    """The class of soil that behaves as the index Ic says.

    It is "gravel" (a gravelly or dense sand) up to 1.31, "sand" up to 2.60, "silt" up to 2.95, "clay" up to 3.60, and
    then "peat" (any organic soil). Sand above 2.05 is silty. NaN gives "unknown".

    Source: Robertson and Cabal (2010), which was not consulted.

    Range: uncemented soil. Ic tells how a soil behaves, which may differ from what its grading says.

    >>> cone_soil_class(3.09)
    'clay'
    """
    index = between("ic", ic, 0)
    return in_kind(
        np.select([index <= most for most in GREATEST_INDEX_OF_SOIL.values()], list(GREATEST_INDEX_OF_SOIL), "unknown")
    )


@broadcasting
def cone_unit_weight_kn_m3(qt_mpa: ArrayLike, *, fs_kpa: ArrayLike) -> Quantity:
    """The unit weight of a soil from the cone, γ = 9.81 (0.27 log(100 fs/qt) + 0.36 log(qt/pa) + 1.236).

    pa is 100 kPa. The result is NaN where qt or fs is not above 0.

    Source: Robertson and Cabal (2010), which was not consulted.

    Range: uncemented mineral soil. A sleeve friction near 0 gives a weight that is far too low.

    >>> round(cone_unit_weight_kn_m3(1.06, fs_kpa=40), 2)
    17.27
    """
    qt_kpa = 1000 * _above_zero(numeric("qt_mpa", qt_mpa))
    friction_pct = 100 * _above_zero(numeric("fs_kpa", fs_kpa)) / qt_kpa
    return in_kind(WATER_KN_M3 * (0.27 * np.log10(friction_pct) + 0.36 * np.log10(qt_kpa / ATMOSPHERE_KPA) + 1.236))


@broadcasting
def cone_friction_angle_deg(qt_mpa: ArrayLike, *, sigma_v0_kpa: ArrayLike) -> Quantity:
    """The peak friction angle of a sand from the cone, φ' = 17.6 + 11 log(qt / √(pa σ'v0)).

    pa is 100 kPa. The result is NaN where qt or σ'v0 is not above 0.

    Source: Kulhawy and Mayne (1990), which was not consulted.

    Range: uncemented sand, whose behaviour index Ic is at most 2.6. It is too high near the surface.

    >>> round(cone_friction_angle_deg(10.012, sigma_v0_kpa=90), 2)
    39.86
    """
    qt_kpa = 1000 * _above_zero(numeric("qt_mpa", qt_mpa))
    stress_kpa = _above_zero(numeric("sigma_v0_kpa", sigma_v0_kpa))
    return in_kind(17.6 + 11 * np.log10(qt_kpa / np.sqrt(ATMOSPHERE_KPA * stress_kpa)))


@broadcasting
def cone_sand_modulus_kpa(qt_net_mpa: ArrayLike, *, behaviour_index: ArrayLike) -> Quantity:
    """The constrained modulus of a sand from the cone, M = 0.0188 × 10^(0.55 Ic + 1.68) qn.

    `qt_net_mpa` is the net resistance qn = qt − σv0, where σv0 is the total vertical stress.

    Source: Robertson (2009), which was not consulted.

    Range: uncemented soil whose behaviour index Ic is at most 2.2. Above that, use `cone_constrained_modulus_kpa`.

    >>> round(cone_sand_modulus_kpa(9.862, behaviour_index=1.764) / 1000)  # In MPa
    83
    """
    return cone_shear_modulus_kpa(qt_net_mpa, behaviour_index=behaviour_index)  # The two rules have the same factor.


@broadcasting
def cone_shear_modulus_kpa(qt_net_mpa: ArrayLike, *, behaviour_index: ArrayLike) -> Quantity:
    """The shear modulus at small strain from the cone, G0 = 0.0188 × 10^(0.55 Ic + 1.68) qn.

    `qt_net_mpa` is the net resistance qn = qt − σv0. The rule is G0 = ρ Vs², with Vs² = 10^(0.55 Ic + 1.68) qn/pa and
    a density of 1.88 t/m³.

    Source: Robertson (2009), which was not consulted.

    Range: young, uncemented soil. Old or cemented ground is stiffer.

    >>> round(cone_shear_modulus_kpa(0.91, behaviour_index=3.09) / 1000)  # In MPa
    41
    """
    factor = 0.0188 * np.power(10, 0.55 * between("behaviour_index", behaviour_index, 0) + 1.68)
    return in_kind(factor * 1000 * between("qt_net_mpa", qt_net_mpa, 0))


def _above_zero(values: Floats) -> Floats:
    return np.where(values > 0, values, np.nan)
