"""The reduction of one Ménard pressuremeter test: its corrections, EM, creep pressure and limit pressure.

The corrections, the creep pressure and the reciprocal and single-hyperbola extrapolations follow NF P94-110-1 as
github.com/ahmedksentini-bit/fondation describes it. The range rule and the double hyperbola are those of ISO 22476-4
as commonly quoted, unverified. Neither standard was consulted. Steps are counted from 0 here.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from sondage.numerics.arguments import (
    Quantity,
    broadcasting,
    floats,
    in_kind,
    numeric,
    positive,
    require_matching_shapes,
    single,
)
from sondage.numerics.ragged import Floats

WATER_MPA_M = 0.00981
POISSON_RATIO = 0.33
STANDARD_CELL_CM3 = 535.0
VOLUME_TOLERANCE_CM3 = 3.0
DOUBLE_HYPERBOLA_STEPS = 7  # One more than its six coefficients.


@dataclass(frozen=True)
class PressuremeterCurve:
    """The corrected pressure and volume of each step of a Ménard test."""

    pressure_mpa: Quantity
    volume_cm3: Quantity


@dataclass(frozen=True)
class FittedLine:
    slope: float
    intercept: float


@dataclass(frozen=True)
class ExtrapolatedLimit:
    pl_mpa: float
    volume_error_cm3: float  # Mean absolute error on the fitted steps.


def fit_line(x: Floats, y: Floats) -> FittedLine | None:
    """The least-squares line, or None if there are not two different values of x."""
    if len(x) < 2 or np.ptp(x) == 0:
        return None
    dx = x - x.mean()
    slope = float(dx @ y / (dx @ dx))
    return FittedLine(slope, float(y.mean() - slope * x.mean()))


def tube_line(pressure_mpa: Floats, volume_cm3: Floats, from_mpa: float | None = None) -> FittedLine | None:
    """V = Vp + a p on the straight part of a calibration in a steel tube; pressures must rise.

    Without `from_mpa`, that part starts at the first segment within 25 % of the median slope of the upper half.
    """
    if from_mpa is None and len(pressure_mpa) > 1:
        slopes = np.diff(volume_cm3) / np.diff(pressure_mpa)
        typical = np.median(slopes[len(slopes) // 2 :])
        from_mpa = pressure_mpa[np.argmax(slopes <= typical + 0.25 * abs(typical))]
    straight = pressure_mpa >= (from_mpa or 0.0)
    return fit_line(pressure_mpa[straight], volume_cm3[straight])


@broadcasting
def pressuremeter_cell_volume_cm3(
    tube_diameter_mm: ArrayLike, cell_length_mm: ArrayLike, *, tube_intercept_cm3: ArrayLike
) -> Quantity:
    """The volume of a Ménard probe's measuring cell at rest, Vc = π di² lc / 4 − Vp.

    di is the bore of the steel tube in which the probe was calibrated, and lc the length of the cell. Vp is the volume
    at which the straight part of that calibration, prolonged, meets zero pressure.

    Source: NF P94-110-1, as github.com/ahmedksentini-bit/fondation describes it. The standard was not consulted.

    Range: Vp must be less than the volume of the tube over the length of the cell.

    >>> round(pressuremeter_cell_volume_cm3(66, 210, tube_intercept_cm3=180), 1)
    538.5
    """
    tube_cm3 = (
        np.pi * positive("tube_diameter_mm", tube_diameter_mm) ** 2 * positive("cell_length_mm", cell_length_mm) / 4000
    )
    cell_cm3 = tube_cm3 - numeric("tube_intercept_cm3", tube_intercept_cm3)
    return in_kind(positive("The tube's volume less tube_intercept_cm3", cell_cm3))


def membrane_pressure_mpa(volume_cm3: Floats, air_volume_cm3: Floats, air_pressure_mpa: Floats) -> Floats:
    """The probe's own resistance, linear between the points of its calibration in air (rising volumes, head included).

    It falls to nothing at no volume, and follows the last segment beyond the calibration.
    """
    if air_volume_cm3[0] > 0:
        air_volume_cm3 = np.r_[0.0, air_volume_cm3]
        air_pressure_mpa = np.r_[0.0, air_pressure_mpa]
    last_slope = (air_pressure_mpa[-1] - air_pressure_mpa[-2]) / (air_volume_cm3[-1] - air_volume_cm3[-2])
    beyond_cm3 = np.maximum(volume_cm3 - air_volume_cm3[-1], 0.0)
    return np.interp(volume_cm3, air_volume_cm3, air_pressure_mpa) + last_slope * beyond_cm3


def corrected_pressuremeter_curve(
    gauge_mpa: ArrayLike,
    v60_cm3: ArrayLike,
    *,
    head_m: ArrayLike,
    volume_loss_cm3_mpa: ArrayLike,
    air_volume_cm3: ArrayLike,
    air_pressure_mpa: ArrayLike,
) -> PressuremeterCurve:
    """The pressure on the ground and the volume of the cavity: p = pr + γw h − pe(V), and V = V60 − a pr.

    pr is the pressure on the gauge, and V60 the volume injected after 60 s. h (`head_m`) is the height of the gauge
    above the probe, and a the volume loss of the apparatus. pe is the resistance of the membrane, interpolated between
    the points of the probe's calibration in air. Those are given by rising volume, with their own head of water added.

    Source: NF P94-110-1, as github.com/ahmedksentini-bit/fondation describes it. The standard was not consulted.

    Range: a should be under 6 cm³/MPa. Beyond the calibration in air, its last segment is prolonged.

    >>> curve = corrected_pressuremeter_curve(
    ...     0.5, 202, head_m=6, volume_loss_cm3_mpa=4, air_volume_cm3=[100, 300], air_pressure_mpa=[0.02, 0.04]
    ... )
    >>> round(curve.pressure_mpa, 3), round(curve.volume_cm3)
    (0.529, 200)
    """
    air_cm3 = numeric("air_volume_cm3", air_volume_cm3)
    air_mpa = numeric("air_pressure_mpa", air_pressure_mpa)
    if air_cm3.ndim != 1 or air_cm3.shape != air_mpa.shape or len(air_cm3) < 2 or not (np.diff(air_cm3) > 0).all():
        raise ValueError("air_volume_cm3 needs two or more rising volumes, each with its air_pressure_mpa.")
    require_matching_shapes(
        gauge_mpa=gauge_mpa, v60_cm3=v60_cm3, head_m=head_m, volume_loss_cm3_mpa=volume_loss_cm3_mpa
    )
    gauge = numeric("gauge_mpa", gauge_mpa)
    volume_cm3 = numeric("v60_cm3", v60_cm3) - numeric("volume_loss_cm3_mpa", volume_loss_cm3_mpa) * gauge
    head_mpa = WATER_MPA_M * numeric("head_m", head_m)
    pressure_mpa = gauge + head_mpa - membrane_pressure_mpa(volume_cm3, air_cm3, air_mpa)
    return PressuremeterCurve(in_kind(pressure_mpa), in_kind(volume_cm3 + np.zeros_like(pressure_mpa)))


def pseudo_elastic_range(p_mpa: Floats, v_cm3: Floats) -> tuple[int, int] | None:
    """First and last step of the run of segments, around the flattest, whose slope is within β times its slope.

    The volume tolerance in β grows until the run has three steps, if it can. None if the curve never rises.
    """
    dp, dv = np.diff(p_mpa), np.diff(v_cm3)
    slopes = np.divide(dv, dp, out=np.full(len(dp), np.inf), where=(dp > 0) & (dv > 0))
    if not np.isfinite(slopes).any():
        return None
    flattest = int(slopes.argmin())
    beta = (
        1 + 0.01 * abs(p_mpa[flattest] + p_mpa[flattest + 1]) / dp[flattest] + 2 * VOLUME_TOLERANCE_CM3 / dv[flattest]
    )
    padded = np.r_[np.inf, slopes, np.inf]
    neighbour = min(padded[flattest], padded[flattest + 2])
    steepest = max(beta * slopes[flattest], neighbour if np.isfinite(neighbour) else 0.0)
    breaks = np.flatnonzero(padded > steepest) - 1
    return int(breaks[breaks < flattest].max()) + 1, int(breaks[breaks > flattest].min())


@broadcasting
def menard_modulus_mpa(
    p1_mpa: ArrayLike,
    p2_mpa: ArrayLike,
    *,
    v1_cm3: ArrayLike,
    v2_cm3: ArrayLike,
    cell_volume_cm3: ArrayLike = STANDARD_CELL_CM3,
) -> Quantity:
    """Ménard's modulus, EM = 2 (1 + ν) (Vc + (V1 + V2)/2) (p2 − p1)/(V2 − V1), with ν = 0.33.

    (p1, V1) and (p2, V2) are the corrected pressure and volume at the start and at the end of the pseudo-elastic
    range. Vc is the volume of the measuring cell at rest.

    Source: NF P94-110-1, as github.com/ahmedksentini-bit/fondation describes it. The standard was not consulted.

    Range: a probe with a flexible cover, not one in a slotted tube. The pressure and the volume must both rise.

    Here EM = 2.66 × 675 × 0.4 / 80:

    >>> round(menard_modulus_mpa(0.2, 0.6, v1_cm3=100, v2_cm3=180), 2)
    8.98
    """
    rise_mpa = positive("p2_mpa less p1_mpa", numeric("p2_mpa", p2_mpa) - numeric("p1_mpa", p1_mpa))
    growth_cm3 = positive("v2_cm3 less v1_cm3", numeric("v2_cm3", v2_cm3) - numeric("v1_cm3", v1_cm3))
    cavity_cm3 = positive("cell_volume_cm3", cell_volume_cm3) + (floats(v1_cm3) + floats(v2_cm3)) / 2
    return in_kind(2 * (1 + POISSON_RATIO) * cavity_cm3 * rise_mpa / growth_cm3)


def creep_pressure_mpa(p_mpa: Floats, creep_cm3: Floats, first: int, last: int) -> float | None:
    """Where the creep line of the pseudo-elastic steps meets that of the next three; None if not inside the test."""
    elastic, plastic = (
        fit_line(p_mpa[steps][known], creep_cm3[steps][known])
        for steps in (slice(first, last + 1), slice(last + 1, last + 4))
        for known in [~np.isnan(creep_cm3[steps])]
    )
    if elastic is None or plastic is None or plastic.slope <= elastic.slope:
        return None
    crossing_mpa = (elastic.intercept - plastic.intercept) / (plastic.slope - elastic.slope)
    return crossing_mpa if p_mpa[first] <= crossing_mpa <= p_mpa.max() else None


@broadcasting
def pressuremeter_limit_volume_cm3(v1_cm3: ArrayLike, *, cell_volume_cm3: ArrayLike = STANDARD_CELL_CM3) -> Quantity:
    """The injected volume at which the cavity has doubled, VL = Vc + 2 V1. The limit pressure is the pressure at VL.

    V1 is the corrected volume at the start of the pseudo-elastic range, and Vc that of the measuring cell at rest.

    Source: NF P94-110-1, as github.com/ahmedksentini-bit/fondation describes it. The standard was not consulted.

    Range: any Ménard test whose probe has reached the wall of the hole at V1.

    >>> pressuremeter_limit_volume_cm3(100)
    735.0
    """
    return in_kind(positive("cell_volume_cm3", cell_volume_cm3) + 2 * numeric("v1_cm3", v1_cm3))


def direct_limit_mpa(p_mpa: Floats, v_cm3: Floats, limit_cm3: float) -> float | None:
    """The pressure at the limit volume, if the test passes it."""
    after = int(np.argmax(v_cm3 >= limit_cm3))
    if after == 0:
        return None
    return float(np.interp(limit_cm3, v_cm3[after - 1 : after + 1], p_mpa[after - 1 : after + 1]))


def reciprocal_limit(p_mpa: Floats, v_cm3: Floats, limit_cm3: float) -> ExtrapolatedLimit | None:
    """The limit pressure from 1/V = A p + B, fitted to the given steps. None if 1/V does not fall."""
    line = fit_line(p_mpa, 1 / v_cm3) if (v_cm3 > 0).all() else None
    if line is None or line.slope >= 0:
        return None
    fitted = line.slope * p_mpa + line.intercept
    if (fitted <= 0).any():
        return None
    return ExtrapolatedLimit((1 / limit_cm3 - line.intercept) / line.slope, float(np.abs(1 / fitted - v_cm3).mean()))


def reciprocal_limit_pressure_mpa(pressure_mpa: ArrayLike, volume_cm3: ArrayLike, *, limit_volume_cm3: float) -> float:
    """Ménard's limit pressure by the reciprocal of the volume: 1/V = A p + B is fitted, and pl = (1/VL − B)/A.

    The pressures and volumes are the corrected ones of one test, at its steps above the creep pressure. VL is the
    volume at which the cavity has doubled.

    Source: NF P94-110-1, as github.com/ahmedksentini-bit/fondation describes it. The standard was not consulted.

    Range: a test that stopped short of VL, with two or more steps above the creep pressure. A result below the last
    pressure of the test is not to be used.

    These steps lie on 1/V = 0.012 − 0.01 p:

    >>> round(reciprocal_limit_pressure_mpa([0.7, 0.8, 1.0], [200, 250, 500], limit_volume_cm3=800), 3)
    1.075
    """
    p_mpa = positive("pressure_mpa", pressure_mpa)
    v_cm3 = positive("volume_cm3", volume_cm3)
    if p_mpa.ndim != 1 or p_mpa.shape != v_cm3.shape or not np.isfinite([p_mpa, v_cm3]).all():
        raise ValueError("pressure_mpa and volume_cm3 must each give a number for every step of one test.")
    found = reciprocal_limit(p_mpa, v_cm3, single("limit_volume_cm3", positive("limit_volume_cm3", limit_volume_cm3)))
    if found is None:
        raise ValueError("The extrapolation needs two or more steps, over which 1/V falls along a line.")
    return found.pl_mpa


def single_hyperbola_limit_mpa(
    p_mpa: Floats, v_cm3: Floats, p1_mpa: float, v1_cm3: float, limit_cm3: float
) -> float | None:
    """The limit pressure from Y = C X − D, fitted to the given steps. None if the hyperbola never reaches it.

    X = (V² − V1²)/(p − p1) and Y = (p V² − p1 V1²)/(p − p1).
    """
    rise = p_mpa - p1_mpa
    if (rise <= 0).any():
        return None
    line = fit_line((v_cm3**2 - v1_cm3**2) / rise, (p_mpa * v_cm3**2 - p1_mpa * v1_cm3**2) / rise)
    if line is None or limit_cm3**2 <= line.intercept:
        return None
    c, d = line.slope, -line.intercept
    return (p1_mpa * (v1_cm3**2 + d) + c * (limit_cm3**2 - v1_cm3**2)) / (limit_cm3**2 + d)


def double_hyperbola_limit(p_mpa: Floats, v_cm3: Floats, limit_cm3: float) -> ExtrapolatedLimit | None:
    """The limit pressure from V = A1 + A2 p + A3/(A5 − p) + A4/(A6 − p), fitted to all the steps.

    The asymptote A5 lies below the pressures of the test, and A6 above them. None if there are too few steps.
    """
    from scipy.optimize import brentq, least_squares

    if len(np.unique(p_mpa)) < DOUBLE_HYPERBOLA_STEPS:
        return None
    least = p_mpa.min()
    span = np.ptp(p_mpa)
    x = (p_mpa - least) / span

    def terms(at: Floats, log_gaps: Floats) -> Floats:
        below, above = np.exp(log_gaps[..., :1]), np.exp(log_gaps[..., 1:])
        return np.stack(np.broadcast_arrays(1.0, at, below / (below + at), above / (1 + above - at)), axis=-1)

    def misfit(log_gaps: Floats) -> Floats:
        basis = np.linalg.qr(terms(x, log_gaps)).Q
        return (basis @ (basis.mT @ v_cm3[:, None]))[..., 0] - v_cm3

    # Given the two asymptotes the fit is linear, so only their distances from the test are searched.
    axis = np.linspace(np.log(1e-3), np.log(20), 12)
    grid = np.stack(np.meshgrid(axis, axis), axis=-1).reshape(-1, 2)
    fit = least_squares(misfit, grid[np.square(misfit(grid)).sum(axis=1).argmin()], bounds=(axis[0], axis[-1]))
    coefficients = np.linalg.lstsq(terms(x, fit.x), v_cm3)[0]

    def shortfall_cm3(at: float) -> float:
        return float(limit_cm3 - (terms(np.array([at]), fit.x) @ coefficients)[0])

    near_asymptote = 1 + np.exp(fit.x[1]) * (1 - 1e-9)
    if shortfall_cm3(0.0) <= 0 or shortfall_cm3(near_asymptote) >= 0:
        return None
    return ExtrapolatedLimit(
        float(least + span * brentq(shortfall_cm3, 0.0, near_asymptote)), float(np.abs(fit.fun).mean())
    )
