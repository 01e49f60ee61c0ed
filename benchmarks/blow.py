"""The blow of a dynamic probe: Rahmani's soils, the cost of a blow, and the wave equation on real probings."""

import shutil
import tempfile
import time
from pathlib import Path

import numpy as np
import pandas as pd

import sondage
from benchmarks import public_data
from benchmarks.fem import blows
from benchmarks.public_archive import show
from sondage.design.blow.model import USUAL_REFINEMENT
from sondage.design.finite import FINER
from sondage.methods import insitu
from sondage.methods.insitu import wave_equation
from sondage.methods.insitu.driving import iso_rigs

PAIRS = "measured/probing-spt-pairs.csv"
# Files spell their rigs in several ways, and a rig of the settings is matched by its name.
RIGS = {name: name for name in iso_rigs()} | {"DPSH": "DPSH-B"}
RESAMPLES = 5000


def rahmani() -> pd.DataFrame:
    rows = []
    for name, given in blows.RAHMANI.items():
        row = {"soil": name, **blows.rahmani_peaks(name)._asdict(), "independent_mpa": given.stress_mpa}
        if given.cu_kpa:
            stronger = blows.rahmani_peaks(name, strength=2)
            row |= {"velocity_2cu": stronger.velocity_m_s, "stress_2cu": stronger.stress_mpa}
        rows.append(row)
    return pd.DataFrame(rows)


def departures(restitution: float = 0.0) -> pd.DataFrame:
    """The wave equation's qd over the Dutch one."""
    rods_m = np.array([1, 3, 5, 10, 20])
    rows = []
    for name, rig in iso_rigs().items():
        blow = {"hammer_kg": rig["hammer_kg"], "drop_m": rig["drop_m"], "cone_area_m2": rig["cone_area_cm2"] / 1e4}
        string = {"anvil_kg": rig["anvil_kg"], "rod_kg_m": rig["rod_kg_m"], "restitution": restitution}
        for set_mm in (50, 10, 2):
            dutch = insitu.dutch_qd_mpa(set_mm / 1000, **blow, driven_kg=rig["anvil_kg"] + rig["rod_kg_m"] * rods_m)
            waves = insitu.wave_equation_qd_mpa(set_mm / 1000, **blow, **string, total_rod_length_m=rods_m)
            rows.append({"rig": name, "set_mm": set_mm, **dict(zip(rods_m, waves / dutch, strict=True))})
    return pd.DataFrame(rows)


def table_error() -> pd.Series:
    """The table's resistance over that of blows that were followed one by one, for sets over 1 mm."""
    rng = np.random.default_rng(0)
    rods_m = rng.integers(2, 100, 600) / 4
    tip_kn = np.exp(rng.uniform(np.log(4), np.log(120), 600))
    friction_kn = tip_kn * np.maximum(rng.uniform(-1.5, 1.5, 600), 0)
    set_m = wave_equation.blow_sets_m(blows.DPSH_B, rods_m, tip_kn, friction_kn)
    rig = blows.DPSH_B._asdict() | {"cone_area_m2": 1e-3, "total_rod_length_m": rods_m, "friction_kn": friction_kn}
    read_kn = insitu.wave_equation_qd_mpa(np.where(set_m > 0.001, set_m, np.nan), **rig)
    return pd.Series(read_kn / tip_kn).quantile([0, 0.05, 0.5, 0.95, 1])


def ingested(root: Path, formula: str) -> tuple[pd.DataFrame, float]:
    """The increments of the files that have probings, and the CPU seconds of their ingest in this process."""
    raw = root / "data" / "raw"
    raw.mkdir(parents=True)
    for folder in public_data.ARCHIVE:
        for file in (public_data.FOLDER / folder).rglob("*"):
            if file.is_file() and b"DPRB_BLOW" in file.read_bytes():
                shutil.copyfile(file, raw / file.name)
    rigs = (f'[rigs.{name}]\nlike = "{like}"\nformula = "{formula}"\n' for name, like in RIGS.items())
    (root / "sondage.toml").write_text("".join(rigs), encoding="utf-8")
    start = time.process_time()
    sondage.run(root, stage="ingest")
    seconds = time.process_time() - start
    probes = sondage.table("probes", root).drop(columns=["rig", "assumed", "path", "sheet", "row_number"])
    return sondage.table("dpt", root).merge(probes), seconds


def without_friction(rows: pd.DataFrame) -> pd.Series:
    """The wave equation on every increment whose rig is known, whatever its name."""
    qd_mpa = pd.Series(np.nan, rows.index)
    names = ["hammer_kg", "drop_m", "anvil_kg", "rod_kg_m"]
    for rig, its in rows.groupby(names):
        qd_mpa[its.index] = insitu.wave_equation_qd_mpa(
            insitu.set_per_blow_m(its["base_m"] - its["top_m"], its["blows"]),
            **dict(zip(names, rig, strict=True)),
            cone_area_m2=its["cone_area_m2"],
            total_rod_length_m=its["base_m"],
        )
    return qd_mpa


