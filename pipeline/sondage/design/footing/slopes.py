"""Finds the locations that stand on a slope or beside a wall, from the levels of their neighbours."""

import numpy as np

from sondage.ground import Profiles
from sondage.messages import sizing as say
from sondage.messages.notes import Notes

LEVEL_STEP_M = 2  # A smaller difference of level is no slope.
REACH_M = 15.0
MOST_NEIGHBOURS = 16  # The nearest ones, which bounds the memory on a dense site.


def slope_cautions(sites: Profiles) -> Notes:
    """For each location of some whole sites, the neighbour whose level differs most, if by more than a step."""
    places = sites.locations
    points_m = places[["x_m", "y_m", "ground_level_m"]].to_numpy(dtype=np.float64)
    plan_m, level_m = points_m[:, :2], points_m[:, 2]
    known = np.flatnonzero(np.isfinite(points_m).all(axis=1))
    site = places["site"].factorize()[0]
    other = np.arange(len(places))
    for members in np.split(known, np.flatnonzero(np.diff(site[known])) + 1):
        if len(members) and np.ptp(level_m[members]) > LEVEL_STEP_M:
            from scipy.spatial import KDTree  # Slow to import, and many sites are level.

            tree = KDTree(plan_m[members])
            _, near = tree.query(plan_m[members], k=MOST_NEIGHBOURS + 1, distance_upper_bound=REACH_M)
            own = np.arange(len(members))
            neighbours = members[np.where(near < len(members), near, own[:, None])]
            other[members] = neighbours[own, np.abs(level_m[neighbours] - level_m[members, None]).argmax(axis=1)]
    step_m = np.abs(level_m[other] - level_m)
    return Notes(len(places)).add(
        step_m > LEVEL_STEP_M,
        say.LEVEL_DIFFERS_NEARBY,
        location=places["location"].to_numpy(dtype=object)[other],
        distance_m=np.hypot(*(plan_m[other] - plan_m).T),
        step_m=step_m,
    )
