"""The corrections of an SPT blow count, and the count that a dynamic probing stands for."""

import numpy as np
from numpy.typing import ArrayLike

from sondage.methods.constants import ATMOSPHERE_KPA
from sondage.methods.insitu.penetration import ENERGY_RATIOS_PCT, REFERENCE_ENERGY_PCT
from sondage.numerics.arguments import Quantity, between, broadcasting, in_kind, one_of

GREATEST_OVERBURDEN_FACTOR = 2.0
TEST_DRIVE_MM = 300.0
GREATEST_EXTRAPOLATED_COUNT = 100.0
# The SPT blows that one blow of each rig is worth, over the same length.
SPT_EQUIVALENTS = {"DPL": 0.21, "DPM": 0.42, "DPH": 0.70, "DPSH-A": 0.83, "DPSH-B": 1.0}


@broadcasting
def spt_n60(n_spt: ArrayLike, *, energy_ratio_pct: ArrayLike) -> Quantity:
    """The SPT blow count at 60 % of the hammer's free-fall energy, N60 = N Er / 60.

    N is the count for 0.30 m, and Er the share of that energy which the hammer delivers to the rods.

    Source: Skempton (1986), which was not consulted.

    Range: Er from 20 to 100 %; hammers usually deliver 45 to 90 %. Nothing is corrected for the length of the rods or
    for the overburden.

    >>> spt_n60(20, energy_ratio_pct=75)
    25.0
    """
    energy_pct = between("energy_ratio_pct", energy_ratio_pct, *ENERGY_RATIOS_PCT)
    return in_kind(between("n_spt", n_spt, 0) * energy_pct / REFERENCE_ENERGY_PCT)


@broadcasting
def spt_n1_60(n60: ArrayLike, *, sigma_v0_kpa: ArrayLike, rod_length_m: ArrayLike) -> Quantity:
    """The SPT blow count of a sand under an effective stress of 100 kPa, (N1)60 = λ CN N60.

    CN = √(100/σ'v0), and is at most 2. λ is 0.75, 0.85 and 0.95 for rods shorter than 4, 6 and 10 m, and then 1.

    Source: Skempton (1986) for λ, and Liao and Whitman (1986) for CN. Neither was consulted.

    Range: sand only.

    >>> round(spt_n1_60(24, sigma_v0_kpa=60, rod_length_m=5), 2)
    26.34
    """
    rods_m = between("rod_length_m", rod_length_m, 0)
    rod_factor = np.select([rods_m < 4, rods_m < 6, rods_m < 10, rods_m >= 10], [0.75, 0.85, 0.95, 1.0], np.nan)
    least_stress_kpa = ATMOSPHERE_KPA / GREATEST_OVERBURDEN_FACTOR**2
    stress_kpa = np.maximum(between("sigma_v0_kpa", sigma_v0_kpa, 0), least_stress_kpa)
    return in_kind(rod_factor * np.sqrt(ATMOSPHERE_KPA / stress_kpa) * between("n60", n60, 0))


@broadcasting
def spt_extrapolated_count(blows: ArrayLike, *, penetration_mm: ArrayLike) -> Quantity:
    """The blow count of an SPT that was stopped short, N = 300 × blows / penetration, and at most 100.

    Both arguments are those of the test drive. A seating drive must never be extrapolated. Blows with no penetration
    give 100, and neither blows nor penetration give NaN.

    Source: common practice, unverified.

    Range: a rough guide. All that a refusal proves is that N is at least the blows counted.

    >>> spt_extrapolated_count(50, penetration_mm=200)
    75.0
    """
    with np.errstate(divide="ignore", invalid="ignore"):
        count = TEST_DRIVE_MM * between("blows", blows, 0) / np.abs(between("penetration_mm", penetration_mm, 0))
    return in_kind(np.minimum(count, GREATEST_EXTRAPOLATED_COUNT))


@broadcasting
def probing_equivalent_n(blows_per_100mm: ArrayLike, *, rig: ArrayLike) -> Quantity:
    """The SPT blow count that a dynamic probing stands for, N = k × the blows for 300 mm.

    k is 0.21 for the `rig` "DPL", 0.42 for "DPM", 0.70 for "DPH", 0.83 for "DPSH-A" and 1 for "DPSH-B".

    Source: equal work for each unit of the cone's area, with the rigs of ISO 22476-2. The rule is unverified, though it
    agrees with Card and Roche for the DPH.

    Range: a rough guide. In clay, friction on the rods makes it too high.

    >>> round(probing_equivalent_n(10, rig="DPH"), 1)
    21.0
    """
    rigs = one_of("rig", rig, SPT_EQUIVALENTS)
    factor = np.select([np.isin(rigs, name) for name in SPT_EQUIVALENTS], list(SPT_EQUIVALENTS.values()))
    return in_kind(factor * 3 * between("blows_per_100mm", blows_per_100mm, 0))
