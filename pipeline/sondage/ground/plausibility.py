"""The limits of each parameter in each soil. They are the project's own choice.

A value beyond the outer limits is implausible: it stays stored, and is not used. One beyond the inner limits is
unusual: it is used, and flagged.
"""

from functools import cache
from importlib.resources import files

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from sondage.ground.soils import ROCK_LIKE
from sondage.methods.laboratory.load_steps import KPA_PER_MPA
from sondage.numerics.ragged import Floats, Mask, divide

# Judged by the limits of another parameter.
LIKE = {
    "n60": "n_spt",
    "qt_mpa": "qc_mpa",
    "pl_net_mpa": "pl_mpa",
    "pf_mpa": "pl_mpa",
    "ch_m2_year": "cv_m2_year",
}
# No slip of unit gives 0. It is how an engineer writes ground with no strength, or a layer that does not compress.
MAY_BE_ZERO = ("cu_kpa", "cc")
MODULI = ("constrained_modulus_kpa", "initial_modulus_kpa")  # Judged as 1/mv.


def implausible(parameter: str, values: ArrayLike, soil_class: ArrayLike) -> Mask:
    """`parameter` is a column's name. One that has no limits is never implausible."""
    value = np.asarray(values, dtype=np.float64)
    if not has_limits(parameter):
        return np.zeros(len(value), dtype=bool)
    least, most = bounds(parameter, soil_class)
    return ((value < least) & ~((value == 0) & (parameter in MAY_BE_ZERO))) | (value > most)


def bounds(parameter: str, soil_class: ArrayLike, *, usual: bool = False) -> tuple[Floats, Floats]:
    """The least and the greatest plausible value in each soil, or the usual ones.

    A soil with no limits of its own, or of unknown class, takes the widest of the soils. Rock, chalk and marl must be
    named to have theirs, since those would let most slips of unit through.
    """
    if parameter in MODULI:
        least_mv, most_mv = bounds("mv_m2_mn", soil_class, usual=usual)
        return divide(KPA_PER_MPA, most_mv), divide(KPA_PER_MPA, least_mv)
    row_of_soil, least, most = _by_soil(LIKE.get(parameter, parameter), usual)
    number, soils = pd.factorize(np.asarray(soil_class, dtype=object))
    row = np.array([*(row_of_soil.get(soil, -1) for soil in soils), -1])[number]
    return least[row], most[row]


@cache
def _by_soil(parameter: str, usual: bool) -> tuple[dict[str, int], Floats, Floats]:
    """The row of each soil that has limits of its own, and both limits. Their last row is for any other soil."""
    limits = _limits()[parameter]
    least, most = (limits[f"usual_{side}" if usual else side] for side in ("least", "most"))
    of_soils = ~limits.index.isin(ROCK_LIKE)
    row_of_soil = {soil: row for row, soil in enumerate(limits.index)}
    return row_of_soil, np.append(least, least[of_soils].min()), np.append(most, most[of_soils].max())


def has_limits(parameter: str) -> bool:
    return parameter in MODULI or LIKE.get(parameter, parameter) in _limits()


@cache
def _limits() -> dict[str, pd.DataFrame]:
    with files(__package__).joinpath("plausible_limits.csv").open(encoding="utf-8") as file:
        table = pd.read_csv(file, index_col=["parameter", "soil"]).astype(float)
    return {str(parameter): rows.droplevel("parameter") for parameter, rows in table.groupby("parameter")}
