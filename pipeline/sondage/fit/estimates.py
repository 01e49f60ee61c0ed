"""The models of a correlation: a log-normal ratio, a power law and a straight line, with their curves."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.special import stdtrit

from sondage.fit.output import Output
from sondage.fit.sample import Sample
from sondage.fit.values import like
from sondage.ground.scatter import fit_scatter
from sondage.messages import NOTHING, Text, gathered
from sondage.messages.fit import correlations as say
from sondage.messages.fit import terms
from sondage.numerics.ragged import Floats, Groups
from sondage.numerics.random_effects import SiteModel, TooThinError, fit_site_model, shrinkage
from sondage.store.tables.correlations import CORRELATION_CURVES, CORRELATION_SITES, CORRELATIONS

MINIMUM_VALUES = 3
MINIMUM_FOR_SLOPE = 5
FEW_SITES = 5
CURVE_POINTS = 40


@dataclass(frozen=True)
class Ratio:
    """A log-normal ratio. There is no model, and so no interval, if all values are equal."""

    estimate: float
    model: SiteModel | None

    @classmethod
    def of(cls, ratios: Floats, codes: np.ndarray) -> "Ratio":
        try:
            model = fit_site_model(np.log(ratios), codes)
        except TooThinError:
            return cls(float(np.exp(np.log(ratios).mean())), None)
        return cls(float(np.exp(model.coefficients[0])), model)


def estimate_ratio(sample: Sample, output: Output, scope: str = terms.ALL, cautions: tuple[Text, ...] = ()) -> Ratio:
    ratio = Ratio.of(sample.ratio, sample.codes)
    model = ratio.model
    limits = {}
    if model:
        ci_low, ci_high = np.exp(model.interval())
        _, pi_low, pi_high = np.exp(model.predict())[:, 0]
        limits = {"ci_low": ci_low, "ci_high": ci_high, "pi_low": pi_low, "pi_high": pi_high, **spreads(model)}
    notes = [*cautions, *(limits_of(model) if model else [say.RATIOS_ALL_EQUAL])]
    if limits and limits["pi_high"] < limits["ci_high"]:
        notes.append(say.RATIO_BAND_TOO_NARROW)
    add(output, sample, "lognormal", scope, notes, estimate=ratio.estimate, **limits)
    if scope == terms.ALL:
        output.say(sample.name, *_in_words(sample, ratio.estimate, limits))
        if notes:
            output.say(sample.name, *notes, caution=True)
    return ratio


def scopes_of(sample: Sample, regions: dict[str, list[str]]) -> dict[str, pd.Series]:
    """The values of each soil class, or of each of the user's groups, and of each region."""
    grouped = sample.rows["category" if sample.subject.grouped else "soil_class"]
    taken = {terms.ALL, *regions}
    scopes = {f"'{name}'" if name in taken else name: grouped == name for name in sorted(grouped.dropna().unique())}
    return scopes | {region: like(sample.rows["site"], patterns) for region, patterns in regions.items()}


def estimate_by_scope(sample: Sample, scopes: dict[str, pd.Series], output: Output) -> None:
    for scope, inside in scopes.items():
        if inside.sum() >= MINIMUM_VALUES:
            estimate_ratio(sample.where(inside), output, scope)
    thin = [scope for scope, inside in scopes.items() if 0 < inside.sum() < MINIMUM_VALUES]
    if thin:
        output.say(sample.name, *(say.SCOPE_TOO_FEW_VALUES(scope=terms.SCOPES.term(scope)) for scope in thin))


