"""The ground at each of many locations: what its own records say, or those that it borrows."""

from collections.abc import Callable, Collection
from dataclasses import replace
from functools import cached_property, wraps
from typing import TYPE_CHECKING, TypeVar
from weakref import WeakKeyDictionary

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray

from sondage.ground import readings, steps
from sondage.ground.readings import Reading
from sondage.ground.records import PENETRATION_COLUMNS, SiteRecords
from sondage.ground.series import DEEPEST_M, Series
from sondage.ground.soils import SOILS, soil_names, soil_numbers
from sondage.methods.constants import WATER_KN_M3
from sondage.methods.insitu.penetration import SPT_MIDDLE_M, TESTS
from sondage.methods.laboratory.load_steps import MeasuredSteps
from sondage.numerics.ragged import Floats, Indices
from sondage.settings import Settings
from sondage.settings.ground import GroundSettings
from sondage.store import Database

if TYPE_CHECKING:
    from sondage.ground.model.site import GroundModel

CONE_REACH_M = 0.5
SPT_REACH_M = 1.5  # Up and down: half of the widest usual spacing.
STRENGTHS = {"cu_kpa": readings.UNDRAINED, "friction_angle_deg": readings.DRAINED}
LIMIT_PRESSURES = ("pl_mpa", "pl_net_mpa")
View = TypeVar("View", bound="Profiles")


