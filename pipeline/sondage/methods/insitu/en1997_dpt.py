"""The stress-dependent oedometer modulus from light or heavy dynamic probing, by annex G of EN 1997-2."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from sondage.methods.constants import ATMOSPHERE_KPA
from sondage.numerics.arguments import Quantity, between, broadcasting, floats, in_kind, one_of, positive
from sondage.numerics.ragged import Floats, Mask


@dataclass(frozen=True)
class _StiffnessRule:
    w1: Callable[[Floats], Floats]
    w2: float
    fewest_blows: float
    most_blows: float


_RULES = {
    ("sand", "DPL"): _StiffnessRule(lambda n: 214 * np.log10(n) + 71, 0.5, 4, 50),
    ("sand", "DPH"): _StiffnessRule(lambda n: 249 * np.log10(n) + 161, 0.5, 3, 10),
    ("clay", "DPL"): _StiffnessRule(lambda n: 4 * n + 30, 0.6, 6, 19),
    ("clay", "DPH"): _StiffnessRule(lambda n: 6 * n + 50, 0.6, 3, 13),
}
RIGS = ("DPL", "DPH")
SOILS = ("sand", "clay")


@dataclass(frozen=True)
class StiffnessCoefficients:
    """w1 and w2 are NaN where no rule applies, and w1 also where the count gives no positive modulus."""

    w1: Floats
    w2: Floats
    below_range: Mask
    above_range: Mask


@broadcasting
def en_1997_constrained_modulus_kpa(
    blows_per_100mm: ArrayLike,
    *,
    soil: ArrayLike,
    rig: ArrayLike,
    sigma_v0_kpa: ArrayLike,
    added_stress_kpa: ArrayLike = 0.0,
) -> Quantity:
    """The oedometer modulus from a light or heavy probing, E = w1 pa ((σ'v0 + Δσ/2) / pa)^w2, with pa = 100 kPa.

    `soil` is "sand" or "clay", and `rig` is "DPL" or "DPH". σ'v0 is the effective overburden, Δσ (`added_stress_kpa`)
    the stress that the load adds, and N the blows for 0.10 m.

        sand  w2 = 0.5  w1 = 214 log10 N + 71 (DPL), or 249 log10 N + 161 (DPH)
        clay  w2 = 0.6  w1 = 4 N + 30 (DPL), or 6 N + 50 (DPH)

    Source: DIN 4094 and EN 1997-2 annex G, as given by Rahmani (2012), section 1.7; neither standard was consulted.

    Range: above the water table. Uniform sand (Cu ≤ 3), with N from 4 to 50 (DPL) or 3 to 10 (DPH); or stiff clay
    with Ip ≤ 10 and wL ≤ 35, with N from 6 to 19 (DPL) or 3 to 13 (DPH). A higher count is taken at the top of its
    range, and a lower one is used as it is.

    Ten blows of a DPL in sand give w1 = 285, and the mean stress here is 4 pa:

    >>> round(en_1997_constrained_modulus_kpa(10, soil="sand", rig="DPL", sigma_v0_kpa=300, added_stress_kpa=200))
    57000
    """
    blows = positive("blows_per_100mm", blows_per_100mm)
    found = stiffness_coefficients(one_of("soil", soil, SOILS), one_of("rig", rig, RIGS), blows)
    if (np.isnan(found.w1) & ~np.isnan(blows)).any():
        raise ValueError("blows_per_100mm is too low for the rule to give a positive modulus.")
    return in_kind(
        mid_step_modulus_kpa(
            found.w1,
            found.w2,
            sigma_v0_kpa=positive("sigma_v0_kpa", sigma_v0_kpa),
            added_kpa=between("added_stress_kpa", added_stress_kpa, 0),
        )
    )


def stiffness_coefficients(soil: ArrayLike, rig: ArrayLike, blows_per_100mm: ArrayLike) -> StiffnessCoefficients:
    """The coefficients of each reading. A count above a rule's range is taken at the top of that range."""
    soils, rigs, blows = np.broadcast_arrays(np.asarray(soil), np.asarray(rig), floats(blows_per_100mm))
    w1 = np.full(blows.shape, np.nan)
    w2 = np.full(blows.shape, np.nan)
    below = np.zeros(blows.shape, dtype=np.bool_)
    above = np.zeros(blows.shape, dtype=np.bool_)
    for (soil_name, rig_name), rule in _RULES.items():
        here = (soils == soil_name) & (rigs == rig_name) & (blows > 0)
        found = rule.w1(np.minimum(blows[here], rule.most_blows))
        w1[here] = np.where(found > 0, found, np.nan)
        w2[here] = rule.w2
        below[here] = blows[here] < rule.fewest_blows
        above[here] = blows[here] > rule.most_blows
    return StiffnessCoefficients(w1, w2, below, above)


def mid_step_modulus_kpa(w1: ArrayLike, w2: ArrayLike, *, sigma_v0_kpa: ArrayLike, added_kpa: ArrayLike) -> Floats:
    """The modulus at the middle of the stress step, E = w1 pa ((σ'v0 + Δσ/2) / pa)^w2."""
    mean_stress_kpa = floats(sigma_v0_kpa) + floats(added_kpa) / 2
    return np.power(mean_stress_kpa / ATMOSPHERE_KPA, floats(w2)) * floats(w1) * ATMOSPHERE_KPA
