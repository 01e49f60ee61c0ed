"""The loaded zone under each of many loads, cut into slices."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from sondage.ground.series import TOLERANCE_M, Series
from sondage.methods.shallow.stress import footing_influence
from sondage.numerics.ragged import Floats, Indices
from sondage.settings.cases import SettlingCase

NEAR_WIDTHS = 1.5  # Within this many widths of the base, all of the ground must be tested.
USUAL_CUTOFF = 0.1
DEEPEST_ZONE_M = 1000.0

Influence = Callable[[Floats], Floats]  # From depths below the loaded level, [load, slice], to shares of the pressure.


@dataclass(frozen=True, kw_only=True)
class Slicing:
    """How a settlement is summed; the fields are those of `SettlingCase`."""

    slice_m: float = 0.5
    stress_cutoff: float = USUAL_CUTOFF
    calculation_depth_m: float | None = None
    untested_ground: Literal["last_reading", "rigid"] | None = None
    untested_modulus_kpa: float | None = None

    @classmethod
    def of(cls, case: SettlingCase) -> "Slicing":
        return cls(**{name: getattr(case, name) for name in cls.__dataclass_fields__})


@dataclass(frozen=True, eq=False)
class Load:
    """Loads on the profiles numbered `profile`, which may repeat. Each has its own level and width."""

    profile: Indices
    depth_m: Floats
    width_m: Floats
    influence: Influence

    @classmethod
    def of(cls, profile: ArrayLike, depth_m: ArrayLike, width_m: ArrayLike, influence: Influence) -> "Load":
        number, depth, width = np.broadcast_arrays(np.asarray(profile, dtype=np.intp), depth_m, width_m)
        return cls(number, depth.astype(np.float64), width.astype(np.float64), influence)

    @classmethod
    def footing(
        cls, profile: ArrayLike, depth_m: ArrayLike, width_m: ArrayLike, length_m: ArrayLike, shape: str = "rectangle"
    ) -> "Load":
        width, length = np.reshape(width_m, (-1, 1)), np.reshape(length_m, (-1, 1))
        return cls.of(profile, depth_m, width_m, lambda below_m: footing_influence(shape, width, length, below_m))


@dataclass(frozen=True, eq=False)
class Zone:
    """The slices under each load. Arrays are [load, slice], and depths are below ground.

    A load that has fewer slices than the others is padded with slices of no thickness.
    """

    load: Load
    edges_m: Floats

    @classmethod
    def under(cls, load: Load, slicing: Slicing, log_end_m: Floats) -> "Zone":
        """Slices from the loaded level down to the calculation depth, or else to the stress cut-off.

        With a cut-off of 0 they go to the end of the log, and at least as deep as the usual cut-off would take them.
        """
        if slicing.calculation_depth_m is not None:
            bottom = np.full(len(load.profile), slicing.calculation_depth_m, dtype=np.float64)
        elif slicing.stress_cutoff > 0:
            bottom = _cutoff_depth_m(load, slicing.slice_m, slicing.stress_cutoff)
        else:
            bottom = np.fmax(_cutoff_depth_m(load, slicing.slice_m, USUAL_CUTOFF), log_end_m)
        return cls.down_to(load, bottom, slicing.slice_m)

    @classmethod
    def down_to(cls, load: Load, bottom_m: Floats, slice_m: float) -> "Zone":
        """Slices from the loaded level down to a depth for each load."""
        bottom = np.maximum(bottom_m, load.depth_m)
        count = max(int(np.ceil((bottom - load.depth_m).max(initial=0) / slice_m - 1e-9)), 1)
        grid = load.depth_m[:, None] + slice_m * np.arange(count + 1)
        return cls(load, np.where(grid > bottom[:, None] - TOLERANCE_M, bottom[:, None], grid))

    def cut_at(self, series: Series) -> "Zone":
        """With the slices also cut wherever a step of the series begins or ends."""
        pieces = series.pieces(self.load.profile, self.load.depth_m, self.bottom_m)
        owner = pieces.ranges.of
        counts = pieces.ranges.count()
        position = np.arange(len(owner)) - (np.cumsum(counts) - counts)[owner]
        extra = np.repeat(self.bottom_m[:, None], 2 * counts.max(initial=0), axis=1)
        extra[owner, 2 * position] = pieces.top_m
        extra[owner, 2 * position + 1] = pieces.base_m
        edges = np.sort(np.hstack([self.edges_m, extra]), axis=1)
        repeated = np.diff(edges, axis=1, prepend=-np.inf) < TOLERANCE_M
        edges = np.sort(np.where(repeated, self.bottom_m[:, None], edges), axis=1)
        return Zone(self.load, edges[:, : max((~repeated).sum(axis=1).max(initial=0), 2)])

    @property
    def profile(self) -> Indices:
        return self.load.profile[:, None]

    @property
    def top_m(self) -> Floats:
        return self.edges_m[:, :-1]

    @property
    def base_m(self) -> Floats:
        return self.edges_m[:, 1:]

    @property
    def bottom_m(self) -> Floats:
        return self.edges_m[:, -1]

    @property
    def near_m(self) -> Floats:
        """The depth down to which no ground may be untested."""
        return np.minimum(self.load.depth_m + NEAR_WIDTHS * self.load.width_m, self.bottom_m)

    @cached_property
    def thickness_m(self) -> Floats:
        return np.diff(self.edges_m, axis=1)

    @cached_property
    def middle_m(self) -> Floats:
        return self.top_m + self.thickness_m / 2

    @cached_property
    def influence(self) -> Floats:
        """Added stress over net pressure, at the middle of each slice."""
        return self.load.influence(np.maximum(self.middle_m - self.load.depth_m[:, None], TOLERANCE_M))


def _cutoff_depth_m(load: Load, slice_m: float, cutoff: float) -> Floats:
    """The base of the last slice whose middle still carries the cut-off; the first slice always counts."""
    low = np.ones(len(load.profile))
    high = np.full(len(load.profile), np.ceil(DEEPEST_ZONE_M / slice_m))
    while np.any(high - low > 1):
        middle = np.floor((low + high) / 2)
        counts = load.influence(((middle - 0.5) * slice_m)[:, None])[:, 0] >= cutoff
        low, high = np.where(counts, middle, low), np.where(counts, high, np.maximum(middle, low + 1))
    return load.depth_m + low * slice_m
