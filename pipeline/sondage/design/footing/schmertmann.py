"""Schmertmann's settlement of a footing, from the cone in sand."""

from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np
from numpy.typing import ArrayLike

from sondage.catalogue.footing_settlement import SCHMERTMANN
from sondage.design.compression.base import SettlementOutcome, SliceSum
from sondage.design.compression.modelled import modelled_view
from sondage.design.core import Results, calculates
from sondage.design.footing import granular
from sondage.design.footing.geometry import Footings
from sondage.ground import Profiles, Series
from sondage.ground.coverage import coverage
from sondage.ground.profiles import once_per_batch
from sondage.ground.settlement import Settlement, Slices
from sondage.ground.zone import Load, Slicing, Zone
from sondage.messages import footing_settlement as say
from sondage.messages.design import AT_PRESSURE
from sondage.messages.footing import NET_PRESSURE, SHAPE_FACTOR
from sondage.messages.ground import CONE_READINGS, NO_EFFECTIVE_STRESS
from sondage.messages.notes import Notes
from sondage.methods.laboratory.load_steps import KPA_PER_MPA
from sondage.methods.shallow import schmertmann as formula
from sondage.numerics.ragged import Floats, divide
from sondage.settings.footing import Footing

LEAST_OVERBURDENS = 1.5


@once_per_batch
def cone_mpa(profiles: Profiles) -> Series:
    """qc, or qt where the record gives only that. In sand they hardly differ."""
    log = profiles.qt_mpa
    qc_mpa = log.field("qc_mpa").astype(np.float64)
    log = replace(log, records=log.records.drop(columns="uncorrected"))
    return log.with_values(np.where(np.isnan(qc_mpa), log.value, qc_mpa))


