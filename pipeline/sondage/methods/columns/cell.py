"""The unit cell: one column in the ring of soil that it serves, inside a smooth rigid wall.

Column and soil settle alike. Stresses are effective, and compression and bulging are positive.
"""

import math
from dataclasses import dataclass

import numpy as np

from sondage.methods.elasticity import constrained_over_young
from sondage.numerics.ragged import Floats, Values, total


def active_coefficient(friction_angle_deg: Values) -> Values:
    """Rankine's coefficient of active earth pressure, Ka = tan²(45° − φ/2)."""
    return np.tan(np.radians(45 - friction_angle_deg / 2)) ** 2


def at_rest_coefficient(friction_angle_deg: Values) -> Values:
    """The coefficient of earth pressure at rest, K0 = 1 − sin φ."""
    return 1 - np.sin(np.radians(friction_angle_deg))


@dataclass(frozen=True, kw_only=True)
class Stone:
    """The material of the columns."""

    young_modulus_kpa: Values
    friction_angle_deg: Values
    dilation_angle_deg: Values = 0.0
    poisson_ratio: Values = 1 / 3

    @property
    def constrained_modulus_kpa(self) -> Values:
        return self.young_modulus_kpa * constrained_over_young(self.poisson_ratio)

    @property
    def ka(self) -> Values:
        return active_coefficient(self.friction_angle_deg)

    @property
    def kp(self) -> Values:
        return 1 / self.ka

    @property
    def at_rest(self) -> Values:
        return at_rest_coefficient(self.friction_angle_deg)


@dataclass(frozen=True, eq=False, kw_only=True)
class UnitCell:
    """The arrays broadcast, and their last axis runs down the slices."""

    stone: Stone
    area_ratio: Values  # Above 0 and below 1.
    k0: Values  # Of the soil against the column, after installation.
    load_kpa: Floats  # Above 0.
    thickness_m: Floats
    soil_modulus_kpa: Floats  # Constrained.
    soil_poisson_ratio: Values
    soil_v0_kpa: Floats  # Vertical stresses before loading, at the middle of each slice.
    column_v0_kpa: Floats

    @property
    def soil_young_kpa(self) -> Floats:
        return self.soil_modulus_kpa / constrained_over_young(self.soil_poisson_ratio)

    @property
    def modulus_ratio(self) -> Floats:
        """The constrained modulus of the column over that of the soil."""
        return self.stone.constrained_modulus_kpa / self.soil_modulus_kpa

    @property
    def untreated_strain(self) -> Floats:
        return self.load_kpa / self.soil_modulus_kpa

    @property
    def greatest_factor(self) -> Floats:
        """The improvement factor of a column that can neither yield nor bulge."""
        return 1 + self.area_ratio * (self.modulus_ratio - 1)

    def column_share_kpa(self, soil_kpa: Floats) -> Floats:
        """The stress left to the column, by equilibrium."""
        return (self.load_kpa - (1 - self.area_ratio) * soil_kpa) / self.area_ratio

    def settlement_mm(self, strain: Floats) -> Floats:
        """The sum over the slices."""
        return 1000 * total(strain * self.thickness_m)


@dataclass(frozen=True, eq=False)
class CellResponse:
    """What the load adds in each slice. NaN stands for what a method does not give."""

    strain: Floats
    column_kpa: Floats
    soil_kpa: Floats
    confinement_kpa: Values = math.nan
    radial_strain: Values = math.nan
    yielded: Values = math.nan  # 1 or 0.
    yield_load_kpa: Values = math.nan
