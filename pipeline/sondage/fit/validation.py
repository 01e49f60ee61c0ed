"""Leave-one-site-out validation: how a correlation or a calibration does at a site that it has not seen."""

from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from sondage.fit.output import Output
from sondage.fit.sample import Sample
from sondage.ground.calibration import Calibration
from sondage.ground.scatter import fit_scatter
from sondage.messages import NOTHING, Text
from sondage.messages.fit import checks as say
from sondage.messages.fit.terms import (
    ALL,
    CONSTANT_BAND,
    LARGE_SETTLEMENTS,
    MIDDLE_SETTLEMENTS,
    REGRESSION_BAND,
    SMALL_SETTLEMENTS,
    UPDATED_BAND,
)
from sondage.numerics.ragged import Floats, Indices
from sondage.numerics.random_effects import fit_site_model, share_interval_pct, spread_of_sites, training_sets
from sondage.store.tables.correlation_checks import VALIDATION

MINIMUM_SITES = 3
PUBLISHED_WITHIN_2_PCT = 66  # Of the thesis's 170 comparisons, each profile left out in turn.
MOST_UPDATED_SITES = 100  # The gain of a site update is measured on no more sites than this.
MOST_DONORS = 5  # At each of those sites, this many profiles in turn give the update.
VALUES_FOR_THIRDS = 30
NOTABLE_DRIFT = 1.5  # Between the errors in the lowest and in the highest third of x.
SIZES_MM = {SMALL_SETTLEMENTS: (0, 25), MIDDLE_SETTLEMENTS: (25, 100), LARGE_SETTLEMENTS: (100, np.inf)}

# Takes the mask of the rows to fit to. Gives their calibration, and every row's DPT settlement under it, before F.
Refit = Callable[[NDArray[np.bool_]], tuple[Calibration, Floats]]


def with_factor(
    constants: Calibration, dpt_mm: Floats, reference_mm: Floats, codes: Indices, profiles: Indices
) -> Calibration:
    """Fit F and the scatter to comparisons that were made under these constants."""
    logs = np.log(reference_mm / dpt_mm)
    model = fit_site_model(logs, codes)
    factor = float(np.exp(model.coefficients[0]))
    scatter = fit_scatter(factor * dpt_mm, reference_mm, codes)

    # A site update may remove only what the profiles of a site share.
    of_factor = spread_of_sites(logs, codes, profiles)
    of_band = spread_of_sites(scatter.standardised(factor * dpt_mm, reference_mm), codes, profiles)
    between = model.between if of_factor is None else min(model.between, of_factor)
    if of_band is not None:
        scatter = replace(scatter, site_share=min(scatter.site_share, of_band**2))
    within = float(np.sqrt(model.total**2 - between**2))
    return replace(constants, factor=factor, factor_between=between, factor_within=within, scatter=scatter)


def validate_ratio(sample: Sample, output: Output) -> None:
    trials = [_constant_trial(sample.codes, train, sample.x, sample.y) for train in training_sets(sample.codes)]
    output.say(sample.name, record_trials(output, sample.name, CONSTANT_BAND, trials))
    if len(sample) >= VALUES_FOR_THIRDS:
        _say_drift(sample, _table(trials), output)


def _say_drift(sample: Sample, trials: pd.DataFrame, output: Output) -> None:
    """A band may hold nine values in ten overall, and still be too high for all the stiff ground."""
    x = sample.x[trials.index]
    low_x, high_x = np.quantile(x, [1 / 3, 2 / 3], method="nearest")
    low_bias = _score(trials[x <= low_x])["bias"]
    high_bias = _score(trials[x >= high_x])["bias"]
    if abs(np.log(low_bias / high_bias)) > np.log(NOTABLE_DRIFT):
        drift = say.RATIO_ERROR_DRIFTS(
            x=sample.subject.x_label, low_x=low_x, low_bias=low_bias, high_x=high_x, high_bias=high_bias
        )
        output.say(sample.name, drift, caution=True)


def record_trials(output: Output, name: str, band: str, trials: list[Floats]) -> Text:
    """Store the score of some trials, and return it as a sentence.

    There is one array for each fold. Its columns are the value's row, what was found, the prediction and its band.
    """
    return _in_words(_record(output, name, band, ALL, _table(trials), len(trials)))


