"""One correlation between values that are given as they are, with no records behind them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import pandas as pd

from sondage.fit import screening
from sondage.fit.batch import or_null
from sondage.fit.correlations import analyse
from sondage.fit.given_copies import copies
from sondage.fit.output import Output
from sondage.fit.sample import Sample
from sondage.fit.stage import PROJECT_TABLES
from sondage.fit.subjects import Subject, is_factor
from sondage.fit.variables import spoilt_by
from sondage.messages import verbatim
from sondage.messages.fit import specimens as say
from sondage.messages.fit.subjects import Y_AGAINST_X
from sondage.messages.notes import Notes
from sondage.settings.fit import Fit
from sondage.store import Database
from sondage.store.tables.correlations import CORRELATION_VALUES, PREDICTORS
from sondage.store.tables.fits import OEDOMETER_FITS
from sondage.store.tables.records import DUPLICATE_LOCATIONS, SAMPLES


@dataclass(frozen=True)
class GivenQuantity:
    parameter: str  # The name by which its plausibility is judged.
    scale: float | None  # From the user's unit to that of the parameter; None if the unit is not stated.


def correlate(
    db: Database,
    values: pd.DataFrame,
    y: str,
    predictors: Sequence[str],
    quantities: Mapping[str, GivenQuantity],
    settings: Fit,
) -> str:
    """Screen and fit the values, and return the fit's name.

    `values` are rows of `correlation_values`, with their `condition`, `depth` and `bound`. `y` and `predictors` name
    their axes, and `quantities` says what each axis holds, where that is known.
    """
    name = f"{y}/{'+'.join(predictors)}"
    subject = Subject(
        f"({name})" if is_factor(name) else name,  # A force F is not the factor of settlements.
        Y_AGAINST_X(y=y, x=", ".join(predictors)),
        verbatim(y),
        verbatim(predictors[0]),
        predictors=tuple(predictors) if len(predictors) > 1 else (),
    )
    axes = ["y", *PREDICTORS[: len(predictors)]]
    repeated = copies(values["site"], values[[*axes, "depth"]])
    joined = repeated.drop_duplicates()  # The rows name no hole, so the other site stands for the holes in common.
    db.insert(DUPLICATE_LOCATIONS, joined.assign(location=joined["kept_site"], kept_location=joined["kept_site"]))
    excluded = _excluded(values, axes, quantities, repeated["kept_site"].reindex(values.index))
    rows = values.assign(name=subject.name, excluded=or_null(excluded))
    db.insert(CORRELATION_VALUES, rows.filter(CORRELATION_VALUES.names))
    output = Output()
    analyse(Sample.load(db, subject), settings, output)
    output.write(db, PROJECT_TABLES)
    return subject.name


def _excluded(
    values: pd.DataFrame, axes: list[str], quantities: Mapping[str, GivenQuantity], kept_at: pd.Series
) -> Notes:
    notes = Notes(len(values)).add(kept_at.notna(), say.HOLE_COUNTED_ELSEWHERE, site=kept_at)
    notes.add_first(values["bound"], say.VALUE_ONLY_A_BOUND)
    notes.add_first((values[axes] <= 0).any(axis=1), say.RATIO_VALUE_NOT_POSITIVE)
    for axis, quantity in quantities.items():
        if quantity.parameter in (*SAMPLES.names, *OEDOMETER_FITS.names):
            notes.merge(screening.spoilt(values, spoilt_by(quantity.parameter)), ~notes.said)
        if quantity.scale:
            converted = quantity.scale * values[axis]
            notes.merge(screening.beyond_limits(converted, quantity.parameter, values["soil_class"]), ~notes.said)
    return notes