def estimate_sites(sample: Sample, model: SiteModel, output: Output) -> None:
    """Best linear unbiased predictions, with the uncertainty of the overall mean in their intervals."""
    sites = Groups.numbered(sample.codes)
    observed = sites.mean(np.log(sample.ratio))
    mean = model.coefficients[0]
    weight = shrinkage(model.between, model.within, sites.count())
    shrunk = mean + weight * (observed - mean)
    variance = model.between**2 * (1 - weight) + (1 - weight) ** 2 * model.covariance[0, 0]
    half = stdtrit(model.prediction_dof, 0.975) * np.sqrt(variance)
    output.rows(
        CORRELATION_SITES,
        name=sample.name,
        site=sample.rows["group"].unique(),
        n=sites.count(),
        observed=np.exp(observed),
        estimate=np.exp(shrunk),
        ci_low=np.exp(shrunk - half),
        ci_high=np.exp(shrunk + half),
    )


def draw_ratio_and_rules(sample: Sample, ratio: Ratio, output: Output) -> None:
    x = _grid(sample)
    _, low, high = np.exp(ratio.model.predict()) if ratio.model else (None, np.nan, np.nan)
    _draw(output, sample, say.FITTED_CURVES["lognormal"], x, ratio.estimate * x, low * x, high * x)
    for rule in sample.subject.rules:
        _draw(output, sample, rule.label, x, rule.intercept + rule.slope * x, published=True)


def estimate_power_law(sample: Sample, output: Output) -> None:
    """ln y = ln a + b ln x, with a random effect per site. A constant ratio is b = 1."""
    log_x, log_y = np.log(sample.x), np.log(sample.y)
    model = fit_site_model(log_y, sample.codes, log_x)
    log_a, b = model.coefficients
    low, high = model.interval(1)
    fit = {"intercept": np.exp(log_a), "r_squared": explained(log_y, log_a + b * log_x), **spreads(model)}
    add(output, sample, "power", terms.ALL, limits_of(model), estimate=b, ci_low=low, ci_high=high, **fit)
    _draw(output, sample, say.FITTED_CURVES["power"], _grid(sample), *np.exp(model.predict(np.log(_grid(sample)))))
    constant = low <= 1 <= high
    output.say(
        sample.name,
        say.POWER_LAW_EXPONENT(exponent=b, low=low, high=high),
        say.POWER_LAW_ALLOWS_RATIO if constant else say.POWER_LAW_CONTRADICTS_RATIO,
        caution=not constant,
    )


def estimate_line(sample: Sample, output: Output) -> None:
    """Ordinary least squares. The slope's interval allows for unequal scatter, and for sites if there are enough."""
    from statsmodels.regression.linear_model import OLS

    clustered = sample.sites >= FEW_SITES
    errors = {"cov_type": "cluster", "cov_kwds": {"groups": sample.codes}} if clustered else {"cov_type": "HC1"}
    line = OLS(sample.y, np.column_stack([np.ones(len(sample)), sample.x])).fit(use_t=True, **errors)
    a, b = line.params
    low, high = line.conf_int()[1]
    notes: list[Text] = [] if clustered else [say.LINE_ASSUMES_INDEPENDENCE]
    fit = {"intercept": a, "r_squared": explained(sample.y, line.fittedvalues)}
    add(output, sample, "linear", terms.ALL, notes, estimate=b, ci_low=low, ci_high=high, **fit)
    _draw(output, sample, say.FITTED_CURVES["linear"], _grid(sample), a + b * _grid(sample))


def estimate_regression(sample: Sample, output: Output) -> None:
    """For settlements: the regression of the reference on the prediction, as a calibration fits it for its band."""
    scatter = fit_scatter(sample.x, sample.y, sample.codes)
    x = _grid(sample)
    slope = 1 + scatter.trend
    _draw(output, sample, say.FITTED_CURVES["regression"], x, *scatter.quantile(x, [[0.5], [0.05], [0.95]]))
    if not scatter.trend_variance:
        output.say(sample.name, say.REGRESSION_NOT_RISING)
        return
    half = stdtrit(sample.sites - 1 or scatter.dof, 0.975) * np.sqrt(scatter.trend_variance)
    low, high = slope - half, slope + half
    fit = {
        "intercept": np.exp(scatter.bias) * scatter.pivot_mm**-scatter.trend,
        "r_squared": explained(np.log(sample.y), np.log(scatter.quantile(sample.x, 0.5))),
    }
    add(output, sample, "power", terms.ALL, [], estimate=slope, ci_low=low, ci_high=high, **fit)
    output.say(
        sample.name,
        say.REGRESSION_SLOPE(slope=slope, low=low, high=high),
        say.SMALL_SETTLEMENTS_UNDERESTIMATED if high < 1 else NOTHING,
        say.LARGE_SETTLEMENTS_UNDERESTIMATED if low > 1 else NOTHING,
    )


