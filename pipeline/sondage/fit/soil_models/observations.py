"""Each laboratory value that a soil model predicts, beside all else that is known at its depth."""

import numpy as np
import pandas as pd

from sondage.fit import screening, variables
from sondage.fit.batch import FitBatch, or_null
from sondage.fit.matching import match
from sondage.fit.values import rows_of
from sondage.fit.variables import SPECIMENS, Variable, column
from sondage.ground.descriptions import described_strength_kpa, is_organic
from sondage.ground.soils import soil_names
from sondage.messages.fit import specimens as say
from sondage.store.tables.soil_models import SOIL_OBSERVATIONS

TARGETS = (
    variables.CONSTRAINED_MODULUS,
    variables.UNDRAINED_STRENGTH,
    variables.COMPRESSION_INDEX,
    variables.YIELD_STRESS,
)
INDEX_TESTS = [column(f"samples.{name}") for name in ("water_content_pct", "liquid_limit_pct", "plasticity_index_pct")]


def gather_observations(batch: FitBatch) -> None:
    columns = [
        *(
            f"CASE WHEN {one.where} THEN ({one.value})::DOUBLE END AS {one.parameter}"
            for one in (*TARGETS, *INDEX_TESTS)
        ),
        *(f"{one.is_bound} AS {one.parameter}_is_bound" for one in TARGETS),
        "samples.soil",
        "samples.sigma_v0_kpa",
    ]
    rows = rows_of(batch, SPECIMENS, columns, " OR ".join(f"({target.present})" for target in TARGETS))
    if rows.empty:
        return
    rows = _with_neighbours(batch, _with_ground(batch, rows))
    for target in TARGETS:
        own = rows[rows[target.parameter].notna()]
        values = own[target.parameter]
        excluded = screening.repeated(batch, own, target)
        excluded.add_first(own[f"{target.parameter}_is_bound"], say.VALUE_ONLY_A_BOUND)
        excluded.add_first(values <= 0, say.OBSERVATION_NOT_POSITIVE)
        excluded.merge(screening.unsound(own, target, values), ~excluded.said)
        excluded.add_first(~(own["sigma_v0_kpa"] > 0), say.SPECIMEN_OVERBURDEN_UNKNOWN)
        own = own.assign(parameter=target.parameter, sample=own["item"], value=values, excluded=or_null(excluded))
        batch.db.insert(SOIL_OBSERVATIONS, own[SOIL_OBSERVATIONS.names])


def _with_ground(batch: FitBatch, rows: pd.DataFrame) -> pd.DataFrame:
    """Add the soil and the stresses. The log's description is preferred, since a prediction has only the log."""
    profiles = batch.profiles
    profile = rows["profile"].to_numpy()
    depth_m = rows["depth_m"].to_numpy()
    logged = profiles.logged("soil").field_at("soil", profile, depth_m, "")
    description = np.where(logged == "", rows["soil"].to_numpy(dtype=object, na_value=""), logged)
    code = profiles.logged_soil.at(profile, depth_m)
    total_kpa = np.where(np.isnan(depth_m), np.nan, profiles.total_stress_kpa(profile, depth_m))
    return rows.assign(
        soil_class=np.where(code > 0, soil_names(code), rows["soil_class"].to_numpy(dtype=object)),
        described_strength_kpa=[described_strength_kpa(text) for text in description],
        organic=[is_organic(text) for text in description],
        total_stress_kpa=total_kpa,
        sigma_v0_kpa=rows["sigma_v0_kpa"].fillna(pd.Series(total_kpa - profiles.pore_pressure_kpa(profile, depth_m))),
    )


def _with_neighbours(batch: FitBatch, rows: pd.DataFrame) -> pd.DataFrame:
    """A specimen's own index tests, else the nearest; and the nearest penetration test of each kind."""
    for variable in INDEX_TESTS:
        own = rows[variable.parameter]
        own = own.mask(screening.unsound(rows, variable, own).said)
        rows[variable.parameter] = own.fillna(_nearest(batch, rows[own.isna()], variable))
    return rows.assign(
        **{one.parameter: _nearest(batch, rows, one) for one in variables.PENETRATION_VARIABLES.values()}
    )


def _nearest(batch: FitBatch, rows: pd.DataFrame, variable: Variable) -> pd.Series:
    found = match(batch, rows, variable, batch.settings.fit.pairing.distance_m)
    return found["value"].where(found["near"] & ~found["bound"])
