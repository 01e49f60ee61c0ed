"""A user's correlation with several predictors: y = a x^b x2^c …, with an effect for each site."""

import numpy as np

from sondage.fit import estimates, validation
from sondage.fit.mixed_model import fit_mixed_model
from sondage.fit.output import Output
from sondage.fit.sample import Sample
from sondage.messages.fit import checks, terms
from sondage.messages.fit import statistics as say
from sondage.numerics.ragged import Floats
from sondage.numerics.random_effects import TooThinError, fit_design, site_codes, training_sets
from sondage.store.tables.correlations import CORRELATION_TERMS, PREDICTORS

VALUES_PER_TERM = 3


def estimate_several(sample: Sample, scope: str, output: Output) -> None:
    """Raises TooThinError where the values cannot support the model."""
    design = _design(sample)
    log_y = np.log(sample.y)
    if len(sample) < (wanted := VALUES_PER_TERM * design.shape[1]):
        raise TooThinError(say.ESTIMATE_TOO_FEW_VALUES(needed=wanted, count=len(sample)))
    if np.linalg.matrix_rank(design) < design.shape[1]:
        raise TooThinError(say.ESTIMATE_PREDICTORS_DEPENDENT)
    model = fit_mixed_model(log_y, design, sample.codes)
    fit = {
        "intercept": np.exp(model.coefficients[0]),
        "r_squared": estimates.explained(log_y, design @ model.coefficients),
    }
    estimates.add(output, sample, "multiple", scope, estimates.limits_of(model), **fit, **estimates.spreads(model))
    for index, term in enumerate(("a", *sample.subject.predictors)):
        values = np.array([model.coefficients[index], *model.interval(index)])
        estimate, low, high = values if index else np.exp(values)
        output.row(
            CORRELATION_TERMS, name=sample.name, scope=scope, term=term, estimate=estimate, ci_low=low, ci_high=high
        )


def validate_several(sample: Sample, output: Output) -> None:
    design = _design(sample)
    trials = []
    for train in training_sets(sample.codes):
        model = fit_design(np.log(sample.y[train]), design[train], site_codes(sample.codes[train]))
        predicted = np.exp(model.predict_design(design[~train]))
        trials.append(np.column_stack([np.flatnonzero(~train), sample.y[~train], *predicted]))
    output.say(
        sample.name,
        checks.VALIDATION_OF_SEVERAL_PREDICTORS,
        validation.record_trials(output, sample.name, terms.SEVERAL_PREDICTORS_BAND, trials),
    )


def _design(sample: Sample) -> Floats:
    columns = list(PREDICTORS[: len(sample.subject.predictors)])
    return np.column_stack([np.ones(len(sample)), np.log(sample.rows[columns].to_numpy(dtype=np.float64))])
