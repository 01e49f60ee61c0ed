"""The readings of an oedometer: settlements, dials or heights, at the end of each load step or against time."""

from itertools import pairwise

import numpy as np

from sondage.ingest.contract import FileReading
from sondage.ingest.convert.rows import TypedRows
from sondage.messages import Declined
from sondage.messages.ingest import derived as say
from sondage.numerics.ragged import Floats, Indices, first_given
from sondage.settings.files import FileRule
from sondage.store.tables.records.oedometer import MOVEMENTS

RESTART_SHARE = 0.5  # Of the reading that closed the step before. A step that opens under it was zeroed.
LARGEST_STRAIN_PCT = 90


def by_step(rows: TypedRows, rule: FileRule, reading: FileReading) -> TypedRows:
    """One row for the end of each load step, with its strain, and its cv where it was read against time."""
    if not rows.has(*MOVEMENTS, "time_min").any():
        return rows
    results = {name: rows.number(name).copy() for name in ("strain_pct", "e0", "cv_m2_year")}
    results |= {name: np.full(len(rows), np.nan) for name in ("cv_taylor_m2_year", "cv_casagrande_m2_year")}
    ends = np.zeros(len(rows), dtype=bool)
    for specimen in rows.series("site", "location", "sample", by_number="top_m"):
        own = rows.take(specimen)
        steps = _steps(own)
        try:
            found = _reduced(own, steps, reading)
        except Declined as unusable:
            own.report(reading, "error", unusable.reason, np.arange(len(own)) == 0, _movement(own) or "time_min")
            continue
        ends[specimen[[step[-1] for step in steps]]] = True
        for name, values in found.items():
            results[name][specimen] = first_given(results[name][specimen], values)
    return rows.with_numbers(**results).take(ends)


def _steps(specimen: TypedRows) -> list[Indices]:
    """A step ends where the stress changes, or where the clock starts again."""
    opens = (np.diff(specimen.number("stress_kpa")) != 0) | (np.diff(specimen.number("time_min")) <= 0)
    return np.split(np.arange(len(specimen)), np.flatnonzero(opens) + 1)


def _movement(specimen: TypedRows) -> str | None:
    """A height that never changes within a specimen is its initial one."""
    varies = len(np.unique(specimen.number("height_mm"))) > 1
    return next((name for name in MOVEMENTS if specimen.has(name).any() and (varies or name != "height_mm")), None)


def _first(specimen: TypedRows, *columns: str) -> float:
    given = (specimen.numbers[name][specimen.has(name)] for name in columns if specimen.has(name).any())
    return float(next(given, [np.nan])[0])


def _reduced(specimen: TypedRows, steps: list[Indices], reading: FileReading) -> dict[str, Floats]:
    column = _movement(specimen)
    is_at_rest = specimen.number("stress_kpa")[0] == 0 or specimen.number("time_min")[0] == 0
    has_own_height = column != "height_mm" or is_at_rest
    e0, solids_mm = _first(specimen, "e0"), _first(specimen, "solids_height_mm")
    height_mm = _first(specimen, "initial_height_mm", *(["height_mm"] if has_own_height else []))
    height_mm = solids_mm * (1 + e0) if np.isnan(height_mm) else height_mm
    if column == "height_mm" and np.isnan(height_mm) and solids_mm > 0:  # Void ratios need no initial state.
        height_mm = _first(specimen, column)
    if column is None:
        void_ratio = specimen.number("void_ratio")
        strain = first_given(specimen.number("strain_pct") / 100, (e0 - void_ratio) / (1 + e0))
        return _rates(specimen, steps, strain * height_mm, height_mm, reading)
    if np.isnan(height_mm):
        raise Declined(say.READINGS_WITHOUT_HEIGHT)
    settlement_mm = _settlement_mm(specimen, column, steps, height_mm, is_at_rest=is_at_rest)
    strain_pct = np.round(100 * settlement_mm / height_mm, 9) + 0.0
    if np.nanmax(np.abs(strain_pct)) > LARGEST_STRAIN_PCT:
        raise Declined(say.READINGS_BEYOND_HEIGHT(height_mm=height_mm))
    specimen.report(
        reading, "note", say.STRAINS_FROM_READINGS(height_mm=height_mm), np.arange(len(specimen)) == 0, column
    )
    found = {"strain_pct": strain_pct, "e0": np.full(len(specimen), height_mm / solids_mm - 1 if np.isnan(e0) else e0)}
    return found | _rates(specimen, steps, settlement_mm, height_mm, reading)


