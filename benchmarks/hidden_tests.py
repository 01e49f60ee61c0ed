"""Hides the laboratory tests of the public archive, and counts how many the bands of `ground_parameters` hold."""

from dataclasses import replace

import numpy as np
import pandas as pd

import sondage
from benchmarks import public_data
from benchmarks.public_archive import show
from sondage.design.ground import ground_rows
from sondage.fit.soil_models import stage
from sondage.fit.soil_models.fitting import fit_models
from sondage.ground import Profiles, readings
from sondage.ground.soil_models import SoilModels
from sondage.numerics.random_effects import fit_design
from sondage.settings import Settings
from sondage.store import Database
from sondage.store.tables import all_tables
from sondage.store.tables.ground_parameters import GROUND_PARAMETERS

PLACE = ["site", "location"]
FITTED = ("cu_kpa", "constrained_modulus_kpa")
BY_RULES = {"unit_weight_kn_m3": readings.Reading.column("unit_weight_kn_m3"), "friction_angle_deg": readings.DRAINED}
LABORATORY = ("samples", "oedometer_points", "oedometer_fits")


def laboratory_tests(db: Database) -> pd.DataFrame:
    """Each value of a specimen in place. One that was delivered twice counts once."""
    observed = stage.observations(db)
    parts = [observed[name].rows[[*PLACE, "depth_m", "value"]].assign(parameter=name) for name in FITTED]
    profiles = Profiles.as_recorded(db, Settings())
    samples = profiles.records("samples")
    samples = samples[samples["owner"] == samples["profile"]]
    places = profiles.locations[PLACE].take(samples["profile"]).set_axis(samples.index)
    for name, reading in BY_RULES.items():
        rows = places.assign(depth_m=samples["depth_m"], value=reading.of(samples), parameter=name).dropna()
        parts.append(rows.drop_duplicates(["location", "depth_m", "value"]))
    return pd.concat(parts, ignore_index=True)


def without_tests(db: Database, hidden: pd.DataFrame) -> Database:
    """A copy of the records, less every laboratory test of the `hidden` locations."""
    copy = Database.memory()
    for table in all_tables().values():
        if "site" in table.names and (table.role == "record" or table.name in LABORATORY):
            copy.insert(table, db.extract(table, None))
    with copy.viewing("hidden", hidden[PLACE].drop_duplicates()):
        for name in LABORATORY:
            copy.execute(f"DELETE FROM {name} WHERE (site, location) IN (SELECT (site, location) FROM hidden)")
    return copy


def beside_bands(db: Database, tests: pd.DataFrame, models: SoilModels | None = None) -> pd.DataFrame:
    """The tests that lie at a depth with a parameter, each beside its row."""
    profiles = Profiles.load(db, Settings(), set(tests["site"]), models and models.to_json())
    rows = dict(ground_rows(profiles)).get(GROUND_PARAMETERS, pd.DataFrame(columns=GROUND_PARAMETERS.names))
    found = tests.rename(columns={"value": "measured"}).merge(rows, on=[*PLACE, "parameter"])
    found = found.astype(dict.fromkeys(("top_m", "base_m", "value", "lower", "upper"), float))
    return found[(found["top_m"] <= found["depth_m"]) & (found["depth_m"] < found["base_m"])]


def at_sites_left_out(db: Database, tests: pd.DataFrame) -> pd.DataFrame:
    """The soil models are fitted again without each site and its duplicates."""
    observed = stage.observations(db)
    shipped = SoilModels.load("shipped")
    of_cone = [model for model in shipped.models if model.source != "archive"]
    groups = pd.concat([observed[name].rows[["site", "group"]] for name in FITTED]).drop_duplicates("site")
    group = tests["site"].map(groups.set_index("site")["group"]).where(tests["parameter"].isin(FITTED))
    with without_tests(db, db.frame("SELECT site, location FROM locations")) as bare:
        parts = [beside_bands(bare, tests[group.isna()])]
        for name, its_tests in tests.groupby(group):
            refitted = [
                model
                for data in (observed[parameter] for parameter in FITTED)
                for model in fit_models(data, "archive", fit_design, (data.rows["group"] != name).to_numpy()).models
            ]
            parts.append(beside_bands(bare, its_tests, replace(shipped, models=(*refitted, *of_cone))))
    return pd.concat(parts)


def at_holes_left_out(db: Database, tests: pd.DataFrame) -> pd.DataFrame:
    """Every other tested hole is hidden in turn. Only the values that the rest of their stratum corrects are kept."""
    parts = []
    for _, hidden in tests.groupby(tests.groupby(PLACE).ngroup() % 2):
        with without_tests(db, hidden) as rest:
            parts.append(beside_bands(rest, hidden))
    found = pd.concat(parts)
    return found[found["origin"] == "stratum"]


def scores(found: pd.DataFrame) -> pd.DataFrame:
    def score(rows: pd.DataFrame) -> pd.Series:
        error = np.log(rows["measured"] / rows["value"])
        return pd.Series(
            {
                "tests": len(rows),
                "sites": rows["site"].nunique(),
                "in_band_pct": 100 * rows["measured"].between(rows["lower"], rows["upper"]).mean(),
                "below_pct": 100 * (rows["measured"] < rows["lower"]).mean(),
                "bias": np.exp(error.mean()),
                "log_error": np.sqrt((error**2).mean()),
            }
        )

    return pd.DataFrame({name: score(rows) for name, rows in (*found.groupby("parameter"), ("all", found))}).T


def main() -> None:
    with public_data.project() as root:
        sondage.run(root, stage="fit")
        with Database.open(root / "data" / "processed" / "sondage.duckdb", read_only=True) as db:
            tests = laboratory_tests(db)
            print(f"Laboratory values of the ground in place: {len(tests):,}.")
            show("With all of a site's laboratory tests hidden", scores(at_sites_left_out(db, tests)).reset_index())
            show("With those of every other hole hidden", scores(at_holes_left_out(db, tests)).reset_index())