@calculates(SCHMERTMANN, records=CONE_READINGS, log=cone_mpa)
@dataclass(frozen=True, eq=False)
class Schmertmann(SliceSum):
    """The slices end where Iz does, or at the case's calculation depth if that comes first."""

    case: Footing

    @classmethod
    def view(cls, profiles: Profiles) -> Profiles:
        return modelled_view(profiles)

    @classmethod
    def under(cls, footings: Footings) -> "Schmertmann":
        case = footings.case
        load = footings.load
        slicing = Slicing.of(case)
        end_m = load.depth_m + formula.StrainDiagram.of(case.aspect).end_widths * load.width_m
        zone = Zone.down_to(load, np.minimum(end_m, case.calculation_depth_m or np.inf).round(6), case.slice_m)
        cover = coverage(zone, cone_mpa(footings.profiles), slicing, CONE_READINGS)
        other = granular.is_mostly_other(footings.profiles, load, zone.near_m)
        reasons = Notes(len(other)).add(other & cover.log.present[load.profile], say.GROUND_MOSTLY_NOT_GRANULAR)
        reasons.merge(cover.reasons, ~reasons.said)
        reasons.add_first(np.isnan(_peak_overburden_kpa(footings.profiles, load, case)), NO_EFFECTIVE_STRESS)
        return cls(Slices(footings.profiles, zone, slicing, replace(cover, reasons=reasons), CONE_READINGS), case)

    def settle(self, net_kpa: ArrayLike) -> Settlement:
        slices = self.slices
        load = self.load
        net = np.atleast_2d(np.asarray(net_kpa, dtype=np.float64))
        net = np.where(net >= 0, net, np.nan)
        edges = ((slices.zone.edges_m - load.depth_m[:, None]) / load.width_m[:, None])[:, None, :]
        areas = np.diff(self._diagram.area(edges, self._peak(net)[:, :, None]), axis=-1)
        iz = divide(areas, np.diff(edges, axis=-1))
        qc_mpa = slices.mean[:, None, :]
        modulus_kpa = self._diagram.modulus_ratio * KPA_PER_MPA * qc_mpa
        factor = self._c1(net) * self._c2 / (self._diagram.c3 if self.case.schmertmann_c3 else 1)
        used = {"qc_mpa": qc_mpa, "young_modulus_kpa": modulus_kpa, "strain_influence": iz}
        return Settlement(slices, slices.added_kpa(net), (factor * net)[:, :, None] * iz / modulus_kpa, used)

    @cached_property
    def breaches(self) -> Notes:
        """The stress of a long footing reaches below the end of Iz, and fine soil there settles too."""
        slices = self.slices
        stressed = Zone.under(self.load, slices.slicing, cone_mpa(slices.profiles).end_m[self.load.profile])
        base_m = np.maximum(slices.zone.bottom_m, stressed.bottom_m)
        return granular.other_soil_breaches(slices.profiles, self.load, base_m)

    def warnings(self) -> Notes:
        unclassed = granular.is_unclassed(self.slices.profiles, self.load, self.slices.read_span[2])
        notes = super().warnings().add(unclassed, say.SOIL_TAKEN_AS_SAND)
        return notes.add(self.case.schmertmann_c3, say.SCHMERTMANN_WITH_C3(factor=self._diagram.c3))

    def outcome(self, net_kpa: Floats) -> SettlementOutcome:
        outcome = super().outcome(net_kpa)
        low = net_kpa < (LEAST_OVERBURDENS - 1) * self.overburden_kpa[:, None]
        outcome.warnings.add(low, say.SCHMERTMANN_PRESSURE_LOW(ratio=LEAST_OVERBURDENS))
        return replace(outcome, beyond_range=low)

    def show_working(self, results: Results, gross_kpa: Floats, net_kpa: Floats) -> None:
        super().show_working(results, gross_kpa, net_kpa)
        computed = ~self.reasons.said
        show = partial(results.value, self.method.name, self.load.profile, where=computed)
        show("σ'v0", say.OVERBURDEN_AT_BASE, self.overburden_kpa, "kPa")
        show("σ'vp", say.OVERBURDEN_AT_PEAK, self._peak_kpa, "kPa")
        show("E/qc", say.CONE_MODULUS_RATIO, self._diagram.modulus_ratio)
        show("C2", say.CREEP_FACTOR, self._c2)
        show("C3", SHAPE_FACTOR, self._diagram.c3 if self.case.schmertmann_c3 else np.nan)

        loaded = computed[:, None] & (net_kpa >= 0)
        context = Notes(gross_kpa.shape).add(loaded, AT_PRESSURE, pressure_kpa=gross_kpa)
        show = partial(results.value, self.method.name, self.load.profile[:, None], context=context, where=loaded)
        show("q", NET_PRESSURE, net_kpa, "kPa")
        show("C1", say.EMBEDMENT_FACTOR, self._c1(net_kpa))
        show("Izp", say.PEAK_INFLUENCE, self._peak(np.maximum(net_kpa, 0)))

    @property
    def _diagram(self) -> formula.StrainDiagram:
        return formula.StrainDiagram.of(self.case.aspect)

    @cached_property
    def _peak_kpa(self) -> Floats:
        return _peak_overburden_kpa(self.slices.profiles, self.load, self.case)

    def _peak(self, net_kpa: Floats) -> Floats:
        return formula.peak_influence(net_kpa, self._peak_kpa[:, None])

    def _c1(self, net_kpa: Floats) -> Floats:
        return formula.embedment_factor(net_kpa, self.overburden_kpa[:, None])

    @property
    def _c2(self) -> float:
        return formula.creep_factor(self.case.time_years or formula.FIRST_YEARS)


def _peak_overburden_kpa(profiles: Profiles, load: Load, case: Footing) -> Floats:
    """[load] σ'vp; NaN where the unit weights and the water leave no effective stress."""
    peak_m = load.depth_m + formula.StrainDiagram.of(case.aspect).peak_widths * load.width_m
    stress_kpa = profiles.effective_stress_kpa(load.profile, peak_m)
    return np.where(stress_kpa > 0, stress_kpa, np.nan)
