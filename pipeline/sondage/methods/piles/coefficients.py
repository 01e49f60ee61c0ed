"""The coefficient tables in `tables/`. An empty cell is read as NaN, which means "not covered" and never zero."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import IntEnum
from functools import cache
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from sondage.methods.table_files import table_rows
from sondage.numerics.arguments import one_of
from sondage.numerics.ragged import Floats, Indices

StaticTest = Literal["pmt", "cpt"]  # The Ménard pressuremeter, or the cone.
STATIC_TESTS = ("pmt", "cpt")
F62_CLASSES = {"A": 0, "B": 1, "C": 2}


class SoilColumn(IntEnum):
    """The soils of the pile tables. Only the table of K tan δ covers PEAT, and none covers OTHER."""

    CLAY_SILT = 0
    INTERMEDIATE = 1
    SAND_GRAVEL = 2
    CHALK = 3
    MARL = 4
    WEATHERED_ROCK = 5
    PEAT = 6
    OTHER = 7


SOIL_COLUMNS = {
    "clay": SoilColumn.CLAY_SILT,
    "silt": SoilColumn.CLAY_SILT,
    "intermediate": SoilColumn.CLAY_SILT,  # Only the cone tables of NF P94-262 give it a column of its own.
    "sand": SoilColumn.SAND_GRAVEL,
    "gravel": SoilColumn.SAND_GRAVEL,
    "chalk": SoilColumn.CHALK,
    "marl": SoilColumn.MARL,
    "rock": SoilColumn.WEATHERED_ROCK,
    "peat": SoilColumn.PEAT,
    "fill": SoilColumn.OTHER,
    "topsoil": SoilColumn.OTHER,
    "unknown": SoilColumn.OTHER,
}


@dataclass(frozen=True)
class PileCategory:
    """One of the 20 installation techniques of NF P94-262.

    Its `number` chooses the shaft friction, and its `pile_class`, from 1 to 8, chooses the tip factor. `installation`
    is "bored", "screwed" or "driven", and the last two displace soil. `fascicule_62_pmt_type` and
    `fascicule_62_cpt_type` are its rows in the friction tables of Fascicule 62, and are empty where it has none.
    """

    number: int
    abbreviations: tuple[str, ...]
    technique: str
    pile_class: int
    installation: str
    fascicule_62_pmt_type: str
    fascicule_62_cpt_type: str

    @property
    def displaces_soil(self) -> bool:
        """Whether the pile is driven or screwed."""
        return self.installation != "bored"


def pile_category(category: int | str) -> PileCategory:
    """The installation technique of NF P94-262 that has this number or abbreviation.

    `category` is a number from 1 to 20, or an abbreviation such as "FB" in any letter case.

    Source: a French course on deep foundations, section 5.3, table 3. The match with the pile types of Fascicule 62 is
    our own reading.

    Range: class "1 bis" of the micropiles of types I and II is given as 1.

    >>> auger = pile_category("FTC")
    >>> auger.number, auger.pile_class, auger.displaces_soil
    (6, 2, False)
    """
    wanted = str(category).strip().upper()
    for found in categories().values():
        if wanted == str(found.number) or wanted in map(str.upper, found.abbreviations):
            return found
    known = ", ".join(short for found in categories().values() for short in found.abbreviations)
    raise ValueError(f"{category!r} is not a pile category. Give a number from 1 to 20, or one of {known}")


@cache
def categories() -> dict[int, PileCategory]:
    """Every category, by its number."""
    return {
        int(number): PileCategory(
            int(number),
            tuple(row["abbreviation"].split()),
            row["technique"],
            int(row["pile_class"]),
            row["installation"],
            row["fascicule_62_pmt_type"],
            row["fascicule_62_cpt_type"],
        )
        for number, row in read_table("categories").items()
    }


@cache
def read_table(name: str) -> dict[str, dict[str, str]]:
    """The rows of a table as text, by their first cell."""
    rows = table_rows(f"piles/tables/{name}.csv")
    key = next(iter(rows[0]))
    return {row.pop(key): row for row in rows}


def numbered(argument: str, names: ArrayLike, numbers: Mapping[str, int]) -> Indices:
    """The number that stands for each name. A name that has none is an error, which mentions the `argument`."""
    given = np.asarray(names, dtype=np.str_)
    known = np.array(sorted(numbers))
    position = np.minimum(np.searchsorted(known, given), len(known) - 1)
    if (known[position] != given).any():
        one_of(argument, given, numbers)
    return np.array([numbers[name] for name in known.tolist()], dtype=np.intp)[position]


def soil_columns(soil: ArrayLike) -> Indices:
    """The `SoilColumn` of each soil."""
    return numbered("soil", soil, SOIL_COLUMNS)


def by_soil(table: str, row: int | str, column: ArrayLike) -> Floats:
    """One row of a table, looked up in each `SoilColumn`."""
    cells = read_table(table)[str(row)]
    values = np.array([float(cells.get(soil.name.lower()) or "nan") for soil in SoilColumn])
    return values[np.asarray(column)]


def by_soil_class(table: str, row: str, column: ArrayLike, soil_class: ArrayLike) -> Floats:
    """One row of a table of Fascicule 62, looked up in each `SoilColumn` and class, "A", "B" or "C"."""
    cells = read_table(table)[row]
    soils = [soil.name.lower() for soil in SoilColumn]
    values = np.array(
        [[float(cells.get(f"{soil}_{letter}", cells.get(soil)) or "nan") for letter in F62_CLASSES] for soil in soils]
    )
    return values[np.asarray(column), numbered("soil_class", soil_class, F62_CLASSES)]
