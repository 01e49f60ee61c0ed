"""Everything that is estimated and checked for one correlation."""

from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from sondage.fit import estimates, several, shapes, validation
from sondage.fit.output import Output
from sondage.fit.sample import Sample
from sondage.fit.subjects import FACTOR, is_factor
from sondage.ground.calibration import PUBLISHED, Calibration
from sondage.messages import SPACE, Text, joined
from sondage.messages.fit import checks, statistics, terms
from sondage.messages.fit import correlations as say
from sondage.messages.fit.specimens import RATIO_VALUE_NOT_POSITIVE, VALUE_ONLY_A_BOUND
from sondage.numerics.ragged import Floats
from sondage.numerics.random_effects import TooThinError
from sondage.settings.fit import Fit
from sondage.store.tables.correlations import CORRELATION_SUBJECTS
from sondage.store.tables.pairs import RATIOS

# These are enough to measure the coverage of a band to about one percentage point.
ENOUGH_VALUES = 20_000
ENOUGH_SITES = 500


def analyse(sample: Sample, settings: Fit, output: Output, refit: validation.Refit | None = None) -> None:
    """Estimate and check all that the values allow.

    For settlements, `refit` derives the whole calibration without some sites. Without it, only F and its band are
    validated.
    """
    _introduce(sample, output)
    if len(sample) < estimates.MINIMUM_VALUES:
        _count_left_out(sample, output)
        output.say(sample.name, say.CORRELATION_TOO_FEW_VALUES(count=len(sample), name=sample.name), caution=True)
        return
    wanted = settings.calibration.minimum_pairs
    few = any(sample.name in names for names in RATIOS.values()) and len(sample) < wanted
    cautions = (say.RATIO_TOO_FEW_PAIRS(needed=wanted),) if few else ()
    ratio = estimates.estimate_ratio(sample, output, cautions=cautions)
    _count_left_out(sample, output)
    estimates.draw_ratio_and_rules(sample, ratio, output)
    scopes = estimates.scopes_of(sample, settings.regions)
    estimates.estimate_by_scope(sample, scopes, output)
    if sample.subject.predictors:
        _estimate_several(sample, scopes, output)
    if ratio.model is None:
        return
    if ratio.model.separable:
        estimates.estimate_sites(sample, ratio.model, output)
    if len(sample) >= estimates.MINIMUM_FOR_SLOPE:
        _estimate_slopes(sample, output)
    if len(sample) >= shapes.MINIMUM_FOR_SHAPE:
        widths: dict = settings.class_widths
        width = widths.get(FACTOR if is_factor(sample.name) else sample.name, sample.subject.class_width)
        shapes.describe_shape(sample, width, output)
    else:
        output.say(sample.name, checks.HISTOGRAM_TOO_FEW_VALUES(needed=shapes.MINIMUM_FOR_SHAPE))
    with _or_say(output, sample, checks.VALIDATION_IMPOSSIBLE):
        _validate(sample, ratio.estimate, refit, output)


def commonest(reasons: dict[Text, int]) -> Text:
    reason = min(reasons, key=lambda reason: (-reasons[reason], reason))
    return joined([say.CORRELATION_COMMONEST_REASON(count=reasons[reason]), reason], SPACE)


def _introduce(sample: Sample, output: Output) -> None:
    subject = sample.subject
    synthetic = bool(sample.rows["synthetic"].any())
    output.row(
        CORRELATION_SUBJECTS,
        **{name: getattr(subject, name) for name in ("name", "title", "x_label", "y_label", "published")},
        n=len(sample),
        sites=sample.sites,
        left_out=sample.unusable + sample.synthetic_left_out,
        synthetic=synthetic,
        unit=subject.unit or None,
    )
    if synthetic:
        output.say(sample.name, say.CORRELATION_SYNTHETIC, caution=True)
    if sample.sites > sample.rows["site"].nunique():
        output.say(sample.name, say.CORRELATION_PROFILES_AS_SITES, say.CORRELATION_SITES_MAY_BE_SHARED, caution=True)


def _count_left_out(sample: Sample, output: Output) -> None:
    if sample.synthetic_left_out:
        output.say(sample.name, say.CORRELATION_SYNTHETIC_LEFT_OUT(count=sample.synthetic_left_out))
    others = {
        reason: count
        for reason, count in sample.left_out.items()
        if not reason.says(VALUE_ONLY_A_BOUND, RATIO_VALUE_NOT_POSITIVE)
    }
    if no_values := sample.unusable - sum(others.values()):
        output.say(sample.name, say.CORRELATION_BOUNDS_LEFT_OUT(count=no_values))
    if others:
        output.say(sample.name, say.CORRELATION_OTHERS_LEFT_OUT(count=sum(others.values())), commonest(others))


def _estimate_slopes(sample: Sample, output: Output) -> None:
    with _or_say(output, sample, say.SLOPE_NOT_FITTED):
        if is_factor(sample.name):
            estimates.estimate_regression(sample, output)
        else:
            estimates.estimate_power_law(sample, output)
            estimates.estimate_line(sample, output)


def _estimate_several(sample: Sample, scopes: dict[str, pd.Series], output: Output) -> None:
    """Fit the model with all of the predictors. The estimates on the first predictor alone stand, even if it fails."""
    with _or_say(output, sample, say.SEVERAL_PREDICTORS_NOT_FITTED):
        several.estimate_several(sample, terms.ALL, output)
        for scope, inside in scopes.items():
            if 0 < inside.sum() < len(sample):
                with _or_say(
                    output, sample, say.SEVERAL_PREDICTORS_NOT_FITTED_IN_SCOPE(scope=terms.SCOPES.term(scope))
                ):
                    several.estimate_several(sample.where(inside), scope, output)
        if sample.sites >= validation.MINIMUM_SITES:
            with _or_say(output, sample, checks.VALIDATION_IMPOSSIBLE):
                several.validate_several(sample, output)


def _validate(sample: Sample, estimate: float, refit: validation.Refit | None, output: Output) -> None:
    stride = min(len(sample) // ENOUGH_VALUES, sample.sites // ENOUGH_SITES)
    if refit is None and stride > 1:
        sample = sample.where(sample.codes % stride == 0)
        output.say(sample.name, checks.VALIDATION_THINNED(stride=stride))

    def factor_alone(train: NDArray[np.bool_]) -> tuple[Calibration, Floats]:
        columns: list[np.ndarray] = [sample.x, sample.y, sample.codes, sample.profiles]
        return validation.with_factor(PUBLISHED, *(column[train] for column in columns)), sample.x

    if sample.sites < validation.MINIMUM_SITES:
        raise TooThinError(statistics.VALIDATION_TOO_FEW_SITES(needed=validation.MINIMUM_SITES))
    if is_factor(sample.name):
        validation.validate_settlements(
            sample, sample.subject.published or estimate, refit or factor_alone, output, refit is not None
        )
    else:
        validation.validate_ratio(sample, output)


@contextmanager
def _or_say(output: Output, sample: Sample, consequence: Text) -> Iterator[None]:
    """If the values prove too thin, say what follows and why, and go on."""
    try:
        yield
    except TooThinError as error:
        output.say(sample.name, consequence, error.reason)
