"""The working of one column at each site, from which a checker can redo its checks by hand."""

from functools import partial

import numpy as np

from sondage.catalogue.schedule import SCHEDULE
from sondage.design.core import Results
from sondage.design.schedule.outcome import Outcome
from sondage.messages.schedule import design as say
from sondage.numerics.ragged import Indices


def store(outcome: Outcome, results: Results) -> None:
    """The values of the method `schedule` have the column's name as their context."""
    columns = outcome.foundations.columns
    chosen = _worked_columns(outcome)
    if not (columns.case.detailed_locations and len(chosen)):
        return
    pair = outcome.governing[chosen]
    context = columns.contexts[chosen]
    show = partial(results.value, SCHEDULE.name, outcome.pairs.profile[pair], context=context)
    show("Gk", say.PERMANENT_LOAD, columns.load("permanent_kn")[chosen], "kN")
    show("Qk", say.VARIABLE_LOAD, columns.load("variable_kn")[chosen], "kN")
    outcome.examine(pair).show_working(results, context)


def _worked_columns(outcome: Outcome) -> Indices:
    """At each site, the most utilised of the largest type; or if none has a size, the one that fails worst."""
    chosen = []
    for members in outcome.foundations.columns.by_site(outcome.has_checks(outcome.governing)):
        utilisation = outcome.utilisation[outcome.governing[members]]
        chosen.append(members[np.lexsort((utilisation, outcome.at[members]))[-1]])
    return np.array(chosen, dtype=np.intp)
