"""The conventional soil classes A, B and C of Fascicule 62 titre V.

Source: Goudjil and Mersel (2024, table II.4). The published ranges leave gaps. A value in a gap gets the weaker of
its two neighbours and is flagged; where the weaker class is not the safer one, the caller can take the next.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from sondage.numerics.arguments import Quantity, between, broadcasting, in_kind, one_of

CLASS_LETTERS = "ABC"

_Ranges = dict[str, tuple[tuple[float, float], ...]]
_INF = float("inf")
_FINE_PL = ((0, 0.7), (1.2, 2.0), (2.5, _INF))
_COARSE_PL = ((0, 0.5), (1.0, 2.0), (2.5, _INF))
_PL_MPA: _Ranges = {
    "clay": _FINE_PL,
    "silt": _FINE_PL,
    "sand": _COARSE_PL,
    "gravel": _COARSE_PL,
    "chalk": ((0, 0.7), (1.0, 2.5), (3.0, _INF)),
    "marl": ((1.5, 4.0), (4.5, _INF)),
    "rock": ((2.5, 4.0), (4.5, _INF)),
}
_FINE_QC = ((0, 3.0), (3.0, 6.0), (6.0, _INF))
_COARSE_QC = ((0, 5.0), (8.0, 15.0), (20.0, _INF))
_QC_MPA: _Ranges = {
    "clay": _FINE_QC,
    "silt": _FINE_QC,
    "sand": _COARSE_QC,
    "gravel": _COARSE_QC,
    "chalk": ((0, 5.0), (5.0, _INF)),
}


@dataclass(frozen=True)
class SoilClass:
    """The class of each value, as an index into `CLASS_LETTERS`; -1 where the soil has none or the value is NaN."""

    index: NDArray[np.int64]
    in_gap: NDArray[np.bool_]  # The value lies in none of the published ranges.

    @property
    def letter(self) -> NDArray[np.str_]:
        """Empty where there is no class."""
        return np.array([*CLASS_LETTERS, ""])[self.index]


@dataclass(frozen=True)
class Fascicule62Class:
    """A conventional soil class of Fascicule 62.

    `letter` is "A", "B" or "C", from the weakest, and empty for a value that is NaN. `in_gap` is true where the value
    lies in none of the published ranges, and so takes the weaker of the classes beside it.
    """

    letter: Quantity
    in_gap: Quantity


@broadcasting
def fascicule_62_class_from_limit_pressure(pl_mpa: ArrayLike, *, soil: ArrayLike) -> Fascicule62Class:
    """The class of a soil from its Ménard limit pressure.

    In MPa, clay and silt are A up to 0.7, B from 1.2 to 2 and C from 2.5. Sand and gravel are A up to 0.5, B from 1
    to 2 and C from 2.5. Chalk is A up to 0.7, B from 1 to 2.5 and C from 3. Marl is A from 1.5 to 4, rock is A from
    2.5 to 4, and both are B from 4.5.

    Source: Fascicule 62 titre V, as given by Goudjil and Mersel (2024), table II.4.

    Range: `soil` is clay, silt, sand, gravel, chalk, marl or rock.

    >>> fascicule_62_class_from_limit_pressure(1.5, soil="clay")
    Fascicule62Class(letter='B', in_gap=False)
    """
    found = class_from_limit_pressure(one_of("soil", soil, _PL_MPA), between("pl_mpa", pl_mpa, 0))
    return Fascicule62Class(in_kind(found.letter), in_kind(found.in_gap))


@broadcasting
def fascicule_62_class_from_cone_resistance(qc_mpa: ArrayLike, *, soil: ArrayLike) -> Fascicule62Class:
    """The class of a soil from its cone resistance.

    In MPa, clay and silt are A under 3, B from 3 and C from 6. Sand and gravel are A up to 5, B from 8 to 15 and C
    from 20. Chalk is A under 5 and B from 5.

    Source: Fascicule 62 titre V, as given by Goudjil and Mersel (2024), table II.4.

    Range: `soil` is clay, silt, sand, gravel or chalk.

    >>> fascicule_62_class_from_cone_resistance(6, soil="sand")
    Fascicule62Class(letter='A', in_gap=True)
    """
    found = class_from_cone_resistance(one_of("soil", soil, _QC_MPA), between("qc_mpa", qc_mpa, 0))
    return Fascicule62Class(in_kind(found.letter), in_kind(found.in_gap))


def class_from_limit_pressure(soil: ArrayLike, pl_mpa: ArrayLike) -> SoilClass:
    """The class from the limit pressure, for a log that may also hold soils that have none."""
    return _classify(_PL_MPA, soil, pl_mpa)


def class_from_cone_resistance(soil: ArrayLike, qc_mpa: ArrayLike) -> SoilClass:
    """The class from the cone resistance, for a log that may also hold soils that have none."""
    return _classify(_QC_MPA, soil, qc_mpa)


def _classify(table: _Ranges, soil: ArrayLike, value_mpa: ArrayLike) -> SoilClass:
    names, values = np.broadcast_arrays(np.asarray(soil), np.asarray(value_mpa, dtype=np.float64))
    index = np.full(values.shape, -1, dtype=np.int64)
    in_gap = np.zeros(values.shape, dtype=np.bool_)
    for name, ranges in table.items():
        here = (names == name) & ~np.isnan(values)
        low, high = np.array(ranges).T
        found = np.maximum(np.searchsorted(low, values[here], side="right") - 1, 0)
        index[here] = found
        in_gap[here] = (values[here] < low[found]) | (values[here] > high[found])
    return SoilClass(index, in_gap)
