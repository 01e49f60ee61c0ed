"""From one corrected curve to EM, pf and pl: the choices between the formulas, and the warnings."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from sondage.ingest.resolve.pressuremeter.calibrations import ReducibleCurve
from sondage.messages import Declined, Text, gathered
from sondage.messages import pressuremeter as say
from sondage.methods.insitu import pressuremeter as menard
from sondage.settings.pressuremeter import ElasticRange

LEAST_STEPS = 8
LARGEST_DISAGREEMENT = 0.2
LIMIT_OVER_CREEP = (1.5, 3.0)


@dataclass(frozen=True)
class LimitPressure:
    """The fields are columns of `pmt_reductions`."""

    pl_mpa: float
    pl_method: str
    pl_is_bound: bool
    pl_direct_mpa: float | None
    pl_reciprocal_mpa: float | None
    pl_single_hyperbola_mpa: float | None
    pl_double_hyperbola_mpa: float | None


def reduce_curve(curve: ReducibleCurve, chosen: ElasticRange | None, rule: str) -> dict[str, Any]:
    """One row of `pmt_reductions`, without its key and its net values."""
    p, v = curve.pressure_mpa, curve.volume_cm3
    first, last = _chosen_range(curve, chosen) if chosen else _automatic_range(curve)
    warnings = [*curve.warnings, *_curve_warnings(curve, first, last)]
    pf_mpa = menard.creep_pressure_mpa(p, curve.creep_cm3, first, last)
    if pf_mpa is None:
        pf_mpa = float(p[last])
        warnings.append(say.CREEP_WITHOUT_BREAK)
    elif p[last] > pf_mpa:
        warnings.append(say.RANGE_ABOVE_CREEP(pressure_mpa=p[last]))
    limit_cm3 = menard.pressuremeter_limit_volume_cm3(v[first], cell_volume_cm3=curve.cell_volume_cm3)
    limit = _limit(curve, first, pf_mpa, limit_cm3, rule, warnings)
    if not limit.pl_is_bound and pf_mpa > 0 and not LIMIT_OVER_CREEP[0] <= limit.pl_mpa / pf_mpa <= LIMIT_OVER_CREEP[1]:
        warnings.append(say.LIMIT_RATIO_UNUSUAL(ratio=limit.pl_mpa / pf_mpa))
    if limit.pl_mpa <= 0:
        raise Declined(say.PRESSURES_NOT_POSITIVE)
    return vars(limit) | {
        "cell_volume_cm3": curve.cell_volume_cm3,
        "volume_loss_cm3_mpa": curve.volume_loss_cm3_mpa,
        "first_step": curve.step[first],
        "last_step": curve.step[last],
        "range_rule": "user" if chosen else "automatic",
        "p1_mpa": p[first],
        "v1_cm3": v[first],
        "p2_mpa": p[last],
        "v2_cm3": v[last],
        "em_mpa": menard.menard_modulus_mpa(
            p[first], p[last], v1_cm3=v[first], v2_cm3=v[last], cell_volume_cm3=curve.cell_volume_cm3
        ),
        "pf_mpa": pf_mpa,
        "limit_volume_cm3": limit_cm3,
        "warnings": gathered(*warnings),
    }


def _automatic_range(curve: ReducibleCurve) -> tuple[int, int]:
    found = menard.pseudo_elastic_range(curve.pressure_mpa, curve.volume_cm3) if len(curve.step) > 2 else None
    if found is None:
        raise Declined(say.CURVE_NEVER_RISES)
    return found


def _chosen_range(curve: ReducibleCurve, chosen: ElasticRange) -> tuple[int, int]:
    steps = curve.step.tolist()
    for step in (chosen.first_step, chosen.last_step):
        if step not in steps:
            raise Declined(say.RANGE_STEP_UNKNOWN(step=step))
    first, last = steps.index(chosen.first_step), steps.index(chosen.last_step)
    if curve.pressure_mpa[last] <= curve.pressure_mpa[first] or curve.volume_cm3[last] <= curve.volume_cm3[first]:
        raise Declined(say.RANGE_DOES_NOT_RISE)
    return first, last


def _curve_warnings(curve: ReducibleCurve, first: int, last: int) -> list[Text]:
    faults = {
        say.FEW_STEPS(count=len(curve.step)): len(curve.step) < LEAST_STEPS,
        say.PRESSURE_FALLS: (np.diff(curve.pressure_mpa) <= 0).any(),
        say.VOLUME_FALLS: (np.diff(curve.volume_cm3) <= 0).any(),
        say.CREEP_NEGATIVE: (curve.creep_cm3 < 0).any(),
        say.RANGE_OF_TWO_STEPS: last - first < 2,
    }
    return [text for text, found in faults.items() if found]


def _limit(
    curve: ReducibleCurve, first: int, pf_mpa: float, limit_cm3: float, rule: str, warnings: list[Text]
) -> LimitPressure:
    p, v = curve.pressure_mpa, curve.volume_cm3
    plastic = np.flatnonzero(p > pf_mpa)
    reciprocal = double = single_mpa = None
    if len(plastic) >= 2:
        steps = plastic[-3:] if rule == "iso_22476" else plastic
        reciprocal = menard.reciprocal_limit(p[steps], v[steps], limit_cm3)
        single_mpa = menard.single_hyperbola_limit_mpa(p[plastic], v[plastic], p[first], v[first], limit_cm3)
        double = menard.double_hyperbola_limit(p, v, limit_cm3)
    direct_mpa = menard.direct_limit_mpa(p, v, limit_cm3)
    found = {
        "direct": direct_mpa,
        "reciprocal": reciprocal.pl_mpa if reciprocal else None,
        "single_hyperbola": single_mpa,
        "double_hyperbola": double.pl_mpa if double else None,
    }
    if direct_mpa is not None:
        return LimitPressure(direct_mpa, "direct", False, *found.values())
    kept = _better_fit(reciprocal, double) if rule == "iso_22476" else _lower_if_close(reciprocal, single_mpa, warnings)
    last_mpa = float(p.max())
    if kept is None or kept[0] < last_mpa:
        warnings.append(say.LIMIT_NOT_REACHED(pressure_mpa=last_mpa))
        return LimitPressure(last_mpa, "last_pressure", True, *found.values())
    warnings.append(say.LIMIT_EXTRAPOLATED(beyond_pct=kept[0] / last_mpa * 100 - 100))
    return LimitPressure(*kept, False, *found.values())


def _better_fit(
    reciprocal: menard.ExtrapolatedLimit | None, double: menard.ExtrapolatedLimit | None
) -> tuple[float, str] | None:
    named = (("reciprocal", reciprocal), ("double_hyperbola", double))
    fits = [(fit.volume_error_cm3, fit.pl_mpa, name) for name, fit in named if fit]
    return min(fits)[1:] if fits else None


def _lower_if_close(
    reciprocal: menard.ExtrapolatedLimit | None, single_mpa: float | None, warnings: list[Text]
) -> tuple[float, str] | None:
    if reciprocal is None or single_mpa is None:
        return None
    lower, higher = sorted([(reciprocal.pl_mpa, "reciprocal"), (single_mpa, "single_hyperbola")])
    if higher[0] > (1 + LARGEST_DISAGREEMENT) * lower[0]:
        warnings.append(say.EXTRAPOLATIONS_DISAGREE)
        return None
    return lower
