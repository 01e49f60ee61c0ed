"""Profiles whose parameters, soils and water are those of the ground model."""

from dataclasses import replace
from functools import cached_property

import numpy as np

from sondage.ground import steps
from sondage.ground.profiles import Profiles
from sondage.ground.series import Series
from sondage.ground.soils import soil_numbers
from sondage.numerics.ragged import Floats

MODELLED = ("unit_weight_kn_m3", "cu_kpa", "friction_angle_deg", "constrained_modulus_kpa", "young_modulus_kpa")
MEASURED_COHESION_SHARE = 0.5  # The characteristic c' of one test, with a coefficient of variation of 0.4.


class ModelledProfiles(Profiles):
    """A series of a parameter holds its medians or, in the `characteristic` view, its characteristic values.

    Its records have the columns of `ground_parameters`, with `median` for the value. They also have `rung`, and the
    deviations `between` and `within`. Stresses always come from the median unit weights.
    """

    is_modelled = True
    characteristic = False

    @classmethod
    def of(cls, profiles: Profiles, *, characteristic: bool) -> "ModelledProfiles":
        view = profiles._alike(cls, profiles.rows, profiles.design_water_m)
        view.characteristic = characteristic
        return view

    def _at(self, rows: np.ndarray, design_water_m: float | None) -> "ModelledProfiles":
        view = self._alike(ModelledProfiles, rows, design_water_m)
        view.characteristic = self.characteristic
        return view

    def parameter(self, name: str) -> Series:
        if name in self._parameters:
            return self._parameters[name]
        if name == "poisson_ratio":
            given = super().parameter(name)
            usual = self.model.poisson_ratio(self.rows)
            series = steps.overlay(given, replace(usual, records=usual.records[[]].assign(owner=-1)))
        elif name in (*MODELLED, "n60"):
            series = self.model.parameter(name, self.rows)
            series = series.where(~series.field("contradicted"))
            series = series.with_values(series.field("characteristic")) if self.characteristic else series
        else:
            return super().parameter(name)
        self._parameters[name] = series
        return series

    @cached_property
    def cu_kpa(self) -> Series:
        series = self.parameter("cu_kpa")
        return replace(series, records=series.records.assign(cu_kpa=series.records["median"]))

    @cached_property
    def drained_friction_deg(self) -> Series:
        series = self.parameter("friction_angle_deg")
        if not self.characteristic:
            return series
        records = series.records
        share = np.where(records["origin"] == "measured", MEASURED_COHESION_SHARE, 1.0)
        return replace(series, records=records.assign(cohesion_kpa=share * records["cohesion_kpa"]))

    @cached_property
    def unit_weight_kn_m3(self) -> Series:
        return self.over_default_weight(self.model.parameter("unit_weight_kn_m3", self.rows))

    @cached_property
    def soil(self) -> Series:
        return self.strata.with_values(soil_numbers(self.strata.records["soil_class"])[self.strata.record])

    @cached_property
    def water_depth_m(self) -> Floats:
        if self.design_water_m is not None:
            return np.full(len(self), self.design_water_m)
        return self.model.water.design_m[self.rows] if self.derives else self.measured().water_depth_m
