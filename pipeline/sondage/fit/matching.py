"""Finds, for each test, the nearest log of another kind that has readings at the same level and in the same soil."""

import numpy as np
import pandas as pd

from sondage.fit import screening
from sondage.fit.batch import FitBatch
from sondage.fit.neighbours import links
from sondage.fit.variables import Variable
from sondage.ground.plausibility import has_limits
from sondage.ground.series import TOLERANCE_M, depth_key
from sondage.numerics.ragged import Floats, Groups, Indices, Mask, divide, expand

# How many of the nearest logs are tried, in turn. The bound keeps the work linear on a dense site.
SEARCHES = (4, 16, 64)
FOUND = ["partner", "log", "distance_m", "value"]
FLAGS = ["near", "bound"]


def match(batch: FitBatch, tests: pd.DataFrame, variable: Variable, search_m: float) -> pd.DataFrame:
    """`tests` has `profile`, `top_m`, `base_m`, `depth_m`, `middle_m` and `own_class`. The result has a row for each.

    `partner`, `log`, `distance_m`, `value` and `bound` describe the nearest log within `search_m` that covers the test.
    `near` says that it lies within the pairing distance or was declared; `any_near` that some log does, at any depth.
    """
    locations = batch.profiles.locations
    rules = batch.settings.fit.pairing
    holders = _holders(batch, variable)
    waiting = tests[["profile", "top_m", "base_m", "depth_m", "middle_m", "own_class"]].assign(test=range(len(tests)))
    any_near = np.zeros(len(tests), dtype=bool)
    winners = []
    for count in SEARCHES:
        if waiting.empty or not len(holders):
            break
        tried = waiting.merge(links(locations, np.unique(waiting["profile"]), holders, search_m, count))
        tried["near"] = tried["declared"] | (tried["distance_m"] <= rules.distance_m + 1e-6)
        any_near[tried.loc[tried["near"], "test"]] = True
        tried = tried.dropna(subset=["top_m", "base_m"])
        best = _best(batch, tried[tried["sure"]], variable)
        winners += [best] if len(best) else []
        waiting = waiting[
            waiting["test"].isin(tried.loc[~tried["complete"], "test"]) & ~waiting["test"].isin(best.index)
        ]

    best = pd.concat(winners) if winners else pd.DataFrame(columns=[*FOUND, *FLAGS])
    found = best[FOUND].astype({"distance_m": float, "value": float}).reindex(np.arange(len(tests)))
    flags = {name: np.isin(found.index, best.index[best[name].to_numpy(dtype=bool)]) for name in FLAGS}
    return found.assign(**flags, any_near=any_near).set_axis(tests.index)


def _holders(batch: FitBatch, variable: Variable) -> Indices:
    source = variable.source
    places = f"SELECT DISTINCT site, location FROM {source.tables} WHERE site IN (SELECT site FROM chosen)"
    rows = batch.query(f"SELECT profile FROM chosen SEMI JOIN ({places} AND {variable.present}) USING (site, location)")
    return np.sort(rows["profile"].to_numpy(dtype=np.intp))


def _best(batch: FitBatch, tried: pd.DataFrame, variable: Variable) -> pd.DataFrame:
    """By test: a declared log that covers it, else its own hole's, else the nearest."""
    if tried.empty:
        return tried
    locations = batch.profiles.locations
    rules = batch.settings.fit.pairing
    readings = _readings(batch, variable, np.unique(tried["other"]))
    tried = tried.merge(readings.drop_duplicates("number")[["number", "other", "log"]], on="other")
    if tried.empty:
        return tried
    level = locations["ground_level_m"].to_numpy(dtype=np.float64)
    tried["shift_m"] = np.nan_to_num(level[tried["other"]] - level[tried["profile"]]) * rules.use_elevation

    value, tested_m, bound = _means(batch, readings, tried, variable)
    needed_m = rules.minimum_coverage * (tried["base_m"] - tried["top_m"]) if variable.source.continuous else 0
    covered = np.asarray((tested_m > TOLERANCE_M) & (tested_m >= needed_m - TOLERANCE_M) | bound)
    if not variable.source.continuous and len(apart := np.flatnonzero(~covered)):
        value[apart], bound[apart] = _nearest_in_depth(batch, readings, tried.take(apart), variable)
        covered = covered | ~np.isnan(value) | bound

    covering = tried.assign(value=value, bound=bound, own=tried["other"] == tried["profile"])[covered]
    order = {"test": True, "declared": False, "own": False, "distance_m": True, "number": True}
    best = covering.sort_values(list(order), ascending=list(order.values())).drop_duplicates("test").set_index("test")
    return best.assign(partner=locations["location"].to_numpy(dtype=object)[best["other"]])


