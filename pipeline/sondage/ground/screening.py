"""Judges each value of a table of records in the soil where it lies. Ingest reports what design then leaves out."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from sondage.ground import steps
from sondage.ground.plausibility import bounds, has_limits, implausible
from sondage.ground.soils import SOILS, soil_names, soil_numbers
from sondage.numerics.ragged import Floats, Indices, Mask, divide, first_given
from sondage.store.tables.records import NOT_IN_PLACE, PARAMETERS

SCREENED = ("layers", "samples", "spt", "cpt", "dpt", "pmt")
DEPTHS = ("top_m", "base_m", "depth_m")
FLAGS = ("set_aside", "unusual")
TOTAL_STRESS_DEG = 5.0  # No soil has a lower effective angle.
MODULUS_RATIO = "em_over_pl"
OF_THE_GROUND = [
    *(column.name for column in PARAMETERS if column.sql_type == "DOUBLE"),
    "initial_modulus_kpa",
    "constrained_modulus_kpa",
    "mv_m2_mn",
    "curve",
]
# The columns that share the fate of a parameter, since one reading or one fitted line gave them all.
TOGETHER = {
    "n_spt": ("n_spt", "n60"),
    "qc_mpa": ("qc_mpa", "qt_mpa"),
    "cohesion_kpa": ("cohesion_kpa", "friction_angle_deg"),
    "friction_angle_deg": ("cohesion_kpa", "friction_angle_deg"),
    MODULUS_RATIO: ("em_mpa", "pl_mpa", "pl_net_mpa", "pf_mpa"),
}
# The columns that keep their values, but whose results need this parameter too.
NEEDED_BY = {"e0": ("cc", "cs"), "preconsolidation_kpa": ("cc", "cs"), "energy_ratio_pct": ("n60",)}

Soils = NDArray[np.object_]


@dataclass(frozen=True, eq=False)
class Breach:
    """The values of one column that lie beyond their usual limits."""

    column: str
    parameter: str  # Whose limits apply.
    row: Indices
    value: Floats
    soil_class: Soils
    implausible: Mask  # The others are only unusual.


def in_place_only(samples: pd.DataFrame) -> pd.DataFrame:
    """A remoulded specimen keeps only what remoulding does not change."""
    if "condition" not in samples:
        return samples
    in_place = ~samples["condition"].isin(NOT_IN_PLACE)
    return samples.assign(**{name: samples[name].where(in_place) for name in OF_THE_GROUND if name in samples})


def _soil_in_log(rows: pd.DataFrame, layers: pd.DataFrame) -> Soils:
    """The class of the layer that each row lies in, else its own."""
    layers = layers[layers["soil_class"].notna() & layers["owner"].isin(rows["owner"])]
    codes = soil_numbers(layers["soil_class"])
    thickness_m = (layers["base_m"] - layers["top_m"]).to_numpy()
    log = steps.from_intervals(0, layers.assign(profile=layers["owner"]), codes, rank=thickness_m)
    depth_m = middle_m(rows)
    code = np.where(np.isnan(depth_m), np.nan, log.at(rows["owner"].to_numpy(), depth_m))
    own = rows["soil_class"].to_numpy(dtype=object) if "soil_class" in rows else np.full(len(rows), None)
    return np.where(code > 0, soil_names(code), own)


def middle_m(rows: pd.DataFrame) -> Floats:
    return rows.filter(DEPTHS).astype(np.float64).mean(axis=1).to_numpy()


def breaches(rows: pd.DataFrame, layers: pd.DataFrame) -> list[Breach]:
    """Both tables number their locations by `owner`. Only a value that some soil finds unusual has its soil sought."""
    found = [_judged(rows, layers, *values) for values in _values(rows)]
    if "em_mpa" in rows:
        ratio = _modulus_ratio(rows)
        for breach in filter(None, found):
            ratio[breach.row[breach.implausible]] = np.nan  # The culprit is known, and the rest of its test stands.
        found.append(_judged(rows, layers, "em_mpa", MODULUS_RATIO, ratio))
    return list(filter(None, found))


def screen(rows: pd.DataFrame, layers: pd.DataFrame) -> None:
    """Empty the implausible values, in place. `flagged` then tells which they were, and which are unusual."""
    found = breaches(rows, layers)
    for breach in found:
        for name in _concerned(breach):
            if name in rows:
                given = rows[name].notna().to_numpy()[breach.row]
                _flag(rows, f"{name}.unusual", breach.row[given & ~breach.implausible])
                if breach.parameter != "energy_ratio_pct":  # It gave no N60, and a stated one stands.
                    _flag(rows, f"{name}.set_aside", breach.row[given & breach.implausible])
    for breach in found:
        lost = np.zeros(len(rows), dtype=bool)
        lost[breach.row[breach.implausible]] = True
        for name in TOGETHER.get(breach.parameter) or TOGETHER.get(breach.column, (breach.column,)):
            if name in rows and lost.any():
                rows[name] = rows[name].mask(lost)


def flagged(rows: pd.DataFrame, flag: str, *columns: str) -> Mask:
    """The rows of a screened table in which any of these columns was `set_aside`, or is `unusual`."""
    found = np.zeros(len(rows), dtype=bool)
    for name in (f"{column}.{flag}" for column in columns):
        if name in rows:
            found |= rows[name].to_numpy(dtype=bool, na_value=False)
    return found


def _values(rows: pd.DataFrame) -> Iterator[tuple[str, str, Floats]]:
    """Each column that has limits, the parameter that it is judged as, and its values."""
    for column in filter(has_limits, rows.columns):
        value = _numbers(rows, column)
        if column in ("cohesion_kpa", "friction_angle_deg"):
            total = _in_total_stress(rows)
            yield column, column, np.where(total, np.nan, value)
            if column == "cohesion_kpa":
                yield column, "cu_kpa", np.where(total & np.isnan(_numbers(rows, "cu_kpa")), value, np.nan)
        elif column == "mv_m2_mn":  # One that is not positive measures no compression, and is reported as such.
            yield column, column, np.where(value > 0, value, np.nan)
        else:
            yield column, column, value
    if "curve_mv_m2_mn" in rows:
        yield "curve", "mv_m2_mn", np.where(rows["curve"].notna(), _numbers(rows, "curve_mv_m2_mn"), np.nan)


def _in_total_stress(rows: pd.DataFrame) -> Mask:
    """A UU test, or a cohesion that is given with next to no friction and no test."""
    test = rows["shear_test"] if "shear_test" in rows else pd.Series(None, rows.index, dtype=object)
    frictionless = (_numbers(rows, "friction_angle_deg") < TOTAL_STRESS_DEG) & (_numbers(rows, "cohesion_kpa") > 0)
    return test.isin(["UU"]).to_numpy() | (test.isna().to_numpy() & frictionless)


def _modulus_ratio(rows: pd.DataFrame) -> Floats:
    """EM/pl, where both were measured."""
    limit_mpa = first_given(_numbers(rows, "pl_mpa"), _numbers(rows, "pl_net_mpa"))
    is_bound = (_numbers(rows, "pl_is_bound") == 1) | (_numbers(rows, "em_is_bound") == 1)
    return divide(_numbers(rows, "em_mpa"), np.where(is_bound | (limit_mpa <= 0), np.nan, limit_mpa))


def _judged(rows: pd.DataFrame, layers: pd.DataFrame, column: str, parameter: str, value: Floats) -> Breach | None:
    low, high = _usual_in_every_soil(parameter)
    row = np.flatnonzero((value < low) | (value > high))
    if not len(row):
        return None
    places = rows.take(row).filter([*DEPTHS, "owner", "soil_class"])
    soil_class = _soil_in_log(places, layers)
    if rows is layers:  # A thinner layer within it does not change what a layer says that it is.
        soil_class = np.where(places["soil_class"].notna(), places["soil_class"], soil_class)
    low_here, high_here = bounds(parameter, soil_class, usual=True)
    beyond = (value[row] < low_here) | (value[row] > high_here)
    row = row[beyond]
    soil_class = soil_class[beyond]
    return Breach(column, parameter, row, value[row], soil_class, implausible(parameter, value[row], soil_class))


@cache
def _usual_in_every_soil(parameter: str) -> tuple[float, float]:
    least, most = bounds(parameter, SOILS, usual=True)
    return least.max(), most.min()


def _concerned(breach: Breach) -> tuple[str, ...]:
    """The columns to flag. c' is read only beside φ', so a flag on the cohesion is that of an undrained strength."""
    if breach.parameter in ("cohesion_kpa", "friction_angle_deg"):
        return ("friction_angle_deg",)
    return (*TOGETHER.get(breach.parameter, (breach.column,)), *NEEDED_BY.get(breach.parameter, ()))


def _flag(rows: pd.DataFrame, name: str, row: Indices) -> None:
    if len(row):
        flags = rows[name].to_numpy(copy=True) if name in rows else np.zeros(len(rows), dtype=bool)
        flags[row] = True
        rows[name] = flags


def _numbers(rows: pd.DataFrame, column: str) -> Floats:
    return rows[column].to_numpy(dtype=np.float64, na_value=np.nan) if column in rows else np.full(len(rows), np.nan)
