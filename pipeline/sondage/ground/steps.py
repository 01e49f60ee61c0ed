"""The rules by which records become steps: which ground each reading, layer or specimen stands for.

Records come as a DataFrame with the number of their `profile`.
"""

import warnings
from dataclasses import replace

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from sondage.ground.series import DEEPEST_M, MICROMETRES_PER_M, TOLERANCE_M, Series, depth_key
from sondage.numerics.ragged import Floats, Indices, Mask, expand

LONE_READING_M = 0.5  # A reading with no neighbour stands for this much ground on either side.
SURFACE_GAP_M = 0.1  # A log that starts less than this far down starts at the surface.


def from_intervals(count: int, records: pd.DataFrame, values: ArrayLike, rank: ArrayLike | None = None) -> Series:
    """Each record stands for the ground from its `top_m` to its `base_m`.

    Where records overlap, the one with the lowest `rank` holds; by default, the one with the lowest value.
    """
    value = np.broadcast_to(np.asarray(values, dtype=np.float64), len(records))
    profile = records["profile"].to_numpy(dtype=np.intp)
    top, base = np.maximum(records["top_m"].to_numpy(dtype=np.float64), 0), records["base_m"].to_numpy(dtype=np.float64)
    series = Series(count, profile, top, base, value, records, np.arange(len(records)))
    series = series.where(~np.isnan(value) & (depth_key(profile, base) > depth_key(profile, top)) & ~np.isnan(base))
    return _without_overlaps(series, series.value if rank is None else np.asarray(rank)[series.record])


def from_points(count: int, records: pd.DataFrame, values: ArrayLike, *, from_surface: bool = False) -> Series:
    """A reading at `depth_m` stands for the ground halfway to its neighbours, and as far again at the two ends.

    A record without a value keeps its ground, which stays untested. Of several at one depth the lowest value holds.
    """
    value = np.broadcast_to(np.asarray(values, dtype=np.float64), len(records))
    profile = records["profile"].to_numpy(dtype=np.intp)
    depth = records["depth_m"].to_numpy(dtype=np.float64)
    kept = _one_per_depth(profile, depth, value)
    profile = profile[kept]
    depth = depth[kept]
    up, down = _halfway(profile, depth)
    top = depth - np.nan_to_num(np.where(np.isnan(up), down, up), nan=LONE_READING_M)
    base = depth + np.nan_to_num(np.where(np.isnan(down), up, down), nan=LONE_READING_M)
    top = np.where(np.isnan(up), 0.0 if from_surface else np.maximum(top, 0), np.roll(base, 1))
    series = Series(count, profile, top, base, value[kept], records, kept).where(~np.isnan(value[kept]) & (base > top))
    return up_to_surface(series, series.field("depth_m") <= SURFACE_GAP_M)


def up_to_surface(series: Series, where: Mask | bool = True) -> Series:
    """Each log that starts a few centimetres down, with its first step carried up to the surface."""
    first = np.diff(series.profile, prepend=-1) > 0
    near = series.top_m < SURFACE_GAP_M - TOLERANCE_M
    return replace(series, top_m=np.where(first & near & where, 0.0, series.top_m))


def from_specimens(records: pd.DataFrame, values: ArrayLike, soil: Series, *, unlogged: bool = True) -> Series:
    """Logged ground takes the nearest specimen from the same ground: that for which `soil` has the same value.

    Where nothing is logged, specimens stand for the ground as pressuremeter tests do, unless `unlogged` is false.
    """
    value = np.asarray(values, dtype=np.float64)
    set_aside = np.asarray(records.get("set_aside", False), dtype=bool)  # It keeps its ground, which stays untested.
    usable = (~np.isnan(value) | set_aside) & records["depth_m"].notna().to_numpy()
    records = records[usable].reset_index(drop=True)
    value = value[usable]
    profile = records["profile"].to_numpy(dtype=np.intp)
    depth = records["depth_m"].to_numpy(dtype=np.float64)
    classes = int(soil.value.max(initial=0)) + 1
    soil_class = soil.at(profile, depth)
    logged = np.flatnonzero(~np.isnan(soil_class))
    group = profile[logged] * classes + soil_class[logged].astype(np.intp)
    order = _one_per_depth(group, depth[logged], value[logged])
    group = group[order]
    kept = logged[order]
    down = _halfway(group, depth[kept])[1]
    base = np.where(np.isnan(down), DEEPEST_M, depth[kept] + down)
    top = np.where(np.diff(group, prepend=-1) > 0, 0.0, np.roll(base, 1))
    nearest = Series(soil.count * classes, group, top, base, value[kept], records, kept)
    pieces = nearest.pieces(soil.profile * classes + soil.value.astype(np.intp), soil.top_m, soil.base_m)
    record = kept[pieces.step]
    by_class = Series(soil.count, profile[record], pieces.top_m, pieces.base_m, value[record], records, record)
    if not unlogged:
        return overlay(by_class)
    no_values = replace(soil, value=np.full(len(soil.value), np.nan))
    return overlay(by_class, no_values, from_points(soil.count, records, value, from_surface=True))


