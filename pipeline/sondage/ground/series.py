"""One quantity against depth at many locations: a step function for each, held end to end in flat arrays."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray

from sondage.numerics.ragged import Floats, Groups, Indices, divide, expand, pick

MICROMETRES_PER_M = 1_000_000
DEEPEST_M = 10_000.0
TOLERANCE_M = 1e-4  # Less than this between two depths is rounding, not a gap.


def depth_key(profile: ArrayLike, depth_m: ArrayLike) -> NDArray[np.int64]:
    """A key that sorts by profile, then by depth.

    It is a whole number, so that no result depends on a profile's place in its batch.
    """
    depth = np.maximum(np.fmin(np.asarray(depth_m, dtype=np.float64), DEEPEST_M), 0)  # NaN goes deepest.
    return (np.asarray(profile, dtype=np.int64) << 34) + np.rint(depth * MICROMETRES_PER_M).astype(np.int64)


@dataclass(frozen=True)
class Pieces:
    """The steps that some depth ranges meet, cut to those ranges."""

    ranges: Groups  # The range of each piece, numbered as in the flattened arguments.
    step: Indices
    top_m: Floats
    base_m: Floats


@dataclass(frozen=True, eq=False)
class Series:
    """Steps are sorted by profile and depth, and never overlap. Between them the ground is untested.

    Queries take arrays that broadcast: `profile` numbers and depths below ground. They give NaN for untested ground.
    """

    count: int  # Profiles, with or without steps.
    profile: Indices
    top_m: Floats
    base_m: Floats
    value: Floats
    records: pd.DataFrame  # The rows that the steps come from.
    record: Indices  # Each step's position in `records`.

    def field(self, name: str) -> NDArray[Any]:
        """A column of the records, step by step."""
        return self.records[name].to_numpy()[self.record]

    def with_values(self, values: ArrayLike) -> "Series":
        """The same steps with other values. A step given NaN becomes untested ground."""
        changed = replace(self, value=np.broadcast_to(np.asarray(values, dtype=np.float64), self.value.shape))
        missing = np.isnan(changed.value)
        return changed.where(~missing) if missing.any() else changed

    def with_fields(self, **fields: ArrayLike) -> "Series":
        """The same steps with more columns in their records, given step by step."""
        records = self.records.take(self.record).reset_index(drop=True).assign(**fields)
        return replace(self, records=records, record=np.arange(len(records)))

    def where(self, keep: NDArray[np.bool_] | Indices) -> "Series":
        if keep.dtype == bool and keep.all():
            return self  # With the sums that it has already made.
        top, base, value = (column[keep] for column in (self.top_m, self.base_m, self.value))
        return Series(self.count, self.profile[keep], top, base, value, self.records, self.record[keep])

    def of_profiles(self, numbers: Indices) -> "Series":
        """The steps of these profiles, which are numbered anew from 0. A number of -1 is a profile with no steps."""
        if np.array_equal(numbers, np.arange(self.count)):
            return self
        profile, step = expand(self.offsets[numbers], np.where(numbers < 0, 0, self.offsets[numbers + 1]))
        return replace(self.where(step), count=len(numbers), profile=profile)

    def flagged(self, name: str) -> "Series":
        """The steps whose record has this flag set."""
        if name not in self._flagged:
            self._flagged[name] = np.flatnonzero(self.records[name].to_numpy(dtype=bool, na_value=False)[self.record])
        return self.where(self._flagged[name])

    @cached_property
    def offsets(self) -> Indices:
        """Profile i has the steps offsets[i]:offsets[i + 1]."""
        return np.searchsorted(self.profile, np.arange(self.count + 1))

    @property
    def present(self) -> NDArray[np.bool_]:
        return np.diff(self.offsets) > 0

    @property
    def start_m(self) -> Floats:
        return pick(self.top_m, np.where(self.present, self.offsets[:-1], -1))

    @property
    def end_m(self) -> Floats:
        return pick(self.base_m, np.where(self.present, self.offsets[1:] - 1, -1))

    def step_at(self, profile: ArrayLike, depth_m: ArrayLike) -> Indices:
        """The step at each depth, or -1. A boundary belongs to the step below it, if there is one."""
        key = depth_key(profile, depth_m)
        step = np.searchsorted(self._top_keys, key, side="right") - 1
        return np.where(key <= np.append(self._base_keys, -1)[step], step, -1)

    def at(self, profile: ArrayLike, depth_m: ArrayLike) -> Floats:
        return pick(self.value, self.step_at(profile, depth_m))

    def field_at(self, name: str, profile: ArrayLike, depth_m: ArrayLike, missing: Any = np.nan) -> NDArray[Any]:
        """A column of the records at each depth; `missing` for untested ground and for empty cells."""
        column = self.records[name].to_numpy(
            dtype=object if isinstance(missing, str) else type(missing), na_value=missing
        )
        padded = np.append(column, np.array([missing], dtype=column.dtype))
        return padded[np.append(self.record, -1)[self.step_at(profile, depth_m)]]

    def integral(self, profile: ArrayLike, top_m: ArrayLike, base_m: ArrayLike) -> Floats:
        """The integral of the value with depth, over the tested part of each range."""
        return self._integral_to(profile, base_m) - self._integral_to(profile, top_m)

    def tested_m(self, profile: ArrayLike, top_m: ArrayLike, base_m: ArrayLike) -> Floats:
        """The thickness that has a value."""
        thickness = self._ones.integral(profile, top_m, base_m)
        return np.where(thickness > TOLERANCE_M, thickness, 0.0)

    def covers(self, profile: ArrayLike, top_m: ArrayLike, base_m: ArrayLike) -> NDArray[np.bool_]:
        return self.tested_m(profile, top_m, base_m) >= np.subtract(base_m, top_m) - TOLERANCE_M

    def touches(self, profile: ArrayLike, top_m: ArrayLike, base_m: ArrayLike) -> NDArray[np.bool_]:
        """Whether any of each range has a value. It counts whole micrometres, which needs no sum for each profile."""
        if not len(self.value):
            return np.zeros(np.broadcast(profile, top_m, base_m).shape, dtype=bool)
        tested = self._micrometres_to(depth_key(profile, base_m)) - self._micrometres_to(depth_key(profile, top_m))
        return (tested > TOLERANCE_M * MICROMETRES_PER_M) & np.greater(base_m, top_m)

    def mean(self, profile: ArrayLike, top_m: ArrayLike, base_m: ArrayLike) -> Floats:
        """The mean over the tested part of each range, weighted by thickness."""
        return divide(self.integral(profile, top_m, base_m), self.tested_m(profile, top_m, base_m))

    def harmonic_mean(self, profile: ArrayLike, top_m: ArrayLike, base_m: ArrayLike) -> Floats:
        """Weighted as `mean` is. It is 0 if any value is."""
        mean = divide(1, self._inverses.mean(profile, top_m, base_m))
        return np.where(self._zeros.touches(profile, top_m, base_m), 0.0, mean)

    def geometric_mean(self, profile: ArrayLike, top_m: ArrayLike, base_m: ArrayLike) -> Floats:
        """Weighted as `mean` is. It is 0 if any value is."""
        mean = np.exp(self._logarithms.mean(profile, top_m, base_m))
        return np.where(self._zeros.touches(profile, top_m, base_m), 0.0, mean)

    def minimum(self, profile: ArrayLike, top_m: ArrayLike, base_m: ArrayLike) -> Floats:
        if not len(self.value):
            return np.full(np.broadcast(profile, top_m, base_m).shape, np.nan)
        pieces = self.pieces(profile, top_m, base_m)
        return pieces.ranges.min(self.value[pieces.step]).reshape(np.broadcast(profile, top_m, base_m).shape)

    def maximum(self, profile: ArrayLike, top_m: ArrayLike, base_m: ArrayLike) -> Floats:
        return -self.with_values(-self.value).minimum(profile, top_m, base_m)

    def pieces(self, profile: ArrayLike, top_m: ArrayLike, base_m: ArrayLike) -> Pieces:
        number, top, base = (array.ravel() for array in np.broadcast_arrays(profile, top_m, base_m))
        first = np.searchsorted(self._base_keys, depth_key(number, top), side="right")
        stop = np.searchsorted(self._top_keys, depth_key(number, base), side="left")
        owner, step = expand(first, np.where(base > top, stop, first))
        cut_top, cut_base = np.maximum(self.top_m[step], top[owner]), np.minimum(self.base_m[step], base[owner])
        return Pieces(Groups(owner, len(number)), step, cut_top, cut_base)

    def extended(self) -> "Series":
        """Each reading carried down to the next one, and the last one without end."""
        last = np.append(self.profile[1:] != self.profile[:-1], True)[: len(self.profile)]
        return replace(self, base_m=np.where(last, DEEPEST_M, np.roll(self.top_m, -1)))

    @cached_property
    def _top_keys(self) -> NDArray[np.int64]:
        return depth_key(self.profile, self.top_m)

    @cached_property
    def _base_keys(self) -> NDArray[np.int64]:
        return depth_key(self.profile, self.base_m)

    @cached_property
    def _flagged(self) -> dict[str, Indices]:
        return {}

    @cached_property
    def _micrometres_above(self) -> NDArray[np.int64]:
        """The thickness of all the steps before each one, whatever their profile."""
        thickness = self._base_keys - self._top_keys
        return np.cumsum(thickness) - thickness

    def _micrometres_to(self, key: NDArray[np.int64]) -> NDArray[np.int64]:
        step = np.maximum(np.searchsorted(self._top_keys, key, side="right") - 1, 0)
        inside = np.minimum(key, self._base_keys[step]) - self._top_keys[step]
        return self._micrometres_above[step] + np.maximum(inside, 0)

    @cached_property
    def _ones(self) -> "Series":
        return self.with_values(1.0)

    @cached_property
    def _zeros(self) -> "Series":
        return self.where(self.value <= 0)

    @cached_property
    def _inverses(self) -> "Series":
        return self.with_values(1 / np.where(self.value > 0, self.value, np.nan))

    @cached_property
    def _logarithms(self) -> "Series":
        return self.with_values(np.log(np.where(self.value > 0, self.value, np.nan)))

    @cached_property
    def _areas(self) -> Floats:
        """The integral down to each step's top. Each profile's sum starts afresh, to be the same in any batch."""
        area = self.value * (self.base_m - self.top_m)
        above = np.where(np.diff(self.profile, prepend=-1) > 0, 0.0, np.roll(area, 1))
        return pd.Series(above).groupby(self.profile, sort=False).cumsum().to_numpy()

    def _integral_to(self, profile: ArrayLike, depth_m: ArrayLike) -> Floats:
        if not len(self.value):
            return np.zeros(np.broadcast(profile, depth_m).shape)
        key = depth_key(profile, depth_m)
        step = np.searchsorted(self._top_keys, key, side="right") - 1
        inside = np.clip(depth_m, self.top_m[step], self.base_m[step]) - self.top_m[step]
        return np.where(
            (step >= 0) & (self.profile[step] == profile), self._areas[step] + self.value[step] * inside, 0.0
        )
