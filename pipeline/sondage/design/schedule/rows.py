"""The rows of a schedule of foundations: its columns, their checks, its types and its locations."""

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from sondage.design.core import Results
from sondage.design.footing.slopes import LEVEL_STEP_M
from sondage.design.schedule.foundations import State
from sondage.design.schedule.outcome import Outcome
from sondage.design.schedule.sizing import is_failure
from sondage.messages import NOTHING, joined
from sondage.messages.ground_model import CAVITY_LOGGED
from sondage.messages.notes import Notes, Texts
from sondage.messages.schedule import design as say
from sondage.messages.verification import UNSUITABLE_GROUND
from sondage.numerics.ragged import Indices, Mask
from sondage.store.tables.schedules import FOUNDATION_SCHEDULE, FOUNDATION_TYPES, SCHEDULE_LOCATIONS

MOST_NAMED = 6
SLOPE_RUN = 10  # Ground slopes if it falls by more than a step, and more steeply than 1 in this run.


def store(outcome: Outcome, results: Results) -> None:
    foundations = outcome.foundations
    columns = foundations.columns
    sized = np.where(outcome.sized, 1.0, np.nan)
    notes = Notes(len(columns)).merge(columns.faults).merge(_of_locations(outcome)).merge(columns.notes)
    notes.merge(foundations.remarks(outcome.at, outcome.least.count), outcome.sized)
    governing = _store_checks(outcome, results, notes)
    notes.merge(_cavities(outcome), ~notes.says(CAVITY_LOGGED))
    results.add(
        FOUNDATION_SCHEDULE,
        columns.profile,
        **{name: columns.rows[name].to_numpy() for name in ("position", "x_m", "y_m", "permanent_kn", "variable_kn")},
        column_ref=columns.names,
        verdict=outcome.verdict,
        type_name=_store_types(outcome, results),
        **{name: sized * size_m for name, size_m in foundations.dimensions(outcome.at).items()},
        piles=sized * outcome.least.count if foundations.has_piles else np.nan,
        least_size_m=sized * foundations.sizes_m[outcome.least.at],
        location=_location_of(outcome, outcome.governing),
        **governing,
        settlement_mm=outcome.settlement_mm,
        passing_locations=outcome.locations(outcome.states == State.PASSES),
        failing_locations=outcome.locations(is_failure(outcome.states)),
        unjudged_locations=outcome.locations(outcome.states == State.UNJUDGED),
        failing_location=_location_of(outcome, outcome.worst_failure),
        warnings=notes,
    )
    _store_locations(outcome, results)


def _location_of(outcome: Outcome, pair: Indices) -> NDArray[np.object_]:
    """None for the pair -1."""
    names = outcome.foundations.columns.profiles.locations["location"].to_numpy(dtype=object)
    return np.append(names[outcome.pairs.profile], np.array(None))[pair]


def _store_checks(outcome: Outcome, results: Results, notes: Notes) -> dict[str, NDArray[np.object_]]:
    """Lists the checks at the governing location and at the worst failure. Gives the schedule's cells on the first."""
    columns = outcome.foundations.columns
    context = columns.contexts
    cells = {name: np.full(len(columns), None, dtype=object) for name in ("method", "limit_state", "combination")}
    utilisation = np.full(len(columns), np.nan)
    cells["limit_state"][outcome.governing >= 0] = UNSUITABLE_GROUND
    if (has := outcome.has_checks(outcome.governing)).any():
        found = outcome.examine(outcome.governing[has])
        found.store(results, context[has])
        for name, cell in cells.items():
            cell[has] = getattr(found, name)
        utilisation[has] = np.where(np.isinf(found.utilisation), np.nan, found.utilisation)
        warnings = Notes(len(columns))
        warnings[has] = found.warnings()
        notes.merge(warnings)
    if (has := outcome.sized & outcome.has_checks(outcome.worst_failure)).any():
        outcome.examine(outcome.worst_failure[has]).store(results, context[has])
    return cells | {"utilisation": utilisation}


def _of_locations(outcome: Outcome) -> Notes:
    """What each column must say of the locations that do not bear its size out."""
    notes = Notes(len(outcome.at))
    sized = outcome.sized[outcome.pairs.column]
    fails = outcome.states == State.FAILS
    unsuitable = outcome.states == State.UNSUITABLE
    unjudged = outcome.states == State.UNJUDGED
    for where, message in (
        (fails & sized, say.SIZE_FAILS_AT),
        (fails & ~sized, say.NO_SIZE_WORKS_AT),
        (unsuitable & sized, say.UNSUITABLE_AT),
        (outcome.weaker_unjudged(), say.WEAKER_AND_UNJUDGED_AT),
    ):
        notes.add(outcome.locations(where) > 0, message, locations=_named(outcome, where))
    notes.add(outcome.locations(unsuitable & ~sized) > 0, say.UNSUITABLE_GROUND)
    notes.add(_on_a_slope(outcome), say.GROUND_LEVELS_DIFFER(step_m=LEVEL_STEP_M, run=SLOPE_RUN))
    no_answer = outcome.verdict == "no answer"
    notes.add(no_answer, say.NO_LOCATION_JUDGES)
    return notes.add((outcome.locations(unjudged) > 0) & ~no_answer, say.SOME_LOCATIONS_UNJUDGED)


