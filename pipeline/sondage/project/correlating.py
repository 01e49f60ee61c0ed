"""Fits a correlation to a DataFrame, with no project: the code of the fit stage, on a database in memory."""

import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass

import numpy as np
import pandas as pd

from sondage.errors import SondageError, SondageWarning, UsageError, unknown_name
from sondage.fit.given_values import correlate
from sondage.ingest.resolve.sites import DEFAULT_SITE
from sondage.messages.fit import specimens as say
from sondage.messages.notes import Notes
from sondage.project import frame_headings
from sondage.settings import Settings
from sondage.settings.base import MAGNITUDES
from sondage.store import Database
from sondage.store.tables import all_tables
from sondage.store.tables.correlations import CORRELATION_VALUES, PREDICTORS
from sondage.store.tables.records import SITES

TABLES = (
    *("correlations", "correlation_terms", "correlation_sites", "correlation_curves", "correlation_laws"),
    *("correlation_outliers", "correlation_values", "validation", "findings"),
)
_LEFT_OUT = {
    "with a value of 0 or less": say.RATIO_VALUE_NOT_POSITIVE,
    "with a bound or a refusal": say.VALUE_ONLY_A_BOUND,
    "of remoulded, disturbed or unsuitable specimens": say.VALUE_FROM_DISTURBED_SPECIMEN,
}
_CALLER = 5  # Of a warning: above this module, the context manager, the public function and its check of types.


@dataclass(frozen=True)
class FittedFrame:
    db: Database
    settings: Settings
    name: str

    def table(self, name: str) -> pd.DataFrame:
        return self.db.read_as_stored(all_tables()[name])


@contextmanager
def fitted(
    frame: pd.DataFrame, y: str, x: str | Sequence[str], site: str | None, synthetic: bool
) -> Iterator[FittedFrame]:
    """Each caution, and the rows that are left out, are a `SondageWarning`. No estimate at all is an error."""
    predictors = [x] if isinstance(x, str) else list(x)
    values = _values(frame, y, predictors, site)
    headings = dict(zip(("y", *PREDICTORS), (y, *predictors), strict=False))
    quantities = {axis: known for axis, heading in headings.items() if (known := frame_headings.quantity(heading))}
    whole = values.dropna().join(frame_headings.circumstances(frame, list(quantities.values())))
    said = []
    if len(whole) < len(values):
        said.append(f"Rows that lack a value are left out: {len(values) - len(whole):,} of {len(values):,}.")
    settings = Settings(title="DataFrame")
    with Database.memory() as db:
        db.insert_tuples(SITES, [(name, synthetic, "") for name in whole["site"].unique()])
        name = correlate(db, whole, y, predictors, quantities, settings.fit)
        said += _left_out(db, len(values))
        said += [
            f"Column '{heading}' is not screened for implausible values. That takes a heading that names a known "
            "quantity with its unit, such as 'cu (kPa)'."
            for axis, heading in headings.items()
            if axis not in quantities or quantities[axis].scale is None
        ]
        said += [finding for (finding,) in db.rows("SELECT finding FROM findings WHERE caution ORDER BY position")]
        if not db.rows("SELECT 1 FROM correlations LIMIT 1"):
            raise SondageError("\n".join([f"{name} cannot be fitted.", *said]))
        for message in said:
            warnings.warn(message, SondageWarning, stacklevel=_CALLER)
        yield FittedFrame(db, settings, name)


def _left_out(db: Database, total: int) -> Iterator[str]:
    rows = db.read_texts(CORRELATION_VALUES, columns=("item", "excluded"))
    reasons = Notes.of(rows["excluded"])
    for which, reason in _LEFT_OUT.items():
        if count := reasons.says(reason).sum():
            yield f"Rows {which} are left out: {count:,} of {total:,}."
    if len(unlikely := rows[reasons.says(say.VALUE_IMPLAUSIBLE_IN_SOIL)]):
        label, reason = unlikely.iloc[0]
        yield f"Rows with an implausible value are left out: {len(unlikely):,} of {total:,}. In row {label}, {reason}"
    if count := reasons.says(say.HOLE_COUNTED_ELSEWHERE).sum():
        pairs = db.rows("SELECT site, kept_site FROM duplicate_locations ORDER BY ALL")
        named = "; ".join(f"'{copy}' repeats '{kept}'" for copy, kept in pairs)
        yield f"Rows of ground delivered twice are left out: {count:,} of {total:,}. Such sites count as one: {named}."


def _values(frame: pd.DataFrame, y: str, predictors: Sequence[str], site: str | None) -> pd.DataFrame:
    if not 1 <= len(predictors) <= len(PREDICTORS):
        raise UsageError(f"x takes from 1 to {len(PREDICTORS)} columns, not {len(predictors)}.")
    if len({y, *predictors}) <= len(predictors):
        raise UsageError("y and x name a column twice. Give each once.")
    axes = {
        axis: _numbers(_column(frame, name)) for axis, name in zip(("y", *PREDICTORS), (y, *predictors), strict=False)
    }
    sites = [DEFAULT_SITE] * len(frame) if site is None else _sites(_column(frame, site))
    return pd.DataFrame({**axes, "site": sites, "location": sites, "item": [str(label) for label in frame.index]})


def _column(frame: pd.DataFrame, name: str) -> pd.Series:
    """A column, or a level of the index."""
    if name in frame.columns:
        column = frame[name]
        if isinstance(column, pd.DataFrame):
            raise UsageError(f"Several columns have the name '{name}'. Keep one.")
        return column
    if name in frame.index.names:
        return pd.Series(frame.index.get_level_values(name), frame.index, name=name)
    raise unknown_name("column", name, [one for one in frame.columns if isinstance(one, str)], " in the DataFrame")


def _numbers(column: pd.Series) -> np.ndarray:
    if column.dtype.kind in "bcmM":
        raise UsageError(f"Column '{column.name}' holds {column.dtype}, and a correlation takes numbers.")
    values = pd.to_numeric(column.astype(object), errors="coerce").to_numpy(dtype=np.float64, na_value=np.nan)
    sizes = np.abs(np.where(values == 0, 1, values))
    wrong = column.notna().to_numpy() & ~((sizes >= MAGNITUDES[0]) & (sizes <= MAGNITUDES[1]))
    if wrong.any():
        at = int(wrong.argmax())
        raise UsageError(
            f"Row {column.index[at]}, column '{column.name}': '{column.iloc[at]}' is not a usable number. "
            "Correct it, or leave it empty."
        )
    return values


def _sites(column: pd.Series) -> list[str | None]:
    return [str(name) if is_given else None for name, is_given in zip(column, column.notna(), strict=True)]
