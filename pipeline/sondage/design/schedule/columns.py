"""The columns of a schedule at each site, and the locations that each may use."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from sondage.ground import Profiles
from sondage.messages import verbatim
from sondage.messages.notes import Notes, Texts
from sondage.messages.schedule import design as say
from sondage.numerics.ragged import Floats, Indices, Mask
from sondage.settings.schedule import ScheduledCase

NEAREST_TIMES = 2  # A column also uses the locations up to this many times as far as the nearest.


@dataclass(frozen=True, eq=False)
class Pairs:
    """Columns, each with a location, in the order of the columns and then of the locations."""

    column: Indices
    profile: Indices

    def __len__(self) -> int:
        return len(self.column)

    def __getitem__(self, which: Mask | Indices) -> "Pairs":
        return Pairs(self.column[which], self.profile[which])

    def count(self, where: Mask, columns: int) -> Indices:
        """For each column, how many of its pairs the mask holds for."""
        return np.bincount(self.column[where], minlength=columns)

    def worst(self, where: Mask, badness: Floats, columns: int) -> Indices:
        """For each column, the worst of those of its pairs; or -1. NaN is the worst, and a tie goes to the first."""
        chosen = np.flatnonzero(where)
        chosen = chosen[np.lexsort((-chosen, np.nan_to_num(badness[chosen], nan=np.inf, posinf=np.inf)))]
        worst = np.full(columns, -1)
        worst[self.column[chosen]] = chosen
        return worst


@dataclass(frozen=True, eq=False)
class SiteColumns:
    """A column stands once at each site of the batch, unless its row names one. Arrays are by column."""

    case: ScheduledCase
    profiles: Profiles
    rows: pd.DataFrame  # Those of `column_loads`, by site.
    possible: Pairs  # Every location that a column might use.
    distance_m: Floats  # By possible pair; 0 where the column takes the worst of the site.
    faults: Notes  # Why a column is not designed.
    notes: Notes

    @classmethod
    def of(cls, case: ScheduledCase, loads: pd.DataFrame, profiles: Profiles) -> "SiteColumns":
        places = profiles.locations[["site", "x_m", "y_m"]].reset_index(drop=True).rename_axis("profile").reset_index()
        sites = places.drop_duplicates("site")[["site", "profile"]]
        rows = sites.merge(loads.rename(columns={"site": "own_site"}), how="cross")
        rows = rows[rows["own_site"].isna() | (rows["own_site"] == rows["site"])].reset_index(drop=True)
        linked = rows[["site"]].rename_axis("column").reset_index().merge(places).sort_values(["column", "profile"])
        pairs = Pairs(linked["column"].to_numpy(), linked["profile"].to_numpy())
        offsets_m = _plan_m(rows)[pairs.column] - _plan_m(linked)
        distance_m = np.hypot(offsets_m[:, 0], offsets_m[:, 1])
        nearest_m = np.full(len(rows), np.nan)
        np.fmin.at(nearest_m, pairs.column, distance_m)

        faults = Notes.of(rows["fault"].to_numpy())
        faults.add_first(nearest_m > case.far_m, say.COLUMN_FAR, distance_m=nearest_m, far_m=case.far_m)
        notes = Notes.of(rows["warnings"].to_numpy())
        anywhere = np.isnan(nearest_m)
        notes.add(anywhere & rows["x_m"].notna().to_numpy() & ~faults.said, say.SITE_WITHOUT_POSITIONS)
        unplaced = np.where(anywhere | faults.said, 0, pairs.count(np.isnan(distance_m), len(rows)))
        notes.add(unplaced > 0, say.LOCATIONS_WITHOUT_POSITION, count=unplaced)
        distance_m[anywhere[pairs.column]] = 0
        usable = distance_m <= max(case.far_m, case.near_m)
        return cls(case, profiles, rows, pairs[usable], distance_m[usable], faults, notes)

    def __len__(self) -> int:
        return len(self.rows)

    @cached_property
    def names(self) -> NDArray[np.object_]:
        return self.rows["column_ref"].to_numpy(dtype=object)

    @cached_property
    def contexts(self) -> Texts:
        """Their names, as the context of a check or a value."""
        return np.fromiter(map(verbatim, self.names), object, len(self))

    @cached_property
    def profile(self) -> Indices:
        """The first profile of each column's site, which stands for the site."""
        return self.rows["profile"].to_numpy()

    @cached_property
    def plan_m(self) -> Floats:
        return _plan_m(self.rows)

    @cached_property
    def service_kn(self) -> Floats:
        return self.load("permanent_kn") + self.load("variable_kn")

    def load(self, name: str) -> Floats:
        """A column of `column_loads`, with 0 where it is empty."""
        return np.nan_to_num(self.rows[name].to_numpy(dtype=np.float64))

    def sideways(self, name: str) -> tuple[Floats, Floats]:
        """The permanent and the variable part of a load such as `m{}_knm`, each by [greater or lesser axis, column].

        Files differ on their signs and axes, so neither is trusted: the parts are magnitudes, which add up.
        """
        permanent, variable = (
            np.abs([self.load(f"{nature}_{name.format(axis)}") for axis in "xy"])
            for nature in ("permanent", "variable")
        )
        order = np.argsort(-(permanent + variable), axis=0, kind="stable")
        return np.take_along_axis(permanent, order, axis=0), np.take_along_axis(variable, order, axis=0)

    def by_site(self, where: Mask) -> list[Indices]:
        """The numbers of these columns, for each site that has any."""
        chosen = np.flatnonzero(where)
        return np.split(chosen, np.flatnonzero(np.diff(self.profile[chosen])) + 1) if len(chosen) else []

    def reach_m(self, among: Mask) -> Floats:
        """How far each column looks, given the nearest of some possible pairs. NaN where it has none of them."""
        nearest_m = np.full(len(self), np.nan)
        np.fmin.at(nearest_m, self.possible.column[among], self.distance_m[among])
        return np.maximum(NEAREST_TIMES * nearest_m, self.case.near_m)


def _plan_m(rows: pd.DataFrame) -> Floats:
    return rows[["x_m", "y_m"]].to_numpy(dtype=np.float64)
