"""The five parameters of the ground model, each from its own kinds of evidence."""

from dataclasses import replace
from functools import cached_property

import numpy as np
import pandas as pd

from sondage.ground import readings
from sondage.ground.model import priors
from sondage.ground.model.belief import NO_SPREAD, Belief, Rung
from sondage.ground.model.blows import Blows, find_blows
from sondage.ground.model.cells import GroundCells
from sondage.ground.model.known import KnownValues, on_cells
from sondage.ground.model.ladder import Contradicts, Ladder, ParameterKind, never_contradicts
from sondage.ground.model.priors import Priors
from sondage.ground.plausibility import implausible
from sondage.ground.readings import Reading
from sondage.ground.series import Series
from sondage.ground.soil_models import SoilModels
from sondage.ground.soil_models.prediction import in_region
from sondage.ground.soil_models.terms import SOFT
from sondage.ground.soils import UNKNOWN
from sondage.methods.constants import WATER_KN_M3
from sondage.methods.elasticity import constrained_over_young
from sondage.methods.insitu.soil_rules import USUAL_STRENGTH_KPA
from sondage.methods.insitu.strength_rules import spt_young_modulus_kpa
from sondage.methods.laboratory.load_steps import KPA_PER_MPA, MODULUS_RANGE_KPA
from sondage.methods.shallow.oedometer import oedometer_strain
from sondage.numerics.ragged import Floats, Indices, Mask, divide, first_given

WEIGHT = ParameterKind(0.075)
STRENGTH = ParameterKind(0.4, by_vane=True)
FRICTION = ParameterKind(0.1, is_angle=True)
MODULUS = ParameterKind(0.45)
BLOWS = ParameterKind(0.3)

LEAST_STRESS_KPA = 2.0
USUAL_POISSON_RATIO = 0.3
STIFF_POISSON_RATIO = 0.2
STIFF_KPA = 75.0
GREATEST_POISSON_RATIO = 0.45  # For the passage between E and M, which has no limit at 0.5.
# A value is contradicted if it is this many times what a penetration test or the description shows.
TOO_STRONG = 3.0
TOO_STIFF = 4.0
TOO_STEEP = 1.35  # On tan φ'.
WEAK_KPA = 45.0  # A cu or an M is only held against evidence of ground as weak as this.


