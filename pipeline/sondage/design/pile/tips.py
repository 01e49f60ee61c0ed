"""Unit resistance under each tip, by each method."""

from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np

from sondage.design.pile.strata import CLASS_LETTERS, Piles, PileStrata, SoilNames, f62_class, stored_class
from sondage.design.pile.windows import clipped_integral, linear_integral, mean_reading
from sondage.ground import Series
from sondage.ground.parameters.derived import is_derived_in_poor_ground
from sondage.ground.series import TOLERANCE_M
from sondage.ground.soils import COHESIVE, GRANULAR, MADE_GROUND, UNKNOWN
from sondage.messages import Text
from sondage.messages.notes import Notes
from sondage.messages.pile import resistance as say
from sondage.methods import piles as formulas
from sondage.methods.piles.coefficients import StaticTest
from sondage.methods.piles.nf262 import EMBEDMENT_REACH_WIDTHS
from sondage.methods.piles.resistance import FULL_EMBEDMENT_WIDTHS, PEAK_CLIP
from sondage.methods.piles.spt import WIDTHS_ABOVE_TIP, WIDTHS_BELOW_TIP
from sondage.methods.piles.strength import DEEP_NC, cohesion_factor, greatest_nq
from sondage.numerics.ragged import Floats, Mask, divide

LARGEST_QD_MPA = 15.0
MOST_TIP_BY_NQ_MPA = 12.0  # The limit of API RP 2GEO in very dense sand.


@dataclass(frozen=True, eq=False)
class BearingLayer:
    """The soil at each tip, the length of pile inside it, and the window over which the log is averaged."""

    soil: SoilNames
    anchorage_m: Floats
    top_m: Floats
    base_m: Floats

    @classmethod
    def under(cls, strata: PileStrata, piles: Piles) -> "BearingLayer":
        soil, anchorage_m = strata.bearing_layer(piles)
        window = formulas.tip_window(piles.tip_m, diameter_m=strata.case.diameter_m, anchorage_m=anchorage_m)
        return cls(soil, anchorage_m, window.top_m, window.base_m)

    @property
    def granular(self) -> Mask:
        return np.isin(self.soil, GRANULAR)


@dataclass(frozen=True, eq=False)
class TipResistance:
    """The unit resistance under each tip, by one method."""

    bearing: BearingLayer
    qb_kpa: Floats  # NaN where the method does not cover the soil.
    working: dict[str, np.ndarray]  # Columns of `pile_tips`.
    cautions: dict[Text, Mask] = field(default_factory=dict)  # Each warning, with the piles that it concerns.
    obstacles: dict[Text, Mask] = field(default_factory=dict)  # Each reason that comes before a lack of readings.

    def reasons(self, piles: Piles, log: Series, records: Text) -> Notes:
        """Why a tip has no resistance."""
        soil = self.bearing.soil
        top_m, base_m = self.bearing.top_m, self.bearing.base_m
        end_m = log.end_m[piles.profile]
        notes = Notes(len(piles))
        for obstacle, concerned in self.obstacles.items():
            notes.add_first(concerned, obstacle)
        notes.add_first(end_m < base_m - TOLERANCE_M, say.LOG_TOO_SHORT, records=records, end_m=end_m, needed_m=base_m)
        gap = ~log.covers(piles.profile, top_m, base_m)
        notes.add_first(gap, say.TIP_UNTESTED, records=records, top_m=top_m, base_m=base_m)
        blank = np.isnan(self.qb_kpa)
        notes.add_first(blank & (soil == UNKNOWN), say.TIP_SOIL_UNKNOWN)
        notes.add_first(np.isin(soil, MADE_GROUND), say.TIP_IN_MADE_GROUND)
        for name in np.unique(soil[blank]).tolist():
            notes.add_first(blank & (soil == name), say.TIP_SOIL_NOT_COVERED(soil=say.SOILS[name]))
        return notes


TipRule = Callable[[PileStrata, Series, Piles], TipResistance]