def validate_settlements(
    sample: Sample, factor: float, refit: Refit, output: Output, of_calibration: bool = False
) -> None:
    """Validate both bands, by size of prediction, and the site update. `factor` only sorts predictions by size.

    `of_calibration` says that `refit` derives the project's whole calibration, whose reliability is then stated too.
    """
    reference = sample.y
    codes = sample.codes
    constant = []
    regression = []
    updated: list[Floats] = []
    for train in training_sets(codes):
        calibration, dpt_mm = refit(train)
        constant.append(_constant_trial(codes, train, dpt_mm, reference))
        regression.append(_trial(calibration, dpt_mm, reference, np.flatnonzero(~train)))
        updated += _updated_trials(sample, calibration, dpt_mm, ~train)

    scores = {}
    size_mm = factor * sample.x
    for band, trials in ((CONSTANT_BAND, _table(constant)), (REGRESSION_BAND, _table(regression))):
        scores[band, ALL] = _record(output, sample.name, band, ALL, trials, len(constant))
        for subset, (low, high) in SIZES_MM.items():
            inside = (size_mm[trials.index] > low) & (size_mm[trials.index] <= high)
            if inside.any():
                scores[band, subset] = _record(output, sample.name, band, subset, trials[inside], len(constant))
    output.say(sample.name, _in_words(scores[REGRESSION_BAND, ALL]))
    if of_calibration:
        _say_reliability(sample, _table(regression), output)
    if small := scores.get((CONSTANT_BAND, SMALL_SETTLEMENTS)):
        above = scores[REGRESSION_BAND, SMALL_SETTLEMENTS]["above"]
        output.say(
            sample.name,
            say.VALIDATION_OF_SMALL_SETTLEMENTS(
                count=small["n"], above_constant=small["above"], above_regression=above
            ),
        )
    if updated:
        after = _table(updated)
        before = _score(_table(regression).loc[after.index])
        _say_gain(sample, before, _record(output, sample.name, UPDATED_BAND, ALL, after, len(constant)), output)


def _constant_trial(codes: Indices, train: NDArray[np.bool_], x: Floats, found: Floats) -> Floats:
    centre, low, high = np.exp(fit_site_model(np.log(found / x)[train], codes[train]).predict())[:, 0]
    rows = np.flatnonzero(~train)
    return np.column_stack([rows, found[rows], np.outer(x[rows], [centre, low, high])])


def _trial(calibration: Calibration, dpt_mm: Floats, reference: Floats, rows: Indices) -> Floats:
    predicted = calibration.factor * dpt_mm[rows]
    return np.column_stack([rows, reference[rows], predicted, *calibration.band(predicted)])


def _table(trials: list[Floats]) -> pd.DataFrame:
    """Indexed by the row of the sample that was predicted."""
    values = np.concatenate(trials)
    return pd.DataFrame(values[:, 1:], values[:, 0].astype(np.intp), ["found", "predicted", "low", "high"])


def _updated_trials(
    sample: Sample, calibration: Calibration, dpt_mm: Floats, held_out: NDArray[np.bool_]
) -> Iterator[Floats]:
    """At each site left out, one profile predicts the others; where no site has two, one comparison does."""
    stride = -(-sample.sites // MOST_UPDATED_SITES)
    by_profile = sample.has_several_profiles
    profiles = sample.profiles
    for code in np.unique(sample.codes[held_out & (sample.codes % stride == 0)]):
        rows = np.flatnonzero(sample.codes == code)
        unit = profiles[rows] if by_profile else rows
        donors = np.unique(unit)
        for donor in donors[: MOST_DONORS if len(donors) > 1 else 0]:
            given = rows[unit == donor]
            local = calibration.at_site("", calibration.factor * dpt_mm[given], sample.y[given], profiles[given])
            yield _trial(local, dpt_mm, sample.y, rows[unit != donor])


def _score(trials: pd.DataFrame) -> dict[str, float]:
    error = np.log(trials["found"] / trials["predicted"])
    above, below = int((trials["found"] > trials["high"]).sum()), int((trials["found"] < trials["low"]).sum())
    return {
        "n": len(trials),
        "bias": float(np.exp(error.mean())),
        "within_factor_2_pct": 100 * float((error.abs() <= np.log(2)).mean()),
        "coverage_pct": 100 * (1 - (above + below) / len(trials)),
        "above": above,
        "below": below,
        "band_ratio": float(np.exp(np.log(trials["high"] / trials["low"]).mean())),
    }


def _record(output: Output, name: str, band: str, subset: str, trials: pd.DataFrame, folds: int) -> dict[str, float]:
    score = _score(trials)
    output.row(VALIDATION, name=name, band=band, subset=subset, folds=folds, **score)
    return score


def _in_words(score: dict[str, float]) -> Text:
    return say.VALIDATION_SHARES(within_factor_2_pct=score["within_factor_2_pct"], coverage_pct=score["coverage_pct"])


def _say_reliability(sample: Sample, trials: pd.DataFrame, output: Output) -> None:
    inside = trials["found"].between(trials["low"], trials["high"]).to_numpy()
    low, high = share_interval_pct(inside, sample.codes[trials.index])
    output.say(
        "calibration",
        _in_words(_score(trials)),
        say.VALIDATION_COVERAGE_INTERVAL(low_pct=low, high_pct=high),
        say.VALIDATION_OF_PUBLISHED(within_factor_2_pct=PUBLISHED_WITHIN_2_PCT),
    )


def _say_gain(sample: Sample, before: dict[str, float], after: dict[str, float], output: Output) -> None:
    same_profile = not sample.has_several_profiles
    output.say(
        sample.name,
        say.SITE_UPDATE_GAIN(
            before_pct=before["within_factor_2_pct"],
            after_pct=after["within_factor_2_pct"],
            ratio_before=before["band_ratio"],
            ratio_after=after["band_ratio"],
            coverage_pct=after["coverage_pct"],
        ),
        say.SITE_UPDATE_GAIN_OVERSTATED if same_profile else NOTHING,
        caution=same_profile,
    )
