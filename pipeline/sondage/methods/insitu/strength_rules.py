"""Textbook rules for strength, density and stiffness, from the SPT, the limit pressure and the plasticity index."""

import numpy as np
from numpy.typing import ArrayLike

from sondage.numerics.arguments import Quantity, between, broadcasting, in_kind, one_of
from sondage.numerics.ragged import Floats

GREATEST_PECK_COUNT = 60.0
DENSEST_COUNT = 60.0  # (N1)60 of a sand whose density index is 1.
CRITICAL_STATE_PLASTICITY_PCT = (5.0, 100.0)
VANE_FACTORS = (0.6, 1.2)
YOUNG_MODULUS_PER_BLOW_KPA = {"clay": 900.0, "sand": 1000.0, "overconsolidated sand": 2000.0}


def peck_friction_angle_deg(n1_60: ArrayLike) -> Quantity:
    """The peak friction angle of a sand from the SPT, φ' = 27.1 + 0.3 (N1)60 − 0.00054 (N1)60².

    Source: a curve through the chart of Peck, Hanson and Thornburn (1974), which was not consulted.

    Range: sand. A count above 60 is taken as 60.

    >>> round(peck_friction_angle_deg(25), 2)
    34.26
    """
    count = np.minimum(between("n1_60", n1_60, 0), GREATEST_PECK_COUNT)
    return in_kind(27.1 + 0.3 * count - 0.00054 * count**2)


def hatanaka_friction_angle_deg(n1_60: ArrayLike) -> Quantity:
    """The peak friction angle of a sand from the SPT, φ' = 20 + √(15.4 (N1)60).

    The paper's own form has 20 in place of 15.4, because its hammers delivered 78 % of their energy.

    Source: Hatanaka and Uchida (1996), which was not consulted.

    Range: natural sand. The scatter is about 3° each way, which is unverified.

    >>> round(hatanaka_friction_angle_deg(25), 2)
    39.62
    """
    return in_kind(20 + np.sqrt(15.4 * between("n1_60", n1_60, 0)))


def skempton_density_index(n1_60: ArrayLike) -> Quantity:
    """The density index of a sand from the SPT, ID = √((N1)60 / 60), and at most 1.

    Source: Skempton (1986), which was not consulted.

    Range: silica sand of medium grain, with ID from 0.35 to 0.85. The divisor is nearer 55 in fine sand, and 65 in
    coarse sand.

    >>> round(skempton_density_index(25), 3)
    0.645
    """
    return in_kind(np.sqrt(np.minimum(between("n1_60", n1_60, 0) / DENSEST_COUNT, 1)))


def critical_state_friction_angle_deg(plasticity_index_pct: ArrayLike) -> Quantity:
    """The friction angle of a fine soil at constant volume, φ'cv = 42 − 12.5 log Ip. It goes with c' = 0.

    Source: BS 8002 and BS 8004, which were not consulted.

    Range: Ip from 5 to 100 %, which is unverified. An Ip outside that range is taken at its nearer end.

    >>> round(critical_state_friction_angle_deg(30), 2)
    23.54
    """
    plasticity = np.clip(between("plasticity_index_pct", plasticity_index_pct, 0), *CRITICAL_STATE_PLASTICITY_PCT)
    return in_kind(42 - 12.5 * np.log10(plasticity))


def bjerrum_vane_factor(plasticity_index_pct: ArrayLike) -> Quantity:
    """The factor that turns a field vane's strength into cu for design, μ = 1.7 − 0.54 log Ip, from 0.6 to 1.2.

    Source: a curve through the chart of Bjerrum (1972), which was not consulted.

    Range: soft clay.

    >>> round(bjerrum_vane_factor(30), 3)
    0.902
    """
    with np.errstate(divide="ignore"):  # A soil with no plasticity takes the greatest factor.
        factor = 1.7 - 0.54 * np.log10(between("plasticity_index_pct", plasticity_index_pct, 0))
    return in_kind(np.clip(factor, *VANE_FACTORS))


@broadcasting
def spt_young_modulus_kpa(n60: ArrayLike, *, soil: ArrayLike) -> Quantity:
    """The drained Young's modulus from the SPT, E' = k N60.

    k is 900 kPa where the `soil` is "clay", 1,000 kPa for "sand", which is normally consolidated, and 2,000 kPa for
    "overconsolidated sand".

    Source: Stroud (1989), which was not consulted. The value for normally consolidated sand is unverified.

    Range: working loads, and clay only if it is overconsolidated. The result may be out by a factor of 2.

    >>> spt_young_modulus_kpa(20, soil="clay")
    18000.0
    """
    soils = one_of("soil", soil, YOUNG_MODULUS_PER_BLOW_KPA)
    kinds = [np.isin(soils, name) for name in YOUNG_MODULUS_PER_BLOW_KPA]
    return in_kind(np.select(kinds, list(YOUNG_MODULUS_PER_BLOW_KPA.values())) * between("n60", n60, 0))


def cu_from_limit_pressure_kpa(pl_net_kpa: Floats) -> Floats:
    """Amar and Jézéquel's (1972) rule for clay: pl*/5.5 up to about 300 kPa, then pl*/10 + 25."""
    return np.minimum(pl_net_kpa / 5.5, pl_net_kpa / 10 + 25)