def limits_of(model: SiteModel) -> list[Text]:
    """What limits the trust in a model's intervals."""
    if model.sites == 1:
        return [say.CORRELATION_ONE_SITE]
    notes: list[Text] = []
    if model.sites < FEW_SITES:
        notes.append(say.CORRELATION_FEW_SITES(sites=model.sites))
    if not model.separable:
        notes.append(say.SPREADS_NOT_SEPARABLE)
    elif model.between == 0:
        notes.append(say.SPREAD_BETWEEN_SITES_ZERO)
    return notes


def _in_words(sample: Sample, estimate: float, limits: dict[str, float]) -> list[Text]:
    found = {"ratio": rounded(estimate), "count": len(sample), "sites": sample.sites}
    unit = sample.subject.unit
    sentences = [say.RATIO_ESTIMATED_IN_UNIT(**found, unit=unit) if unit else say.RATIO_ESTIMATED(**found)]
    if limits:
        band = say.RATIO_BAND_AT_NEW_SITE if sample.sites > 1 else say.RATIO_BAND_AT_THIS_SITE
        sentences.append(say.RATIO_INTERVAL(low=rounded(limits["ci_low"]), high=rounded(limits["ci_high"])))
        sentences.append(band(low=rounded(limits["pi_low"]), high=rounded(limits["pi_high"])))
    if limits and (published := sample.subject.published):
        inside = limits["ci_low"] <= published <= limits["ci_high"]
        sentences.append((say.PUBLISHED_RATIO_INSIDE if inside else say.PUBLISHED_RATIO_OUTSIDE)(published=published))
    return sentences


def rounded(value: float) -> float:
    """To three significant figures, but from 100 upwards to a whole number."""
    return float(format(value, ".0f" if 100 <= value < 1e9 else ".3g"))


def spreads(model: SiteModel) -> dict[str, float]:
    if model.separable:
        return {"between_sites": model.between, "within_sites": model.within}
    return {"within_sites": model.within} if model.sites == 1 else {}


def explained(values: Floats, fitted: Floats) -> float | None:
    """R², the share of the variance that the fit explains. None if the values are all equal."""
    from sklearn.metrics import r2_score

    return float(r2_score(values, fitted)) if np.ptp(values) > 0 else None


def _grid(sample: Sample) -> Floats:
    return np.unique(np.geomspace(sample.x.min(), sample.x.max(), CURVE_POINTS))


def add(output: Output, sample: Sample, model: str, scope: str, notes: list[Text], **values: float | None) -> None:
    """Add a row to the table of correlations."""
    about = {"name": sample.name, "model": model, "scope": scope, "n": len(sample), "sites": sample.sites}
    output.row(CORRELATIONS, **about, **values, warnings=gathered(*notes) or None)


def _draw(
    output: Output,
    sample: Sample,
    curve: Text,
    x: Floats,
    y: Floats,
    low: Floats | None = None,
    high: Floats | None = None,
    *,
    published: bool = False,
) -> None:
    y = np.where(y > 0, y, np.nan)  # A straight line may leave the range of the quantity.
    output.rows(
        CORRELATION_CURVES, name=sample.name, curve=curve, published=published, x=x, y=y, y_low=low, y_high=high
    )
