"""What every settlement method offers. Arrays are [load] or [load, pressure], and pressures are net."""

from abc import ABC, abstractmethod
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, ClassVar, Self

import numpy as np
from numpy.typing import ArrayLike

from sondage.catalogue import Method
from sondage.design.compression.measured_scatter import LoadBands, MeasuredScatter
from sondage.design.compression.scatter import LoadScatter, LogNormalScatter
from sondage.design.core import Calculation, Results
from sondage.ground import Profiles
from sondage.ground.bands import Bands
from sondage.ground.calibration import Calibration
from sondage.ground.settlement import Settlement, Slices
from sondage.ground.zone import Influence, Load, Slicing, Zone
from sondage.messages import compression as say
from sondage.messages.notes import Notes
from sondage.messages.slices import PRESSURE_BELOW_OVERBURDEN
from sondage.numerics.ragged import Floats, Mask, total
from sondage.store.tables.footings_working import SETTLEMENT_SLICES

LARGE_STRAIN = 0.2


@dataclass(frozen=True, eq=False)
class SettlementOutcome:
    """[load, pressure] The settlements of one method, with all that is said of them."""

    settlement_mm: Floats  # NaN exactly where the calculation is declined.
    reasons: Notes
    warnings: Notes
    beyond_range: Mask | bool = False  # Where the pressure itself is outside the method's range.


@dataclass(frozen=True, eq=False)
class Estimate(ABC):
    """One method under a batch of loads, ready to be asked about any pressure."""

    calculation: ClassVar[Calculation[Any]]  # Set by `calculates`.

    slices: Slices
    measured_bands: LoadBands = field(default=(), kw_only=True)  # Empty unless measurements speak for some load.

    @classmethod
    def view(cls, profiles: Profiles) -> Profiles:
        """The view of the ground that gives the method its soils and stresses, and so its net pressure."""
        return profiles

    @property
    def method(self) -> Method:
        return self.calculation.method

    @property
    def load(self) -> Load:
        return self.slices.zone.load

    @cached_property
    def overburden_kpa(self) -> Floats:
        """[load] Effective, at the base."""
        return self.slices.profiles.effective_stress_kpa(self.load.profile, self.load.depth_m)

    @abstractmethod
    def settlement_mm(self, net_kpa: Floats) -> Floats:
        """NaN where there is no result."""

    @abstractmethod
    def warnings(self) -> Notes:
        """[load] All that does not depend on the pressure, breaches included."""

    def outcome(self, net_kpa: Floats) -> SettlementOutcome:
        """The settlement with all that is to be said of it."""
        reasons = Notes(net_kpa.shape).merge(self.reasons[:, None]).add_first(net_kpa < 0, PRESSURE_BELOW_OVERBURDEN)
        warnings = Notes(net_kpa.shape).merge(self.warnings()[:, None])
        return SettlementOutcome(self.settlement_mm(net_kpa), reasons, warnings)

    @abstractmethod
    def show_working(self, results: Results, gross_kpa: Floats, net_kpa: Floats) -> None:
        """Store what a checker needs to redo the result by hand."""

    @property
    def reasons(self) -> Notes:
        """Why a load has no settlement at any pressure."""
        return self.slices.coverage.reasons

    @cached_property
    def breaches(self) -> Notes:
        """Where the records put a load outside the method's range. What is merely unknown is only warned of."""
        return Notes(len(self.load.profile))

    def peak_mm(self, net_kpa: Floats) -> Floats:
        """The largest settlement at any pressure up to this one, which is what a search must use."""
        return self.settlement_mm(net_kpa)

    @property
    def own_scatter(self) -> LoadScatter:
        """That which the method comes with. By default no load has any."""
        return LogNormalScatter(np.zeros(len(self.load.profile)))

    @cached_property
    def scatter(self) -> LoadScatter:
        """What gives each load its band and its probabilities."""
        return MeasuredScatter(self.own_scatter, self.measured_bands) if self.measured_bands else self.own_scatter

    def beside_measurements(self, bands: Bands) -> Self:
        """With the bands that measured settlements of footings give its method."""
        sites = self.slices.profiles.locations["site"].to_numpy(dtype=object)[self.load.profile].tolist()
        best = {site: next(iter(bands.of("footing_settlement", self.method.name, site)), None) for site in set(sites)}
        return replace(self, measured_bands=tuple(map(best.get, sites))) if any(best.values()) else self

    def band_mm(self, settlement_mm: Floats) -> tuple[Floats, Floats]:
        return self.scatter.band(settlement_mm)


