"""A synthetic national archive: sites of 20 probings of 100 rows, with 4 specimens and 10 pressuremeter tests each."""

from itertools import cycle
from pathlib import Path

import numpy as np
import pandas as pd

PROBINGS, INCREMENTS = 20, 100
DISTINCT_SITES = 100  # Further sites repeat these values under their own names, which keeps writing quick.
SITE, NORTH = "<site>", "<north>"
STRESSES_KPA = np.array([12.5, 25, 50, 100, 200, 400, 800, 200, 50])
SETTINGS = """\
title = "Synthetic archive"

[[files]]
synthetic = true

[[footing]]
name = "F1"
width_m = 2.0
depth_m = 1.0
pressures_kpa = [100, 200]
"""


def write_archive(root: Path, rows: int, layout: str) -> list[Path]:
    """`few`: one CSV file for each kind of record. `many`: two AGS files for each site."""
    raw = root / "data" / "raw"
    raw.mkdir(parents=True)
    (root / "sondage.toml").write_text(SETTINGS, encoding="utf-8")
    sites = [f"site-{number:05}" for number in range(rows // (PROBINGS * INCREMENTS))]
    grounds = [_site(np.random.default_rng(seed)) for seed in range(min(len(sites), DISTINCT_SITES))]
    if layout == "few":
        for kind, first in grounds[0].items():
            texts = [ground[kind].assign(site=SITE).to_csv(header=False, index=False) for ground in grounds]
            with (raw / f"{kind}.csv").open("w", encoding="ascii", newline="") as file:
                file.write(",".join([*first.columns, "site"]) + "\n")
                file.writelines(_placed(text, site) for site, text in zip(sites, cycle(texts)))
    else:
        for site, files in zip(sites, cycle(map(_as_ags, grounds))):
            (raw / site).mkdir()
            for name, text in files.items():
                (raw / site / name).write_bytes(_placed(text, site).encode())
    return sorted(path for path in raw.rglob("*") if path.is_file())


def _placed(text: str, site: str) -> str:
    """Each site lies apart, or those that repeat their values would be one ground delivered many times."""
    return text.replace(SITE, site).replace(NORTH, f"{int(site.removeprefix('site-'))}000")


def _site(rng: np.random.Generator) -> dict[str, pd.DataFrame]:
    probes, holes = [f"DP{i}" for i in range(PROBINGS)], ["BH0", "BH1"]
    top = np.tile(np.arange(INCREMENTS) / 10, PROBINGS)
    blows = np.ceil((2 + top * 0.6) * rng.lognormal(0, 0.3) * rng.lognormal(0, 0.2, len(top))).astype(int)
    specimens = pd.DataFrame({"location": np.repeat(holes, 2), "sample": ["1", "2"] * 2, "top_m": [2.0, 5.0] * 2})
    highest_kpa = np.maximum.accumulate(STRESSES_KPA)
    strain = highest_kpa / (rng.lognormal(8.5, 0.3, (4, 1)) + rng.uniform(3, 6, (4, 1)) * highest_kpa)
    void_ratio = 0.85 - 1.85 * strain + 0.04 * np.log10(highest_kpa / STRESSES_KPA)
    limit_mpa = rng.lognormal(-0.1, 0.3, 10)
    return {
        "locations": pd.DataFrame(
            {"location": probes + holes, "x_m": [*range(0, 20 * PROBINGS, 20), 2, 22], "y_m": NORTH}
        ),
        "layers": pd.DataFrame({"location": holes, "top_m": 0.0, "base_m": 12.0, "soil": "Firm CLAY"}),
        "dpt": pd.DataFrame(
            {"location": np.repeat(probes, INCREMENTS), "top_m": top, "base_m": (top + 0.1).round(1), "blows": blows}
        ).assign(rig="DPSH-B"),
        "oedometer": specimens.loc[specimens.index.repeat(len(STRESSES_KPA))].assign(
            stress_kpa=np.tile(STRESSES_KPA, 4), void_ratio=void_ratio.ravel().round(4)
        ),
        "pmt": pd.DataFrame({"location": "BH0", "depth_m": np.arange(1.0, 11), "pl_mpa": limit_mpa.round(2)}).assign(
            em_mpa=(limit_mpa * rng.lognormal(2.4, 0.2, 10)).round(1)
        ),
    }


def _as_ags(tables: dict[str, pd.DataFrame]) -> dict[str, str]:
    places, dpt, curve, pmt = (tables[kind] for kind in ("locations", "dpt", "oedometer", "pmt"))
    layers, specimens = tables["layers"], curve.drop_duplicates(["location", "sample"])

    def specimen(rows: pd.DataFrame) -> dict[str, object]:
        depth, name = rows["top_m"], rows["sample"]
        return {"LOCA_ID": rows["location"], "SAMP_TOP m": depth, "SAMP_REF": name, "SPEC_DPTH m": depth}

    def loca(rows: pd.DataFrame) -> str:
        return _group("LOCA", {"LOCA_ID": rows["location"], "LOCA_NATE m": rows["x_m"], "LOCA_NATN m": rows["y_m"]})

    project = _group("PROJ", {"PROJ_ID": [SITE], "PROJ_NAME": "Synthetic archive"})
    field = [
        loca(places[:PROBINGS]),
        _group("DPRG", {"LOCA_ID": places["location"][:PROBINGS], "DPRG_TESN": 1, "DPRG_TYPE": "DPSH-B"}),
        _group(
            "DPRB",
            {"LOCA_ID": dpt["location"], "DPRG_TESN": 1, "DPRB_DPTH m": dpt["top_m"]}
            | {"DPRB_BLOW": dpt["blows"], "DPRB_INC mm": 100},
        ),
    ]
    laboratory = [
        loca(places[PROBINGS:]),
        _group(
            "GEOL",
            {"LOCA_ID": layers["location"], "GEOL_TOP m": 0.0, "GEOL_BASE m": 12.0, "GEOL_DESC": layers["soil"]},
        ),
        _group("CONG", specimen(specimens) | {"CONG_IVR": 0.85}),
        _group(
            "CONS",
            specimen(curve)
            | {"CONS_INCN": np.tile(np.arange(len(STRESSES_KPA)) + 1, 4), "CONS_INCF kPa": curve["stress_kpa"]}
            | {"CONS_INCE": curve["void_ratio"]},
        ),
        _group(
            "PMMG",
            {"LOCA_ID": pmt["location"], "PMMG_DPTH m": pmt["depth_m"], "PMMG_TESN": 1}
            | {"PMMG_EM MPa": pmt["em_mpa"], "PMMG_MPL MPa": pmt["pl_mpa"]},
        ),
    ]
    return {"field.ags": "\r\n".join([project, *field]), "laboratory.ags": "\r\n".join([project, *laboratory])}


def _group(name: str, columns: dict[str, object]) -> str:
    """Each key is a heading, then its unit."""
    headings, units = zip(*(key.partition(" ")[::2] for key in columns), strict=True)
    head = [["GROUP", name], ["HEADING", *headings], ["UNIT", *units], ["TYPE", *"X" * len(units)]]
    rows = [["DATA", *row] for row in pd.DataFrame(columns).astype(str).to_numpy().tolist()]
    return "".join('"' + '","'.join(row) + '"\r\n' for row in head + rows)
