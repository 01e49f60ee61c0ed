"""The public records that the shipped soil models rest on. They are not the project's to redistribute.

SONDAGE_PUBLIC_DATA names their folder. It holds the AGS files under `ags3/`, `ags4/` and `archive/`, and the
database CLAY/10/7490 as `measured/clay-10-7490.xlsx`.
"""

import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import pandas as pd

from sondage.fit.soil_models.fitting import Observations

FOLDER = Path(os.environ.get("SONDAGE_PUBLIC_DATA", Path(__file__).parents[2] / "shared" / "public-data"))
ABSENT = f"{FOLDER} lacks the public records. Name their folder in SONDAGE_PUBLIC_DATA."
ARCHIVE = ("ags3", "ags4", "archive")
CLAY_COLUMNS = {"sigma_v0_kpa": "s¢vo (kN/m2)", "total_stress_kpa": "svo (kN/m2)", "qt_kpa": "qt (kN/m2)"}
CLAY_TARGETS = {"preconsolidation_kpa": "s¢p (kN/m2)", "cu_kpa": "su(mob) (kN/m2)"}


def is_present() -> bool:
    return all((FOLDER / name).is_dir() for name in (*ARCHIVE, "measured"))


def write_project(root: Path, settings: str = "") -> Path:
    for name in ARCHIVE:
        shutil.copytree(FOLDER / name, root / "data" / "raw" / name, copy_function=shutil.copyfile)
    (root / "sondage.toml").write_text(settings, encoding="utf-8")
    return root


def skip_if_absent() -> None:
    """Without the records, a benchmark ends here, and has not failed."""
    if not is_present():
        print(f"Skipped: {ABSENT}")
        raise SystemExit


@contextmanager
def project(settings: str = "") -> Iterator[Path]:
    """The archive as a temporary project."""
    skip_if_absent()
    with tempfile.TemporaryDirectory() as folder:
        yield write_project(Path(folder), settings)


def cone_observations() -> dict[str, Observations]:
    """The rows of CLAY/10/7490 that have a site, both stresses and a net cone resistance. Repeated rows count once."""
    sheet = pd.read_excel(FOLDER / "measured" / "clay-10-7490.xlsx", engine="calamine").drop_duplicates()
    numbers = sheet.apply(pd.to_numeric, errors="coerce")
    known = pd.DataFrame({name: numbers[heading] for name, heading in CLAY_COLUMNS.items()})
    known = known.assign(group=numbers["Site id"], qt_mpa=known["qt_kpa"] / 1000, soil_class="clay")
    found = {}
    for parameter, heading in CLAY_TARGETS.items():
        rows = known.assign(value=numbers[heading]).dropna()
        usable = (rows["value"] > 0) & (rows["sigma_v0_kpa"] > 0) & (rows["qt_kpa"] > rows["total_stress_kpa"])
        found[parameter] = Observations(parameter, rows[usable].reset_index(drop=True))
    return found