def _cavities(outcome: Outcome) -> Notes:
    """By column, a void at or near any of its locations, though another may govern."""
    profiles = outcome.foundations.columns.profiles
    notes = Notes(len(outcome.at))
    if profiles.has_model:
        of_pair = profiles.model.cavities[profiles.rows[outcome.pairs.profile]]
        first = outcome.pairs.worst(of_pair.said, np.zeros(len(outcome.pairs)), len(outcome.at))
        notes[first >= 0] = of_pair[first[first >= 0]]
    return notes


def _on_a_slope(outcome: Outcome) -> Mask:
    """By column, whether the ground falls far and steeply from the highest of its locations to the lowest."""
    pairs = outcome.pairs
    places = outcome.foundations.columns.profiles.locations[["x_m", "y_m", "ground_level_m"]]
    points_m = places.to_numpy(dtype=np.float64)[pairs.profile]
    known = ~np.isnan(points_m).any(axis=1)
    highest, lowest = (pairs.worst(known, sign * points_m[:, 2], len(outcome.at)) for sign in (1, -1))
    points_m = np.vstack([points_m, np.zeros(3)])  # For the pair -1.
    x_m, y_m, fall_m = (points_m[highest] - points_m[lowest]).T
    return (fall_m > LEVEL_STEP_M) & (fall_m * SLOPE_RUN > np.hypot(x_m, y_m))


def _named(outcome: Outcome, where: Mask) -> Texts:
    """By column, the first locations of its pairs at which the mask holds."""
    texts = np.full(len(outcome.at), NOTHING, dtype=object)
    pair = np.flatnonzero(where)
    names = pd.Series(_location_of(outcome, pair), dtype=object)
    for column, own in names.groupby(outcome.pairs.column[pair]).agg(list).items():
        more = say.AND_MORE(count=len(own) - MOST_NAMED) if len(own) > MOST_NAMED else None
        texts[column] = joined([*own[:MOST_NAMED], more])
    return texts


def _store_types(outcome: Outcome, results: Results) -> NDArray[np.object_]:
    """Types are numbered from the smallest. Gives that of each column."""
    foundations = outcome.foundations
    columns = foundations.columns
    type_name = np.full(len(columns), None, dtype=object)
    for members in columns.by_site(outcome.sized):
        at, own = np.unique(outcome.at[members], return_inverse=True)
        position = np.arange(len(at)) + 1
        names = np.array([f"{foundations.prefix}{number}" for number in position], dtype=object)
        type_name[members] = names[own]
        count = outcome.least.count[members]
        needed = np.bincount(own, count * foundations.quantity(outcome.least.at[members]))
        built = np.bincount(own, count * foundations.quantity(outcome.at[members]))
        results.add(
            FOUNDATION_TYPES,
            columns.profile[members[0]],
            position=position,
            type_name=names,
            **foundations.dimensions(at),
            column_count=np.bincount(own),
            piles=np.bincount(own, count) if foundations.has_piles else np.nan,
            greatest_load_kn=pd.Series(columns.service_kn[members]).groupby(own).max().to_numpy(),
            greatest_utilisation=pd.Series(outcome.utilisation[outcome.governing[members]])
            .groupby(own)
            .max()
            .to_numpy(),
            excess_pct=100 * (built / needed - 1),
        )
    return type_name


def _store_locations(outcome: Outcome, results: Results) -> None:
    columns = outcome.foundations.columns
    pairs = outcome.pairs
    profiles = columns.profiles
    failing = is_failure(outcome.states)
    unjudged = outcome.states == State.UNJUDGED

    def counted(which: Mask | Indices) -> Indices:
        return np.bincount(pairs.profile[which], minlength=len(profiles))

    reason = Notes(len(profiles))
    for where in (failing, unjudged):
        pair = np.flatnonzero(where)
        pair = pair[np.argsort(columns.service_kn[pairs.column[pair]], kind="stable")]
        profile, lightest = np.unique(pairs.profile[pair], return_index=True)
        if len(profile):
            said = Notes(len(profiles))
            said[profile] = _explained(outcome, pair[lightest])
            reason.merge(said)
    used = counted(np.arange(len(pairs)))
    reason.add((used == 0) & profiles.locations["x_m"].isna().to_numpy(), say.LOCATION_WITHOUT_POSITION)
    designed = np.isin(profiles.locations["site"], columns.rows["site"][~columns.faults.said])
    results.add(
        SCHEDULE_LOCATIONS,
        profiles.numbers,
        designed & ((used > 0) | reason.said),
        column_count=used,
        governed_columns=counted(outcome.governing[outcome.governing >= 0]),
        failing_columns=counted(failing),
        unjudged_columns=counted(unjudged),
        reason=reason,
    )


def _explained(outcome: Outcome, pair: Indices) -> Notes:
    found = outcome.examine(pair)
    column = outcome.foundations.columns.names[outcome.pairs.column[pair]]
    size_m = outcome.foundations.sizes_m[outcome.pair_at[pair]]
    states = outcome.states[pair]
    notes = Notes(len(pair))
    notes.add(states == State.FAILS, say.COLUMN_FAILS_HERE, column=column, size_m=size_m)
    notes.add(states == State.UNSUITABLE, say.COLUMN_ON_UNSUITABLE_GROUND, column=column, size_m=size_m)
    notes.add(states == State.UNJUDGED, say.COLUMN_UNJUDGED_HERE, column=column, size_m=size_m)
    return notes.merge(found.reasons(), states != State.FAILS)
