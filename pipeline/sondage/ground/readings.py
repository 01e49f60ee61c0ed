"""How a parameter is read from a row of `layers` or of `samples`."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import pandas as pd

INDICES = ("cc", "cs")
CONSOLIDATED_TESTS = ("CU", "CD")  # Their cu is that of another stress than the one in the ground.


@dataclass(frozen=True)
class Reading:
    needed: tuple[str, ...]  # A location borrows rows unless one of its own has a value in one of these columns.
    of: Callable[[pd.DataFrame], pd.Series]  # NaN for a row that does not give the parameter.

    @classmethod
    def column(cls, name: str) -> "Reading":
        return cls((name,), lambda rows: rows[name])


def one_if(usable: pd.Series) -> pd.Series:
    return pd.Series(np.where(usable, 1.0, np.nan), usable.index)


def _e0_if_usable(rows: pd.DataFrame) -> pd.Series:
    return rows["e0"].where(rows["preconsolidation_kpa"].notna() & rows[list(INDICES)].notna().any(axis=1))


UNDRAINED = Reading(
    ("cu_kpa", "cohesion_kpa"),
    lambda rows: rows["cu_kpa"].fillna(rows["cohesion_kpa"].where(rows["shear_test"] == "UU")),
)
DRAINED = Reading(("friction_angle_deg",), lambda rows: rows["friction_angle_deg"].where(rows["shear_test"] != "UU"))
OEDOMETER = Reading(INDICES, _e0_if_usable)
OEDOMETER_OR_CURVE = Reading(
    (*INDICES, "curve"), lambda rows: _e0_if_usable(rows).fillna(one_if(rows["curve"].notna()))
)
CURVE = Reading(("curve",), lambda rows: one_if(rows["curve"].notna()))
MV = Reading(("mv_m2_mn",), lambda rows: one_if(rows["mv_m2_mn"] > 0))
MV_OR_CURVE = Reading(("curve", "mv_m2_mn"), lambda rows: one_if(rows["curve"].notna() | (rows["mv_m2_mn"] > 0)))
