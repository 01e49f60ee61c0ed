"""The time that the treated depth takes to drain into the columns."""

import numpy as np

from sondage.catalogue.stone_columns import checks as declared
from sondage.design.core import Results, calculates
from sondage.design.stone_columns.treatment import CellSolution, Treatment
from sondage.ground.cautions import reading_cautions
from sondage.ground.soils import SETTLING_AT_ONCE
from sondage.messages.ground import CH_VALUES
from sondage.messages.notes import Notes
from sondage.messages.stone_columns import treatment as say
from sondage.methods.columns.drainage import time_constant_years
from sondage.numerics.ragged import Floats, Mask, total
from sondage.numerics.search import bisect
from sondage.store.tables.columns import COLUMN_CONSOLIDATION


@calculates(declared.BARRON)
def store(results: Results, treatment: Treatment, solution: CellSolution, solved: Mask) -> None:
    profiles = treatment.profiles
    profile = treatment.profile
    zone = treatment.zone
    case = treatment.case
    log = profiles.parameter("ch_m2_year")
    ch = log.where(log.value > 0).harmonic_mean(zone.profile, zone.top_m, zone.base_m)
    coarse = ~np.isnan(profiles.soil_among(*SETTLING_AT_ONCE).at(zone.profile, zone.middle_m))
    slow = treatment.counted.any(axis=1) & ~(coarse & np.isnan(ch))
    assumed = slow & np.isnan(ch)
    ch = np.where(assumed, case.ch_m2_year or np.nan, ch)
    lacking = slow & np.isnan(ch)

    reasons = Notes(len(profile)).add(~slow.any(axis=1), say.NO_FINE_SOIL_TO_DRAIN)
    first_m = np.where(lacking, zone.top_m, np.inf).min(axis=1)
    reasons.add(lacking.any(axis=1), say.NO_CH_VALUES, depth_m=first_m)
    results.skip(declared.BARRON.name, profile, reasons, solved.any(axis=1))
    if reasons.said.all():
        return
    ch = np.where(slow & ~lacking, ch, np.inf)
    constant_years = time_constant_years(case.stone_share, case.diameter_m, ch)[:, None, :]
    slice_m = np.maximum(solution.response.strain, 0) * solution.cell.thickness_m
    warnings = Notes(len(profile)).add(True, say.COLUMNS_AS_IDEAL_DRAINS)
    warnings.add(assumed.any(axis=1), say.CH_FROM_CASE)
    results.add(
        COLUMN_CONSOLIDATION,
        profile[:, None],
        solved & ~reasons.said[:, None],
        method=declared.BARRON.name,
        pressure_kpa=treatment.pressures_kpa,
        t50_years=_years_to(0.5, slice_m, constant_years),
        t90_years=_years_to(0.9, slice_m, constant_years),
        ch_m2_year=ch.min(axis=1, keepdims=True),
        warnings=warnings.merge(reading_cautions(profiles, log, CH_VALUES, profile, 0.0, zone.bottom_m))[:, None],
    )


def _years_to(degree: float, slice_m: Floats, constant_years: Floats) -> Floats:
    """The time to a degree of consolidation. Each slice drains at its own rate, or at once if its constant is 0."""
    rate = 1 / np.maximum(constant_years, 1e-30)
    longest = -np.log(1 - degree) * constant_years.max(axis=-1) * np.ones(slice_m.shape[:-1])

    def unfinished(years: Floats) -> Mask:
        return total(slice_m * np.exp(-rate * years[..., None])) > (1 - degree) * total(slice_m)

    return bisect(unfinished, np.zeros_like(longest), longest)
