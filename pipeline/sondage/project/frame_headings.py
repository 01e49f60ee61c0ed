"""What the headings of a DataFrame say of its columns, read as those of a file would be."""

from collections.abc import Callable

import numpy as np
import pandas as pd

from sondage.fit.given_values import GivenQuantity
from sondage.fit.variables import BOUNDS
from sondage.ground.plausibility import has_limits
from sondage.ingest.convert import units
from sondage.ingest.convert.conditions import known_condition
from sondage.ingest.convert.soils import soil_class
from sondage.ingest.convert.spellings import kinds, meaning

KINDS = ("spt", "samples", "pmt", "cpt", "dpt")  # The first that knows a heading says what it means.


def quantity(heading: str) -> GivenQuantity | None:
    """None unless the heading names a quantity that has plausible limits. A unit is never guessed."""
    if has_limits(heading):
        return GivenQuantity(heading, 1.0)
    for kind in KINDS:
        if (found := meaning(kind, heading)) and has_limits(found.column):
            wanted = kinds()[kind].fields[found.column].unit
            if not units.is_unit(wanted):
                return GivenQuantity(found.column, 0.01 if found.unit == "%" else 1.0)
            return GivenQuantity(found.column, units.factor(found.unit, wanted))
    return None


def circumstances(frame: pd.DataFrame, quantities: list[GivenQuantity]) -> pd.DataFrame:
    """Each row's `soil_class`, `condition` and `depth`, and whether one of the quantities is only a `bound` there."""
    parameters = {one.parameter for one in quantities}
    # The SQL of a bound opens with the name of its flag.
    flags = {sql.split()[0] for name, sql in BOUNDS.items() if name.partition(".")[2] in parameters}
    depths = _meaning(frame, "depth_m")
    return pd.DataFrame(
        {
            "soil_class": _classified(_meaning(frame, "soil"), soil_class),
            "condition": _classified(_meaning(frame, "condition"), known_condition),
            "depth": depths.iloc[:, 0].astype(str).to_numpy() if depths.shape[1] else "",
            "bound": frame.loc[:, [name in flags for name in frame.columns]].isin([True]).any(axis=1).to_numpy(),
        }
    )


def _meaning(frame: pd.DataFrame, column: str) -> pd.DataFrame:
    """The columns of the frame that stand for this one of the records."""

    def means(heading: object) -> bool:
        found = (meaning(kind, heading) for kind in KINDS if isinstance(heading, str))
        return any(one and one.column == column for one in found)

    return frame.loc[:, [means(heading) for heading in frame.columns]]


def _classified(words: pd.DataFrame, classify: Callable[[str], str | None]) -> np.ndarray:
    """The class that the last of the columns to name one gives; a table of sondage has `soil_class` after `soil`."""
    classes = np.full(len(words), None, dtype=object)
    for _, column in words.items():
        named = column.astype(object).map(lambda cell: classify(str(cell)), na_action="ignore")
        classes = np.where(named.notna(), named.to_numpy(dtype=object), classes)
    return classes