def nf262(test: StaticTest, strata: PileStrata, log: Series, piles: Piles) -> TipResistance:
    case = strata.case
    bearing = BearingLayer.under(strata, piles)
    reading_mpa, embedment = _equivalent(test, log, piles, bearing, case.diameter_m, EMBEDMENT_REACH_WIDTHS)
    largest = formulas.nf_p94_262_tip_factor_max(
        bearing.soil, test=test, category=case.category, vibrated=case.vibrated
    )
    factor = formulas.nf_p94_262_tip_factor(
        embedment, test=test, category=case.category, soil=bearing.soil, vibrated=case.vibrated
    )
    working = {"reading": reading_mpa, "embedment_widths": embedment, "factor_max": largest, "factor": factor}
    cautions = _range_cautions(test, log, piles, bearing, embedment, case.diameter_m)
    return TipResistance(bearing, 1000 * factor * reading_mpa, working, cautions)


def f62(test: StaticTest, strata: PileStrata, log: Series, piles: Piles) -> TipResistance:
    case = strata.case
    bearing = BearingLayer.under(strata, piles)
    reading_mpa, embedment = _equivalent(test, log, piles, bearing, case.diameter_m, np.inf)
    found = f62_class(test, bearing.soil, reading_mpa)
    weaker = np.maximum(found.index, 0)
    # The factor of a displacement pile in sand falls as the class rises, so both neighbours of a gap are tried.
    classes = np.stack([weaker, np.minimum(weaker + found.in_gap, 2)])
    factors = formulas.fascicule_62_tip_factor(
        bearing.soil, soil_class=CLASS_LETTERS[classes], test=test, displaces_soil=case.technique.displaces_soil
    )
    factor = factors.min(axis=0)
    taken = stored_class(np.where(factors[1] < factors[0], classes[1], found.index), bearing.soil)
    working = {"reading": reading_mpa, "embedment_widths": embedment, "factor": factor, "f62_class": taken}
    out_of_range = _range_cautions(test, log, piles, bearing, embedment, case.diameter_m)
    cautions = {say.TIP_BETWEEN_CLASSES: found.in_gap, **out_of_range}
    return TipResistance(bearing, 1000 * factor * reading_mpa, working, cautions)


def spt(strata: PileStrata, log: Series, piles: Piles) -> TipResistance:
    width_m = strata.case.diameter_m
    first_m = np.minimum(log.start_m[piles.profile], piles.tip_m)
    top_m = np.maximum(piles.tip_m - WIDTHS_ABOVE_TIP * width_m, first_m)
    base_m = piles.tip_m + WIDTHS_BELOW_TIP * width_m
    bearing = BearingLayer(*strata.bearing_layer(piles), top_m, base_m)
    blows = np.where(bearing.granular, mean_reading(log, piles.profile, top_m, base_m), np.nan)
    per_blow_kpa = formulas.spt_tip_kpa(
        1.0,
        sigma_v0_kpa=strata.effective_stress_kpa(piles.profile, piles.tip_m),
        slenderness=piles.tip_m / width_m,
        displaces_soil=strata.case.technique.displaces_soil,
    )
    working = {"reading": blows, "factor": per_blow_kpa}
    is_bored = not strata.case.technique.displaces_soil and not strata.case.is_micropile
    above_usual = per_blow_kpa > formulas.oneill_reese_tip_kpa(1.0, diameter_m=width_m)
    cautions: dict[Text, Mask] = {
        say.TIP_IN_GRAVEL: bearing.soil == "gravel",
        say.BORED_SPT_BASE_HIGH: is_bored & above_usual,
    }
    return TipResistance(bearing, per_blow_kpa * blows, working, cautions)


def dpt(strata: PileStrata, log: Series, piles: Piles) -> TipResistance:
    bearing = BearingLayer.under(strata, piles)
    qd_mpa, _ = _equivalent("cpt", log, piles, bearing, strata.case.diameter_m, 0.0)  # Its peaks are clipped like qc.
    cautions: dict[Text, Mask] = {say.TIP_QD_TOO_HIGH: qd_mpa > LARGEST_QD_MPA, say.TIP_NOT_GRANULAR: ~bearing.granular}
    return TipResistance(bearing, 1000 * qd_mpa, {"reading": qd_mpa}, cautions)


def undrained(strata: PileStrata, log: Series, piles: Piles) -> TipResistance:
    bearing = BearingLayer.under(strata, piles)
    cu_kpa = np.where(bearing.granular, np.nan, mean_reading(log, piles.profile, bearing.top_m, bearing.base_m))
    qb_kpa = formulas.undrained_tip_kpa(
        cu_kpa, total_stress_kpa=strata.profiles.total_stress_kpa(piles.profile, piles.tip_m)
    )
    obstacles = _poor_ground(strata, log, piles, bearing)
    if strata.is_modelled:
        obstacles |= {say.TIP_SOIL_NOT_COVERED(soil=say.SOILS[name]): bearing.soil == name for name in GRANULAR}
    return TipResistance(bearing, qb_kpa, {"reading": cu_kpa, "factor": np.array(DEEP_NC)}, {}, obstacles)


