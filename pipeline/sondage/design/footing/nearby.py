"""Sets a bearing pressure against what the better-founded tests of the site allow close by, and its levels."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from sondage.design.footing.geometry import Footings
from sondage.design.footing.slopes import slope_cautions
from sondage.design.footing.trial import Trial
from sondage.ground import Profiles, Series
from sondage.messages import sizing as say
from sondage.messages.notes import Notes
from sondage.numerics.ragged import Floats, Indices
from sondage.settings.footing import Footing

CLOSE_M = 50.0
CONTRADICTION = 1.5  # A pressure this many times the allowable one has a factor of 2 left, out of 3.
RANKING_M = 3.0  # The depth under the base over which the logs of unknown position are put in order.
PRESSUREMETER = ("pmt_nf_p94_261", "pmt_fascicule_62")
CONE = "cpt_nf_p94_261"


@dataclass(frozen=True, eq=False)
class _Witnesses:
    """For each location of some whole sites, the one whose test of one kind speaks for it."""

    method: str
    peers: tuple[str, ...]  # The methods that are as well founded, or better.
    tested: Profiles
    witness: Indices  # Numbered as in `tested`; -1 where there is none.
    distance_m: Floats  # NaN where it is unknown.


@dataclass(frozen=True, eq=False)
class NearbyTests:
    """The pressuremeter and cone soundings of whole sites, and their slopes, so that no result depends on its batch."""

    rows: Indices
    kinds: list[_Witnesses]
    slopes: Notes  # Empty where the case describes a slope of its own.

    @classmethod
    def of(cls, case: Footing, profiles: Profiles) -> "NearbyTests":
        sites = profiles.whole_sites()
        logs = (
            (f"pmt_{case.pmt_rules}", PRESSUREMETER, sites.pl_net_mpa),
            (CONE, (*PRESSUREMETER, CONE), sites.qc_mpa),
        )
        kinds = []
        for method, peers, log in logs:
            tested, witness, distance_m = _witnesses(sites, log, case.depth_m)
            if len(tested):
                kinds.append(_Witnesses(method, peers, sites.take(tested), witness, distance_m))
        return cls(sites.rows, kinds, Notes(len(sites)) if case.slope_deg else slope_cautions(sites))

    def beside(self, trial: Trial) -> "NearbyLimits":
        """What each kind of test allows under the same footings."""
        footings = trial.footings
        place = np.searchsorted(self.rows, footings.profiles.rows[footings.profile])
        limits = []
        for kind in self.kinds:
            witness = kind.witness[place]
            if not (seen := witness >= 0).any():
                continue
            there = Trial(trial.study, Footings.of(footings.case, kind.tested, witness[seen], footings.width_m[seen]))
            found = there.bearing(kind.method)
            allowable_kpa = np.full(len(footings), np.nan)
            in_range = ~found.ground.reasons.said & ~found.ground.breaches.said
            allowable_kpa[seen] = np.where(in_range, found.allowable_kpa, np.nan)
            location = kind.tested.locations["location"].to_numpy(dtype=object)[witness]
            limits.append(_NearbyLimit(kind.method, kind.peers, allowable_kpa, location, kind.distance_m[place]))
        return NearbyLimits(len(footings), limits, self.slopes[place])


@dataclass(frozen=True, eq=False)
class _NearbyLimit:
    method: str
    peers: tuple[str, ...]
    allowable_kpa: Floats
    location: NDArray[np.object_]
    distance_m: Floats


@dataclass(frozen=True, eq=False)
class NearbyLimits:
    count: int
    limits: list[_NearbyLimit]
    slopes: Notes

    def cautions(self, method: ArrayLike, gross_kpa: Floats) -> Notes:
        """`method` is the bearing method that allows each pressure; None where bearing was not checked."""
        notes = Notes(self.count)
        for limit in self.limits:
            weaker = np.all([np.not_equal(np.asarray(method, dtype=object), peer) for peer in limit.peers], axis=0)
            denied = weaker & (gross_kpa > CONTRADICTION * limit.allowable_kpa)
            notes.add_first(
                denied & ~np.isnan(limit.distance_m),
                say.CONTRADICTED_NEARBY,
                location=limit.location,
                distance_m=limit.distance_m,
                method=limit.method,
                allowable_kpa=limit.allowable_kpa,
            )
            notes.add_first(
                denied,
                say.CONTRADICTED_ON_SITE,
                location=limit.location,
                method=limit.method,
                allowable_kpa=limit.allowable_kpa,
            )
        return notes.merge(self.slopes)


def _witnesses(sites: Profiles, log: Series, depth_m: float) -> tuple[Indices, Indices, Floats]:
    """The locations whose own log goes below the base; then each location's witness among them, and its distance.

    The witness is the nearest within `CLOSE_M`. Where distances are unknown, it is the median one of the site.
    """
    own = log.where(log.field("owner") == sites.rows[log.profile])
    strength = own.mean(sites.numbers, depth_m, depth_m + RANKING_M)
    tested = np.flatnonzero(~np.isnan(strength))
    witness = np.full(len(sites), -1)
    distance_m = np.full(len(sites), np.nan)
    if not len(tested):
        return tested, witness, distance_m
    site = sites.locations["site"].factorize()[0]
    points = sites.locations[["x_m", "y_m"]].to_numpy(dtype=np.float64)
    placed = np.isfinite(points).all(axis=1)
    witness = np.where(
        placed,
        _median_of_site(site, strength, tested[~placed[tested]]),
        _median_of_site(site, strength, tested),
    )
    for members in np.split(np.flatnonzero(placed), np.flatnonzero(np.diff(site[placed])) + 1):
        if len(givers := members[~np.isnan(strength[members])]):
            from scipy.spatial import KDTree  # Slow to import, and most sites have no such test.

            apart_m, nearest = KDTree(points[givers]).query(points[members])
            close = apart_m <= CLOSE_M
            witness[members[close]] = givers[nearest[close]]
            distance_m[members[close]] = apart_m[close]
    witness[tested] = tested
    distance_m[tested] = 0
    return tested, np.where(witness >= 0, np.searchsorted(tested, witness), -1), distance_m


def _median_of_site(site: Indices, strength: Floats, among: Indices) -> Indices:
    """For each location, that of its site whose strength is the median, or the lower of two; -1 if there is none."""
    ordered = among[np.lexsort((strength[among], site[among]))]
    start = np.searchsorted(site[ordered], site, side="left")
    stop = np.searchsorted(site[ordered], site, side="right")
    return np.append(ordered, -1)[np.where(stop > start, (start + stop - 1) // 2, -1)]