class Profiles:
    """A batch of locations, numbered from 0. Each `Series` is built when first used.

    Every step of a series leads to its record, whose `owner` tells a borrowed one (see `lender_names`).

    These are the measured values. With a ground model behind them, no specimen stands for another stratum, and a
    contradicted strength is left out. `modelled` gives the same locations with the gaps filled.
    """

    is_modelled = False

    def __init__(
        self,
        records: SiteRecords,
        ground: GroundSettings,
        rows: Indices,
        design_water_m: float | None,
        model: "GroundModel | None" = None,
    ) -> None:
        self._records = records
        self.ground = ground
        self.rows = rows
        self.design_water_m = design_water_m
        self._model = model
        self.locations = records.locations.take(rows).reset_index(drop=True)
        self._parameters: dict[str, Series] = {}
        self._soundings: dict[str, pd.DataFrame] = {}  # Readings put in place of the profiles' own, by test.
        self._views: dict[bool, Profiles] = {}

    @classmethod
    def as_recorded(cls, db: Database, settings: Settings, sites: Collection[str] | None = None) -> "Profiles":
        """Every location of the sites, in the order of site and name. There is no ground model behind them."""
        records = SiteRecords(db, sites, settings.fit.pairing.distance_m)
        return Profiles(records, settings.ground, np.arange(len(records.locations)), None)

    @classmethod
    def load(
        cls, db: Database, settings: Settings, sites: Collection[str] | None = None, soil_models: str | None = None
    ) -> "Profiles":
        """The same, with their ground model. `soil_models` is the JSON of the models; by default the shipped ones."""
        from sondage.ground.model.site import GroundModel

        recorded = cls.as_recorded(db, settings, sites)
        return recorded.with_model(GroundModel(recorded, soil_models))

    def with_model(self, model: "GroundModel") -> "Profiles":
        return Profiles(self._records, self.ground, self.rows, self.design_water_m, model)

    @property
    def has_model(self) -> bool:
        return self._model is not None

    @property
    def model(self) -> "GroundModel":
        if self._model is None:
            raise TypeError("These profiles have no ground model; `Profiles.load` gives one.")
        return self._model

    @property
    def derives(self) -> bool:
        """Whether the settings let the ground model fill what was not measured."""
        return self.ground.derive

    def modelled(self, *, characteristic: bool = False) -> "Profiles":
        """The same locations as the ground model has them: its medians, or its characteristic values."""
        if characteristic not in self._views:
            self._views[characteristic] = self.model.view(self, characteristic=characteristic)
        return self._views[characteristic]

    def measured(self) -> "Profiles":
        """The same locations with nothing derived."""
        return self._alike(Profiles, self.rows, self.design_water_m) if self.is_modelled else self

    def take(self, which: ArrayLike) -> "Profiles":
        """Some of the profiles, by number or mask. They still borrow from those left out."""
        return self._at(self.rows[np.asarray(which)], self.design_water_m)

    def whole_sites(self) -> "Profiles":
        """Every location of the sites that these belong to."""
        site = self._records.locations["site"]
        rows = np.flatnonzero(site.isin(self.locations["site"].unique()))
        return self if len(rows) == len(self) else self._at(rows, self.design_water_m)

    def with_water(self, depth_m: float | None) -> "Profiles":
        """With a design water depth in place of the recorded one."""
        return self if depth_m is None else self._at(self.rows, depth_m)

    def _at(self, rows: Indices, design_water_m: float | None) -> "Profiles":
        return self._alike(Profiles, rows, design_water_m)

    def _alike(self, kind: type[View], rows: Indices, design_water_m: float | None) -> View:
        return kind(self._records, self.ground, rows, design_water_m, self._model)

    def with_probing_of(self, locations: ArrayLike, test: str = "dpt") -> "Profiles":
        """With each profile's readings of that test taken from the given location, numbered as in `rows`."""
        profiles = self._at(self.rows, self.design_water_m)
        profiles._soundings[test] = self._records.sounding_from(test, self.rows, np.asarray(locations, dtype=np.intp))
        return profiles

    def __len__(self) -> int:
        return len(self.rows)

    @property
    def numbers(self) -> Indices:
        return np.arange(len(self))

    def records(self, table: str, *needed: str) -> pd.DataFrame:
        """Each profile's rows of a table. It takes a lender's if none of its own has a value in a `needed` column."""
        return self._records.holding(table, needed).at(self.rows)

    def set_aside(self, table: str, *needed: str) -> pd.DataFrame:
        """Those of `records` in which a `needed` value was implausible, and is left empty."""
        return self._records.holding(table, needed).set_aside.at(self.rows)

    def has_set_aside(self, table: str, *needed: str) -> bool:
        """Whether there are such records anywhere at the sites."""
        return len(self._records.holding(table, needed).set_aside.rows) > 0

    def lender_names(self, owner: ArrayLike, profile: ArrayLike) -> NDArray[np.object_]:
        """The name of each record's `owner`; empty where that is the profile itself, or nobody (-1)."""
        owner = np.asarray(owner)
        names = self._records.locations["location"].to_numpy(dtype=object)[owner]
        return np.where((owner < 0) | (owner == self.rows[np.asarray(profile)]), "", names)

    @cached_property
    def qd_mpa(self) -> Series:
        """The dynamic resistance. Where two probings of one location overlap, the lower qd holds."""
        rows = self._sounding("dpt")
        return steps.up_to_surface(steps.from_intervals(len(self), rows, rows["qd_mpa"]))

    @cached_property
    def n60(self) -> Series:
        """N60, or N with the flag `energy_assumed` where the energy is unknown.

        A test stands only for ground of its own class of soil, within `SPT_REACH_M`.
        """
        tests, counts = self.spt_counts()
        return steps.within_reach(steps.from_specimens(tests, counts, self.logged_soil), SPT_REACH_M)

    def spt_counts(self) -> tuple[pd.DataFrame, pd.Series]:
        """Each SPT at the middle of its drive, and its N60. That is N where the flag `energy_assumed` is set."""
        rows = self._sounding("spt")
        tests = rows.assign(depth_m=rows["depth_m"] + SPT_MIDDLE_M, energy_assumed=rows["n60"].isna())
        return tests, rows["n60"].fillna(rows["n_spt"])

    @cached_property
    def qt_mpa(self) -> Series:
        """qt, or qc with the flag `uncorrected` where there is no correction for the pore pressure."""
        rows = self._sounding("cpt")
        rows = rows.assign(uncorrected=rows["qt_mpa"].isna())
        readings = steps.from_points(len(self), rows, rows["qt_mpa"].fillna(rows["qc_mpa"]), from_surface=True)
        return steps.within_reach(readings, CONE_REACH_M)

    def resistance(self, test: str) -> Series:
        """The log that a calibration of this penetration test applies to."""
        return getattr(self, TESTS[test].column)

    def _sounding(self, test: str) -> pd.DataFrame:
        return self._soundings[test] if test in self._soundings else self.records(test, *PENETRATION_COLUMNS[test])

    @cached_property
    def blows_per_100mm(self) -> Series:
        rows = self.records("dpt", "blows")
        advance_m = (rows["base_m"] - rows["top_m"]).where(lambda advance: advance > 0)
        return steps.up_to_surface(steps.from_intervals(len(self), rows, rows["blows"] * 0.1 / advance_m))

    @cached_property
    def em_mpa(self) -> Series:
        return steps.from_points(len(self), self._pmt, self._pmt["em_mpa"], from_surface=True)

    @cached_property
    def pl_mpa(self) -> Series:
        return steps.from_points(len(self), self._pmt, self._pmt["pl_mpa"], from_surface=True)

    @cached_property
    def pl_net_mpa(self) -> Series:
        return steps.from_points(len(self), self._pmt, self._pmt["pl_net_mpa"], from_surface=True)

    @cached_property
    def qc_mpa(self) -> Series:
        rows = self.records("cpt", "qc_mpa")
        return steps.from_points(len(self), rows, rows["qc_mpa"])

    @cached_property
    def n_spt(self) -> Series:
        """N as it was counted, or N60 where the record gives only that."""
        rows = self.records("spt", "n_spt", "n60")
        return steps.from_points(len(self), rows, rows["n_spt"].fillna(rows["n60"]))

    @cached_property
    def soil(self) -> Series:
        """The class of soil, as a position in SOILS: that of the layers, else that named beside a test or a sample."""
        logs = [self.logged_soil]
        for table in ("pmt", "cpt", "spt", "samples"):
            if self._records.holding(table).rows.empty:
                continue
            rows = self.records(table, "soil", "soil_class").dropna(subset="depth_m")
            rows = rows.dropna(subset=["soil", "soil_class"], how="all").reset_index(drop=True)
            logs.append(steps.from_points(len(self), rows, soil_numbers(rows["soil_class"]), from_surface=True))
        classed = [log.where(log.value > 0) for log in logs[1:]]
        return steps.overlay(logs[0], *classed, *logs[1:])

    def soil_at(self, profile: ArrayLike, depth_m: ArrayLike) -> NDArray[np.object_]:
        """The name of the class of soil at each depth; "unknown" where no record gives one."""
        return soil_names(self.soil.at(profile, depth_m))

    def soil_among(self, *names: str) -> Series:
        """The ground whose soil is of one of these classes. `sondage.ground.soils` declares their families."""
        return self.soil.where(np.isin(self.soil.value, [SOILS.index(name) for name in names]))

    @cached_property
    def strata(self) -> Series:
        """As `sondage.ground.model.strata.find_strata` describes them."""
        return self.model.strata.of_profiles(self.rows)

    def given(self, reading: Reading) -> Series:
        """The user's own values: those that the settings give a stratum, else those of the layers."""
        layers = self.records("layers", *reading.needed)
        series = steps.from_intervals(len(self), layers, reading.of(layers))
        if self._model is None or not (self.ground.strata or self.ground.profiles):
            return series
        strata = self.strata
        stated = strata.records.reindex(columns=layers.columns).assign(owner=-1, shear_test="CD")
        of_strata = replace(strata, records=stated).with_values(reading.of(stated).to_numpy()[strata.record])
        return steps.overlay(of_strata, series)

    def parameter(self, name: str) -> Series:
        """A column of `layers`; where that is empty, the same column of the nearest sample in the same stratum."""
        if name not in self._parameters:
            reading = Reading.column(name)
            series = self.given(reading)
            if name in self._records.holding("samples").rows:
                series = steps.overlay(series, self._of_specimens(reading))
            self._parameters[name] = series
        return self._parameters[name]

    @cached_property
    def oedometer(self) -> Series:
        """Steps whose records hold e0, cc, cs and preconsolidation_kpa, as far as they are known; the value is e0."""
        return steps.overlay(self.given(readings.OEDOMETER), self._of_specimens(readings.OEDOMETER))

    @property
    def load_steps(self) -> MeasuredSteps:
        """The measured curves, by the numbers in the field `curve` of a series."""
        return self._records.load_steps

    @cached_property
    def curves(self) -> Series:
        """Steps whose records are specimens with a measured curve."""
        return self._of_specimens(readings.CURVE)

    @cached_property
    def compressibility(self) -> Series:
        """Steps whose records hold a positive `mv_m2_mn`, or a `curve` to take it from."""
        return steps.overlay(self.given(readings.MV), self._of_specimens(readings.MV_OR_CURVE))

    @cached_property
    def indices_or_curves(self) -> Series:
        """As `oedometer`, with the specimens that have only a measured curve too."""
        return steps.overlay(self.given(readings.OEDOMETER), self._of_specimens(readings.OEDOMETER_OR_CURVE))

    @cached_property
    def cu_kpa(self) -> Series:
        """The undrained strength, else the cohesion of a UU test."""
        return self._uncontradicted("cu_kpa")

    @cached_property
    def drained_friction_deg(self) -> Series:
        """φ', from any test but a UU one, even if `shear_test` is empty. c' is the field `cohesion_kpa`."""
        return self._uncontradicted("friction_angle_deg")

    def recorded_strength(self, name: str) -> Series:
        """`cu_kpa` or `friction_angle_deg`, whatever other evidence says of it."""
        return steps.overlay(self.given(STRENGTHS[name]), self._of_specimens(STRENGTHS[name]))

    @cached_property
    def unit_weight_kn_m3(self) -> Series:
        """The bulk unit weight at every depth. The field `assumed` marks one that is taken from the settings."""
        if not self.ground.use_recorded_weights:
            return self._default_weight
        # A specimen's weight holds for its class of soil, so that design and the fits take the same stresses.
        weight = Reading.column("unit_weight_kn_m3")
        samples = self.records("samples", *weight.needed)
        of_specimens = steps.from_specimens(samples, weight.of(samples), self.logged_soil)
        return steps.overlay(self.given(weight), of_specimens, self._default_weight)

    def over_default_weight(self, weights: Series) -> Series:
        return steps.overlay(weights, self._default_weight)

    @property
    def stated_unit_weight_kn_m3(self) -> Floats:
        """The weight that the settings state for each profile; NaN where they leave it to the default."""
        is_stated = "unit_weight_kn_m3" in self.ground.model_fields_set or not self.ground.use_recorded_weights
        return self._of_site("unit_weight_kn_m3", self.ground.unit_weight_kn_m3 if is_stated else np.nan)

    @cached_property
    def water_depth_m(self) -> Floats:
        """The depth of the water table. Where it is unknown it is infinite, so that the ground is dry."""
        if self.design_water_m is not None:
            return np.full(len(self), self.design_water_m)
        depth = self.recorded_water[0]
        setting = np.inf if self.ground.water_depth_m is None else self.ground.water_depth_m
        return np.where(np.isnan(depth), self._of_site("water_depth_m", setting), depth)

    @property
    def recorded_water(self) -> tuple[Floats, Indices]:
        """The recorded depth of the water, NaN if there is none, and the location that it was recorded at."""
        depth, owner = self._records.water
        return depth[self.rows], owner[self.rows]

    def total_stress_kpa(self, profile: ArrayLike, depth_m: ArrayLike) -> Floats:
        return self.unit_weight_kn_m3.integral(profile, 0.0, depth_m)

    def pore_pressure_kpa(self, profile: ArrayLike, depth_m: ArrayLike) -> Floats:
        return WATER_KN_M3 * np.maximum(np.subtract(depth_m, self.water_depth_m[np.asarray(profile)]), 0)

    def effective_stress_kpa(self, profile: ArrayLike, depth_m: ArrayLike) -> Floats:
        """σ'v0. It may be 0 or less where the soil is recorded as lighter than water, so check before dividing."""
        return self.total_stress_kpa(profile, depth_m) - self.pore_pressure_kpa(profile, depth_m)

    def stress_at_rest_kpa(self, profile: ArrayLike, depth_m: ArrayLike) -> Floats:
        """The total horizontal stress at rest, σh0 = K0 σ'v0 + u."""
        return self.ground.k0 * self.effective_stress_kpa(profile, depth_m) + self.pore_pressure_kpa(profile, depth_m)

    @cached_property
    def logged_soil(self) -> Series:
        """The class of soil, as a position in SOILS, from the layers alone."""
        layers = self.records("layers", "soil", "soil_class")
        codes = np.where(layers[["soil", "soil_class"]].notna().any(axis=1), soil_numbers(layers["soil_class"]), np.nan)
        return steps.from_intervals(len(self), layers, codes, rank=(layers["base_m"] - layers["top_m"]).to_numpy())

    def logged(self, name: str) -> Series:
        """Steps whose records are the layers that fill this column of text; the thinnest where several overlap."""
        layers = self.records("layers", name)
        thickness_m = (layers["base_m"] - layers["top_m"]).to_numpy()
        return steps.from_intervals(len(self), layers, readings.one_if(layers[name].notna()), rank=thickness_m)

    @cached_property
    def _pmt(self) -> pd.DataFrame:
        """Tests with both limit pressures. One that the record lacks follows from the horizontal stress at rest."""
        rows = self.records("pmt", "em_mpa", *LIMIT_PRESSURES)
        rows = rows[rows["depth_m"] >= 0].reset_index(drop=True)
        tested = (self if self.design_water_m is None else self._at(self.rows, None)).measured()
        rest_mpa = tested.stress_at_rest_kpa(rows["profile"].to_numpy(), rows["depth_m"].to_numpy()) / 1000
        net = rows["pl_net_mpa"].fillna((rows["pl_mpa"] - rest_mpa).clip(lower=0))
        return rows.assign(pl_net_mpa=net, pl_mpa=rows["pl_mpa"].fillna(net + rest_mpa))

    def _of_specimens(self, reading: Reading) -> Series:
        samples = self.records("samples", *reading.needed)
        values = reading.of(samples)
        return steps.from_specimens(
            samples, values, self._ground_of_specimens if values.notna().any() else self.logged_soil
        )

    @cached_property
    def _ground_of_specimens(self) -> Series:
        """The logged ground, with one number for all that a specimen may stand for."""
        if self._model is None:
            return self.logged_soil
        strata = self.strata
        is_described = self.logged_soil.touches(strata.profile, strata.top_m, strata.base_m)
        return steps.numbered_within_profiles(strata.where(strata.field("logged").astype(bool) & is_described))

    def _uncontradicted(self, name: str) -> Series:
        recorded = self.recorded_strength(name)
        tested = any(len(self._records.holding(table).rows) for table in ("samples", *PENETRATION_COLUMNS))
        if self._model is None or not (tested and len(recorded.value)):
            return recorded
        return steps.without(recorded, self.model.contradicted(name, self.rows))

    @cached_property
    def _default_weight(self) -> Series:
        weight = self._of_site("unit_weight_kn_m3", self.ground.unit_weight_kn_m3)
        rows = pd.DataFrame({"profile": self.numbers, "top_m": 0.0, "base_m": DEEPEST_M, "owner": -1})
        return steps.from_intervals(len(self), rows.assign(assumed=self.ground.use_recorded_weights), weight)

    def _of_site(self, name: str, default: float) -> Floats:
        values = {site: getattr(ground, name) for site, ground in self.ground.sites.items()}
        return self.locations["site"].map(values).astype(np.float64).fillna(default).to_numpy()


Derived = TypeVar("Derived")


def once_per_batch(derive: Callable[[Profiles], Derived]) -> Callable[[Profiles], Derived]:
    """Keep a derived series for as long as its profiles live, since a search asks for it at every width."""
    derived: WeakKeyDictionary[Profiles, Derived] = WeakKeyDictionary()

    @wraps(derive)
    def remembered(profiles: Profiles) -> Derived:
        if profiles not in derived:
            derived[profiles] = derive(profiles)
        return derived[profiles]

    return remembered
