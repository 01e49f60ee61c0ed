"""What one oedometer curve gives. Each function hands its curve to the code that reduces a project's curves at once."""

from dataclasses import dataclass
from typing import get_args

import numpy as np
from numpy.typing import ArrayLike

from sondage.methods.laboratory.compression import OedometerCurves, secant_moduli
from sondage.methods.laboratory.load_steps import MODULUS_RANGE_KPA, MeasuredSteps, step_mv_m2_mn
from sondage.methods.laboratory.preconsolidation import METHODS, NO_YIELD, Yield, constructions, median_kpa, virgin_line
from sondage.numerics.arguments import Quantity, between, broadcasting, choice, in_kind, positive, single
from sondage.numerics.hyperbola import Estimator
from sondage.numerics.ragged import Floats, Groups

_LEAST_POINTS = 3


@dataclass(frozen=True)
class OedometerIndices:
    """The compression index `cc` and the swelling index `cs` of one curve.

    `cc_is_bound` says that the curve shows no yield, so the true Cc may be higher. `cs` is None if the specimen was
    not unloaded, or did not rebound.
    """

    cc: float
    cc_is_bound: bool
    cs: float | None


@dataclass(frozen=True)
class OedometerHyperbola:
    """The hyperbola Δσ = ε / (1/E0 + b ε) of one curve, fitted to `points` load steps beyond `start_stress_kpa`.

    E0 is `initial_modulus_kpa`, with its standard error beside it. b is negative for a curve that stiffens. `r` is the
    size of the correlation of ε/Δσ with ε, and `worst_miss_pct` the largest miss of a step's Δσ.
    """

    initial_modulus_kpa: float
    initial_modulus_se_kpa: float
    b_per_kpa: float
    r: float
    worst_miss_pct: float
    start_stress_kpa: float
    points: int


@broadcasting
def volume_compressibility_m2_mn(
    start_void_ratio: ArrayLike, end_void_ratio: ArrayLike, *, added_stress_kpa: ArrayLike
) -> Quantity:
    """The coefficient of volume compressibility of one load step, mv = (e1 − e2) / ((1 + e1) Δσ).

    The void ratio goes from `start_void_ratio` to `end_void_ratio` as the effective stress rises by `added_stress_kpa`.

    Source: the definition of mv in one-dimensional compression.

    Range: mv falls as the stress rises, so it holds only for the stresses of its own step. It is negative where the
    specimen swelled.

    >>> round(volume_compressibility_m2_mn(0.900, 0.862, added_stress_kpa=100), 3)
    0.2
    """
    start_volume = 1 + positive("start_void_ratio", start_void_ratio)
    end_volume = 1 + positive("end_void_ratio", end_void_ratio)
    return in_kind(step_mv_m2_mn(start_volume, end_volume, positive("added_stress_kpa", added_stress_kpa)))


def oedometer_modulus_kpa(stress_kpa: ArrayLike, void_ratio: ArrayLike, *, sigma_v0_kpa: ArrayLike) -> Quantity:
    """The constrained modulus M = 100 kPa · (1 + e(σ'v0)) / (e(σ'v0) − e(σ'v0 + 100 kPa)), on the first loading.

    `stress_kpa` and `void_ratio` are the points of one curve in the order of the test; unloading loops are passed over.
    `sigma_v0_kpa` is the effective overburden stress, and may be an array. Void ratios are interpolated in log stress,
    but in the stress itself between a first point at 0 kPa and the first load.

    Source: the definition of a secant modulus. The range of 100 kPa is this project's choice.

    Range: the curve is never extended. It must cover σ'v0 to σ'v0 + 100 kPa, and show compression there.

    >>> round(oedometer_modulus_kpa([50, 100, 200, 400], [0.920, 0.900, 0.862, 0.800], sigma_v0_kpa=100))
    5000
    """
    sigma_v0 = positive("sigma_v0_kpa", sigma_v0_kpa)
    curves = _curves(stress_kpa, void_ratio, copies=sigma_v0.size)
    steps = MeasuredSteps.of(curves, np.full(len(curves.stress_kpa), np.nan), np.full(sigma_v0.size, np.nan))
    modulus_kpa = steps.constrained_modulus_kpa(sigma_v0.ravel()).reshape(sigma_v0.shape)
    if (lacking := np.isnan(modulus_kpa) & ~np.isnan(sigma_v0)).any():
        start_kpa = sigma_v0[lacking].flat[0]
        end_kpa = start_kpa + MODULUS_RANGE_KPA
        raise ValueError(f"The curve does not cover {start_kpa:g} to {end_kpa:g} kPa, or shows no compression there.")
    return in_kind(modulus_kpa)


