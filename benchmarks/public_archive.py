"""The main job on real records: the correlations, the SPT calibration and the soil models of the public archive."""

from pathlib import Path

import numpy as np
import pandas as pd

import sondage
from benchmarks import public_data
from benchmarks.measuring import measure
from sondage.fit.mixed_model import fit_mixed_model
from sondage.fit.soil_models import stage
from sondage.fit.soil_models.fitting import fit_models
from sondage.fit.soil_models.validation import LABORATORY, Trials, Validation, score
from sondage.ground.soil_models import PARAMETERS
from sondage.ground.soil_models.prediction import estimate
from sondage.store import Database

SETTINGS = 'calibration = "project"\nsoil_models = "project"\n\n[fit.calibration]\ntest = "spt"\n'
SCORES = ["subset", "contender", "n", "sites", "log_error", "bias", "band_factor", "coverage_pct"]
INTERVAL = ["coverage_low_pct", "coverage_high_pct"]


def show(title: str, rows: pd.DataFrame) -> None:
    print(f"\n## {title}\n\n{rows.to_string(index=False, na_rep='', float_format='{:.3g}'.format)}")


def across_folders(root: Path) -> pd.DataFrame:
    """Fit on the AGS 3 files alone, and predict the tests of all other files with their laboratory results hidden."""
    with Database.open(root / "data" / "processed" / "sondage.duckdb", read_only=True) as db:
        archive = stage.observations(db)
    rows = []
    for parameter, data in archive.items():
        train = data.rows["group"].str.startswith("ags3/").to_numpy()
        models = fit_models(data, "", fit_mixed_model, train).models
        found = estimate(models, data.terms.assign(**dict.fromkeys(LABORATORY, np.nan)))
        trials = Trials(np.arange(len(data)), found.centre, found.half_band).of_rows(~train)
        rows.append({"parameter": PARAMETERS[parameter], **score(data, trials)})
    return pd.DataFrame(rows)


def main() -> None:
    with public_data.project(SETTINGS) as root:
        cost = measure("-m", "sondage", "fit", "-C", root)
        print(f"From the files to the fitted models: {cost.seconds:.1f} s, {cost.peak_gb:.2f} GB.")
        moduli = sondage.table("oedometer_fits", root)["constrained_modulus_kpa"]
        print(f"Curves with M: {moduli.count()} of {len(moduli)} ({100 * moduli.notna().mean():.0f} %).")
        ratios = sondage.table("correlations", root).query("model == 'lognormal' and scope == 'all'")
        show("Ratios", ratios[["name", "n", "sites", "estimate", "ci_low", "ci_high", "pi_low", "pi_high"]])
        show("By way of qd/N", sondage.table("indirect_ratios", root))
        show("The SPT calibration", sondage.table("calibrations", root).query("site.isna()").drop(columns="document"))
        show("Correlations at sites left out", sondage.table("validation", root).drop(columns="position"))
        print("", *sondage.table("findings", root).query("subject == 'calibration'")["finding"], sep="\n")
        for parameter, rows in sondage.table("soil_model_validation", root).groupby("parameter"):
            show(f"{PARAMETERS[parameter]} at sites left out", rows[SCORES + INTERVAL])
        show("Fitted on the AGS 3 files, tried on the others", across_folders(root))
    for parameter, data in public_data.cone_observations().items():
        rows = pd.DataFrame(Validation(data).scores()).query(
            "subset in ('where the rule applies', 'with 3 local tests')"
        )
        show(f"{PARAMETERS[parameter]} from the cone, on CLAY/10/7490", rows[SCORES + INTERVAL])
