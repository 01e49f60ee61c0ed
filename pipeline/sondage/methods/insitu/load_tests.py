"""Static load tests of plates, footings and piles: the first loading, the failure load and a plate's modulus."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from sondage.numerics import arguments
from sondage.numerics.arguments import Quantity, broadcasting
from sondage.numerics.hyperbola import fit_hyperbolas, hyperbola
from sondage.numerics.ragged import Floats, Indices, divide

HELD_WITHIN = 0.01  # A jack holds a load no better than this.
UNLOADED_BY = 0.05  # A load that sags by less is still being held.
FEWEST_POINTS = 3
UPPER_SHARE = 0.7  # The hyperbola follows the points that carry this share of the greatest load, or more.
LEAST_REACH = 0.25  # Of the settlement of the criterion.
MAX_LOAD_RATIO = 1.3


@dataclass(frozen=True)
class FailureLoad:
    """What one load test gives. The hyperbola is Q = s / (1/K + s/Qu); both constants are NaN where none fits."""

    failure_load_kn: float  # NaN where the test gives only a lower bound, which is the greatest load.
    basis: str  # "reached", "extrapolated" or "lower_bound".
    greatest_load_kn: float
    greatest_settlement_mm: float
    hyperbola_stiffness_kn_mm: float  # K
    asymptote_kn: float  # Qu


def loaded_area_m2(shape: str | None, width_m: float, length_m: float = np.nan, stated_m2: float = np.nan) -> float:
    """The area of a base or a tip. NaN without the sizes that its shape needs."""
    if stated_m2 > 0:
        return stated_m2
    return width_m * {"circle": np.pi / 4 * width_m, "square": width_m}.get(shape or "", length_m)


def step_ends(loads_kn: Floats) -> Indices:
    """The last reading of each load that is higher than all before it, given the readings in their order."""
    ends: list[int] = []
    step_kn = 0.0
    is_held = False
    for index, load_kn in enumerate(loads_kn.tolist()):
        if load_kn > step_kn * (1 + HELD_WITHIN):
            ends.append(index)
            step_kn = load_kn
            is_held = True
        elif load_kn < step_kn * (1 - UNLOADED_BY):
            is_held = False
        elif is_held and load_kn >= step_kn * (1 - HELD_WITHIN):
            ends[-1] = index
    return np.array(ends, dtype=np.intp)


def first_loading(loads_kn: Floats, settlements_mm: Floats) -> Indices:
    """The `step_ends`, less those that have settled less than an earlier one, or less than 0.

    A lone reading that lies beyond the next two is taken for the slip, so that it does not hide the rest of the curve.
    """
    ends = step_ends(loads_kn)
    found_mm = settlements_mm[ends]
    is_spike = np.zeros(len(ends), dtype=bool)
    is_spike[:-2] = found_mm[:-2] > np.maximum(found_mm[1:-1], found_mm[2:])
    is_spike[:-2] &= np.maximum(np.append(0, found_mm)[:-3], 0) <= found_mm[1:-1]
    ends = ends[~is_spike]
    return ends[settlements_mm[ends] >= np.maximum.accumulate(np.maximum(settlements_mm[ends], 0))]


def first_reloading(loads_kn: Floats, settlements_mm: Floats) -> tuple[float, float]:
    """The load and the settlement that are added from the end of the first unloading back to the load before it.

    A reloading that stops short of that load is taken whole. NaN if there is none.
    """
    peaks_kn = np.maximum.accumulate(loads_kn)
    unloaded = np.flatnonzero(loads_kn < peaks_kn * (1 - UNLOADED_BY))
    if not len(unloaded):
        return np.nan, np.nan
    peak_kn = peaks_kn[unloaded[0]]
    later_kn = loads_kn[unloaded[0] :]
    rises = np.flatnonzero(later_kn > np.minimum.accumulate(later_kn) + HELD_WITHIN * peak_kn)
    if not len(rises):
        return np.nan, np.nan
    start = unloaded[0] + rises[0] - 1
    falls = np.flatnonzero(loads_kn[start:] < np.maximum.accumulate(loads_kn[start:]) - UNLOADED_BY * peak_kn)
    branch = slice(start, start + falls[0] if len(falls) else None)
    added_kn = loads_kn[branch] - loads_kn[start]
    added_mm = settlements_mm[branch] - settlements_mm[start]
    ends = step_ends(added_kn)
    range_kn = min(peak_kn - loads_kn[start], added_kn[ends[-1]])
    return float(range_kn), float(np.interp(range_kn, np.append(0, added_kn[ends]), np.append(0, added_mm[ends])))


def load_test_failure(
    loads_kn: ArrayLike, settlements_mm: ArrayLike, *, criterion_mm: float, max_load_ratio: float = MAX_LOAD_RATIO
) -> FailureLoad:
    """The failure load of one static load test: the greatest load carried up to the settlement `criterion_mm`.

    The readings are in their order, and may include held loads, unloading and reloading. The load is interpolated on
    the first loading. Where the test stops short, it is read on the hyperbola s/Q = 1/K + s/Qu, fitted to the points
    that carry 70 % of the greatest load or more, and at least to the last three.

    Source: EN 1997-1:2004, 7.6.1.1, takes 10 % of a pile's diameter as the criterion. The hyperbola is that of
    Kondner (1963) and Chin (1970). The choice of its points and the limits below are our own.

    Range: a test is extrapolated only if it reached a quarter of the criterion, and to no more than `max_load_ratio`
    times its greatest load. Otherwise that load is a lower bound.

    >>> test = load_test_failure([500, 750, 800], [5, 15, 20], criterion_mm=45)  # On Q = s / (1/200 + s/1000).
    >>> test.basis, round(test.failure_load_kn), round(test.asymptote_kn)
    ('extrapolated', 900, 1000)
    """
    loads = arguments.finite("loads_kn", arguments.between("loads_kn", loads_kn, 0))
    settlements = arguments.finite("settlements_mm", arguments.numeric("settlements_mm", settlements_mm))
    criterion = arguments.single("criterion_mm", arguments.positive("criterion_mm", criterion_mm))
    ratio = arguments.single("max_load_ratio", arguments.between("max_load_ratio", max_load_ratio, 1))
    if loads.ndim != 1 or loads.shape != settlements.shape:
        raise ValueError("loads_kn and settlements_mm must be two lists of the same length.")
    known = ~np.isnan(loads + settlements)
    loads, settlements = loads[known], settlements[known]
    points = first_loading(loads, settlements)
    if not len(points):
        raise ValueError("loads_kn and settlements_mm hold no loading. Settlements count downwards, from 0.")
    curve_kn, curve_mm = loads[points], settlements[points]
    greatest_kn = float(curve_kn.max())
    after_peak = slice(points[-1], None)
    greatest_mm = float(settlements[after_peak].max())
    stiffness_kn_mm, asymptote_kn = upper_hyperbola(curve_kn, curve_mm)

    failure_kn = float(hyperbola(criterion, 1 / stiffness_kn_mm, 1 / asymptote_kn))
    if greatest_mm >= criterion * (1 - 1e-9):  # After a peak, the criterion lies beyond the first loading.
        basis = "reached"
        failure_kn = float(np.interp(criterion, np.append(0, curve_mm), np.append(0, curve_kn)))
    elif _has_peaked(loads[after_peak], settlements[after_peak]) and greatest_mm >= LEAST_REACH * criterion:
        basis = "reached"
        failure_kn = greatest_kn
    elif curve_mm[-1] >= LEAST_REACH * criterion and max(failure_kn, greatest_kn) < ratio * greatest_kn:
        basis = "extrapolated"
        failure_kn = max(failure_kn, greatest_kn)
    else:
        basis = "lower_bound"
        failure_kn = np.nan
    return FailureLoad(failure_kn, basis, greatest_kn, greatest_mm, stiffness_kn_mm, asymptote_kn)


def upper_hyperbola(curve_kn: Floats, curve_mm: Floats) -> tuple[float, float]:
    """K and Qu of the end of a first loading. NaN with under three points, or unless the curve softens."""
    used = curve_kn >= UPPER_SHARE * curve_kn.max()
    used[-FEWEST_POINTS:] = True
    fit = fit_hyperbolas(curve_mm[used], curve_kn[used], np.zeros(used.sum()), 1)
    softens = fit.a[0] > 0 and fit.b[0] * curve_mm[-1] > 1e-9 * fit.a[0]
    if fit.points[0] < FEWEST_POINTS or not softens:
        return np.nan, np.nan
    return float(fit.initial_slope[0]), float(fit.asymptote[0])


def initial_stiffness_kn_mm(curve_kn: Floats, curve_mm: Floats) -> float:
    """The slope at the origin of the hyperbola through the lower half of a first loading, and at least three points.

    Where those points do not soften, or give a slope over twice their own steepest secant, it is that of the straight
    line through them and the origin.
    """
    moved = curve_mm > 0
    load_kn, settlement_mm = curve_kn[moved], curve_mm[moved]
    used = load_kn <= curve_kn.max() / 2
    used[:FEWEST_POINTS] = True
    load_kn, settlement_mm = load_kn[used], settlement_mm[used]
    fit = fit_hyperbolas(settlement_mm, load_kn, np.zeros(len(load_kn)), 1, estimator="least_squares")
    if len(load_kn) >= FEWEST_POINTS and fit.b[0] > 0 and 0 < fit.initial_slope[0] <= 2 * max(load_kn / settlement_mm):
        return float(fit.initial_slope[0])
    return float(divide(load_kn @ settlement_mm, settlement_mm @ settlement_mm))


def _has_peaked(loads_kn: Floats, settlements_mm: Floats) -> bool:
    """Whether, from the greatest load on and with no rebound, the settlement grew by half while the load fell."""
    sinking = np.logical_and.accumulate(np.diff(settlements_mm, prepend=0) >= 0)
    has_fallen = loads_kn < loads_kn[0] * (1 - HELD_WITHIN)
    return bool((sinking & has_fallen & (settlements_mm > 1.5 * settlements_mm[0])).any())


@broadcasting
def plate_modulus_kpa(
    pressure_kpa: ArrayLike, settlement_mm: ArrayLike, *, diameter_m: ArrayLike, poisson_ratio: ArrayLike = 0.3
) -> Quantity:
    """Young's modulus under a rigid circular plate, E = (π/4) (1 − ν²) q D / s.

    The pressure and the settlement may be increments. For another shape, give the diameter of the same area.

    Source: Boussinesq (1885); EN 1997-2:2007, annex K.2.

    Range: the surface of uniform elastic ground, or the floor of a pit at least five plates wide. The plate feels
    about two diameters of ground.

    >>> round(plate_modulus_kpa(200, 2.0, diameter_m=0.6, poisson_ratio=0.3))
    42883
    """
    pressure = arguments.between("pressure_kpa", pressure_kpa, 0)
    settlement_m = arguments.positive("settlement_mm", settlement_mm) / 1000
    diameter = arguments.positive("diameter_m", diameter_m)
    poisson = arguments.between("poisson_ratio", poisson_ratio, 0, 0.5)
    return arguments.in_kind(np.pi / 4 * (1 - poisson**2) * pressure * diameter / settlement_m)
