"""Burland and Burbidge's settlement of a footing, from the SPT in sand and gravel."""

from dataclasses import dataclass, replace
from functools import cached_property, partial
from operator import attrgetter

import numpy as np

from sondage.catalogue.footing_settlement import BURLAND_BURBIDGE
from sondage.design.compression.base import Estimate, SettlementOutcome, peat_cautions
from sondage.design.compression.modelled import modelled_view
from sondage.design.compression.scatter import LogNormalScatter
from sondage.design.core import Results, calculates
from sondage.design.footing import granular
from sondage.design.footing.geometry import Footings
from sondage.ground import Profiles, Series, steps
from sondage.ground.cautions import reading_cautions, stress_cautions
from sondage.ground.descriptions import is_fine_sand
from sondage.ground.profiles import once_per_batch
from sondage.ground.settlement import Slices
from sondage.ground.soils import GRANULAR, UNKNOWN
from sondage.ground.zone import Slicing
from sondage.messages import footing_settlement as say
from sondage.messages.compression import DEVIATION, MOSTLY_ON_ASSUMED_MODULUS
from sondage.messages.design import AT_PRESSURE
from sondage.messages.footing import SHAPE_FACTOR
from sondage.messages.ground import NO_EFFECTIVE_STRESS, SPT_COUNTS
from sondage.messages.notes import Notes
from sondage.messages.slices import TEST_MET_NO_RESISTANCE
from sondage.methods.shallow import burland_burbidge as formula
from sondage.numerics.ragged import Floats, Indices, Mask, divide, total
from sondage.settings.footing import Footing
from sondage.store.tables.footings_working import SETTLEMENT_SLICES

DEEPEST_WIDTHS = 3.0
FALLING_WIDTHS = 2.0
LEAST_COUNT = 4.0
MOST_COUNT = 50.0  # A test usually stops here, and a higher count often means a cobble.
LOOSE_SHARE = 1 / 3


@once_per_batch
def corrected_counts(profiles: Profiles) -> Series:
    """N' wherever an SPT stands for ground that may be granular. The field `counted` holds N60 before any change.

    Ground of another kind holds 1, with no `counted`: it is known, so it is no gap in the log.
    """
    tests = profiles.n60
    tests = tests.where(~((tests.value <= 0) & _is_refusal(tests)))  # Such a refusal measures nothing.
    tests = steps.cut_by(tests, profiles.soil)
    middle_m = (tests.top_m + tests.base_m) / 2
    soil = profiles.soil_at(tests.profile, middle_m)
    words = profiles.logged("soil").field_at("soil", tests.profile, middle_m, "")
    fine = np.fromiter(map(is_fine_sand, words), bool, len(words))
    submerged = tests.field("depth_m").astype(np.float64) > profiles.water_depth_m[tests.profile]
    corrected = formula.burland_burbidge_blow_count(
        np.clip(tests.value, 0, MOST_COUNT), gravel=soil == "gravel", submerged_fine_sand=fine & submerged
    )
    tests = tests.with_fields(counted=tests.value).with_values(corrected).where(np.isin(soil, (*GRANULAR, UNKNOWN)))
    other = granular.not_granular(profiles)
    other = other.where(profiles.n60.present[other.profile])
    return steps.overlay(tests, replace(other, records=other.records[[]]).with_values(1.0))


def _is_refusal(tests: Series) -> Mask:
    return tests.records["refusal"].to_numpy(dtype=bool, na_value=False)[tests.record]


def _tested(log: Series) -> Series:
    return log.where(log.records["counted"].notna().to_numpy()[log.record])


