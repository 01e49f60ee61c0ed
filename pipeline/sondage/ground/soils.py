"""The classes of soil, and the families of them that the methods tell apart."""

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from sondage.numerics.ragged import Floats

UNKNOWN = "unknown"
# A series of soils holds positions in this list, in which 0 is the unknown soil.
SOILS = (UNKNOWN, "clay", "silt", "sand", "gravel", "peat", "chalk", "marl", "rock", "fill", "topsoil")

GRANULAR = ("sand", "gravel")
CLAY_AND_SILT = ("clay", "silt")
COHESIVE_MINERAL = (*CLAY_AND_SILT, "marl")
COHESIVE = (*COHESIVE_MINERAL, "peat")
MADE_GROUND = ("fill", "topsoil")
UNCLASSED = (UNKNOWN, *MADE_GROUND)  # The name says nothing of what the soil is made of.
CHALK_AND_ROCK = ("chalk", "rock")
ROCK_LIKE = (*CHALK_AND_ROCK, "marl")

WITHOUT_CU = (*GRANULAR, *CHALK_AND_ROCK)  # These have no undrained strength to measure.
FIRM_GROUND = (*GRANULAR, *ROCK_LIKE)  # A column whose toe rests on one of these does not float.
SETTLING_AT_ONCE = (*WITHOUT_CU, *MADE_GROUND)  # Taken to need no time to consolidate, unless a cv is recorded.


def soil_numbers(classes: pd.Series) -> Floats:
    """The position of each class in SOILS. One that is missing is the unknown soil."""
    return np.maximum(pd.Index(SOILS).get_indexer(pd.Index(classes)), 0).astype(np.float64)


def soil_names(numbers: Floats) -> NDArray[np.object_]:
    """The class at each position in SOILS. NaN is the unknown soil."""
    return np.array(SOILS, dtype=object)[np.nan_to_num(numbers).astype(np.intp)]