def drained(strata: PileStrata, log: Series, piles: Piles) -> TipResistance:
    case = strata.case
    bearing = BearingLayer.under(strata, piles)
    span = piles.profile, bearing.top_m, bearing.base_m
    cohesion_kpa = mean_reading(log.with_values(np.nan_to_num(log.field("cohesion_kpa").astype(np.float64))), *span)
    friction_deg = mean_reading(log, *span)
    nq = np.full(len(piles), case.nq or np.nan)
    cautions: dict[Text, Mask] = {}
    if strata.is_modelled:  # The case's one Nq was chosen for one soil, and the model reaches every other too.
        greatest = greatest_nq(friction_deg, granular=bearing.granular)
        cautions = {say.NQ_REDUCED: greatest < nq, say.TIP_DRAINED_IN_FINE_SOIL: np.isin(bearing.soil, COHESIVE)}
        nq = np.minimum(nq, greatest)
    nc = cohesion_factor(nq, friction_deg) if case.nc is None else case.nc
    stress_kpa = strata.effective_stress_kpa(piles.profile, piles.tip_m)
    qb_kpa = formulas.drained_tip_kpa(stress_kpa, nq=nq, cohesion_kpa=cohesion_kpa, nc=nc)
    working = {"reading": stress_kpa, "factor": nq, "nc": np.asarray(nc)}
    cautions |= nq_cautions(nq * stress_kpa)
    return TipResistance(bearing, qb_kpa, working, cautions, _poor_ground(strata, log, piles, bearing))


def nq_cautions(qb_kpa: Floats) -> dict[Text, Mask]:
    """Nq σ'v grows with depth without end, and the resistance of a real tip does not."""
    return {say.NQ_TIP_TOO_HIGH(most_mpa=MOST_TIP_BY_NQ_MPA): qb_kpa > 1000 * MOST_TIP_BY_NQ_MPA}


def _poor_ground(strata: PileStrata, log: Series, piles: Piles, bearing: BearingLayer) -> dict[Text, Mask]:
    """On the ground model, a tip may bear on fill or peat only where their strength was measured."""
    if not strata.is_modelled:
        return {}
    poor = log.where(is_derived_in_poor_ground(log)).touches(piles.profile, bearing.top_m, bearing.base_m)
    return {say.TIP_IN_MADE_GROUND: np.isin(bearing.soil, MADE_GROUND), say.TIP_IN_POOR_GROUND: poor}


def _equivalent(
    test: StaticTest, log: Series, piles: Piles, bearing: BearingLayer, width_m: float, reach_widths: float
) -> tuple[Floats, Floats]:
    """The equivalent reading ple* or qce, and the effective embedment Def/B over `reach_widths` above the tip."""
    under = piles.profile, bearing.top_m, bearing.base_m
    above = piles.profile, np.maximum(piles.tip_m - reach_widths * width_m, 0), piles.tip_m
    if test == "pmt":
        in_window = linear_integral(log, *under)
        in_reach = linear_integral(log, *above)
    else:
        ceiling = PEAK_CLIP * mean_reading(log, *under)
        in_window = clipped_integral(log, *under, ceiling)
        in_reach = clipped_integral(log, *above, ceiling)
    reading = in_window / (bearing.base_m - bearing.top_m)
    return reading, np.where(reading > 0, divide(in_reach, reading * width_m), 0.0)


def _range_cautions(
    test: StaticTest, log: Series, piles: Piles, bearing: BearingLayer, embedment: Floats, width_m: float
) -> dict[Text, Mask]:
    least_m = formulas.nf_p94_262_least_anchorage_m(width_m)
    cautions = {
        say.ANCHORAGE_SHORT(least_m=least_m): bearing.anchorage_m < least_m - TOLERANCE_M,
        say.EMBEDMENT_SHORT: embedment < FULL_EMBEDMENT_WIDTHS,
    }
    if test == "pmt":
        last_m = log.field("depth_m").astype(np.float64)[log.offsets[piles.profile + 1] - 1]
        cautions[say.TIP_BELOW_LAST_TEST] = bearing.base_m > last_m + TOLERANCE_M
    return cautions
