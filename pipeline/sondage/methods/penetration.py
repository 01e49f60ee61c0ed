"""Corrections of the standard and the cone penetration test, and the equivalence of an SPT and a probing."""

import numpy as np
from numpy.typing import ArrayLike

from sondage.methods.ragged import Floats

REFERENCE_ENERGY_PCT = 60.0
ENERGY_RATIOS_PCT = (20.0, 100.0)  # No hammer lies outside.


def n60(n_spt: ArrayLike, energy_ratio_pct: ArrayLike) -> Floats:
    """The blow count at 60 % of the hammer's free-fall energy, N60 = N Er / 60. Source: Skempton (1986)."""
    return np.asarray(n_spt, dtype=np.float64) * np.asarray(energy_ratio_pct, dtype=np.float64) / REFERENCE_ENERGY_PCT


def corrected_cone_resistance_mpa(qc_mpa: ArrayLike, u2_kpa: ArrayLike, area_ratio: ArrayLike) -> Floats:
    """qt = qc + (1 − a) u2, for the water that presses behind the cone. Source: Robertson (2009)."""
    behind_mpa = (1 - np.asarray(area_ratio, dtype=np.float64)) * np.asarray(u2_kpa, dtype=np.float64) / 1000
    return np.asarray(qc_mpa, dtype=np.float64) + behind_mpa