class Parameters:
    """The ladder of each parameter over the same cells. `water_m` is the likely water table of each profile."""

    def __init__(self, cells: GroundCells, water_m: Floats, models: SoilModels) -> None:
        self.cells = cells
        self._profiles = cells.profiles
        self._water_m = water_m
        self._models = models

    def ladder(self, name: str) -> Ladder:
        return getattr(self, name)

    @cached_property
    def unit_weight_kn_m3(self) -> Ladder:
        """A weight that the settings state is the user's own value, for the ground that has no record."""
        cells = self.cells
        stated = self._profiles.stated_unit_weight_kn_m3[cells.profile]
        recorded = self._profiles.ground.use_recorded_weights
        evidence = self._recorded(Reading.column("unit_weight_kn_m3")) if recorded else []
        tested = [stratum for one in evidence for stratum in np.unique(cells.stratum[one.test_cell])]
        prior = priors.unit_weight(cells, weighed=np.isin(cells.stratum, tested))
        prior.median[~np.isnan(stated)] = np.nan
        prior.fill(True, stated, NO_SPREAD, Rung.GIVEN, "settings")
        return Ladder(WEIGHT, cells, prior, evidence, self._blows.field_tests, {})

    @cached_property
    def cu_kpa(self) -> Ladder:
        prior = self._cu_prior
        flags = self._flags(prior) | {"soft_derived": self._soft}
        return self._ladder(STRENGTH, prior, self._strengths, flags, self._contradicts_cu)

    @cached_property
    def friction_angle_deg(self) -> Ladder:
        prior = self._friction_prior

        def critical(derived: Belief) -> Floats:
            """No clay shears at less than its critical angle. Tests that fall short of the rule lower that too."""
            peak_deg = FRICTION.stated(np.minimum(prior.median, derived.median))
            return np.where(prior.rule == "plasticity", FRICTION.held(peak_deg - priors.PEAK_OVER_CRITICAL_DEG), np.nan)

        evidence = self._recorded(readings.DRAINED)
        ladder = self._ladder(FRICTION, prior, evidence, self._flags(prior), self._contradicts_friction)
        return replace(ladder, already_cautious=critical)

    @cached_property
    def constrained_modulus_kpa(self) -> Ladder:
        prior = self._priors.modulus(self._known_cu_kpa)

        def contradicts(values: Floats, cell: Indices, rung: Rung) -> Mask:
            return (rung is Rung.MEASURED) & self._weak[cell] & (values > TOO_STIFF * prior.median[cell])

        flags = self._flags(prior) | {"soft_derived": self._soft}
        return self._ladder(MODULUS, prior, self._moduli(), flags, contradicts)

    @cached_property
    def young_modulus_kpa(self) -> Ladder:
        """From M, but for firm or stiff clay that has only its SPT: there it is Stroud's, from real foundations."""
        confined = self.constrained_modulus_kpa
        factor = 1 / self._confinement
        prior = confined.derived.take(np.arange(len(self.cells)))
        prior.median[:] *= factor
        prior.rule[np.isin(prior.rule, ("soil_model", "blow_count_limit"))] = "elasticity"
        n60 = self._blows.here
        by_stroud = self.cells.are("clay", "marl") & ~self._soft & (self._blows.belief.rung == Rung.MEASURED)
        by_stroud &= (prior.rule == "elasticity") & (prior.rung > Rung.STRATUM)
        prior.median[by_stroud] = np.nan
        prior.fill(
            by_stroud, spt_young_modulus_kpa(n60, soil="clay"), priors.MODULUS_FROM_TEST, Rung.CORRELATION, "stroud"
        )
        untested = np.empty(0, dtype=np.intp)  # The tests of M have corrected this prior already.
        evidence = [
            replace(one, test_value=np.empty(0), test_cell=untested)
            for one in (self._given_young, *(one.times(factor, "elasticity") for one in confined.evidence))
        ]

        def contradicts(values: Floats, cell: Indices, rung: Rung) -> Mask:
            return confined.contradicts(values / factor[cell], cell, rung)

        return self._ladder(MODULUS, prior, evidence, confined.flags | {"by_stroud": by_stroud}, contradicts)

    @cached_property
    def n60(self) -> Ladder:
        return self._ladder(BLOWS, self._blows.belief, [], {"energy_assumed": self._blows.energy_assumed})

    @cached_property
    def poisson_ratio(self) -> Floats:
        cells = self.cells
        given = self._profiles.given(Reading.column("poisson_ratio")).at(cells.profile, cells.middle_m)
        stiff = cells.fine & (first_given(self._known_cu_kpa, self._cu_prior.median) >= STIFF_KPA)
        return first_given(given, np.where(stiff, STIFF_POISSON_RATIO, USUAL_POISSON_RATIO))

    def contradicted(self, name: str, recorded: Series) -> Series:
        """The parts of a recorded cu or φ' that other evidence contradicts."""
        pieces, cell = on_cells(self.cells, recorded)
        contradicts = self._contradicts_cu if name == "cu_kpa" else self._contradicts_friction
        of_specimen = pd.notna(pieces.field("sample"))
        as_given, as_measured = (contradicts(pieces.value, cell, rung) for rung in (Rung.GIVEN, Rung.MEASURED))
        return pieces.where(np.where(of_specimen, as_measured, as_given) & ~self._stated(name)[cell])

    def _ladder(
        self,
        kind: ParameterKind,
        prior: Belief,
        evidence: list[KnownValues],
        flags: dict[str, Mask],
        contradicts: Contradicts = never_contradicts,
    ) -> Ladder:
        return Ladder(kind, self.cells, prior, evidence, self._blows.field_tests, flags, contradicts)

    def _recorded(self, reading: Reading) -> list[KnownValues]:
        samples = self._profiles.records("samples", *reading.needed)
        return [
            KnownValues.given(self.cells, self._profiles.given(reading)),
            KnownValues.measured(self.cells, samples, reading.of(samples)),
        ]

    def _stated(self, name: str) -> Mask:
        """Where the settings give the value. The engineer has the last word, so nothing contradicts it."""
        return ~np.isnan(self.cells.steps.field(name).astype(np.float64))

    def _contradicts_cu(self, values: Floats, cell: Indices, rung: Rung) -> Mask:
        shown_kpa = np.fmax(self._cu_prior.median, USUAL_STRENGTH_KPA * self._blows.here)
        evident = (
            self._blows.local
            if rung is Rung.GIVEN
            else self._blows.local | ~np.isnan(self.cells.described_strength_kpa)
        )
        held = evident & (shown_kpa < WEAK_KPA) & ~self.cells.rock & ~self._stated("cu_kpa")
        return held[cell] & (values > TOO_STRONG * shown_kpa[cell])

    def _contradicts_friction(self, values: Floats, cell: Indices, rung: Rung) -> Mask:
        loose = self.cells.described_blows[1] <= 10
        evident = self._blows.local if rung is Rung.GIVEN else self._blows.local | loose
        held = evident & self.cells.coarse & ~self._stated("friction_angle_deg")
        return held[cell] & (FRICTION.held(values) > TOO_STEEP * self._friction_prior.median[cell])

    def _moduli(self) -> list[KnownValues]:
        """From mv, E or the oedometer's indices in the layers; then from the specimens."""
        cells = self.cells
        profiles = self._profiles
        mv = profiles.given(readings.MV)
        indices, cell = on_cells(cells, profiles.given(readings.OEDOMETER))
        of_indices = _secant_kpa(indices.records.take(indices.record), self._priors.sigma_v0_kpa[cell])
        samples = profiles.records("samples", "constrained_modulus_kpa", "mv_m2_mn", *readings.INDICES)
        cell = cells.steps.step_at(samples["profile"].to_numpy(), samples["depth_m"].to_numpy(dtype=np.float64))
        reported_kpa = first_given(
            divide(KPA_PER_MPA, samples["mv_m2_mn"].where(samples["mv_m2_mn"] > 0)),
            _secant_kpa(samples, np.append(self._priors.sigma_v0_kpa, np.nan)[cell]),
        )
        measured_kpa = np.where(samples["curve"].isna(), reported_kpa, samples["constrained_modulus_kpa"])
        unsound = implausible("constrained_modulus_kpa", measured_kpa, np.append(cells.soil_class, UNKNOWN)[cell])
        return [
            KnownValues.given(cells, mv.with_values(divide(KPA_PER_MPA, mv.field("mv_m2_mn")))),
            self._given_young.times(self._confinement, "elasticity"),
            KnownValues.given(cells, indices.with_values(of_indices), "indices"),
            KnownValues.measured(cells, samples, np.where(unsound, np.nan, measured_kpa)),
        ]

    def _flags(self, prior: Belief) -> dict[str, Mask]:
        """What is to be said of a derived value."""
        cells = self.cells
        modelled = np.isin(prior.rule, ("soil_model", "blow_count_limit"))
        sources = self._models.sources.values()
        places = self._profiles.locations
        elsewhere = np.any([~in_region(source, places) for source in sources], axis=0)
        # A soil model takes the count of the rest of the stratum only where the log names no strength.
        by_stratum = np.isin(prior.rule, ("peck", "spt_modulus")) | (modelled & np.isnan(cells.described_strength_kpa))
        by_spt = (prior.rung == Rung.CORRELATION) & (self._blows.local | by_stratum)
        return {
            "soil_assumed": cells.unclassed,
            "out_of_region": modelled & elsewhere[cells.profile] & np.isnan(cells.qt_mpa),
            "synthetic_model": modelled & any(source.synthetic for source in sources),
            "energy_assumed": by_spt & self._blows.energy_assumed,
        }

    @cached_property
    def _blows(self) -> Blows:
        return find_blows(self.cells)

    @cached_property
    def _priors(self) -> Priors:
        cells = self.cells
        weights = self._profiles.over_default_weight(self.unit_weight_kn_m3.series(derive=True))
        total_kpa = weights.integral(cells.profile, 0.0, cells.middle_m)
        water_kpa = WATER_KN_M3 * np.maximum(cells.middle_m - self._water_m[cells.profile], 0)
        return Priors(cells, self._blows, self._models, total_kpa, np.maximum(total_kpa - water_kpa, LEAST_STRESS_KPA))

    @cached_property
    def _cu_prior(self) -> Belief:
        return self._priors.cu()

    @cached_property
    def _friction_prior(self) -> Belief:
        return self._priors.friction(self._known_cu_kpa)

    @cached_property
    def _strengths(self) -> list[KnownValues]:
        return self._recorded(readings.UNDRAINED)

    @cached_property
    def _known_cu_kpa(self) -> Floats:
        """The given or the measured cu of each cell."""
        sound = (one.where(~self._contradicts_cu(one.steps.value, one.cell, one.rung)) for one in self._strengths)
        return first_given(*(one.steps.geometric_mean(*self.cells.span) for one in sound))

    @cached_property
    def _weak(self) -> Mask:
        return self._blows.local & (self._cu_prior.median < WEAK_KPA)

    @cached_property
    def _soft(self) -> Mask:
        cells = self.cells
        soft = (cells.described_strength_kpa < SOFT["described_strength_kpa"]) | (self._blows.here < SOFT["n60"] / 2)
        return (cells.fine & (soft | cells.organic)) | cells.are("peat")

    @cached_property
    def _given_young(self) -> KnownValues:
        return KnownValues.given(self.cells, self._profiles.given(Reading.column("young_modulus_kpa")))

    @cached_property
    def _confinement(self) -> Floats:
        return np.asarray(constrained_over_young(np.minimum(self.poisson_ratio, GREATEST_POISSON_RATIO)))


def _secant_kpa(rows: pd.DataFrame, sigma_v0_kpa: Floats) -> Floats:
    """M by the oedometer's indices; NaN where one that it needs is missing."""
    indices = {name: rows[name].to_numpy(dtype=np.float64) for name in ("e0", "cc", "cs", "preconsolidation_kpa")}
    return divide(MODULUS_RANGE_KPA, oedometer_strain(sigma_v0_kpa, np.full(len(rows), MODULUS_RANGE_KPA), **indices))
