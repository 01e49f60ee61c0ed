"""The logged ground cut into cells of up to a metre, with what the log and the tests say of each."""

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray

from sondage.ground import steps
from sondage.ground.descriptions import described_strength_kpa, is_organic
from sondage.ground.model import words
from sondage.ground.profiles import Profiles
from sondage.ground.series import TOLERANCE_M, Series
from sondage.ground.soils import CHALK_AND_ROCK, COHESIVE_MINERAL, GRANULAR, UNKNOWN
from sondage.numerics.ragged import Floats, Groups, Indices, Mask, expand

CELL_M = 1.0
MOST_CELLS = 100  # In one layer.
INDEX_TEST_REACH_M = 1.0
LEAST_COVER = 0.5  # The share of a cell that a continuous log must have tested.


class GroundCells:
    """Arrays have one element for each cell. No cell straddles two layers."""

    def __init__(self, profiles: Profiles, strata: Series) -> None:
        self.profiles = profiles
        self.strata = strata
        self.steps = _divided(strata)
        self.profile = self.steps.profile
        self.middle_m = (self.steps.top_m + self.steps.base_m) / 2
        self.stratum: Indices = self.steps.value.astype(np.intp)
        self.soil_class: NDArray[np.object_] = self.steps.field("soil_class").astype(object)

    def __len__(self) -> int:
        return len(self.profile)

    @property
    def span(self) -> tuple[Indices, Floats, Floats]:
        return self.profile, self.steps.top_m, self.steps.base_m

    def are(self, *soils: str) -> Mask:
        number, names = self._classes
        return np.isin(names, soils)[number]

    @cached_property
    def fine(self) -> Mask:
        """Known to be a fine mineral soil, natural or made."""
        return self.are(*COHESIVE_MINERAL) | (self.are("fill", UNKNOWN) & (self._matrix == "fine"))

    @cached_property
    def coarse(self) -> Mask:
        return self.are(*GRANULAR) | (self.are("fill", UNKNOWN) & (self._matrix == "coarse"))

    @cached_property
    def unclassed(self) -> Mask:
        """It may be fine or coarse."""
        return self.are("fill", UNKNOWN) & (self._matrix == "")

    @cached_property
    def rock(self) -> Mask:
        return self.are(*CHALK_AND_ROCK)

    @cached_property
    def chalk_or_decomposed(self) -> Mask:
        return self.are("chalk") | self._read(words.is_decomposed).astype(bool)

    @cached_property
    def organic(self) -> Mask:
        return self._read(is_organic).astype(bool) | self.are("peat", "topsoil")

    @cached_property
    def described_strength_kpa(self) -> Floats:
        return np.where(self.coarse | self.rock, np.nan, self._read(described_strength_kpa))

    @cached_property
    def described_blows(self) -> tuple[Floats, Floats]:
        """The least and the most N that the words of density allow."""
        least, most = np.where(self.coarse | self.unclassed, self._read(words.described_blows).reshape(-1, 2).T, np.nan)
        return least, most

    @cached_property
    def water_content_pct(self) -> Floats:
        return self._index_test("water_content_pct")

    @cached_property
    def liquid_limit_pct(self) -> Floats:
        return self._index_test("liquid_limit_pct")

    @cached_property
    def plasticity_index_pct(self) -> Floats:
        """That of the nearest test, else the mean of its stratum."""
        near = self._index_test("plasticity_index_pct")
        known = ~np.isnan(near)
        of_stratum = Groups.numbered(self.stratum).where(known).mean(near[known])
        return np.where(known, near, of_stratum[self.stratum])

    @cached_property
    def qt_mpa(self) -> Floats:
        return self.mean_of(self.profiles.qt_mpa)

    @cached_property
    def fs_kpa(self) -> Floats:
        cone = self.profiles.qt_mpa
        return self.mean_of(cone.with_values(cone.field("fs_kpa").astype(np.float64)))

    def mean_of(self, log: Series) -> Floats:
        """The geometric mean of the positive readings of a log, in the cells that it mostly covers."""
        positive = log.where(log.value > 0)
        _, top_m, base_m = self.span
        covered = positive.tested_m(*self.span) >= LEAST_COVER * (base_m - top_m)
        return np.where(covered, positive.geometric_mean(*self.span), np.nan)

    def nearest(self, records: pd.DataFrame, values: ArrayLike, reach_m: float) -> Series:
        """Each test stands for the ground of its own stratum, at its own location, that no other is nearer to."""
        found = steps.from_specimens(records, values, self._units, unlogged=False)
        return steps.within_reach(found, reach_m)

    def _index_test(self, name: str) -> Floats:
        samples = self.profiles.records("samples", name)
        usable = (
            samples[name].where(samples["condition"] != "remoulded") if name == "water_content_pct" else samples[name]
        )
        return self.nearest(samples, usable.where(usable > 0), INDEX_TEST_REACH_M).geometric_mean(*self.span)

    @cached_property
    def _units(self) -> Series:
        return steps.numbered_within_profiles(self.strata)

    @cached_property
    def _classes(self) -> tuple[Indices, NDArray[np.object_]]:
        return pd.factorize(self.soil_class)

    @cached_property
    def _matrix(self) -> NDArray[np.object_]:
        return self._read(words.matrix)

    @cached_property
    def _descriptions(self) -> tuple[Indices, NDArray[np.object_]]:
        return pd.factorize(self.steps.field("soil").astype(object))

    def _read(self, meaning: Callable[[str], Any]) -> NDArray[Any]:
        number, texts = self._descriptions
        return np.array([meaning(text) for text in (*texts, "")])[number]


def _divided(strata: Series) -> Series:
    thickness_m = strata.base_m - strata.top_m
    count = np.clip(np.ceil((thickness_m - TOLERANCE_M) / CELL_M), 1, MOST_CELLS).astype(np.intp)
    step, position = expand(np.zeros_like(count), count)
    each_m = (thickness_m / count)[step]
    top_m = strata.top_m[step]
    return replace(
        strata.where(step),
        top_m=(top_m + position * each_m).round(6),
        base_m=(top_m + (position + 1) * each_m).round(6),
    )
