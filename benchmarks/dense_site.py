"""The fit stage on one synthetic hectare, with ever more boreholes and probings on it."""

import tempfile
from pathlib import Path

import numpy as np
import pandas as pd

from benchmarks.measuring import measure

HOLES = (625, 2_500, 10_000)
STRESSES_KPA = np.array([25, 50, 100, 200, 400])


def write_site(raw: Path, holes: int) -> None:
    """Every other hole is a borehole with six SPT and one oedometer test; the rest are probings to 4 m."""
    rng = np.random.default_rng(holes)
    names = pd.DataFrame({"location": [f"H{number}" for number in range(holes)]})
    boreholes, probings = names[::2], names[1::2]
    spt = boreholes.merge(pd.DataFrame({"depth_m": np.arange(1.0, 7.0)}), how="cross")
    dpt = probings.merge(pd.DataFrame({"depth_m": np.arange(1, 21) / 5}), how="cross")
    samples = boreholes.assign(sample="U1", top_m=rng.uniform(1.5, 5.5, len(boreholes)).round(2))
    curves = samples.merge(pd.DataFrame({"stress_kpa": STRESSES_KPA}), how="cross")
    modulus_kpa = np.repeat(rng.lognormal(8.5, 0.4, len(samples)), len(STRESSES_KPA))
    tables = {
        "locations": names.assign(x_m=rng.uniform(0, 100, holes), y_m=rng.uniform(0, 100, holes)),
        "layers": boreholes.assign(top_m=0, base_m=10, soil="Firm CLAY"),
        "spt": spt.assign(n_spt=rng.integers(5, 40, len(spt))),
        "dpt": dpt.assign(qd_mpa=rng.lognormal(1, 0.3, len(dpt)).round(2)),
        "samples": samples.assign(cu_kpa=rng.lognormal(4, 0.4, len(samples)).round()),
        "curves": curves.assign(void_ratio=0.9 - 1.9 * curves["stress_kpa"] / (modulus_kpa + 5 * curves["stress_kpa"])),
    }
    raw.mkdir(parents=True)
    for name, rows in tables.items():
        rows.to_csv(raw / f"{name}.csv", index=False)


def main() -> None:
    print("| holes on a hectare | fit | times the size before |\n| --- | --- | --- |")
    before = None
    for holes in HOLES:
        with tempfile.TemporaryDirectory() as folder:
            write_site(Path(folder, "data", "raw"), holes)
            Path(folder, "sondage.toml").write_text("[[files]]\nsynthetic = true\n", encoding="utf-8")
            measure("-m", "sondage", "ingest", "-C", folder)
            cost = measure("-m", "sondage", "fit", "-C", folder)
        growth = f"{cost.seconds / before:.1f}" if before else ""
        print(f"| {holes:,} | {cost.seconds:.1f} s, {cost.peak_gb:.2f} GB | {growth} |", flush=True)
        before = cost.seconds
