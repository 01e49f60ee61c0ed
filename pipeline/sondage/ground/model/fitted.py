"""cu and M of fine soil, from the fitted soil models."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from sondage.ground.model.belief import Belief, Rung, Spread
from sondage.ground.soil_models import SoilModel, SoilModels
from sondage.ground.soil_models.prediction import estimate
from sondage.ground.soil_models.terms import PENETRATION_TERMS, STRESS, terms_of
from sondage.numerics.ragged import Indices, Mask

WORDS = "described_strength_kpa"
FAR_LOWER = 2.5
STIFF_BLOWS = 17.0  # Such a count bears out a strong description, however flat the models that take it are.


def fill_from_models(belief: Belief, where: Mask, models: SoilModels, parameter: str, known: pd.DataFrame) -> None:
    """`known` has a row for each cell, as `terms_of` takes it.

    The model with the narrowest band may take the description and pass over a penetration test. Its prediction is then
    averaged with that of the test. Where the tests alone give far less, they hold.
    """
    where = where & np.isnan(belief.median)
    if not where.any():
        return
    candidates = models.of(parameter)
    terms = terms_of(known[where])
    best = estimate(candidates, terms)
    # Few silts have a model of their own that takes a penetration test, so that test is read as in clay.
    is_sounded = terms[list(PENETRATION_TERMS)].notna().any(axis=1)
    unworded = estimate(candidates, terms.assign(**{WORDS: np.nan}, silt=terms["silt"].mask(is_sounded, 0.0)))
    penetrates = np.array([*(bool(set(model.needs) & set(PENETRATION_TERMS)) for model in candidates), False])
    takes_test = np.array([*(bool(set(model.needs) - {WORDS}) for model in candidates), False])
    averaged = ~penetrates[best.model] & penetrates[unworded.model]
    conflict = takes_test[unworded.model] & (unworded.centre < best.centre - np.log(FAR_LOWER))
    conflict &= ~(terms["n60"].to_numpy() >= np.log(STIFF_BLOWS))
    centre = np.select([conflict, averaged], [unworded.centre, (best.centre + unworded.centre) / 2], best.centre)
    rung = np.where(conflict | averaged | takes_test[best.model], Rung.CORRELATION, Rung.DESCRIPTION)

    def in_all_cells(values: NDArray[Any]) -> NDArray[Any]:
        array = np.zeros(len(where), dtype=values.dtype)
        array[where] = values
        return array

    belief.conflict[where] = conflict
    belief.extrapolated[where] = _beyond_range(candidates, best.model, terms)
    spread = Spread(in_all_cells(best.between), in_all_cells(best.within))
    belief.fill(where, in_all_cells(np.exp(centre)), spread, in_all_cells(rung), "soil_model")


def _beyond_range(candidates: Sequence[SoilModel], chosen: Indices, terms: pd.DataFrame) -> Mask:
    """The stress and the words have a gentle slope or a closed list, so only the tests count."""
    beyond = np.zeros(len(terms), dtype=bool)
    for number in np.unique(chosen[chosen >= 0]):
        model = candidates[number]
        for term in model.ranges.keys() - {STRESS, WORDS}:
            beyond |= (chosen == number) & model.is_outside(term, np.exp(terms[term].to_numpy()))
    return beyond