def oedometer_indices(stress_kpa: ArrayLike, void_ratio: ArrayLike) -> OedometerIndices:
    """The compression and swelling indices, each −Δe / Δlog10 σ'v.

    `stress_kpa` and `void_ratio` are the points of one curve in the order of the test. Cc is the slope of the virgin
    line: the steepest chord of the loading branch, extended over the chords within 5 % of its slope. Cs is the slope of
    the chord of the first unloading.

    Source: the usual definitions. The rule that finds the virgin line is this project's own.

    Range: a chord must span a quarter of a log cycle. Cc is only a lower bound if the test has fewer than four loading
    steps, if its slope never doubles, or if it still steepens quickly at its end.

    >>> found = oedometer_indices([10, 100, 1000, 10000, 1000], [1.00, 0.97, 0.67, 0.37, 0.41])
    >>> round(found.cc, 3), round(found.cs, 3), found.cc_is_bound
    (0.3, 0.04, False)
    """
    curves = _curves(stress_kpa, void_ratio)
    virgin = virgin_line(curves.loading())
    if np.isnan(virgin.cc[0]):
        raise ValueError("The curve shows no compression over any quarter of a log cycle of stress, so it has no Cc.")
    cs = curves.swelling_index().item()
    return OedometerIndices(virgin.cc.item(), virgin.verdict.item() != Yield.SHOWN, None if np.isnan(cs) else cs)


def oedometer_preconsolidation_kpa(
    stress_kpa: ArrayLike,
    void_ratio: ArrayLike,
    *,
    method: str = "median",
    sigma_v0_kpa: float | None = None,
    e0: float | None = None,
) -> float:
    """The preconsolidation stress σc by one construction on the virgin line, or the median of those that give one.

    `stress_kpa` and `void_ratio` are the points of one curve in the order of the test. `e0` is the initial void ratio;
    by default that of the first point. `method` is "median", or one of:

    - "casagrande": the bisector at the step of greatest curvature, on a plot that draws the virgin line at 45°;
    - "pacheco_silva": from e0 across to the virgin line, down to the curve, and across to the virgin line again;
    - "boone": from the curve at `sigma_v0_kpa` with the slope Cs, which needs that stress and an unloading;
    - "becker": where the early steps' line meets the virgin line, in a plot of work against stress;
    - "bilogarithmic": the same, in a plot of ln(1 + e) against log stress.

    Source: Casagrande (1936), Pacheco Silva (1970), Boone (2010), Becker et al. (1987) and Butterfield (1979), as they
    are usually described. The papers were not consulted.

    Range: the test needs four loading steps, and must reach a virgin line at least twice as steep as the curve before
    it. A value outside the tested stresses is no result. The constructions can differ by a factor 2.

    The virgin line reaches e0 at 10^1.9 kPa. The curve is at 0.973 there, which the line reaches at 10^1.99 kPa:

    >>> stress_kpa = [10, 100, 1000, 10000]
    >>> void_ratio = [1.00, 0.97, 0.67, 0.37]
    >>> round(oedometer_preconsolidation_kpa(stress_kpa, void_ratio, method="pacheco_silva"), 1)
    97.7
    """
    choice("method", method, ("median", *METHODS))
    curves = _curves(stress_kpa, void_ratio)
    sigma_v0 = _optional("sigma_v0_kpa", sigma_v0_kpa)
    initial_void_ratio = np.fmax(curves.unloaded_void_ratio(), _optional("e0", e0))
    loading = curves.loading()
    virgin = virgin_line(loading)
    if (verdict := Yield(virgin.verdict.item())) != Yield.SHOWN:
        raise ValueError(str(NO_YIELD[verdict]))
    found = constructions(loading, virgin, initial_void_ratio, sigma_v0, curves.swelling_index())
    value_kpa = (median_kpa(found) if method == "median" else found[method].preconsolidation_kpa).item()
    if np.isnan(value_kpa):
        needs = " It needs an unloading, and a sigma_v0_kpa before the virgin line starts." if method == "boone" else ""
        raise ValueError(f"The method '{method}' gives no value within the tested stresses.{needs}")
    return value_kpa


