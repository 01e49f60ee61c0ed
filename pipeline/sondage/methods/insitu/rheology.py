"""Ménard's rheological factor α, from the soil and the ratio EM/pl."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from sondage.numerics.arguments import Quantity, broadcasting, in_kind, one_of, positive


@dataclass(frozen=True)
class _AlphaRow:
    """One soil of the table: α in its three states, and the ratios EM/pl at which they begin."""

    lowest_ratio: float
    normal_ratio: float
    dense_ratio: float
    loose: float
    normal: float
    dense: float


_TABLE = {
    "clay": _AlphaRow(7, 9, 16, 1 / 2, 2 / 3, 1),
    "silt": _AlphaRow(5, 8, 14, 1 / 2, 1 / 2, 2 / 3),
    "sand": _AlphaRow(5, 7, 12, 1 / 3, 1 / 3, 1 / 2),
    "gravel": _AlphaRow(6, 6, 10, 1 / 4, 1 / 4, 1 / 3),
}
# Rock goes by its fracturing, which the records do not hold: 1/2 is for a normally fractured mass.
_ROCK_ALPHA = 1 / 2
# The table has no column for these soils. Each takes the column of the soil that it behaves most like.
_NEAREST = {"marl": "clay", "chalk": "silt"}


@dataclass(frozen=True)
class Rheology:
    """α of each reading, NaN where the soil (or a ratio that it needs) is unknown, and what to warn of."""

    alpha: NDArray[np.float64]
    below_range: NDArray[np.bool_]  # EM/pl lies under the table, often a disturbed test; the lowest row was used.
    by_analogy: NDArray[np.bool_]  # Marl read as clay, chalk as silt, or rock taken as normally fractured.


@broadcasting
def menard_alpha(em_over_pl: ArrayLike, *, soil: ArrayLike) -> Quantity:
    """Ménard's rheological factor α, read from his table. EM/α estimates the oedometer modulus.

    `soil` is "peat", "clay", "silt", "sand", "gravel", "marl", "chalk" or "rock". `em_over_pl` is the pressuremeter
    modulus over the gross limit pressure.

    Source: Fascicule 62 titre V, as tabulated by Goudjil and Mersel (2024), table IV.5.

    Range: EM/pl of at least 7 in clay, 5 in silt and sand, and 6 in gravel. A lower ratio, which often marks a
    disturbed test, takes the lowest row. The table has no marl or chalk, which are read as clay and silt. Rock is
    taken as normally fractured, with α = 1/2.

    >>> round(menard_alpha(12, soil="clay"), 3)
    0.667
    """
    names = one_of("soil", soil, ("peat", *_TABLE, *_NEAREST, "rock"))
    return in_kind(rheological_factor(names, positive("em_over_pl", em_over_pl)).alpha)


def rheological_factor(soil: ArrayLike, em_over_pl: ArrayLike) -> Rheology:
    """The α of `menard_alpha` with its doubts, for records whose soil may be one that the table does not know."""
    names, ratio = np.broadcast_arrays(np.asarray(soil), np.asarray(em_over_pl, dtype=np.float64))
    alpha = np.full(ratio.shape, np.nan)
    below_range = np.zeros(ratio.shape, dtype=np.bool_)
    by_analogy = np.zeros(ratio.shape, dtype=np.bool_)
    for name in (*_TABLE, *_NEAREST):
        row = _TABLE[_NEAREST.get(name, name)]
        here = (names == name) & ~np.isnan(ratio)
        r = ratio[here]
        alpha[here] = np.select([r > row.dense_ratio, r >= row.normal_ratio], [row.dense, row.normal], row.loose)
        below_range[here] = r < row.lowest_ratio
        by_analogy[here] = name in _NEAREST
    alpha[names == "peat"] = 1.0
    rock = names == "rock"
    alpha[rock] = _ROCK_ALPHA
    by_analogy[rock] = True
    return Rheology(alpha, below_range, by_analogy)
