"""Characteristic values: cautious estimates of a soil's property, with a 5 % chance that the truth is worse."""

import numpy as np
from numpy.typing import ArrayLike

from sondage.numerics import arguments
from sondage.numerics.arguments import Quantity, broadcasting, finite, flag, in_kind, positive
from sondage.numerics.ragged import Floats

CONFIDENCE = 0.95
NORMAL_FACTOR = 1.645  # The normal distribution's fractile at that confidence.


def characteristic_value(
    values: ArrayLike,
    *,
    fractile: bool = False,
    variation: ArrayLike | None = None,
    log_normal: bool = False,
    upper: bool = False,
) -> Quantity:
    """The characteristic value of the n tests of one stratum, Xk = mean × (1 − kn V), with kn = c √(Γ + 1/n).

    By default Γ = 0, which estimates the mean, as for a shaft or a large loaded volume. With `fractile`, Γ = 1, which
    estimates the 5 % fractile, as for a local failure or the base of a pile.

    `variation` is the coefficient of variation V, if it is known or assumed; c is then 1.645. Otherwise V is that of
    the `values`, and c is Student's t for n − 1 degrees of freedom.

    `log_normal` works on ln X, whose deviation is √(ln(1 + V²)) if V is given. Use it where the result would not be
    above 0. `upper` gives the cautious value of a property that is worse when high, such as mv.

    Source: EN 1997-1:2024, formula 4.5 and annex A, which were not consulted. The example is that of the JRC's report
    EUR 40260 (2025), table 35, at second hand.

    Range: independent tests with no trend in depth. It takes two of them, or one if V is given. Under five tests, an
    assumed V is better than their own.

    >>> round(characteristic_value([27, 45, 47, 46, 4.5, 9.5]), 2)
    14.01
    >>> round(characteristic_value([27, 45, 47, 46, 4.5, 9.5], variation=0.4), 2)
    21.82
    """
    sample = _sample("values", values, least=2 if variation is None else 1)
    if flag("log_normal", log_normal):
        sample = np.log(positive("values", sample))
    if variation is None:
        margin = _student(sample.size - 1) * sample.std(ddof=1)
    else:
        known = arguments.between("variation", variation, 0)
        margin = NORMAL_FACTOR * (np.sqrt(np.log1p(known**2)) if log_normal else known * sample.mean())
    cautious = sample.mean() + _side(upper) * margin * np.sqrt(flag("fractile", fractile) + 1 / sample.size)
    return in_kind(np.exp(cautious) if log_normal else cautious)


def schneider_characteristic_value(values: ArrayLike, *, upper: bool = False) -> Quantity:
    """Schneider's estimate of the characteristic mean, Xk = mean − s/2, where s is the deviation of the `values`.

    `upper` gives the cautious value of a property that is worse when high.

    Source: Schneider (1997), which was not consulted.

    Range: two tests or more. Under 13 tests it is bolder than `characteristic_value`.

    >>> round(schneider_characteristic_value([27, 45, 47, 46, 4.5, 9.5]), 2)
    20.22
    """
    sample = _sample("values", values, least=2)
    return in_kind(sample.mean() + _side(upper) * sample.std(ddof=1) / 2)


def characteristic_trend(
    values: ArrayLike, *, test_depths_m: ArrayLike, depth_m: ArrayLike, fractile: bool = False, upper: bool = False
) -> Quantity:
    """The characteristic value at a depth z, of a property that follows a straight line with depth.

    Xk = line(z) − t se √(Γ + 1/n + (z − z̄)²/Σ(zi − z̄)²). The line is fitted to the n `values` at their `test_depths_m`
    zi. se is their deviation about it, and t is Student's; both have n − 2 degrees of freedom. `fractile` and `upper`
    are those of `characteristic_value`.

    Source: the confidence and prediction limits of a straight line fitted by least squares.

    Range: three tests or more in one stratum, and a `depth_m` within the tested depths. Any other depth is refused.

    >>> cu_kpa = [55, 62, 88, 85, 118, 121]
    >>> round(characteristic_trend(cu_kpa, test_depths_m=[2, 4, 6, 8, 10, 12], depth_m=7), 2)
    81.12
    """
    sample = _sample("values", values, least=3)
    tested_m = _sample("test_depths_m", test_depths_m, least=3)
    if tested_m.size != sample.size:
        raise ValueError(f"test_depths_m must hold one depth for each of the {sample.size} values.")
    if tested_m.min() == tested_m.max():
        raise ValueError("test_depths_m must hold two different depths at least.")
    wanted_m = arguments.between("depth_m", depth_m, tested_m.min(), tested_m.max()) - tested_m.mean()
    offsets_m = tested_m - tested_m.mean()
    spread_m2 = np.sum(offsets_m**2)
    slope = np.sum(offsets_m * sample) / spread_m2
    residuals = sample - sample.mean() - slope * offsets_m
    freedom = sample.size - 2
    margin = _student(freedom) * np.sqrt(np.sum(residuals**2) / freedom)
    share = flag("fractile", fractile) + 1 / sample.size + wanted_m**2 / spread_m2
    return in_kind(sample.mean() + slope * wanted_m + _side(upper) * margin * np.sqrt(share))


@broadcasting
def characteristic_of_estimate(
    median: ArrayLike, *, between: ArrayLike, within: ArrayLike, tests: ArrayLike
) -> Quantity:
    """The characteristic value of a parameter derived from other tests, Xk = median × exp(−1.645 √(τ² + σ²/n)).

    τ is the deviation of ln X `between` sites, and σ the deviation `within` one. n counts the independent field `tests`
    in the loaded zone. More of them reduce the scatter, but not the error that the whole site shares.

    Source: this project's own rule, which applies the 5 % of EN 1997-1 to the mean of ln X.

    Range: a log-normal parameter that is worse when low. Count one test for each metre of a cone or a probing.

    >>> round(characteristic_of_estimate(90, between=0.3, within=0.5, tests=4), 2)
    47.34
    """
    shared = arguments.between("between", between, 0) ** 2
    averaged = arguments.between("within", within, 0) ** 2 / positive("tests", tests)
    return in_kind(arguments.between("median", median, 0) * np.exp(-NORMAL_FACTOR * np.sqrt(shared + averaged)))


def _sample(name: str, values: ArrayLike, *, least: int) -> Floats:
    sample = finite(name, arguments.between(name, values, 0))
    if sample.ndim != 1 or sample.size < least:
        raise ValueError(f"{name} must be a list of numbers, {least} at least.")
    return sample


def _side(upper: bool) -> int:
    return 1 if flag("upper", upper) else -1


def _student(freedom: int) -> float:
    from scipy.special import stdtrit  # The settings import this package, and must stay quick to load.

    return float(stdtrit(freedom, CONFIDENCE))