def oedometer_hyperbola(
    stress_kpa: ArrayLike, void_ratio: ArrayLike, *, sigma_v0_kpa: float, estimator: Estimator = "linearised"
) -> OedometerHyperbola:
    """The initial modulus E0 of the hyperbola Δσ = ε / (1/E0 + b ε), with Δσ and ε counted from σ'v0.

    `stress_kpa` and `void_ratio` are the points of one curve in the order of the test. The fit starts at
    `sigma_v0_kpa`, or at the first load if that is higher, and passes over a step within 5 % of the start. `estimator`
    is "linearised", the straight line of ε/Δσ against ε, or "least_squares" on Δσ itself.

    Source: Rahmani (2012), chapter 2. The example is its first specimen of El Hamiz, recomputed from table 2.2; the
    thesis prints 10,047.6 kPa.

    Range: three loading steps beyond the start, with no swelling. Judge the fit before using it: a project keeps one
    only if r exceeds 0.80, or if no step is missed by more than 5 %.

    >>> stress_kpa = [58.08, 102.8, 204.2, 409.41, 823.66, 1669.63]
    >>> void_ratio = [0.7118, 0.7047, 0.6875, 0.6575, 0.6126, 0.5511]
    >>> fit = oedometer_hyperbola(stress_kpa, void_ratio, sigma_v0_kpa=58.08)
    >>> round(fit.initial_modulus_kpa), round(fit.r, 3)
    (9993, 0.971)
    """
    choice("estimator", estimator, get_args(Estimator))
    loading = _curves(stress_kpa, void_ratio).loading()
    start_kpa = single("sigma_v0_kpa", between("sigma_v0_kpa", sigma_v0_kpa, 0))
    moduli = secant_moduli(loading, np.full(1, start_kpa), estimator)
    fit = moduli.fits
    if moduli.swells[0]:
        raise ValueError("The specimen swells under a load above sigma_v0_kpa, so no hyperbola fits.")
    if fit.points[0] < _LEAST_POINTS:
        raise ValueError(
            f"A hyperbola needs {_LEAST_POINTS} steps of compression beyond sigma_v0_kpa, not {fit.points[0]}."
        )
    if not (fit.converged[0] and fit.a[0] > 0 and np.isfinite(fit.worst_miss[0])):
        raise ValueError("No hyperbola with a positive initial modulus follows the curve to its last point.")
    return OedometerHyperbola(
        initial_modulus_kpa=fit.initial_slope.item(),
        initial_modulus_se_kpa=fit.initial_slope_se.item(),
        b_per_kpa=fit.b.item(),
        r=abs(fit.r.item()),
        worst_miss_pct=100 * fit.worst_miss.item(),
        start_stress_kpa=moduli.start_kpa.item(),
        points=fit.points.item(),
    )


def _curves(stress_kpa: ArrayLike, void_ratio: ArrayLike, copies: int = 1) -> OedometerCurves:
    """A batch in which every specimen has this curve."""
    stresses = between("stress_kpa", stress_kpa, 0)
    void_ratios = positive("void_ratio", void_ratio)
    if stresses.ndim != 1 or stresses.shape != void_ratios.shape:
        raise ValueError("stress_kpa and void_ratio must be two lists of one length: the points of one curve.")
    if not np.isfinite([stresses, void_ratios]).all():
        raise ValueError("stress_kpa and void_ratio must be finite. Leave out the points that were not measured.")
    if not (stresses > 0).any():
        raise ValueError("The curve has no point under load.")
    specimen = Groups.numbered(np.repeat(np.arange(copies), len(stresses)), copies)
    return OedometerCurves(specimen, np.tile(stresses, copies), np.tile(void_ratios, copies))


def _optional(name: str, value: float | None) -> Floats:
    return np.full(1, np.nan) if value is None else np.full(1, single(name, positive(name, value)))
