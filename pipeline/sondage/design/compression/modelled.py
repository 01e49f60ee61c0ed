"""Settlement on the moduli of the ground model, with the band that their errors give."""

from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np
from numpy.typing import ArrayLike

from sondage.catalogue import compression as declared
from sondage.design.compression.base import LayerSum, SettlementOutcome, SliceSum
from sondage.design.compression.scatter import BAND_DEVIATIONS, LogNormalScatter
from sondage.design.core import Results, calculates
from sondage.ground import Profiles, Series, steps
from sondage.ground.model.belief import Rung
from sondage.ground.profiles import once_per_batch
from sondage.ground.settlement import Settlement, modulus_settlement
from sondage.ground.soils import COHESIVE, SOILS
from sondage.messages import compression as say
from sondage.messages.ground_model import CONSTRAINED_MODULI
from sondage.messages.notes import Notes
from sondage.numerics.ragged import Floats, divide, total

SECANT_KPA = 100.0
FAR_BEYOND_KPA = 2 * SECANT_KPA
VERY_SOFT_KPA = 20.0


def modelled_view(profiles: Profiles) -> Profiles:
    """The ground model's soils, weights and water, unless the settings keep to what was measured."""
    return _model(profiles) if profiles.derives else profiles


def modelled_log(name: str, profiles: Profiles) -> Series:
    """A parameter of the ground model. Where nothing may be derived, it holds what was given or measured."""
    return _model(profiles).parameter(name)


def _model(profiles: Profiles) -> Profiles:
    return profiles if profiles.is_modelled else profiles.modelled()


@dataclass(frozen=True, eq=False)
class ModelledSum(SliceSum):
    """A sum whose log is a modulus of the ground model, and whose settlement is in proportion to the pressure."""

    @classmethod
    def view(cls, profiles: Profiles) -> Profiles:
        return modelled_view(profiles)

    @cached_property
    def own_scatter(self) -> LogNormalScatter:
        return LogNormalScatter(np.hypot(*self._deviations))

    @property
    def characteristic_ratio(self) -> Floats:
        """[load] The settlement on the characteristic moduli of the whole loaded zone, over that on their medians."""
        return np.exp(BAND_DEVIATIONS * np.nan_to_num(np.hypot(*self._deviations)))

    @cached_property
    def breaches(self) -> Notes:
        """No test of its stratum stands behind the modulus of some peat or very soft soil."""
        zone = self.slices.zone
        derived = self._by_slice(self.slices.coverage.log.field("rung") > Rung.STRATUM)
        met = derived & ~np.isnan(_very_soft(self.slices.profiles).at(zone.profile, zone.middle_m))
        first_m = np.where(met, zone.top_m, np.inf).min(axis=1).round(2)
        return Notes(len(met)).add(met.any(axis=1), say.DERIVED_MODULUS_IN_VERY_SOFT_GROUND, depth_m=first_m)

    def outcome(self, net_kpa: Floats) -> SettlementOutcome:
        """One modulus for every stress cannot follow a large strain."""
        outcome = super().outcome(net_kpa)
        return replace(outcome, beyond_range=outcome.warnings.says(say.SLICE_STRAIN_LARGE))

    def show_working(self, results: Results, gross_kpa: Floats, net_kpa: Floats) -> None:
        super().show_working(results, gross_kpa, net_kpa)
        banded = self.own_scatter.known & ~self.reasons.said
        show = partial(results.value, self.method.name, self.load.profile, where=banded)
        shared, averaged = self._deviations
        show("τ", say.SHARED_DEVIATION, shared)
        show("σ", say.AVERAGED_DEVIATION, averaged)
        show("√(τ² + σ²)", say.DEVIATION, self.own_scatter.deviation)

    @cached_property
    def _step(self) -> np.ndarray:
        """[load, slice] The step of the log that stands for each slice, or -1."""
        zone = self.slices.zone
        cover = self.slices.coverage
        return np.where(cover.read_m > 0, cover.log.step_at(zone.profile, zone.middle_m), -1)

    def _by_slice(self, of_steps: np.ndarray) -> np.ndarray:
        """[load, slice] A value for each step of the log, with 0 for a slice that has none."""
        return np.append(of_steps, np.zeros(1, of_steps.dtype))[self._step]

    @cached_property
    def _deviations(self) -> tuple[Floats, Floats]:
        """[load] Of ln s: from the error that the whole site shares, and from the errors of single tests.

        Each slice weighs by its share of the settlement. The first error adds up in full, even across strata. The
        second adds up within one metre or one specimen, and in quadrature from one to the next.
        """
        log = self.slices.coverage.log
        slice_mm = np.maximum(self.settle(1.0).slice_mm[:, 0], 0)
        share = divide(slice_mm, total(slice_mm)[:, None])
        between, within = (
            share * self._by_slice(np.nan_to_num(log.field(name).astype(np.float64))) for name in ("between", "within")
        )
        starts = np.diff(self._by_slice(_independent_metre(log)), axis=1, prepend=-1) != 0
        above = np.cumsum(within, axis=1) - within
        alike_above = above - np.maximum.accumulate(np.where(starts, above, 0), axis=1)
        return total(between), np.sqrt(total(within * (within + 2 * alike_above)))


def _independent_metre(log: Series) -> Floats:
    """For each step, the whole metre in which it begins. The steps of one specimen all take that of the first."""
    measured = log.field("rung") == Rung.MEASURED
    goes_on = measured & np.roll(measured, 1) & (log.value == np.roll(log.value, 1))
    goes_on &= np.diff(log.profile, prepend=-1) == 0
    first = np.maximum.accumulate(np.where(goes_on, 0, np.arange(len(goes_on))))
    return np.floor(log.top_m[first])


@once_per_batch
def _very_soft(profiles: Profiles) -> Series:
    """Peat, and fine soil whose cu is that of very soft clay."""
    fine = steps.cut_by(profiles.soil_among(*COHESIVE), profiles.cu_kpa)
    cu_kpa = profiles.cu_kpa.at(fine.profile, (fine.top_m + fine.base_m) / 2)
    return fine.where((fine.value == SOILS.index("peat")) | (cu_kpa < VERY_SOFT_KPA))


@calculates(declared.MODULUS_SUM, records=CONSTRAINED_MODULI, log=partial(modelled_log, "constrained_modulus_kpa"))
@dataclass(frozen=True, eq=False)
class ModulusSum(ModelledSum, LayerSum):
    def settle(self, net_kpa: ArrayLike) -> Settlement:
        return modulus_settlement(self.slices, net_kpa)

    def outcome(self, net_kpa: Floats) -> SettlementOutcome:
        outcome = super().outcome(net_kpa)
        log = self.slices.coverage.log
        is_secant = self._by_slice((log.field("rung") > Rung.GIVEN) | (log.field("rule") == "indices"))
        far = (is_secant[:, None, :] & (self.slices.added_kpa(net_kpa) > FAR_BEYOND_KPA)).any(axis=-1)
        outcome.warnings.add(far, say.LOAD_BEYOND_SECANT(secant_kpa=SECANT_KPA, limit_kpa=FAR_BEYOND_KPA))
        return outcome
