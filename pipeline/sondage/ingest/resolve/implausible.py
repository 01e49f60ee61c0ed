"""Reports the values that lie beyond the limits of their soil, with the slip of unit that would explain them."""

from functools import partial

import numpy as np
import pandas as pd

from sondage.ground import screening
from sondage.ground.plausibility import bounds
from sondage.ground.soils import UNKNOWN
from sondage.ingest.convert.soils import soil_class
from sondage.ingest.resolve.batches import Frames
from sondage.ingest.resolve.findings import Findings, FirstRow
from sondage.messages import SPACE, Text, joined, symbols
from sondage.messages.ingest import limits as say
from sondage.messages.soils import SOIL_CLASSES
from sondage.methods.constants import WATER_KN_M3

# By the end of a column's name: the units that its values are often written in, each with its size in the column's.
SLIPS = {
    "_kpa": {"Pa": 1e-3, "MPa": 1e3},
    "_mpa": {"kPa": 1e-3, "bar": 0.1},
    "_kn_m3": {"t/m³": WATER_KN_M3},
    "_m2_mn": {"m²/kN": 1e3},
    "_m2_year": {"m²/s": 3.156e7},
    "_deg": {"rad": 180 / np.pi},
}


def report_beyond_limits(records: Frames, findings: Findings) -> None:
    """`records` are those of whole locations. An implausible value is a warning, and an unusual one a note."""
    tables = {name: _classed(records[name]) for name in screening.SCREENED if name in records}
    layers = tables.get("layers", pd.DataFrame(columns=["site", "location", "top_m", "base_m", "soil_class"]))
    logged = _places(layers).unique()
    for rows in (*tables.values(), layers):
        rows["owner"] = logged.get_indexer(_places(rows)) if len(logged) else -1
    for name, rows in tables.items():
        for breach in screening.breaches(screening.in_place_only(rows) if name == "samples" else rows, layers):
            _report(rows.take(breach.row), breach, findings)


def _classed(rows: pd.DataFrame) -> pd.DataFrame:
    rows = rows.copy(deep=False)
    if "soil" in rows:
        soils = pd.Categorical(rows["soil"])
        rows["soil_class"] = np.array([*map(soil_class, soils.categories), None], dtype=object)[soils.codes]
    return rows


def _places(rows: pd.DataFrame) -> pd.MultiIndex:
    return pd.MultiIndex.from_frame(rows[["site", "location"]])


def _report(rows: pd.DataFrame, breach: screening.Breach, findings: Findings) -> None:
    found = rows[["site", "location", "path", "sheet", "row_number"]].assign(
        value=breach.value, soil_class=breach.soil_class, depth_m=rows["depth_m" if "depth_m" in rows else "top_m"]
    )
    topic = f"limits of {breach.parameter}"
    unusual = partial(_cause, breach, usual=True)
    findings.add(topic, "note", found[~breach.implausible], unusual, column=breach.column)
    if breach.parameter != "energy_ratio_pct":  # That is reported where N60 is worked out.
        cause = partial(_cause, breach, usual=False)
        remedy = partial(_remedy, breach.parameter)
        findings.add(topic, "warning", found[breach.implausible], cause, remedy=remedy, column=breach.column)


def _cause(breach: screening.Breach, row: FirstRow, *, usual: bool) -> Text:
    [least], [most] = bounds(breach.parameter, [row["soil_class"]], usual=usual)
    depth_m = row["depth_m"]
    described = {
        "quantity": symbols("EM/pl") if breach.parameter == screening.MODULUS_RATIO else breach.column,
        "value": row["value"],
        "place": row["location"] if depth_m is None else say.AT_DEPTH(location=row["location"], depth_m=depth_m),
        "soil": say.ANY_SOIL if row["soil_class"] in (None, UNKNOWN) else SOIL_CLASSES[row["soil_class"]],
        "least": least,
        "most": most,
    }
    return say.VALUE_UNUSUAL(**described) if usual else say.VALUE_IMPLAUSIBLE(**described)


def _remedy(parameter: str, row: FirstRow) -> Text:
    [least], [most] = bounds(parameter, [row["soil_class"]], usual=True)
    value = row["value"]
    units = next((units for ending, units in SLIPS.items() if parameter.endswith(ending)), {})
    slips = [unit for unit, size in units.items() if value > 0 and least <= value * size <= most]
    if slips:
        return say.CHECK_UNIT(unit=slips[0])
    if parameter == "unit_weight_kn_m3" and least <= value + WATER_KN_M3 <= most:
        return say.GIVE_BULK_WEIGHT
    return joined([say.CHECK_VALUE, say.NAME_THE_ROCK if row["soil_class"] is None else None], SPACE)
