"""Bearing of layered ground, from the level that fails first: c-φ on the ground model, and the soft layer."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from weakref import WeakKeyDictionary

import numpy as np

from sondage.catalogue.footing import C_PHI_UNDRAINED, SOFT_LAYER
from sondage.design.core import calculates
from sondage.design.footing.bearing import strengths
from sondage.design.footing.bearing.ground import BearingGround
from sondage.design.footing.bearing.levels import REACH_WIDTHS, Levels
from sondage.design.footing.bearing.resistance import BearingResistance, WorkingValue
from sondage.design.footing.geometry import Footings
from sondage.ground import Profiles, Series
from sondage.ground.parameters.undrained_strength import undrained_cautions
from sondage.ground.series import TOLERANCE_M
from sondage.ground.soils import CLAY_AND_SILT, WITHOUT_CU
from sondage.ground.steps import overlay
from sondage.messages import Text
from sondage.messages import bearing as say
from sondage.messages.ground import EFFECTIVE_STRENGTHS, NO_EFFECTIVE_STRESS, NO_RECORDS, UNDRAINED_STRENGTHS
from sondage.messages.notes import Notes
from sondage.numerics.ragged import Floats, Indices, Mask, pick

WEAKER_SHARE = 0.8  # Of the resistance of the ground at the base. A smaller fall is the scatter of the tests.
# The short term serves two methods, so its levels are kept for as long as their footings live.
_LEVELS: WeakKeyDictionary[Footings, dict[strengths.StrengthLogs, Levels]] = WeakKeyDictionary()


def measured_or_modelled(name: str) -> Callable[[Profiles], Series]:
    """The ground for which a method has something to say: that of a measured series, and all that the model covers."""

    def log(profiles: Profiles) -> Series:
        measured = getattr(profiles, name)
        return (
            overlay(measured, strengths.modelled_short_term(profiles).recorded.steps) if profiles.derives else measured
        )

    return log


def short_term_cautions(ground: BearingGround) -> Notes:
    """For a drained result in fine soil, unless the undrained check is made too and may govern."""
    footings = ground.footings
    case = footings.case
    is_offered = case.uses(C_PHI_UNDRAINED.name) and case.sizing_bearing_method is None
    is_checked = is_offered & footings.profiles.cu_kpa.covers(*ground.span)
    return Notes(len(footings)).add(ground.holds(*CLAY_AND_SILT) & ~is_checked, say.SHORT_TERM_MAY_GOVERN)


def drained_on_model(footings: Footings) -> BearingResistance:
    ground, levels = _on_model(footings, strengths.modelled_long_term(footings.profiles), EFFECTIVE_STRENGTHS)
    if not footings.case.design_approach:  # Which always checks the short term too.
        ground.later(lambda: short_term_cautions(ground))
    return _resistance(ground, levels, levels.median.first())


def undrained_on_model(footings: Footings) -> BearingResistance:
    """Sand and gravel take part with their drained strength, since they too may fail in the short term."""
    ground, levels = _on_model(footings, strengths.modelled_short_term(footings.profiles), UNDRAINED_STRENGTHS)
    ground.excuse(~levels.any(levels.undrained), say.NO_FINE_SOIL_IN_REACH(widths=REACH_WIDTHS))
    return _resistance(ground, levels, levels.median.first())


def soft_layer_on_model(footings: Footings) -> BearingResistance:
    return _soft_layer(*_on_model(footings, strengths.modelled_short_term(footings.profiles), UNDRAINED_STRENGTHS))


@calculates(SOFT_LAYER, records=UNDRAINED_STRENGTHS, log=measured_or_modelled("cu_kpa"))
def _measured_soft_layer(footings: Footings) -> BearingResistance:
    """Sand or rock of unknown strength may lie above the layer, unless the ground model is there to judge it."""
    profiles = footings.profiles
    logs = strengths.measured_short_term(profiles)
    levels = Levels.under(footings, logs)
    ground = BearingGround.unchecked(footings, logs.recorded.steps, UNDRAINED_STRENGTHS)
    ground.reasons.add(~profiles.cu_kpa.present[footings.profile], NO_RECORDS(records=UNDRAINED_STRENGTHS))
    depth_m = footings.case.depth_m
    span = footings.profile, depth_m, depth_m + REACH_WIDTHS * footings.width_m
    logged_base_m = np.fmin(span[2], np.maximum(profiles.soil.end_m[footings.profile], depth_m))
    has_gap = ~levels.log.steps.covers(footings.profile, depth_m, logged_base_m)
    at_base = levels.any(levels.cover_m <= TOLERANCE_M)
    on_firm_ground = profiles.soil_among(*WITHOUT_CU).step_at(footings.profile, depth_m + TOLERANCE_M) >= 0
    unknown = (has_gap & profiles.derives) | ~(at_base | on_firm_ground)
    ground.reasons.add_first(unknown, say.SOFT_LAYER_UNTESTED(widths=REACH_WIDTHS))
    ground.check_load_and_peat()
    ground.decline_slopes()
    ground.cautions.add(has_gap, say.SOFT_LAYER_AMONG_UNTESTED(widths=REACH_WIDTHS))
    ground.later(lambda: undrained_cautions(profiles.cu_kpa, *span))
    return _soft_layer(ground, levels)


def levels_on_model(footings: Footings, logs: strengths.StrengthLogs) -> Levels:
    known = _LEVELS.setdefault(footings, {})
    if logs not in known:
        view = footings.profiles if footings.recorded_stresses else footings.profiles.modelled()
        known[logs] = Levels.under(replace(footings, profiles=view), logs)
    return known[logs]


def _on_model(footings: Footings, logs: strengths.StrengthLogs, records: Text) -> tuple[BearingGround, Levels]:
    levels = levels_on_model(footings, logs)
    ground = BearingGround.under(levels.footings, logs.recorded.steps, records)
    ground.decline_slopes()
    ground.check_made_ground()
    return ground, levels


def _soft_layer(ground: BearingGround, levels: Levels) -> BearingResistance:
    median = levels.median
    buried = levels.cover_m > TOLERANCE_M
    at_base_kpa = np.nan_to_num(pick(median.own_kpa, levels.of.first(~buried)), nan=np.inf)
    soft = buried & levels.log.fine[levels.step] & (median.own_kpa < WEAKER_SHARE * at_base_kpa[levels.of.of])
    level = median.first(soft)
    ground.excuse(level < 0, say.NO_SOFT_LAYER_IN_REACH(widths=REACH_WIDTHS))
    found = _resistance(ground, levels, level)

    def soft_governs(net_kpa: Floats) -> Mask:
        return levels.of.min(np.where(soft, net_kpa, np.nan)) <= levels.of.min(net_kpa)

    spared = ~ground.reasons.said & ~soft_governs(median.net_kpa) & ~soft_governs(levels.characteristic.net_kpa)
    ground.needless[spared] = True
    ground.cautions.add(spared, say.SOFT_LAYER_DOES_NOT_GOVERN)
    other_kpa = np.where(median.least_kpa < pick(median.net_kpa, level), median.least_kpa, np.nan)
    return replace(
        found, working=lambda: [*found.values_shown(), WorkingValue("qnet,1", say.OTHER_GROUND, other_kpa, "kPa")]
    )


def _resistance(ground: BearingGround, levels: Levels, shown: Indices) -> BearingResistance:
    """The least resistance of all the levels. The note shows the working of one level of each footing.

    Loads are total ones, so the overburden is too: the water under a submerged base carries its share.
    """
    footings = levels.footings
    drained = ~levels.undrained
    floats = drained & (levels.cover_m <= TOLERANCE_M) & (levels.effective_stress_kpa < 0)
    ground.reasons.add_first(levels.any(floats), NO_EFFECTIVE_STRESS)
    net_kpa = levels.median.least_kpa
    ground.reasons.add_first(~(net_kpa > 0), say.NO_NET_BEARING_RESISTANCE)
    ground.reach_to(pick(levels.base_m, shown))
    ground.later(partial(_cautions, ground, levels))

    share = footings.centred_share
    q0 = footings.total_overburden_kpa

    def working() -> list[WorkingValue]:
        return [
            *levels.median.working(shown),
            WorkingValue("q0", say.OVERBURDEN, q0, "kPa"),
            WorkingValue("ie", say.ECCENTRICITY_FACTOR, share),
            *(_characteristic_working(levels) if levels.log.characteristic else ()),
        ]

    cautious_kpa = share * np.maximum(levels.characteristic.least_kpa, 0) if levels.log.characteristic else np.nan
    return BearingResistance(
        ground, q0, share * net_kpa, [], share * q0, characteristic_net_kpa=cautious_kpa, working=working
    )


def _characteristic_working(levels: Levels) -> list[WorkingValue]:
    found = levels.characteristic
    level = found.first()
    cover_m = pick(levels.cover_m, level)
    return [
        WorkingValue("hk", say.CHARACTERISTIC_COVER, np.where(cover_m > TOLERANCE_M, cover_m, np.nan), "m"),
        WorkingValue("ck", say.CHARACTERISTIC_COHESION, pick(found.cohesion_kpa, level), "kPa"),
        WorkingValue("φk", say.CHARACTERISTIC_FRICTION, pick(found.friction_deg, level), "°"),
        WorkingValue("qnet,k", say.CHARACTERISTIC_NET_RESISTANCE, found.least_kpa, "kPa"),
    ]


def _cautions(ground: BearingGround, levels: Levels) -> Notes:
    log = levels.log
    span = ground.read_span
    notes = Notes(len(levels.footings))
    first = levels.median.first()
    depth_m = pick(levels.top_m, first)
    notes.add(pick(levels.cover_m, first) > TOLERANCE_M, say.LOWER_LAYER_GOVERNS, depth_m=depth_m)
    notes.add(
        log.steps.where(log.very_loose).touches(*span), say.VERY_LOOSE_SAND_REDUCED(blows=strengths.VERY_LOOSE_N60)
    )
    capped = pick(log.friction_capped[levels.step].astype(np.float64), first) == 1
    notes.add(capped, say.FRICTION_ANGLE_CAPPED(highest_deg=strengths.HIGHEST_DERIVED_FRICTION_DEG))
    return notes
