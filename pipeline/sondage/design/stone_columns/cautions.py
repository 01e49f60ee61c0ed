"""Why treated ground has no result, and what to bear in mind where it has one. Notes are [profile, pressure]."""

import numpy as np

from sondage.design.embankment.depth import reasons_under_fill
from sondage.design.stone_columns.suitability import THIN_M, ground_cautions, peat_m
from sondage.design.stone_columns.treatment import Treatment
from sondage.messages.design import ON_GROUND_MODEL
from sondage.messages.embankment import DEEPER_GROUND_NOT_COUNTED
from sondage.messages.ground import NO_EFFECTIVE_STRESS
from sondage.messages.notes import Notes
from sondage.messages.stone_columns import treatment as say
from sondage.numerics.ragged import Values, total

USUAL_AREA_RATIOS = (0.1, 0.25)
FEWEST_ROWS = 5  # Of columns across the load, for the middle one to be far from an edge.


def reasons_to_decline(treatment: Treatment) -> Notes:
    profiles = treatment.profiles
    profile = treatment.profile
    case = treatment.case
    reasons = Notes(treatment.net_kpa.shape).merge(treatment.untreated.reasons())
    stress_kpa = treatment.stiffness.treated.slices.sigma_v0_kpa[:, None, :]
    reasons.add_first((np.isnan(stress_kpa) & treatment.counted).any(axis=-1), NO_EFFECTIVE_STRESS)
    nu = profiles.parameter("poisson_ratio")
    undrained = nu.where(nu.value >= 0.5).touches(profile, 0.0, treatment.stiffness.whole.slices.zone.bottom_m)
    reasons.add_first(undrained[:, None], say.POISSON_RATIO_UNDRAINED)
    reasons.add_first(~treatment.counted.any(axis=-1), say.TREATED_DEPTH_INCOMPRESSIBLE)
    if case.stone_share == 0:
        return reasons
    peat = peat_m(case, profiles, profile)[:, None]
    reasons.add_first(peat > THIN_M, say.PEAT_CANNOT_CONFINE_COLUMNS, thickness_m=peat)
    no_stiffer = ~treatment.counted | (treatment.cell.soil_young_kpa >= case.young_modulus_kpa)
    return reasons.add_first(no_stiffer.all(axis=-1), say.COLUMNS_NOWHERE_STIFFER)


def shared(treatment: Treatment) -> Notes:
    """What holds for every method: the columns, the ground under the toes, and the records."""
    stiffness = treatment.stiffness
    notes = _of_columns(treatment) if treatment.case.stone_share else Notes(treatment.net_kpa.shape)
    notes.add(treatment.profiles.is_modelled, ON_GROUND_MODEL)
    whole = stiffness.whole.outcome(treatment.net_kpa)
    summed = ~np.isnan(treatment.untreated_mm)
    reasons = Notes(summed.shape)
    if treatment.loading.fill:
        reasons.merge(reasons_under_fill(stiffness.whole)[:, None])
    reasons.merge(whole.reasons, ~reasons.said)
    notes.add(~summed, say.ONLY_TREATED_DEPTH_SETTLED).merge(reasons)
    notes.merge(_of_depth(treatment))
    notes.add(treatment.source == "dpt", say.DPT_MODULUS_FOR_COLUMNS)
    notes.merge(whole.warnings, summed)
    return notes if summed.all() else notes.merge(stiffness.treated.outcome(treatment.net_kpa).warnings, ~summed)


def unusual_grid(notes: Notes, area_ratio: Values) -> Notes:
    """Adds a remark where the area ratio is outside the usual range."""
    least, most = USUAL_AREA_RATIOS
    ratio = np.round(area_ratio, 3)
    unusual = (ratio > 0) & ((ratio < least) | (ratio > most))
    return notes.add(unusual, say.AREA_RATIO_UNUSUAL, area_ratio=ratio, least=least, most=most)


def _of_columns(treatment: Treatment) -> Notes:
    case = treatment.case
    cell = treatment.cell
    softer_m = total(cell.thickness_m * (cell.soil_young_kpa >= case.young_modulus_kpa))
    notes = Notes(treatment.net_kpa.shape).add(softer_m > 0, say.COLUMNS_PARTLY_NO_STIFFER, length_m=softer_m)
    notes.merge(ground_cautions(case, treatment.profiles, treatment.profile)[:, None])
    narrow = treatment.loading.width_m < max(FEWEST_ROWS * case.grid_spacing_m, case.length_m)
    return notes.add(narrow, say.LOAD_NARROW_FOR_CELL)


def _of_depth(treatment: Treatment) -> Notes:
    """Where the sum of the settlement stops."""
    zone = treatment.stiffness.whole.slices.zone
    slicing = treatment.loading.slicing
    bottom_m = zone.bottom_m[:, None]
    summed = ~np.isnan(treatment.untreated_mm)
    notes = Notes(summed.shape)
    ends_with_log = summed & treatment.loading.unbounded & (slicing.untested_ground != "rigid")
    notes.add(ends_with_log, say.UNBOUNDED_LOAD_ENDS_WITH_LOG, depth_m=bottom_m)
    notes.add(
        summed & (slicing.calculation_depth_m is not None),
        DEEPER_GROUND_NOT_COUNTED,
        depth_m=bottom_m,
        stress_pct=100 * zone.load.influence(bottom_m),
    )
    return notes.add(bottom_m < treatment.case.length_m, say.COLUMNS_BELOW_LOADED_ZONE, depth_m=bottom_m)