@calculates(BURLAND_BURBIDGE, records=SPT_COUNTS, log=attrgetter("n60"))
@dataclass(frozen=True, eq=False)
class BurlandBurbidge(Estimate):
    """The formula has a depth of its own. The slices tell how much of the loaded zone is known, and what it holds."""

    case: Footing

    @classmethod
    def view(cls, profiles: Profiles) -> Profiles:
        return modelled_view(profiles)

    @classmethod
    def under(cls, footings: Footings) -> "BurlandBurbidge":
        profiles = footings.profiles
        slicing = Slicing.of(footings.case)
        return cls(
            Slices.under(profiles, footings.load, corrected_counts(profiles), slicing, SPT_COUNTS), footings.case
        )

    def settlement_mm(self, net_kpa: Floats) -> Floats:
        gross_kpa = net_kpa + self.overburden_kpa[:, None]
        sand_mm = self._compliance[:, None] * formula.compressing_kpa(gross_kpa, self._past_kpa[:, None])
        return np.where((net_kpa >= 0) & ~self.reasons.said[:, None], sand_mm + self._untested_mm(net_kpa), np.nan)

    def outcome(self, net_kpa: Floats) -> SettlementOutcome:
        outcome = super().outcome(net_kpa)
        outcome.warnings.add(self._untested_mm(net_kpa) > outcome.settlement_mm / 2, MOSTLY_ON_ASSUMED_MODULUS)
        return outcome

    @cached_property
    def own_scatter(self) -> LogNormalScatter:
        return LogNormalScatter(np.log(formula.standard_error(self._mean_count)))

    @cached_property
    def reasons(self) -> Notes:
        profiles = self.slices.profiles
        load = self.load
        other = granular.is_mostly_other(profiles, load, self._influenced_m)
        other |= profiles.soil_at(load.profile, load.depth_m) == "rock"
        notes = Notes(len(other)).add(other & profiles.n60.present[load.profile], say.GROUND_MOSTLY_NOT_GRANULAR)
        notes.merge(self.slices.coverage.reasons, ~notes.said)
        notes.add_first(np.isnan(self._mean_count), say.NO_SPT_UNDER_BASE)
        return notes.add_first(self.overburden_kpa < 0, NO_EFFECTIVE_STRESS)

    @cached_property
    def breaches(self) -> Notes:
        profiles = self.slices.profiles
        load = self.load
        notes = granular.other_soil_breaches(profiles, load, self._loaded_m)
        logged_m = np.fmin(self._influenced_m, corrected_counts(profiles).end_m[load.profile])
        notes.add(granular.is_unclassed(profiles, load, logged_m), say.SPT_IN_UNKNOWN_SOIL)
        notes.add(load.depth_m >= DEEPEST_WIDTHS * load.width_m, say.BURLAND_TOO_DEEP(widths=DEEPEST_WIDTHS))
        notes.add(self._mean_count < LEAST_COUNT, say.BURLAND_TOO_LOOSE(least=LEAST_COUNT))
        least = _tested(corrected_counts(profiles)).minimum(*self._span)
        notes.add(least == 0, TEST_MET_NO_RESISTANCE)
        notes.add((least > 0) & (least < LOOSE_SHARE * self._mean_count), say.MEAN_HIDES_LOOSE_LAYER, count=least)
        refused = self._counts.flagged("refusal").touches(*self._span)
        return notes.add(self._has_one_test & refused, say.ONE_REFUSAL_ONLY)

    def show_working(self, results: Results, gross_kpa: Floats, net_kpa: Floats) -> None:
        load = self.load
        name = self.method.name
        computed = ~self.reasons.said
        show = partial(results.value, name, load.profile, where=computed)
        show("zI", say.INFLUENCE_DEPTH, formula.influence_depth_m(load.width_m), "m")
        show("zN", say.AVERAGED_THICKNESS, self._averaged_m - load.depth_m, "m")
        show("N", say.MEAN_BLOW_COUNT, self._mean_count)
        show("Ic", say.COMPRESSIBILITY_INDEX, formula.compressibility_index(self._mean_count))
        show("σ'p", say.GREATEST_OVERBURDEN, self._past_kpa, "kPa")
        show("fs", SHAPE_FACTOR, formula.shape_factor(self.case.aspect))
        show("fl", say.THICKNESS_FACTOR, self._thickness_factor)
        show("ft", say.CREEP_FACTOR, formula.time_factor(self.case.time_years or 0.0))
        show("σ", DEVIATION, self.own_scatter.deviation)

        loaded = computed[:, None] & (net_kpa >= 0)
        untested_mm = self._untested_mm(net_kpa)
        context = Notes(gross_kpa.shape).add(loaded, AT_PRESSURE, pressure_kpa=gross_kpa)
        show = partial(results.value, name, load.profile[:, None], context=context)
        show("Δs", say.UNTESTED_SETTLEMENT, untested_mm, "mm", where=loaded & (untested_mm > 0))
        self._show_tests(results, gross_kpa, loaded, self.settlement_mm(net_kpa) - untested_mm)

    def _show_tests(self, results: Results, gross_kpa: Floats, loaded: Mask, sand_mm: Floats) -> None:
        """One slice for the ground of each test in the mean. The settlement is shared out by thickness."""
        load = self.load
        pieces = self._counts.pieces(load.profile, load.depth_m, self._averaged_m)
        of = pieces.ranges.of
        thickness_m = pieces.base_m - pieces.top_m
        share = divide(thickness_m, self._counts.tested_m(load.profile, load.depth_m, self._averaged_m)[of])
        by_piece = {
            "top_m": pieces.top_m,
            "base_m": pieces.base_m,
            "counted_m": thickness_m,
            "n60": self._counts.field("counted")[pieces.step].astype(np.float64),
            "corrected_n": self._counts.value[pieces.step],
        }
        results.add(
            SETTLEMENT_SLICES,
            load.profile[of, None],
            loaded[of],
            method=self.method.name,
            pressure_kpa=gross_kpa[of],
            settlement_mm=sand_mm[of] * share[:, None],
            **{name: values[:, None] for name, values in by_piece.items()},
        )

    def warnings(self) -> Notes:
        profiles = self.slices.profiles
        load = self.load
        notes = Notes(len(load.profile)).merge(self.breaches).merge(peat_cautions(self.slices))
        notes.merge(self.slices.coverage.warnings)
        unclassed = granular.is_unclassed(profiles, load, self.slices.read_span[2])
        notes.add(unclassed & ~notes.says(say.SPT_IN_UNKNOWN_SOIL), say.SOIL_TAKEN_AS_SAND)
        notes.add(self._has_one_test & ~notes.says(say.ONE_REFUSAL_ONLY), say.ONE_SPT_ONLY)
        averaged = load.profile, load.depth_m, self._averaged_m
        capped = self._counts.where(self._counts.field("counted") > MOST_COUNT)
        notes.add(capped.touches(*averaged), say.BLOW_COUNTS_CAPPED(most=MOST_COUNT))
        notes.merge(stress_cautions(profiles, load.profile, load.depth_m))
        return notes.merge(reading_cautions(profiles, self._counts, SPT_COUNTS, *averaged))

    @cached_property
    def _counts(self) -> Series:
        """N', with what the case assumes for untested ground."""
        return _tested(self.slices.coverage.log)

    @cached_property
    def _rigid_m(self) -> Floats:
        """The depth of the rigid base that the case gives; infinite if it gives none."""
        load = self.load
        rigid_m = np.full(len(load.profile), self.case.calculation_depth_m or np.inf)
        if self.case.untested_ground == "rigid":
            rigid_m = np.fmin(rigid_m, corrected_counts(self.slices.profiles).end_m[load.profile])
        return np.maximum(rigid_m, load.depth_m)

    @cached_property
    def _influenced_m(self) -> Floats:
        """The depth of zI, or of a rigid base or rock above it. A band of rock with soil under it is no base."""
        load = self.load
        profiles = self.slices.profiles
        base_m = np.minimum(load.depth_m + formula.influence_depth_m(load.width_m), self._rigid_m)
        rock = profiles.soil_among("rock")
        top_m = np.maximum(rock.with_values(rock.top_m).minimum(load.profile, load.depth_m, base_m), load.depth_m)
        solid = rock.covers(load.profile, top_m, np.fmin(base_m, profiles.soil.end_m[load.profile]))
        return np.where(solid, top_m, base_m)

    @cached_property
    def _span(self) -> tuple[Indices, Floats, Floats]:
        """The ground whose tests tell whether N falls with depth."""
        load = self.load
        base_m = np.minimum(load.depth_m + FALLING_WIDTHS * load.width_m, self._rigid_m)
        return load.profile, load.depth_m, np.maximum(base_m, self._influenced_m)

    @property
    def _loaded_m(self) -> Floats:
        return np.maximum(self.slices.zone.bottom_m, self._influenced_m)

    @cached_property
    def _averaged_m(self) -> Floats:
        """The depth down to which N is averaged."""
        load = self.load
        near = self._counts.mean(load.profile, load.depth_m, self._influenced_m)
        falls = self._counts.mean(*self._span) < near - 1e-9
        return np.where(falls, self._span[2], self._influenced_m)

    @cached_property
    def _mean_count(self) -> Floats:
        return self._counts.mean(self.load.profile, self.load.depth_m, self._averaged_m)

    @cached_property
    def _has_one_test(self) -> Mask:
        depths_m = self._counts.with_values(self._counts.field("depth_m"))
        return depths_m.minimum(*self._span) == depths_m.maximum(*self._span)

    @cached_property
    def _past_kpa(self) -> Floats:
        """σ'p: the overburden, or the preconsolidation stress that the user gave the layer under the base."""
        given_kpa = _given_preconsolidation_kpa(self.slices.profiles).at(self.load.profile, self.load.depth_m)
        return np.fmax(self.overburden_kpa, given_kpa)

    @cached_property
    def _thickness_factor(self) -> Floats:
        return formula.thickness_factor(self._influenced_m - self.load.depth_m, self.load.width_m)

    @cached_property
    def _compliance(self) -> Floats:
        """The settlement in mm for each kPa of the bracket."""
        factor = formula.shape_factor(self.case.aspect) * formula.time_factor(self.case.time_years or 0.0)
        return (
            factor * self._thickness_factor * self.load.width_m**0.7 * formula.compressibility_index(self._mean_count)
        )

    def _untested_mm(self, net_kpa: Floats) -> Floats:
        """The compression of the untested ground, if the case gives it a modulus."""
        stressed_m = total(self.slices.zone.influence * self.slices.coverage.assumed_m)
        return 1000 * net_kpa * stressed_m[:, None] / (self.case.untested_modulus_kpa or np.inf)


@once_per_batch
def _given_preconsolidation_kpa(profiles: Profiles) -> Series:
    layers = profiles.records("layers", "preconsolidation_kpa")
    given = steps.from_intervals(len(profiles), layers, layers["preconsolidation_kpa"])
    return steps.within(given, profiles.soil_among(*GRANULAR))
