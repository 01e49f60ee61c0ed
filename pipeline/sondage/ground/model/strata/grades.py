"""The grade of strength that tests show, for soil whose description has no word for it."""

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray

from sondage.ground.model.strata.spans import UNGRADED, as_series
from sondage.ground.profiles import Profiles
from sondage.ground.soils import COHESIVE_MINERAL, GRANULAR
from sondage.methods.insitu.soil_rules import USUAL_STRENGTH_KPA
from sondage.numerics.ragged import Floats, Indices, first_given

GRADED = (*COHESIVE_MINERAL, *GRANULAR)
# Where the middle grade and the strong one begin.
CU_LIMITS_KPA = (40, 75)
BLOW_LIMITS = (10, 30)


def grade_between(values: ArrayLike, limits: tuple[float, float]) -> Indices:
    measured = np.asarray(values, dtype=np.float64)
    return np.where(np.isnan(measured), UNGRADED, np.digitize(measured, limits))


def grade_of_cu(cu_kpa: ArrayLike) -> Indices:
    return grade_between(cu_kpa, CU_LIMITS_KPA)


def tested_grade(profiles: Profiles, layers: pd.DataFrame, soil_class: NDArray[np.object_]) -> Indices:
    """By the layer's own cu, else by the median of the specimens in it, else by that of its SPT."""
    if not np.isin(soil_class, GRADED).any():
        return np.full(len(layers), UNGRADED)
    samples = profiles.records("samples", "cu_kpa")
    spt, counts = profiles.spt_counts()
    blows = _median_within(len(profiles), layers, spt, spt["depth_m"], counts)
    of_specimens = _median_within(len(profiles), layers, samples, samples["depth_m"], samples["cu_kpa"])
    cu_kpa = first_given(layers["cu_kpa"].to_numpy(dtype=np.float64), of_specimens, USUAL_STRENGTH_KPA * blows)
    families = [np.isin(soil_class, COHESIVE_MINERAL), np.isin(soil_class, GRANULAR)]
    return np.select(families, [grade_of_cu(cu_kpa), grade_between(blows, BLOW_LIMITS)], UNGRADED)


def _median_within(count: int, layers: pd.DataFrame, tests: pd.DataFrame, depth_m: pd.Series, of: pd.Series) -> Floats:
    log = as_series(count, layers)
    layer = np.append(log.record, -1)[log.step_at(tests["profile"], depth_m)]
    return of.astype(np.float64).groupby(layer).median().reindex(range(len(layers))).to_numpy()