def numbered_within_profiles(series: Series) -> Series:
    """Each profile's distinct values replaced by 0, 1, 2 and so on."""
    order = np.lexsort((series.value, series.profile))
    profile = series.profile[order]
    distinct = np.cumsum((np.diff(profile, prepend=-1) != 0) | (np.diff(series.value[order], prepend=-1) != 0))
    numbers = np.empty(len(order))
    numbers[order] = distinct - distinct[np.searchsorted(profile, profile)]
    return series.with_values(numbers)


def without(series: Series, other: Series) -> Series:
    """The series, with the ground that the other has a step for left untested."""
    if not len(other.value):
        return series
    hiding = replace(other, value=np.full(len(other.value), np.nan), records=series.records, record=0 * other.record)
    return overlay(hiding, series)


def within_reach(series: Series, reach_m: float) -> Series:
    """Each step cut back to this distance from the depth of its record."""
    depth_m = series.field("depth_m").astype(np.float64)
    top_m, base_m = np.maximum(series.top_m, depth_m - reach_m), np.minimum(series.base_m, depth_m + reach_m)
    return replace(series, top_m=top_m.round(6), base_m=base_m.round(6)).where(base_m - top_m > TOLERANCE_M)


def within(series: Series, other: Series) -> Series:
    """The parts of the series that the other has tested, cut wherever a step of the other ends."""
    shared = other.pieces(series.profile, series.top_m, series.base_m)
    return replace(series.where(shared.ranges.of), top_m=shared.top_m, base_m=shared.base_m)


def cut_by(series: Series, other: Series) -> Series:
    """The same values, in steps that also end wherever a step of the other series does."""
    shared = within(series, other)
    return overlay(shared, series) if len(shared.value) else series


def _one_under_another(tables: list[pd.DataFrame]) -> pd.DataFrame:
    with warnings.catch_warnings():  # pandas 2 warns that the type of a blank column will change. Either type serves.
        warnings.simplefilter("ignore", FutureWarning)
        return pd.concat(tables, ignore_index=True)


def overlay(*series: Series) -> Series:
    """At each depth, the first of the series that has a step there. A step of NaN hides those under it."""
    tables = list({id(one.records): one.records for one in series}.values())
    firsts = np.cumsum([0, *map(len, tables)])
    starts = [firsts[[table is one.records for table in tables].index(True)] for one in series]
    stacked = Series(
        series[0].count,
        np.concatenate([one.profile for one in series]),
        np.concatenate([one.top_m for one in series]),
        np.concatenate([one.base_m for one in series]),
        np.concatenate([one.value for one in series]),
        _one_under_another(tables) if len(tables) > 1 else tables[0],
        np.concatenate([one.record + start for one, start in zip(series, starts, strict=True)]),
    )
    flat = _without_overlaps(stacked, np.repeat(np.arange(len(series)), [len(one.value) for one in series]))
    return flat.where(~np.isnan(flat.value))


def _without_overlaps(series: Series, rank: ArrayLike) -> Series:
    tops, bases = depth_key(series.profile, series.top_m), depth_key(series.profile, series.base_m)
    step = np.arange(len(tops))
    if np.any(bases[:-1] > tops[1:]):
        edges = np.unique(np.concatenate([tops, bases]))
        step, cell = expand(np.searchsorted(edges, tops), np.searchsorted(edges, bases))
        order = np.lexsort((np.asarray(rank)[step], cell))
        winners = order[np.diff(cell[order], prepend=-1) > 0]
        step = step[winners]
        cell = cell[winners]
        first, last = np.diff(step, prepend=-1) != 0, np.diff(step, append=-1) != 0
        step = step[first]
        tops = edges[cell[first]]
        bases = edges[cell[last] + 1]
    flat = series.where(step)
    origin = depth_key(flat.profile, 0)
    return replace(flat, top_m=(tops - origin) / MICROMETRES_PER_M, base_m=(bases - origin) / MICROMETRES_PER_M)


def _one_per_depth(profile: Indices, depth_m: Floats, value: Floats) -> Indices:
    key = depth_key(profile, depth_m)
    order = np.lexsort((value, key))
    return order[np.diff(key[order], prepend=-1) > 0]


def _halfway(profile: Indices, depth_m: Floats) -> tuple[Floats, Floats]:
    """Half the distance to the reading above and to the one below; NaN where there is none."""
    up = np.where(np.diff(profile, prepend=-1) == 0, np.diff(depth_m, prepend=0) / 2, np.nan)
    return up, np.roll(up, -1)
