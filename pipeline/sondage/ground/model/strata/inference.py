"""The strata of soundings that show no soil themselves."""

import numpy as np
import pandas as pd

from sondage.ground.model.strata.places import Places
from sondage.ground.model.strata.spans import LOG, NEARBY_LOG, NO_SOIL, SOIL_OF_TESTS, new_spans, overlaid
from sondage.ground.profiles import Profiles
from sondage.ground.records import PENETRATION_COLUMNS, is_hand_held
from sondage.ground.soils import UNKNOWN
from sondage.methods.insitu.penetration import SPT_LENGTH_M
from sondage.numerics.ragged import Floats, Groups, Indices, expand, pick

BEYOND_LOG_M = 1.0  # Readings that go less far below their own log need no other.
DEPTHS_OF_LOGS_M = (0, 2, 5, 10, 20, 40)  # The nearest log that reaches each of these carries on below a shallower one.
HIGHEST_RISE_M = 3.0  # A stratum is carried up no further than this, where the sounding starts above the log.
PROBINGS_AT_ONCE = 2_000


def tested_ground(profiles: Profiles) -> pd.DataFrame:
    """For each location with SPT or a cone, a span from the surface to its last reading."""
    end_m = np.fmax(_end_m(profiles, "spt") + SPT_LENGTH_M, _end_m(profiles, "cpt"))
    rows = pd.DataFrame({"profile": profiles.numbers, "top_m": 0.0, "base_m": end_m})
    return new_spans(rows[end_m > 0], NO_SOIL)


def without_soil(
    tested: pd.DataFrame, seen: pd.DataFrame, nearby: pd.DataFrame, places: Places, area: Indices
) -> pd.DataFrame:
    """The tested ground, as one unknown stratum in each area. A test at the foot of a log adds none."""
    known = pd.concat([spans[["profile", "base_m"]] for spans in (seen, nearby)])
    end_m = Groups(known["profile"].to_numpy(), len(places)).max(known["base_m"].to_numpy())[tested["profile"]]
    is_logged = tested["profile"].isin(seen.loc[seen["layer"] >= 0, "profile"])
    base_m = tested["base_m"].mask(tested["base_m"] <= end_m + BEYOND_LOG_M, end_m)
    tested = tested.assign(top_m=np.where(is_logged, end_m, 0.0), base_m=base_m, area=area[tested["profile"]])
    number = tested.groupby([places.site[tested["profile"]], "area"]).ngroup()
    return tested.assign(group=-1 - number)


def from_nearby_logs(profiles: Profiles, places: Places, seen: pd.DataFrame, tested: pd.DataFrame) -> pd.DataFrame:
    """What the nearest logs show at the levels of each sounding, down to its last reading.

    Each location's own spans in `seen` are together, in the order of profile and depth.
    """
    count = len(places)
    is_log = seen["found_by"].isin([LOG, SOIL_OF_TESTS]) & (seen["owner"] == places.row[seen["profile"]])
    logs = seen[is_log & (seen["soil_class"] != UNKNOWN)]
    if logs.empty:
        return logs
    lenders = _lenders(places, logs, profiles.ground.log_reach_m, profiles.ground.area_m)
    described = seen[(seen["layer"] >= 0) | (seen["found_by"] == SOIL_OF_TESTS)]
    own_end_m = Groups(described["profile"].to_numpy(), count).max(described["base_m"].to_numpy())
    end_m = Groups(tested["profile"].to_numpy(), count).max(tested["base_m"].to_numpy())
    near = np.flatnonzero((lenders >= 0).any(axis=1))
    for part in np.split(near, range(PROBINGS_AT_ONCE, len(near), PROBINGS_AT_ONCE)):
        end_m[part] = np.fmax(end_m[part], _end_m(profiles.take(part), "dpt"))
    takers = np.flatnonzero(end_m > np.nan_to_num(own_end_m + BEYOND_LOG_M))
    lent = [logs[:0]]
    for lender in (column for column in lenders[takers].T if (column >= 0).any()):
        spans = _moved(logs, takers[lender >= 0], lender[lender >= 0], places)
        top_m = np.fmax(spans["top_m"], own_end_m[spans["profile"]])
        lent.append(spans.assign(top_m=top_m, base_m=np.fmin(spans["base_m"], end_m[spans["profile"]])))
    return overlaid(count, *lent).assign(found_by=NEARBY_LOG)


def _end_m(profiles: Profiles, test: str) -> Floats:
    """The depth of the last reading, or NaN."""
    rows = profiles.records(test, *PENETRATION_COLUMNS[test])
    rows = rows[~is_hand_held(rows)]
    depth_m = rows["base_m" if test == "dpt" else "depth_m"].to_numpy(dtype=np.float64)
    return Groups(rows["profile"].to_numpy(dtype=np.intp), len(profiles)).max(depth_m)


def _lenders(places: Places, logs: pd.DataFrame, reach_m: float, area_m: float) -> Indices:
    """For each profile a row of logs, nearest first and all of one area, filled up with -1."""
    holes = logs.groupby("profile").agg(end_m=("base_m", "max"), area=("area", "first"))
    givers, end_m = holes.index.to_numpy(), holes["end_m"].to_numpy()
    takers = np.flatnonzero(np.isin(places.site, places.site[givers]))
    lenders = np.full((len(places), len(DEPTHS_OF_LOGS_M)), -1, dtype=np.intp)
    for column, depth_m in enumerate(DEPTHS_OF_LOGS_M):
        lenders[takers, column] = places.nearest(takers, givers[end_m >= depth_m], 1, reach_m)[:, 0]
    # Where no distance can be told, the deepest log stands for a site that is one place.
    sites = Groups(places.site, len(places))
    extent_m = np.hypot(*(sites.max(along) - sites.min(along) for along in places.xy_m.T))[places.site]
    no_distance = ~places.placed | ~np.isin(places.site, places.site[givers[places.placed[givers]]])
    lenders[:, 0] = np.where(no_distance & ~(extent_m > area_m), places.greatest_of_site(givers, end_m), lenders[:, 0])
    area = pick(holes["area"].reindex(range(len(places))).to_numpy(dtype=np.float64), lenders)
    is_repeat = np.diff(lenders, axis=1, prepend=-1) == 0
    return np.where((area == area[:, :1]) & ~is_repeat, lenders, -1)


def _moved(logs: pd.DataFrame, takers: Indices, lenders: Indices, places: Places) -> pd.DataFrame:
    """Each lender's spans at its taker. They keep their levels, but for topsoil, which follows the surface."""
    profile = logs["profile"].to_numpy()
    pair, row = expand(np.searchsorted(profile, lenders), np.searchsorted(profile, lenders, side="right"))
    spans = logs.take(row).reset_index(drop=True).assign(profile=takers[pair])
    on_surface = (spans["soil_class"] == "topsoil").groupby(pair).cummin()
    cover_m = spans["base_m"].where(on_surface, 0.0).groupby(pair).transform("max")
    shift_m = places.shift_m(takers, lenders)[pair]
    rise_m = np.where(spans["top_m"] <= cover_m, HIGHEST_RISE_M, 0.0)
    top_m = np.maximum(spans["top_m"] + shift_m - rise_m, cover_m)
    return spans.assign(
        top_m=spans["top_m"].where(on_surface, top_m),
        base_m=spans["base_m"].where(on_surface, spans["base_m"] + shift_m),
    )