@dataclass(frozen=True, eq=False)
class SliceSum(Estimate):
    """A method that adds up the strains of slices."""

    @abstractmethod
    def settle(self, net_kpa: ArrayLike) -> Settlement:
        """Slice by slice."""

    def warnings(self) -> Notes:
        notes = Notes(len(self.load.profile)).merge(self.breaches)
        return notes.merge(peat_cautions(self.slices)).merge(self.slices.warnings())

    def settlement_mm(self, net_kpa: Floats) -> Floats:
        return self.settle(net_kpa).settlement_mm

    def outcome(self, net_kpa: Floats) -> SettlementOutcome:
        settled = self.settle(net_kpa)
        warnings = Notes(settled.settlement_mm.shape).merge(self.warnings()[:, None])
        counted = self.slices.coverage.read_m[:, None, :] > 0
        warnings.add(
            (counted & (settled.strain > LARGE_STRAIN)).any(axis=-1),
            say.SLICE_STRAIN_LARGE,
            strain_pct=LARGE_STRAIN * 100,
        )
        assumed_mm = total(np.where(self.slices.coverage.assumed_m[:, None, :] > 0, settled.slice_mm, 0))
        warnings.add(assumed_mm > settled.settlement_mm / 2, say.MOSTLY_ON_ASSUMED_MODULUS)
        return SettlementOutcome(settled.settlement_mm, settled.reasons(), warnings)

    def show_working(self, results: Results, gross_kpa: Floats, net_kpa: Floats) -> None:
        settled = self.settle(net_kpa)
        zone = self.slices.zone
        cover = self.slices.coverage
        counted_m = cover.read_m + cover.assumed_m
        by_slice = {"top_m": zone.top_m, "base_m": zone.base_m, "counted_m": counted_m}
        results.add(
            SETTLEMENT_SLICES,
            zone.profile[:, :, None],
            ~np.isnan(settled.settlement_mm)[:, :, None] & (counted_m > 0)[:, None, :],
            method=self.method.name,
            pressure_kpa=gross_kpa[:, :, None],
            sigma_v0_kpa=self.slices.sigma_v0_kpa[:, None, :],
            added_stress_kpa=settled.added_kpa,
            settlement_mm=settled.slice_mm,
            **{name: values[:, None, :] for name, values in by_slice.items()},
            **settled.parameters,
        )


@dataclass(frozen=True, eq=False)
class LayerSum(SliceSum):
    """A method that adds up the one-dimensional compression of slices, under a load of any shape."""

    cut: ClassVar[bool] = True  # No slice straddles two steps of the log.

    calibration: Calibration | None = None

    @classmethod
    def under(cls, profiles: Profiles, load: Load, slicing: Slicing, calibration: Calibration | None = None) -> Self:
        """Only a calibrated method needs the calibration."""
        log = cls.calculation.log(profiles)
        slices = Slices.under(cls.view(profiles), load, log, slicing, cls.calculation.records, cut=cls.cut)
        return cls(slices, calibration)

    def with_influence(self, influence: Influence) -> Self:
        """The same slices under other stresses, as at another point of the same load."""
        zone = Zone(replace(self.load, influence=influence), self.slices.zone.edges_m)
        return replace(self, slices=replace(self.slices, zone=zone))


def peat_cautions(slices: Slices) -> Notes:
    """[load] Warns of peat in the loaded zone, since no method here counts its creep."""
    load = slices.zone.load
    return Notes(len(load.profile)).add(
        slices.profiles.soil_among("peat").touches(load.profile, load.depth_m, slices.zone.bottom_m),
        say.PEAT_IN_LOADED_ZONE,
    )