def _settlement_mm(
    specimen: TypedRows, column: str, steps: list[Indices], height_mm: float, *, is_at_rest: bool
) -> Floats:
    """Since the start of the test, positive downwards."""
    values = specimen.numbers[column]
    stress_kpa = specimen.number("stress_kpa")
    if column == "height_mm":
        return height_mm - values
    if column == "dial_mm":
        zero_mm = values[0] if is_at_rest else _first(specimen, "initial_dial_mm")
        if np.isnan(zero_mm):
            raise Declined(say.DIAL_WITHOUT_ZERO)
        values = values - zero_mm
    heaviest = steps[int(np.argmax([stress_kpa[step[0]] for step in steps]))]
    values = -values if values[heaviest[-1]] < 0 else values  # Some dials, and some loggers, count upwards.
    loads = [(before, after) for before, after in pairwise(steps) if stress_kpa[after[0]] > stress_kpa[before[0]]]
    restarts = [len(after) > 1 and values[after[0]] < RESTART_SHARE * values[before[-1]] for before, after in loads]
    if column == "step_settlement_mm" or (column == "settlement_mm" and restarts and np.mean(restarts) >= 0.5):
        before_mm = np.cumsum([0, *(values[step[-1]] for step in steps[:-1])])
        values = values + np.repeat(before_mm, list(map(len, steps)))
    _check_direction(values[[step[-1] for step in steps]], stress_kpa[[step[-1] for step in steps]])
    return values


def _check_direction(settlement_mm: Floats, stress_kpa: Floats) -> None:
    """A clay may swell under its first loads. Once it has begun to settle, it goes on, and never gives it all back."""
    moves_mm, loads = np.diff(settlement_mm), np.diff(stress_kpa) > 0
    is_virgin = stress_kpa[1:] > np.maximum.accumulate(stress_kpa)[:-1]
    has_settled = np.logical_or.accumulate(loads & (moves_mm > 0))
    rises = is_virgin & has_settled & (moves_mm < -0.02 * np.nanmax(np.abs(settlement_mm)))
    first_unloading = np.flatnonzero(~loads & has_settled & (settlement_mm[:-1] > 0))[:1]
    if rises.any() or (settlement_mm[first_unloading + 1] < 0).any():
        raise Declined(say.READINGS_GO_BACK)


def _rates(
    specimen: TypedRows, steps: list[Indices], settlement_mm: Floats, height_mm: float, reading: FileReading
) -> dict[str, Floats]:
    """cv by both constructions, on each step that adds load. The lower of the two stands for the step."""
    timed = [step for step in steps if len(step) > 1 and specimen.has("time_min")[step].all()]
    stress_kpa = np.append(0, specimen.number("stress_kpa"))
    loading = [step for step in timed if stress_kpa[step[0] + 1] > stress_kpa[step[0]]]
    if not loading:
        return {}
    from sondage.methods.laboratory import time_curves

    taylor, casagrande = np.full((2, len(specimen)), np.nan)
    is_end = np.zeros(len(specimen), dtype=bool)
    for step in loading:
        time_min, moved_mm = specimen.numbers["time_min"][step], settlement_mm[step]
        if specimen.numbers["time_min"][step[0] - 1] <= time_min[0] and step[0]:  # One clock for the whole test.
            time_min = time_min - specimen.numbers["time_min"][step[0] - 1]
        path_mm = (height_mm - (moved_mm[0] + moved_mm[-1]) / 2) / 2
        taylor[step[-1]] = time_curves.taylor_cv_m2_year(time_min, moved_mm, drainage_path_mm=path_mm)
        casagrande[step[-1]] = time_curves.casagrande_cv_m2_year(time_min, moved_mm, drainage_path_mm=path_mm)
        is_end[step[-1]] = True
    lower = np.fmin(taylor, casagrande)
    specimen.report(reading, "note", say.CV_FROM_TIMES, ~np.isnan(lower), "time_min")
    specimen.report(reading, "warning", say.TIMES_GIVE_NO_CV, is_end & np.isnan(lower), "time_min")
    return {"cv_taylor_m2_year": taylor, "cv_casagrande_m2_year": casagrande, "cv_m2_year": lower}
