"""A schedule of columns becomes a schedule of footings or piles, site by site."""

from collections.abc import Iterator

import numpy as np

from sondage.catalogue.schedule import SCHEDULE, SCHEDULE_OF_PILES
from sondage.design.core import Calibrations, CaseContext, Results, calculates
from sondage.design.schedule import neighbours, rows, working
from sondage.design.schedule.beyond import enlarged
from sondage.design.schedule.columns import SiteColumns
from sondage.design.schedule.examination import Examination
from sondage.design.schedule.footings import ScheduledFootings
from sondage.design.schedule.foundations import Foundations
from sondage.design.schedule.outcome import Outcome
from sondage.design.schedule.piles import ScheduledPiles
from sondage.design.schedule.sizing import least_sizes
from sondage.design.schedule.types import standardised
from sondage.ground import Profiles
from sondage.settings.footing import Footing
from sondage.settings.pile import PileCase

# These two bound the memory. A site is never cut.
PROFILES_AT_ONCE = 150
PAIRS_AT_ONCE = 50_000


@calculates(SCHEDULE)
@calculates(SCHEDULE_OF_PILES)
def run(case: Footing | PileCase, profiles: Profiles, context: CaseContext) -> Results:
    results = Results(case, profiles)
    loads = context.schedules.get(case.name)
    if loads is None:
        return results
    for calibrations, some in _whole_sites(profiles, context, len(loads)):
        columns = SiteColumns.of(case, loads, some)
        if not len(columns):
            continue
        foundations: Foundations
        if isinstance(case, Footing):
            foundations = ScheduledFootings(case, columns, some, calibrations)
        else:
            foundations = ScheduledPiles(case, columns, some, context)
        examination = Examination(foundations, enlarged(foundations, least_sizes(foundations)))
        outcome = Outcome.of(examination, standardised(examination))
        neighbours.store(outcome, results.on(some))
        rows.store(outcome, results.on(some))
        working.store(outcome, results.on(some))
    return results


def _whole_sites(profiles: Profiles, context: CaseContext, columns: int) -> Iterator[tuple[Calibrations, Profiles]]:
    most = max(min(PROFILES_AT_ONCE, PAIRS_AT_ONCE // columns), 1)
    site = profiles.locations["site"].factorize()[0]
    for calibrations, numbers in context.calibrations(profiles):
        group = np.searchsorted(site[numbers], site[numbers]) // most
        for part in np.split(numbers, np.flatnonzero(np.diff(group)) + 1):
            yield calibrations, profiles if len(part) == len(profiles) else profiles.take(part)
