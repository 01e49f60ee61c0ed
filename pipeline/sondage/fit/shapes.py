"""The shape of a correlation's ratios: histogram, Gaussian peak, laws compared, outliers."""

from zlib import crc32

import numpy as np

from sondage.fit.estimates import Ratio, add
from sondage.fit.output import Output
from sondage.fit.sample import Sample
from sondage.messages import NOTHING
from sondage.messages.fit import checks as say
from sondage.messages.fit import terms
from sondage.numerics import distributions
from sondage.numerics.distributions import Law, Peak
from sondage.numerics.random_effects import TooThinError
from sondage.store.tables.correlation_checks import (
    CORRELATION_CLASSES,
    CORRELATION_LAWS,
    CORRELATION_OUTLIERS,
    CORRELATION_PEAKS,
    CORRELATION_QUANTILES,
)

MINIMUM_FOR_SHAPE = 10
SITES_FOR_BOOTSTRAP = 5
QUANTILE_POINTS = 200
CLEARLY_BETTER_AIC = 4.0


def describe_shape(sample: Sample, published_width: float | None, output: Output) -> None:
    """The ratios must not be all equal. `published_width` asks for the Gaussian peak on such classes."""
    width = published_width or distributions.class_width(sample.ratio)
    by_site = distributions.histogram_by_site(sample.ratio, sample.codes, width)
    peak = _estimate_peak(sample, by_site, width, output) if published_width else None
    laws = _compare_laws(sample, output)
    counts = by_site.sum(axis=0)
    edges = np.round(width * np.arange(len(counts) + 1), 12)
    output.rows(
        CORRELATION_CLASSES,
        name=sample.name,
        low=edges[:-1],
        high=edges[1:],
        count=counts.astype(int),
        gaussian_peak=peak.counts(edges[:-1] + width / 2) if peak else None,
        **{law.name: len(sample) * np.diff(law.distribution.cdf(edges)) for law in laws},
    )
    _flag_outliers(sample, output)


def _estimate_peak(sample: Sample, by_site: np.ndarray, width: float, output: Output) -> Peak | None:
    peaks: dict[float, Peak | None] = {}
    for tried in (width / 2, width, width * 2):
        counts = distributions.histogram_by_site(sample.ratio, np.zeros_like(sample.codes), tried)[0]
        try:
            peaks[tried] = found = distributions.gaussian_peak(counts, tried)
            output.row(CORRELATION_PEAKS, name=sample.name, class_width=tried, peak=found.centre, spread=found.spread)
        except TooThinError as error:
            peaks[tried] = None
            output.row(CORRELATION_PEAKS, name=sample.name, class_width=tried)
            if tried == width:
                output.say(sample.name, say.PEAK_NOT_FOUND, error.reason)
    if not (peak := peaks[width]):
        return None

    if sample.sites >= SITES_FOR_BOOTSTRAP:
        low, high = distributions.peak_interval(by_site, width, seed=crc32(sample.name.encode()))
        add(output, sample, "gaussian_peak", terms.ALL, [], estimate=peak.centre, ci_low=low, ci_high=high)
    else:
        no_interval = say.PEAK_INTERVAL_TOO_FEW_SITES(needed=SITES_FOR_BOOTSTRAP)
        add(output, sample, "gaussian_peak", terms.ALL, [no_interval], estimate=peak.centre)
    output.say(
        sample.name,
        *(say.PEAK_FOUND(width=tried, peak=one.centre) for tried, one in peaks.items() if one),
    )
    return peak


def _compare_laws(sample: Sample, output: Output) -> list[Law]:
    laws = distributions.compare_laws(sample.ratio)
    ordered = np.sort(sample.ratio)
    ranks = np.unique(np.linspace(0, len(ordered) - 1, QUANTILE_POINTS).round().astype(int))
    for law in laws:
        excess = law.aic - laws[0].aic
        output.row(
            CORRELATION_LAWS, name=sample.name, law=law.name, aic=law.aic, aic_excess=excess, distance=law.distance
        )
        expected = law.distribution.ppf((ranks + 0.5) / len(ordered))
        output.rows(CORRELATION_QUANTILES, name=sample.name, law=law.name, expected=expected, observed=ordered[ranks])
    excess = next(law.aic for law in laws if law.name == "lognormal") - laws[0].aic
    doubtful = excess > CLEARLY_BETTER_AIC
    output.say(
        sample.name,
        say.LAW_FITS_BEST(law=terms.LAWS[laws[0].name]),
        say.LOGNORMAL_FITS_WORSE if doubtful else NOTHING,
        caution=doubtful,
    )
    return laws


def _flag_outliers(sample: Sample, output: Output) -> None:
    far = distributions.outliers(sample.ratio)
    if not far.any():
        return
    rows = sample.rows.loc[far, ["site", "location", "item", "depth_m", "x", "y"]]
    rest = sample.where(~far)
    output.rows(CORRELATION_OUTLIERS, name=sample.name, **rows, ratio=sample.ratio[far])
    output.say(
        sample.name,
        say.OUTLIERS_KEPT(count=far.sum()),
        say.RATIO_WITHOUT_OUTLIERS(ratio=Ratio.of(rest.ratio, rest.codes).estimate),
        caution=True,
    )
