"""The section of a fill on level layers. x runs from the toe into the fill, and y up from the ground surface."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from sondage.methods.constants import WATER_KN_M3
from sondage.numerics.ragged import Floats

_LEAST_RISE_M = 1e-6


@dataclass(frozen=True, eq=False)
class SlopeSection:
    """Each array has the fill first, and then the layers of the ground from the top down."""

    height_m: float
    run_m: float  # Of one side, in plan. It is never quite 0.
    crest_width_m: float
    surcharge_kpa: float
    water_depth_m: float
    base_m: Floats  # Below the ground surface, so 0 for the fill.
    unit_weight_kn_m3: Floats
    cohesion_kpa: Floats
    tan_friction: Floats

    @property
    def face_m(self) -> float:
        return float(np.hypot(self.run_m, self.height_m))

    def surface_point(self, along_m: Floats) -> tuple[Floats, Floats]:
        """x and y at a distance from the toe, measured along the surface, so that a wall has points too."""
        face_m = self.face_m
        corners_m = np.cumsum([0, face_m, self.crest_width_m, face_m])
        x_m = np.interp(along_m, corners_m, self._corners_x_m) + np.minimum(along_m, 0)
        return x_m, np.interp(along_m, corners_m, [0, self.height_m, self.height_m, 0])

    def fill_area_m2(self, x_m: Floats) -> Floats:
        """The area of the fill from the toe up to x."""
        _, edge_m, far_edge_m, _ = self._corners_x_m
        rising_m = np.clip(x_m, 0, self.run_m)
        falling_m = np.clip(x_m - far_edge_m, 0, self.run_m)
        return self.height_m * (np.maximum(x_m - edge_m, 0) + (rising_m**2 - falling_m**2) / (2 * self.run_m))

    def surcharge_kn_m(self, x_m: Floats) -> Floats:
        """The load on the crest from its edge up to x."""
        return self.surcharge_kpa * np.clip(x_m - self.run_m, 0, self.crest_width_m)

    def overburden_kpa(self, y_m: Floats) -> Floats:
        """The total weight of the ground alone above a level."""
        weight_kpa = np.cumsum(self.unit_weight_kn_m3 * np.diff(self.base_m, prepend=0))
        return np.interp(-y_m, self.base_m, weight_kpa)

    def pore_pressure_kpa(self, y_m: Floats) -> Floats:
        return WATER_KN_M3 * np.maximum(-y_m - self.water_depth_m, 0)

    def mean_between(self, values: Floats, y_m: Floats) -> Floats:
        """The mean of a property of the layers between successive levels, so that no thin layer is stepped over."""
        edges_m = np.append(-self.height_m, self.base_m)
        sums = np.interp(-y_m, edges_m, np.append(0, np.cumsum(values * np.diff(edges_m))))
        drop_m = -np.diff(y_m)
        is_level = np.abs(drop_m) < _LEAST_RISE_M
        means = np.diff(sums) / np.where(is_level, 1, drop_m)
        layer = np.searchsorted(self.base_m, -y_m[..., 1:][is_level])
        means[is_level] = values[np.minimum(layer, len(values) - 1)]
        return means

    @cached_property
    def _corners_x_m(self) -> Floats:
        return np.cumsum([0, self.run_m, self.crest_width_m, self.run_m])