def _readings(batch: FitBatch, variable: Variable, profiles: Indices) -> pd.DataFrame:
    """Without those that may enter no fit, so that a sound one further off can take their place."""
    source = variable.source
    described = (
        ""
        if source.continuous
        else f", {source.depth} AS depth_m, {source.depth} + {source.middle_m} AS middle_m, "
        f"({source.soil_class})::VARCHAR AS own_class, ({source.condition})::VARCHAR AS condition"
    )
    rows = batch.query(
        f"""
        SELECT dense_rank() OVER (ORDER BY other, log) - 1 AS number, * FROM (
            SELECT profile AS other, {source.log} AS log, {source.top} AS top_m, {source.base} AS base_m,
                ({variable.value})::DOUBLE AS value, {variable.is_bound} AS bound {described}
            FROM {source.tables} JOIN chosen USING (site, location)
            WHERE {variable.present}
        )
        WHERE base_m >= top_m ORDER BY number, top_m, base_m, value
        """,
        profiles,
    )
    if source.continuous or not (variable.spoilt_by or has_limits(variable.parameter)):
        return rows
    places = pd.DataFrame({"profile": rows["other"], "depth_m": rows["middle_m"], "soil_class": rows["own_class"]})
    unsound = screening.unsound(rows.assign(soil_class=batch.soil_classes(places)), variable, rows["value"]).said
    return rows[~unsound | rows["bound"]].reset_index(drop=True)


def _means(
    batch: FitBatch, readings: pd.DataFrame, tried: pd.DataFrame, variable: Variable
) -> tuple[Floats, Floats, Mask]:
    """Over each tried range: the mean weighted by thickness, that thickness, and whether a bound lies in it."""
    top, base, value = (readings[name].to_numpy(dtype=np.float64) for name in ("top_m", "base_m", "value"))
    low, high = ((tried[end] + tried["shift_m"]).to_numpy() for end in ("top_m", "base_m"))
    reached = np.maximum.accumulate(depth_key(readings["number"], base))  # Samples may lie one inside another.
    first = np.searchsorted(reached, depth_key(tried["number"], low), side="right")
    stop = np.searchsorted(depth_key(readings["number"], top), depth_key(tried["number"], high), side="left")
    owner, row = expand(first, stop)
    if not variable.source.continuous:
        alike = _in_one_soil(batch, tried.take(owner), readings.take(row))
        owner, row = owner[alike], row[alike]
    ranges = Groups(owner, len(tried))
    overlap = np.minimum(base[row], high[owner]) - np.maximum(top[row], low[owner])
    thickness = np.where(np.isnan(value[row]), 0.0, np.maximum(overlap, 0))
    tested = ranges.sum(thickness)
    bound = ranges.sum(readings["bound"].to_numpy(dtype=bool)[row] & (overlap >= 0)) > 0
    return divide(ranges.sum(thickness * np.nan_to_num(value[row])), tested), tested, bound


def _nearest_in_depth(
    batch: FitBatch, readings: pd.DataFrame, tried: pd.DataFrame, variable: Variable
) -> tuple[Floats, Mask]:
    """The reading above or below, whichever is nearer and in the same soil; their mean if both are as near."""
    readings = readings.sort_values(["number", "depth_m", "value"], kind="stable")
    depth_m = (tried["depth_m"] + tried["shift_m"]).to_numpy()
    below = np.searchsorted(depth_key(readings["number"], readings["depth_m"]), depth_key(tried["number"], depth_m))
    owner, row = expand(np.maximum(below - 1, 0), np.minimum(below + 1, len(readings)))
    gap_m = np.abs(readings["depth_m"].to_numpy()[row] - depth_m[owner])
    able = readings["number"].to_numpy()[row] == tried["number"].to_numpy()[owner]
    able &= gap_m <= batch.settings.fit.pairing.depth_tolerance_m + TOLERANCE_M
    if variable.source.sounding:
        able &= Groups(owner, len(tried)).sum(able)[owner] == 2
    able[able] = _in_one_soil(batch, tried.take(owner[able]), readings.take(row[able]))
    gap_m = np.where(able, gap_m, np.nan)
    chosen = gap_m <= Groups(owner, len(tried)).min(gap_m)[owner] + TOLERANCE_M
    nearest = Groups(owner[chosen], len(tried))
    row = row[chosen]
    bound = nearest.sum(readings["bound"].to_numpy(dtype=bool)[row]) > 0
    return nearest.mean(readings["value"].to_numpy(dtype=np.float64)[row]), bound


def _in_one_soil(batch: FitBatch, tests: pd.DataFrame, readings: pd.DataFrame) -> Mask:
    """Row by row: whether neither hole's log shows a change of class between the two. Else, their own classes."""
    logged = batch.profiles.logged_soil
    known = logged.where(logged.value > 0)
    shift_m = tests["shift_m"].to_numpy()
    here_m = tests["middle_m"].to_numpy()
    there_m = readings["middle_m"].to_numpy()
    seen = []
    for hole, own_m, partners_m in (("profile", here_m, there_m - shift_m), ("other", there_m, here_m + shift_m)):
        profile = tests[hole].to_numpy(dtype=np.intp)
        span = profile, np.minimum(own_m, partners_m), np.maximum(own_m, partners_m)
        seen += [known.at(profile, own_m), known.minimum(*span), known.maximum(*span)]
    lowest, highest = np.fmin.reduce(seen), np.fmax.reduce(seen)
    own, theirs = (rows["own_class"].to_numpy(dtype=object, na_value="") for rows in (tests, readings))
    return np.where(np.isnan(lowest), (own == theirs) | (own == "") | (theirs == ""), lowest == highest)
