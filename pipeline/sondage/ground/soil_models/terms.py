"""The predictors of the soil models, worked out from what is known at a depth."""

import numpy as np
import pandas as pd

STRESS = "sigma_v0_kpa"
# These enter as logarithms. A value under its floor counts as the floor, since N = 0 has no logarithm.
FLOORS = {
    STRESS: 5.0,
    "n60": 1.0,
    "qd_mpa": 0.1,
    "net_cone_kpa": 10.0,  # qt − σv0
    "described_strength_kpa": 1.0,
    "water_content_pct": 1.0,
    "liquid_limit_pct": 1.0,
}
PENETRATION_TERMS = ("n60", "qd_mpa", "net_cone_kpa")
# These enter as 1 or 0. Clay has no term: it is the soil of the intercept.
CLASSES = ("silt", "peat", "fill")
MARKS = ("organic", *CLASSES)
TERMS = (*FLOORS, *MARKS)
# Soft clay ends at cu = 40 kPa. "Soft to firm" comes to 39.4 kPa, and is not soft.
SOFT = {"described_strength_kpa": 39.0, "n60": 9.0, "qd_mpa": 3.5, "net_cone_kpa": 560.0}
FINE_SOILS = ("clay", *CLASSES)
KNOWN = (*(name for name in FLOORS if name != "net_cone_kpa"), "qt_mpa", "total_stress_kpa")


def terms_of(known: pd.DataFrame) -> pd.DataFrame:
    """A column for each term, NaN where it is not known. `known` has any of KNOWN, `organic` and `soil_class`."""
    given = known.reindex(columns=list(KNOWN)).astype(np.float64)
    given["net_cone_kpa"] = 1000 * given["qt_mpa"] - given["total_stress_kpa"]
    terms = {name: np.log(np.maximum(given[name].to_numpy(), floor)) for name, floor in FLOORS.items()}
    words = known.reindex(columns=["organic", "soil_class"]).astype(object)
    terms |= {name: words["soil_class"].isin([name]).to_numpy(dtype=np.float64) for name in CLASSES}
    terms["organic"] = np.maximum(words["organic"].isin([True]).to_numpy(dtype=np.float64), terms["peat"])
    return pd.DataFrame(terms, index=known.index)


def is_soft(terms: pd.DataFrame) -> np.ndarray:
    """By the word of the log or by any penetration test."""
    return np.any([terms[term].to_numpy() < np.log(limit) for term, limit in SOFT.items()], axis=0)
