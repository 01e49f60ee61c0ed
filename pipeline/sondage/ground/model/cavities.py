"""Voids and old workings that a log shows. No method allows for them, so each is a hazard to the ground around it."""

import re
from functools import lru_cache

import numpy as np
import pandas as pd

from sondage.ground.descriptions import plain_words
from sondage.ground.profiles import Profiles
from sondage.ground.series import Series
from sondage.messages import ground_model as say
from sondage.messages.notes import Notes
from sondage.numerics.ragged import Indices, Mask

REACH_M = 50.0
SHALLOW_M = 3.0  # A void that ends above this is a drain, a cellar or a gap in a structure, and concerns its own hole.
# In the plural, "voids" are nearly always the pores of a rock or of concrete, unless a layer opens with them.
_CAVITY = re.compile(
    r"\b(?:void(?! ratio)|cavity(?! wall)|cavities|workings|packed waste|goaf|mine ?shaft|sink ?hole|swallow hole"
    r"|vide|cavites?|fontis|carrieres? souterraines?)\b|^(?:\w+ ){0,2}(?:voids|vides)\b"
)
_DISMISSED = re.compile(
    r"\b(?:no (?:evidence|signs?|traces?) of (?:(?:old|mine|coal) )*"
    r"|(?:no|small|tiny|sans|pas de|aucune?|petite?s?) )\w+"
)


@lru_cache(maxsize=65_536)
def shows_cavity(description: str) -> bool:
    return bool(_CAVITY.search(_DISMISSED.sub("without", plain_words(description))))


def _logged(profiles: Profiles) -> Series:
    """The layers of each location's own log that show one."""
    layers = profiles.logged("soil")
    number, descriptions = pd.factorize(layers.field("soil").astype(object))
    shows = np.array([*map(shows_cavity, descriptions), False])[number]
    return layers.where(shows & (layers.field("owner") == profiles.rows[layers.profile]))


def cavity_notes(profiles: Profiles) -> Notes:
    """For each location of some whole sites, the first deep cavity of the nearest log; else its own shallow one."""
    notes = Notes(len(profiles))
    cavities = _logged(profiles)
    if not len(cavities.value):
        return notes
    places = profiles.locations
    plan = places[["x_m", "y_m"]].to_numpy(dtype=np.float64)
    named = np.full(len(profiles), -1)  # The cavity that each location is warned of.
    own = _first_of_each_log(cavities, cavities.base_m <= SHALLOW_M)
    named[cavities.profile[own]] = own
    deep = _first_of_each_log(cavities, cavities.base_m > SHALLOW_M)
    of_site = places.groupby("site").indices
    for site in places["site"].take(cavities.profile[deep]).unique():
        members = of_site[site]
        here = deep[np.isin(cavities.profile[deep], members)]
        nearest = _nearest(plan[members], plan[cavities.profile[here]])
        named[members] = np.where(nearest < 0, named[members], here[nearest])
    named[cavities.profile[deep]] = deep
    hole = places["location"].to_numpy(dtype=object)[cavities.profile[named]]
    return notes.add(named >= 0, say.CAVITY_LOGGED, location=hole, depth_m=cavities.top_m[named])


def _first_of_each_log(cavities: Series, among: Mask) -> Indices:
    steps = np.flatnonzero(among)
    return steps[np.unique(cavities.profile[steps], return_index=True)[1]]


def _nearest(places: np.ndarray, cavities: np.ndarray) -> Indices:
    """The number of the nearest cavity within reach, or -1. Where coordinates are missing, any may be near."""
    from scipy.spatial import KDTree

    is_placed = np.isfinite(places).all(axis=1)
    has_place = np.isfinite(cavities).all(axis=1)
    unplaced = -1 if has_place.all() else has_place.argmin()
    nearest = np.where(is_placed, unplaced, 0)
    if has_place.any():
        _, found = KDTree(cavities[has_place]).query(places[is_placed], distance_upper_bound=REACH_M)
        nearest[is_placed] = np.append(np.flatnonzero(has_place), unplaced)[found]
    return nearest
