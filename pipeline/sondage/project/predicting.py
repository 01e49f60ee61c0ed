"""Applies soil models to a table of what is known, with no project."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from sondage.crs import grid_named
from sondage.errors import UsageError, near_names, unknown_name
from sondage.ground import soil_models
from sondage.ground.descriptions import described_strength_kpa, is_organic
from sondage.ground.plausibility import implausible
from sondage.ground.soil_models import PARAMETERS, SoilModels
from sondage.ground.soils import SOILS, UNKNOWN
from sondage.ingest.convert.soils import soil_class

MEASURES = ("n60", "qd_mpa", "qt_mpa", "sigma_v0_kpa", "total_stress_kpa", "water_content_pct", "liquid_limit_pct")
PLACES = ("site", "location", "depth_m")
COLUMNS = (*PLACES, "x_m", "y_m", "crs", "soil", "soil_class", *MEASURES, *PARAMETERS)


def predict(known: pd.DataFrame | Mapping[str, Any], setting: str) -> pd.DataFrame:
    models = SoilModels.load(setting)
    given = _table(known)
    rows = _described(given.reset_index(drop=True).reindex(columns=list(COLUMNS)))
    for name in ("x_m", "y_m", *MEASURES, *PARAMETERS):
        rows[name] = _numbers(rows, name, given.index)
    rows["crs"] = rows["crs"].astype(object).map(_grid, na_action="ignore")
    if (lone := rows["qt_mpa"].notna() & rows["total_stress_kpa"].isna()).any():
        raise UsageError(
            f"Row {given.index[lone.argmax()]} has qt_mpa, which needs total_stress_kpa beside it. Add that."
        )
    parts = []
    for parameter in PARAMETERS:
        tests = rows.assign(value=rows[parameter]).dropna(subset="value")
        found = soil_models.predict(models, parameter, rows, tests)
        parts.append(
            pd.concat([rows[[name for name in PLACES if name in given]].assign(parameter=parameter), found], axis=1)
        )
    found = pd.concat(parts).sort_index(kind="stable")
    found["warnings"] = [str(text) for text in found["warnings"]]
    return found.set_axis(given.index[found.index])


def _table(known: pd.DataFrame | Mapping[str, Any]) -> pd.DataFrame:
    if not isinstance(known, pd.DataFrame):
        try:
            known = pd.DataFrame(known if any(map(np.ndim, known.values())) else [known])
        except (AttributeError, ValueError) as error:
            raise UsageError("Give a DataFrame, or a dict of single values or of lists of one length.") from error
    if known.columns.has_duplicates:
        raise UsageError("Two columns have the same name. Keep one.")
    for name in known.columns:
        if name not in COLUMNS:
            nearest = near_names(str(name), COLUMNS)
            raise UsageError(f"The soil models take no column '{name}'.{nearest} They take: {', '.join(COLUMNS)}.")
    return known


def _described(rows: pd.DataFrame) -> pd.DataFrame:
    descriptions = ["" if pd.isna(text) else str(text) for text in rows["soil"]]
    stated = rows["soil_class"].astype(object)
    classes = [name for name in SOILS if name != UNKNOWN]
    if len(wrong := stated[stated.notna() & ~stated.isin(classes)]):
        raise unknown_name("soil_class", str(wrong.iloc[0]), classes)
    return rows.assign(
        soil_class=stated.where(stated.notna(), pd.Series(map(soil_class, descriptions), dtype=object)),
        described_strength_kpa=[described_strength_kpa(text) for text in descriptions],
        organic=[is_organic(text) for text in descriptions],
    )


def _grid(stated: object) -> str:
    if name := grid_named(str(stated)):
        return name
    raise UsageError(f"Column 'crs': '{stated}' names no grid. Give its EPSG code, as in \"EPSG:27700\".")


def _numbers(rows: pd.DataFrame, name: str, labels: pd.Index) -> pd.Series:
    values = pd.to_numeric(rows[name], errors="coerce").astype(np.float64)
    wrong = rows[name].notna() & ~np.isfinite(values)
    if name not in ("x_m", "y_m"):
        wrong |= (values < 0) | ((values == 0) & (name in PARAMETERS)) | implausible(name, values, rows["soil_class"])
    if wrong.any():
        at = int(wrong.argmax())
        raise UsageError(
            f"Row {labels[at]}, column '{name}': '{rows[name][at]}' is not a plausible value. "
            "Check it and its unit, or leave it empty."
        )
    return values
