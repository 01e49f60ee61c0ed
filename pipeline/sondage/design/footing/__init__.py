"""Shallow footings: settlement and bearing by every method, allowable pressures and sizes."""

import numpy as np

from sondage.design.compression import time
from sondage.design.compression.batches import batches
from sondage.design.compression.differential import Differences
from sondage.design.core import CaseContext, Results
from sondage.design.footing import allowable, pressure_table, rows, sizing, verifications
from sondage.design.footing.checks import at_any_pressure, under_load
from sondage.design.footing.choice import MeasuredChoice, MethodChoice
from sondage.design.footing.ladder import MethodLadder
from sondage.design.footing.nearby import NearbyTests
from sondage.design.footing.trial import FootingStudy
from sondage.design.footing.trust import Trust
from sondage.design.footing.widths import PROBE_WIDTHS
from sondage.ground import Profiles
from sondage.settings.footing import Footing


def run(case: Footing, profiles: Profiles, context: CaseContext) -> Results:
    results = Results(case, profiles)
    differences = Differences(profiles)
    nearby = NearbyTests.of(case, profiles)
    # Sizing holds several widths of each profile at once, and each costs about as much as two pressures.
    pressures = len(case.pressures_kpa) if case.width_m else 2 * PROBE_WIDTHS
    for batch in batches(profiles, context, results, pressures=pressures, detailed_locations=case.detailed_locations):
        if case.methods is None:
            time.list_missing_cv(batch)
        _design(FootingStudy.of(case, batch), nearby, differences)
    differences.store(results)
    if case.table_depths_m or case.table_widths_m:
        pressure_table.store(case, profiles, context, results)
    return results


def _design(study: FootingStudy, nearby: NearbyTests, differences: Differences) -> None:
    case = study.case
    if case.width_m is None:
        sizes = sizing.size(study, nearby)
        choice = sizes.choice
        sized = np.flatnonzero(~np.isnan(sizes.width_m))
        trial = study.trial(sized, sizes.width_m[sized])
        followed = choice.settlement_check(trial, under_load)
        charted = sizes.listed
    else:
        trial = study.trial(study.batch.profiles.numbers, case.width_m)
        measured = MeasuredChoice.among(trial)
        choice = MethodChoice(measured, MethodLadder.of(study), measured.served)
        followed = choice.settlement_check(trial, under_load if case.has_loads else at_any_pressure)
        charted = np.not_equal(followed.method, np.array(None))
    if (case.allowable_settlement_mm or case.width_m is None) and study.batch.detailed:
        allowable.store_chart(study, choice, np.flatnonzero(charted))
    if not len(trial.footings):
        return
    deciding = choice.deciding_limit(trial)
    decision = verifications.Decision(trial, deciding, followed)
    rows.store_bearing(decision, nearby.beside(trial))
    verifications.store_every_method(decision)
    if case.has_loads and study.batch.detailed:
        verifications.show_working(study.batch.results, trial)
    if trial.footings.gross_kpa.size:
        rows.store_settlement(trial, deciding, followed, differences)
    if case.allowable_settlement_mm and case.width_m:
        allowable.store_allowable_pressures(trial, Trust(choice, nearby), followed)