def beside_spt(rows: pd.DataFrame, columns: list[str]) -> pd.DataFrame:
    """How well each quantity, averaged over the 300 mm of an SPT, follows its N. Boreholes are resampled whole."""
    found = []
    for pair in pd.read_csv(public_data.FOLDER / PAIRS).itertuples():
        middle_m = (rows["top_m"] + rows["base_m"]) / 2 - pair.spt_top_m
        its = rows[(rows["path"] == pair.file) & (rows["location"] == pair.probing) & middle_m.between(0.1, 0.4)]
        means = its[columns].mean(skipna=False)
        found.append({"borehole": pair.file + pair.borehole, "n": pair.n_spt, "torque": its["rubs"].any(), **means})
    pairs = pd.DataFrame(found).dropna()
    print(f"\n{len(pairs)} pairs in {pairs['borehole'].nunique()} boreholes; {pairs['torque'].sum()} have torque.")
    print(f"Left out, for a qd of 0: {(pairs[columns] <= 0).any(axis=1).sum()}.")
    pairs = pairs[(pairs[columns] > 0).all(axis=1)]
    logs = np.log(pairs[columns].div(pairs["n"], axis=0))
    boreholes = list(pairs.groupby("borehole").indices.values())
    draws = np.random.default_rng(0).integers(len(boreholes), size=(RESAMPLES, len(boreholes)))
    scatters = np.array(
        [logs.to_numpy()[np.concatenate([boreholes[at] for at in draw])].std(0, ddof=1) for draw in draws]
    )
    low, high = np.percentile(scatters - scatters[:, :1], [5, 95], axis=0)
    scores = pd.DataFrame({"over_n": np.exp(logs.mean()), "scatter": logs.std()})
    varying = pairs[[name for name in columns if pairs[name].nunique() > 1]]
    rank = varying.corrwith(pairs["n"], method="spearman")
    return scores.assign(less_dutch_5=low, less_dutch_95=high, rank=rank).reset_index()


def archive() -> None:
    with tempfile.TemporaryDirectory() as folder:
        ingested(Path(folder, "imports"), "dutch")
        rows, dutch_s = ingested(Path(folder, "dutch"), "dutch")
        wave_equation._table.cache_clear()
        waves, waves_s = ingested(Path(folder, "waves"), "wave_equation")
    wave_equation._table.cache_clear()
    start = time.process_time()
    smooth_mpa = without_friction(rows)
    alone_s = time.process_time() - start
    by_waves = waves["formula"] == "wave_equation"
    print(f"\n{len(rows)} increments. Their ingest: {dutch_s:.2f} CPU s.")
    print(f"With the wave equation and torque, on {(by_waves & waves['qd_mpa'].notna()).sum()}: {waves_s:.2f} CPU s.")
    print(f"The wave equation alone, with no friction, on {smooth_mpa.count()}: {alone_s:.2f} CPU s.")
    rubs = by_waves & (rows["torque_nm"] > 0).groupby([rows["site"], rows["location"], rows["probe"]]).transform("any")
    rows = rows.assign(dutch=rows["qd_mpa"], smooth=smooth_mpa, rubs=rubs)
    rows["with_torque"] = waves["qd_mpa"].where(by_waves, smooth_mpa)
    struck = rows[rows["dutch"] > 0]
    ratios = (struck["smooth"] / struck["dutch"]).groupby(pd.cut(struck["base_m"], [0, 2, 5, 10, 50]), observed=True)
    show("Over the Dutch qd, by depth", ratios.describe(percentiles=[0.05, 0.5, 0.95]).reset_index())
    kept = (struck["with_torque"] / struck["smooth"])[struck["rubs"]]
    print(
        f"\nWith torque: {len(kept)} increments keep a median {kept.median():.2f} of qd; {(kept == 0).sum()} keep none."
    )
    show(
        "Beside the SPT", beside_spt(rows.assign(constant=1.0), ["dutch", "smooth", "with_torque", "blows", "constant"])
    )


def cost() -> None:
    """One depth of a case: its mesh, and the finer one that checks it."""
    for name in ("clay, cu 200 kPa", "sand, 35°"):
        start = time.process_time()
        sets_mm = [1000 * blows.whole_blow(blows.GROUNDS[name], 5, USUAL_REFINEMENT * by).set_m for by in (1, FINER)]
        print(f"{name}: sets of {sets_mm[0]:.1f} and {sets_mm[1]:.1f} mm in {time.process_time() - start:.1f} CPU s.")


def main() -> None:
    cost()
    show("Rahmani's pulse", rahmani())
    show("The wave equation over the Dutch formula, by metres of rods", departures())
    show("The same, with a restitution of 0.8", departures(0.8).query("rig == 'DPSH-B'"))
    show("The table over single blows", table_error().reset_index())
    public_data.skip_if_absent()
    archive()
