"""Goughnour and Bayuk (1979), as derived by Six (2006), section 1.7.3.3 and annex A3."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from sondage.methods.columns.cell import CellResponse, UnitCell
from sondage.numerics.ragged import Floats, Values
from sondage.numerics.search import bisect

Compression = Callable[[Floats], Floats]  # From an added stress to the soil's one-dimensional strain.

_STRAINS = (1e-9, 0.5)  # The bulging is computed for a strain within these, to keep clear of 0/0 and of the pole at 1.
_PASSES = 3  # The strain changes K by about a third of itself, so each pass gains some two digits.


def goughnour_bayuk(cell: UnitCell, at_rest: float, compress: Compression | None = None) -> CellResponse:
    """Each slice takes the larger of its strains with an elastic and with a yielded column.

    `at_rest` is the soil's K0 before installation, up to 1. Without `compress` the soil is linear.
    """
    stone = cell.stone
    law = compress or (lambda added_kpa: added_kpa / cell.soil_modulus_kpa)

    def state(soil_kpa: Floats) -> tuple[Floats, Floats, Floats]:
        strain = (1 - cell.area_ratio) * law(soil_kpa)
        for _ in range(_PASSES):
            k = lateral_ratio(cell, at_rest, strain, soil_kpa)
            equivalent_kpa = soil_kpa * (1 + k + at_rest * np.maximum(k, 1)) / (1 + 2 * at_rest)
            strain = (1 - cell.area_ratio) * law(equivalent_kpa)
        confinement_kpa = k * wall_factor(cell.area_ratio, at_rest, k) * soil_kpa
        strength_kpa = stone.kp * (cell.k0 * cell.soil_v0_kpa + confinement_kpa) - cell.column_v0_kpa
        return strain, confinement_kpa, strength_kpa

    def column_overloaded(soil_kpa: Floats) -> NDArray[np.bool_]:
        strain, _, strength_kpa = state(soil_kpa)
        return cell.column_share_kpa(soil_kpa) > np.minimum(stone.young_modulus_kpa * strain, strength_kpa)

    most_kpa = cell.load_kpa / (1 - cell.area_ratio)
    soil_kpa = bisect(column_overloaded, 1e-9 * most_kpa, most_kpa)
    strain, confinement_kpa, strength_kpa = state(soil_kpa)
    yielded = (strength_kpa < stone.young_modulus_kpa * strain).astype(np.float64)
    return CellResponse(strain, cell.column_share_kpa(soil_kpa), soil_kpa, confinement_kpa, _bulging(strain), yielded)


def lateral_ratio(cell: UnitCell, at_rest: float, strain: Floats, soil_kpa: Floats) -> Floats:
    """The ratio K of the added radial stress in the ring to the added vertical one."""
    radius = np.sqrt(cell.area_ratio)
    squeeze = _bulging(strain) / np.clip(strain, *_STRAINS) * radius / (1 - radius)
    final = (at_rest + squeeze) / (1 + at_rest * squeeze)
    limited = final + (final - at_rest) * cell.soil_v0_kpa / soil_kpa
    return np.clip(np.minimum(at_rest + squeeze, limited), at_rest, 1 / at_rest)


def wall_factor(area_ratio: Values, at_rest: float, k: Floats) -> Floats:
    """The ratio F of the radial stress at the column to its mean in the ring."""
    radius = np.sqrt(area_ratio)
    power = at_rest / np.minimum(k, 1)
    return (1 - area_ratio) * (power + 1) * radius ** (power - 1) / (2 * (1 - radius ** (power + 1)))


def _bulging(strain: Floats) -> Floats:
    """The radial strain of a column that keeps its volume."""
    return np.expm1(-0.5 * np.log1p(-np.clip(strain, *_STRAINS)))
