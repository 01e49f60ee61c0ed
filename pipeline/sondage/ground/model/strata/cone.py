"""The layers that a cone with a friction sleeve shows, from its behaviour index Ic."""

import numpy as np
import pandas as pd

from sondage.ground.model.strata.grades import grade_between, grade_of_cu
from sondage.ground.model.strata.spans import CONE, new_spans
from sondage.ground.profiles import CONE_REACH_M, Profiles
from sondage.ground.soils import GRANULAR
from sondage.methods.constants import WATER_KN_M3
from sondage.methods.insitu.cone import cone_behaviour_index, cone_soil_class
from sondage.methods.insitu.soil_rules import CONE_FACTOR
from sondage.numerics.ragged import Indices

CELL_M = 0.1
WINDOW_CELLS = 5
THINNEST_M = 0.5
UNIT_WEIGHT_KN_M3 = 18.0  # The strata come before the weights, and Ic hardly depends on them.
SAND_LIMITS_KPA = (5_000, 10_000)  # Where medium dense and dense sand begin (EN 1997-2, table D.1).
_READINGS = ["index", "net_kpa"]


def cone_layers(profiles: Profiles) -> pd.DataFrame:
    cells = _cells(profiles)
    if cells.empty:
        return new_spans(cells, CONE)
    smooth = cells.groupby("stretch")[_READINGS].rolling(WINDOW_CELLS, center=True, min_periods=1).median()
    bed = _runs(cells["stretch"], *_soils(smooth).T.to_numpy())
    beds = _merged(cells, bed)
    # Thin beds that follow each other are one layer, of their median. A thin one that is left joins its neighbour.
    layers = _merged(cells, _runs(beds["stretch"], np.where(_is_thin(beds), -1, beds.index))[bed])
    soils = _soils(layers)
    thick = pd.Series(layers.index).mask(_is_thin(layers)).groupby(layers["stretch"])
    like = thick.ffill().fillna(thick.bfill()).fillna(pd.Series(layers.index)).to_numpy(dtype=np.intp)
    return new_spans(layers, CONE, **{name: column.to_numpy()[like] for name, column in soils.items()})


def _cells(profiles: Profiles) -> pd.DataFrame:
    """The median readings of each 0.1 m. A `stretch` is a run of cells with no gap in the readings."""
    rows = profiles.records("cpt", "qc_mpa", "qt_mpa")
    rows = rows[(rows["fs_kpa"] > 0) & (rows["depth_m"] > 0)]
    if rows.empty:
        return pd.DataFrame(columns=["profile", "top_m", "base_m"])
    profile, depth_m = rows["profile"].to_numpy(), rows["depth_m"].to_numpy(dtype=np.float64)
    qt_mpa = rows["qt_mpa"].fillna(rows["qc_mpa"]).to_numpy(dtype=np.float64)
    total_kpa = UNIT_WEIGHT_KN_M3 * depth_m
    effective_kpa = total_kpa - WATER_KN_M3 * np.clip(depth_m - profiles.water_depth_m[profile], 0, depth_m)
    net_kpa = np.maximum(1000 * qt_mpa - total_kpa, 1.0)  # Ground too soft to register is still ground.
    index = cone_behaviour_index(
        (net_kpa + total_kpa) / 1000,
        fs_kpa=rows["fs_kpa"].to_numpy(),
        total_stress_kpa=total_kpa,
        sigma_v0_kpa=effective_kpa,
    )
    cell = np.floor(depth_m / CELL_M - 1e-6)
    readings = pd.DataFrame({"profile": profile, "cell": cell, "depth_m": depth_m, "index": index, "net_kpa": net_kpa})
    by_cell = readings.dropna().groupby(["profile", "cell"])
    cells = by_cell[_READINGS].median().assign(base_m=by_cell["depth_m"].max()).reset_index()
    above_m = cells.groupby("profile")["base_m"].shift().fillna(0.0)
    after_gap = cells["base_m"] - above_m > 2 * CONE_REACH_M
    stretch = (after_gap | (cells["profile"].diff() != 0)).cumsum()
    return cells.assign(top_m=above_m.mask(after_gap, cells["cell"] * CELL_M), stretch=stretch)


def _soils(readings: pd.DataFrame) -> pd.DataFrame:
    soil_class = np.asarray(cone_soil_class(readings["index"].to_numpy()), dtype=object)
    soil_class[soil_class == "gravel"] = "sand"  # The zone holds dense sand too, and a cone seldom enters gravel.
    net_kpa = readings["net_kpa"].to_numpy()
    granular = np.isin(soil_class, GRANULAR)
    grade = np.where(granular, grade_between(net_kpa, SAND_LIMITS_KPA), grade_of_cu(net_kpa / CONE_FACTOR))
    return pd.DataFrame({"soil_class": soil_class, "grade": grade})


def _runs(*columns: np.ndarray | pd.Series) -> Indices:
    """Numbers the runs of rows in which no column changes."""
    changes = [values[1:] != values[:-1] for values in map(np.asarray, columns)]
    return np.append(0, np.cumsum(np.any(changes, axis=0)))


def _merged(cells: pd.DataFrame, number: Indices) -> pd.DataFrame:
    rules = {"profile": "first", "stretch": "first", "top_m": "first", "base_m": "last"}
    return cells.groupby(number).agg(rules | dict.fromkeys(_READINGS, "median"))


def _is_thin(layers: pd.DataFrame) -> pd.Series:
    return layers["base_m"] - layers["top_m"] < THINNEST_M - 1e-6
