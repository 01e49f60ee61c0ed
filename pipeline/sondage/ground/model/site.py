"""The ground model of some whole sites. Each part is built when it is first asked for."""

from functools import cached_property

import numpy as np

from sondage.ground.model.cavities import cavity_notes
from sondage.ground.model.cells import GroundCells
from sondage.ground.model.parameters import Parameters
from sondage.ground.model.strata import find_strata
from sondage.ground.model.view import ModelledProfiles
from sondage.ground.model.water import WaterModel, find_water
from sondage.ground.profiles import Profiles
from sondage.ground.series import Series
from sondage.ground.soil_models import SoilModels
from sondage.ground.soil_models.model import SHIPPED
from sondage.messages.notes import Notes
from sondage.numerics.ragged import Indices


class GroundModel:
    """`recorded` holds every location of the sites, and a `row` is a location's number there."""

    def __init__(self, recorded: Profiles, soil_models: str | None) -> None:
        self._recorded = recorded
        self._soil_models = soil_models
        self._series: dict[str, Series] = {}
        self._contradicted: dict[str, Series] = {}

    @cached_property
    def strata(self) -> Series:
        return find_strata(self._recorded)

    @cached_property
    def water(self) -> WaterModel:
        return find_water(self._recorded)

    @cached_property
    def cavities(self) -> Notes:
        """For each row, the hazard of a void that is logged there or nearby."""
        return cavity_notes(self._recorded)

    def view(self, profiles: Profiles, *, characteristic: bool) -> Profiles:
        return ModelledProfiles.of(profiles, characteristic=characteristic)

    def parameter(self, name: str, rows: Indices) -> Series:
        """Its steps hold the medians. Where nothing is derived, a contradicted value is among them, and flagged."""
        if name not in self._series:
            self._series[name] = self._parameters.ladder(name).series(derive=self._recorded.derives)
        return self._series[name].of_profiles(self._numbers[rows])

    def poisson_ratio(self, rows: Indices) -> Series:
        return self._parameters.cells.steps.with_values(self._parameters.poisson_ratio).of_profiles(self._numbers[rows])

    def contradicted(self, name: str, rows: Indices) -> Series:
        """The ground whose recorded cu or φ' is contradicted by other evidence."""
        if name not in self._contradicted:
            self._contradicted[name] = self._parameters.contradicted(name, self._logged.recorded_strength(name))
        return self._contradicted[name].of_profiles(self._numbers[rows])

    @cached_property
    def _logged(self) -> Profiles:
        """Only the locations that have strata, so that a million probings with no log cost nothing."""
        return self._recorded.with_model(self).take(self.strata.present)

    @cached_property
    def _numbers(self) -> Indices:
        """Each row's number among those, or -1."""
        present = self.strata.present
        return np.where(present, np.cumsum(present) - 1, -1)

    @cached_property
    def _parameters(self) -> Parameters:
        logged = self._logged
        models = SoilModels.from_json(self._soil_models) if self._soil_models else SoilModels.load(SHIPPED)
        return Parameters(GroundCells(logged, logged.strata), self.water.likely_m[logged.rows], models)
